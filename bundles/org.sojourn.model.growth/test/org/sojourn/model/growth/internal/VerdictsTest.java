package org.sojourn.model.growth.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.growth.internal.Studies.NTDS;
import static org.sojourn.model.growth.internal.Studies.solve;
import static org.sojourn.model.growth.internal.Studies.text;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.RandomStream;

/**
 * Whole studies, from the log as it is written to what they hand on. With the system property {@code coverage.logs} the
 * simulations run that many logs and print their counts.
 */
class VerdictsTest {
    private static final int DAYS = 50;
    private static final LocalDate START = LocalDate.of(2025, 3, 1);

    /** A log of these times, in days, as exact times, as dates without a time of day, or as counts for each five days. */
    private static Result study(String kind, FailureLog log, String settings) {
        return switch (kind) {
            case "exact" -> solve("times", log.times(), "end: " + DAYS, settings);
            case "counted" -> solve("counts", Textbook.group(log, DAYS / 5).counts(), settings);
            default ->
                solve(
                        "layout: dates",
                        "start: " + START,
                        "end: " + START.plusDays(DAYS - 1),
                        settings,
                        "data: "
                                + Arrays.stream(log.times())
                                        .mapToObj(t -> START.plusDays((long) t))
                                        .toList());
        };
    }

    private static double initial(Datum sequence) {
        Map<String, Datum> fields = ((Datum.Group) sequence).entries();
        ToDoubleFunction<String> field = name -> fields.get(name).number().orElseThrow();
        return fields.containsKey("initial")
                ? field.applyAsDouble("initial")
                : field.applyAsDouble("faults") * field.applyAsDouble("per-fault");
    }

    private static void print(Object title, Object counts) {
        if (System.getProperty("coverage.logs") != null) {
            System.out.println(title + ": " + counts);
        }
    }

    @ParameterizedTest
    @CsvSource({"exact,400", "dates,400", "counted,400", "exact,40", "dates,40", "counted,40"})
    void intervalsAndDrawsCoverForEveryKindOfLog(String kind, double faults) {
        int logs = Integer.getInteger("coverage.logs", 20);
        DoubleUnaryOperator mean = Textbook.mean("exponential", faults, 0.054);
        double intensity = Textbook.intensity(mean, DAYS) * (kind.equals("counted") ? 5 : 1);
        RandomStream random = RandomStream.of(1);
        Random failures = new Random(2);
        Map<String, Integer> held = new TreeMap<>();
        for (int i = 0; i < logs; i++) {
            Result result = study(kind, Textbook.simulate(mean, DAYS, failures), "models: exponential");
            if (result.value("intensity").isPresent()) {
                held.merge("forecasts", 1, Integer::sum);
                Map.of("intensity", intensity, "faults-remaining", faults - mean.applyAsDouble(DAYS))
                        .forEach((name, truth) -> held.merge(
                                name,
                                result.number(name + "-lower") <= truth && truth <= result.number(name + "-upper")
                                        ? 1
                                        : 0,
                                Integer::sum));
                long below = Stream.generate(() -> result.draws()
                                .orElseThrow()
                                .values()
                                .apply(DoubleStream.generate(random::uniform)
                                        .limit(4)
                                        .toArray()))
                        .limit(99)
                        .filter(draw -> initial(draw.get("field-failure-rate")) < intensity)
                        .count();
                held.merge("draws", below >= 5 && below < 95 ? 1 : 0, Integer::sum);
            }
        }
        print(kind + ", " + faults + " faults, " + logs + " logs", held);
        double given = held.remove("forecasts");
        held.forEach((name, count) -> assertEquals(
                name.equals("draws") ? 0.9 : 0.95,
                count / given,
                (faults < 100 ? 0.1 : 0.01) + 0.9 / Math.sqrt(given),
                name));
    }

    /** All models compete, since the best may find uneven growth. It is slow, and so runs only for the figures. */
    @ParameterizedTest
    @ValueSource(strings = {"exact", "dates", "counted"})
    @EnabledIfSystemProperty(named = "coverage.logs", matches = ".+")
    void burstsAreSeldomCalledGrowth(String kind) {
        int logs = Integer.getInteger("coverage.logs");
        RandomStream random = RandomStream.of(3);
        Map<String, Integer> verdicts = new TreeMap<>();
        for (int i = 0; i < logs; i++) {
            double[] times =
                    Studies.runningSum(DoubleStream.generate(() -> 0.8 * Math.exp(1.27 * random.normal() - 0.806))
                            .limit(400)
                            .toArray());
            FailureLog log = FailureLog.ofTimes(
                    Arrays.stream(times).filter(t -> t < DAYS).toArray(), DAYS);
            verdicts.merge(
                    log.size() == 0
                            ? "none"
                            : study(kind, log, "")
                                    .value("trend")
                                    .orElse(Datum.of("none"))
                                    .text(Numbers::exact),
                    1,
                    Integer::sum);
        }
        print(kind + " bursts", verdicts);
        assertTrue(verdicts.getOrDefault("growth", 0) + verdicts.getOrDefault("uneven growth", 0) < 0.07 * logs);
    }

    @Test
    void withoutGrowthTheRatesThatAreHandedOnAreConstant() {
        Result result = solve("intervals", NTDS);
        assertEquals("no trend", text(result, "trend"));
        for (String name : List.of("failure-rate", "field-failure-rate")) {
            assertEquals("{kind: geometric, initial: 0.104, ratio: 1}", text(result, name));
        }
        assertTrue(text(result, "shape-failure-rate").endsWith("ratio: 1}"));
        assertTrue(result.conclusions().get(1).contains("only if failures do not come in bursts"));
    }

    @Test
    void saysWhyTheReliabilityIsNotThatOfTheIntensity() {
        Result result = solve(
                "intervals",
                new double[] {9, 11, 10, 14, 12, 17, 16, 21, 20, 26, 24, 33},
                "models: geometric-weibull",
                "mission-time: 5");
        assertEquals(Studies.estimates(result, "geometric-weibull")[2], result.number("shape"));
        String said = String.join(" ", result.conclusions());
        assertTrue(
                said.contains("as 1 over the mean time between failures")
                        && said.contains("time since the last failure"),
                said);
    }

    @Test
    void intervalsThatSpanThirtyOrdersKeepTheirDigits() {
        double[] intervals = IntStream.range(0, 60)
                .mapToDouble(i -> Math.pow(10, i * 37 % 60 / 2.0 - 15))
                .toArray();
        Result result = solve("intervals", intervals, "models: geometric-weibull");
        double[] p = Studies.estimates(result, "geometric-weibull");
        double plain = IntStream.range(0, 60)
                .mapToDouble(i -> Math.log(p[0] * Math.pow(p[1], i) * Math.pow(intervals[i], p[2] - 1))
                        - p[0] * Math.pow(p[1], i) * Math.pow(intervals[i], p[2]) / p[2])
                .sum();
        assertEquals(plain, Studies.logLikelihood(result, "geometric-weibull"), 1e-8);
    }
}
