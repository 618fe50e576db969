package org.sojourn.model.resort.internal.chain;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.sojourn.core.format.Exporter;
import org.sojourn.core.result.Attachment;
import org.sojourn.core.result.Outcome;
import org.sojourn.markov.io.ChainFormat;

/** Hands on the transitions of a result whose study says {@code export: tra}. */
public final class TraExporter implements Exporter {
    @Override
    public boolean suits(Outcome outcome) {
        return transitions(outcome).isPresent();
    }

    @Override
    public void write(Outcome outcome, Writer out) throws IOException {
        transitions(outcome).orElseThrow().content().writeTo(out);
    }

    private static Optional<Attachment> transitions(Outcome outcome) {
        return outcome.result().attachments().stream()
                .filter(file -> file.fileName().equals(ChainExport.matrixName(ChainFormat.TRA)))
                .findFirst();
    }
}
