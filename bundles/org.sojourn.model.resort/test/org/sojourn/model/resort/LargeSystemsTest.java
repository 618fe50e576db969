package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.resort.Studies.assertClose;
import static org.sojourn.model.resort.Studies.assertMentions;
import static org.sojourn.model.resort.Studies.solve;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.LimitException;
import org.sojourn.core.result.Result;
import org.sojourn.model.resort.internal.system.WithoutSimulation;

/** Systems whose states could never be listed, against closed forms. */
class LargeSystemsTest {
    private static final String INDEPENDENT = "\ncrews: unlimited\nfail-while-down: true\ntimes: [24]\n";

    private static double failure(int unit) {
        return 1e-5 * (0.5 + unit * 37 % 101 / 101.0);
    }

    private static double repair(int unit) {
        return 0.1 * (0.7 + unit * 53 % 103 / 150.0);
    }

    private static double down(int unit) {
        return failure(unit) / (failure(unit) + repair(unit));
    }

    private static String study(int units, String more, int parts, IntFunction<String> part, String operator) {
        return "model: system\nunits:\n"
                + IntStream.range(0, units)
                        .mapToObj(i -> "  u" + i + ": {failure-rate: " + failure(i) + ", repair-rate: " + repair(i)
                                + more + "}\n")
                        .collect(Collectors.joining())
                + "structure: " + IntStream.range(0, parts).mapToObj(part).collect(Collectors.joining(operator));
    }

    private static String pairs(int count) {
        return study(2 * count, "", count, i -> "(u" + 2 * i + "+u" + (2 * i + 1) + ")", "*");
    }

    /** 1 − Π(1 − q). */
    private static double anyOf(int count, IntToDoubleFunction probability) {
        return -Math.expm1(IntStream.range(0, count)
                .mapToDouble(i -> Math.log1p(-probability.applyAsDouble(i)))
                .sum());
    }

    @Test
    void aBankOfDisksIsABirthAndDeathChain() {
        Result result = solve(
                "model: system\nunits: {disk: {failure-rate: 2e-6, repair-rate: 0.05}}\nstructure: atleast(9990, disk[10000])\ncrews: 3\ntimes: 100");
        double weight = 1;
        double sum = 1;
        for (int failed = 1; failed <= 11; failed++) {
            weight *= (10_001 - failed) * 2e-6 / (Math.min(failed, 3) * 0.05);
            sum += weight;
        }
        assertEquals(12, result.number("states"));
        assertClose(weight / sum, result.number("steady-unavailability"), "steady");
    }

    @Test
    void independentPairsInSeriesMultiply() {
        Result result = solve(pairs(300) + INDEPENDENT);
        double unavailability = anyOf(300, i -> down(2 * i) * down(2 * i + 1));
        assertClose(unavailability, result.number("steady-unavailability"), "steady");
        double frequency = IntStream.range(0, 300)
                .mapToDouble(i -> {
                    double both = down(2 * i) * down(2 * i + 1);
                    return both * (repair(2 * i) + repair(2 * i + 1)) * (1 - unavailability) / (1 - both);
                })
                .sum();
        assertClose(frequency, result.number("failure-frequency"), "frequency");
        assertEquals(600, result.table("importance").orElseThrow().rowCount());
        assertEquals("", Studies.warnings(result));
    }

    @Test
    void aSharedUnitInEveryPairIsFactoredOut() {
        String study = study(601, ", shared: true", 300, i -> "(u600*u" + 2 * i + "+u600*u" + (2 * i + 1) + ")", "*");
        Result result = WithoutSimulation.solve(study + INDEPENDENT + "max-states: 10");
        assertClose(
                anyOf(301, i -> i == 300 ? down(600) : down(2 * i) * down(2 * i + 1)),
                result.number("steady-unavailability"),
                "steady");
    }

    @Test
    void sharedUnitsThatStandFarApartAreInterleaved() {
        String all = IntStream.range(0, 40).mapToObj(i -> "u" + 2 * i).collect(Collectors.joining("+", "(", ")*"));
        Result result = WithoutSimulation.solve(
                pairs(40).replace("}", ", shared: true}").replace("structure: ", "structure: " + all) + INDEPENDENT
                        + "max-states: 10");
        assertClose(
                anyOf(40, i -> down(2 * i) * down(2 * i + 1)),
                result.number("steady-unavailability"),
                "the first factor is below 1e-150");
    }

    @Test
    void withoutRepairTheMeanTimeIsASumOfStages() {
        Result result = solve(
                "model: system\nunits: {cell: {failure-rate: 0.01, repair-rate: 0}}\nstructure: atleast(3000, cell[5000])\ntimes: 51");
        assertClose(
                IntStream.rangeClosed(3000, 5000).mapToDouble(n -> 100.0 / n).sum(), result.number("mttf"), "mttf");
        assertEquals(1, result.number("steady-unavailability"));
    }

    @Test
    void theRankingOfATruncatedSystemIsThatOfTheWhole() {
        String study = pairs(5) + "\nrepair: lowest-repair-rate\ntimes: 1\n";
        Result truncated = solve(study + "max-states: 300");
        assertTrue(truncated.value("steady-unavailability-lower").isPresent());
        assertArrayEquals(solve(study).numbers("importance", "share"), truncated.numbers("importance", "share"), 1e-4);
    }

    @Test
    void aLongSeriesWithOneCrewHasOneStateForEachUnit() {
        Result result = solve(study(2000, "", 2000, i -> "u" + i, "*") + "\ntimes: 1");
        double load = IntStream.range(0, 2000)
                .mapToDouble(i -> failure(i) / repair(i))
                .sum();
        assertClose(load / (1 + load), result.number("steady-unavailability"), "steady");
        double most = IntStream.range(0, 2000)
                .mapToDouble(i -> failure(i) / repair(i))
                .max()
                .orElseThrow();
        assertClose(
                (load - most) / (1 + load - most),
                result.numbers("importance", "unavailability")[0],
                "without the worst");
    }

    @Test
    void fortyPairsWithOneCrewGetBoundsThatAgreeToFourDigits() {
        Result result = solve(pairs(40) + "\nrepair: highest-failure-rate\nimportance: false\ntimes: 1");
        double lower = result.number("steady-unavailability-lower");
        double upper = result.number("steady-unavailability-upper");
        assertTrue(lower < upper && upper - lower < 5e-5 * lower, lower + " to " + upper);
        // To first order a pair goes down in two ways, and stays down until its unit of higher rank is repaired.
        double rough = IntStream.range(0, 40)
                .mapToDouble(i -> {
                    int a = 2 * i;
                    int b = a + 1;
                    return (down(a) * failure(b) + down(b) * failure(a)) / repair(failure(a) >= failure(b) ? a : b);
                })
                .sum();
        assertEquals(rough, lower, 0.03 * rough);
    }

    @Test
    void aChainThatIsTooLargeIsNotExported() {
        LimitException refusal =
                assertThrows(LimitException.class, () -> solve(pairs(40) + "\nexport: tra\nmax-states: 1000"));
        assertMentions(refusal.getMessage(), "1,000 states", "max-states");
    }

    /** With equal rates the number of failed units is a birth-and-death chain, but no two units are merged. */
    @Test
    void whereBoundsAreWideTheSystemIsSimulated() {
        Result result = solve(study(14, "", 14, i -> "u" + i, ", ")
                        .replaceAll("failure-rate: [^}]+", "failure-rate: 0.02, repair-rate: 0.25")
                        .replace("structure: ", "structure: atleast(10, ")
                + ")\nmax-states: 200\nprecision: 4 %\ntimes: 0");
        double weight = 1;
        double sum = 1;
        for (int failed = 1; failed <= 5; failed++) {
            weight *= (15 - failed) * 0.02 / 0.25;
            sum += weight;
        }
        assertEquals(weight / sum, result.number("steady-unavailability"), 0.08 * weight / sum);
        assertMentions(result.notes().toString(), "Simulated, since", "the steady state", "95 %");
        assertTrue(result.value("states").isEmpty());
        assertEquals(14, result.table("importance").orElseThrow().rowCount());
    }

    @Test
    void aLargeWholeChainKeepsItsValuesAndDrawsItsDefaultCurvesFromFewerStates() {
        Result result = solve(pairs(7) + "\nrepair: lowest-repair-rate\nimportance: false");
        double[] times = result.numbers("curves", "t");
        int last = times.length - 1;
        assertTrue(result.number("states") > 3000 && result.value("mttf-lower").isEmpty());
        assertTrue(result.numbers("curves", "reliability-lower")[last] > 0);
        assertEquals(
                Math.exp(-times[last] / result.number("mttf")), result.numbers("curves", "reliability")[last], 1e-6);
    }

    /** Late points come from the long run, and must hold the exact curves as the early ones do. */
    @Test
    void theBoundsOfCurvesStayCloseFarBeyondTheMttf() {
        String study = pairs(4).replace("}", ", capacity: 2, common-cause: 0.001}")
                + "\nimportance: false\ntimes: [3, 300, 1e4, 1e6, 3e7, 3e8]\n";
        Result part = WithoutSimulation.solve(study + "max-states: 300");
        assertTrue(RandomSystemsTest.assertHeld(solve(study), part, study));
        for (String name : List.of("unavailability", "average-unavailability", "unreliability")) {
            double[] lower = part.numbers("curves", name + "-lower");
            double[] upper = part.numbers("curves", name + "-upper");
            IntStream.range(0, lower.length).forEach(i -> assertEquals(1, upper[i] / lower[i], 1e-3, name + i));
        }
    }
}
