package org.sojourn.numerics.fit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sojourn.numerics.SpecialFunctions;

/**
 * Turns standard normal numbers into members. The first, z, moves the outer coordinate until the profile likelihood has
 * fallen by z²/2; the second does the same with the inner one. The positions are tabulated, and interpolated.
 */
final class LikelihoodSampler<T> {
    private static final double SPACING = 0.5;
    /** Steps on each side of the peak. */
    private static final int STEPS = 8;

    private static final double TOLERANCE = 1e-4;

    private final Likelihood<T> likelihood;
    private final double[] outer;
    private final double[][] inner;

    LikelihoodSampler(Likelihood<T> likelihood, Search<T> search, Search.Point peak) {
        this.likelihood = likelihood;
        outer = positions(search.outerLine(TOLERANCE), new LineSearch.Peak(peak.x(), peak.value()));
        inner = Arrays.stream(outer)
                .mapToObj(x -> search.slice(x, TOLERANCE))
                .map(top -> positions(search.innerLine(top.x()), new LineSearch.Peak(top.y(), top.value())))
                .toArray(double[][]::new);
    }

    T draw(double[] uniforms) {
        double first = SpecialFunctions.normalQuantile(uniforms[0]);
        double second = SpecialFunctions.normalQuantile(uniforms[1]);
        double x = interpolate(i -> outer[i], first);
        double y = interpolate(i -> interpolate(j -> inner[i][j], second), first);
        return likelihood
                .quick()
                .at(
                        likelihood.outer().value().applyAsDouble(x),
                        likelihood.inner().value().applyAsDouble(y))
                .member()
                .apply(uniforms.length > 2 ? SpecialFunctions.normalQuantile(uniforms[2]) : 0);
    }

    private double[] positions(LineSearch line, LineSearch.Peak peak) {
        double[] positions = new double[2 * STEPS + 1];
        Arrays.fill(positions, peak.at());
        for (int k = 1; k <= STEPS && Double.isFinite(peak.value()); k++) {
            double level = peak.value() - Math.pow(k * SPACING, 2) / 2;
            for (int sign = -1; sign <= 1; sign += 2) {
                double step = Math.abs(positions[STEPS + sign * (k - 1)] - peak.at()) + SPACING * likelihood.step();
                positions[STEPS + sign * k] = line.descend(peak, level, sign * step, 10 * TOLERANCE);
            }
        }
        return positions;
    }

    private static double interpolate(IntToDoubleFunction table, double z) {
        double at = Math.clamp(z / SPACING + STEPS, 0, 2 * STEPS);
        int below = Math.min((int) at, 2 * STEPS - 1);
        double from = table.applyAsDouble(below);
        return from + (at - below) * (table.applyAsDouble(below + 1) - from);
    }
}
