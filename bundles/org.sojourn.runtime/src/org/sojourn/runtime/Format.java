package org.sojourn.runtime;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.sojourn.core.format.Exporter;
import org.sojourn.core.format.Importer;
import org.sojourn.core.format.TableExporter;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.result.Attachment;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Table;
import org.sojourn.runtime.internal.Extension;

/**
 * A declared importer or exporter. Where its code breaks down, a {@link SolverFault} names its plug-in.
 *
 * @since 1.1
 */
public final class Format {
    private final Extension extension;

    Format(Extension extension) {
        this.extension = extension;
    }

    public String id() {
        return extension.id();
    }

    /** What users call it. */
    public String name() {
        return attribute("name").orElse(id());
    }

    /** The endings of its files, in lower case and without dots, the usual one first. */
    public List<String> extensions() {
        return Stream.of(attribute("extensions")
                        .orElse("")
                        .toLowerCase(Locale.ROOT)
                        .split(","))
                .map(String::strip)
                .filter(ending -> !ending.isEmpty())
                .toList();
    }

    /** Whether a file is named as those of this format are. */
    public boolean isEndingOf(String fileName) {
        return extensions().stream()
                .anyMatch(ending -> fileName.toLowerCase(Locale.ROOT).endsWith("." + ending));
    }

    /** The model whose studies an importer gives. An exporter has none. */
    public Optional<String> model() {
        return attribute("model");
    }

    /** Whether this exporter can express a result. */
    public boolean suits(Outcome outcome) {
        return guard(
                "looking at the result", () -> extension.create(Exporter.class).suits(outcome));
    }

    /** Whether this exporter can write a single table. */
    public boolean writesTables() {
        return guard("loading", () -> extension.create(Exporter.class) instanceof TableExporter);
    }

    /**
     * Writes a result with this exporter.
     *
     * @throws InputException if the format cannot express it
     */
    public void write(Outcome outcome, Writer out) throws IOException {
        Exporter exporter = guard("loading", () -> extension.create(Exporter.class));
        write(outcome, writer -> exporter.write(outcome, writer), out);
    }

    /** Writes one table with this exporter, if it {@link #writesTables}. */
    public void write(Outcome outcome, Table table, Writer out) throws IOException {
        TableExporter exporter = guard("loading", () -> extension.create(TableExporter.class));
        write(outcome, writer -> exporter.write(outcome, table, writer), out);
    }

    Optional<Node.Mapping> read(String file, String text) {
        return guard("reading " + file, () -> {
            model().orElseThrow(() -> new IllegalStateException("its declaration names no model"));
            return extension.create(Importer.class).read(file, text);
        });
    }

    private void write(Outcome outcome, Attachment.Content content, Writer out) throws IOException {
        if (!suits(outcome)) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    "This result of '" + outcome.model() + "' cannot be written as " + name() + ".",
                    "Choose another format.");
        }
        // A full disk is no fault of the plug-in.
        Optional<IOException> failure = guard("writing", () -> {
            try {
                content.writeTo(out);
                return Optional.empty();
            } catch (IOException e) {
                return Optional.of(e);
            }
        });
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    private Optional<String> attribute(String name) {
        return Optional.of(extension.attributes().apply(name)).filter(value -> !value.isBlank());
    }

    private <T> T guard(String doing, Callable<T> work) {
        return SolverFault.guard("format '" + id() + "'", extension.plugin(), doing, work);
    }
}
