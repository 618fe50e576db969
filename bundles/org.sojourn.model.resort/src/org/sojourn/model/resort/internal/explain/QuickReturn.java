package org.sojourn.model.resort.internal.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.EveryStart;

/**
 * The mean reward and time until a chain is back in one state, from every other. A well repaired system is back within a
 * few steps, so plain sweeps are far cheaper than the methods for any chain.
 */
record QuickReturn(double[] rewards, double[] times) {
    private static final int MOST_SWEEPS = 200;
    private static final double ERROR = 1e-10;

    static QuickReturn to(int target, Chain chain, double[] rewardRates, Progress progress) {
        QuickReturn sums = new QuickReturn(new double[chain.states()], new double[chain.states()]);
        double[] unfinished = new double[chain.states()];
        Arrays.setAll(unfinished, s -> s == target ? 0 : 1);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            progress.check();
            if (sums.sweep(target, chain, rewardRates, unfinished)) {
                return sums;
            }
        }
        BitSet targets = new BitSet();
        targets.set(target);
        double[] ones = new double[chain.states()];
        Arrays.fill(ones, 1);
        List<Estimates> until = EveryStart.of(chain).with(progress).rewardsUntil(targets, List.of(rewardRates, ones));
        return new QuickReturn(until.get(0).values(), until.get(1).values());
    }

    /** Whether that suffices. A sum lacks at most the chance of the paths that are unfinished, times the largest sum. */
    private boolean sweep(int target, Chain chain, double[] rewardRates, double[] unfinished) {
        double mostReward = 0;
        double mostTime = 0;
        double rewardDoubt = 0;
        double timeDoubt = 0;
        for (int s = 0; s < unfinished.length; s++) {
            double reward = rewardRates[s];
            double time = 1;
            double open = 0;
            for (int k = chain.begin(s); k < chain.end(s); k++) {
                reward += chain.rate(k) * rewards[chain.target(k)];
                time += chain.rate(k) * times[chain.target(k)];
                open += chain.rate(k) * unfinished[chain.target(k)];
            }
            if (s != target) {
                rewards[s] = reward / chain.exitRate(s);
                times[s] = time / chain.exitRate(s);
                unfinished[s] = open / chain.exitRate(s);
                mostReward = Math.max(mostReward, rewards[s]);
                mostTime = Math.max(mostTime, times[s]);
                rewardDoubt = Math.max(rewardDoubt, open == 0 ? 0 : open / reward);
                timeDoubt = Math.max(timeDoubt, open / time);
            }
        }
        // A state that is never left makes these NaN, which fails the test.
        return mostReward * rewardDoubt <= ERROR && mostTime * timeDoubt <= ERROR;
    }
}
