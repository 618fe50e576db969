package org.sojourn.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Result;

class UncertaintyTest {
    private static final double Z95 = 1.6448536269514722;

    /** The load is their product, and so lognormal with the median 0.008 and sigma √(0.8² + 0.6²) = 1. */
    private static final String TWO = """
            uncertain:
              failure-rate: {kind: lognormal, median: 0.024 /day, error-factor: %s}
              mttr: {kind: lognormal, mu: %s, sigma: 0.6}
            """.formatted(Math.exp(0.8 * Z95), Math.log(8));

    private static final String FITTED = """
            model: pair
            time-unit: hours
            failure-rate: {from: fit.yaml, value: rate}
            mttr: {from: fit.yaml, value: repair}
            """;

    @TempDir
    Path folder;

    private static List<Object> parts(Outcome outcome) {
        Result r = outcome.result();
        return List.of(r.conclusions(), r.values(), r.tables(), r.plots(), r.notes(), r.accuracy());
    }

    @Test
    void givesIntervalsBandsInfluenceAndTheChanceOfARequirement() {
        Result result =
                new Bench(folder).with(TWO + "require: {load: {at-most: " + 0.008 * Math.E + ", probability: 90 %}}");
        assertEquals(0.008, result.number("load"));
        assertEquals(1, Bench.number(result, "uncertainty", "load", "mean") / (0.008 * Math.exp(0.5)), 0.02);
        assertEquals(1, Bench.number(result, "uncertainty", "load", "p05") / (0.008 * Math.exp(-Z95)), 0.04);
        assertEquals(1, Bench.number(result, "uncertainty", "load", "p95") / (0.008 * Math.exp(Z95)), 0.04);
        assertEquals(0.64, Bench.number(result, "influence", "failure-rate", "share"), 0.01);
        assertEquals(0.36, Bench.number(result, "influence", "mttr", "share"), 0.01);
        assertEquals(0.8413, Bench.number(result, "requirements", "load", "probability"), 0.01);
        assertEquals(Datum.of(false), Bench.cell(result, "requirements", "load", "met"));
        Bench.assertSays(result, "The failure rate matters most");
        // Every sample has the stated study's times, which end at 1,000 hours.
        assertEquals(Math.exp(-Math.exp(0.8 * Z95)), result.numbers("curves", "survival-p05")[100], 1e-3);
        assertEquals(Math.exp(0.8 * Z95), Bench.number(result, "uncertainty", "failures", "p95"), 0.02);
        assertEquals(
                Plot.Style.BAND, result.plots().getLast().series().getFirst().style());
    }

    @Test
    void theSamplingErrorHoldsTheTruth() {
        Bench bench = new Bench(folder);
        Map<String, Double> truths = Map.of(
                "mean",
                0.008 * Math.exp(0.5),
                "p05",
                0.008 * Math.exp(-Z95),
                "median",
                0.008,
                "p95",
                0.008 * Math.exp(Z95));
        int held = 0;
        for (int seed = 0; seed < 25; seed++) {
            Result result = bench.with(TWO + "times: 1\nsampling: {samples: 256, seed: " + seed + "}");
            for (Map.Entry<String, Double> truth : truths.entrySet()) {
                double miss = Math.abs(Bench.number(result, "uncertainty", "load", truth.getKey()) - truth.getValue());
                held += miss <= Bench.number(result, "uncertainty", "load", truth.getKey() + "-error") ? 1 : 0;
            }
        }
        assertTrue(held >= 92, held + " of 100");
    }

    @Test
    void drawsTheValuesOfOneFitTogetherAndConvertsThem() {
        Result result = new Bench(folder)
                .run(FITTED + "uncertain: {failure-rate: fit, mttr: fit}")
                .result();
        assertEquals(0.001 * Math.exp(0.5 * Z95), Bench.number(result, "uncertainty", "rate", "p95"), 1e-5);
        assertEquals(0.008, Bench.number(result, "uncertainty", "load", "p05"), 1e-15);
        assertEquals(0.008, Bench.number(result, "uncertainty", "load", "p95"), 1e-15);
    }

    @Test
    void aFitReachesAStudyByTwoWaysAsOneDraw() {
        Bench bench = new Bench(folder);
        bench.write("part.yaml", FITTED + "uncertain: {mttr: fit}");
        Result result = bench.run(FITTED.replace("fit.yaml, value: repair", "part.yaml, value: repair")
                        + "uncertain: {failure-rate: fit, mttr: fit}\nsampling: {samples: 64}")
                .result();
        assertTrue(Bench.number(result, "uncertainty", "repair", "p95") > 16);
        assertEquals(0.008, Bench.number(result, "uncertainty", "load", "p95"), 1e-15);
    }

    @Test
    void samplesTheModelsOwnInputsWhenAsked() {
        Result result = new Bench(folder).with("stress: 1\ntimes: 1\nsampling: {}");
        assertEquals(0.0019, Bench.number(result, "uncertainty", "rate", "p95"), 3e-6);
        assertEquals(1, Bench.number(result, "influence", "stress", "share"), 1e-9);
    }

    @Test
    void countsFailedSamplesAgainstARequirement() {
        Result result = new Bench(folder)
                .with(
                        "uncertain: {mttr: {kind: uniform, min: 0, max: 40000}}\nsampling: {samples: 64}\nrequire: {rate: {at-most: 1}}");
        assertTrue(Bench.warnings(result).contains("48 of 64 samples failed"), Bench.warnings(result));
        assertEquals(16, Bench.number(result, "uncertainty", "load", "samples"));
        assertEquals(0.25, Bench.number(result, "requirements", "rate", "probability"));
    }

    @Test
    void warnsOfADistributionInAnotherUnit() {
        Result result = new Bench(folder)
                .with("uncertain: {mttr: {kind: uniform, min: 0.2, max: 0.5}}\nsampling: {samples: 16}");
        assertTrue(Bench.warnings(result).contains("outside its distribution"));
    }

    @Test
    void slicesMergeAndRunsResumeToTheSameResult() {
        Bench bench = new Bench(folder);
        Study study = bench.write(
                "s.yaml",
                PairModel.STUDY + TWO + "sampling: {samples: 300}\ntimes: [1, 9]\nrequire: {load: {at-most: 1 %}}");
        Outcome whole = bench.runner.run(study, Progress.NONE);
        Optional<Path> slices = Optional.of(folder.resolve("slices"));
        IntStream.of(3, 1, 2)
                .forEach(k -> bench.runner.run(study, Progress.NONE, Optional.of(new Shard(k, 3)), slices));
        assertEquals(parts(whole), parts(Shard.merge(List.of(slices.get()))));

        bench.model.runs.set(0);
        Progress interrupted = Progress.silent(() -> bench.model.runs.get() > 100);
        assertThrows(
                CancellationException.class,
                () -> bench.runner.run(study, interrupted, Optional.empty(), Optional.of(folder)));
        assertEquals(
                parts(whole), parts(bench.runner.run(study, Progress.NONE, Optional.empty(), Optional.of(folder))));
        assertEquals(2 + 300, bench.model.runs.get());
    }

    @Test
    void eachPointOfASweepHasTheSameSamples() {
        Result result = new Bench(folder)
                .with(
                        "uncertain: {failure-rate: {kind: exponential, mean: 0.001}}\nsampling: {samples: 32}\nsweep: {mttr: [1, 3]}");
        double[] upper = result.numbers("sweep", "load-p95");
        assertEquals(3, upper[1] / upper[0], 1e-12);
    }

    @Test
    void anAlternativeThatSetsAnUncertainInputMakesItCertain() {
        Result result = new Bench(folder).with("""
                uncertain: {mttr: {kind: uniform, min: 4, max: 12}}
                sampling: {samples: 64}
                alternatives: {as built: {}, spare: {mttr: 2 h}, same: {mttr: 480 min}}
                require: {repair: {at-most: 10 h}}
                """);
        assertArrayEquals(new double[] {0.75, 1, 0.75}, result.numbers("requirements", "probability"));
        assertTrue(Bench.warnings(result).contains("With 'spare': It gives mttr a value of its own"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "uncertain: {mttr: fit}|needs a value from another study",
                "uncertain: {copies: {kind: uniform, min: 1, max: 3}}|not a real number",
                "uncertain: {mtr: {kind: constant, value: 1}}|Did you mean 'mttr'?",
                "uncertain: {mttr: {kind: uniform, min: 1 FIT, max: 3 FIT}}|is a rate, but a time",
                "uncertain: [mttr]|does not fit",
                "sampling: {samples: 64}|No input is uncertain",
                "require: {load: {at-most: 1, probability: 0.9}}|Nothing in the study is uncertain",
                "uncertain: {mttr: {kind: constant, value: 8}}\\nsweep: {mttr: [1]}|'sweep' cannot vary what is in 'uncertain'",
                "uncertain: {mttr: {kind: constant, value: 8}}\\ngoal: {value: load, at-most: 1, vary: mttr, between: [1, 2]}|'goal' cannot vary"
            })
    void refusesByName(String lines, String cause) {
        new Bench(folder).assertRefused(PairModel.STUDY + lines.replace("\\n", "\n"), cause);
    }
}
