package org.example.checkpoint;

import java.io.IOException;
import java.io.Writer;
import org.sojourn.core.format.Exporter;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Value;

/** Writes the numbers of any model's result as {@code name=value} lines, for a job script to read. */
public final class PropertiesExporter implements Exporter {
    @Override
    public boolean suits(Outcome outcome) {
        return !outcome.result().values().isEmpty();
    }

    @Override
    public void write(Outcome outcome, Writer out) throws IOException {
        for (Value value : outcome.result().values()) {
            if (value.datum() instanceof Datum.Real real) {
                // A name may be the user's own text.
                out.write(value.quantity().name().replaceAll("[^\\w.-]", "_") + "=" + real.value() + "\n");
            }
        }
    }
}
