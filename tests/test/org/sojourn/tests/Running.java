package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A process under way, whose output goes to two files. */
record Running(Process process, Path out, Path err, Duration timeout) {
    static Running start(ProcessBuilder builder, Duration timeout) {
        try {
            Path out = Files.createTempFile("sojourn-test", ".out");
            Path err = Files.createTempFile("sojourn-test", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            return new Running(process, out, err, timeout);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the end. Past the timeout it ends the process and fails the test. */
    Run finish() {
        try {
            boolean ended = process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
            if (!ended) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
            }
            Run run = new Run(process.exitValue(), take(out), take(err));
            return ended ? run : fail("still running after " + timeout + ": " + run);
        } catch (IOException | InterruptedException e) {
            return fail(e);
        }
    }

    private static String take(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        Files.delete(file);
        return text;
    }
}
