package org.sojourn.markov;

import static org.sojourn.markov.Samples.assertAccurate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random chains whose rates span twelve orders of magnitude, against {@link Oracle}. */
class OracleTest {
    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void probabilitiesAndRewardsAtAnyTime(int seed) {
        Random random = new Random(seed * 7919L);
        int n = 3 + random.nextInt(7);
        Chain chain = Samples.random(random, n, 2, 12, seed % 2 == 0);
        double[] weights = Samples.only(n - 1, n);
        weights[random.nextInt(n)] += Samples.rate(random, 6);
        Analysis analysis = Analysis.of(chain, 0);
        double[] times = {Samples.rate(random, 16), Samples.rate(random, 8) * 1e-6};
        List<Estimates> distributions = analysis.distributions(times);
        for (int j = 0; j < times.length; j++) {
            double[] exact = Oracle.at(chain, weights, times[j]);
            double instant = 0;
            for (int s = 0; s < n; s++) {
                assertAccurate(exact[s], distributions.get(j).get(s), 5e-9);
                instant += exact[s] * weights[s];
            }
            double[] alone = {times[j]};
            assertAccurate(
                    instant, analysis.curve(alone, Measure.instant(weights)).get(0), 5e-9);
            assertAccurate(
                    exact[n],
                    analysis.curve(alone, Measure.accumulated(weights)).get(0),
                    5e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void limitsWithAnyNumberOfClosedClasses(int seed) {
        Random random = new Random(seed * 7919L);
        int n = 4 + random.nextInt(24);
        Chain chain = Samples.random(random, n, 2, 12, seed % 3 == 0);
        Estimates limit = Analysis.of(chain, 0).longRunDistribution();
        double[] exact = Oracle.discounted(chain, 1e-150);
        for (int s = 0; s < n; s++) {
            assertAccurate(exact[s] * 1e-150, limit.get(s), 1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void hittingProbabilitiesAndTimes(int seed) {
        Random random = new Random(seed * 7919L);
        int n = 4 + random.nextInt(24);
        Chain chain = Samples.random(random, n, 2, 12, true);
        Analysis analysis = Analysis.of(chain, 0);
        BitSet target = Samples.set(n - 1);
        BitSet avoid = Samples.set(n / 2);

        double[] stopped = Oracle.discounted(chain.absorbing(Samples.set(n - 1, n / 2)), 1e-150);
        assertAccurate(stopped[n - 1] * 1e-150, analysis.reach(target, avoid), 1e-12);
        assertAccurate(stopped[n / 2] * 1e-150, analysis.miss(target, avoid), 1e-12);

        double[] times = Oracle.discounted(chain.absorbing(target), 1e-150);
        assertAccurate(Arrays.stream(times, 0, n - 1).sum(), analysis.meanTimeUntil(target), 1e-12);
        assertAccurate(times[n / 2], analysis.rewardUntil(target, Samples.only(n / 2, n)), 1e-12);
    }
}
