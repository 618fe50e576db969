package org.sojourn.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the system property {@code coverage.logs} it runs that many records for each case and prints the shares. */
class TrendTestTest {
    private static final int RECORDS = Integer.getInteger("coverage.logs", 600);

    @Test
    void theStatisticIsLaplacesOverTheCoefficientOfVariation() {
        TrendTest test = TrendTest.ofTimes(new double[] {1, 2, 3, 4, 20}, 20);
        assertEquals((2.5 - 10) / (20 / Math.sqrt(48)), test.laplace(), 1e-12);
        assertEquals(test.laplace() / (Math.sqrt(45) / 4), test.statistic(), 1e-12);
    }

    @Test
    void aSteepTrendDoesNotHideBehindItsOwnSpread() {
        double[] times =
                IntStream.range(0, 20).mapToDouble(i -> Math.pow(20, i)).toArray();
        assertTrue(TrendTest.ofTimes(times, times[19]).falls());
        assertTrue(TrendTest.ofCounts(new double[] {1, 2, 3, 4}, new double[] {60, 24, 6, 3})
                .falls());
        assertTrue(TrendTest.ofCounts(new double[] {1, 2, 3, 4, 5}, new double[] {3, 9, 14, 33, 70})
                .rises());
    }

    @Test
    void clockworkAndTooFewEventsShowNoTrend() {
        double[] times = IntStream.rangeClosed(1, 30).mapToDouble(i -> i / 10.0).toArray();
        for (TrendTest test : List.of(
                TrendTest.ofTimes(times, 3),
                TrendTest.ofTimes(times, 3.001),
                TrendTest.ofTimes(times, 3.099),
                TrendTest.ofTimes(new double[0], 1),
                TrendTest.ofCounts(new double[] {1}, new double[] {4}))) {
            assertFalse(test.falls() || test.rises() || Double.isNaN(test.statistic()));
        }
    }

    /** The intervals are gamma or lognormal with this coefficient of variation; 0 periods stand for exact times. */
    @ParameterizedTest
    @CsvSource({
        "gamma,1,50,0",
        "gamma,0.4,50,0",
        "gamma,2,50,0",
        "gamma,2,20,0",
        "lognormal,2,50,0",
        "lognormal,3,200,0",
        "gamma,1,100,10",
        "gamma,2,100,5",
        "gamma,2,100,20",
        "lognormal,2,200,200"
    })
    void recordsWithoutATrendAreSeldomSaidToHaveOne(String kind, double variation, int events, int periods) {
        RandomStream random = RandomStream.of(1);
        double square = variation * variation;
        double sigma = Math.sqrt(Math.log1p(square));
        int falls = 0;
        int rises = 0;
        int laplace = 0;
        for (int i = 0; i < RECORDS; i++) {
            double[] times = DoubleStream.generate(() -> kind.equals("gamma")
                            ? square * random.gamma(1 / square)
                            : Math.exp(sigma * (random.normal() - sigma / 2)))
                    .limit(10L * events)
                    .toArray();
            for (int k = 1; k < times.length; k++) {
                times[k] += times[k - 1];
            }
            // Half the records end with an event, and half at a set time.
            double end = i % 2 == 0 && periods == 0 ? times[events - 1] : events;
            TrendTest test = test(Arrays.stream(times).filter(t -> t <= end).toArray(), end, periods);
            falls += test.falls() ? 1 : 0;
            rises += test.rises() ? 1 : 0;
            laplace += test.laplace() < -TrendTest.CRITICAL ? 1 : 0;
        }
        if (System.getProperty("coverage.logs") != null) {
            System.out.println(List.of(kind, variation, events, periods) + ": falls " + falls + ", rises " + rises
                    + ", by Laplace " + laplace);
        }
        assertTrue(Math.max(falls, rises) < 0.06 * RECORDS, falls + " and " + rises);
    }

    private static TrendTest test(double[] times, double end, int periods) {
        if (periods == 0) {
            return TrendTest.ofTimes(times, end);
        }
        double[] counts = new double[periods];
        Arrays.stream(times).forEach(t -> counts[(int) (t / end * periods)]++);
        return TrendTest.ofCounts(
                IntStream.rangeClosed(1, periods)
                        .mapToDouble(i -> end * i / periods)
                        .toArray(),
                counts);
    }
}
