package org.sojourn.model.outages.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.text.TimeScale;
import org.sojourn.numerics.RandomStream;

/** Simulates logs with an MTBF of 100 and an MTTR of 1, and counts how often the intervals hold the truth. */
class IntervalCoverageTest {
    /** The manual's figures are for 2,000. */
    private static final int LOGS = 120;

    /** Up times are gamma distributed, and bursty for a shape below 1. Durations are lognormal, or exponential for 0. */
    @ParameterizedTest
    @CsvSource({"5,1,0", "10,1,1", "30,1,0", "30,1,1", "30,0.4,1", "30,3,0.5", "30,1,1.5", "200,0.4,1.5", "200,1,0"})
    void intervalsHoldTheTruth(int expected, double shape, double sigma) {
        RandomStream random = RandomStream.of(expected);
        double[] held = new double[4];
        int logs = 0;
        while (logs < LOGS) {
            Figures figures = Figures.of(simulate(101.0 * expected, shape, sigma, random));
            if (figures.outages().count() > 0) {
                logs++;
                held[0] += figures.mtbf().contains(100) ? 1 : 0;
                held[1] += figures.mttr().contains(1) ? 1 : 0;
                held[2] += figures.availability().contains(100 / 101.0) ? 1 : 0;
                held[3] += drawsHold(figures, random) ? 1 : 0;
            }
        }
        double[] shares = Arrays.stream(held).map(count -> count / LOGS).toArray();
        String found = Arrays.toString(shares);

        assertTrue(Arrays.stream(shares, 0, 3).allMatch(share -> share > 0.86), found);
        assertTrue(shares[3] > 0.8 && shares[3] < 0.99, found);
    }

    /** Whether the middle 90 % of the drawn unavailabilities hold the truth. Of 19 draws, those are the extremes. */
    private static boolean drawsHold(Figures figures, RandomStream random) {
        double[] odds = DoubleStream.generate(() -> figures.down().orElseThrow().quantile(random.uniform())
                        / figures.up().orElseThrow().quantile(random.uniform()))
                .limit(19)
                .sorted()
                .toArray();
        return odds[0] <= 0.01 && 0.01 <= odds[18];
    }

    private static Outages simulate(double length, double shape, double sigma, RandomStream random) {
        DoubleStream.Builder starts = DoubleStream.builder();
        DoubleStream.Builder ends = DoubleStream.builder();
        for (double t = -1000; t < length; ) {
            t += 100 * random.gamma(shape) / shape;
            starts.add(t);
            t += sigma == 0 ? random.exponential() : Math.exp(sigma * random.normal() - sigma * sigma / 2);
            ends.add(t);
        }
        double[] from = starts.build().toArray();
        return Outages.of(
                from,
                ends.build().toArray(),
                IntStream.range(0, from.length).toArray(),
                new Window(0, length, Optional.empty(), TimeScale.UNNAMED, 1));
    }
}
