package org.sojourn.model.resort.internal.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.model.resort.internal.states.FailureFilter;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/**
 * Chooses the states to keep. A failure is followed if it matters enough: how often it happens, times the harm that
 * not knowing its sequel does to the bounds. The threshold falls until the bounds promise to be tight or the room is
 * used up. The choice rests on rough estimates, but the bounds hold whatever it is.
 */
public final class Truncation {
    /** The relative width at which bounds are as good as an exact value. */
    private static final double TIGHT = 1e-10;

    private static final int REFINEMENTS = 2;
    /** The transitions that a curve may visit in all, for each state that is allowed: a second or two by default. */
    private static final double CURVE_PASSES = 2_000;
    /** The time in which a chain settles, in mean stays in its slowest state with failed units. It errs on the long side. */
    private static final double SETTLING = 500;
    /** So few transitions are quick at any time. */
    private static final double FEW_TRANSITIONS = 10_000;

    /**
     * A choice of states, with estimates of what it loses.
     *
     * @param harm the width of the bounds on the failure frequency
     * @param leak the rate at which the kept states are left
     */
    private record Round(StateSpace space, double harm, double leak) {}

    private final RepairableSystem system;
    private final Excursions excursions;
    private final boolean untilFailure;
    private final int maxStates;
    private final List<Round> rounds = new ArrayList<>();
    /** The estimate of the failure frequency so far. */
    private double frequency;

    private double highestRefused;
    private int largestFitting;

    private Truncation(RepairableSystem system, boolean untilFailure, int maxStates) {
        this.maxStates = maxStates;
        this.system = system;
        this.excursions = new Excursions(system);
        this.untilFailure = untilFailure;
    }

    /** For all measures up to the time {@code horizon}. */
    public static Truncation of(RepairableSystem system, int maxStates, double horizon, Progress progress) {
        return new Truncation(system, false, maxStates).search(horizon, progress);
    }

    /** For the MTTF and the reliability, which need only the working states. It keeps them all if they fit. */
    public static Truncation untilFailure(RepairableSystem system, int maxStates, double horizon, Progress progress) {
        Truncation truncation = new Truncation(system, true, maxStates);
        Optional<StateSpace> all = Generator.complete(system, FailureFilter.UNTIL_FAILURE, maxStates, progress);
        all.ifPresent(space -> truncation.rounds.add(new Round(space, 0, 0)));
        return all.isPresent() ? truncation : truncation.search(horizon, progress);
    }

    /** The states that give the tightest bounds. */
    public StateSpace best() {
        return bestWithin(Double.POSITIVE_INFINITY);
    }

    /** A curve costs a pass over the states for each step up to its last time, so it may have to do with fewer. */
    StateSpace forCurves(double horizon) {
        Chain best = best().chain();
        DoubleSummaryStatistics exits =
                IntStream.range(1, best.states()).mapToDouble(best::exitRate).summaryStatistics();
        double fastest = Math.max(exits.getMax(), best.exitRate(0));
        // Once the slowest repairs have settled, the solver ends the series by its safe cut-off.
        double settled = excursions.end() && exits.getCount() > 0 ? SETTLING / exits.getMin() : horizon;
        double steps = 1 + fastest * Math.min(horizon, settled);
        return bestWithin(Math.max(CURVE_PASSES * maxStates / steps, FEW_TRANSITIONS));
    }

    private StateSpace bestWithin(double transitions) {
        return rounds.reversed().stream()
                .filter(round ->
                        round == rounds.getFirst() || round.space().chain().transitions() <= transitions)
                .min(Comparator.comparingDouble(Round::harm))
                .orElseThrow()
                .space();
    }

    Excursions excursions() {
        return excursions;
    }

    private Truncation search(double horizon, Progress progress) {
        double fits = Double.POSITIVE_INFINITY;
        double threshold = fits;
        Round round = generate(threshold, progress);
        while (!round.space().isOutOfRoom()) {
            if (highestRefused == 0 || round.harm() <= TIGHT * frequency && round.leak() * horizon <= TIGHT) {
                return this;
            }
            fits = threshold;
            threshold = Math.min(threshold / 10, highestRefused / 2);
            round = generate(threshold, progress);
        }
        // A round that ran out of room has spent it on the first states that it met, not on the best.
        double tooLow = threshold;
        for (int i = 0; i < REFINEMENTS && Double.isFinite(fits) && largestFitting < maxStates / 2; i++) {
            threshold = Math.sqrt(fits) * Math.sqrt(tooLow);
            if (generate(threshold, progress).space().isOutOfRoom()) {
                tooLow = threshold;
            } else {
                fits = threshold;
            }
        }
        return this;
    }

    private Round generate(double threshold, Progress progress) {
        highestRefused = 0;
        FailureFilter cut = (flow, level, down) -> {
            double score = flow * harm(level, down);
            highestRefused = score < threshold ? Math.max(highestRefused, score) : highestRefused;
            return score >= threshold && score > 0;
        };
        StateSpace space = Generator.truncated(system, cut, maxStates, progress);
        double mass = 0;
        double outages = 0;
        for (int s = 0; s < space.size(); s++) {
            mass += space.weight(s);
            outages += space.weight(s) * space.outageRate(s);
        }
        frequency = outages / mass;
        double harm = 0;
        double leak = 0;
        for (int s = 0; s < space.size(); s++) {
            int level = space.level(s) + 1;
            harm += space.weight(s) * (space.lostUp(s) * harm(level, false) + space.lostDown(s) * harm(level, true));
            leak += space.weight(s) * (untilFailure ? space.lostUp(s) : space.lost(s));
        }
        largestFitting = space.isOutOfRoom() ? largestFitting : Math.max(largestFitting, space.size());
        return keep(new Round(space, harm / mass, leak / mass));
    }

    /** Adds a round, and frees the memory of those that are neither better than another nor much smaller. */
    private Round keep(Round round) {
        BiPredicate<Round, Round> beats = (a, b) ->
                a.harm() <= b.harm() && 0.7 * a.space().size() < b.space().size();
        rounds.removeIf(old -> old.space().size() > 1 && beats.test(round, old));
        if (rounds.stream().noneMatch(old -> old.space().size() > 1 && beats.test(old, round))) {
            rounds.add(round);
        }
        return round;
    }

    /** What the bounds lose by one transition that is not followed, in outages. */
    private double harm(int level, boolean down) {
        if (down && untilFailure) {
            return 0;
        }
        return (down ? 1 : 0)
                + excursions.risk(level)
                + (excursions.end() ? Math.min(frequency * excursions.time(level), 1) : 0);
    }
}
