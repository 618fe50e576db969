package org.sojourn.markov.internal.backward;

import java.util.BitSet;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.balance.Balance;

/** A number for each start state, with its absolute error. */
public record StateValues(double[] values, double[] errors, String method) {
    /** Exact zeros. */
    public static StateValues zeros(int states) {
        return new StateValues(new double[states], new double[states], Balance.Method.GRAPH.label());
    }

    public StateValues minus(StateValues losses) {
        double[] net = values.clone();
        double[] both = errors.clone();
        Dense.add(net, -1, losses.values);
        Dense.add(both, 1, losses.errors);
        return new StateValues(net, both, method.equals(Balance.Method.GRAPH.label()) ? losses.method : method);
    }

    /** Gives those states a value that the graph has decided. */
    public StateValues fix(BitSet states, double value) {
        states.stream().forEach(s -> {
            values[s] = value;
            errors[s] = 0;
        });
        return this;
    }

    /** The largest of the relative errors. */
    public double relativeError() {
        double worst = 0;
        for (int s = 0; s < values.length; s++) {
            worst = Math.max(worst, errors[s] == 0 ? 0 : Precision.relative(errors[s], values[s]));
        }
        return worst;
    }
}
