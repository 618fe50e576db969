package org.sojourn.debugging;

import java.util.function.Function;
import org.sojourn.debugging.DebuggingChain.State;
import org.sojourn.debugging.internal.Phases;

/**
 * A debugging chain as a line of phases.
 *
 * @param perFault 1 where repairs take no time, and 2 for the phases of a {@link Correction}
 * @param first the number of corrected faults in phase 0
 * @param last the number from which no fault is corrected any more, while failures and repairs go on
 * @param runaway whether {@code last} stands for infinitely many faults
 */
record ChainPhases(
        DebuggingChain chain,
        Function<State, double[]> stateRewards,
        int perFault,
        int first,
        int last,
        boolean runaway)
        implements Phases {
    @Override
    public double rate(int phase) {
        int n = first + phase / perFault;
        if (n == last && (runaway || perFault == 1)) {
            return 0;
        }
        if (perFault == 1) {
            return chain.perfectDebugging() * chain.failureRate(n);
        }
        return phase % 2 == 0 ? correction(n).fast() : correction(n).slow();
    }

    @Override
    public double[] rewards(int phase) {
        int n = first + phase / perFault;
        if (n == last && runaway) {
            return stateRewards.apply(new State(n, false, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        double[] working = stateRewards.apply(new State(n, true, chain.failureRate(n), chain.repairRate(n)));
        if (phase % perFault == 0) {
            return working;
        }
        double[] repairing = stateRewards.apply(new State(n, false, chain.failureRate(n), chain.repairRate(n)));
        Correction shares = correction(n);
        double[] mixed = new double[working.length];
        for (int m = 0; m < mixed.length; m++) {
            mixed[m] = shares.working() * working[m] + shares.repairing() * repairing[m];
        }
        return mixed;
    }

    private Correction correction(int n) {
        return n == last ? Correction.of(0, chain.failureRate(n), chain.repairRate(n)) : chain.correction(n);
    }
}
