package org.sojourn.ui.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.result.Outcome;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.SolverFault;
import org.sojourn.runtime.Study;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.YamlText;
import org.sojourn.ui.pages.OpenStudy;

/** One open study: its text, its file and its runs. The form, the YAML page and the views all show this one state. */
public final class StudySession implements OpenStudy {
    /** How the file compares with what was last read or saved. */
    public enum Disk {
        SAME,
        /** It changed while there was nothing to lose, and has been read again. */
        RELOADED,
        /** It changed, and so did the text. */
        CHANGED,
        GONE
    }

    private final Runner runner;
    private final TextHistory history;
    private final BackgroundRuns runs;
    private final List<Runnable> listeners = new ArrayList<>();

    private StudyFile saved;
    private String stamp;
    private Disk disk;
    private boolean homeless;
    private String selectedSet = "";
    private Parsed parsed = new Parsed("", Optional.empty());

    private record Parsed(String text, Optional<Study> study) {}

    /** Opens a file, or an empty study if it cannot be read. Listeners are called on {@code thread}. */
    public StudySession(Runner runner, Path file, Executor thread) {
        this.runner = runner;
        stamp = StudyFile.stamp(file);
        Optional<StudyFile> read = tryToRead(file);
        saved = read.orElse(StudyFile.missing(file));
        disk = read.isPresent() ? Disk.SAME : Disk.GONE;
        history = new TextHistory(saved.text());
        runs = new BackgroundRuns(runner, thread, this::announce);
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public Path file() {
        return saved.path();
    }

    /** A message in which the files beside the study go by the names that the study gives them. */
    public String shorten(String message) {
        return file().getNameCount() < 3
                ? message
                : message.replace(file().getParent() + file().getFileSystem().getSeparator(), "");
    }

    @Override
    public String text() {
        return history.text();
    }

    /** Counts the text as unsaved though it has not been edited, as for a draft that holds the user's choices. */
    public void markUnsaved() {
        homeless = true;
    }

    /** Whether it names a model and nothing else. */
    public boolean isBlank() {
        return study().filter(study -> study.root().entries().size() == 1).isPresent();
    }

    /** Checks again if there were problems, which a change to another file may have mended. */
    public void recheck() {
        if (!problems().isEmpty()) {
            runs.edited(text(), file());
        }
    }

    String savedText() {
        return saved.text();
    }

    /** Takes up unsaved text, as a change that can be undone. If the file has changed since, saving asks first. */
    public void restore(Recovery.Unsaved unsaved) {
        type(unsaved.text(), unsaved);
        if (disk == Disk.SAME && isDirty() && unsaved.base() != saved.text().hashCode()) {
            disk = Disk.CHANGED;
        }
        announce();
    }

    /** The row of the result's sets of failures that the user has selected, or an empty text. */
    public String selectedSet() {
        return selectedSet;
    }

    public void selectSet(String row) {
        selectedSet = row;
        announce();
    }

    public BackgroundRuns runs() {
        return runs;
    }

    public Disk disk() {
        return disk;
    }

    public boolean isDirty() {
        return homeless || !text().equals(saved.text()) || disk == Disk.GONE && !text().isEmpty();
    }

    @Override
    public List<Problem> problems() {
        return runs.problems();
    }

    @Override
    public Optional<Outcome> outcome() {
        return runs.outcome().filter(last -> runs.state() == BackgroundRuns.State.SOLVED);
    }

    @Override
    public Optional<Study> study() {
        if (!parsed.text.equals(text())) {
            try {
                parsed = new Parsed(text(), Optional.of(runner.parse(text(), file().toString())));
            } catch (InputException | LimitException | SolverFault reportedByTheRuns) {
                parsed = new Parsed(text(), Optional.empty());
            }
        }
        return parsed.study;
    }

    @Override
    public void set(List<String> keys, Optional<Node> value, Object gesture) {
        edit(new KeyPath(keys), gesture, (yaml, at) -> value.map(node -> yaml.set(at, node))
                .orElseGet(() -> yaml.clear(at)));
    }

    @Override
    public void type(String text, Object gesture) {
        changeHistory(() -> history.change(text, gesture));
    }

    /**
     * Changes a value. A gesture always starts from the text as it first found it, so that emptying a field on the
     * way to a new value moves neither the key nor its comment.
     *
     * @param change gets the text, and the path as the text spells it
     * @throws YamlText.Refusal if the text does not allow it
     */
    public void edit(KeyPath path, Object gesture, BiFunction<YamlText, KeyPath, YamlText> change) {
        YamlText yaml = new YamlText(history.before(gesture));
        type(change.apply(yaml, spelt(path, yaml.root())).text(), gesture);
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    public void undo() {
        changeHistory(history::undo);
    }

    public void redo() {
        changeHistory(history::redo);
    }

    public void run() {
        runs.run(text(), file());
    }

    /** Saves the text, with its relative paths mended if it moves to another folder. */
    public void save(Path target, String text) {
        boolean moved = !target.equals(file()) || !text.equals(text());
        saved = saved.write(target, text);
        homeless = false;
        stamp = StudyFile.stamp(target);
        disk = Disk.SAME;
        history.change(text, target);
        history.seal();
        if (moved) {
            parsed = new Parsed("", Optional.empty());
            runs.edited(text, target);
        }
        announce();
    }

    /** Notices changes that other programs made to the study, or to the files that it reads. */
    public void lookAtDisk() {
        String now = StudyFile.stamp(file());
        if (!now.equals(stamp)) {
            stamp = now;
            Optional<StudyFile> read = tryToRead(file());
            if (read.isEmpty()) {
                disk = Disk.GONE;
            } else if (read.get().text().equals(saved.text())) {
                disk = Disk.SAME;
            } else if (text().equals(saved.text()) || text().equals(read.get().text())) {
                take(read.get(), Disk.RELOADED);
            } else {
                disk = Disk.CHANGED;
            }
            announce();
        }
        if (runs.hasStaleFiles()) {
            runs.edited(text(), file());
        }
    }

    /** Takes the file's text. Undo brings the present one back. */
    public void reload() {
        tryToRead(file()).ifPresent(read -> take(read, Disk.SAME));
        announce();
    }

    /** Keeps the present text, which the next save writes over the file. */
    public void dismissNotice() {
        saved = tryToRead(file()).orElse(saved);
        disk = disk == Disk.GONE ? disk : Disk.SAME;
        announce();
    }

    public void close() {
        listeners.clear();
        runs.stop();
    }

    private void take(StudyFile read, Disk notice) {
        saved = read;
        type(read.text(), new Object());
        disk = notice;
    }

    private void changeHistory(Runnable change) {
        String before = text();
        change.run();
        if (!text().equals(before)) {
            disk = disk == Disk.RELOADED ? Disk.SAME : disk;
            runs.edited(text(), file());
        }
    }

    /** A study may write a declared key such as {@code failure-rate} as {@code Failure_Rate}. */
    private KeyPath spelt(KeyPath path, Node written) {
        KeyPath declared = KeyPath.ROOT;
        KeyPath spelt = KeyPath.ROOT;
        for (String key : path.keys()) {
            declared = declared.child(key);
            boolean exists = study().map(Study::root).flatMap(declared::find).isPresent();
            spelt = spelt.child(exists ? Nodes.spelt(spelt.find(written).orElse(Nodes.BLANK), key) : key);
        }
        return spelt;
    }

    private void announce() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    private static Optional<StudyFile> tryToRead(Path file) {
        try {
            return Optional.of(StudyFile.read(file));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
