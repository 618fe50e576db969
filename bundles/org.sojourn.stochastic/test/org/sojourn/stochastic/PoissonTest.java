package org.sojourn.stochastic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonTest {
    @Test
    void agreesWithTheSumOfItsTerms() {
        Poisson poisson = new Poisson(7.5);
        double term = Math.exp(-7.5);
        double sum = 0;
        for (int count = 0; count < 60; count++) {
            sum += term;
            assertEquals(term, poisson.probability(count), 1e-12 * term);
            assertEquals(sum, poisson.atMost(count), 1e-12 * sum);
            assertEquals(1 - sum, poisson.above(count), 1e-14);
            term *= 7.5 / (count + 1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-30, 0.04, 3, 9999.5, 2e6, 1e13})
    void aQuantileIsTheLeastCountThatReachesIt(double mean) {
        Poisson poisson = new Poisson(mean);
        for (double p : new double[] {1e-40, 1e-6, 0.05, 0.5, 0.95, 0.999999}) {
            double count = poisson.quantile(p);
            assertTrue(poisson.atMost(count) >= p && poisson.atMost(count - 1) < p, p + " gives " + count);
        }
    }
}
