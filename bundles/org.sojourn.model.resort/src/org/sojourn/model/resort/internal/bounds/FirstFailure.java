package org.sojourn.model.resort.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Interval;
import org.sojourn.dependability.Measures;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.Measure;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.states.Transitions;

/** The time to a system's first failure, from its kept working states. It is exact if they are all kept. */
final class FirstFailure {
    private final StateSpace space;
    private final Excursions beyond;
    private final int[] working;
    private final boolean exact;

    FirstFailure(StateSpace space, Excursions beyond) {
        this.space = space;
        this.beyond = beyond;
        working = IntStream.range(0, space.size()).filter(s -> !space.isDown(s)).toArray();
        exact = IntStream.of(working).allMatch(s -> space.lostUp(s) == 0);
    }

    /**
     * The MTTF is the mean length of a cycle over the probability that it ends in failure, where a cycle ends when the
     * system fails or all units work again. The parts of both that follow a lost transition are bounded.
     */
    Figure meanTime(Progress progress) {
        List<Estimate> means = Analysis.of(chain(0, 0).build(), 0)
                .with(progress)
                .longRun(List.of(
                        each(space::outageRate, 0),
                        each(this::lostRisk, 0),
                        each(
                                s -> beyond.end()
                                        ? Excursions.lost(
                                                space, s, (level, work, down) -> down ? 0 : beyond.time(level, work))
                                        : 0,
                                0)));
        Estimate failing = means.getFirst();
        if (exact) {
            return new Figure.Computed(method(failing.method()), failing.relativeError(), 1 / failing.value());
        }
        double timeOutside = beyond.end() ? Interval.of(means.get(2)).upper() : Double.POSITIVE_INFINITY;
        Interval bounds = new Interval(
                1 / (Interval.of(failing).upper() + Interval.of(means.get(1)).upper()),
                (1 + timeOutside) / Interval.of(failing).lower());
        return new Figure.Bounded(method(failing.method()), List.of(bounds));
    }

    /**
     * A path that takes a lost transition by t, with the probability L, fails by t either before all units work again,
     * which adds at most Φ, or after that, with a probability of at most F(t). So F ≤ (F_kept + Φ)/(1 − L).
     */
    void curves(Findings findings, Settling settling, Interval mttf, Progress progress) {
        double[] times = findings.times().values();
        int failed = working.length;
        int outside = failed + 1;
        BiFunction<Integer, Integer, Measure> between = (from, to) -> {
            double[] weights = new double[outside + 1];
            Arrays.fill(weights, from, to, 1);
            return Measure.instant(weights);
        };
        double[] isFailed = new double[outside + 1];
        isFailed[failed] = 1;
        List<Measure> measures = List.of(
                between.apply(0, failed),
                Measure.instant(isFailed),
                between.apply(outside, outside + 1),
                Measure.accumulated(each(this::lostRisk, 2)),
                Measure.accumulated(isFailed));
        List<Estimates> found = Analysis.of(
                        chain(failed, outside).endRow().endRow().build(), 0)
                .with(progress)
                .curves(exact ? times : settling.early(times), exact ? measures.subList(0, 2) : measures);
        if (exact) {
            findings.curve(Measures.RELIABILITY, Figure.of(found.get(0)));
            findings.curve(Measures.UNRELIABILITY, Figure.of(found.get(1)));
            return;
        }
        List<Interval> survivals = new ArrayList<>();
        List<Interval> failures = new ArrayList<>();
        for (int i = 0; i < found.getFirst().size(); i++) {
            Interval kept = Interval.of(found.get(0).get(i));
            Interval down = Interval.of(found.get(1).get(i));
            double lost = Interval.of(found.get(2).get(i)).upper();
            double renewed =
                    lost < 1 ? (down.upper() + Interval.of(found.get(3).get(i)).upper()) / (1 - lost) : 1;
            Interval survival = kept.plusAtMost(lost);
            Interval failure = new Interval(down.lower(), Math.min(down.upper() + lost, renewed));
            if (times[i] > settling.time()) {
                Interval logarithm = late(
                        times[i],
                        settling,
                        new Interval(failure.lower(), Math.min(failure.upper(), 1)),
                        Interval.of(found.get(4).get(i)),
                        mttf);
                survival = new Interval(Math.exp(-logarithm.upper()), Math.exp(-logarithm.lower()));
                failure = new Interval(-Math.expm1(-logarithm.lower()), -Math.expm1(-logarithm.upper()));
            }
            survivals.add(survival.given(failure));
            failures.add(failure.given(survival));
        }
        String method = method(found.getFirst().method());
        findings.curve(Measures.RELIABILITY, new Figure.Bounded(method, survivals));
        findings.curve(Measures.UNRELIABILITY, new Figure.Bounded(method, failures));
    }

    /**
     * Bounds on −log R(t). Once settled at T, R falls at a constant rate, which is R(T) over what is left of the MTTF.
     *
     * @param failed F(T), whose lower bound is what the kept states give
     * @param keptIntegral the integral of F up to T, as far as the kept states give it
     */
    private static Interval late(double t, Settling settling, Interval failed, Interval keptIntegral, Interval mttf) {
        double settled = settling.time();
        double doubt = Math.log1p(settling.deviation()) - Math.log1p(-settling.deviation());
        double mostLeft = mttf.upper()
                - settled
                + Math.min(keptIntegral.upper() + settled * (failed.upper() - failed.lower()), settled);
        double leastLeft = mttf.lower() - settled + keptIntegral.lower();
        return new Interval(
                -Math.log1p(-failed.lower())
                        + Math.max((t - settled) * (1 - failed.upper()) * Math.exp(-doubt) / mostLeft - doubt, 0),
                -Math.log1p(-failed.upper())
                        + (t - settled) * (1 - failed.lower()) * Math.exp(doubt) / leastLeft
                        + doubt);
    }

    /** The rate of the lost transitions, each weighted by the risk of a failure before all units work again. */
    private double lostRisk(int state) {
        return Excursions.lost(space, state, (level, work, down) -> down ? 0 : beyond.risk(level, work));
    }

    /** A weight for each working state, and 0 for that many more. */
    private double[] each(IntToDoubleFunction weight, int more) {
        return Arrays.copyOf(IntStream.of(working).mapToDouble(weight).toArray(), working.length + more);
    }

    /** The rows of the working states, renumbered, with the given targets for failures and for lost transitions. */
    private Chain.RowBuilder chain(int failed, int outside) {
        Transitions chain = space.transitions();
        Chain.RowBuilder rows = Chain.byRows();
        for (int s : working) {
            for (int k = chain.begin(s); k < chain.end(s); k++) {
                if (!space.isDown(chain.target(k))) {
                    rows.add(Arrays.binarySearch(working, chain.target(k)), chain.rate(k));
                }
            }
            rows.add(failed, space.outageRate(s)).add(outside, space.lostUp(s)).endRow();
        }
        return rows;
    }

    private String method(String solver) {
        return solver + (exact ? " on all " : " on the likeliest ") + Words.count(working.length, "working state");
    }
}
