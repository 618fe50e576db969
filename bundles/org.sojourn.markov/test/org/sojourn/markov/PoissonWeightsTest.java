package org.sojourn.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonWeightsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 0.3, 1, 25, 600})
    void weightsAndTailsMatchTheDefinition(double mean) {
        PoissonWeights weights = PoissonWeights.of(mean, 1e-100);
        BigDecimal[] exact = new BigDecimal[weights.last() + 200];
        exact[0] = new BigDecimal(Math.exp(-mean));
        for (int n = 1; n < exact.length; n++) {
            exact[n] = exact[n - 1].multiply(new BigDecimal(mean)).divide(new BigDecimal(n), MathContext.DECIMAL128);
        }
        double above = 0;
        for (int n = exact.length - 1; n >= 0; n--) {
            assertEquals(exact[n].doubleValue(), weights.weight(n), 1e-13 * exact[n].doubleValue() + 1e-100);
            assertEquals(above, weights.above(n), 1e-13 * above + 1e-100);
            above += exact[n].doubleValue();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e7, 2e9})
    void aLargeMeanHasStirlingsWeight(double mean) {
        double stirling = Math.exp(-1 / (12 * mean)) / Math.sqrt(2 * Math.PI * mean);
        assertEquals(stirling, PoissonWeights.of(mean, 1e-40).weight((int) mean), 1e-11 * stirling);
    }

    @Test
    void aMeanOfZeroHasOneWeight() {
        PoissonWeights weights = PoissonWeights.of(0, 1e-10);
        assertEquals(List.of(0, 0), List.of(weights.first(), weights.last()));
        assertEquals(1, weights.weight(0));
        assertEquals(0, weights.above(0));
    }

    @ParameterizedTest
    @CsvSource({"-1, 0.1", "NaN, 0.1", "3e9, 0.1", "1, 0", "1, 1"})
    void argumentsOutOfRangeAreRefused(double mean, double tail) {
        assertThrows(IllegalArgumentException.class, () -> PoissonWeights.of(mean, tail));
    }
}
