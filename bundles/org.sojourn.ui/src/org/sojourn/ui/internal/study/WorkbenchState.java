package org.sojourn.ui.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Solver;
import org.sojourn.core.result.Outcome;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Formats;
import org.sojourn.runtime.Runner;

/** What all parts of the workbench share: the models, the study in front, the pinned run and the recent files. */
public final class WorkbenchState {
    /** The id of this bundle. */
    public static final String BUNDLE = "org.sojourn.ui";

    private static final String RECENT = "recent";
    private static final int MOST_RECENT = 8;
    private static final WorkbenchState INSTANCE = new WorkbenchState();

    private final Catalog catalog = Catalog.fromRegistry();
    private final List<Descriptor> models =
            catalog.solvers().stream().map(Solver::descriptor).toList();

    /** Taken after the models, since a class that fails to load shows only when it is asked for. */
    private final List<String> faults = catalog.faults();

    private final Runner runner = new Runner(catalog);
    private final Path folder =
            Platform.getStateLocation(Platform.getBundle(BUNDLE)).toPath();
    private final Drafts drafts = new Drafts(folder.resolve("drafts"));
    private final Recovery recovery =
            new Recovery(folder.resolve("unsaved"), Thread::startVirtualThread, e -> ILog.get()
                    .warn("Unsaved changes could not be kept for the next start.", e));

    private final Preferences preferences = InstanceScope.INSTANCE.getNode(BUNDLE);

    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<StudySession> active = Optional.empty();
    private Optional<Outcome> pinned = Optional.empty();

    private WorkbenchState() {}

    public static WorkbenchState get() {
        return INSTANCE;
    }

    public Runner runner() {
        return runner;
    }

    public Drafts drafts() {
        return drafts;
    }

    public Recovery recovery() {
        return recovery;
    }

    public Formats formats() {
        return catalog.formats();
    }

    /** The models that can be loaded. */
    public List<Descriptor> models() {
        return models;
    }

    /** What is wrong with plug-ins. */
    public List<String> faults() {
        return faults;
    }

    /** The study in the editor on top. */
    public Optional<StudySession> active() {
        return active;
    }

    public void activate(Optional<StudySession> session) {
        if (!session.equals(active)) {
            active = session;
            announce();
        }
    }

    /** The last outcome of the study in front. */
    public Optional<Outcome> outcome() {
        return active.flatMap(session -> session.runs().outcome());
    }

    public boolean isPinned() {
        return pinned.isPresent();
    }

    /** Writes a study's design into its alternatives, and keeps its outcome to compare later ones with, of any study. */
    public void pin(StudySession session) {
        Optional<Outcome> outcome = session.outcome();
        if (Pins.fit(session)) {
            session.type(Pins.with(session.study().orElseThrow(), session.text()), new Object());
        }
        pinned = outcome;
        announce();
    }

    public void unpin(StudySession session) {
        if (Pins.any(session)) {
            session.type(Pins.without(session.text()), new Object());
        }
        pinned = Optional.empty();
        announce();
    }

    /** The pinned run, if the outcome in front is another of the same model. It may be of another study. */
    public Optional<Outcome> baseline() {
        return outcome()
                .flatMap(shown ->
                        pinned.filter(old -> old != shown && old.model().equals(shown.model())));
    }

    /** The studies that were last opened or saved, the newest first. */
    public List<Path> recent() {
        return preferences.get(RECENT, "").lines().map(Path::of).toList();
    }

    public void remember(Path study) {
        if (!drafts.holds(study)) {
            setRecent(Stream.concat(Stream.of(study), recent().stream()));
        }
    }

    public void forget(Path study) {
        setRecent(recent().stream().filter(other -> !other.equals(study)));
    }

    /** Where a file dialog about a study starts. */
    public Path folderOf(Path study) {
        return drafts.holds(study) ? lastFolder() : study.getParent();
    }

    public Path lastFolder() {
        return recent().stream()
                .map(Path::getParent)
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(Path.of("").toAbsolutePath());
    }

    /** Calls a listener now and whenever anything here, or in the study in front, changes. Returns what ends that. */
    public Runnable watch(Runnable listener) {
        listeners.add(listener);
        listener.run();
        return () -> listeners.remove(listener);
    }

    public void announce() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    private void setRecent(Stream<Path> studies) {
        preferences.put(
                RECENT,
                studies.distinct().limit(MOST_RECENT).map(Path::toString).collect(Collectors.joining("\n")));
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            ILog.get().warn("The recent files could not be stored.", e);
        }
        announce();
    }
}
