package org.sojourn.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.sojourn.core.text.Words;

/**
 * Where a command writes: results to {@code out}, everything else to {@code err}.
 *
 * @param terminal whether a person watches {@code err}
 */
record Console(Writer out, PrintWriter err, boolean terminal) {
    /** The process's own streams, in UTF-8. Only the start script can tell whether standard error is a terminal. */
    static Console system() {
        return new Console(
                utf8(FileDescriptor.out),
                new PrintWriter(utf8(FileDescriptor.err), true),
                Boolean.getBoolean("sojourn.terminal"));
    }

    /** Tells the user something that is not a result. */
    void tell(String message) {
        err.print(Words.printableLines(message) + "\n");
        err.flush();
    }

    private static Writer utf8(FileDescriptor descriptor) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8));
    }
}
