package org.sojourn.model.resort.internal.bounds;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Interval;
import org.sojourn.dependability.Measures;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.Measure;
import org.sojourn.model.resort.internal.states.StateSpace;

/**
 * Bounds availability and capacity over time. Lost transitions lead to one state that is never left, which has the
 * probability L(t). What the kept states give is a lower bound, and adding L an upper one.
 *
 * <p>The unavailability has a better one. A path that took a lost transition is down at t in one of two ways. It may not
 * yet have returned to the start: the chance of that is at most Φ(t), the risks of the transitions taken so far, and at
 * most the mean downtime that follows them. Or it has returned, with a chance of at most L, and is down again.
 */
final class CurveBounds {
    /** What is computed on the kept states, at each time and accumulated up to it. */
    private enum Sum {
        UP,
        DOWN,
        LOST,
        RISK,
        CAPACITY
    }

    private final StateSpace space;
    private final Excursions beyond;
    private final Optional<SteadyBounds> steady;
    private final boolean withCapacity;
    private final Map<Sum, double[]> weights = new EnumMap<>(Sum.class);
    private final Optional<SteadyBounds> best;
    private final Settling settling;
    private List<Estimates> found;
    /** Those of the curves, but no later than the system settles. */
    private double[] times;

    private double[] asked;

    /** {@code steady} is for the same states, if it can be had, and {@code best} serves once the system has settled. */
    CurveBounds(
            StateSpace space,
            Excursions beyond,
            Optional<SteadyBounds> steady,
            Optional<SteadyBounds> best,
            Settling settling,
            boolean withCapacity) {
        this.best = best;
        this.settling = settling;
        this.space = space;
        this.beyond = beyond;
        this.steady = steady;
        this.withCapacity = withCapacity;
    }

    void addTo(Findings findings, Progress progress) {
        weights.put(Sum.UP, space.each(s -> space.isDown(s) ? 0 : 1));
        weights.put(Sum.DOWN, space.each(s -> space.isDown(s) ? 1 : 0));
        weights.put(Sum.LOST, new double[0]);
        weights.put(
                Sum.RISK,
                space.each(s -> Excursions.lost(space, s, (level, work, down) -> down ? 1 : beyond.risk(level, work))));
        if (withCapacity) {
            weights.put(Sum.CAPACITY, space.capacities(progress));
        }
        weights.replaceAll((sum, each) -> Arrays.copyOf(each, space.size() + 1));
        weights.get(Sum.LOST)[space.size()] = 1;
        asked = findings.times().values();
        times = settling.early(asked);
        found = Analysis.of(space.redirected(space.size()).endRow().build(), 0)
                .with(progress)
                .curves(
                        times,
                        weights.values().stream()
                                .flatMap(w -> Stream.of(Measure.instant(w), Measure.accumulated(w)))
                                .toList());
        findings.curve(Measures.AVAILABILITY, curve(i -> up(i, false).given(down(i, false))));
        findings.curve(Measures.UNAVAILABILITY, curve(i -> down(i, false).given(up(i, false))));
        findings.curve(Measures.AVERAGE_AVAILABILITY, curve(i -> up(i, true).given(down(i, true))));
        findings.curve(Measures.AVERAGE_UNAVAILABILITY, curve(i -> down(i, true).given(up(i, true))));
        if (withCapacity) {
            findings.curve(Measures.reward(Measures.CAPACITY), curve(i -> capacity(i, false)));
            findings.curve(Measures.accumulated(Measures.CAPACITY), curve(i -> capacity(i, true)
                    .times(asked[i])));
        }
    }

    private Interval up(int i, boolean average) {
        Interval early =
                kept(Sum.UP, i, average).plusAtMost(kept(Sum.LOST, i, average).upper());
        return settling.at(asked[i], average, early, () -> best.orElseThrow().upShare(), 1);
    }

    private Interval down(int i, boolean average) {
        double lost = kept(Sum.LOST, i, average).upper();
        double risk = accumulated(Sum.RISK, i).upper();
        double downAfterLoss = lost == 0
                ? 0
                : steady.map(s ->
                                Math.min(risk, s.downtimeOutside()) + lost * (s.downtimeInside() + s.downtimeOutside()))
                        .orElse(1.0);
        Interval early = kept(Sum.DOWN, i, average).plusAtMost(Math.min(lost, downAfterLoss));
        return settling.at(asked[i], average, early, () -> best.orElseThrow().downShare(), 1);
    }

    private Interval capacity(int i, boolean average) {
        double full = space.system().mostCapacity();
        Interval early = kept(Sum.CAPACITY, i, average)
                .plusAtMost(full * kept(Sum.LOST, i, average).upper());
        return settling.at(asked[i], average, early, () -> best.orElseThrow().meanCapacity(), full);
    }

    private Interval kept(Sum sum, int i, boolean average) {
        return average && !Findings.isInstant(times[i])
                ? accumulated(sum, i).times(1 / times[i])
                : Interval.of(found.get(2 * sum.ordinal()).get(i));
    }

    private Interval accumulated(Sum sum, int i) {
        return Interval.of(found.get(2 * sum.ordinal() + 1).get(i));
    }

    private Figure curve(IntFunction<Interval> bounds) {
        return new Figure.Bounded(
                Bounds.method(space, found.getFirst().method()),
                IntStream.range(0, times.length).mapToObj(bounds).toList());
    }
}
