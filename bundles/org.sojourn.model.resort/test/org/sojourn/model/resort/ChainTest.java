package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.resort.Studies.assertClose;
import static org.sojourn.model.resort.Studies.assertMentions;
import static org.sojourn.model.resort.Studies.problems;
import static org.sojourn.model.resort.Studies.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Result;

/** The model {@code chain} against closed forms, and on bad input. */
class ChainTest {
    private static String oneUnit(String failure) {
        return "model: chain\nparameters: {a: 2*b, b: 0.25, a-b: 7, c: 0.999999999999}\ntransitions:\n- [ok, down, '"
                + failure + "']\n- [down, ok, 1]\nup: ok\ntimes: [0, 2]\n";
    }

    /** A queue of 2,000 places at load 1/2 holds 1 on average, and overflows after about 2^2000 units of time. */
    @Test
    void aMeanTimeBeyondADoubleLeavesTheOtherMeasures() {
        StringBuilder study = new StringBuilder("model: chain\ntimes: [1]\ntransitions:\n");
        StringBuilder up = new StringBuilder("up: [");
        StringBuilder length = new StringBuilder("rewards: {length: {");
        for (int n = 0; n < 2000; n++) {
            study.append("- [%d, %d, 1]\n- [%d, %d, 2]\n".formatted(n, n + 1, n + 1, n));
            up.append(n).append(", ");
            length.append(n).append(": ").append(n).append(", ");
        }
        Result result = solve(study + up.toString() + "]\n" + length + "}}\n");
        assertClose(1, result.number("steady-length"), "the mean length");
        assertTrue(result.notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("leaves out the mean time")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1e-5 | 1e-5",
                "a + 3*b | 1.25",
                "a-b | 7",
                "a - b | 0.25",
                "b-b+a | 0.5",
                "2^3^2 / 4 / 2 | 64",
                "-2^2 + 5 | 1",
                "2^-1 | 0.5",
                "1 - c | 1e-12",
                "1 - 0.9 - 0.1 + 1e-40 | 1e-40",
                "max(a, b, .1) * sqrt(16) | 2",
                "log(exp(3)) | 3"
            })
    void aRateMayBeAnExpression(String expression, double rate) {
        assertClose(1 / rate, solve(oneUnit(expression)).number("mttf"), expression);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-1 | is negative", ".nan | not a finite number", "Infinity | not a finite number", "1e999 | too large",
                        "1e-999 | too close to 0", "1/(a-a) | divides by 0",
                "log(0) | no finite value", "(a | never closed", "a) | has no '('", "2 a | operator is missing",
                        "0,5 | decimal point", "a* | is missing here",
                "aa | not among the parameters", "sine(1) | not a function", "10^999 | too large",
                        "1e200 | out of range"
            })
    void aFaultyRateIsExplained(String expression, String cause) {
        assertMentions(problems(oneUnit(expression)), "study.yaml:4", "transitions.0.rate", cause);
    }

    @Test
    void deepOrCircularDefinitionsAreRefused() {
        assertMentions(problems(oneUnit("(".repeat(10_000) + "1")), "deeper than the limit");
        assertMentions(problems(oneUnit("a").replace("b: 0.25", "b: a")), "defined by itself");
    }

    @Test
    void rewardsAreGivenAtEachTimeAccumulatedAndInTheLongRun() {
        Result result = solve(oneUnit("3") + "rewards: {profit: {ok: 10, down: -8*b}}");
        double down = 0.75 * -Math.expm1(-8);
        assertClose(10 - 12 * down, result.numbers("curves", "profit")[1], "at 2");
        assertClose(20 - 12 * (1.5 - down / 4), result.numbers("curves", "profit-accumulated")[1], "up to 2");
        assertClose(1, result.number("steady-profit"), "steady");
    }

    @Test
    void theSteadyStateOfSeveralClosedClassesDependsOnTheStart() {
        Result result = solve(
                "model: chain\ntransitions: [[new, good, 1], [new, good, 2], [new, bad, 1]]\ninitial: {new: 0.8, bad: 0.2}\nup: [new, good]\ntimes: 0");
        assertClose(0.6, result.number("steady-availability"), "0.8 of 3 in 4");
        assertEquals(Double.POSITIVE_INFINITY, result.number("mttf"));
        assertClose(0.8, result.numbers("curves", "reliability")[0], "at the start");
    }

    @Test
    void aChainWithoutWorkingStatesGivesItsStateProbabilities() {
        Result result = solve("model: chain\ntransitions: [[on, off, 1], [off, on, 3]]\ntimes: 0");
        assertArrayEquals(new double[] {0.75, 0.25}, result.numbers("states", "steady-probability"), 1e-12);
    }

    @Test
    void whatMayMisleadGetsAWarning() {
        Result result = solve("""
                model: chain
                parameters: {lambda: 1, lamda: 2}
                transitions: [[working, failed, lambda], [failed, wroking, 5], [failed, failed, 1]]
                up: working
                convergence-error: 1e-6
                """);
        assertMentions(
                Studies.warnings(result),
                "Nothing uses 'lamda'",
                "'wroking' is never left. Did you mean 'working'?",
                "to itself",
                "'convergence-error' is set");
    }

    @Test
    void allProblemsComeAtOnce() {
        String found = problems("""
                model: chain
                parameters: {lambda: 1}
                transitions:
                - [working, failed, lamda]
                - [failed, working, -2]
                initial: {working: 0.5}
                up: [wroking]
                rewards: {availability: {broken: 1}}
                times: [-1]
                """);
        assertMentions(
                found,
                ":4:",
                "Did you mean 'lambda'?",
                ":5:",
                "negative",
                ":6:",
                "sum to 0.5",
                ":7:",
                "Did you mean 'working'?",
                ":8:",
                "cannot be called",
                "'broken' is not a state",
                ":9:");
        assertMentions(problems("model: chain\nup: a"), "transitions: It is missing");
        assertMentions(
                problems("model: chain\ntransitions: [[a, b], [b, a, -1]]"),
                "transitions.0.rate",
                "transitions.1.rate");
    }
}
