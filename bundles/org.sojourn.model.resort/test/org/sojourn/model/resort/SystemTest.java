package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.resort.Studies.assertClose;
import static org.sojourn.model.resort.Studies.assertMentions;
import static org.sojourn.model.resort.Studies.problems;
import static org.sojourn.model.resort.Studies.solve;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.input.Problem;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Diagram.Block;
import org.sojourn.core.result.Result;
import org.sojourn.model.resort.internal.system.WithoutSimulation;

/** The model {@code system} against closed forms and published figures, and on bad input. */
class SystemTest {
    private static final String TWO_TYPES = """
            model: system
            units:
              A: {failure-rate: 0.001, repair-rate: 0.2}
              B: {failure-rate: 0.003, repair-rate: 0.4}
            times: [0, 10]
            """;
    private static final String RESORT_FILE = """
            2             : number of unit types
            A 0.001 0.2   : name, failure rate, repair rate
            B 0.003 0.4
            (A+A) * (B+B) : structure
            """;

    @Test
    void aCoarseSimulationOfSkewedLivesIsWarnedOf() {
        Studies.assertMentions(Studies.warnings(Studies.solve("""
                model: system
                units: {A: {failure-time: {kind: weibull, shape: 0.4, scale: 10}, mttr: 5}}
                structure: A + A
                times: [1]
                precision: 0.2
                """)), "mostly end very early");
    }

    @Test
    void oneUnitHasItsClosedForm() {
        Result result = solve(TWO_TYPES + "structure: A");
        double steady = 0.001 / 0.201;
        assertClose(steady, result.number("steady-unavailability"), "steady");
        assertClose(1000, result.number("mttf"), "mttf");
        assertClose(steady * 0.2, result.number("failure-frequency"), "frequency");
        assertClose(-steady * Math.expm1(-2.01), result.numbers("curves", "unavailability")[1], "at 10");
        assertClose(
                1 - steady * (1 + Math.expm1(-2.01) / 2.01),
                result.numbers("curves", "average-availability")[1],
                "average");
        assertClose(Math.exp(-0.01), result.numbers("curves", "reliability")[1], "reliability");
        assertEquals(1, result.numbers("curves", "average-availability")[0]);
        assertMentions(Studies.warnings(result), "Nothing uses 'B'");
    }

    @Test
    void aTinyUnavailabilityKeepsItsDigits() {
        Result result =
                solve("model: system\nunits: {c: {failure-rate: 1e-8, repair-rate: 10}}\nstructure: c+c+c\ntimes: 1");
        double r = 1e-9;
        assertClose(6 * r * r * r / (1 + 3 * r + 6 * r * r), result.number("steady-unavailability"), "birth and death");
    }

    @ParameterizedTest
    @CsvSource({"fifo, true, 11", "highest-failure-rate, false, 11", "highest-failure-rate, true, 8"})
    void theDuplexSystemHasThePublishedCounts(String policy, boolean simplify, int states) {
        Result result = solve(
                TWO_TYPES + "structure: (A+A)*(B+B)\nspares: pooled\nrepair: " + policy + "\nsimplify: " + simplify);
        assertEquals(states, result.number("states"));
    }

    @ParameterizedTest
    @CsvSource({"fifo, 2935", "highest-failure-rate, 240"})
    void theTwoStringsHaveThePublishedCounts(String policy, int states) {
        String units = IntStream.range(0, 9)
                .mapToObj(i -> "  " + (char) ('A' + i) + ": {failure-rate: " + 0.0005 * (i + 1) + ", repair-rate: "
                        + (1 - 0.1 * i) + "}\n")
                .collect(Collectors.joining());
        Result result = solve("model: system\nunits:\n" + units
                + "structure: A*B*((C*D*E*F*G)+(C*D*E*F*G))*H*I\nspares: pooled\nimportance: false\ntimes: 1\nrepair: "
                + policy);
        assertEquals(states, result.number("states"));
    }

    @Test
    void aUnitThatIsNeverRepairedTakesNoCrew() {
        Result result = solve(TWO_TYPES.replace("repair-rate: 0.2", "repair-rate: 0") + "structure: A+B\nrepair: fifo");
        assertClose(0.003 / 0.403, result.number("steady-unavailability"), "B alone is left");
    }

    @Test
    void theImportanceIsTheFallInUnavailability() {
        Result result = solve(TWO_TYPES + "structure: A*B");
        double a = 0.001 / 0.2;
        double b = 0.003 / 0.4;
        assertEquals(
                List.of(Datum.of("B"), Datum.of("A")),
                result.table("importance").orElseThrow().columns().getFirst().cells());
        assertClose(a / (1 + a), result.numbers("importance", "unavailability")[0], "without B");
        assertClose((a + b) / (1 + a + b) - b / (1 + b), result.numbers("importance", "reduction")[1], "without A");
    }

    @Test
    void aTinyImportanceKeepsItsDigitsOrGetsAWarning() {
        String study = TWO_TYPES.replace("0.003", "4e-7") + "structure: A*(B+B+B)\nfail-while-down: true\n";
        double q = 4e-7 / (0.4 + 4e-7);
        assertClose(
                0.2 / 0.201 * q * q * q,
                solve(study + "crews: unlimited").numbers("importance", "reduction")[1],
                "of B");
        assertMentions(Studies.warnings(solve(study.replace("4e-7", "4e-15"))), "are differences");
    }

    @Test
    void theDiagramsShowTheStructureAndTheStates() {
        Result result = solve(TWO_TYPES + "structure: A * atleast(4, B[5])");
        Block a = new Block.Leaf("A", "λ 0.001, μ 0.2", 1);
        Block b = new Block.Parallel(4, List.of(new Block.Leaf("B", "λ 0.003, μ 0.4", 5)));
        assertEquals(
                new Block.Series(List.of(a, b)),
                ((Diagram.Blocks) result.diagrams().getFirst()).root());
        assertEquals(
                List.of("all working", "A down", "B", "B, A down", "B x2 down"),
                ((Diagram.Graph) result.diagrams().getLast())
                        .vertices().stream()
                                .map(v -> v.label() + (v.down() ? " down" : ""))
                                .toList());
    }

    @Test
    void aNameMayHoldSpacesAndSigns() {
        String study = TWO_TYPES.replace("A:", "=1+1:").replace("B:", "<script> two:");
        assertEquals(
                solve(TWO_TYPES + "structure: A*(B+B)").number("mttf"),
                solve(study + "structure: =1+1*(<script> two + <script> two)").number("mttf"));
    }

    @Test
    void resortsOwnFileMeansPooledSpares() {
        Result study = solve(TWO_TYPES + "structure: (A+A)*(B+B)\nspares: pooled");
        for (String text : List.of(
                RESORT_FILE, "\n" + RESORT_FILE.replace(" 0.001 ", "\t1.0e-3\t").replace("* ", "*\n\n"))) {
            assertEquals(11, solve(text).number("states"));
            assertEquals(study.number("mttf"), solve(text).number("mttf"));
        }
        assertMentions(problems(RESORT_FILE.replace("2  ", "3  ")), ":1:", "announces 3 unit types, but lists 2");
        assertMentions(
                problems(RESORT_FILE.replace("0.003", "-0.003").replace("B+B", "B+C")),
                ":3: units.B.failure-rate",
                ":4: structure: 'C' is not");
    }

    @Test
    void allProblemsComeAtOnce() {
        String found = problems(TWO_TYPES.replace("0.003", "-0.003").replace("0.2", ".nan")
                + "structure: (A+AA)*(B+C\nrepair: fiffo\ncrews: 0");
        assertMentions(
                found,
                "units.B.failure-rate",
                "units.A.repair-rate",
                "'AA' is not among the units",
                "'C' is not among the units",
                "Did you mean 'fifo'?",
                "crews",
                "never closed",
                "(A+AA)*(B+C\n           ^");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A+B) | has no '('",
                "A B | operator is missing",
                "A+ | ends where a unit",
                "A**B | unit is missing",
                "() | unit is missing",
                "atleast(3, A, B) | needs 3 of only 2",
                "atleast(0, A) | whole number from 1",
                "atleast(A, B) | must start with the number",
                "atleast(1) | members must follow",
                "A[2] | whole member of atleast",
                "atleast(1, A[2]*B) | whole member of atleast",
                "atleast(1, A[2) | ']' is missing",
                "atleast(1, A[999999], B[2]) | limit of 1,000,000 units",
                "atmost(1, A) | neither a unit nor"
            })
    void aFaultyStructureIsExplained(String structure, String cause) {
        assertMentions(problems(TWO_TYPES + "structure: " + structure), cause, "^");
    }

    @Test
    void deepNestingWorksUpToTheLimitAndIsRefusedBeyond() {
        String deep = "(A+A*".repeat(399) + "B" + ")".repeat(399);
        Result result = WithoutSimulation.solve(TWO_TYPES + "structure: " + deep
                + "\ncrews: unlimited\nfail-while-down: true\nspares: fixed\nmax-states: 10");
        double q = 0.001 / 0.201;
        // The fixed point of u = q·(q + (1 − q)·u).
        assertClose(q * q / (1 - q * (1 - q)), result.number("steady-unavailability"), "ladder");
        assertMentions(
                problems(TWO_TYPES + "structure: " + "(".repeat(10_000) + "A" + ")".repeat(10_000)),
                "deeper than the limit of 400");
    }

    @Test
    void aMutatedStructureIsSolvedOrExplained() {
        Random random = new Random(7);
        String signs = "AB*+(),[]0123 -.atleast\u00a0é";
        int solved = 0;
        for (int i = 0; i < 1500; i++) {
            StringBuilder text = new StringBuilder(i % 2 == 0 ? "A*(B+B*A)+atleast(2, A[3], (B*A))" : "(A+B)");
            for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
                int at = random.nextInt(text.length());
                String piece = random.nextInt(4) == 0
                        ? text.substring(random.nextInt(text.length()))
                        : "" + signs.charAt(random.nextInt(signs.length()));
                text.replace(at, at + random.nextInt(3), random.nextInt(3) == 0 ? "" : piece);
            }
            String study = TWO_TYPES + "max-states: 50\nimportance: false\nstructure: '" + text + "'";
            List<Problem> found = Studies.RUNNER.check(Studies.RUNNER.parse(study, "mutant.yaml"));
            found.forEach(problem -> assertTrue(
                    problem.parameter().equals("structure") && !problem.remedy().isBlank(), problem::toString));
            if (found.isEmpty() && solved++ < 40) {
                assertTrue(WithoutSimulation.solve(study).number("states") > 1, study);
            }
        }
        assertTrue(solved > 20 && solved < 750, solved + " mutants were valid");
    }
}
