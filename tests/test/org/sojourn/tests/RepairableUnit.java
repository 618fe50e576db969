package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The smallest study worth running: a unit that fails at rate 1 and is repaired at rate 4. */
final class RepairableUnit {
    private RepairableUnit() {}

    static Path writeTo(Path file) throws IOException {
        return Files.writeString(file, """
                model: chain
                title: Kühlung 冷却
                transitions: [[up, down, 1], [down, up, 4]]
                initial: up
                up: [up]
                times: [1]
                """);
    }

    /** Runs it from a folder, and expects the right answer and not a word more. */
    static void assertSolvedBy(Product product, Path folder) throws IOException {
        assertSolved(product.run("run", writeTo(folder.resolve("unit.yaml")).toString(), "--format", "json"));
    }

    static void assertSolved(Run run) {
        assertEquals(4.0 / (1 + 4), run.succeeded().value("steady-availability"), 1e-12);
        assertTrue(run.out().strip().endsWith("}"), run::toString);
        assertEquals("", run.err());
    }
}
