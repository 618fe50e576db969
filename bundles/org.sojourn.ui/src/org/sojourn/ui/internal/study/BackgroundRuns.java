package org.sojourn.ui.internal.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.SolverFault;
import org.sojourn.runtime.Study;
import org.sojourn.ui.internal.yaml.Nodes;

/**
 * Checks and solves one study in background jobs. Only the newest job may report, so a late result never replaces a
 * newer one, and cancelling shows at once even if a solver is slow to stop. Use it on the thread of its executor.
 */
public final class BackgroundRuns {
    /** A study that takes longer than this is not solved again at every edit. */
    private static final Duration QUICK = Duration.ofSeconds(10);

    private static final long TYPING_PAUSE_MILLIS = 200;

    /** Where the study as it now reads stands. */
    public enum State {
        CHECKING,
        RUNNING,
        SOLVED,
        /** Sound, but too slow to be solved unasked. */
        WAITING,
        INVALID,
        FAILED,
        CANCELLED,
        /** No study, but a file that studies read. */
        PART
    }

    /** What a solver is doing; a negative fraction is unknown. */
    public record Step(String task, double fraction) {}

    /** An outcome with what it was made from: the study's values, and the stamps of the files that were read. */
    private record Solution(Outcome outcome, Duration took, String file, Node root, Map<Path, String> stamps) {
        boolean hasFreshFiles() {
            return stamps.entrySet().stream()
                    .allMatch(e -> StudyFile.stamp(e.getKey()).equals(e.getValue()));
        }
    }

    private final Runner runner;
    private final Executor thread;
    private final Runnable listener;

    private volatile Optional<Attempt> attempt = Optional.empty();
    private State state = State.CHECKING;
    private List<Problem> problems = List.of();
    private Optional<Result> preview = Optional.empty();
    private Optional<Solution> solution = Optional.empty();
    private boolean slow;

    BackgroundRuns(Runner runner, Executor thread, Runnable listener) {
        this.runner = runner;
        this.thread = thread;
        this.listener = listener;
    }

    public State state() {
        return state;
    }

    public boolean isBusy() {
        return state == State.CHECKING || state == State.RUNNING;
    }

    /** What is wrong with the study, or why it could not be solved. */
    public List<Problem> problems() {
        return problems;
    }

    /** What the model reads from the study's files. */
    public Optional<Result> preview() {
        return preview;
    }

    /** The last outcome. It belongs to an earlier text unless the state is {@link State#SOLVED}. */
    public Optional<Outcome> outcome() {
        return solution.map(Solution::outcome);
    }

    public Duration took() {
        return solution.map(Solution::took).orElse(Duration.ZERO);
    }

    public Step step() {
        return attempt.map(running -> running.step).orElse(new Step("", -1));
    }

    /** Checks a changed text once typing pauses, and solves it if the study is quick. */
    void edited(String text, Path file) {
        start(new Attempt(text, file, !slow, solution), TYPING_PAUSE_MILLIS);
    }

    void run(String text, Path file) {
        start(new Attempt(text, file, true, Optional.empty()), 0);
    }

    /** Whether a data file or another study that the shown outcome was made from has changed since. */
    boolean hasStaleFiles() {
        return state == State.SOLVED && !solution.orElseThrow().hasFreshFiles();
    }

    public void cancel() {
        if (isBusy()) {
            slow = true;
            stop();
            enter(State.CANCELLED);
        }
    }

    void stop() {
        attempt.ifPresent(Job::cancel);
        attempt = Optional.empty();
    }

    /** From now on, nothing is checked or solved. */
    public void takeForPart() {
        enter(State.PART);
    }

    private void start(Attempt next, long delay) {
        if (state == State.PART) {
            listener.run();
            return;
        }
        stop();
        attempt = Optional.of(next);
        next.schedule(delay);
        enter(State.CHECKING);
    }

    private void enter(State next) {
        state = next;
        listener.run();
    }

    private final class Attempt extends Job implements Progress {
        private final String text;
        private final String file;
        private final boolean solve;
        private final Optional<Solution> reusable;
        private volatile Step step = new Step("", -1);

        Attempt(String text, Path file, boolean solve, Optional<Solution> reusable) {
            super("Solving " + file.getFileName());
            this.text = text;
            this.file = file.toString();
            this.solve = solve;
            this.reusable = reusable;
            setSystem(true);
        }

        @Override
        public void show(String task, double fraction) {
            step = new Step(task, fraction);
        }

        @Override
        public boolean isCancelled() {
            return !attempt.equals(Optional.of(this));
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                checkAndSolve();
            } catch (CancellationException e) {
                report(State.CANCELLED, List.of());
            } catch (InputException e) {
                report(State.INVALID, e.problems());
            } catch (LimitException | SolverFault e) {
                fail(e.getMessage());
            } catch (OutOfMemoryError e) {
                fail(Runner.outOfMemory().getMessage());
            } catch (RuntimeException | Error e) {
                fail("Sojourn failed through a fault of its own: " + e + ". The workbench's log has the details.");
                return Status.warning(getName() + " failed", e);
            }
            return Status.OK_STATUS;
        }

        private void checkAndSolve() {
            Study study = runner.parse(text, file);
            Optional<Result> read = preview(study);
            publish(() -> preview = read);
            List<Problem> found = runner.check(study);
            if (!found.isEmpty()) {
                report(State.INVALID, found);
            } else if (reusable.filter(
                            old -> old.file.equals(file) && Nodes.same(old.root, study.root()) && old.hasFreshFiles())
                    .isPresent()) {
                report(State.SOLVED, List.of());
            } else if (solve) {
                report(State.RUNNING, List.of());
                solve(study);
            } else {
                report(State.WAITING, List.of());
            }
        }

        private Optional<Result> preview(Study study) {
            try {
                return runner.preview(study);
            } catch (InputException | LimitException reportedByTheCheckOrTheRun) {
                return Optional.empty();
            }
        }

        private void solve(Study study) {
            check();
            long start = System.nanoTime();
            Outcome outcome = runner.run(study, this);
            Duration took = Duration.ofNanos(System.nanoTime() - start);
            Map<Path, String> stamps = outcome.provenance().checksums().keySet().stream()
                    .map(Path::of)
                    .collect(Collectors.toMap(path -> path, StudyFile::stamp, (a, b) -> a));
            publish(() -> {
                solution = Optional.of(new Solution(outcome, took, file, study.root(), stamps));
                slow = took.compareTo(QUICK) > 0;
                enter(State.SOLVED);
            });
        }

        private void fail(String message) {
            report(State.FAILED, List.of(new Problem(Location.of(file), "", message, "")));
        }

        private void report(State reached, List<Problem> found) {
            publish(() -> {
                problems = found;
                enter(reached);
            });
        }

        private void publish(Runnable news) {
            thread.execute(() -> {
                if (!isCancelled()) {
                    news.run();
                }
            });
        }
    }
}
