package org.sojourn.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Chains for tests, and the assertion that an answer is as accurate as it says. */
public final class Samples {
    private Samples() {}

    /** Asserts that the stated error is no more than the promised one, and that the true error is within it. */
    public static void assertAccurate(double expected, Estimate actual, double promised) {
        assertTrue(actual.relativeError() <= promised, () -> "less accurate than promised: " + actual);
        // The expected value has rounding errors of its own.
        double allowed = (actual.relativeError() + 3e-14) * Math.max(Math.abs(actual.value()), 1e-30);
        assertEquals(expected, actual.value(), allowed, actual::toString);
    }

    public static BitSet set(int... states) {
        BitSet set = new BitSet();
        Arrays.stream(states).forEach(set::set);
        return set;
    }

    public static double[] only(int state, int states) {
        return Measure.indicator(set(state), states);
    }

    /** Log-uniform over that many orders of magnitude around 1. */
    public static double rate(Random random, double orders) {
        return Math.pow(10, orders * (random.nextDouble() - 0.5));
    }

    /** Random transitions, with a ring through all states if the chain is to be irreducible. */
    public static Chain random(Random random, int states, int degree, double orders, boolean irreducible) {
        Chain.Builder chain = Chain.withStates(states);
        for (int s = 0; s < states; s++) {
            if (irreducible || s == 0) {
                chain.add(s, (s + 1) % states, rate(random, orders));
            }
            for (int k = random.nextInt(2 * degree); k > 0; k--) {
                chain.add(s, random.nextInt(states), rate(random, orders));
            }
        }
        return chain.build();
    }

    /** A walk on 0..states-1. */
    public static Chain birthDeath(int states, IntToDoubleFunction up, IntToDoubleFunction down) {
        Chain.Builder chain = Chain.withStates(states);
        for (int s = 1; s < states; s++) {
            chain.add(s - 1, s, up.applyAsDouble(s - 1)).add(s, s - 1, down.applyAsDouble(s));
        }
        return chain.build();
    }

    /** Independent units that fail and are repaired. A state's bits are its failed units, so all has a closed form. */
    public record Units(double[] failure, double[] repair) {
        /** Units whose speeds span that many orders of magnitude, each with about that ratio of failure to repair. */
        public static Units random(Random random, int count, double orders, double ratio) {
            double[] repair = IntStream.range(0, count)
                    .mapToDouble(u -> rate(random, orders))
                    .toArray();
            return new Units(
                    Arrays.stream(repair)
                            .map(mu -> mu * ratio * rate(random, 1))
                            .toArray(),
                    repair);
        }

        public int states() {
            return 1 << failure.length;
        }

        public Chain chain() {
            Chain.RowBuilder rows = Chain.byRows();
            for (int s = 0; s < states(); s++) {
                for (int u = 0; u < failure.length; u++) {
                    rows.add(s ^ 1 << u, (s >> u & 1) == 0 ? failure[u] : repair[u]);
                }
                rows.endRow();
            }
            return rows.build();
        }

        public double down(int unit, double time) {
            double speed = failure[unit] + repair[unit];
            return failure[unit] / speed * -Math.expm1(-speed * time);
        }

        public double probability(int state, double time) {
            double product = 1;
            for (int u = 0; u < failure.length; u++) {
                product *= (state >> u & 1) == 0 ? 1 - down(u, time) : down(u, time);
            }
            return product;
        }

        /** Weight 1 where the first so many units are all down. */
        public double[] allDown(int units) {
            int mask = (1 << units) - 1;
            return IntStream.range(0, states())
                    .mapToDouble(s -> (s & mask) == mask ? 1 : 0)
                    .toArray();
        }

        public double allDown(int units, double time) {
            return IntStream.range(0, units).mapToDouble(u -> down(u, time)).reduce(1, (a, b) -> a * b);
        }
    }
}
