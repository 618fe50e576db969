package org.sojourn.model.resort.internal.explain;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Chain;
import org.sojourn.model.resort.internal.states.RateLaw;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.states.Transitions;
import org.sojourn.model.resort.internal.structure.Input;

/**
 * How a long-run mean g answers to the rate q of each transition i → j, from one solve forward and one backward:
 * ∂g/∂q = π_i (h_j − h_i), where the potential h is what a start in each state adds in all, beyond g.
 */
public final class RateEffects {
    private final StateSpace space;
    private final double[] probabilities;
    private final double[] potentials;
    private final boolean countsOutages;
    private final double mean;
    private final double memory;

    private RateEffects(
            StateSpace space,
            Chain chain,
            double[] probabilities,
            double[] rewards,
            boolean countsOutages,
            Progress progress) {
        this.space = space;
        this.probabilities = probabilities;
        this.countsOutages = countsOutages;
        mean = IntStream.range(0, rewards.length)
                .mapToDouble(s -> probabilities[s] * rewards[s])
                .sum();
        // Measured from the likeliest state, the two terms of h cancel least.
        int likeliest = IntStream.range(0, rewards.length)
                .reduce((a, b) -> probabilities[b] > probabilities[a] ? b : a)
                .orElseThrow();
        QuickReturn until = QuickReturn.to(likeliest, chain, rewards, progress);
        potentials = space.each(s -> until.rewards()[s] - mean * until.times()[s]);
        memory = IntStream.range(0, rewards.length)
                        .mapToDouble(s -> probabilities[s] * rewards[s] * until.times()[s])
                        .sum()
                / mean;
        if (!DoubleStream.of(potentials).allMatch(Double::isFinite)) {
            throw new LimitException("The system can end in several states for good.", "Give every unit a repair.");
        }
    }

    /** For the mean of a reward in each state, whose steady probabilities are given. */
    public static RateEffects ofReward(StateSpace space, double[] steady, double[] rewards, Progress progress) {
        return new RateEffects(space, space.chain(), steady, rewards, false, progress);
    }

    public static RateEffects ofFrequency(StateSpace space, double[] steady, Progress progress) {
        return new RateEffects(space, space.chain(), steady, space.each(space::outageRate), true, progress);
    }

    /** For 1/MTTF, which is the failure frequency if each failure renews the system at once. */
    public static RateEffects ofRenewals(StateSpace space, Progress progress) {
        Transitions moves = space.transitions();
        Chain.RowBuilder rows = Chain.byRows();
        for (int s = 0; s < space.size(); s++) {
            for (int k = moves.begin(s); k < moves.end(s) && !space.isDown(s); k++) {
                rows.add(space.isDown(moves.target(k)) ? 0 : moves.target(k), moves.rate(k));
            }
            rows.add(0, space.isDown(s) ? 1 : space.lost(s)).endRow();
        }
        Chain chain = rows.build();
        double[] steady =
                Analysis.of(chain, 0).with(progress).longRunDistribution().values();
        RateEffects effects = new RateEffects(space, chain, steady, space.each(space::outageRate), true, progress);
        space.down().stream().forEach(s -> effects.potentials[s] = effects.potentials[0]);
        return effects;
    }

    double mean() {
        return mean;
    }

    /** The mean time that the system needs to get back to its likeliest state, from where the reward is earned. */
    double memory() {
        return memory;
    }

    /** q·∂g/∂q for a transition out of a state. */
    double of(int state, int transition) {
        int target = space.transitions().target(transition);
        double outage = countsOutages && !space.isDown(state) && space.isDown(target) ? 1 : 0;
        return probabilities[state]
                * space.transitions().rate(transition)
                * (potentials[target] - potentials[state] + outage);
    }

    /** ∂ log g / ∂ log x for each input x that has a part in some rate. */
    public Map<Input, Double> elasticities() {
        Transitions moves = space.transitions();
        Map<RateLaw, double[]> byLaw = new LinkedHashMap<>();
        for (int s = 0; s < space.size(); s++) {
            for (int k = moves.begin(s); k < moves.end(s); k++) {
                byLaw.computeIfAbsent(moves.law(k), law -> new double[1])[0] += of(s, k);
            }
        }
        Map<Input, Double> elasticities = new HashMap<>();
        byLaw.forEach((law, effect) -> law.factors()
                .forEach(factor ->
                        elasticities.merge(factor.input(), factor.elasticity() * effect[0] / mean, Double::sum)));
        return elasticities;
    }
}
