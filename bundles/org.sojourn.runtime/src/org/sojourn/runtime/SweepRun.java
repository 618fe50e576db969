package org.sojourn.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.Parallel;
import org.sojourn.runtime.internal.SweepPlan;
import org.sojourn.runtime.internal.SweepPoint;

/** Solves the points of a sweep on all cores. A point that fails does not stop the others. */
final class SweepRun {
    /** The most cells that the joined tables may have: about 2 GB. */
    private static final long MAX_CELLS = 50_000_000;

    private final Analysis analysis;
    private final Progress progress;
    private final Sweep sweep;
    private final Map<Integer, RuntimeException> failures = new ConcurrentHashMap<>();

    SweepRun(Analysis analysis, Progress progress) {
        this.analysis = analysis;
        this.progress = progress;
        this.sweep = Sweep.of(analysis.study());
    }

    Outcome run(List<Note> notes, Map<String, String> checksums, Optional<Path> folder, Optional<Shard> slice) {
        Shard shard = slice.orElse(Shard.WHOLE);
        // Every slice reads every point, so that all of them know the same files.
        List<Optional<Request>> requests = Parallel.map(
                sweep.size(),
                "Checking point",
                progress.part(0, 0.02),
                i -> attempt(i, () -> analysis.request(sweep.point(i))));
        if (failures.size() == sweep.size()) {
            throw failures.get(0);
        }
        Outcome frame = analysis.outcome(
                Result.builder().build(),
                requests.stream().flatMap(Optional::stream).toList(),
                checksums);
        SweepPlan plan =
                new SweepPlan(frame.model(), frame.title(), frame.timeScale(), frame.provenance(), sweep.axes(), notes);
        try (Journal journal = new Journal(folder, plan, shard)) {
            int[] open = IntStream.range(0, sweep.size())
                    .filter(i -> shard.holds(i) && !journal.has(i))
                    .toArray();
            Solver solver = analysis.solver()
                    .sharing(IntStream.of(open)
                            .boxed()
                            .flatMap(i -> requests.get(i).stream())
                            .toList());
            Progress quiet = Progress.silent(progress::isCancelled);
            Parallel.map(open.length, "Point", progress.part(0.02, 1), k -> {
                int i = open[k];
                Optional<Result> result = requests.get(i)
                        .flatMap(request -> attempt(i, () -> analysis.solve(solver, sweep.point(i), request, quiet)));
                result.ifPresent(this::refuseIfTooLarge);
                journal.add(result.map(r -> SweepPoint.of(i, r))
                        .orElseGet(() -> SweepPoint.failed(i, reason(failures.get(i)))));
                return i;
            });
            List<SweepPoint> points = journal.finish(slice.isPresent());
            if (slice.isEmpty() && failures.size() == points.size()) {
                throw failures.get(0);
            }
            return plan.outcome(points);
        }
    }

    private <T> Optional<T> attempt(int point, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException | LimitException | SolverFault e) {
            failures.put(point, e);
            return Optional.empty();
        }
    }

    private void refuseIfTooLarge(Result result) {
        long cells = result.tables().stream()
                .mapToLong(t -> (long) t.rowCount() * t.columns().size())
                .sum();
        if (cells * sweep.size() > MAX_CELLS) {
            throw new LimitException(
                    "The sweep's tables would have about " + Words.count(cells * sweep.size(), "cell")
                            + ", and the limit is " + Numbers.grouped(MAX_CELLS, 9) + ".",
                    "Give fewer times or fewer points.");
        }
    }

    /** Without the study's path, which differs between the machines that run slices. */
    private static String reason(RuntimeException failure) {
        return failure instanceof InputException input
                ? input.problems().stream()
                        .map(p -> (p.parameter().isEmpty() ? p.location() : p.parameter()) + ": " + p.cause() + " "
                                + p.remedy())
                        .collect(Collectors.joining(" "))
                : failure.getMessage();
    }
}
