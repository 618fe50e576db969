package org.sojourn.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;

class DecisionsTest {
    @TempDir
    Path folder;

    /** The MTTR at which this many copies have this unavailability. */
    private static double mttr(double unavailability, int copies) {
        double one = Math.pow(unavailability, 1.0 / copies);
        return one / (1 - one) / 0.001;
    }

    @Test
    void aRangeMayStartAtAnInputThatTheModelRefuses() {
        Outcome outcome = new Bench(folder).run(PairModel.STUDY + """
                goal: {value: availability, at-least: 99.999 %, vary: mttr, between: [0, 2 days]}
                """);
        assertEquals(mttr(1e-5, 2), outcome.result().number("goal-input"), 1e-8);
    }

    @Test
    void findsTheInputThatJustMeetsAGoalInFewSolves() {
        Bench bench = new Bench(folder);
        Outcome outcome = bench.run(PairModel.STUDY + """
                goal: {value: availability, at-least: 99.999 %, vary: mttr, between: [2 days, 10 min]}
                require: {availability: {at-least: 99.999 %}}
                """);
        assertEquals(mttr(1e-5, 2), outcome.result().number("goal-input"), 1e-8);
        assertEquals(outcome.result().number("goal-input"), outcome.result().number("repair"));
        assertTrue(Runner.meetsRequirements(outcome));
        Bench.assertSays(outcome.result(), "Five nines is met where the MTTR is at most 3.17 hours.");
        assertTrue(bench.model.runs.get() <= 20, bench.model.runs + " solves");
    }

    @Test
    void meetsRandomGoalsOverWideRanges() {
        Bench bench = new Bench(folder);
        Random random = new Random(3);
        for (int i = 0; i < 30; i++) {
            double bound = Math.pow(10, -3 - 20 * random.nextDouble());
            Result result = bench.with("copies: 3\ntimes: 1\ngoal: {value: unavailability, at-most: " + bound
                    + ", vary: mttr, between: [1e-9, 5000]}");
            assertEquals(1, result.number("goal-input") / mttr(bound, 3), 1e-8);
            assertTrue(result.number("unavailability") <= bound);
        }
    }

    @Test
    void aWholeNumberMeetsTheGoalBesideOneThatDoesNot() {
        // Each copy multiplies the unavailability by 1/126, and 126^47 < 1e100 < 126^48.
        Result result = new Bench(folder)
                .with("goal: {value: unavailability, at-most: 1e-100, vary: copies, between: [1, 1000]}");
        assertEquals(48, result.number("goal-input"));
    }

    @ParameterizedTest
    @CsvSource({"1, everywhere, 9", "1e-9, nowhere, 1"})
    void saysThatAGoalIsMetEverywhereOrNowhere(String bound, String word, double shownAt) {
        Result result =
                new Bench(folder).with("goal: {value: load, at-most: " + bound + ", vary: mttr, between: [1, 9]}");
        Bench.assertSays(result, word);
        assertEquals(Optional.of(Datum.MISSING), result.value("goal-input"));
        assertEquals(shownAt, result.number("repair"));
    }

    @Test
    void findsAGoalThatNeitherEndMeets() {
        // m + 64/m = 20 at 4 and at 16.
        Result result = new Bench(folder).with("goal: {value: cost, at-most: 20, vary: mttr, between: [1, 100]}");
        assertEquals(4, result.number("goal-input"), 1e-8);
        assertTrue(Bench.warnings(result).contains("some parts of the range"));
    }

    @Test
    void aGoalAtTheLatestTimeKeepsThatTime() {
        Result result =
                new Bench(folder).with("goal: {value: failures, at-most: 0.1, vary: failure-rate, between: [1e-6, 1]}");
        assertEquals(0.1 / 1000, result.number("goal-input"), 1e-12);
        assertEquals(0.1, result.number("failures"), 1e-9);
    }

    @Test
    void eachAlternativeHasItsRowItsCurveAndItsGoal() {
        Result result = new Bench(folder).with("""
                copies: 4
                alternatives: {as built: {}, three: {copies: 3}, usual: {copies: null}}
                goal: {value: unavailability, at-most: 1e-6, vary: mttr, between: [0.1, 100]}
                """);
        assertArrayEquals(
                new double[] {mttr(1e-6, 4), mttr(1e-6, 3), mttr(1e-6, 2)},
                result.numbers("alternatives", "goal-input"),
                1e-7);
        assertEquals(mttr(1e-6, 4), result.number("goal-input"), 1e-7);
        assertEquals(
                List.of("alternative"),
                result.plots().getLast().series().getFirst().by());
    }

    @Test
    void alternativesAndASweepMakeAGrid() {
        Result result =
                new Bench(folder).with("alternatives: {a: {}, b: {failure-rate: 0.002}}\nsweep: {mttr: [1, 10]}");
        assertArrayEquals(new double[] {0.001, 0.01, 0.002, 0.02}, result.numbers("sweep", "load"), 1e-17);
    }

    @Test
    void checkNamesAnAlternativeThatWouldFail() {
        Bench bench = new Bench(folder);
        List<Problem> problems =
                bench.runner.check(bench.write("s.yaml", PairModel.STUDY + "alternatives: {a: {}, b: {mtr: 2}}"));
        assertEquals(
                List.of("Did you mean 'mttr'?"),
                problems.stream().map(Problem::remedy).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "require: {repair: {at-least: 8 h, at-most: 480 min}}|true",
                "require: {load: {at-most: 1}, repair: {at-most: 0.3 days}}|false",
                "copies: 20\\nrequire: {availability: {at-least: 100 %}}|false",
                "sweep: {mttr: [1, 2]}\\nrequire: {repair: {at-most: 2}}|true",
                "sweep: {mttr: [1, 3]}\\nrequire: {repair: {at-most: 2}}|false",
                "alternatives: {a: {}, broken: {mttr: 1e5}}\\nrequire: {rate: {at-most: 1}}|false"
            })
    void requirementsHoldAtEveryPointOrNotAtAll(String lines, boolean met) {
        assertEquals(
                met, Runner.meetsRequirements(new Bench(folder).run(PairModel.STUDY + lines.replace("\\n", "\n"))));
    }

    @Test
    void aModelKeepsAParameterOfItsOwn() {
        Parameter<Double> goal = Parameter.of("goal", "Goal", Types.POSITIVE, "The model's own.");
        Solver own = new Solver() {
            @Override
            public Descriptor descriptor() {
                return new Descriptor("own", "Own", "What?", List.of(goal), List.of());
            }

            @Override
            public Result solve(Request request, Progress progress) {
                return Result.builder()
                        .value(Quantity.of("twice", "Twice"), 2 * request.get(goal))
                        .build();
            }
        };
        Result result = new Runner(Catalog.of(own)).solve("model: own\ngoal: 2\nalternatives: {more: {goal: 3}}");
        assertEquals(4, result.number("twice"));
        assertArrayEquals(new double[] {6}, result.numbers("alternatives", "twice"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "goal: {value: lod, at-most: 1, vary: mttr, between: [1, 2]}|Did you mean 'load'?",
                "goal: {value: load, vary: mttr, between: [1, 2]}|exactly one bound",
                "goal: {value: load, at-most: 1, vary: mtr, between: [1 h, 2 h]}|Did you mean 'mttr'?",
                "goal: {value: load, at-most: 1, vary: mttr, between: [1]}|not a range",
                "goal: {value: load, at-most: 1, vary: copies, between: [1, 2.5]}|whole numbers",
                "goal: {value: load, at-most: 1, vary: life, between: [1, 2]}|not a number",
                "goal: {value: load, at-most: 1, vary: mttr, between: [1, 2]}\\nsweep: {mttr: [1]}|'goal' varies mttr too",
                "alternatives: {a: {mttr: 1}}\\nsweep: {mttr: [1]}|'sweep' varies mttr too",
                "alternatives: {a: 3}|no set of changes",
                "alternatives: {a: {time-unit: days}}|cannot be varied",
                "require: {availability: {at-least: 99.9}}|99.9 %",
                "require: {availability: {at-least: high}}|not a finite number",
                "require: {rate: {at-most: 4 h}}|is a time, but a rate",
                "require: {rate: {}}|no bound"
            })
    void refusesByName(String lines, String cause) {
        new Bench(folder).assertRefused(PairModel.STUDY + lines.replace("\\n", "\n"), cause);
    }
}
