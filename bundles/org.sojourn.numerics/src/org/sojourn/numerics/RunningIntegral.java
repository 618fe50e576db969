package org.sojourn.numerics;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Integrates several non-negative functions of time together, from 0 on, each to a relative tolerance. Panels grow
 * geometrically, as suits sums of exponentials, and are halved where Gauss–Legendre disagrees with itself.
 *
 * @since 1.1
 */
public final class RunningIntegral {
    /** A cautious figure for the relative error, well above what the panels are held to. */
    public static final double ERROR = 1e-9;

    private static final double TOLERANCE = 1e-11;
    private static final int MAX_HALVINGS = 40;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    private final DoubleFunction<double[]> functions;
    private final double firstPanel;
    private final double[] sums;
    private double reached;

    /** {@code firstPanel} is about the shortest time in which a function changes. */
    public RunningIntegral(DoubleFunction<double[]> functions, int count, double firstPanel) {
        this.functions = functions;
        this.firstPanel = firstPanel;
        sums = new double[count];
    }

    /** The integrals from 0 to a time that is no earlier than that of the last call. */
    public double[] upTo(double t) {
        while (reached < t) {
            double end = Math.min(t, Math.max(4 * reached, firstPanel));
            double[] whole = panel(reached, end);
            double[] allowed = new double[sums.length];
            Arrays.setAll(allowed, i -> TOLERANCE * (sums[i] + whole[i] + 1e-30 * end));
            add(reached, end, whole, allowed, 0);
            reached = end;
        }
        return sums.clone();
    }

    private void add(double from, double to, double[] whole, double[] allowed, int halvings) {
        double middle = from + (to - from) / 2;
        double[] left = panel(from, middle);
        double[] right = panel(middle, to);
        boolean agrees = IntStream.range(0, sums.length)
                .allMatch(i -> Math.abs(left[i] + right[i] - whole[i]) <= Math.max(allowed[i], TOLERANCE * whole[i]));
        if (agrees || halvings == MAX_HALVINGS) {
            Arrays.setAll(sums, i -> sums[i] + left[i] + right[i]);
        } else {
            add(from, middle, left, allowed, halvings + 1);
            add(middle, to, right, allowed, halvings + 1);
        }
    }

    private double[] panel(double from, double to) {
        double half = (to - from) / 2;
        double[] sum = new double[sums.length];
        for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
            double[] values = functions.apply(from + half * (1 + RULE.getPoint(k)));
            double weight = half * RULE.getWeight(k);
            Arrays.setAll(sum, i -> sum[i] + weight * values[i]);
        }
        return sum;
    }
}
