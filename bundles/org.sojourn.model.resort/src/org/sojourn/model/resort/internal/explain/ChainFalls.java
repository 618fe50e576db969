package org.sojourn.model.resort.internal.explain;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.Measure;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.states.Transitions;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/**
 * Works out, from a system's states, how far the steady unavailability U falls if the units of a type never fail.
 *
 * <p>With the potential h of the system as it is, U − U' = Σ π'_i (q − q')(h_j − h_i) exactly, where primes mark the
 * system without those failures. For π' this takes π given that no such unit has failed, which is off by about the
 * chance that one has, or will in the time that it takes to get over an outage. Types for which that chance is high are
 * solved for, and all of them if that is cheap.
 */
public final class ChainFalls {
    /** The states that the chains with one type made perfect may have together: for all types, and for the common ones. */
    private static final long FOR_ALL = 300_000;

    private static final long FOR_COMMON = 1_200_000;
    /** A type is common if that chance is above this. */
    private static final double COMMON = 0.02;
    /** Beyond this the estimate may be off by more than a few percent. */
    private static final double TOO_COMMON = 0.06;

    private final StateSpace space;
    private final RepairableSystem system;
    private final Estimates steady;
    private final double unavailability;
    private final double[] failedShare;
    private final UnitRanking ranking;

    private ChainFalls(StateSpace space, Estimates steady, double stated, double missed) {
        this.space = space;
        this.steady = steady;
        system = space.system();
        unavailability = space.down().stream().mapToDouble(steady::value).sum();
        ranking = new UnitRanking(system, stated, missed);
        failedShare = new double[system.types().size()];
    }

    /**
     * @param steady the probabilities of the states
     * @param stated the unavailability that the result gives, which is a little more if states were left out
     * @param missed about how much more, relatively
     */
    public static UnitRanking of(StateSpace space, Estimates steady, double stated, double missed, Progress progress) {
        ChainFalls falls = new ChainFalls(space, steady, stated, missed);
        List<Integer> toSolve = falls.system.failingTypes().boxed().toList();
        if ((long) toSolve.size() * space.size() > (missed == 0 ? FOR_ALL : FOR_ALL / 20) && toSolve.size() > 2) {
            toSolve = falls.estimate(toSolve, progress.part(0, 0.5));
        }
        for (int i = 0; i < toSolve.size(); i++) {
            falls.solve(
                    toSolve.get(i),
                    progress.part(0.5 + 0.5 * i / toSolve.size(), 0.5 + 0.5 * (i + 1) / toSolve.size()));
        }
        return falls.ranking;
    }

    private void solve(int type, Progress progress) {
        StateSpace states = space;
        if (isSureToFail(type)) {
            states = Generator.complete(system.withoutFailuresOf(type), 4 * space.size() + 1000, progress)
                    .orElseThrow(() -> new LimitException(
                            "A 'start-failure' of 1 hides the states that it needs.", "Give one just below 1."));
        }
        Estimate without = Analysis.of(states == space ? space.chainWithoutFailuresOf(type) : states.chain(), 0)
                .with(progress)
                .longRun(List.of(Measure.indicator(states.down(), states.size())))
                .getFirst();
        ranking.byDifference(
                type, without.value() / unavailability, Math.max(without.relativeError(), steady.relativeError()));
    }

    /** The chain then lacks the states in which such a unit has started. */
    private boolean isSureToFail(int type) {
        return system.mayFailToStart(type) && system.type(type).redundancy().startFailure() == 1;
    }

    /** Gives the types that are to be solved for after all. */
    private List<Integer> estimate(List<Integer> types, Progress progress) {
        RateEffects effects =
                RateEffects.ofReward(space, steady.values(), Measure.indicator(space.down(), space.size()), progress);
        double[] falls = new double[failedShare.length];
        int[] failedIn = new int[failedShare.length];
        Transitions moves = space.transitions();
        for (int s = 0; s < space.size(); s++) {
            for (int type : space.failedTypes(s)) {
                failedShare[type] += steady.value(s);
                failedIn[type] = s + 1;
            }
            for (int k = moves.begin(s); k < moves.end(s); k++) {
                for (int type : moves.law(k).types()) {
                    if (failedIn[type] != s + 1) {
                        falls[type] += (1 - moves.law(k).withoutFailuresOf(type)) * effects.of(s, k);
                    }
                }
            }
        }
        IntToDoubleFunction doubt = type -> isSureToFail(type)
                ? Double.POSITIVE_INFINITY
                : Math.max(
                        failedShare[type],
                        system.units(type) * system.type(type).failureRate() * effects.memory());
        List<Integer> common = types.stream()
                .sorted(Comparator.comparingDouble(type -> -doubt.applyAsDouble(type)))
                .filter(type -> doubt.applyAsDouble(type) > COMMON)
                .limit(Math.max(FOR_COMMON / space.size(), 1))
                .toList();
        for (int type : types) {
            if (!common.contains(type)) {
                ranking.byEstimate(
                        type,
                        Math.min(falls[type] / Math.max(1 - failedShare[type], 1e-9) / effects.mean(), 1),
                        doubt.applyAsDouble(type) > TOO_COMMON);
            }
        }
        return common;
    }
}
