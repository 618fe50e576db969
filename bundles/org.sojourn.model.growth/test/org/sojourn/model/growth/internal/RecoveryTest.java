package org.sojourn.model.growth.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Progress;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.Fit;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.fit.Region;

/** On long simulated logs each model finds its parameters again, at a peak of the likelihood as textbooks write it. */
class RecoveryTest {
    static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "exponential,3000 0.02", "delayed-s,3000 0.04", "musa-okumoto,900 0.2", "power-law,150 0.6",
                "gamma,3000 2.5 0.05",
        "weibull,3000 0.7 40", "pareto,3000 1.5 20", "log-normal,3000 3.2 0.9", "log-logistic,3000 2 30",
                "frechet,3000 1.5 20",
        "truncated-normal,3000 30 35", "truncated-logistic,3000 40 18", "truncated-gumbel,3000 30 25",
                "gompertz,3000 55 35"
    })
    void poissonModels(String model, String parameters) {
        double[] truth = numbers(parameters);
        FailureLog times = Textbook.simulate(Textbook.mean(model, truth), 100, new Random(1));
        for (FailureLog log : List.of(times, Textbook.group(times, 25), Textbook.group(times, 600))) {
            assertRecovered(
                    new Fit(Studies.model(model), log, 1, Progress.NONE),
                    truth,
                    p -> Textbook.logLikelihood(Textbook.mean(model, p), log));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "geometric,20 0.992,1",
        "geometric,20 0.99,0.8",
        "geometric,20 0.9,0.5",
        "jelinski-moranda,400 0.02,1",
        "jelinski-moranda,300 0.03,0.8",
        "jelinski-moranda,60 0.05,0.7"
    })
    void chains(String model, String parameters, double a) {
        double[] truth = numbers(parameters);
        FailureLog log = Textbook.simulate(Textbook.rates(model, truth), a, 1, 100, new Random(2))
                .log();
        assertRecovered(
                new Fit(Studies.model(model), log, a, Progress.NONE),
                truth,
                p -> Textbook.logLikelihood(Textbook.rates(model, p), a, log));
    }

    @Test
    void geometricWeibull() {
        double[] truth = {30, 0.995, 1.4};
        FailureLog log = Textbook.simulate(Textbook.rates("geometric", truth), 1, truth[2], 100, new Random(3))
                .log();
        double[] x = log.intervals();
        assertRecovered(new Fit(Studies.model("geometric-weibull"), log, 1, Progress.NONE), truth, p -> {
            IntToDoubleFunction rates = Textbook.rates("geometric", p);
            return IntStream.range(0, x.length)
                            .mapToDouble(i -> Math.log(rates.applyAsDouble(i) * Math.pow(x[i], p[2] - 1))
                                    - rates.applyAsDouble(i) * Math.pow(x[i], p[2]) / p[2])
                            .sum()
                    - rates.applyAsDouble(x.length) * Math.pow(log.tail(), p[2]) / p[2];
        });
    }

    @Test
    void findsANarrowPeakLateInTheLog() {
        for (String model : List.of("truncated-normal", "truncated-logistic", "truncated-gumbel", "gompertz")) {
            double[] truth = {500, 80, 0.3};
            FailureLog log = Textbook.simulate(Textbook.mean(model, truth), 100, new Random(4));
            double[] found = new Fit(Studies.model(model), log, 1, Progress.NONE)
                    .process()
                    .parameters();
            assertEquals(80, found[1], 0.08, model);
            assertEquals(0.3, found[2], 0.04, model);
        }
    }

    private static void assertRecovered(Fit fit, double[] truth, ToDoubleFunction<double[]> logLikelihood) {
        double[] found = fit.process().parameters();
        assertEquals("converged", fit.status());
        assertEquals(logLikelihood.applyAsDouble(found), fit.logLikelihood(), 1e-4);
        assertTrue(fit.logLikelihood() >= logLikelihood.applyAsDouble(truth));
        Region<FailureProcess> region = fit.maximum().region();
        for (int i = 0; i < truth.length; i++) {
            Interval interval = region.parameter(FailureProcess.parameter(i));
            double width = interval.upper() - interval.lower();
            assertEquals(truth[i], found[i], width, fit.model().parameters().get(i));
            for (double shift : new double[] {-0.03 * width, 0.03 * width}) {
                double[] moved = found.clone();
                moved[i] += shift;
                assertTrue(
                        logLikelihood.applyAsDouble(moved) < fit.logLikelihood(),
                        fit.model().parameters().get(i));
            }
        }
    }
}
