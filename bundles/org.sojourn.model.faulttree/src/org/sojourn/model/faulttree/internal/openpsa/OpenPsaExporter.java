package org.sojourn.model.faulttree.internal.openpsa;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.sojourn.core.format.Exporter;
import org.sojourn.core.result.Attachment;
import org.sojourn.core.result.Outcome;

/** Hands on the Open-PSA file that goes with the result of a static fault tree. */
public final class OpenPsaExporter implements Exporter {
    @Override
    public boolean suits(Outcome outcome) {
        return model(outcome).isPresent();
    }

    @Override
    public void write(Outcome outcome, Writer out) throws IOException {
        model(outcome).orElseThrow().content().writeTo(out);
    }

    private static Optional<Attachment> model(Outcome outcome) {
        return outcome.result().attachments().stream()
                .filter(attachment -> attachment.fileName().equals(OpenPsaWriter.FILE_NAME))
                .findFirst();
    }
}
