package org.sojourn.model.growth.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.growth.internal.Studies.NTDS;
import static org.sojourn.model.growth.internal.Studies.estimates;
import static org.sojourn.model.growth.internal.Studies.logLikelihood;
import static org.sojourn.model.growth.internal.Studies.parameter;
import static org.sojourn.model.growth.internal.Studies.solve;
import static org.sojourn.model.growth.internal.Studies.status;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Result;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.Fit;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.model.growth.internal.markov.ChainModel;
import org.sojourn.model.growth.internal.poisson.GrowthCurves;
import org.sojourn.numerics.fit.Likelihood;

class FitsTest {
    private static final Result ON_NTDS = solve("intervals", NTDS);
    /** Failure times whose mean count is e^t - 1. */
    private static final double[] RISING =
            IntStream.rangeClosed(1, 60).mapToDouble(Math::log1p).toArray();

    /** The expected values come from releng/oracles/growth.py. */
    @ParameterizedTest
    @CsvSource({
        "geometric,-82.6655",
        "jelinski-moranda,-81.8958",
        "delayed-s,-80.918",
        "musa-okumoto,-83.0874",
        "power-law,-84.4076"
    })
    void reachesTheKnownLikelihoods(String model, double expected) {
        assertEquals(expected, logLikelihood(ON_NTDS, model), 1e-4);
    }

    @Test
    void powerLawHasItsClosedFormAndItsProfileInterval() {
        double exponent = 26
                / Arrays.stream(Studies.runningSum(NTDS))
                        .map(t -> Math.log(250 / t))
                        .sum();
        assertArrayEquals(new double[] {26 / Math.pow(250, exponent), exponent}, estimates(ON_NTDS, "power-law"), 1e-6);
        for (String side : List.of("lower", "upper")) {
            double ratio = parameter(ON_NTDS, "power-law", "exponent", side) / exponent;
            assertEquals(3.8415, 2 * 26 * (ratio - 1 - Math.log(ratio)), 0.01);
        }
    }

    @Test
    void ranksAllSeventeenByAic() {
        double[] aic = ON_NTDS.numbers("fits", "aic");
        assertEquals(17, aic.length);
        assertArrayEquals(Arrays.stream(aic).sorted().toArray(), aic, 1e-5);
        assertEquals(4 + 2 * 80.918, aic[0], 1e-3);
        assertEquals("delayed-s", Studies.text(ON_NTDS, "best-model"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 86_400, 1e12})
    void theUnitOfTimeDoesNotMatter(double factor) {
        Result scaled =
                solve("intervals", Arrays.stream(NTDS).map(x -> x * factor).toArray());
        for (GrowthModel model : GrowthParameters.ALL_MODELS) {
            assertEquals(
                    logLikelihood(ON_NTDS, model.id()),
                    logLikelihood(scaled, model.id()) + 26 * Math.log(factor),
                    1e-7,
                    model.id());
            assertEquals(status(ON_NTDS, model.id()), status(scaled, model.id()));
        }
        assertEquals(1, scaled.number("further-test-time") / factor / ON_NTDS.number("further-test-time"), 1e-5);
    }

    @Test
    void namesEachLimitAndGivesNoFaultCountThere() {
        Result result = solve("times", RISING);
        double constant = 60 * Math.log(60 / Math.log(61)) - 60;
        for (String model : List.of("exponential", "musa-okumoto", "pareto", "geometric", "jelinski-moranda")) {
            assertEquals("limit: constant intensity", status(result, model), model);
            assertEquals(constant, logLikelihood(result, model), 1e-9);
        }
        for (String model : List.of("gamma", "weibull", "log-logistic", "log-normal", "frechet")) {
            assertEquals("limit: power-law", status(result, model), model);
            assertEquals(logLikelihood(result, "power-law"), logLikelihood(result, model), 1e-7);
            assertEquals(Double.POSITIVE_INFINITY, parameter(result, model, "faults", "estimate"));
        }
        assertEquals("limit: exponential", status(ON_NTDS, "pareto"));
        assertEquals(estimates(ON_NTDS, "exponential")[0], parameter(ON_NTDS, "pareto", "faults", "estimate"), 1e-4);
    }

    /** No model may end below one that it contains, on logs of any form. */
    @Test
    void noModelFallsBelowItsSpecialCases() {
        Random random = new Random(7);
        Map<String, String> contained = Map.of(
                "exponential",
                "gamma weibull pareto truncated-normal truncated-logistic truncated-gumbel gompertz",
                "power-law",
                "gamma weibull log-normal log-logistic frechet",
                "delayed-s",
                "gamma",
                "musa-okumoto",
                "pareto");
        for (int trial = 0; trial < 25; trial++) {
            double power = Math.exp(random.nextGaussian());
            double burst = random.nextDouble();
            FailureLog times = FailureLog.ofTimes(
                    random.doubles(5 + random.nextInt(60))
                            .map(u -> random.nextInt(3) == 0 ? burst * (1 - u / 50) : Math.pow(u, power))
                            .sorted()
                            .toArray(),
                    1 + trial % 3);
            FailureLog log = trial % 2 == 0 ? times : Textbook.group(times, 30);
            Map<String, Double> found = GrowthCurves.ALL.stream()
                    .collect(Collectors.toMap(
                            GrowthModel::id, model -> new Fit(model, log, 1, Progress.NONE).logLikelihood()));
            contained.forEach((special, models) -> Stream.of(models.split(" "))
                    .forEach(model ->
                            assertTrue(found.get(model) > found.get(special) - 1e-5, model + " is below " + special)));
        }
    }

    @Test
    void intervalsOfZeroLeaveEveryLikelihoodBounded() {
        double[] intervals = NTDS.clone();
        intervals[0] = 0;
        intervals[9] = 0;
        Result result = solve("intervals", intervals);
        assertTrue(
                Arrays.stream(result.numbers("fits", "log-likelihood")).allMatch(value -> value > -100 && value < -70));
        // The first failure lies within the first day, the step of this log.
        DoubleUnaryOperator mean = Textbook.mean("weibull", estimates(result, "weibull"));
        double[] times = Studies.runningSum(intervals);
        double rest = Textbook.logLikelihood(mean, FailureLog.ofTimes(Arrays.copyOfRange(times, 1, 26), times[25]));
        assertEquals(rest + Math.log(mean.applyAsDouble(1)), logLikelihood(result, "weibull"), 1e-6);
    }

    @Test
    void aModelThatCannotBeFittedDoesNotStopTheOthers() {
        Result result = solve("counts", new double[] {9, 6, 4, 2, 1, 0}, "models: [geometric, exponential]");
        assertEquals("not fitted: needs failure times", status(result, "geometric"));
        assertEquals("converged", status(result, "exponential"));
    }

    @Test
    void theApproximateFilterLeadsToThePeakOfTheExactOne() {
        double[] truth = {30, 0.997};
        FailureLog log = Textbook.simulate(Textbook.rates("geometric", truth), 0.9, 1, 100, new Random(5))
                .log();
        for (ChainModel model : ChainModel.values()) {
            Likelihood<FailureProcess> likelihood = model.likelihood(log, 0.9);
            assertEquals(
                    likelihood.exact().at(2, 1).logLikelihood(),
                    likelihood.quick().at(2, 1).logLikelihood(),
                    0.05);
        }
    }
}
