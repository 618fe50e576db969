package org.sojourn.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The benchmark in releng, beside a stand-in for PRISM. */
class BenchmarkTest {
    /** Converges only by default, and only if it is handed the constants and the property. It is off by a tenth. */
    private static final String STAND_IN = """
            #!/bin/sh
            case "$*" in
              *"-sparse -const r=3") grep -q 'S=?' "$2" && echo "Result: 0.675" ;;
              *) printf '\\nError: no convergence\\n' ;;
            esac
            """;

    @Test
    void comparesWithTheSolverThatConverges(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("flip.sm"),
                "ctmc const double r; module m x : bool; [] true -> (x ? 1 : r) : (x'=!x); endmodule");
        Files.writeString(
                folder.resolve("flip.yaml"),
                "{model: prism, file: flip.sm, constants: {r: 3}, properties: ['\"on\": S=? [ x ]']}");
        Path prism = Files.writeString(folder.resolve("prism"), STAND_IN);
        Files.setPosixFilePermissions(prism, PosixFilePermissions.fromString("rwx------"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Product.tool(java, "releng/Benchmark.java", folder.toString(), "--runs", "1", "--prism", prism.toString())
                .run("--sojourn", Product.INSTALLATION.resolve("sojourn").toString())
                .succeeded()
                .printed("| flip | 2 |", "| default |", "| 1e-01 |", "| geometric mean |");
    }
}
