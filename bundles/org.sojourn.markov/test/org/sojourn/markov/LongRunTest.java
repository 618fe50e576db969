package org.sojourn.markov;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.markov.Samples.assertAccurate;
import static org.sojourn.markov.Samples.set;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.LimitException;

/** Limits, hitting probabilities and mean times, against closed forms. */
class LongRunTest {
    private static final BitSet NONE = new BitSet();

    @Test
    void theLimitDependsOnTheStartWhereThereAreSeveralClosedClasses() {
        Chain chain = Chain.withStates(4)
                .add(0, 1, 1)
                .add(0, 3, 3)
                .add(1, 2, 1)
                .add(2, 1, 4)
                .build();
        Estimates limit = Analysis.of(chain, new double[] {0.4, 0, 0.1, 0}).longRunDistribution();
        assertArrayEquals(new double[] {0, 0.16, 0.04, 0.3}, limit.values(), 1e-15);
        double[] signed = {100, 1, -10, 0};
        assertAccurate(
                0.25 * (0.8 - 2), Analysis.of(chain, 0).longRun(List.of(signed)).get(0), 1e-12);
    }

    @Test
    void whatTheGraphDecidesIsExact() {
        Chain chain =
                Chain.withStates(4).add(0, 1, 1).add(1, 0, 1e9).add(1, 2, 1e-9).build();
        Analysis analysis = Analysis.of(chain, 0);
        assertEquals(1, analysis.reach(set(2), NONE).value());
        assertEquals(0, analysis.miss(set(2), NONE).value());
        assertEquals(0, analysis.reach(set(3), NONE).value());
        assertEquals(0, analysis.reach(set(2), set(1)).value());
        assertEquals(1, analysis.reach(set(0), set(0)).value());
        assertEquals(0, analysis.meanTimeUntil(set(0)).value());
    }

    @Test
    void aRewardIsInfiniteIfTheTargetMayBeMissedHoweverRarely() {
        Analysis analysis =
                Analysis.of(Chain.withStates(3).add(0, 1, 1).add(0, 2, 1e-200).build(), 0);
        assertEquals(
                Double.POSITIVE_INFINITY,
                analysis.rewardUntil(set(1), new double[3]).value());
        assertEquals(Double.POSITIVE_INFINITY, analysis.meanTimeUntil(NONE).value());
        assertEquals(1e-200, analysis.miss(set(1), NONE).value(), 1e-214);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e-6, 1e-40})
    void theMeanTimeToFailureOfADuplexPair(double failure) {
        Chain pair = Samples.birthDeath(3, s -> (2 - s) * failure, s -> 1);
        Analysis analysis = Analysis.of(pair, 0);
        assertAccurate((3 * failure + 1) / (2 * failure * failure), analysis.meanTimeUntil(set(2)), 1e-13);
        assertAccurate(-1 / failure, analysis.rewardUntil(set(2), new double[] {0, -1, 5}), 1e-13);
    }

    @Test
    void aGamblerWinsAgainstTheOdds() {
        Analysis gambler = Analysis.of(Samples.birthDeath(91, s -> 1, s -> 2), 1);
        assertAccurate(1 / (Math.pow(2, 90) - 1), gambler.reach(set(90), set(0)), 1e-12);
    }

    @Test
    void aQueueWhoseProbabilitiesSpanMoreThanADouble() {
        int n = 30_000;
        Estimates draining =
                Analysis.of(Samples.birthDeath(n, s -> 1, s -> 2), n - 1).longRunDistribution();
        Estimates filling =
                Analysis.of(Samples.birthDeath(n, s -> 2, s -> 1), 0).longRunDistribution();
        for (int s = 0; s < 200; s++) {
            assertAccurate(Math.pow(0.5, s + 1), draining.get(s), 1e-10);
            assertAccurate(Math.pow(0.5, s + 1), filling.get(n - 1 - s), 1e-10);
        }
    }

    @Test
    void twoWellsWithAValleyBetweenThemThatUnderflows() {
        int half = 150;
        Chain wells = Samples.birthDeath(2 * half + 1, s -> s < half ? 1e-3 : 1, s -> s <= half ? 1 : 1e-3);
        Estimates limit = Analysis.of(wells, 0).longRunDistribution();
        assertAccurate(0.999 / 2, limit.get(0), 1e-12);
        assertAccurate(0.999 / 2, limit.get(2 * half), 1e-12);
    }

    /** A second dimension makes elimination multiply rates across the valley. */
    @ParameterizedTest
    @ValueSource(ints = {60, 95, 104, 110, 125, 160, 400})
    void aValleyThatUnderflowsIsCrossedOrRefused(int half) {
        int width = 4;
        Chain.Builder chain = Chain.withStates((2 * half + 1) * width);
        for (int level = 0; level <= 2 * half; level++) {
            for (int lane = 0, s = level * width; lane < width; lane++, s++) {
                chain.add(s, level * width + (lane + 1) % width, 1);
                if (level > 0) {
                    chain.add(s - width, s, level <= half ? 1e-3 : 1).add(s, s - width, level <= half ? 1 : 1e-3);
                }
            }
        }
        try {
            assertAccurate(
                    0.999 / 2 / width,
                    Analysis.of(chain.build(), 0).longRunDistribution().get(0),
                    5e-9);
        } catch (LimitException refusal) {
            assertTrue(half > 90 && refusal.getMessage().contains("1e-270"), refusal::getMessage);
        }
    }

    @Test
    void staysThatOnlyJustFitADouble() {
        Analysis queue = Analysis.of(Samples.birthDeath(1001, s -> 1, s -> 2), 0);
        assertAccurate(Math.pow(2, 1001), queue.meanTimeUntil(set(1000)), 5e-9);
        Analysis centred = Analysis.of(Samples.birthDeath(2001, s -> s < 1000 ? 2 : 1, s -> s > 1000 ? 2 : 1), 1000);
        assertAccurate(0.5, centred.reach(set(0), set(2000)), 5e-9);
    }

    @Test
    void aMeanTimeBeyondTheRangeOfADoubleIsALimit() {
        Analysis analysis = Analysis.of(Samples.birthDeath(200, s -> 1e-3, s -> 1), 0);
        assertThrows(LimitException.class, () -> analysis.meanTimeUntil(set(199)));
    }

    @Test
    void aLongAcyclicChainNeedsNoDeepRecursion() {
        int n = 200_000;
        Analysis stages = Analysis.of(Samples.birthDeath(n, s -> 4, s -> 0), 0);
        assertAccurate((n - 1) / 4.0, stages.meanTimeUntil(set(n - 1)), 1e-9);
    }

    @Test
    void aLargeNearlyDecomposableChain() {
        Samples.Units units = Samples.Units.random(new Random(11), 14, 12, 0.01);
        Estimates limit = Analysis.of(units.chain(), 0).longRunDistribution();
        assertEquals("multilevel aggregation", limit.method());
        for (int s = 0; s < units.states(); s++) {
            assertAccurate(units.probability(s, Double.POSITIVE_INFINITY), limit.get(s), 5e-9);
        }
    }

    @Test
    void aRareFailureInALargeChain() {
        // The other units do not affect the first two, whose mean time to a double failure is known.
        double failure = 1e-9;
        Samples.Units units = Samples.Units.random(new Random(5), 13, 1, 0.3);
        for (int u = 0; u < 2; u++) {
            units.failure()[u] = failure;
            units.repair()[u] = 1;
        }
        BitSet bothDown = new BitSet();
        IntStream.range(0, units.states()).filter(s -> s % 4 == 3).forEach(bothDown::set);
        Estimate mttf = Analysis.of(units.chain(), 0).meanTimeUntil(bothDown);
        assertAccurate((3 * failure + 1) / (2 * failure * failure), mttf, 5e-9);
    }
}
