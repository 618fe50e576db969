package org.sojourn.model.prism.internal.evaluate;

import java.util.BitSet;
import java.util.function.Function;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.model.prism.internal.check.Query;

/** Where paths start: in one state, or where a first phase has left them. */
final class PathStart {
    private final Chain chain;
    private final Function<Chain, Analysis> analysis;

    /** Null without a first phase. */
    private final Estimates phase;

    /** The probability of the paths that the first phase has ruled out. */
    private final double lost;

    private PathStart(Chain chain, Function<Chain, Analysis> analysis, Estimates phase, double lost) {
        this.chain = chain;
        this.analysis = analysis;
        this.phase = phase;
        this.lost = lost;
    }

    static PathStart in(int state, Chain chain) {
        return new PathStart(chain, cut -> Analysis.of(cut, state), null, 0);
    }

    /** That distribution, less the paths that have ended in a barred state. */
    static PathStart from(Chain chain, Estimates distribution, BitSet barred) {
        double[] probabilities = distribution.values();
        double lost = barred.stream().mapToDouble(distribution::value).sum();
        barred.stream().forEach(state -> probabilities[state] = 0);
        return new PathStart(chain, cut -> Analysis.of(cut, probabilities), distribution, lost);
    }

    /** An analysis from here, of the chain in which those states absorb. */
    Analysis analysis(BitSet absorbing) {
        return analysis.apply(absorbing.isEmpty() ? chain : chain.absorbing(absorbing));
    }

    /** The part of a query's value that the first phase has settled. */
    double settled(Query query) {
        return query.negated() ? lost : 0;
    }

    /** An answer from here, with the share, the method and the error of the first phase added to its own. */
    Estimate adjust(Query query, Estimate second) {
        if (phase == null) {
            return second;
        }
        return new Estimate(
                second.value() + settled(query),
                inTurn(phase.method(), second.method()),
                phase.relativeError() + second.relativeError());
    }

    static String inTurn(String first, String second) {
        return first.equals(second) ? second : first + ", then " + second;
    }
}
