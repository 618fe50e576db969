package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.resort.Studies.assertClose;
import static org.sojourn.model.resort.Studies.assertSameMeasures;
import static org.sojourn.model.resort.Studies.numbers;
import static org.sojourn.model.resort.Studies.solve;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.result.Attachment;
import org.sojourn.core.result.Result;
import org.sojourn.model.resort.internal.system.WithoutSimulation;

/** Sets the ways to solve a system against each other, on seeded random systems that mix all the options. */
class RandomSystemsTest {
    /** Raise it with {@code -Dsojourn.seeds=N} for a longer search. */
    private static final int SEEDS = Integer.getInteger("sojourn.seeds", 48);

    private static final String UNRANKED = "importance: false\n";

    @Test
    void theGeneratorAgreesWithOneThatTellsEveryUnitApart() {
        for (int seed = 0; seed < SEEDS; seed++) {
            NaiveSystem system = new NaiveSystem(seed, 5, 1, false);
            assertSameMeasures(
                    solve(system.chainStudy()), solve(system.study() + UNRANKED), NaiveSystem.MEASURES, system.study());
        }
    }

    @Test
    void simplifyingChangesNoMeasure() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            String study = new NaiveSystem(seed, 6, 1, false).study() + UNRANKED;
            assertSameMeasures(solve(study + "simplify: false"), solve(study), NaiveSystem.MEASURES, study);
        }
    }

    /** With a type of its own for each leaf, no two parts are alike. */
    @Test
    void countingEqualPartsChangesNoMeasure() {
        for (String rules : List.of("repair: fifo", "crews: 2", "crews: unlimited\nfail-while-down: true")) {
            String shape = "atleast(2, a*(b+b), a*(b+b), a*(b+b))";
            StringBuilder units = new StringBuilder();
            String distinct = Pattern.compile("\\b[ab]\\b").matcher(shape).replaceAll(leaf -> {
                String name = leaf.group() + leaf.start();
                units.append(unit(name));
                return name;
            });
            String rest = "\n" + rules + "\n" + UNRANKED + NaiveSystem.TIMES;
            Result counted = solve("model: system\nunits:\n" + unit("a") + unit("b") + "structure: " + shape + rest);
            Result apart = solve("model: system\nunits:\n" + units + "structure: " + distinct + rest);
            assertSameMeasures(apart, counted, NaiveSystem.MEASURES, rules);
            assertTrue(counted.number("states") * 6 < apart.number("states"), rules);
        }
    }

    private static String unit(String name) {
        return "  " + name
                + (name.startsWith("a")
                        ? ": {failure-rate: 0.01, repair-rate: 0.3, capacity: 3}\n"
                        : ": {failure-rate: 0.05, repair-rate: 0.7, capacity: 2}\n");
    }

    @Test
    void theBoundsHoldTheExactValues() {
        int bounded = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            String study = new NaiveSystem(seed, 7, seed % 3 == 0 ? 1 : 0.02, seed % 5 == 0).study() + UNRANKED;
            bounded += assertHeld(
                            solve(study), WithoutSimulation.solve(study + "max-states: " + (10 + seed % 3 * 4)), study)
                    ? 1
                    : 0;
        }
        assertTrue(bounded > SEEDS / 6, "only " + bounded + " systems were truncated");
    }

    /** Whether there are any bounds. */
    static boolean assertHeld(Result exact, Result part, String study) {
        for (String name : NaiveSystem.MEASURES) {
            if (part.value(name + "-lower").isPresent()
                    || part.table("curves")
                            .orElseThrow()
                            .column(name + "-lower")
                            .isPresent()) {
                double[] values = numbers(exact, name);
                for (int i = 0; i < values.length; i++) {
                    double lower = numbers(part, name + "-lower")[i];
                    double upper = numbers(part, name + "-upper")[i];
                    assertTrue(
                            lower <= values[i] * (1 + 1e-9) + 1e-30 && values[i] * (1 - 1e-9) <= upper + 1e-30,
                            name + " is " + values[i] + ", outside " + lower + " to " + upper + " in\n" + study);
                }
            }
        }
        return part.value("mttf-lower").isPresent();
    }

    @Test
    void theStructureFunctionAgreesWithTheChain() {
        List<String> measures = List.of(
                "steady-availability",
                "steady-unavailability",
                "failure-frequency",
                "availability",
                "unavailability",
                "average-availability",
                "average-unavailability");
        for (int seed = 0; seed < SEEDS; seed++) {
            String study = new NaiveSystem(seed, 8, seed % 2 == 0 ? 1 : 1e-4, true).study();
            // Asking for an export keeps the structure function out of the ranking too.
            Result chain = solve(study + "export: tra");
            Result function = WithoutSimulation.solve(study + "max-states: 10");
            assertSameMeasures(chain, function, measures, study);
            if (function.value("steady-capacity").isPresent()) {
                assertSameMeasures(
                        chain, function, List.of("steady-capacity", "capacity", "capacity-accumulated"), study);
            }
            if (function.value("mttf-lower").isEmpty()) {
                assertSameMeasures(chain, function, List.of("mttf", "reliability", "unreliability"), study);
            } else {
                assertHeld(chain, function, study);
            }
            double[] savings = chain.numbers("importance", "share");
            assertArrayEquals(savings, function.numbers("importance", "share"), 1e-8, study);
        }
    }

    @Test
    void probabilitiesSumToOne() {
        for (int seed = 0; seed < SEEDS / 6; seed++) {
            Result result = solve(
                    new NaiveSystem(seed, 5, 1, false).study().replace("state-table: false", "state-table: true"));
            assertClose(
                    4, DoubleStream.of(result.numbers("states", "probability")).sum(), "at four times");
            assertClose(
                    4,
                    DoubleStream.of(result.numbers("states", "steady-probability"))
                            .sum(),
                    "in the long run");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tra", "mtx", "csv"})
    void anExportedChainReadsBackTheSame(String format, @TempDir Path folder) throws IOException {
        for (int seed = 0; seed < 5; seed++) {
            String study =
                    new NaiveSystem(seed, 5, 1, false).study() + "title: \"It's: 5 # of them\"\nexport: " + format;
            Result system = solve(study);
            for (Attachment file : system.attachments()) {
                try (Writer out = Files.newBufferedWriter(folder.resolve(file.fileName()))) {
                    file.content().writeTo(out);
                }
            }
            Result chain = solve(folder.resolve("chain.yaml"));
            assertSameMeasures(system, chain, NaiveSystem.MEASURES, study);
            assertEquals(system.number("states"), chain.number("states"));
            assertEquals("", Studies.warnings(chain));
        }
    }
}
