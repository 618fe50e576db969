package org.sojourn.markov.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three ways to store a rate must give back what went in, row by row or entry by entry. */
class RatesTest {
    /** With that many states and distinct rates, a code lies beside its target, lies apart, or is given up. */
    @ParameterizedTest
    @CsvSource({"3000, 5", "3000, 2000", "140000, 40000", "30000, 200000"})
    void rowsComeBackWithRepeatsAddedAndLoopsDropped(int states, int distinct) {
        Random random = new Random(states + distinct);
        RatesBuilder builder = new RatesBuilder();
        List<Map<Integer, Double>> expected = new ArrayList<>();
        for (int s = 0; s < states; s++) {
            int state = s;
            int[] targets = random.ints(random.nextInt(s % 100 == 0 ? 60 : 9), -5, 40)
                    .map(d -> Math.floorMod(state + d, states))
                    .toArray();
            double[] rates =
                    random.ints(targets.length, 0, distinct).asDoubleStream().toArray();
            Map<Integer, Double> row = new LinkedHashMap<>();
            for (int k = 0; k < targets.length; k++) {
                if (targets[k] != s && rates[k] > 0) {
                    row.merge(targets[k], rates[k], Double::sum);
                }
            }
            expected.add(row);
            assertEquals(
                    Arrays.stream(targets).anyMatch(t -> t == state),
                    builder.addRow(targets, rates, 0, targets.length));
        }
        Rates rates = builder.build();
        Rates twice = rates.transposed().transposed();
        for (int s = 0; s < states; s++) {
            assertEquals(
                    List.copyOf(expected.get(s).entrySet()),
                    List.copyOf(row(rates, s).entrySet()));
            assertEquals(expected.get(s), row(twice, s));
        }
        assertProducts(rates, random);
    }

    private static Map<Integer, Double> row(Rates rates, int state) {
        Map<Integer, Double> row = new LinkedHashMap<>();
        for (int k = rates.begin(state); k < rates.end(state); k++) {
            assertEquals(null, row.put(rates.target(k), rates.rate(k)));
        }
        return row;
    }

    private static void assertProducts(Rates rates, Random random) {
        int n = rates.size();
        double[] x = random.doubles(n).toArray();
        double[] y = new double[n];
        new SlicedMatrix(
                        SlicedMatrix.Rows.outgoing(rates),
                        1,
                        IntStream.range(0, n).toArray(),
                        null)
                .multiply(x, 0, n - 1, (turn, sum) -> y[turn] = sum);
        for (int s = 0; s < n - 1; s++) {
            assertEquals(rates.dot(s, x), y[s], 1e-13 * y[s]);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aRowWithABadRateIsRefused(double rate) {
        RatesBuilder builder = new RatesBuilder();
        builder.addRow(new int[] {1}, new double[] {2}, 0, 1);
        assertThrows(IllegalArgumentException.class, () -> builder.addRow(new int[] {0}, new double[] {rate}, 0, 1));
    }
}
