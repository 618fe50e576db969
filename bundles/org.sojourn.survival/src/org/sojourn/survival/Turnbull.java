package org.sojourn.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.numerics.SpecialFunctions;

/**
 * Turnbull's estimate, as the cumulative hazard Λ_j after each age j at which it may rise. In these the log-likelihood is
 * concave, late entry or not. Steps of expectation-maximisation, which alone would crawl, alternate with those of the
 * iterative convex minorant (Wellner and Zhan).
 */
final class Turnbull {
    private static final int MOST_ROUNDS = 5000;
    private static final double TOLERANCE = 1e-9;
    /** For the rare records on which the steps crawl. It still lies far below the error of sampling. */
    private static final double PATIENT_TOLERANCE = 1e-6;

    private final int size;
    private final double[] survivors;
    private final List<Span> spans = new ArrayList<>();
    private final double[] weights;

    /** Failures at one of the ages from {@code first} to {@code last}. */
    record Span(int first, int last) {
        /** Λ is 0 at the index 0, and Λ_j at j + 1. */
        double rise(double[] hazard) {
            return hazard[last + 1] - hazard[first];
        }
    }

    private Turnbull(int size, double[] survivors, Map<Span, Double> counts) {
        this.size = size;
        this.survivors = survivors;
        counts.keySet().stream().filter(span -> span.last < size).forEach(spans::add);
        weights = spans.stream().mapToDouble(counts::get).toArray();
    }

    /** From the failures known to lie at each age, the units known to survive it, and the other failures. */
    static List<SurvivalCurve.Step> steps(
            double[] ages, double[] failures, double[] survivors, Map<Span, Double> spans, Progress progress) {
        Map<Span, Double> all = new LinkedHashMap<>(spans);
        IntStream.range(0, ages.length).filter(j -> failures[j] > 0).forEach(j -> all.put(new Span(j, j), failures[j]));
        // Where no unit is known to survive, the estimate ends at 0.
        int[] nextEmpty = new int[ages.length + 1];
        for (int j = ages.length; j >= 0; j--) {
            nextEmpty[j] = j == ages.length || survivors[j] == 0 ? j : nextEmpty[j + 1];
        }
        int size = all.keySet().stream()
                .filter(span -> nextEmpty[span.first] <= span.last)
                .mapToInt(span -> nextEmpty[span.first])
                .min()
                .orElse(ages.length);
        double[] hazard = new Turnbull(size, survivors, all).solve(progress);
        List<SurvivalCurve.Step> steps = new ArrayList<>();
        for (int j = 0; j <= Math.min(size, ages.length - 1); j++) {
            if (j == size || hazard[j + 1] - hazard[j] > 100 * TOLERANCE * hazard[j + 1]) {
                steps.add(new SurvivalCurve.Step(
                        ages[j],
                        Double.NaN,
                        Double.NaN,
                        j == size ? Double.NEGATIVE_INFINITY : -hazard[j + 1],
                        Double.NaN));
            }
        }
        return steps;
    }

    private double[] solve(Progress progress) {
        double[] hazard = IntStream.rangeClosed(0, size)
                .mapToDouble(j -> j / (size + 1.0))
                .toArray();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            progress.report("Estimating the survival curve", -1);
            double[] before = hazard;
            double[] next = minorantStep(expectationStep(hazard));
            hazard = next;
            double tolerance = round < MOST_ROUNDS / 10 ? TOLERANCE : PATIENT_TOLERANCE;
            if (IntStream.rangeClosed(0, size)
                    .allMatch(j -> Math.abs(Math.exp(-next[j]) - Math.exp(-before[j])) < tolerance)) {
                return hazard;
            }
        }
        throw new LimitException(
                "Turnbull's estimate of the survival curve does not settle.",
                "Round the ends of the intervals to fewer distinct ages.");
    }

    /** Each rise becomes the failures that are expected there over the units at risk, as if failures were Poisson counts. */
    private double[] expectationStep(double[] hazard) {
        double[] expected = new double[size + 1];
        double[] covering = new double[size + 1];
        for (int i = 0; i < weights.length; i++) {
            Span span = spans.get(i);
            double share = weights[i] / -Math.expm1(-span.rise(hazard));
            expected[span.first] += share;
            expected[span.last + 1] -= share;
            covering[span.first] += weights[i];
            covering[span.last + 1] -= weights[i];
        }
        double[] next = new double[size + 1];
        for (int j = 0; j < size; j++) {
            next[j + 1] = next[j]
                    + (covering[j] == 0 ? 0 : (hazard[j + 1] - hazard[j]) * expected[j] / (survivors[j] + covering[j]));
            expected[j + 1] += expected[j];
            covering[j + 1] += covering[j];
        }
        return next;
    }

    /** Newton's step with the diagonal of the Hessian, made monotone, and halved until it gains. */
    private double[] minorantStep(double[] hazard) {
        double[] slope = new double[size + 1];
        double[] curvature = new double[size + 1];
        Arrays.fill(curvature, 1e-6);
        for (int j = 0; j < size; j++) {
            slope[j] += survivors[j];
            slope[j + 1] -= survivors[j];
        }
        for (int i = 0; i < weights.length; i++) {
            Span span = spans.get(i);
            double odds = 1 / Math.expm1(span.rise(hazard));
            slope[span.first] -= weights[i] * odds;
            slope[span.last + 1] += weights[i] * odds;
            curvature[span.first] += weights[i] * odds * (1 + odds);
            curvature[span.last + 1] += weights[i] * odds * (1 + odds);
        }
        double[] target = monotone(j -> hazard[j] + slope[j] / curvature[j], curvature);
        double reached = logLikelihood(hazard);
        for (int halvings = 0; halvings < 10; halvings++) {
            if (logLikelihood(target) >= reached) {
                return target;
            }
            Arrays.setAll(target, j -> (target[j] + hazard[j]) / 2);
        }
        return hazard;
    }

    /** The nearest sequence that rises from 0, by pooling adjacent violators. */
    private double[] monotone(IntToDoubleFunction values, double[] weight) {
        double[] means = new double[size + 1];
        double[] totals = new double[size + 1];
        int[] starts = new int[size + 2];
        int pools = 0;
        for (int j = 1; j <= size; j++) {
            means[pools] = values.applyAsDouble(j);
            totals[pools] = weight[j];
            starts[pools] = j;
            for (; pools > 0 && means[pools] <= means[pools - 1]; pools--) {
                totals[pools - 1] += totals[pools];
                means[pools - 1] += (means[pools] - means[pools - 1]) * totals[pools] / totals[pools - 1];
            }
            pools++;
        }
        starts[pools] = size + 1;
        double[] rising = new double[size + 1];
        for (int pool = 0; pool < pools; pool++) {
            Arrays.fill(rising, starts[pool], starts[pool + 1], Math.max(0, means[pool]));
        }
        return rising;
    }

    private double logLikelihood(double[] hazard) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum -= survivors[j] * (hazard[j + 1] - hazard[j]);
        }
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * SpecialFunctions.logComplement(-spans.get(i).rise(hazard));
        }
        return sum;
    }
}
