package org.sojourn.markov;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.sojourn.markov.Samples.assertAccurate;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The answers for all starts at once, against {@link Oracle} and closed forms for one start after another. */
class EveryStartTest {
    static IntStream seeds() {
        return IntStream.range(0, 10);
    }

    /** The chain with the states 0 and s exchanged, since the oracle starts in 0. */
    private static Chain from(int s, Chain chain) {
        Chain.Builder swapped = Chain.withStates(chain.states());
        for (int i = 0; i < chain.states(); i++) {
            for (int k = chain.begin(i); k < chain.end(i); k++) {
                swapped.add(swap(i, s), swap(chain.target(k), s), chain.rate(k));
            }
        }
        return swapped.build();
    }

    private static int swap(int state, int s) {
        return state == 0 ? s : state == s ? 0 : state;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void atAnyTime(int seed) {
        Random random = new Random(seed * 104_729L);
        int n = 3 + random.nextInt(3);
        Chain chain = Samples.random(random, n, 2, 12, seed % 2 == 0);
        double time = Samples.rate(random, 14);
        Estimates instant = EveryStart.of(chain).at(time, Measure.instant(Samples.only(n - 1, n)));
        Estimates accumulated = EveryStart.of(chain).at(time, Measure.accumulated(Samples.only(n - 1, n)));
        for (int s = 0; s < n; s++) {
            double[] exact = Oracle.at(from(s, chain), Samples.only(swap(n - 1, s), n), time);
            assertAccurate(exact[swap(n - 1, s)], instant.get(s), 5e-9);
            assertAccurate(exact[n], accumulated.get(s), 5e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withoutABoundOnTime(int seed) {
        Random random = new Random(seed * 104_729L);
        int n = 5 + random.nextInt(5);
        BitSet target = Samples.set(n - 1);
        BitSet avoid = Samples.set(2);
        Chain chain = Samples.random(random, n, 2, 12, true);
        Chain stopped = chain.absorbing(Samples.set(n - 1, 2));
        Estimates reach = EveryStart.of(chain).reach(target, avoid);
        Estimates miss = EveryStart.of(chain).miss(target, avoid);
        Estimates limit = EveryStart.of(stopped).longRun(Samples.only(2, n));
        Estimates total = EveryStart.of(stopped).totalReward(Samples.only(1, n));
        Estimates reward = EveryStart.of(chain).rewardUntil(Samples.set(n - 1, 2), Samples.only(1, n));
        for (int s = 0; s < n; s++) {
            double[] exact = Oracle.discounted(from(s, stopped), 1e-150);
            assertAccurate(exact[swap(n - 1, s)] * 1e-150, reach.get(s), 1e-11);
            assertAccurate(exact[swap(2, s)] * 1e-150, miss.get(s), 1e-11);
            assertAccurate(exact[swap(2, s)] * 1e-150, limit.get(s), 1e-11);
            assertAccurate(exact[swap(1, s)], reward.get(s), 1e-11);
            assertAccurate(exact[swap(1, s)], total.get(s), 1e-11);
            assertAccurate(exact[swap(1, s)], Analysis.of(stopped, s).totalReward(Samples.only(1, n)), 1e-11);
            assertAccurate(
                    exact[swap(1, s)], Analysis.of(stopped, s).meanTimes().get(1), 1e-11);
        }
    }

    @Test
    void whatMayNeverEndIsInfinite() {
        EveryStart fork = EveryStart.of(
                Chain.withStates(4).add(0, 1, 1).add(0, 2, 1).add(3, 1, 4).build());
        double endless = Double.POSITIVE_INFINITY;
        double[] rates = {1, 0, 1, -1};
        assertArrayEquals(
                new double[] {endless, 0, endless, -0.25},
                fork.rewardUntil(Samples.set(1), rates).values());
        assertArrayEquals(
                new double[] {endless, 0, endless, -0.25},
                fork.totalReward(rates).values());
    }

    /** Too large for elimination. The mean time until unit 0 fails does not depend on the others. */
    @Test
    void iterationsKeepTheirPromiseInReverse() {
        Samples.Units units = Samples.Units.random(new Random(3), 13, 2, 0.01);
        BitSet failed = new BitSet();
        IntStream.range(0, units.states()).filter(s -> s % 2 == 1).forEach(failed::set);
        Estimates times = EveryStart.of(units.chain()).rewardUntil(failed, units.allDown(0));
        for (int s = 0; s < units.states(); s += 2) {
            assertAccurate(1 / units.failure()[0], times.get(s), 5e-8);
        }
    }
}
