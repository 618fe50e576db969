package org.sojourn.survival;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.survival.Fleets.NEVER;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.numerics.RandomStream;
import org.sojourn.stochastic.Distribution;
import org.sojourn.survival.Lifetimes.Life;

class SurvivalCurveTest {
    private static double at(SurvivalCurve curve, double age) {
        return Math.exp(curve.steps().stream()
                .filter(step -> step.age() <= age)
                .mapToDouble(SurvivalCurve.Step::logSurvival)
                .min()
                .orElse(0));
    }

    @Test
    void aSuspensionAtAFailureWasAtRiskAndAnEntryThereWasNot() {
        SurvivalCurve curve = SurvivalCurve.of(
                new Lifetimes(List.of(
                        new Life(0, 0, 1, 0),
                        new Life(2, 2, 2, 0),
                        new Life(2, NEVER, 1, 0),
                        new Life(5, 5, 1, 0),
                        new Life(7, NEVER, 3, 2))),
                Progress.NONE);
        assertArrayEquals(
                new double[] {0.8, 0.4, 0.3},
                curve.steps().stream()
                        .mapToDouble(step -> step.survival().estimate())
                        .toArray(),
                1e-15);
        double greenwood = Math.sqrt(1.0 / 20 + 2.0 / 8) / -Math.log(0.4);
        assertEquals(
                Math.pow(0.4, Math.exp(1.959964 * greenwood)),
                curve.steps().get(1).survival().lower(),
                1e-7);
    }

    /** The masses are a maximum if moving a little to any one age gains nothing. */
    @ParameterizedTest
    @CsvSource({"12,inspected", "400,inspected", "300,late inspected"})
    void noShiftOfProbabilityImprovesTurnbullsEstimate(int units, String kind) {
        Lifetimes lifetimes = Fleets.simulate(Distribution.weibull(2, 1), units, 2, kind, RandomStream.of(2));
        SurvivalCurve curve = SurvivalCurve.of(lifetimes, Progress.NONE);
        assertTrue(curve.isTurnbull());
        double[] masses = lifetimes.lives().stream()
                .mapToDouble(life -> at(curve, life.lower()) - (life.isSuspended() ? 0 : at(curve, life.upper())))
                .toArray();
        double[] entered = lifetimes.lives().stream()
                .mapToDouble(life -> at(curve, life.entry()))
                .toArray();
        for (Life candidate : lifetimes.lives()) {
            double gain = 0;
            for (int i = 0; i < units; i++) {
                Life life = lifetimes.lives().get(i);
                gain += (life.lower() < candidate.upper() && candidate.upper() <= life.upper() ? 1 / masses[i] : 0)
                        - (life.entry() < candidate.upper() ? 1 / entered[i] : 0);
            }
            assertTrue(gain < 1e-5 * units, "at " + candidate + ": " + gain);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "late", "inspected"})
    void aLargeFleetGivesTheTrueCurve(String kind) {
        Distribution truth = Distribution.weibull(2, 1);
        SurvivalCurve curve =
                SurvivalCurve.of(Fleets.simulate(truth, 21_000, 3, kind, RandomStream.of(8)), Progress.NONE);
        for (double age : new double[] {0.3, 1, 1.6}) {
            assertEquals(truth.survival(age), at(curve, age), 0.025);
        }
    }

    @Test
    void theBandHoldsTheTruthAsOftenAsItClaims() {
        RandomStream random = RandomStream.of(9);
        long held = Stream.generate(() -> SurvivalCurve.of(
                        Fleets.simulate(Distribution.exponential(1), 60, 3, "plain", random), Progress.NONE))
                .limit(1000)
                .filter(curve -> curve.steps().stream()
                        .filter(step -> step.age() <= 0.7)
                        .toList()
                        .getLast()
                        .survival()
                        .contains(Math.exp(-0.7)))
                .count();
        assertEquals(950, held, 25);
    }
}
