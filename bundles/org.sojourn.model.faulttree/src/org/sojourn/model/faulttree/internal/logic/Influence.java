package org.sojourn.model.faulttree.internal.logic;

import java.util.BitSet;
import org.sojourn.stochastic.Chance;

/** Guesses how much each gate's probability moves the root's. It only steers where bounds spend their effort. */
final class Influence {
    /** Beyond this many pairs of inputs, a gate passes its influence on whole. */
    private static final int MOST_PAIRS = 10_000;

    private Influence() {}

    /** An input matters where the others leave its gate open. Those that share most of their leaves with it are taken to. */
    static double[] of(Subformula module, Chance[] leaves) {
        BitSet[] below = new BitSet[module.size()];
        double[] chances = new double[2 * module.size()];
        for (int i = 0; i < module.size(); i++) {
            below[i] = new BitSet();
            below[i].set(i, i < leaves.length);
            chances[2 * i] = i < leaves.length ? leaves[i].value() : 0;
            chances[2 * i + 1] = i < leaves.length ? leaves[i].complement() : 1;
            for (int input : module.inputs()[i]) {
                below[i].or(below[input >> 1]);
                chances[2 * i] += chances[2 * i + 1] * chances[input];
                chances[2 * i + 1] *= chances[input ^ 1];
            }
            if (i >= leaves.length && module.thresholds()[i] > 1) {
                chances[2 * i + 1] = 1;
            }
        }
        double[] influence = new double[module.size()];
        influence[module.root()] = 1;
        for (int gate = module.root(); gate >= leaves.length; gate--) {
            int[] inputs = module.inputs()[gate];
            boolean discounts = module.thresholds()[gate] == 1 && (long) inputs.length * inputs.length <= MOST_PAIRS;
            for (int input : inputs) {
                double open = influence[gate];
                for (int i = 0; discounts && i < inputs.length; i++) {
                    BitSet own = (BitSet) below[inputs[i] >> 1].clone();
                    own.andNot(below[input >> 1]);
                    open *= 2 * own.cardinality() > below[inputs[i] >> 1].cardinality() && inputs[i] != input
                            ? chances[inputs[i] ^ 1]
                            : 1;
                }
                influence[input >> 1] = Math.min(1, influence[input >> 1] + open);
            }
        }
        return influence;
    }
}
