package org.sojourn.model.growth.internal;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.sojourn.model.growth.internal.log.FailureLog;

/** The models in their published parameters, written plainly and apart from the product's code. */
final class Textbook {
    private Textbook() {}

    /** The mean count of a Poisson model. */
    static DoubleUnaryOperator mean(String model, double... p) {
        DoubleUnaryOperator normal = z -> Erf.erfc(-z / Math.sqrt(2)) / 2;
        DoubleUnaryOperator form =
                switch (model) {
                    case "exponential" -> t -> 1 - Math.exp(-p[1] * t);
                    case "delayed-s" -> t -> 1 - (1 + p[1] * t) * Math.exp(-p[1] * t);
                    case "musa-okumoto" -> t -> Math.log(1 + p[1] * t);
                    case "power-law" -> t -> Math.pow(t, p[1]);
                    case "gamma" -> t -> Gamma.regularizedGammaP(p[1], p[2] * t);
                    case "weibull" -> t -> 1 - Math.exp(-Math.pow(t / p[2], p[1]));
                    case "pareto" -> t -> 1 - Math.pow(1 + t / p[2], -p[1]);
                    case "log-normal" -> t -> normal.applyAsDouble((Math.log(t) - p[1]) / p[2]);
                    case "log-logistic" -> t -> 1 / (1 + Math.pow(t / p[2], -p[1]));
                    case "frechet" -> t -> Math.exp(-Math.pow(t / p[2], -p[1]));
                    case "truncated-normal" -> truncated(normal, p);
                    case "truncated-logistic" -> truncated(z -> 1 / (1 + Math.exp(-z)), p);
                    case "truncated-gumbel" -> truncated(z -> Math.exp(-Math.exp(-z)), p);
                    case "gompertz" -> truncated(z -> 1 - Math.exp(-Math.exp(z)), p);
                    default -> throw new IllegalArgumentException(model);
                };
        return t -> p[0] * form.applyAsDouble(t);
    }

    static double intensity(DoubleUnaryOperator mean, double t) {
        return (mean.applyAsDouble(t * (1 + 1e-5)) - mean.applyAsDouble(t * (1 - 1e-5))) / (2e-5 * t);
    }

    static double logLikelihood(DoubleUnaryOperator mean, FailureLog log) {
        double sum = -mean.applyAsDouble(log.end());
        for (int i = 0; i < log.size(); i++) {
            double count = log.counts()[i];
            sum += count == 0
                    ? 0
                    : log.grouped()
                            ? count * Math.log(mean.applyAsDouble(log.times()[i]) - mean.applyAsDouble(log.before(i)))
                                    - Gamma.logGamma(count + 1)
                            : Math.log(intensity(mean, log.times()[i]));
        }
        return sum;
    }

    /** The failure rate of a chain after n corrections. */
    static IntToDoubleFunction rates(String model, double... p) {
        return model.equals("jelinski-moranda") ? n -> p[1] * Math.max(p[0] - n, 0) : n -> p[0] * Math.pow(p[1], n);
    }

    /** The forward algorithm over all counts of corrections. */
    static double logLikelihood(IntToDoubleFunction rates, double a, FailureLog log) {
        double[] weights = {1};
        double sum = 0;
        for (double x : log.intervals()) {
            double[] next = new double[weights.length + 1];
            for (int n = 0; n < weights.length; n++) {
                double density = weights[n] * rates.applyAsDouble(n) * Math.exp(-rates.applyAsDouble(n) * x);
                next[n] += (1 - a) * density;
                next[n + 1] += a * density;
            }
            double total = Arrays.stream(next).sum();
            weights = Arrays.stream(next).map(w -> w / total).toArray();
            sum += Math.log(total);
        }
        double[] last = weights;
        return sum
                + Math.log(IntStream.range(0, last.length)
                        .mapToDouble(n -> last[n] * Math.exp(-rates.applyAsDouble(n) * log.tail()))
                        .sum());
    }

    /** Failure times of a Poisson process, by inverting its mean count. */
    static FailureLog simulate(DoubleUnaryOperator mean, double end, Random random) {
        DoubleStream.Builder times = DoubleStream.builder();
        for (double count = random.nextExponential();
                count < mean.applyAsDouble(end);
                count += random.nextExponential()) {
            double t = end / 2;
            for (double step = end / 4; step > 1e-10 * end; step /= 2) {
                t += mean.applyAsDouble(t) < count ? step : -step;
            }
            times.add(t);
        }
        return FailureLog.ofTimes(times.build().toArray(), end);
    }

    /** A simulated log with the count of corrections at its end. */
    record History(FailureLog log, int corrected) {}

    /** Failure times of a chain whose hazard is the rate times t^(shape - 1). */
    static History simulate(IntToDoubleFunction rates, double a, double shape, double end, Random random) {
        DoubleStream.Builder times = DoubleStream.builder();
        double t = 0;
        for (int n = 0; ; n += random.nextDouble() < a ? 1 : 0) {
            t += Math.pow(shape * random.nextExponential() / rates.applyAsDouble(n), 1 / shape);
            if (t > end) {
                return new History(FailureLog.ofTimes(times.build().toArray(), end), n);
            }
            times.add(t);
        }
    }

    static FailureLog group(FailureLog log, int periods) {
        double[] counts = new double[periods];
        Arrays.stream(log.times()).forEach(t -> counts[(int) (t / log.end() * periods)]++);
        return FailureLog.ofCounts(
                IntStream.rangeClosed(1, periods)
                        .mapToDouble(i -> log.end() * i / periods)
                        .toArray(),
                counts);
    }

    private static DoubleUnaryOperator truncated(DoubleUnaryOperator law, double[] p) {
        double cut = law.applyAsDouble(-p[1] / p[2]);
        return t -> (law.applyAsDouble((t - p[1]) / p[2]) - cut) / (1 - cut);
    }
}
