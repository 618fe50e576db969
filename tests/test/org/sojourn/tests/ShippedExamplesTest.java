package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.runtime.Catalog;

/** The headless archive does all that the class path does, so no bundle lacks an import or a library. */
class ShippedExamplesTest {
    /** The tutorials' designs that miss their requirement. */
    private static final List<String> REFUSALS =
            List.of("examples/growth/tracker-release.yaml", "examples/lifedata/station.yaml");

    @TempDir
    static Path folder;

    private static Path installation;
    private static Product product;

    @BeforeAll
    static void unpack() throws IOException {
        installation = Product.unpack("headless", folder);
        product = Product.at(installation.resolve("sojourn")).in(installation);
    }

    static List<Path> studies() throws IOException {
        try (Stream<Path> files = Files.walk(installation.resolve("examples"))) {
            return files.map(installation::relativize)
                    .filter(file -> file.toString().endsWith(".yaml") && !file.startsWith("examples/plugin"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void listsEveryModel() {
        Run models = product.run("models", "--format", "json").succeeded();
        assertEquals("", models.err());
        Catalog.fromClassPath().ids().forEach(id -> models.printed('"' + id + '"'));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void solvesAndReports(Path study, @TempDir Path out) throws IOException {
        Path report = out.resolve("report.html");
        product.run("run", study.toString(), "--report", report.toString())
                .exitedWith(REFUSALS.contains(study.toString()) ? 4 : 0)
                .complained();
        assertTrue(Files.readString(report).contains("</html>"));
    }
}
