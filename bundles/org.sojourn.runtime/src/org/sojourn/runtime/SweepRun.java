package org.sojourn.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Problems;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.Parallel;
import org.sojourn.runtime.internal.RunPlan;
import org.sojourn.runtime.internal.SweepPlan;
import org.sojourn.runtime.internal.SweepPoint;

/** Solves the points of a sweep, or the alternatives, on all cores. A point that fails does not stop the others. */
final class SweepRun {
    /** The most cells that the joined tables may have: about 2 GB. */
    private static final long MAX_CELLS = 50_000_000;

    private final Analysis analysis;
    private final Progress progress;
    private final Progress quiet;
    private final Sweep sweep;
    private final Failures failures = new Failures();
    private final Map<Integer, String> reasons = new ConcurrentHashMap<>();

    /** Beside alternatives, the study as it stands, if it can be solved so. */
    private final Optional<Solved> stated;

    SweepRun(Analysis analysis, Progress progress) {
        this.analysis = analysis;
        this.progress = progress;
        this.quiet = Progress.silent(progress::isCancelled);
        this.sweep = Sweep.of(analysis.study());
        this.stated = sweep.isOfAlternatives()
                ? new Failures()
                        .attempt(
                                0,
                                () -> analysis.point(Sweep.without(analysis.study()))
                                        .stated(analysis.solver(), progress.part(0, 0.02)),
                                reason -> {})
                : Optional.empty();
    }

    Outcome run(Optional<Path> folder, Optional<Shard> slice) {
        Shard shard = slice.orElse(Shard.WHOLE);
        // Every slice reads every point, so that all of them know the same files.
        List<Optional<StudyPoint>> points = Parallel.map(
                sweep.size(),
                "Checking point",
                progress.part(0, 0.02),
                i -> failures.attempt(i, () -> analysis.point(study(i)), reason -> reasons.put(i, reason)));
        if (reasons.size() == sweep.size()) {
            throw failures.first();
        }
        SweepPlan plan = plan(points);
        stated.ifPresent(solved -> solved.requireScale(plan.timeScale()));
        try (Journal journal = new Journal(folder, plan, shard)) {
            int[] open = IntStream.range(0, sweep.size())
                    .filter(i -> shard.holds(i) && !journal.has(i))
                    .toArray();
            Solver solver = analysis.solver()
                    .sharing(IntStream.of(open)
                            .boxed()
                            .flatMap(i -> points.get(i).stream().map(StudyPoint::request))
                            .toList());
            Parallel.map(open.length, "Point", progress.part(0.02, 1), k -> {
                journal.add(solve(open[k], points.get(open[k]), solver, plan.timeScale()));
                return k;
            });
            List<RunPlan.Entry> done = journal.finish(slice.isPresent());
            if (slice.isEmpty() && reasons.size() == done.size()) {
                throw failures.first();
            }
            return plan.outcome(done);
        }
    }

    private Study study(int index) {
        Study point = sweep.point(index);
        return stated.map(solved -> solved.atSameTimes(point)).orElse(point);
    }

    private SweepPlan plan(List<Optional<StudyPoint>> points) {
        Outcome frame = analysis.outcome(
                Result.builder().build(),
                points.stream()
                        .flatMap(Optional::stream)
                        .map(StudyPoint::request)
                        .toList());
        return new SweepPlan(
                frame.model(),
                frame.title(),
                frame.timeScale(),
                frame.provenance(),
                sweep.axes(),
                analysis.inherited().notes(),
                sweep.isOfAlternatives() ? Optional.of(asItStands()) : Optional.empty());
    }

    private SweepPlan.Stated asItStands() {
        Result result = stated.map(Solved::result).orElse(Result.builder().build());
        boolean alike = IntStream.range(0, sweep.size())
                        .mapToObj(i -> sweep.point(i).slot().datum())
                        .distinct()
                        .count()
                == 1;
        SweepPoint kept = new SweepPoint(
                0, "", result.values(), List.of(), List.of(), result.diagrams(), result.notes(), List.of());
        return new SweepPlan.Stated(result.conclusions(), kept, alike);
    }

    private SweepPoint solve(int index, Optional<StudyPoint> valid, Solver solver, TimeScale scale) {
        Optional<Result> result = valid.flatMap(point -> failures.attempt(
                index,
                () -> {
                    Solved solved = stated.filter(s -> sweep.changesNothing(index))
                            .orElseGet(() -> point.stated(solver, quiet));
                    solved.requireScale(scale);
                    return point.finish(solved, quiet);
                },
                reason -> reasons.put(index, reason)));
        result.ifPresent(this::refuseIfTooLarge);
        Set<String> required = analysis.study()
                .read(Declarations.REQUIRE, new Problems())
                .orElse(Map.of())
                .keySet();
        return result.map(r -> SweepPoint.of(index, r))
                .orElseGet(() -> SweepPoint.failed(index, reasons.get(index), required));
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
}
