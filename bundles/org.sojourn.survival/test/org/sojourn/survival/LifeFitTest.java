package org.sojourn.survival;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.survival.Fleets.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Progress;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.RandomStream;
import org.sojourn.stochastic.Distribution;
import org.sojourn.survival.Lifetimes.Life;

class LifeFitTest {
    private static LifeFit fit(Lifetimes lifetimes, LifeFamily family) {
        return LifeFit.ranked(lifetimes, List.of(family), Progress.NONE).getFirst();
    }

    /** Above 500 units the search runs on the condensed likelihood. */
    @ParameterizedTest
    @CsvSource({
        "1.8,60,2,plain",
        "1.8,3000,2,plain",
        "2.5,80,2,late",
        "2.5,3000,2,late",
        "1.3,70,2,inspected",
        "1.3,3000,2,inspected",
        "3,3000,2,late inspected",
        "50,600,1.5,plain",
        "0.3,600,100,plain",
        "2,2003,0.1,plain"
    })
    void noNearbyParametersAreMoreLikely(double shape, int units, double horizon, String kind) {
        Lifetimes lifetimes =
                Fleets.simulate(Distribution.weibull(shape, 1000), units, 1000 * horizon, kind, RandomStream.of(3));
        List<LifeFit> fits = LifeFit.ranked(lifetimes, Progress.NONE);
        assertEquals(4, fits.size());
        for (LifeFit fit : fits) {
            double[] estimates = fit.distribution().parameters();
            Distribution fitted = Fleets.distribution(fit.family(), estimates);
            assertEquals(Fleets.logLikelihood(fitted, lifetimes), fit.logLikelihood(), 1e-7);
            assertEquals(1, fit.distribution().mean() / fitted.mean(), 1e-10);
            assertEquals(1, fit.distribution().quantile(0.1) / fitted.quantile(0.1), 1e-10);
            for (int move = 0; move < 8; move++) {
                double[] moved = estimates.clone();
                moved[0] *= 1 + 3e-4 * Math.cos(move * Math.PI / 4 + Math.PI / 4);
                moved[moved.length - 1] *= 1 + 3e-4 * Math.sin(move * Math.PI / 4 + Math.PI / 4);
                assertTrue(
                        Fleets.logLikelihood(Fleets.distribution(fit.family(), moved), lifetimes)
                                < fit.logLikelihood() + 1e-7,
                        fit.family().id());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1,200,1e6", "1.5,40,3", "50,30,4", "2,2003,0.07"})
    void aWeibullFitSolvesItsEquationsAndItsLimitsLieOnTheProfile(double shape, int units, double horizon) {
        Lifetimes lifetimes =
                Fleets.simulate(Distribution.weibull(shape, 1), units, horizon, "plain", RandomStream.of(4));
        LifeFit fit = fit(lifetimes, LifeFamily.WEIBULL);
        DoubleUnaryOperator scale = k -> Math.pow(
                lifetimes.lives().stream()
                                .mapToDouble(life -> Math.pow(life.lower(), k))
                                .sum()
                        / lifetimes.failures(),
                1 / k);
        Interval shapes = fit.interval(LifeDistribution::shape);
        assertEquals(1, fit.distribution().parameters()[1] / scale.applyAsDouble(shapes.estimate()), 1e-5);
        for (double k : new double[] {shapes.lower(), shapes.upper()}) {
            assertEquals(
                    fit.logLikelihood() - 3.8415 / 2,
                    Fleets.logLikelihood(Distribution.weibull(k, scale.applyAsDouble(k)), lifetimes),
                    1e-3);
        }
        Interval b10 = fit.interval(life -> life.quantile(0.1));
        for (double t : new double[] {b10.lower(), b10.upper()}) {
            double profile = Fleets.highest(
                    k -> Fleets.logLikelihood(Distribution.weibull(k, t / Math.pow(-Math.log(0.9), 1 / k)), lifetimes),
                    shapes.lower(),
                    shapes.upper());
            assertEquals(fit.logLikelihood() - 3.8415 / 2, profile, 4e-3);
        }
    }

    @Test
    void theExponentialRateIsFailuresOverTimeEvenWithAFailureAtZero() {
        Lifetimes lifetimes = new Lifetimes(List.of(
                new Life(0, 0, 1, 0), new Life(5, 5, 2, 1), new Life(9, NEVER, 3, 0), new Life(0, NEVER, 1, 0)));
        assertEquals(
                3.0 / 35, fit(lifetimes, LifeFamily.EXPONENTIAL).distribution().parameters()[0], 1e-8);
    }

    @Test
    void familiesWithoutAMaximumAreLeftOut() {
        for (Lifetimes lifetimes : List.of(
                Lifetimes.complete(7),
                Lifetimes.complete(7, 7, 7),
                new Lifetimes(List.of(new Life(0, 5, 2, 0), new Life(5, NEVER, 8, 0))))) {
            assertEquals(
                    List.of(LifeFamily.EXPONENTIAL),
                    LifeFit.ranked(lifetimes, Progress.NONE).stream()
                            .map(LifeFit::family)
                            .toList());
        }
        for (Life life : List.of(new Life(0, 0, 3, 0), new Life(0, 4, 3, 0), new Life(4, NEVER, 3, 0))) {
            assertEquals(List.of(), LifeFit.ranked(new Lifetimes(List.of(life)), Progress.NONE));
        }
    }

    @Test
    void theQuantilesOfDrawsAreTheLimitsOfTheIntervals() {
        LifeFit fit = fit(
                Fleets.simulate(Distribution.weibull(2, 1), 40, 2, "plain", RandomStream.of(6)), LifeFamily.WEIBULL);
        RandomStream random = RandomStream.of(7);
        double[] lives = DoubleStream.generate(
                        () -> fit.draw(random.uniform(), random.uniform()).quantile(0.1))
                .limit(8000)
                .sorted()
                .toArray();
        Interval b10 = fit.interval(life -> life.quantile(0.1));
        assertEquals(1, lives[200] / b10.lower(), 0.05);
        assertEquals(1, lives[7800] / b10.upper(), 0.05);
    }

    /** With the system property {@code coverage.logs} it runs that many fleets for each case and prints the shares. */
    @ParameterizedTest
    @CsvSource({
        "EXPONENTIAL,1,1,40,1.5,plain",
        "WEIBULL,2,1,20,100,plain",
        "WEIBULL,2,1,100,1.2,plain",
        "WEIBULL,2,1,300,0.2,plain",
        "WEIBULL,3,1,100,1.5,late",
        "WEIBULL,1.5,1,100,2,inspected",
        "LOGNORMAL,0,1,100,2,plain",
        "GAMMA,3,1,100,5,plain"
    })
    void intervalsAndDrawsHoldTheTruthAsOftenAsTheyClaim(
            LifeFamily family, double first, double second, int units, double horizon, String kind) {
        int fleets = Integer.getInteger("coverage.logs", 25);
        Distribution truth = Fleets.distribution(family, first, second);
        RandomStream random = RandomStream.of(1);
        double[] sums = new double[6];
        for (int i = 0; i < fleets; i++) {
            Lifetimes lifetimes = Fleets.simulate(truth, units, horizon, kind, random);
            for (LifeFit fit : LifeFit.ranked(lifetimes, List.of(family), Progress.NONE)) {
                long below = IntStream.range(0, 100)
                        .filter(k -> fit.draw((k * 0.618034 + 0.3) % 1, (k + 0.5) / 100)
                                        .mean()
                                < truth.mean())
                        .count();
                sums[0]++;
                sums[1] += lifetimes.failures();
                sums[2] += fit.interval(life -> life.parameters()[0]).contains(first) ? 1 : 0;
                sums[3] += fit.interval(LifeDistribution::mean).contains(truth.mean()) ? 1 : 0;
                sums[4] += fit.interval(life -> life.quantile(0.1)).contains(truth.quantile(0.1)) ? 1 : 0;
                sums[5] += below == 5 || below == 95 ? 0.5 : below > 5 && below < 95 ? 1 : 0;
            }
        }
        double[] shares = Arrays.stream(sums, 1, 6)
                .map(sum -> Math.round(1000 * sum / sums[0]) / 1000.0)
                .toArray();
        if (System.getProperty("coverage.logs") != null) {
            System.out.println(List.of(family, units, kind) + " failures, first parameter, mean, B10, draws: "
                    + Arrays.toString(shares));
        }
        double margin = 3 * Math.sqrt(0.09 / sums[0]) + (shares[0] < 5 ? 0.06 : 0.01);
        assertArrayEquals(new double[] {shares[0], 0.95, 0.95, 0.95, 0.9}, shares, margin);
    }
}
