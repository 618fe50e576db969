package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An unpacked archive, in the places and hands that installations end up in. */
class InstallationTest {
    @TempDir
    Path folder;

    private Path installation;
    private Product product;

    @BeforeEach
    void unpack() throws IOException {
        installation = Product.unpack("headless", folder.resolve("Größe 冷却 (a, b) #1 100% @x+y"));
        product = Product.at(installation.resolve("sojourn"))
                .home(folder.resolve("mein Zuhause %41 ü"))
                .in(folder);
    }

    /** The first start fills the cache, and the second uses it. */
    @Test
    void runsFromAnOddPathUnderTheCLocale() throws IOException {
        Product plain = product.with("LC_ALL", "C").with("LANG", "");
        RepairableUnit.writeTo(folder.resolve("Kühlung 冷却.yaml"));
        for (int start = 0; start < 2; start++) {
            RepairableUnit.assertSolved(
                    plain.run("run", "Kühlung 冷却.yaml", "--format", "json").printed("Kühlung 冷却"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a %41 ü+", "b #1?", "c:d:e"})
    void keepsPluginsInAnOddHomeAndNothingBesideIt(String name) throws IOException {
        Path homes = folder.resolve("homes");
        Product odd = product.home(homes.resolve(name));
        odd.run(
                        "plugins",
                        "add",
                        new PluginBuilder("demo").writeTo(folder.resolve(name)).toString())
                .succeeded();

        assertEquals(42, odd.run("demo", "--format", "json").succeeded().value("answer"));
        assertArrayEquals(new String[] {name}, homes.toFile().list());
    }

    @Test
    void runsThroughAChainOfRelativeLinks() throws IOException {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("first"), folder.relativize(installation.resolve("sojourn")));
        Files.createSymbolicLink(bin.resolve("sojourn"), Path.of("../first"));
        RepairableUnit.assertSolvedBy(Product.at(bin.resolve("sojourn")).home(folder.resolve("home")), folder);
    }

    @Test
    void runsFromAReadOnlyFolderAndLeavesItAsItWas() throws IOException {
        List<Path> before = files();
        chmod("a-w");
        RepairableUnit.assertSolvedBy(product, folder);
        chmod("u+w");
        assertEquals(before, files());
    }

    @Test
    void runsAsAnotherUserWhoHasNoHome() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root") && Product.isInstalled("setpriv"), "needs root");
        RepairableUnit.writeTo(folder.resolve("unit.yaml"));
        Product.tool("chmod").run("-R", "a+rX", folder.toString()).succeeded();
        Product nobody = product.home(Path.of(""))
                .with("HOME", "/nonexistent")
                .under("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

        RepairableUnit.assertSolved(nobody.run("run", "unit.yaml", "--format", "json"));
        Path plugin = new PluginBuilder("demo").writeTo(folder);
        Product.tool("chmod").run("a+r", plugin.toString()).succeeded();
        nobody.run("plugins", "add", plugin.toString()).exitedWith(2).complained("SOJOURN_HOME");
    }

    @Test
    void runsAfterItWasMoved() throws IOException {
        RepairableUnit.assertSolvedBy(product, folder);
        Path moved = Files.move(installation, folder.resolve("moved"));
        RepairableUnit.assertSolvedBy(
                Product.at(moved.resolve("sojourn"))
                        .home(Path.of(product.environment().get("SOJOURN_HOME"))),
                folder);
    }

    @Test
    void runsWithoutAModelBundle() throws IOException {
        product.run("models").succeeded().printed("prism");
        Files.delete(installation.resolve("plugins/org.sojourn.model.prism_" + Product.VERSION + ".jar"));

        assertFalse(product.run("models").succeeded().out().contains("prism"));
        RepairableUnit.assertSolvedBy(product, folder);
    }

    @Test
    void startsFromTheCacheThatItPrepared() throws IOException {
        assumeTrue(Runtime.version().feature() >= 25, "needs Java 25");
        product.run("prepare").succeeded().complained(".aot");
        new PluginBuilder("cached")
                .solving("return answer(java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments()"
                        + ".stream().filter(option -> option.startsWith(\"-XX:AOTCache=\")).count());")
                .writeTo(Path.of(product.environment().get("SOJOURN_HOME"), "plugins"));
        assertEquals(1, product.run("cached", "--format", "json").succeeded().value("answer"));
        RepairableUnit.assertSolvedBy(product, folder);
    }

    @Test
    void theHeadlessEditionSaysThatItHasNoWorkbench() {
        product.run("desktop").exitedWith(2).complained("headless edition");
    }

    private void chmod(String mode) {
        Product.tool("chmod").run("-R", mode, installation.toString()).succeeded();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(installation)) {
            return files.sorted().toList();
        }
    }
}
