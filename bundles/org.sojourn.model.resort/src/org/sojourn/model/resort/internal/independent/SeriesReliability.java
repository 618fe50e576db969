package org.sojourn.model.resort.internal.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Measures;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.Measure;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.numerics.RunningIntegral;

/**
 * The reliability of a series of parts that fail and are repaired independently. It is the product of theirs, and each
 * of those comes from a small chain of its own.
 */
public final class SeriesReliability {
    /** The most states of a part, and the most that the cubes of their numbers may add up to. */
    private static final int MAX_STATES = 300;

    private static final double MAX_WORK = 6e7;
    private static final double FIRST_STEP = 0.2;
    private static final int MAX_HALVINGS = 4;
    private static final String METHOD = "the chains of the independent parts in series";

    /** The working states of a part and a last one for its failure, with how often the part occurs. */
    private record Part(Analysis analysis, int states, int count) {}

    private final List<Part> parts;
    private double error = 1e-13;

    private SeriesReliability(List<Part> parts) {
        this.parts = parts;
    }

    /** Nothing unless the system is a series of several small parts. Its units must be independent. */
    public static Optional<SeriesReliability> of(StructureFunction function, Progress progress) {
        if (!(function.marked() instanceof Structure.Gate root) || root.tolerance() > 0) {
            return Optional.empty();
        }
        List<Part> parts = new ArrayList<>();
        double work = 0;
        for (Structure member : root.parts()) {
            Structure one = member instanceof Structure.Units units ? new Structure.Units(units.type(), 1) : member;
            Optional<StateSpace> space =
                    Generator.untilFailure(function.system().part(one), MAX_STATES, progress);
            work += Math.pow(space.map(StateSpace::size).orElse(Integer.MAX_VALUE), 3);
            if (work > MAX_WORK) {
                return Optional.empty();
            }
            int size = space.get().size();
            Analysis analysis = Analysis.of(
                            space.get().redirected(size).endRow().build(), 0)
                    .with(Progress.silent(progress::isCancelled));
            parts.add(new Part(analysis, size + 1, member.members()));
        }
        return Optional.of(new SeriesReliability(parts));
    }

    public void curves(Findings findings, Progress progress) {
        double[] logs = logReliability(findings.times().values(), progress);
        findings.curve(
                Measures.RELIABILITY,
                new Figure.Computed(
                        METHOD, error, DoubleStream.of(logs).map(Math::exp).toArray()));
        findings.curve(
                Measures.UNRELIABILITY,
                new Figure.Computed(
                        METHOD,
                        error,
                        DoubleStream.of(logs).map(x -> 0 - Math.expm1(x)).toArray()));
    }

    public void meanTime(Findings findings, Progress progress) {
        double mttf = meanTime(progress);
        findings.value(Measures.MTTF, new Figure.Computed(METHOD, error, mttf));
    }

    /**
     * ∫R dt by the trapezoid rule in log t, whose error falls exponentially with the step. If a new system is better
     * than a used one, the MTTF lies between 1/Σ(1/m) and min m of the parts' means m, and R falls at least as
     * e^(1 − t/m). With spares it need not be, so the range is widened until its ends add nothing.
     */
    private double meanTime(Progress progress) {
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (Part part : parts) {
            BitSet failed = new BitSet();
            failed.set(part.states() - 1);
            double mean = part.analysis().meanTimeUntil(failed).value();
            least = Math.min(least, mean);
            sum += part.count() / mean;
        }
        if (least > 1e300) {
            return Double.POSITIVE_INFINITY;
        }
        double rate = sum;
        double first = widened(1e-5 / rate, 0.1, (t, log) -> -Math.expm1(log) * t * rate < 1e-9, progress);
        double last = widened(30 * least, 10, (t, log) -> Math.exp(log) * t * rate < 1e-9, progress);
        for (int halvings = 0; ; halvings++) {
            double step = Math.scalb(FIRST_STEP, -halvings);
            double[] times = IntStream.rangeClosed(0, (int) (Math.log(last / first) / step))
                    .mapToDouble(i -> first * Math.exp(i * step))
                    .toArray();
            double[] logs = logReliability(times, progress);
            double fine = trapezoid(times, logs, 1, step);
            double doubt = Math.abs(fine - trapezoid(times, logs, 2, step)) / fine;
            if (doubt < RunningIntegral.ERROR || halvings == MAX_HALVINGS) {
                error += Math.max(doubt, RunningIntegral.ERROR);
                return fine;
            }
        }
    }

    /** The first time, of those a factor apart, at which a test of t and log R holds. */
    private double widened(double from, double factor, BiPredicate<Double, Double> enough, Progress progress) {
        double t = from;
        while (t < 1e300
                && !enough.test(t, logReliability(new double[] {t}, Progress.silent(progress::isCancelled))[0])) {
            t *= factor;
        }
        return t;
    }

    /** The sum over every point, or every other. Before the first, R is taken as 1, which makes a geometric series. */
    private static double trapezoid(double[] times, double[] logs, int stride, double step) {
        double sum = times[0] / Math.expm1(stride * step);
        for (int i = 0; i < times.length; i += stride) {
            sum += times[i] * Math.exp(logs[i]);
        }
        return sum * stride * step;
    }

    private double[] logReliability(double[] times, Progress progress) {
        double[] logs = new double[times.length];
        for (int p = 0; p < parts.size(); p++) {
            progress.report("Reliability of the parts", (double) p / parts.size());
            Part part = parts.get(p);
            double[] failed = new double[part.states()];
            failed[failed.length - 1] = 1;
            double[] working = DoubleStream.of(failed).map(weight -> 1 - weight).toArray();
            List<Estimates> found =
                    part.analysis().curves(times, List.of(Measure.instant(working), Measure.instant(failed)));
            Estimates up = found.get(0);
            Estimates down = found.get(1);
            Arrays.setAll(
                    logs,
                    i -> logs[i]
                            + part.count()
                                    * (down.value(i) < 0.5 ? Math.log1p(-down.value(i)) : Math.log(up.value(i))));
            // An error in log R is magnified by its size, which is at most 70 for the R that count.
            error = Math.max(error, 70 * Math.max(up.relativeError(), down.relativeError()));
        }
        return logs;
    }
}
