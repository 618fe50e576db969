package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One user's folder with every kind of bad plug-in in it at once, put there by hand. */
class BadPluginsTest {
    @TempDir
    static Path folder;

    private static Path plugins;
    private static Product product;
    private static Run listing;

    @BeforeAll
    static void fillTheFolder() throws IOException {
        plugins = Files.createDirectories(folder.resolve("home/plugins"));
        Files.writeString(plugins.resolve("org.example.text.jar"), "This is no zip file.");
        for (PluginBuilder plugin : List.of(
                new PluginBuilder("good").loading("System.out.println(\"chatter\");"),
                new PluginBuilder("plain").header("Bundle-SymbolicName", "").header("Bundle-ManifestVersion", ""),
                new PluginBuilder("manifest").header("Bundle-Version", "one"),
                new PluginBuilder("import").header("Import-Package", PluginBuilder.API + ",org.absent;version=\"2.1\""),
                new PluginBuilder("require").header("Require-Bundle", "org.absent.bundle"),
                new PluginBuilder("api").header("Import-Package", PluginBuilder.imports("[2.0,3)")),
                new PluginBuilder("java").header("Bundle-RequiredExecutionEnvironment", "JavaSE-99"),
                new PluginBuilder("duplicate").model("chain"),
                new PluginBuilder("impostor")
                        .header("Bundle-SymbolicName", "org.sojourn.core;singleton:=true")
                        .header("Bundle-Version", "9.0.0"),
                new PluginBuilder("singleton").header("Bundle-SymbolicName", "org.example.singleton"),
                new PluginBuilder("xml").declarations(xml -> xml.replace("</extension>", "")),
                new PluginBuilder("point").declarations(xml -> xml.replace("solvers", "solver")),
                new PluginBuilder("bare").declarations(xml -> ""),
                new PluginBuilder("class").declarations(xml -> xml.replace("demo.Model", "demo.Missing")),
                new PluginBuilder("loading").loading("Integer.parseInt(\"one\");"),
                new PluginBuilder("solving").solving("return answer(1 / Integer.parseInt(\"0\"));"),
                new PluginBuilder("nan").solving("return answer(Double.NaN);"),
                new PluginBuilder("hijacker")
                        .header("Export-Package", "org.sojourn.core;version=\"1.5\"")
                        .header("Import-Package", "")
                        .declarations(xml -> ""))) {
            plugin.writeTo(plugins);
        }
        product = Product.built().home(folder.resolve("home"));
        listing = product.run("plugins", "list");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            text      | not a jar file
            plain     | no OSGi bundle
            manifest  | manifest is not valid
            import    | the package org.absent in version 2.1.0 or later
            require   | the bundle org.absent.bundle
            api       | API in version [2.0.0, 3.0.0), and this is version 1.
            java      | needs Java 99
            duplicate | org.sojourn.model.resort
            impostor  | Bundle-SymbolicName is taken by org.sojourn.core 1.
            singleton | ;singleton:=true
            xml       | plugin.xml is not well-formed
            point     | Did you mean 'org.sojourn.solvers'?
            bare      | no plugin.xml
            class     | demo.Missing
            loading   | NumberFormatException
            """)
    void isNamedWithItsCauseAndRefused(String name, String cause) {
        String id = "org.example." + name;
        listing.succeeded().complained();
        assertTrue(
                listing.out().lines().noneMatch(line -> line.contains(id) && !line.endsWith("left out")),
                listing::toString);
        assertTrue(
                listing.err().lines().anyMatch(line -> line.contains(id) && line.contains(cause)), listing::toString);

        Path home = folder.resolve("clean");
        Product.built()
                .home(home)
                .run("plugins", "add", plugins.resolve(id + ".jar").toString())
                .exitedWith(2)
                .complained(id, cause, "was not added");
        assertFalse(Files.exists(home.resolve("plugins")));
    }

    @ParameterizedTest
    @CsvSource({"loading, NumberFormatException", "solving, / by zero", "nan, NaN"})
    void aModelThatBreaksDownNamesItsPlugin(String model, String cause) {
        Run run = product.option("-Djava.io.tmpdir=" + folder)
                .run(model)
                .exitedWith(1)
                .complained("org.example." + model, cause);
        assertEquals("", run.out());
    }

    @Test
    void askingForAModelThatIsLeftOutSaysWhy() {
        product.run("api").exitedWith(2).complained("org.example.api", "API in version");
    }

    @Test
    void theOtherModelsStillRun() throws IOException {
        RepairableUnit.assertSolvedBy(product, folder);
        assertEquals(42, product.run("good", "--format", "json").succeeded().value("answer"));
        product.run("models").succeeded().printed("chain", "good");
    }

    @Test
    void aJarThatIsNoBundleIsRemovedByItsName(@TempDir Path home) throws IOException {
        Path jar =
                Files.writeString(Files.createDirectory(home.resolve("plugins")).resolve("notes.jar"), "text");
        Product.built().home(home).run("plugins", "remove", "notes.jar").succeeded();
        assertFalse(Files.exists(jar));
    }
}
