package org.sojourn.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Progress;

class OccupationTimeTest {
    private static final BitSet SECOND = BitSet.valueOf(new long[] {2});

    /** Takács: the downtime exceeds x if more failures come within T − x than repairs within x. */
    private static double oneUnit(double lambda, double mu, double period, double x) {
        PoissonWeights failures = PoissonWeights.of(lambda * (period - x), 1e-200);
        PoissonWeights repairs = PoissonWeights.of(mu * x, 1e-200);
        double sum = 0;
        for (int k = repairs.first(); k <= repairs.last(); k++) {
            sum += repairs.weight(k) * failures.above(k);
        }
        return sum;
    }

    private static void assertRight(double expected, Estimate found) {
        assertTrue(found.relativeError() < 1e-8, found.toString());
        assertEquals(
                expected, found.value(), (found.relativeError() + 1e-11) * Math.max(expected, 1e-30), found.toString());
    }

    /** Each state has a twin that it swaps with at a high rate, which makes the chain stiff and changes no downtime. */
    @ParameterizedTest
    @CsvSource({
        "5e-4, 1.3, 730, 0.73, 0",
        "5e-4, 1.3, 730, 0.73, 1e6",
        "1e-12, 0.25, 8760, 8.76, 3600",
        "1e-3, 2, 8760, 40, 3600",
        "1e-4, 7, 8760, 8.76, 1e4",
        "1e-2, 0.5, 87600, 1800, 0",
        "1e-2, 0.5, 8760, 175, 1e5",
        "1e-3, 0, 8760, 5000, 1e5",
        "1e-3, 1e4, 8760, 8.76, 1e5",
        "1e-3, 2, 8760, 0, 1e3"
    })
    void oneUnitFollowsTheClosedForm(double lambda, double mu, double period, double x, double swap) {
        Chain.Builder chain = Chain.withStates(4);
        for (int s = 0; s < 4; s++) {
            chain.add(s, s ^ 1, s % 2 == 0 ? lambda : mu).add(s, s ^ 2, swap);
        }
        BitSet down = BitSet.valueOf(new long[] {0b1010});
        assertRight(
                oneUnit(lambda, mu, period, x),
                new OccupationTime(chain.build(), new double[] {1, 0, 0, 0}, down, period, Progress.NONE).exceeds(x));
    }

    @Test
    void randomChainsFollowTheBinomialSeries() {
        Random random = new Random(5);
        for (int round = 0; round < 40; round++) {
            int n = 3 + random.nextInt(6);
            Chain.Builder builder = Chain.withStates(n);
            for (int k = 0; k < 3 * n; k++) {
                builder.add(random.nextInt(n), random.nextInt(n), Math.pow(10, -4 * random.nextDouble()));
            }
            Chain chain = builder.build();
            BitSet down = BitSet.valueOf(new long[] {1 + random.nextInt((1 << n) - 2)});
            double[] initial = new double[n];
            initial[0] = 0.75;
            initial[1] = 0.25;
            double period = 300 * random.nextDouble();
            double x = period * Math.pow(random.nextDouble(), 2);
            assertRight(
                    series(chain, initial, down, period, x),
                    new OccupationTime(chain, initial, down, period, Progress.NONE).exceeds(x));
        }
    }

    /** Σ_n Poisson(n; Λt) Σ_k Binomial(k; n, x/t) P(more than k of the first n + 1 states are down). */
    private static double series(Chain chain, double[] initial, BitSet down, double period, double x) {
        double fastest = 0;
        for (int s = 0; s < chain.states(); s++) {
            fastest = Math.max(fastest, chain.exitRate(s));
        }
        PoissonWeights steps = PoissonWeights.of(fastest * period, 1e-40);
        double[][] byCount = new double[chain.states()][steps.last() + 3];
        double[] binomial = new double[steps.last() + 2];
        binomial[0] = 1;
        for (int s = 0; s < initial.length; s++) {
            byCount[s][down.get(s) ? 1 : 0] = initial[s];
        }
        double sum = 0;
        for (int n = 0; n <= steps.last(); n++) {
            double more = 0;
            double[][] next = new double[chain.states()][steps.last() + 3];
            for (int k = n + 1; k >= 0; k--) {
                sum += steps.weight(n) * binomial[k] * more;
                binomial[k] = binomial[k] * (1 - x / period) + (k == 0 ? 0 : binomial[k - 1] * x / period);
                for (int s = 0; s < chain.states(); s++) {
                    more += byCount[s][k];
                    next[s][k + (down.get(s) ? 1 : 0)] += byCount[s][k] * (1 - chain.exitRate(s) / fastest);
                    for (int e = chain.begin(s); e < chain.end(s); e++) {
                        next[chain.target(e)][k + (down.get(chain.target(e)) ? 1 : 0)] +=
                                byCount[s][k] * chain.rate(e) / fastest;
                    }
                }
            }
            byCount = next;
        }
        return sum;
    }

    @Test
    void theCurveSpansTheFall() {
        Chain chain = Chain.withStates(2).add(0, 1, 0.002).add(1, 0, 0.5).build();
        NavigableMap<Double, Estimate> curve =
                new OccupationTime(chain, new double[] {1, 0}, SECOND, 8760, Progress.NONE).curveAround(0.876);
        curve.forEach(
                (x, p) -> assertEquals(oneUnit(0.002, 0.5, 8760, x), p.value(), 1e-4 * Math.max(p.value(), 1e-30)));
        assertTrue(curve.size() > 20 && curve.containsKey(0.876));
        assertTrue(curve.firstEntry().getValue().value() > 0.95
                && curve.lastEntry().getValue().value() < 1e-3);
    }
}
