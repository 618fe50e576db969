package org.sojourn.model.systemability.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.result.Result;

/** Plays out releases at sites whose factor is the square of a standard normal, which is a gamma with shape ½. */
class SimulationTest {
    private static final int RUNS = 30_000;
    private static final double HORIZON = 8;
    private static final String RELEASE = """
            perfect-debugging: 0.6
            failure-rate: {kind: geometric, initial: 2, ratio: 0.8}
            debugged: 5
            environment: {kind: gamma, shape: 0.5, rate: 0.5}
            times: 8
            """;

    private final SplittableRandom random = new SplittableRandom(1);

    private record Site(double failures, double lost, double upAtEnd, double upTime) {}

    private double environment() {
        return Math.pow(random.nextGaussian(), 2);
    }

    private double debug(double rate) {
        return random.nextDouble() < 0.6 ? 0.8 * rate : rate;
    }

    private double rateAtRelease() {
        double rate = 2;
        for (int action = 0; action < 5; action++) {
            rate = debug(rate);
        }
        return rate;
    }

    /** Tasks of length ½ arrive at the rate 3. Unless it is shared, each task meets an environment of its own. */
    private Site site(double repairTime, boolean shared) {
        double kappa = environment();
        double failures = 0;
        double lost = 0;
        double upTime = 0;
        double rate = rateAtRelease();
        for (double now = 0; now < HORIZON; rate = debug(rate)) {
            double failure = now + random.nextExponential() / (kappa * rate);
            double end = Math.min(failure, HORIZON);
            for (double start = now + random.nextExponential() / 3;
                    start < end;
                    start += random.nextExponential() / 3) {
                double left = shared ? failure - start : random.nextExponential() / (environment() * rate);
                lost += left < 0.5 ? 1 : 0;
            }
            upTime += end - now;
            if (failure > HORIZON) {
                return new Site(failures, lost, 1, upTime);
            }
            failures++;
            now = failure + repairTime * random.nextExponential();
        }
        return new Site(failures, lost, 0, upTime);
    }

    private static <T> void assertMean(double computed, List<T> runs, ToDoubleFunction<T> figure) {
        double mean = runs.stream().mapToDouble(figure).sum() / RUNS;
        double spread = Math.sqrt(runs.stream()
                .mapToDouble(figure)
                .map(x -> Math.pow(x - mean, 2))
                .sum());
        assertEquals(mean, computed, 4 * spread / RUNS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"separate", "shared"})
    void failuresAndLostTasks(String coupling) {
        List<Site> sites = Stream.generate(() -> site(0, coupling.equals("shared")))
                .limit(RUNS)
                .toList();
        Result result = Studies.solve(
                "systemability",
                RELEASE + "arrivals: {kind: constant, rate: 3}\nprocessing: {kind: constant, value: 0.5}\ncoupling: "
                        + coupling);
        assertMean(result.number("failures"), sites, Site::failures);
        assertMean(result.number("lost"), sites, Site::lost);
    }

    @Test
    void availability() {
        List<Site> sites = Stream.generate(() -> site(0.5, true)).limit(RUNS).toList();
        Result result = Studies.solve("systemability-availability", RELEASE + "repair-rate: 2");
        assertMean(result.number("availability"), sites, Site::upAtEnd);
        assertMean(result.number("average-availability"), sites, site -> site.upTime() / HORIZON);
    }

    /** Draws from the hazard κ·λ·t² itself, in steps of time. */
    @Test
    void timesBetweenFailures() {
        double step = 0.01;
        List<Double> intervals = Stream.generate(() -> {
                    double rate = Math.exp(random.nextGaussian()) * 2 * 0.8 * 0.8;
                    double t = step / 2;
                    while (random.nextDouble() > -Math.expm1(-rate * t * t * step)) {
                        t += step;
                    }
                    return t;
                })
                .limit(RUNS)
                .toList();
        Result result = Studies.solve("systemability-intervals", """
                failure-rate: {kind: geometric, initial: 2, ratio: 0.8}
                shape: 3
                environment: {kind: lognormal, mu: 0, sigma: 1}
                failures: 3
                times: 1.5
                """);
        assertMean(result.number("mtbf"), intervals, t -> t);
        assertMean(result.numbers("reliability", "reliability")[0], intervals, t -> t > 1.5 ? 1 : 0);
    }
}
