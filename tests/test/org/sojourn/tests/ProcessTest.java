package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The product as a process: arguments, parallel runs, signals and memory. */
class ProcessTest {
    @TempDir
    Path folder;

    private Path home;
    private Product product;

    @BeforeEach
    void takeAHomeOfItsOwn() {
        home = folder.resolve("home");
        product = Product.built().home(home).in(folder);
    }

    /** The first eight race to fill the cache, and the next eight share it. */
    @Test
    void eightRunsAtOnceAllGiveTheAnswer() throws IOException {
        RepairableUnit.writeTo(folder.resolve("unit.yaml"));
        for (int round = 0; round < 2; round++) {
            List<Running> runs = Stream.generate(() -> product.start("run", "unit.yaml", "--format", "json"))
                    .limit(8)
                    .toList();
            runs.stream().map(Running::finish).toList().forEach(RepairableUnit::assertSolved);
        }
        assertEquals(List.of(), cached("sojourn-run-"));
        assertEquals(1, cached("equinox-").size());
    }

    @Test
    void aKilledRunLeavesNothingThatBreaksTheNext() throws Exception {
        Running run = startEndlessRun(product);
        run.process().destroyForcibly();
        run.finish().exitedWith(128 + 9);
        RepairableUnit.assertSolvedBy(product, folder);
    }

    @Test
    void anInterruptGives130() throws Exception {
        // A build in the background hands down an ignored interrupt, which a shell cannot undo.
        Running run = startEndlessRun(product.under("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"));
        Product.tool("sh", "-c", "kill -INT " + run.process().pid()).run().succeeded();
        assertEquals("", run.finish().exitedWith(130).complained().out());
        assertEquals(List.of(), cached("sojourn-run-"));
    }

    @Test
    void aDamagedCacheDoesNoHarm() throws IOException {
        RepairableUnit.assertSolvedBy(product, folder);
        try (Stream<Path> files = Files.walk(home.resolve("cache"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                byte[] content = Files.readAllBytes(file);
                Files.delete(file);
                Files.write(file, Arrays.copyOf(content, content.length / 2));
            }
        }
        RepairableUnit.assertSolvedBy(product, folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-data", "-clean", "-vmargs", "@file", "*", "a b"})
    void anArgumentArrivesAsItWasTyped(String argument) {
        Product.built().run(argument, "x").exitedWith(2).complained("'" + argument + "' is neither");
    }

    @Test
    void theCommandLineLoadsNoWidgets() throws IOException {
        RepairableUnit.assertSolvedBy(product.option("-Xlog:class+load:file=classes.log"), folder);
        String classes = Files.readString(folder.resolve("classes.log"));
        assertTrue(classes.contains("org.sojourn.cli."));
        assertFalse(classes.contains("org.eclipse.swt"));
    }

    @Test
    void runningOutOfMemoryNamesTheRemedy() throws IOException {
        new PluginBuilder("hungry")
                .solving("return answer(new double[50_000_000].length);")
                .writeTo(home.resolve("plugins"));
        product.with("SOJOURN_MEMORY", "200m").run("hungry").exitedWith(3).complained("memory", "SOJOURN_MEMORY=1g");
        product.with("SOJOURN_MEMORY", "1G").run("hungry").succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "lots", "1.5g", "0g", "1m", "8 g"})
    void refusesAnAmountOfMemoryThatJavaWouldNot(String amount) {
        product.with("SOJOURN_MEMORY", amount).run("models").exitedWith(2).complained("SOJOURN_MEMORY", "8g");
    }

    private Running startEndlessRun(Product starter) throws Exception {
        new PluginBuilder("endless")
                .solving(
                        "java.nio.file.Files.createFile(java.nio.file.Path.of(\"begun\")); Thread.sleep(60_000); return answer(1);")
                .writeTo(home.resolve("plugins"));
        Running run = starter.start("endless");
        while (run.process().isAlive() && !Files.exists(folder.resolve("begun"))) {
            Thread.sleep(20);
        }
        return run;
    }

    private List<Path> cached(String kind) throws IOException {
        try (Stream<Path> entries = Files.list(home.resolve("cache"))) {
            return entries.filter(entry -> entry.getFileName().toString().startsWith(kind))
                    .toList();
        }
    }
}
