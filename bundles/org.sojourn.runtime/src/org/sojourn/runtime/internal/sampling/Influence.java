package org.sojourn.runtime.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.numerics.SpecialFunctions;

/**
 * How much of a value's uncertainty one input explains: the adjusted R² of the value on the input's numbers and their
 * squares, all as normal scores. Scores make it the same for a value and its logarithm, and keep a few extreme samples
 * from deciding it.
 */
final class Influence {
    private final double[] normal;
    private final double[] value;

    /** For the samples of one value. */
    Influence(double[] samples) {
        int n = samples.length;
        normal = IntStream.range(0, 2 * n)
                .mapToDouble(halfRank -> SpecialFunctions.normalQuantile((halfRank + 1) / (2.0 * n + 1)))
                .toArray();
        value = scores(samples);
        orthonormalize(value, List.of(constant()));
    }

    /** The share in [0, 1] for an input with these numbers, each over all samples. */
    double share(List<double[]> numbers) {
        List<double[]> basis = new ArrayList<>(List.of(constant()));
        double explained = 0;
        for (double[] number : numbers) {
            double[] z = scores(number);
            for (double[] feature : List.of(z, Arrays.stream(z).map(x -> x * x).toArray())) {
                if (orthonormalize(feature, basis)) {
                    basis.add(feature);
                    explained += Math.pow(dot(feature, value), 2);
                }
            }
        }
        int freedom = value.length - basis.size();
        return freedom <= 0 ? 0 : Math.clamp(1 - (1 - explained) * (value.length - 1) / freedom, 0, 1);
    }

    private double[] constant() {
        double[] ones = new double[normal.length / 2];
        Arrays.fill(ones, 1 / Math.sqrt(ones.length));
        return ones;
    }

    /** Ties share their middle rank. Missing numbers tie with each other, above all others. */
    private double[] scores(double[] samples) {
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        return Arrays.stream(samples)
                .map(x -> normal[countBelow(sorted, x, 0) + countBelow(sorted, x, 1) - 1])
                .toArray();
    }

    /** How many are below x, or with {@code slack} 1 not above it. */
    private static int countBelow(double[] sorted, double x, int slack) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (Double.compare(sorted[middle], x) < slack) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Gram–Schmidt, in place. False if nothing is left. */
    private static boolean orthonormalize(double[] x, List<double[]> basis) {
        for (double[] unit : basis) {
            double along = dot(x, unit);
            Arrays.setAll(x, i -> x[i] - along * unit[i]);
        }
        double length = Math.sqrt(dot(x, x));
        boolean left = length > 1e-6;
        Arrays.setAll(x, i -> left ? x[i] / length : 0);
        return left;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
