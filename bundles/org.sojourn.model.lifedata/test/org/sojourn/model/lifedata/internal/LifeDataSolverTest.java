package org.sojourn.model.lifedata.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.lifedata.internal.Studies.said;
import static org.sojourn.model.lifedata.internal.Studies.warnings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Result;
import org.sojourn.numerics.RandomStream;
import org.sojourn.stochastic.Distribution;

/** With the system property {@code coverage.logs}, the simulations run that many fleets and print their counts. */
class LifeDataSolverTest {
    private static final boolean PRINTING = System.getProperty("coverage.logs") != null;

    @TempDir
    Path folder;

    private Result solve(String rows, String... lines) throws IOException {
        return new Studies(folder).solve(rows, lines);
    }

    /** Rows of age, event and label, for units that are watched for up to twice the horizon. */
    private static String rows(Distribution life, int units, double horizon, String label, RandomStream random) {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < units; i++) {
            double age = life.sample(random);
            double end = 2 * horizon * random.uniform();
            rows.append('|')
                    .append(Math.min(age, end))
                    .append(age < end ? ",1," : ",0,")
                    .append(label);
        }
        return rows.toString();
    }

    @Test
    void withoutAFailureThereIsOnlyABound() throws IOException {
        Result result = solve("hours,status,count|1000,running,30");
        assertEquals(Math.log(20) / 30_000, result.number("failure-rate-upper"), 1e-15);
        assertTrue(
                result.value("failure-rate").isEmpty() && result.table("fits").isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "t,status,count|5,F,1|4,S,9 # one failure shows no shape",
                "t,status,count|5,F,1|6,S,9 # one failure shows no shape",
                "t|7|7|7|7 # at one age",
                "lower,upper|0,5|0,7 # no distribution can be fitted",
                "t,status|0,F|0,F|9,S # cannot be told"
            })
    void saysWhyThereIsNoShape(String table, String reason) throws IOException {
        Result result = solve(table);
        assertTrue(said(result).contains(reason), said(result));
        assertEquals(Datum.of("exponential"), result.value("best-distribution").orElse(Datum.of("exponential")));
    }

    @ParameterizedTest
    @CsvSource({"0.1,1e12,early failures", "1,1,none shown", "50,3,wear-out"})
    void findsExtremeShapesAndSaysWhatTheyMean(double shape, double horizon, String ageing) throws IOException {
        Result result =
                solve("age,event,site" + rows(Distribution.weibull(shape, 1), 150, horizon, "a", RandomStream.of(2)));
        assertTrue(result.number("weibull-shape-lower") < shape && shape < result.number("weibull-shape-upper"));
        assertEquals(Datum.of(ageing), result.value("ageing").orElseThrow());
    }

    @Test
    void threeFailuresAmongThousandsGiveAFitAndWarnings() throws IOException {
        Result result = solve("t,status,count|120,F,1|400,F,1|750,F,1|1000,S,2000");
        assertEquals(3 / 2_001_270.0, result.number("failure-rate"), 1e-12);
        assertEquals(4, result.numbers("fits", "aic").length);
        assertTrue(
                warnings(result).contains("only 3 failures") && warnings(result).contains("extrapolated"));
    }

    /** The third of four units fails after a suspension, so its adjusted rank is 1 + 4/3. */
    @Test
    void thePointsAreMedianRanks() throws IOException {
        assertArrayEquals(
                new double[] {0.7 / 4.4, (7.0 / 3 - 0.3) / 4.4, (11.0 / 3 - 0.3) / 4.4},
                solve("t,status|1,F|2,S|3,F|4,F").numbers("plotting-positions", "failed"),
                1e-12);
    }

    @Test
    void aFailureOfAnotherModeIsASuspension() throws IOException {
        String table = "t,status,Failure mode|10,F,seal|20,F,Seal|30,F,shaft|40,S,";
        for (Result result : List.of(solve(table), solve(table, "by: Failure mode"))) {
            assertArrayEquals(new double[] {0.02, 0.01}, result.numbers("modes", "failure-rate"), 1e-9);
            assertTrue(warnings(result).contains("every failure mode"));
        }
        assertEquals(0.01, solve(table, "mode: shaft").number("failure-rate"), 1e-9);
    }

    @Test
    void groupsThatDifferInLevelOrInShapeAreTold() throws IOException {
        RandomStream random = RandomStream.of(3);
        String common = "age,event,site" + rows(Distribution.weibull(2, 1), 80, 2, "a", random);
        Result level = solve(common + rows(Distribution.weibull(2, 0.6), 80, 2, "b", random) + "|0.1,0,c", "by: site");
        assertTrue(said(level).contains("'b' stands out"), said(level));
        assertEquals(Math.log(20) / 0.1, level.numbers("groups", "failure-rate-upper")[2], 1e-9);
        assertEquals(solve(common).number("mean-life"), level.numbers("parts", "mttf")[0], 1e-9);
        assertTrue(solve(common + rows(Distribution.weibull(0.8, 1), 80, 2, "b", random), "by: site")
                        .number("groups-p-value")
                < 0.001);
    }

    @Test
    void warnsOfAMixtureThatNoDistributionFits() throws IOException {
        RandomStream random = RandomStream.of(4);
        assertTrue(warnings(solve("age,event,site" + rows(Distribution.weibull(0.6, 0.05), 100, 2, "a", random)
                        + rows(Distribution.weibull(6, 1), 300, 2, "a", random)))
                .contains("strays"));
    }

    /** All four distributions compete here, so the draws must allow for choosing the wrong one. */
    @ParameterizedTest
    @CsvSource({"weibull,1,2,1", "weibull,1.3,2,0.4", "weibull,2.5,6,0.6", "lognormal,0.8,3,1"})
    void verdictsAndDrawsErrAsOftenAsTheyClaim(String kind, double shape, int groups, double horizon)
            throws IOException {
        Distribution truth = kind.equals("weibull") ? Distribution.weibull(shape, 1) : Distribution.lognormal(0, shape);
        int fleets = Integer.getInteger("coverage.logs", 6);
        RandomStream random = RandomStream.of(5);
        Map<String, Integer> counts = new TreeMap<>();
        for (int i = 0; i < fleets; i++) {
            Result result = solve(
                    "age,event,site"
                            + IntStream.range(0, groups)
                                    .mapToObj(g -> rows(truth, 90 / groups, horizon, "g" + g, random))
                                    .collect(Collectors.joining()),
                    "by: site");
            List<Map<String, Datum>> draws = Stream.generate(
                            () -> result.draws().orElseThrow().values().apply(new double[] {
                                random.uniform(), random.uniform(), random.uniform()
                            }))
                    .limit(199)
                    .toList();
            Map.of("mean-life", truth.mean(), "b10-life", truth.quantile(0.1)).forEach((name, value) -> {
                long below = draws.stream()
                        .filter(draw -> draw.get(name).number().orElseThrow() < value)
                        .count();
                counts.merge(name + " outside the draws", below < 10 || below >= 190 ? 1 : 0, Integer::sum);
                counts.merge(
                        name + " outside",
                        value < result.number(name + "-lower") || value > result.number(name + "-upper") ? 1 : 0,
                        Integer::sum);
            });
            counts.merge("groups differ", result.number("groups-p-value") < 0.05 ? 1 : 0, Integer::sum);
            counts.merge("strays", warnings(result).contains("strays") ? 1 : 0, Integer::sum);
            counts.merge(
                    "false wear-out", shape == 1 && said(result).contains("The units wear out") ? 1 : 0, Integer::sum);
        }
        if (PRINTING) {
            System.out.println(List.of(kind, shape, groups, horizon) + " of " + fleets + ": " + counts);
        }
        counts.forEach((name, count) ->
                assertTrue(name.endsWith("outside") || count <= 0.12 * fleets + Math.sqrt(fleets), name + " " + count));
    }
}
