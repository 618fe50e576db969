package org.sojourn.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.markov.Samples.assertAccurate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;

/** Questions about given times, against closed forms. */
class CurvesTest {
    private static final double[] DOWN = {0, 1};

    private static Analysis unit(double failure, double repair) {
        return Analysis.of(
                Chain.withStates(2).add(0, 1, failure).add(1, 0, repair).build(), 0);
    }

    /** Idle and busy alternate 3,600 times an hour, and the system fails only when busy. */
    private static Chain slowDrift() {
        return Chain.withStates(3)
                .add(0, 1, 3600)
                .add(1, 0, 3600)
                .add(1, 2, 1e-7)
                .add(2, 0, 1e-6)
                .build();
    }

    @ParameterizedTest
    @CsvSource({"0.5, 2", "1, 1", "1e-25, 1", "1e-6, 1e6", "1e-200, 1e-200", "1e200, 1e200", "1e290, 1e290"})
    void oneUnitAtTimesInAnyOrder(double failure, double repair) {
        double speed = failure + repair;
        double[] times = DoubleStream.of(3, 0, 1e-3, 3, 1e12, 40, -0.0)
                .map(t -> t / speed)
                .toArray();
        List<Estimates> curves =
                unit(failure, repair).curves(times, List.of(Measure.instant(DOWN), Measure.accumulated(DOWN)));
        for (int j = 0; j < times.length; j++) {
            double x = speed * times[j];
            double lag = x < 0.01
                    ? x * x * (1 / 2.0 - x * (1 / 6.0 - x * (1 / 24.0 - x * (1 / 120.0 - x / 720))))
                    : x + Math.expm1(-x);
            assertAccurate(failure / speed * -Math.expm1(-x), curves.get(0).get(j), 5e-9);
            assertAccurate(failure / speed * lag / speed, curves.get(1).get(j), 5e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1e-25, 1e-90, 1e-200, 1e-305})
    void aVeryShortTimeEarnsTheRewardOfTheStart(double time) {
        double earned = unit(1e-6, 1)
                .curve(new double[] {time}, Measure.accumulated(new double[] {3, 0}))
                .value(0);
        assertEquals(3 * time, earned, 1e-13 * time);
    }

    @Test
    void aProbabilityKeepsItsDigitsAsItDecays() {
        Estimates up = unit(1, 0).curve(new double[] {1, 30, 68}, Measure.instant(new double[] {1, 0}));
        assertAccurate(Math.exp(-30), up.get(1), 1e-11);
        assertAccurate(Math.exp(-68), up.get(2), 1e-11);
    }

    @Test
    void aLongChainOfStagesGivesPoissonProbabilities() {
        Chain stages = Samples.birthDeath(3000, s -> 2, s -> 0);
        for (double time : new double[] {1e-3, 700}) {
            PoissonWeights exact = PoissonWeights.of(2 * time, 1e-80);
            Estimates distribution = Analysis.of(stages, 0).distributions(time).get(0);
            for (int s = 0; s < stages.states(); s++) {
                assertAccurate(exact.weight(s), distribution.get(s), 5e-9);
            }
        }
    }

    @Test
    void aChainThatNeverMovesAndEmptyQuestions() {
        Analysis still = Analysis.of(Chain.withStates(2).build(), new double[] {0.25, 0.5});
        assertAccurate(
                3.5, still.curve(new double[] {7}, Measure.accumulated(DOWN)).get(0), 1e-14);
        assertEquals(0, still.curve(new double[0], Measure.instant(DOWN)).size());
        assertEquals(List.of(), unit(1, 1).curves(new double[] {1e9}, List.of()));
        Analysis nowhere = Analysis.of(slowDrift(), new double[3]);
        assertAccurate(0, nowhere.distributions(5).get(0).get(0), 5e-9);
    }

    @Test
    void aStateThatCannotBeReachedHasExactlyZero() {
        Chain chain = Chain.withStates(3).add(0, 1, 1).add(2, 0, 1e9).build();
        assertAccurate(
                0,
                Analysis.of(chain, 0)
                        .curve(new double[] {2}, Measure.instant(Samples.only(2, 3)))
                        .get(0),
                1e-12);
    }

    @Test
    void gainsAndLossesThatCancelLoseTheirDigitsOpenly() {
        Measure balance = Measure.instant(new double[] {1, -1});
        assertAccurate(Math.exp(-2), unit(1, 1).curve(new double[] {1}, balance).get(0), 1e-11);
        Estimate cancelled = unit(1, 1).curve(new double[] {14}, balance).get(0);
        assertTrue(cancelled.relativeError() > 1e-5);
        assertAccurate(Math.exp(-28), cancelled, 1);
    }

    @Test
    void aSlowDriftIsNotTakenForASteadyState() {
        double[] down = Samples.only(2, 3);
        Estimate estimate = Analysis.of(slowDrift(), 0)
                .curve(new double[] {876_000}, Measure.instant(down))
                .get(0);
        assertAccurate(Oracle.at(slowDrift(), down, 876_000)[2], estimate, 1e-10);
    }

    @Test
    void theConvergenceRuleStopsEarlyAndSaysSo() {
        double[] down = Samples.only(2, 3);
        Estimate fooled = Analysis.of(slowDrift(), 0)
                .withConvergenceError(1e-8)
                .curve(new double[] {876_000}, Measure.instant(down))
                .get(0);
        assertTrue(fooled.value() < 1e-6);
        assertEquals(1, fooled.relativeError());
        assertEquals("uniformization, stopped by the convergence error", fooled.method());

        Analysis mild = unit(1, 3).withConvergenceError(1e-12);
        double[] times = {0.1, 12, 500};
        List<Estimates> curves = mild.curves(times, List.of(Measure.instant(DOWN), Measure.accumulated(DOWN)));
        for (int j = 0; j < times.length; j++) {
            double settled = -Math.expm1(-4 * times[j]);
            assertAccurate(settled / 4, curves.get(0).get(j), 1e-7);
            assertAccurate((times[j] - settled / 4) / 4, curves.get(1).get(j), 1e-7);
        }
    }

    @Test
    void thePoissonRuleDropsItsTailAndCountsIt() {
        Estimate rough = unit(1, 3)
                .withPoissonError(1e-4)
                .curve(new double[] {2}, Measure.instant(DOWN))
                .get(0);
        double exact = -Math.expm1(-8) / 4;
        assertTrue(exact - rough.value() > 1e-7);
        assertAccurate(exact, rough, 5e-4);
    }

    @Test
    void aLongQueueIsSolvedOnItsLikelyStates() {
        // With a server for everyone, the number present is Poisson with the mean (λ/μ)(1 − e^{−μt}).
        Chain queue = Samples.birthDeath(100_000, s -> 20, s -> s);
        double[] present = IntStream.range(0, queue.states()).asDoubleStream().toArray();
        double[] crowded = Arrays.stream(present).map(s -> s > 70 ? 1 : 0).toArray();
        List<Estimates> curves = Analysis.of(queue, 0)
                .curves(new double[] {2}, List.of(Measure.accumulated(present), Measure.instant(crowded)));
        assertTrue(curves.get(0).method().endsWith("on the likely states"));
        assertAccurate(20 * (2 + Math.expm1(-2)), curves.get(0).get(0), 5e-9);
        assertAccurate(
                PoissonWeights.of(-20 * Math.expm1(-2), 1e-80).above(70),
                curves.get(1).get(0),
                5e-9);
    }

    @Test
    void aStiffChainTooLargeToSquare() {
        int levels = 2500;
        Chain.Builder chain = Chain.withStates(2 * levels);
        for (int s = 0; s < levels; s++) {
            chain.add(2 * s, 2 * s + 1, 1e-20).add(2 * s + 1, 2 * s, 1e-5);
            for (int unit = 0; unit < 2; unit++) {
                chain.add(2 * s + unit, 2 * ((s + 1) % levels) + unit, 1e6)
                        .add(2 * ((s + 1) % levels) + unit, 2 * s + unit, 1e6);
            }
        }
        // The ring is even within seconds. Weights that vary round it, with the mean 1, keep it from being lumped.
        double[] down = IntStream.range(0, 2 * levels)
                .mapToDouble(s -> s % 2 * (s / 2.0 / (levels / 2)))
                .toArray();
        double[] times = {30, 2e4, 1e6};
        Estimates curve = Analysis.of(chain.build(), 0).curve(times, Measure.instant(down));
        assertEquals("implicit steps", curve.method());
        for (int j = 0; j < times.length; j++) {
            assertAccurate(1e-15 * -Math.expm1(-1e-5 * times[j]), curve.get(j), 2e-7);
        }
    }

    @Test
    void theNumberOfThreadsChangesNoBit() throws InterruptedException, ExecutionException {
        Samples.Units units = Samples.Units.random(new Random(3), 15, 0.5, 0.5);
        Analysis analysis = Analysis.of(units.chain(), 0);
        double[] down = units.allDown(4);
        List<List<Estimate>> answers = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            try (ForkJoinPool pool = new ForkJoinPool(threads)) {
                answers.add(pool.submit(() -> List.of(
                                analysis.curve(new double[] {1}, Measure.instant(down))
                                        .get(0),
                                analysis.longRun(List.of(down)).get(0)))
                        .get());
            }
        }
        assertEquals(answers.get(0), answers.get(1));
        assertAccurate(units.allDown(4, 1), answers.get(0).get(0), 5e-9);
        assertAccurate(
                units.allDown(4, Double.POSITIVE_INFINITY), answers.get(0).get(1), 5e-9);
    }

    @Test
    void longWorkCanBeCancelled() {
        Analysis cancelled =
                Analysis.of(Samples.random(new Random(1), 300, 2, 12, true), 0).with(Progress.silent(() -> true));
        assertThrows(CancellationException.class, () -> cancelled.distributions(1e6));
        assertThrows(CancellationException.class, () -> cancelled.meanTimeUntil(Samples.set(299)));
    }

    @Test
    void badArgumentsAreRefused() {
        Analysis unit = unit(1, 1);
        double[] once = {1};
        assertThrows(IllegalArgumentException.class, () -> unit.distributions(-1));
        assertThrows(IllegalArgumentException.class, () -> unit.distributions(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> unit.curve(once, Measure.instant(once)));
        assertThrows(
                IllegalArgumentException.class, () -> unit.curve(once, Measure.instant(new double[] {0, Double.NaN})));
        assertThrows(IllegalArgumentException.class, () -> unit.withPoissonError(0));
        assertThrows(IllegalArgumentException.class, () -> Analysis.of(slowDrift(), new double[] {1, -1, 1}));
        assertThrows(
                LimitException.class,
                () -> unit.curve(new double[] {1e200}, Measure.accumulated(new double[] {0, 1e200})));
    }
}
