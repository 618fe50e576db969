package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.sojourn.runtime.Catalog;

/**
 * The real workbench, with the example plug-in and a broken one. It starts twice, and plays the scenarios of the
 * fragment org.sojourn.ui.tests. If one fails, the folder with its screenshot stays.
 */
class WorkbenchTest {
    private static final String EXAMPLE_MODEL = "checkpoint";

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path scratch;

    private static Path folder;
    private static Product headless;

    @BeforeAll
    static void playTheScenarios() throws IOException {
        folder = Files.createDirectory(scratch.resolve("studies"));
        Path plugins = Files.createDirectories(scratch.resolve("home/plugins"));
        buildExamplePlugin(plugins.resolve("checkpoint.jar"));
        Path broken =
                new PluginBuilder("broken").loading("Integer.parseInt(\"x\");").writeTo(scratch);
        Files.move(broken, plugins.resolve(broken.getFileName()));
        headless = Product.built().home(scratch.resolve("home"));

        Product workbench = Product.workbench(scratch, "org.sojourn.ui.tests", "org.sojourn.ui.tests.application")
                .in(folder)
                .within(Duration.ofMinutes(15));
        workbench.run("desktop").succeeded().complained();
        workbench.run("desktop", "bad.yaml").succeeded().complained();
    }

    static List<String> scenarios() throws IOException {
        try (Stream<Path> verdicts = Files.list(folder.resolve("verdicts"))) {
            return verdicts.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    static Stream<String> models() {
        return Stream.concat(Catalog.fromClassPath().ids().stream(), Stream.of(EXAMPLE_MODEL));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void passes(String scenario) throws IOException {
        assertEquals("", Files.readString(folder.resolve("verdicts").resolve(scenario)), scenario + " in " + folder);
    }

    @Test
    void bothStartsPlayedToTheirEnds() throws IOException {
        assertTrue(scenarios()
                .containsAll(List.of("a study is left open", "a restart restores the layout and opens the arguments")));
    }

    @ParameterizedTest
    @MethodSource("models")
    void showsTheNumbersOfTheCommandLine(String model) throws IOException {
        Path study = folder.resolve("models/" + model + ".yaml");
        String json = headless.run("run", study.toString(), "--format", "json")
                .succeeded()
                .out();
        Map<?, ?> result = map(new Load(LoadSettings.builder().build()).loadFromString(json));

        assertShown(
                map(result.get("values")).values(),
                Files.readAllLines(study.resolveSibling(model + ".values")).stream()
                        .map(line -> line.split("\t", -1)[1])
                        .toList());

        List<String> table = Files.readAllLines(study.resolveSibling(model + ".table"));
        List<?> rows =
                list(map(map(result.get("tables")).values().iterator().next()).get("rows"));
        assertFalse(table.isEmpty());
        assertEquals(rows.size(), table.size());
        for (int i = 0; i < rows.size(); i++) {
            assertShown(list(rows.get(i)), List.of(table.get(i).split("\t", -1)));
        }
    }

    @Test
    void theErrorLogStaysEmpty() throws IOException {
        Path log = scratch.resolve("home/workspace/.metadata/.log");
        assertTrue(Files.isDirectory(log.getParent()));
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }

    /** The workbench shows six digits, and a probability very near 1 as its gap to 1. */
    private static void assertShown(Collection<?> computed, List<String> shown) {
        assertEquals(computed.size(), shown.size(), shown::toString);
        int i = 0;
        for (Object value : computed) {
            String text = shown.get(i++);
            if (value instanceof Number number) {
                double read =
                        text.startsWith("1 - ") ? 1 - Double.parseDouble(text.substring(4)) : Double.parseDouble(text);
                assertEquals(number.doubleValue(), read, 5.1e-6 * Math.abs(read), shown::toString);
            } else if (value instanceof String words) {
                assertEquals(words, text);
            }
        }
    }

    /** Without Maven, which another test covers. */
    private static void buildExamplePlugin(Path jar) throws IOException {
        Path sources = Product.ROOT.resolve("examples/plugin/src/main");
        String classes = Files.createDirectory(scratch.resolve("classes")).toString();
        Path code = sources.resolve("java/org/example/checkpoint");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-d",
                                classes,
                                code.resolve("Checkpoint.java").toString(),
                                code.resolve("PropertiesExporter.java").toString()));
        String resources = sources.resolve("resources").toString();
        assertEquals(
                0,
                java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cfm",
                                jar.toString(),
                                resources + "/META-INF/MANIFEST.MF",
                                "-C",
                                classes,
                                ".",
                                "-C",
                                resources,
                                "plugin.xml"));
    }

    private static Map<?, ?> map(Object json) {
        return assertInstanceOf(Map.class, json);
    }

    private static List<?> list(Object json) {
        return assertInstanceOf(List.class, json);
    }
}
