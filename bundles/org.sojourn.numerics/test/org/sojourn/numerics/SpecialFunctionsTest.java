package org.sojourn.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpecialFunctionsTest {
    @Test
    void aWholeShapeGivesASumOfPoissonTerms() {
        for (double x : new double[] {1e-3, 2, 7.5, 90, 5000}) {
            assertEquals(Math.log(1 + x + x * x / 2) - x, SpecialFunctions.logGammaQ(3, x), 1e-12 * Math.max(1, x));
        }
    }

    @Test
    void neighbouringShapesDifferByOneTermWhereTheMethodChanges() {
        for (double x : new double[] {5001, 9000, 9999, 10_003, 11_000, 14_990}) {
            double term = 9999 * Math.log(x) - x - SpecialFunctions.logGamma(10_000);
            double larger = x < 9999 ? SpecialFunctions.logGammaP(9999, x) : SpecialFunctions.logGammaQ(10_000, x);
            double smaller = x < 9999 ? SpecialFunctions.logGammaP(10_000, x) : SpecialFunctions.logGammaQ(9999, x);
            assertEquals(term, larger + SpecialFunctions.logComplement(smaller - larger), 1e-6);
        }
    }

    @Test
    void quantilesAgreeWithPublishedTablesAndClosedForms() {
        assertEquals(1.959963984540054, SpecialFunctions.normalQuantile(0.975), 1e-13);
        assertEquals(1e-200, SpecialFunctions.normalTail(-SpecialFunctions.normalQuantile(1e-200)), 1e-211);
        assertEquals(Math.tan(0.475 * Math.PI), SpecialFunctions.studentQuantile(0.975, 1), 1e-9);
        assertEquals(-2.228, SpecialFunctions.studentQuantile(0.025, 10), 5e-4);
        assertEquals(18.307, 2 * SpecialFunctions.gammaQuantile(5, 0.95), 5e-4);
    }

    @Test
    void aRunningIntegralKeepsTheDigitsOfStiffFunctions() {
        RunningIntegral integral =
                new RunningIntegral(t -> new double[] {Math.exp(-1e3 * t), Math.exp(-1e-6 * t)}, 2, 1e-3);
        assertArrayEquals(new double[] {1e-3, -1e6 * Math.expm1(-1e-5)}, integral.upTo(10), 1e-11);
    }

    @Test
    void streamsOfOneSeedAreRepeatableAndUncorrelated() {
        assertEquals(RandomStream.of(7, 3).nextLong(), RandomStream.of(7, 3).nextLong());
        int n = 20_000;
        double products = IntStream.range(0, n)
                .mapToDouble(i -> RandomStream.of(7, i).normal()
                        * RandomStream.of(7, i + 1).normal())
                .sum();
        assertEquals(0, products, 3.5 * Math.sqrt(n));
    }
}
