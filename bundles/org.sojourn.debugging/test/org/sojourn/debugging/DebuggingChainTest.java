package org.sojourn.debugging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.debugging.DebuggingChain.State;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Measure;
import org.sojourn.stochastic.Poisson;
import org.sojourn.stochastic.RateSequence;

class DebuggingChainTest {
    private static final Function<State, double[]> UP_AND_DOWN =
            state -> new double[] {state.working() ? 1 : 0, state.working() ? 0 : 1};
    private static final Function<State, double[]> RATE = state -> new double[] {state.failureRate()};

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * Math.max(expected, 1e-30));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 1e6", "1e6, 1", "1e-12, 1e12"})
    void constantRatesGiveTheTwoStateFormula(double lambda, double mu) {
        Trajectory trajectory = DebuggingChain.of(0.7, RateSequence.of(lambda, lambda, lambda))
                .withRepair(RateSequence.of(mu))
                .solve(UP_AND_DOWN, Progress.NONE);
        for (double t = 1e-15; t < 1e20; t *= 7) {
            double decay = -(lambda + mu) * t;
            assertClose(
                    (mu + lambda * Math.exp(decay)) / (lambda + mu), trajectory.at(t)[0]);
            assertClose(-Math.expm1(decay) * lambda / (lambda + mu), trajectory.at(t)[1]);
        }
    }

    @Test
    void equalRatesGiveErlangTailsAtAThousandFaults() {
        Trajectory trajectory = DebuggingChain.of(1, RateSequence.of(1))
                .withRepair(RateSequence.of(1))
                .solveUpTo(
                        1000,
                        state -> state.faults() == 1000 ? new double[] {1, 0} : new double[] {0, 1},
                        Progress.NONE);
        for (double t = 1500; t < 2600; t += 37) {
            assertClose(new Poisson(t).above(1999), trajectory.at(t)[0]);
            assertClose(new Poisson(t).atMost(1999), trajectory.at(t)[1]);
        }
    }

    /** Each of N faults is corrected on its own at the rate aφ, so the mean failure rate falls exponentially. */
    @Test
    void aFiniteStockOfFaultsRunsOutExponentially() {
        Trajectory trajectory = DebuggingChain.of(0.8, RateSequence.linear(500, 0.01))
                .debugged(100)
                .solve(RATE, Progress.NONE);
        double first = 0.01 * (500 - 80);
        for (double t = 1e-6; t < 1e8; t *= 1.3) {
            double x = 0.008 * t;
            assertClose(first * Math.exp(-x), trajectory.at(t)[0]);
            assertClose(first * -Math.expm1(-x) / x, trajectory.average(1).apply(t)[0]);
        }
    }

    /** The average of exp(−u) under d(u/t)^p is p!·t^−p·P(Poisson(t) ≥ p). */
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 50})
    void averagesUnderAPowerLaw(int p) {
        Trajectory trajectory = DebuggingChain.of(1, RateSequence.linear(1, 1)).solve(RATE, Progress.NONE);
        assertEquals(1, trajectory.average(p).apply(0)[0]);
        for (double t = 0.01; t < 80; t *= 1.4) {
            double expected = new Poisson(t).above(p - 1);
            for (int k = 1; k <= p; k++) {
                expected *= k / t;
            }
            assertClose(expected, trajectory.average(p).apply(t)[0]);
        }
    }

    @Test
    void agreesWithTheGeneralEngineOnRandomRates() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 25; trial++) {
            int levels = random.nextInt(1, 9);
            double a = trial % 5 == 0 ? 1 : random.nextDouble();
            double[] lambda =
                    random.doubles(levels, -3, 1).map(x -> Math.pow(10, x)).toArray();
            double[] mu =
                    random.doubles(levels, -2, 2).map(x -> Math.pow(10, x)).toArray();
            Chain.Builder plain = Chain.withStates(2 * levels);
            double[] down = new double[2 * levels];
            for (int n = 0; n < levels; n++) {
                plain.add(2 * n, 2 * n + 1, lambda[n])
                        .add(2 * n + 1, 2 * n, (1 - a) * mu[n])
                        .add(2 * n + 1, 2 * Math.min(n + 1, levels - 1), a * mu[n]);
                down[2 * n + 1] = 1;
            }
            Trajectory trajectory = DebuggingChain.of(a, RateSequence.of(lambda))
                    .withRepair(RateSequence.of(mu))
                    .solve(UP_AND_DOWN, Progress.NONE);
            double[] times = {0.003, 1, 70};
            double[] expected = Analysis.of(plain.build(), 0)
                    .curve(times, Measure.instant(down))
                    .values();
            for (int i = 0; i < times.length; i++) {
                assertEquals(expected[i], trajectory.at(times[i])[1], 1e-8 * expected[i]);
            }
        }
    }

    /** With rates 2ⁿ, the time until the chain runs away has the mean Σ 2^−n = 2. */
    @Test
    void aGrowingSequenceRunsAwayAfterItsMeanTime() {
        DebuggingChain chain = DebuggingChain.of(1, RateSequence.geometric(1, 2));
        assertTrue(chain.runsAway());
        Trajectory trajectory = chain.solve(state -> new double[] {state.ranAway() ? 0 : 1}, Progress.NONE);
        assertClose(2, 1000 * trajectory.average(1).apply(1000)[0]);
    }

    @Test
    void refusesMillionsOfDistinctRates() {
        Trajectory trajectory =
                DebuggingChain.of(1, RateSequence.geometric(1, 1 - 1e-12)).solve(RATE, Progress.NONE);
        assertTrue(assertThrows(LimitException.class, () -> trajectory.at(1e9))
                .getMessage()
                .contains("Millions of faults"));
    }

    @Test
    void stopsWhenCancelled() {
        Trajectory trajectory =
                DebuggingChain.of(1, RateSequence.geometric(1, 0.9)).solve(RATE, Progress.silent(() -> true));
        assertThrows(CancellationException.class, () -> trajectory.at(10));
    }
}
