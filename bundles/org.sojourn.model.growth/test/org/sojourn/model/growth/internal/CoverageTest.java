package org.sojourn.model.growth.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.Fit;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.fit.Region;

/**
 * How often the 95 % intervals hold the truth, on logs simulated from the model that is fitted. With the system property
 * {@code coverage.logs} it runs that many logs for each case and prints the shares.
 */
class CoverageTest {
    private static final int LOGS = Integer.getInteger("coverage.logs", 80);
    private static final double END = 100;

    private final Map<String, Integer> covered = new LinkedHashMap<>();
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({
        "exponential,30 0.02,0",
        "exponential,120 0.02,0",
        "musa-okumoto,35 0.2,0",
        "weibull,120 1.5 60,0",
        "gamma,120 2 0.04,20",
        "truncated-logistic,120 40 18,0"
    })
    void poissonModels(String model, String parameters, int periods) {
        double[] truth = RecoveryTest.numbers(parameters);
        DoubleUnaryOperator mean = Textbook.mean(model, truth);
        for (int i = 0; i < LOGS; i++) {
            FailureLog log = Textbook.simulate(mean, END, random);
            Region<FailureProcess> region = count(model, periods == 0 ? log : Textbook.group(log, periods), 1, truth);
            count("intensity", region.interval(process -> process.intensityAhead(0)), Textbook.intensity(mean, END));
            if (!model.equals("musa-okumoto")) {
                count(
                        "remaining",
                        region.interval(FailureProcess::faultsRemaining),
                        truth[0] - mean.applyAsDouble(END));
            }
        }
        assertCoverage(model + " " + parameters);
    }

    @ParameterizedTest
    @CsvSource({
        "geometric,6 0.97,1",
        "geometric,6 0.95,0.9",
        "jelinski-moranda,120 0.02,1",
        "jelinski-moranda,70 0.02,0.9",
        "geometric-weibull,15 0.97 1.5,1"
    })
    void chains(String model, String parameters, double a) {
        double[] truth = RecoveryTest.numbers(parameters);
        IntToDoubleFunction rates = Textbook.rates(model, truth);
        double shape = truth.length > 2 ? truth[2] : 1;
        for (int i = 0; i < (a < 1 ? LOGS / 5 : LOGS); i++) {
            Textbook.History history = Textbook.simulate(rates, a, shape, END, random);
            Region<FailureProcess> region = count(model, history.log(), a, truth);
            if (shape == 1) {
                count(
                        "intensity",
                        region.interval(process -> process.intensityAhead(0)),
                        rates.applyAsDouble(history.corrected()));
            }
            if (model.equals("jelinski-moranda")) {
                count("remaining", region.interval(FailureProcess::faultsRemaining), truth[0] - history.corrected());
            }
        }
        assertCoverage(model + " " + parameters + ", a = " + a);
    }

    /** The whole study, in which AIC chooses the model. It is slow, and so runs only for the figures. */
    @ParameterizedTest
    @CsvSource({"exponential,120 0.02", "weibull,120 1.5 60", "musa-okumoto,35 0.2"})
    @EnabledIfSystemProperty(named = "coverage.logs", matches = ".+")
    void wideIntervalsAllowForTheChoiceOfModel(String model, String parameters) {
        DoubleUnaryOperator mean = Textbook.mean(model, RecoveryTest.numbers(parameters));
        Map<String, Double> truths = Map.of(
                "intensity",
                Textbook.intensity(mean, END),
                "faults-remaining",
                mean.applyAsDouble(Double.POSITIVE_INFINITY) - mean.applyAsDouble(END));
        for (int i = 0; i < LOGS / 5; i++) {
            Studies.solve("times", Textbook.simulate(mean, END, random).times(), "end: " + END)
                    .table("forecasts")
                    .ifPresent(table -> IntStream.range(0, table.rowCount()).forEach(row -> {
                        String name =
                                table.columns().getFirst().cells().get(row).text(Numbers::exact);
                        double[] cells = table.columns().stream()
                                .mapToDouble(column -> column.numbers()[row])
                                .toArray();
                        if (truths.containsKey(name)) {
                            covered.merge(name + " given", 1, Integer::sum);
                            count(name, new Interval(cells[1], cells[2], cells[3]), truths.get(name));
                            count(name + " wide", new Interval(cells[1], cells[4], cells[5]), truths.get(name));
                        }
                    }));
        }
        System.out.println(model + ", " + LOGS / 5 + " logs, chosen by AIC: " + covered);
        assertTrue(covered.get("intensity wide") > 0.9 * covered.get("intensity given"));
    }

    private Region<FailureProcess> count(String model, FailureLog log, double a, double[] truth) {
        Region<FailureProcess> region =
                new Fit(Studies.model(model), log, a, Progress.NONE).maximum().region();
        covered.merge("logs", 1, Integer::sum);
        for (int i = 0; i < truth.length; i++) {
            count(Studies.model(model).parameters().get(i), region.parameter(FailureProcess.parameter(i)), truth[i]);
        }
        return region;
    }

    private void count(String name, Interval interval, double truth) {
        covered.merge(name, interval.lower() <= truth && truth <= interval.upper() ? 1 : 0, Integer::sum);
    }

    private void assertCoverage(String title) {
        double logs = covered.remove("logs");
        if (System.getProperty("coverage.logs") != null) {
            System.out.println(title + ": "
                    + covered.entrySet().stream()
                            .map(e -> e.getKey() + " " + Words.percent(e.getValue() / logs))
                            .toList());
        }
        covered.forEach(
                (name, hits) -> assertEquals(0.95, hits / logs, 0.01 + 3.5 * Math.sqrt(0.95 * 0.05 / logs), name));
    }
}
