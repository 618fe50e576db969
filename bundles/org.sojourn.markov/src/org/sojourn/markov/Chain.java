package org.sojourn.markov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.RatesBuilder;

/**
 * The transitions of a finite continuous-time Markov chain, with states numbered from 0. It is immutable and sparse.
 * Each pair of states has at most one transition, its rate is positive, and there are no self-loops.
 *
 * <p>To read a row: {@code for (int k = chain.begin(s); k < chain.end(s); k++)} with {@link #target} and {@link #rate}.
 * To solve the chain, see {@link Analysis}.
 */
public final class Chain {
    private final Rates rates;

    private Chain(Rates rates) {
        this.rates = rates;
    }

    /** A builder for state generators, which learn the number of states as they go. It needs the least memory. */
    public static RowBuilder byRows() {
        return new RowBuilder();
    }

    /** A builder that takes the transitions between that many states in any order. */
    public static Builder withStates(int states) {
        return new Builder(states);
    }

    public int states() {
        return rates.size();
    }

    public int transitions() {
        return rates.entries();
    }

    /** The index of the first transition out of a state. Within a row, targets keep the order in which they came. */
    public int begin(int state) {
        return rates.begin(state);
    }

    /** The index after the last transition out of a state. */
    public int end(int state) {
        return rates.end(state);
    }

    public int target(int transition) {
        return rates.target(transition);
    }

    public double rate(int transition) {
        return rates.rate(transition);
    }

    /** The sum of the rates out of a state, −q_ii. */
    public double exitRate(int state) {
        return rates.exit(state);
    }

    /** The same chain, except that nothing leaves the given states. */
    public Chain absorbing(BitSet states) {
        return new Chain(rates.absorbing(states));
    }

    Rates rates() {
        return rates;
    }

    /** Takes the transitions out of state 0, then those out of state 1, and so on. It serves once. */
    public static final class RowBuilder {
        private final RatesBuilder rows = new RatesBuilder();

        private RowBuilder() {}

        /**
         * Adds a transition out of the current state. Repeated targets add up; self-loops and zero rates are dropped.
         *
         * @throws IllegalArgumentException if the rate is negative, infinite or NaN
         */
        public RowBuilder add(int target, double rate) {
            rows.add(target, rate);
            return this;
        }

        /** Ends the current state's row, which may be empty, and moves on to the next state. */
        public RowBuilder endRow() {
            rows.endRow();
            return this;
        }

        /**
         * Adds the transitions {@code from..end-1} of the arrays and ends the row, faster than one by one.
         *
         * @return whether one of them was a self-loop
         * @since 1.1
         */
        public boolean addRow(int[] targets, double[] rates, int from, int end) {
            return rows.addRow(targets, rates, from, end);
        }

        /**
         * The chain with one state for each ended row.
         *
         * @throws IllegalArgumentException if a target has no row
         */
        public Chain build() {
            return new Chain(rows.build());
        }
    }

    /** Takes transitions in any order. */
    public static final class Builder {
        private final int states;
        private int[] sources = new int[16];
        private int[] targets = new int[16];
        private double[] rates = new double[16];
        private int count;

        private Builder(int states) {
            if (states < 1) {
                throw new IllegalArgumentException("a chain needs a state, but got " + states);
            }
            this.states = states;
        }

        /**
         * Adds a transition. Repeated pairs add up; self-loops and zero rates are dropped.
         *
         * @throws IllegalArgumentException if the rate is negative, infinite or NaN
         */
        public Builder add(int source, int target, double rate) {
            RatesBuilder.requireRate(rate);
            if (count == rates.length) {
                int capacity = RatesBuilder.grown(count);
                sources = Arrays.copyOf(sources, capacity);
                targets = Arrays.copyOf(targets, capacity);
                rates = Arrays.copyOf(rates, capacity);
            }
            sources[count] = Objects.checkIndex(source, states);
            targets[count] = Objects.checkIndex(target, states);
            rates[count++] = rate;
            return this;
        }

        public Chain build() {
            int[] next = new int[states + 1];
            for (int k = 0; k < count; k++) {
                next[sources[k] + 1]++;
            }
            for (int s = 0; s < states; s++) {
                next[s + 1] += next[s];
            }
            int[] bySource = new int[count];
            for (int k = 0; k < count; k++) {
                bySource[next[sources[k]]++] = k;
            }
            RowBuilder rows = byRows();
            for (int s = 0, k = 0; s < states; s++) {
                for (; k < next[s]; k++) {
                    rows.add(targets[bySource[k]], rates[bySource[k]]);
                }
                rows.endRow();
            }
            return rows.build();
        }
    }
}
