package org.sojourn.model.prism.internal.evaluate;

import java.util.BitSet;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.model.prism.internal.explore.StateSpace;

/** Where paths start: in the initial state, or where a first phase has left them. */
final class PathStart {
    private final Chain chain;

    /** Null for the initial state, and so is the phase. */
    private final double[] probabilities;

    private final Estimates phase;

    private PathStart(Chain chain, double[] probabilities, Estimates phase) {
        this.chain = chain;
        this.probabilities = probabilities;
        this.phase = phase;
    }

    static PathStart initial(Chain chain) {
        return new PathStart(chain, null, null);
    }

    /** That distribution, less the paths that have ended in a barred state. */
    static PathStart from(Chain chain, Estimates distribution, BitSet barred) {
        double[] probabilities = distribution.values();
        barred.stream().forEach(state -> probabilities[state] = 0);
        return new PathStart(chain, probabilities, distribution);
    }

    /** An analysis from here, of the chain in which those states absorb. */
    Analysis analysis(BitSet absorbing) {
        Chain cut = absorbing.isEmpty() ? chain : chain.absorbing(absorbing);
        return probabilities == null ? Analysis.of(cut, StateSpace.INITIAL) : Analysis.of(cut, probabilities);
    }

    /** An answer from here, with the method and the error of the first phase added to its own. */
    Estimate adjust(Estimate second) {
        if (phase == null) {
            return second;
        }
        String method =
                phase.method().equals(second.method()) ? second.method() : phase.method() + ", then " + second.method();
        return new Estimate(second.value(), method, phase.relativeError() + second.relativeError());
    }
}
