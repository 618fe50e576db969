package org.sojourn.core.result;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Supplier;
import org.sojourn.core.input.Node;

/** A file that goes with a result, such as a generated chain. It is produced only when a host writes it. */
public record Attachment(String fileName, Content content) {
    /** Writes text, with {@code \n} between lines. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /**
     * A study as nodes. The runtime turns it into YAML before it hands out the result.
     *
     * @param comment a line to stand above it, or empty
     * @since 1.1
     */
    public record StudyContent(String comment, Supplier<Node.Mapping> study) implements Content {
        @Override
        public void writeTo(Writer out) throws IOException {
            throw new IOException("a study is written only from a result that the runtime gave");
        }
    }

    public Attachment {
        if (!fileName.matches("\\w[\\w.-]*")) {
            throw new IllegalArgumentException("'" + fileName + "' is not a plain file name");
        }
    }

    /**
     * A study that goes with a result, written as YAML.
     *
     * @since 1.1
     */
    public static Attachment study(String fileName, Supplier<Node.Mapping> study) {
        return new Attachment(fileName, new StudyContent("", study));
    }
}
