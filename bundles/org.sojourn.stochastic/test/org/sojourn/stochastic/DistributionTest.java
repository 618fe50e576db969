package org.sojourn.stochastic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.numerics.RandomStream;

/** The tabled values come from releng/oracles/distributions.py. */
class DistributionTest {
    private static Distribution of(String kind, double first, double second) {
        return switch (kind) {
            case "gamma" -> Distribution.gamma(first, second);
            case "weibull" -> Distribution.weibull(first, second);
            case "lognormal" -> Distribution.lognormal(first, second);
            case "uniform" -> Distribution.uniform(first, second);
            case "triangular" -> Distribution.triangular(first, (2 * first + second) / 3, second);
            default -> Distribution.beta(first, second);
        };
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * expected);
    }

    @ParameterizedTest
    @CsvSource({
        "gamma, 1e-06, 1, 0.5, 0.9999994402261, 5.597738881556e-7, 1.213061178792e-6",
        "gamma, 0.05, 1, 1e-200, 1.027216865272e-10, 0.9999999998973, 5.136084326358e+188",
        "gamma, 0.05, 1, 60, 1.0, 9.05742470333e-30, 9.198553603265e-30",
        "gamma, 21.5, 1, 0.4, 7.966514428597e-30, 1.0, 4.205935490791e-28",
        "gamma, 21.5, 1, 130, 1.0, 8.066952882837e-33, 6.806230498547e-33",
        "gamma, 9999, 1, 8900, 1.703457458907e-30, 1.0, 2.118749165507e-31",
        "gamma, 9999, 1, 11200, 1.0, 3.13067969152e-31, 3.382792722843e-32",
        "gamma, 10000, 1, 8900, 1.514869924424e-30, 1.0, 1.885875344836e-31",
        "gamma, 10000, 1, 10050, 0.6923424407026, 0.3076575592974, 0.003504562865608",
        "gamma, 10000, 1, 13000, 1.0, 4.712347177486e-166, 1.089031528071e-166",
        "gamma, 1000000000, 1, 999650000, 8.843458079121e-29, 1.0, 3.121164489598e-32",
        "gamma, 1000000000, 1, 1000000100, 0.5012657693161, 0.4987342306839, 1.261559826934e-5",
        "gamma, 1000000000000, 1, 1000011000000, 1.0, 1.911507283204e-28, 2.119736186693e-33",
        "lognormal, 0, 1, 1e-05, 5.677979296841e-31, 1.0, 6.585615992617e-25",
        "lognormal, 0, 1, 1.1, 0.5379657714246, 0.4620342285754, 0.361031261229",
        "lognormal, 0, 1, 100000, 1.0, 5.677979296841e-31, 6.585615992617e-35",
        "beta, 0.01, 0.02, 1e-250, 0.002108863932322, 0.9978911360677, 2.108863932322e+245",
        "beta, 0.3, 40, 0.8, 1.0, 3.226374719466e-30, 6.480132962751e-28",
        "beta, 40, 0.3, 0.2, 3.226374719466e-30, 1.0, 6.480132962751e-28",
        "beta, 2, 0.5, 0.9990234375, 0.9531402587891, 0.04685974121094, 23.9765625",
        "beta, 1e-06, 5, 0.1, 0.9999994094397, 5.905603139154e-7, 6.560998561485e-6",
        "beta, 20000, 10000, 0.69, 1.0, 1.989454637372e-18, 6.593724956517e-15",
        "weibull, 2, 1, 1e-14, 1.0e-28, 1.0, 2.0e-14",
        "weibull, 0.2, 1, 1000000000, 1.0, 3.961600680388e-28, 4.999202090378e-36",
    })
    void bothTailsKeepTheirDigits(
            String kind, double first, double second, double x, double below, double above, double density) {
        Distribution distribution = of(kind, first, second);
        assertClose(below, distribution.cumulative(x));
        // At the least shapes the upper tail is 1 minus the lower one, and just keeps its 8 digits.
        assertEquals(above, distribution.survival(x), (first < 1e-4 ? 1e-8 : 1e-9) * above);
        assertClose(density, distribution.density(x));
        assertEquals(Math.log(density), distribution.logDensity(x), first > 1e8 ? 1e-7 : 1e-9);
        assertEquals(Math.log(below), distribution.logCumulative(x), 1e-9);
        assertEquals(Math.log(above), distribution.logSurvival(x), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "beta, 0.1, 0.2, 1e+12, 0.04111558882668, 0.9588844111733",
        "beta, 40, 0.01, 60, 1.429559682454e-26, 1.0",
        "beta, 0.01, 30, 1e-20, 1.0, 3.332222592469e-24",
        "weibull, 0.3, 1, 5, 0.4155534120127, 0.5844465879873",
        "weibull, 12, 1, 500, 1.9619905536e-24, 1.0",
        "weibull, 0.1, 1, 1e-25, 1.0, 3.6288e-19",
        "lognormal, 0, 3, 1e-20, 1.0, 9.001713130052e-19",
        "lognormal, 0, 0.05, 60, 4.210646906227e-25, 1.0",
        "lognormal, 0, 6, 1e+12, 1.899109855889e-6, 0.9999981008901",
    })
    void theLaplaceTransformAndItsComplementKeepTheirDigits(
            String kind, double first, double second, double s, double value, double complement) {
        Chance chance = of(kind, first, second).laplace(s);
        assertClose(value, chance.value());
        assertClose(complement, chance.complement());
    }

    @Test
    void quadratureAgreesWithClosedFormsForRandomShapes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double shape = Math.pow(10, random.nextDouble(-4, 5));
            double s = Math.pow(10, random.nextDouble(-20, shape > 2 ? 1.5 : 12));
            Distribution gamma = Distribution.gamma(shape, shape);
            Chance summed = gamma.chance(x -> Chance.surviving(s * x));
            assertClose(gamma.laplace(s).value(), summed.value());
            assertClose(gamma.laplace(s).complement(), summed.complement());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gamma, 0.02, 3",
        "gamma, 1e7, 2",
        "weibull, 0.1, 2",
        "weibull, 30, 5",
        "lognormal, 1, 4",
        "beta, 0.05, 0.1",
        "uniform, 0, 2",
        "uniform, 5, 6",
        "triangular, 0, 3",
        "triangular, 2, 30",
        "beta, 300, 2"
    })
    void momentsAgreeWithQuadrature(String kind, double first, double second) {
        Distribution distribution = of(kind, first, second);
        Expectation means = distribution.expectation(x -> new double[] {1, x, Math.pow(x, 1.5)});
        assertEquals(1, means.values()[0]);
        assertClose(distribution.mean(), means.values()[1]);
        assertClose(Math.exp(distribution.logMoment(1.5)), means.values()[2]);
        assertTrue(means.relativeError() <= 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"gamma, 0.5, 3", "gamma, 50000, 2", "weibull, 0.3, 2", "lognormal, 1, 2", "beta, 0.5, 7"})
    void quantilesInvertAndSplitTheMean(String kind, double first, double second) {
        Distribution distribution = of(kind, first, second);
        for (double p : new double[] {1e-25, 1e-3, 0.4, 0.9}) {
            double x = distribution.upperQuantile(p);
            assertClose(p, distribution.survival(x));
            assertClose(p, distribution.cumulative(distribution.quantile(p)));
            assertClose(distribution.mean(), distribution.limitedMean(x) + distribution.excessMean(x));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gamma, 1, 3",
        "gamma, 0.05, 3",
        "gamma, 2.5, 1",
        "gamma, 1e9, 2",
        "weibull, 0.3, 2",
        "lognormal, 1, 2",
        "beta, 0.2, 7",
        "uniform, 2, 5",
        "triangular, 1, 10"
    })
    void samplesPassTheTestOfKolmogorovAndSmirnov(String kind, double first, double second) {
        Distribution distribution = of(kind, first, second);
        RandomStream random = RandomStream.of(5);
        int n = 5000;
        double[] shares = DoubleStream.generate(() -> distribution.sample(random))
                .limit(n)
                .map(distribution::cumulative)
                .sorted()
                .toArray();
        for (int i = 0; i < n; i++) {
            assertEquals((i + 0.5) / n, shares[i], 1.95 / Math.sqrt(n));
        }
    }

    @Test
    void logarithmsReachBelowTheSmallestDouble() {
        assertEquals(-1e6, Distribution.weibull(2, 1).logSurvival(1000), 1e-6);
        assertEquals(Math.log(2001) - 2000, Distribution.gamma(2, 1).logSurvival(2000), 1e-9);
        assertEquals(Math.log(2000) - 2000, Distribution.gamma(2, 1).logDensity(2000), 1e-9);
    }

    @Test
    void straightDensitiesHaveTheirClosedForms() {
        Distribution triangle = Distribution.triangular(1, 2, 5);
        assertClose(8.0 / 3, triangle.mean());
        assertClose(0.25 / 4, triangle.cumulative(1.5));
        assertClose(0x1p-60 / 12, triangle.survival(5 - 0x1p-30));
        assertClose(1.0 / 36, triangle.excessMean(4));
        assertClose(5 - Math.sqrt(6), triangle.quantile(0.5));
        assertClose(
                (Math.exp(-6) - Math.exp(-15)) / 9,
                Distribution.uniform(2, 5).laplace(3).value());
        assertClose(Math.log(2.5) / 3, Math.exp(Distribution.uniform(2, 5).logMoment(-1)));
        assertEquals(Double.POSITIVE_INFINITY, Distribution.triangular(0, 0, 1).logMoment(-1));
    }

    @Test
    void anExponentialHasNoMemory() {
        Distribution life = Distribution.exponential(2);
        assertClose(Math.exp(-60) / 2, life.excessMean(30));
        assertClose(-Math.expm1(-2e-12) / 2, life.limitedMean(1e-12));
    }

    @Test
    void aMomentDivergesWhereTheWeightNearZeroIsTooGreat() {
        assertEquals(Double.POSITIVE_INFINITY, Distribution.gamma(1.25, 1).logMoment(-1.25));
        assertEquals(Double.POSITIVE_INFINITY, Distribution.beta(0.5, 0.1).logMoment(-1));
        assertEquals(Double.POSITIVE_INFINITY, Distribution.weibull(1, 3).logMoment(-1));
        assertClose(1e10 / (1e10 - 1), Math.exp(Distribution.gamma(1e10, 1e10).logMoment(-1)));
    }

    @Test
    void aConstantJumpsAtItsValue() {
        Distribution three = Distribution.constant(3);
        assertEquals(0, three.cumulative(Math.nextDown(3.0)));
        assertEquals(1, three.cumulative(3));
        assertEquals(3, three.quantile(0.1));
        assertEquals(2, three.limitedMean(2));
        assertClose(Math.exp(-60), three.laplace(20).value());
    }

    @Test
    void aFunctionThatIsNotSmoothIsReportedAsInaccurate() {
        Expectation step = Distribution.exponential(1).expectation(x -> new double[] {x > 0.3 ? 1 : 0});
        assertTrue(step.relativeError() > 1e-8);
    }

    @Test
    void factoriesRefuseNaN() {
        assertThrows(IllegalArgumentException.class, () -> Distribution.gamma(Double.NaN, 1));
        assertThrows(IllegalArgumentException.class, () -> Distribution.exponential(1)
                .laplace(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> RateSequence.of(1, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Arrivals.constant(Double.NaN));
    }
}
