package org.sojourn.ui.internal.study;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.report.OutputFiles;

/**
 * Keeps unsaved text on disk as it is typed, so that the next start can offer it if this one is killed. Each open study
 * has a copy of its own, which goes once the text is saved or given up.
 */
public final class Recovery {
    private static final String ENDING = ".unsaved";

    private final Path folder;
    private final Executor writer;
    private boolean frozen;
    private final Consumer<RuntimeException> failed;

    /**
     * Text that an earlier start left unsaved.
     *
     * @param base the hash code of the file's text at that time
     */
    public record Unsaved(Path copy, Path file, String text, int base) {
        public void discard() {
            copy.toFile().delete();
        }
    }

    /** @param writer writes the copies, so that a slow disk does not hold up typing */
    public Recovery(Path folder, Executor writer, Consumer<RuntimeException> failed) {
        this.folder = folder;
        this.writer = writer;
        this.failed = failed;
    }

    /** Follows a study. Returns what gives its unsaved text up. */
    public Runnable follow(StudySession session) {
        Copy copy = new Copy();
        session.onChange(() -> copy.keep(Optional.of(session)
                .filter(StudySession::isDirty)
                .map(dirty -> new Unsaved(
                        copy.path, dirty.file(), dirty.text(), dirty.savedText().hashCode()))));
        return () -> {
            if (!frozen) {
                copy.keep(Optional.empty());
            }
        };
    }

    /** From now on nothing is given up, since the editors are about to close without the user's word. */
    public void freeze() {
        frozen = true;
    }

    /** What workbenches that no longer run have left, the oldest first. */
    public List<Unsaved> left() {
        try (Stream<Path> copies = Files.list(folder)) {
            return copies.filter(copy -> copy.toString().endsWith(ENDING))
                    .sorted(Comparator.comparingLong(copy -> copy.toFile().lastModified()))
                    .flatMap(copy -> read(copy).stream())
                    .toList();
        } catch (IOException nothingWasEverKept) {
            return List.of();
        }
    }

    private static Optional<Unsaved> read(Path copy) {
        Properties entries = new Properties();
        try (Reader in = Files.newBufferedReader(copy)) {
            entries.load(in);
            boolean inUse = ProcessHandle.of(Long.parseLong(entries.getProperty("process", "")))
                    .filter(other -> !other.equals(ProcessHandle.current())
                            && started(other).equals(entries.getProperty("started")))
                    .isPresent();
            return Optional.ofNullable(entries.getProperty("text"))
                    .filter(text -> !inUse && entries.containsKey("file"))
                    .map(text -> new Unsaved(
                            copy,
                            Path.of(entries.getProperty("file")),
                            text,
                            Integer.parseInt(entries.getProperty("base", ""))));
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** Tells a process from a later one with the same id. */
    private static String started(ProcessHandle process) {
        return process.info().startInstant().toString();
    }

    private final class Copy {
        private final Path path = folder.resolve(UUID.randomUUID() + ENDING);
        private volatile Optional<Unsaved> wanted = Optional.empty();
        private Optional<Unsaved> written = Optional.empty();

        void keep(Optional<Unsaved> text) {
            if (!text.equals(wanted)) {
                wanted = text;
                // The process may end before the writer's turn, and must not leave what has been saved.
                (text.isPresent() ? writer : (Executor) Runnable::run).execute(this::flush);
            }
        }

        private synchronized void flush() {
            Optional<Unsaved> next = wanted;
            try {
                if (!next.equals(written)) {
                    next.ifPresentOrElse(this::write, () -> written.ifPresent(Unsaved::discard));
                    written = next;
                }
            } catch (InputException e) {
                failed.accept(e);
            }
        }

        private void write(Unsaved unsaved) {
            Properties entries = new Properties();
            entries.putAll(Map.of(
                    "file", unsaved.file.toString(),
                    "text", unsaved.text,
                    "base", Integer.toString(unsaved.base),
                    "process", Long.toString(ProcessHandle.current().pid()),
                    "started", started(ProcessHandle.current())));
            OutputFiles.write(path, out -> entries.store(out, null));
        }
    }
}
