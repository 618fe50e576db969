package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/plugins.md with nothing but an unpacked archive, outside the checkout. */
class PluginAuthorTest {
    @TempDir
    private static Path scratch;

    private static Path installation;

    @BeforeAll
    static void unpack() throws IOException {
        installation = Product.unpack("headless", scratch.resolve("my tools"));
    }

    @Test
    void theExamplePluginBuildsAndItsModelRuns() throws IOException {
        Path project = scratch.resolve("my-model");
        Product.tool("cp")
                .run("-R", installation.resolve("examples/plugin").toString(), project.toString())
                .succeeded();
        Product.maven(installation).in(project).run("package").succeeded().printed("Tests run: 3, Failures: 0");
        Product sojourn = Product.at(installation.resolve("sojourn"))
                .home(scratch.resolve("home"))
                .in(project);

        sojourn.run("plugins", "add", "target/checkpoint-1.0.0.jar").succeeded();
        Files.writeString(
                project.resolve("job.yaml"),
                sojourn.run("new", "checkpoint").succeeded().out());
        Run run = sojourn.run("run", "job.yaml", "--format", "json", "--report", "job.html")
                .succeeded();

        // At the optimum, 1 − τ/M = exp(−(τ + C)/M).
        double interval = run.value("interval");
        assertEquals(1 - interval / 24, Math.exp(-(interval + 0.1) / 24), 1e-14);
        assertTrue(Files.readString(project.resolve("job.html")).contains(">Optimum</text>"));
        sojourn.run("run", "job.yaml", "--report", "job.properties").succeeded();
        assertTrue(Files.readString(project.resolve("job.properties")).contains("interval=" + interval + "\n"));
    }

    /** With ρ = λ/μ = 0.1, two pumps are down 2ρ²/(1 + 2ρ + 2ρ²) of the time with one crew, and ρ²/(1 + ρ)² with two. */
    @Test
    void aJavaProgramUsesTheSolvers() {
        List<Double> printed = numbersPrintedBy("Crews");

        assertEquals(0.02 / 1.22, printed.get(0), 1e-12);
        assertEquals(0.01 / 1.21, printed.get(1), 1e-12);
    }

    /** A pair with repair lasts (3λ + μ)/2λ², and 1/2λ less from one failure; two of three fail with 3p² − 2p³. */
    @Test
    void aJavaProgramUsesTheLibraries() {
        double p = -Math.expm1(-0.01);
        double[] expected = {650, 600, 3 * p * p - 2 * p * p * p, 1000 * Math.sqrt(-Math.log(0.9)), 500};
        List<Double> printed = numbersPrintedBy("Libraries");
        for (int i = 0; i < expected.length; i++) {
            assertEquals(1, printed.get(i) / expected[i], 1e-9);
        }
    }

    @Test
    void theSourcesAndJavadocOfTheApiAreShipped() throws IOException {
        assertTrue(holds("sources", "org/sojourn/core/Solver.java"));
        assertTrue(holds("javadoc", "org/sojourn/core/Solver.html"));
        assertTrue(holds("javadoc", "org/sojourn/testkit/SolverChecks.html"));
        assertTrue(Files.exists(installation.resolve("sdk/javadoc/org/sojourn/markov/io/package-summary.html")));
        assertFalse(holds("javadoc", "org/sojourn/report/graphics/Svg.html"));
    }

    /** The last word of each line. */
    private static List<Double> numbersPrintedBy(String example) {
        return Product.tool(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .in(installation)
                .run("-cp", "plugins/*", "examples/java/" + example + ".java")
                .succeeded()
                .out()
                .lines()
                .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1)))
                .toList();
    }

    private static boolean holds(String jar, String entry) throws IOException {
        String name = "sojourn-api-" + Product.VERSION + "-" + jar + ".jar";
        try (ZipFile zip = new ZipFile(installation.resolve("sdk").resolve(name).toFile())) {
            return zip.getEntry(entry) != null;
        }
    }
}
