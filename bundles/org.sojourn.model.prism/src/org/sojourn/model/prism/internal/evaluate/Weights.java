package org.sojourn.model.prism.internal.evaluate;

import java.util.BitSet;
import org.sojourn.core.Progress;
import org.sojourn.markov.Measure;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.check.RewardStructure;
import org.sojourn.model.prism.internal.explore.StateSpace;

/** What each state counts for in a sum over the states. Equal weights are computed and solved for once. */
sealed interface Weights {
    double[] of(StateSpace space, Progress progress);

    /** Those of a query about rewards. */
    static Weights of(Query query) {
        RewardStructure rewards = query.rewards().orElseThrow();
        return query.isInstant() || rewards.onTransitions().isEmpty()
                ? new StateRewards(rewards)
                : new RewardRates(rewards);
    }

    /** 1 in these states. */
    record Indicator(BitSet states) implements Weights {
        @Override
        public double[] of(StateSpace space, Progress progress) {
            return Measure.indicator(states, space.size());
        }
    }

    /** The rewards of states, which is all that there is at an instant. */
    record StateRewards(RewardStructure rewards) implements Weights {
        @Override
        public double[] of(StateSpace space, Progress progress) {
            return space.stateRewards(rewards, progress);
        }
    }

    /** The rate of earning, from states and transitions together. */
    record RewardRates(RewardStructure rewards) implements Weights {
        @Override
        public double[] of(StateSpace space, Progress progress) {
            return space.rewardRates(rewards, progress);
        }
    }
}
