package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.resort.Studies.assertSameMeasures;
import static org.sojourn.model.resort.Studies.solve;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Result;
import org.sojourn.model.resort.internal.system.WithoutSimulation;

/** Seeded random systems with standby, start failures, common causes and pauses, under every repair policy. */
class RandomPlantsTest {
    /** Raise it with {@code -Dsojourn.seeds=N} for a longer search. */
    private static final int SEEDS = Integer.getInteger("sojourn.seeds", 40);

    private static final String UNRANKED = "importance: false\n";

    @Test
    void theGeneratorAgreesWithOneThatTellsEveryUnitApart() {
        for (int seed = 0; seed < SEEDS; seed++) {
            NaivePlant plant = new NaivePlant(seed, 4 + seed % 4 / 3, 1, false);
            assertSameMeasures(
                    solve(plant.chainStudy()), solve(plant.study() + UNRANKED), NaiveSystem.MEASURES, plant.study());
        }
    }

    @Test
    void theBoundsHoldTheExactValues() {
        int bounded = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            String study = new NaivePlant(seed, 6, 0.02, false).study() + UNRANKED;
            Result part = WithoutSimulation.solve(study + "max-states: " + (20 + seed % 3 * 20));
            bounded += RandomSystemsTest.assertHeld(solve(study), part, study) ? 1 : 0;
        }
        assertTrue(bounded > SEEDS / 8, "only " + bounded + " systems were truncated");
    }

    @Test
    void partsThatAreSolvedApartAgreeWithTheWholeChain() {
        List<String> measures = List.of(
                "steady-unavailability",
                "failure-frequency",
                "availability",
                "unavailability",
                "average-unavailability");
        int apart = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            String study = new NaivePlant(seed, 7, seed % 2 == 0 ? 1 : 1e-3, true)
                    .study()
                    .replaceAll(", capacity: \\d", "");
            Result whole = solve(study + "export: tra");
            Result parts =
                    WithoutSimulation.solve(study + "max-states: " + Math.max((int) whole.number("states") - 1, 10));
            if (parts.value("states").isEmpty()
                    && parts.value("steady-unavailability-lower").isEmpty()) {
                apart++;
                assertSameMeasures(whole, parts, measures, study);
                assertEquals(
                        0,
                        distance(Studies.shares(whole, "importance"), Studies.shares(parts, "importance")),
                        1e-7,
                        study);
                assertEquals(
                        0,
                        distance(Studies.shares(whole, "outage-causes"), Studies.shares(parts, "outage-causes")),
                        seed % 2 == 0 ? 0.1 : 0.03,
                        study);
            }
        }
        assertTrue(apart > SEEDS / 10, "only " + apart + " systems were solved by parts");
    }

    private static double distance(Map<String, Double> a, Map<String, Double> b) {
        return Stream.concat(a.keySet().stream(), b.keySet().stream())
                .mapToDouble(key -> Math.abs(a.getOrDefault(key, 0.0) - b.getOrDefault(key, 0.0)))
                .max()
                .orElse(0);
    }

    @Test
    void theRankingIsThatOfSystemsWhoseUnitNeverFails() {
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            String study = new NaivePlant(seed, 5, 1, false).study();
            Result result = solve(study);
            Studies.shares(result, "importance").forEach((unit, share) -> {
                String perfect =
                        study.replaceFirst("(" + unit + ": .failure-rate: )[^,]+(.*start-failure: )[^,]+", "$1 0$2 0");
                assertEquals(
                        1
                                - solve(perfect + UNRANKED).number("steady-unavailability")
                                        / result.number("steady-unavailability"),
                        share,
                        1e-9,
                        study);
            });
        }
    }

    @Test
    void theElasticitiesOfOneSolveAreThoseOfDifferences() {
        List<String> values = List.of(
                "steady-unavailability", "mttf", "failure-frequency", "equivalent-repair-rate", "steady-capacity");
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            String study =
                    new NaivePlant(seed, 4, 1, false).study().replace(NaiveSystem.TIMES, "times: 0\n") + UNRANKED;
            String value = values.get(seed % values.size());
            Map<String, Double> found =
                    Studies.column(solve(study + "sensitivity: " + value), "sensitivity", "elasticity");
            for (String field : List.of(
                    "failure-rate",
                    "mttr",
                    "dormancy",
                    "start-failure",
                    "common-cause",
                    "coverage",
                    "recovery-time",
                    "failover-time")) {
                Matcher place =
                        Pattern.compile("u0: .*?" + field + ": ([^,}]+)").matcher(study);
                assertTrue(place.find());
                double x = Double.parseDouble(place.group(1));
                DoubleUnaryOperator log = step -> Math.log(
                        solve(study.substring(0, place.start(1)) + x * Math.exp(step) + study.substring(place.end(1)))
                                .number(value));
                if (x != 0 && x != 1) {
                    assertEquals(
                            (log.applyAsDouble(1e-5) - log.applyAsDouble(-1e-5)) / 2e-5,
                            found.get("units.u0." + field),
                            1e-7,
                            field + " of " + value + " in\n" + study);
                }
            }
        }
    }
}
