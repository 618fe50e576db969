package org.sojourn.core.result;

import java.io.IOException;
import java.io.Writer;

/** A file that goes with a result, such as a generated chain. It is produced only when a host writes it. */
public record Attachment(String fileName, Content content) {
    /** Writes text, with {@code \n} between lines. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public Attachment {
        if (!fileName.matches("\\w[\\w.-]*")) {
            throw new IllegalArgumentException("'" + fileName + "' is not a plain file name");
        }
    }
}
