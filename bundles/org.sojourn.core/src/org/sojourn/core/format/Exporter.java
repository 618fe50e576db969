package org.sojourn.core.format;

import java.io.IOException;
import java.io.Writer;
import org.sojourn.core.result.Outcome;

/**
 * Writes a result in some format, contributed through {@code org.sojourn.exporters}. Users choose it by its id, or by
 * the ending of the file that they name.
 *
 * @since 1.1
 */
public interface Exporter {
    /** Whether this format can express the result. Hosts offer only those that can. */
    default boolean suits(Outcome outcome) {
        return true;
    }

    /** Writes text, with {@code \n} between lines. The host sees to the encoding, and that files are whole. */
    void write(Outcome outcome, Writer out) throws IOException;
}
