package org.sojourn.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Keeps the stack trace of a fault in a file, so that the user sees only a sentence. */
final class FaultLog {
    private FaultLog() {}

    /** The file, unless none could be written. */
    static Optional<Path> write(Throwable fault, String[] arguments) {
        StringWriter text = new StringWriter();
        text.write(Release.name() + ", Java " + Runtime.version() + ", arguments " + List.of(arguments) + "\n");
        fault.printStackTrace(new PrintWriter(text));
        try {
            return Optional.of(Files.writeString(Files.createTempFile("sojourn-fault-", ".log"), text.toString()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
