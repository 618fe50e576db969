package org.sojourn.runtime;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.Figure;
import org.sojourn.runtime.internal.Parallel;
import org.sojourn.runtime.internal.RunPlan;
import org.sojourn.runtime.internal.sampling.Bands;
import org.sojourn.runtime.internal.sampling.Sample;
import org.sojourn.runtime.internal.sampling.SamplePlan;

/** Solves the samples of a study on all cores. A sample that fails does not stop the others. */
final class SampleRun {
    /** The samples that a solver may share work among, and whose requests are in memory at once. */
    private static final int BATCH = 256;

    /** The most numbers that the samples may hold: 400 MB. */
    private static final long MAX_NUMBERS = 50_000_000;

    private final Uncertainty uncertainty;
    private final GuardedSolver solver;
    private final Solved stated;
    private final Study base;
    private final List<Quantity> quantities;
    private final Bands bands;
    private final Set<String> knownWarnings;
    private final Function<Integer, Function<DrawSource.Factor, double[]>> points;
    private final Failures failures = new Failures();

    SampleRun(Uncertainty uncertainty, GuardedSolver solver, Solved stated) {
        uncertainty.requireScaleOf(stated);
        this.uncertainty = uncertainty;
        this.solver = solver;
        this.stated = stated;
        this.base = stated.atSameTimes(stated.study());
        this.quantities = SamplePlan.quantities(stated.result());
        this.bands = new Bands(stated.result(), uncertainty.samples());
        this.knownWarnings =
                stated.result().notes().stream().map(SampleRun::kind).collect(Collectors.toSet());
        this.points = uncertainty.points();
        long numbers = (long) uncertainty.samples()
                * (quantities.size() + uncertainty.inputs().size());
        if (numbers > MAX_NUMBERS) {
            throw new LimitException(
                    "The samples would hold " + Words.count(numbers, "number") + ", and the limit is "
                            + Words.count(MAX_NUMBERS, "number") + ".",
                    "Take fewer samples.");
        }
    }

    /** The samples of a slice in order, from the journal where it has them; {@code keep} leaves its file for merging. */
    List<RunPlan.Entry> run(Journal journal, Shard shard, boolean keep, Progress progress) {
        int total = uncertainty.samples();
        int[] open = IntStream.range(0, total)
                .filter(i -> shard.holds(i) && !journal.has(i))
                .toArray();
        Progress quiet = Progress.silent(progress::isCancelled);
        boolean certain = uncertainty.inputs().isEmpty();
        for (int start = 0; start < open.length; start += BATCH) {
            List<Integer> batch =
                    IntStream.of(open).skip(start).limit(BATCH).boxed().toList();
            List<Optional<Uncertainty.Drawn>> drawn = Parallel.map(
                    batch.size(),
                    "Drawing",
                    quiet,
                    k -> failures.attempt(
                            batch.get(k),
                            () -> uncertainty.draw(base, points.apply(batch.get(k)), bands.need(batch.get(k))),
                            reason -> journal.add(Sample.failed(batch.get(k), reason))));
            Solver sharing = solver.sharing(drawn.stream()
                    .flatMap(Optional::stream)
                    .map(Uncertainty.Drawn::request)
                    .toList());
            double done = start;
            Parallel.map(batch.size(), "Sample", quiet, k -> {
                int i = batch.get(k);
                progress.report("Sample " + (i + 1) + " of " + total, (done + k) / open.length);
                drawn.get(k)
                        .flatMap(draw -> failures.attempt(
                                i,
                                () -> sample(i, draw, certain ? stated.result() : sharing.solve(draw.request(), quiet)),
                                reason -> journal.add(Sample.failed(i, reason))))
                        .ifPresent(journal::add);
                return i;
            });
        }
        List<RunPlan.Entry> samples = journal.finish(keep);
        if (!samples.isEmpty() && samples.stream().allMatch(RunPlan.Entry::hasFailed) && !keep) {
            throw failures.first();
        }
        return samples;
    }

    private Sample sample(int index, Uncertainty.Drawn drawn, Result result) {
        String warning = result.notes().stream()
                .filter(note -> note.warning() && !knownWarnings.contains(kind(note)))
                .map(Note::text)
                .findFirst()
                .orElse("");
        double[] values = quantities.stream()
                .mapToDouble(q -> Figure.number(result, q.name()))
                .toArray();
        return new Sample(index, "", warning.intern(), drawn.numbers(), values, bands.cells(index, result));
    }

    /** Warnings that differ only in their figures are of one kind. */
    private static String kind(Note note) {
        return note.text().replaceAll("\\d[\\d.,e+-]*", "");
    }
}
