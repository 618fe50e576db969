package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.resort.Studies.assertClose;
import static org.sojourn.model.resort.Studies.assertMentions;
import static org.sojourn.model.resort.Studies.problems;
import static org.sojourn.model.resort.Studies.solve;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Diagram.Block;
import org.sojourn.core.result.Result;
import org.sojourn.model.resort.internal.system.WithoutSimulation;

/** Standby, blocks, common causes and pauses against closed forms, and what is said of studies that misuse them. */
class PlantTest {
    private static Result plant(String units, String rest) {
        return solve(study(units, rest));
    }

    private static String study(String units, String rest) {
        return "model: system\ntime-unit: hours\ntimes: 10\nunits: {" + units + "}\nstructure: " + rest + "\n";
    }

    @Test
    void aColdSpareThatMayNotStart() {
        Result result = plant("p: {mtbf: 100 h, mttr: 600 min, start-failure: 20 %}", "standby(1, p[2])");
        // From both working: 0.008 to one failed and 0.002 to both. Cuts between the levels give the weights.
        double one = 0.01 / 0.1;
        double both = (0.002 + one * 0.01) / 0.1;
        assertClose(both / (1 + one + both), result.number("steady-unavailability"), "steady");
        assertClose((100 + 0.8 / 0.11) / (1 - 0.8 * 0.1 / 0.11), result.number("mttf"), "mttf");
        assertEquals("", Studies.warnings(result));
    }

    @Test
    void pausesAreOutagesWithCausesOfTheirOwn() {
        Result result =
                plant("n: {mtbf: 1000, mttr: 10, coverage: 0.9, recovery-time: 2, failover-time: 0.1}", "n + n");
        double recovery = 0.002 * 0.1 * 2;
        double failover = 0.002 * 0.9 * 0.1;
        double both = 0.02 * 0.01;
        double down = recovery + failover + both;
        assertClose(down / (1.02 + down), result.number("steady-unavailability"), "steady");
        Map<String, Double> causes = Studies.shares(result, "outage-causes");
        assertEquals(List.of("recovery of n", "2 × n", "failover of n"), List.copyOf(causes.keySet()));
        assertClose(failover / down, causes.get("failover of n"), "share");
        assertMentions(result.conclusions().toString(), "51.3 % comes from recovering from uncovered failures of 'n'");
    }

    @Test
    void downtimeWithTwoMinimalCausesIsSharedBetweenThem() {
        String units = "a: {mtbf: 9, mttr: 1}, b: {mtbf: 4, mttr: 1}";
        Map<String, Double> causes =
                Studies.shares(plant(units, "a * b\ncrews: 2\nfail-while-down: true"), "outage-causes");
        assertClose((0.1 * 0.8 + 0.01) / 0.28, causes.get("a"), "a alone, and half of both");
    }

    @Test
    void blocksAreFreshCopiesAndNest() {
        String units = "a: {mtbf: 90, mttr: 2, dormancy: 0.5}, b: {mtbf: 50, mttr: 3}";
        Result named = plant(units, "standby(1, site[2]) * one\nblocks: {site: a * pair, pair: b + one, one: b}");
        Studies.assertSameMeasures(
                plant(units, "standby(1, a * (b + b), a * (b + b)) * b"),
                named,
                List.of("steady-unavailability", "mttf", "states"),
                "blocks");
        Block.Series root = (Block.Series) ((Diagram.Blocks) named.diagrams().getFirst()).root();
        Block.Parallel standby = (Block.Parallel) root.parts().getFirst();
        assertTrue(standby.standby());
        assertEquals("site", ((Block.Series) standby.parts().getLast()).name());
    }

    @Test
    void aUnitMayBeCalledStandby() {
        assertClose(
                200,
                plant("standby: {mtbf: 100, repair-rate: 0}", "standby(1, standby, standby)")
                        .number("mttf"),
                "mttf");
    }

    @Test
    void manyPartsWithSparesAreSolvedApart() {
        String units = IntStream.range(0, 12)
                .mapToObj(i -> "p" + i + ": {mtbf: " + 1000 * (i + 1) + ", mttr: 10}")
                .collect(Collectors.joining(", "));
        Result result = plant(
                units,
                IntStream.range(0, 12)
                                .mapToObj(i -> "standby(1, p" + i + "[2])")
                                .collect(Collectors.joining(" * "))
                        + "\ncrews: unlimited\nfail-while-down: true\nsensitivity: steady-availability");
        DoubleUnaryOperator up = load -> (1 + load) / (1 + load + load * load / 2);
        assertClose(
                1
                        - IntStream.range(0, 12)
                                .mapToDouble(i -> up.applyAsDouble(0.01 / (i + 1)))
                                .reduce(1, (a, b) -> a * b),
                result.number("steady-unavailability"),
                "steady");
        assertEquals(
                0.01 / 1.01 - 0.0101 / 1.01005,
                Studies.column(result, "sensitivity", "elasticity").get("units.p0.mttr"),
                1e-10);
        assertEquals(
                "2 × p0",
                Studies.shares(result, "outage-causes").keySet().iterator().next());
        assertEquals("", Studies.warnings(result));
    }

    /** One start in a thousand succeeds, and then lasts so long that it makes most of the MTTF. */
    @Test
    void aLongTailOfOnePartIsNotCutOff() {
        String units =
                "a: {mtbf: 1, repair-rate: 0}, b: {mtbf: 1e6, repair-rate: 0, start-failure: 0.999}, c: {mtbf: 1e7, mttr: 1}";
        String rest = "standby(1, a, b) * (c + c + c)\ncrews: unlimited\nfail-while-down: true\n";
        assertClose(1001, plant(units, rest + "max-states: 10").number("mttf"), "c all but never fails");
    }

    @Test
    void aStandbyThatASharedUnitTiesToPooledSparesKeepsItsColdSpare() {
        String units =
                "s: {mtbf: 9, mttr: 1, shared: true}, a: {mtbf: 5, mttr: 1}, c: {mtbf: 4, mttr: 2}, d: {mtbf: 50, mttr: 1}";
        String rest =
                "(s * a + a * a + s * standby(1, c[2])) * d\nspares: pooled\ncrews: unlimited\nfail-while-down: true\n";
        Result apart = WithoutSimulation.solve(study(units, rest + "max-states: 30"));
        Studies.assertSameMeasures(plant(units, rest), apart, List.of("steady-unavailability", "unavailability"), rest);
    }

    @Test
    void theBoundsAllowForASpareThatDeliversMore() {
        String study = study(
                        "a: {mtbf: 50, mttr: 1, capacity: 1}, b: {mtbf: 900, mttr: 1, capacity: 90}",
                        "standby(1, a * a, a * a, a, b)\nimportance: false")
                .replace("times: 10", "times: [9, 900]");
        assertTrue(
                RandomSystemsTest.assertHeld(solve(study), WithoutSimulation.solve(study + "max-states: 10"), study));
    }

    @Test
    void theRankingFromOneSolveIsThatOfOneSolveForEachUnit() {
        String units =
                "a: {mtbf: 2000, mttr: 9, start-failure: 0.02}, b: {mtbf: 9000, mttr: 40, common-cause: 0.01}, c: {mtbf: 2e5, mttr: 150}, d: {mtbf: 9000, mttr: 2}";
        String study = study(units, "standby(1, c * d, a[2]) * atleast(2, b * d, b * d, b * d) * atleast(3, d[4])");
        Result part = WithoutSimulation.solve(study + "max-states: 7000");
        assertMentions(part.notes().toString(), "'importance' is an estimate");
        Studies.shares(part, "importance").forEach((unit, share) -> {
            String perfect = study.replaceFirst(unit + ": \\{mtbf[^}]+", unit + ": {failure-rate: 0, mttr: 1");
            double without = WithoutSimulation.solve(perfect + "max-states: 7000\nimportance: false")
                    .number("steady-unavailability");
            assertEquals(1 - without / part.number("steady-unavailability"), share, 0.02 * share, unit);
        });
    }

    @Test
    void theDefaultTimesReachTheMttf() {
        for (String more : List.of("", "max-states: 60", "crews: unlimited\nfail-while-down: true\nmax-states: 60")) {
            Result result = solve(
                    study("a: {mtbf: 1e6, mttr: 1}, b: {mtbf: 2e6, mttr: 2}", "(a + b) * (a + b * b) * (a * a + b)")
                                    .replace("times: 10\n", "")
                            + more);
            double[] times = result.numbers("curves", "t");
            assertTrue(times[0] < 1 && times[times.length - 1] > 2 * result.number("mttf"), more);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: {failure-rate: 5000, mttr: 4}                  | a + a | down more than it is up
            a: {mtbf: 50, mttr: 4, start-failure: 0.1}        | a + a | have no effect on 'a'
            a: {mtbf: 50, mttr: 4, recovery-time: 1}          | a + a | without a 'coverage'
            a: {mtbf: 50, mttr: 4, common-cause: 0.1}         | a     | just one unit of 'a'
            a: {mtbf: 50, mttr: 4, failover-time: 1}          | a * a | that the system survives
            a: {mtbf: 50, mttr: 4}                            | a;blocks: {idle: a} | 'idle'
            """)
    void whatHasNoEffectOrLooksWrongIsWarnedOf(String units, String rest, String warning) {
        assertMentions(Studies.warnings(plant(units, rest.replace(';', '\n'))), warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: {mttr: 4}                                      | a | Give its 'mtbf'
            a: {mtbf: 4}                                      | a | never repaired
            a: {mtbf: 9, failure-rate: 1, mttr: 4}            | a | has 'mtbf' as well
            a: {mtbf: 9, mttr: 5 FIT}                         | a | units.a.mttr
            a: {mtbf: 9, mttr: 1, coverage: 0.9}              | a | needs a 'recovery-time'
            a: {failure-time: {kind: constant, value: 9}, mttr: 1, common-cause: 0.1} | a + a | 'common-cause' is a share
            a: {failure-time: {kind: constant, value: 9}, mttr: 1} | a;export: tra | only if all its times are exponential
            a: {mtbf: 9, mttr: 1} | a * standby(1, a[2]);spares: pooled | 'spares: pooled' cannot go with a 'standby'
            a: {mtbf: 9, mttr: 1} | standby(3, a[2])                    | standby needs 3 of only 2
            a: {mtbf: 9, mttr: 1} | x;blocks: {x: a * y, y: x + a}      | 'x' holds 'y' holds 'x'
            a: {mtbf: 9, mttr: 1} | a;blocks: {a: a + a}                | A unit has this name too
            a: {mtbf: 9, mttr: 1} | x;blocks: {x: a * b}                | blocks.x
            a: {mtbf: 9, mttr: 1} | atleast(1, x[2000]);blocks: {x: "atleast(2, a[2000])"} | limit of 1,000,000 units
            """)
    void whatCannotBeSolvedIsRefusedByName(String units, String rest, String message) {
        assertMentions(problems(study(units, rest.replace(';', '\n'))), message);
    }
}
