package org.sojourn.core.format;

import java.io.IOException;
import java.io.Writer;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Table;

/**
 * An exporter that can also write the one table that a user chooses.
 *
 * @since 1.1
 */
public interface TableExporter extends Exporter {
    /** Writes a table of the outcome, or its values as a table. */
    void write(Outcome outcome, Table table, Writer out) throws IOException;
}
