package org.sojourn.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.LimitException;

class ChainTest {
    private static Map<Integer, Double> row(Chain chain, int state) {
        Map<Integer, Double> row = new HashMap<>();
        for (int k = chain.begin(state); k < chain.end(state); k++) {
            assertEquals(null, row.put(chain.target(k), chain.rate(k)));
        }
        return row;
    }

    @Test
    void repeatedPairsAddUpAndIdleTransitionsAreDropped() {
        Chain chain = Chain.withStates(3)
                .add(2, 0, 4)
                .add(0, 1, 1)
                .add(1, 1, 9)
                .add(0, 2, 0)
                .add(0, 1, 2)
                .build();
        assertEquals(Map.of(1, 3.0), row(chain, 0));
        assertEquals(Map.of(), row(chain, 1));
        assertEquals(Map.of(0, 4.0), row(chain, 2));
        assertEquals(2, chain.transitions());
        assertEquals(3, chain.exitRate(0));
    }

    /** The longer rows are searched by an index, and the last case has more distinct rates than there are codes. */
    @ParameterizedTest
    @CsvSource({"40, 5", "60, 200", "700, 150"})
    void rowsOfAnyLengthAndAnyNumberOfRatesAreKept(int states, int perRow) {
        Random random = new Random(states);
        Chain.RowBuilder builder = Chain.byRows();
        List<Map<Integer, Double>> expected = new ArrayList<>();
        for (int s = 0; s < states; s++) {
            Map<Integer, Double> row = new HashMap<>();
            for (int k = 0; k < perRow; k++) {
                int target = random.nextInt(states);
                double rate = random.nextDouble();
                builder.add(target, rate);
                row.merge(target, rate, Double::sum);
            }
            row.remove(s);
            expected.add(row);
            builder.endRow();
        }
        Chain chain = builder.build();
        Chain stopped = chain.absorbing(Samples.set(3, 7));
        for (int s = 0; s < states; s++) {
            assertEquals(expected.get(s), row(chain, s));
            assertEquals(s == 3 || s == 7 ? Map.of() : expected.get(s), row(stopped, s));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void impossibleRatesAreRefused(double rate) {
        assertThrows(IllegalArgumentException.class, () -> Chain.byRows().add(1, rate));
        assertThrows(IllegalArgumentException.class, () -> Chain.withStates(2).add(0, 1, rate));
    }

    @Test
    void everyStateNeedsARow() {
        assertThrows(IllegalArgumentException.class, () -> Chain.byRows().build());
        assertThrows(
                IllegalArgumentException.class,
                () -> Chain.byRows().add(1, 1).endRow().build());
        assertThrows(IndexOutOfBoundsException.class, () -> Chain.withStates(2).add(0, 2, 1));
    }

    @Test
    void ratesThatOverflowTogetherAreALimit() {
        assertThrows(
                LimitException.class,
                () -> Chain.withStates(2).add(0, 1, 1e308).add(0, 1, 1e308).build());
    }
}
