package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adding, replacing and removing plug-ins that work. */
class PluginsTest {
    @TempDir
    Path folder;

    private Product product;

    @BeforeEach
    void takeAHomeOfItsOwn() {
        product = Product.built().home(folder.resolve("home"));
    }

    @Test
    void eachChangeTakesEffectAtTheNextStart() throws IOException {
        product.run("plugins", "list").succeeded().complained("There are no plug-ins");

        add(new PluginBuilder("demo")).succeeded().printed("Added org.example.demo 1.0.0 (model: demo).");
        assertEquals(42, answer());

        // With the same version and size, as after its author's next build.
        add(new PluginBuilder("demo").solving("return answer(43);")).succeeded();
        assertEquals(43, answer());

        add(new PluginBuilder("demo").header("Bundle-Version", "2.0.0").solving("return answer(44);"))
                .succeeded();
        assertEquals(44, answer());
        assertEquals(
                "org.example.demo 2.0.0  model: demo",
                product.run("plugins").succeeded().out().strip());

        product.run("plugins", "remove", "demo").exitedWith(2).complained("a model of the plug-in org.example.demo");
        product.run("plugins", "remove", "org.example.demo").succeeded().printed("Removed org.example.demo 2.0.0");
        product.run("demo").exitedWith(2).complained("'demo' is neither a command nor a model");
    }

    @Test
    void aBrokenVersionDoesNotReplaceOneThatWorks() throws IOException {
        add(new PluginBuilder("demo")).succeeded();
        add(new PluginBuilder("demo").header("Bundle-Version", "1.1.0").loading("Integer.parseInt(\"one\");"))
                .exitedWith(2)
                .complained("org.example.demo 1.1.0 was not added", "NumberFormatException");
        assertEquals(42, answer());
    }

    @Test
    void aPluginMayUseALibraryThatWasAddedBeforeIt() throws IOException {
        PluginBuilder user = new PluginBuilder("demo").header("Import-Package", PluginBuilder.API + ",extra");
        add(user).exitedWith(2).complained("the package extra");
        add(new PluginBuilder("library").header("Export-Package", "extra").declarations(xml -> ""))
                .succeeded()
                .printed("(a library)");
        add(user).succeeded();
        assertEquals(42, answer());
    }

    @Test
    void aPluginMayBringAnImporterAndNoModel() throws IOException {
        add(new PluginBuilder("rates").declarations(xml -> xml.replace("solvers", "importers")
                        .replace("<solver ", "<importer model='chain' extensions='rate' ")))
                .succeeded()
                .printed("(format: rates)");
        Files.writeString(folder.resolve("pump.RATE"), "0.25\n");
        Run run = product.in(folder).run("run", "pump.RATE", "--format", "json").succeeded();
        assertEquals(0.25 / 1.25, run.value("steady-unavailability"), 1e-12);
    }

    @Test
    void aPackageThatIsUsedButNotImportedIsNamed() throws IOException {
        add(new PluginBuilder("demo").solving("return answer(org.sojourn.core.text.Words.quote(\"a\").length());"))
                .exitedWith(2)
                .complained("the package org.sojourn.core.text", "Import-Package");
    }

    @Test
    void saysWhatIsWrongWithTheCommand() {
        product.run("plugins", "add", "nowhere.jar").exitedWith(2).complained("There is no file nowhere.jar");
        product.run("plugins", "add").exitedWith(2).complained("sojourn plugins add JAR");
        product.run("plugins", "remov", "x").exitedWith(2).complained("Did you mean 'remove'?");
    }

    private Run add(PluginBuilder plugin) throws IOException {
        return product.in(folder)
                .run("plugins", "add", plugin.writeTo(folder).getFileName().toString());
    }

    private double answer() {
        return product.run("demo", "--format", "json").succeeded().value("answer");
    }
}
