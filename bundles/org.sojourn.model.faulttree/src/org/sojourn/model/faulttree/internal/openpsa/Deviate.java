package org.sojourn.model.faulttree.internal.openpsa;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.input.Range;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.stochastic.Distribution;

/** A random deviate of the format, as its mean and its quantile function. */
record Deviate(double mean, DoubleUnaryOperator quantile) {
    static Deviate of(Arguments a) {
        double[] x = a.values();
        return switch (a.xml().tag().equals("histogram") ? "histogram" : a.xml().tag() + " " + x.length) {
            case "uniform-deviate 2" -> {
                double width = a.get(1, "maximum", Range.closed(x[0], Double.MAX_VALUE)) - x[0];
                yield new Deviate(x[0] + width / 2, p -> x[0] + p * width);
            }
            case "normal-deviate 2" -> {
                double sigma = a.rate(1, "standard deviation");
                yield new Deviate(x[0], p -> x[0] + sigma * SpecialFunctions.normalQuantile(p));
            }
            case "lognormal-deviate 2" -> {
                double sigma = a.rate(1, "sigma");
                yield lognormal(Math.exp(x[0] + sigma * sigma / 2), sigma);
            }
            case "lognormal-deviate 3" ->
                lognormal(
                        a.rate(0, "mean"),
                        Math.log(a.get(1, "error factor", Range.closed(1, 1e100)))
                                / SpecialFunctions.normalQuantile(a.get(2, "confidence level", Range.open(0.5, 1))));
            case "gamma-deviate 2" -> {
                double shape = a.get(0, "shape", Range.closed(1e-6, 1e12));
                yield new Deviate(shape * a.positive(1, "scale"), p -> x[1] * SpecialFunctions.gammaQuantile(shape, p));
            }
            case "beta-deviate 2" -> {
                Range shapes = Range.closed(1e-6, 1e12);
                double mean = a.get(0, "alpha", shapes) / (x[0] + a.get(1, "beta", shapes));
                yield new Deviate(mean, p -> beta(x[0], x[1], p));
            }
            case "histogram" -> histogram(a);
            default -> throw a.miscounted("a deviate takes 2, and a lognormal one 2 or 3");
        };
    }

    private static Deviate lognormal(double mean, double sigma) {
        return new Deviate(mean, p -> mean * Math.exp(sigma * (SpecialFunctions.normalQuantile(p) - sigma / 2)));
    }

    /** X/(1 − X) is a ratio of gamma variates, and one with a shape above a million is its mean to three digits. */
    private static double beta(double alpha, double beta, double p) {
        if (Math.max(alpha, beta) <= 1e6) {
            return Distribution.beta(alpha, beta).quantile(p);
        }
        double odds = alpha < beta
                ? SpecialFunctions.gammaQuantile(alpha, p) / beta
                : alpha / SpecialFunctions.gammaQuantile(beta, 1 - p);
        return odds / (1 + odds);
    }

    /** The values are the lowest bound, and then each bin's upper bound and weight. */
    private static Deviate histogram(Arguments a) {
        int bins = a.values().length / 2;
        if (bins == 0 || a.values().length % 2 == 0) {
            throw a.miscounted("it takes a lower bound, and bins of an upper bound and a weight");
        }
        double[] bounds = Arrays.copyOf(a.values(), bins + 1);
        double[] below = new double[bins + 1];
        double moment = 0;
        for (int i = 1; i <= bins; i++) {
            bounds[i] = a.get(2 * i - 1, "bound of a bin", Range.closed(bounds[i - 1], Double.MAX_VALUE));
            below[i] = below[i - 1] + a.rate(2 * i, "weight of a bin");
            moment += a.values()[2 * i] * (bounds[i - 1] + bounds[i]) / 2;
        }
        return new Deviate(moment / below[bins], p -> {
            double weight = p * below[bins];
            int i = IntStream.rangeClosed(1, bins)
                    .filter(bin -> below[bin] >= weight)
                    .findFirst()
                    .orElse(bins);
            return bounds[i - 1] + (bounds[i] - bounds[i - 1]) * (weight - below[i - 1]) / (below[i] - below[i - 1]);
        });
    }
}
