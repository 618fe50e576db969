package org.sojourn.numerics.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.numerics.Interval;

/**
 * The 95 % likelihood region of a fit, as members spread over its surface. The extremes of any quantity among them are
 * its profile-likelihood interval, which follows the skew of the likelihood and reaches into the model's limits.
 *
 * @param <T> a member of the model
 * @since 1.1
 */
public final class Region<T> {
    /** Half the 95 % point of chi-square with one degree of freedom. */
    private static final double DROP = 1.920729410347062;

    private static final double TOLERANCE = 1e-5;
    private static final int SLICES = 20;
    private static final int POINTS_PER_SLICE = 12;

    private final List<T> surface = new ArrayList<>();
    /** Those of the surface that lie where the search gave up. */
    private final List<T> cutOff = new ArrayList<>();

    private final T best;
    /** Whether there is no third parameter, so that the surface is a ring, whose members stand in order. */
    private final boolean ring;

    Region(Likelihood<T> likelihood, Search<T> search, Search.Point peak, T best, boolean ring) {
        this.best = best;
        this.ring = ring;
        double level = peak.value() - DROP;
        double step = 2 * likelihood.step();
        double accuracy = ring ? 1e-6 : 1e-3;
        List<Search.Point> inside =
                search.visited().stream().filter(point -> point.value() > level).toList();
        LineSearch profile = search.outerLine(TOLERANCE);
        double from = profile.descend(
                new LineSearch.Peak(inside.getFirst().x(), inside.getFirst().value()), level, -step, accuracy);
        double to = profile.descend(
                new LineSearch.Peak(inside.getLast().x(), inside.getLast().value()), level, step, accuracy);
        for (double x : DoubleStream.concat(
                        spread(from, to, SLICES), ring ? DoubleStream.empty() : DoubleStream.of(peak.x()))
                .toArray()) {
            Search.Point top = search.slice(x, TOLERANCE);
            DoubleStream across = DoubleStream.of(top.y());
            if (top.value() > level + (ring ? TOLERANCE : 0)) {
                LineSearch line = search.innerLine(x);
                LineSearch.Peak start = new LineSearch.Peak(top.y(), top.value());
                across = spread(
                        line.descend(start, level, -step, accuracy),
                        line.descend(start, level, step, accuracy),
                        ring ? 1 : POINTS_PER_SLICE);
            }
            across.forEach(y -> add(
                    search.candidate(x, y),
                    level,
                    y < top.y(),
                    likelihood.outer().isCutOff(x) || likelihood.inner().isCutOff(y)));
        }
    }

    /** The estimate of a quantity, with its 95 % interval. */
    public Interval interval(ToDoubleFunction<T> quantity) {
        double[] values = surface.stream().mapToDouble(quantity).toArray();
        double estimate = quantity.applyAsDouble(best);
        return new Interval(estimate, extreme(values, estimate, -1), extreme(values, estimate, 1));
    }

    /** As {@link #interval}, but a bound that only the end of the search has set is no bound. */
    public Interval parameter(ToDoubleFunction<T> parameter) {
        Interval found = interval(parameter);
        Set<Double> far = cutOff.stream().map(parameter::applyAsDouble).collect(Collectors.toSet());
        double size = Math.abs(found.estimate());
        return new Interval(
                found.estimate(),
                far.contains(found.lower()) && found.lower() > 0 && found.lower() < size / 100 ? 0 : found.lower(),
                far.contains(found.upper()) && found.upper() > 100 * size ? Double.POSITIVE_INFINITY : found.upper());
    }

    private double extreme(double[] values, double estimate, int sign) {
        double extreme = estimate;
        int at = -1;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(extreme) || sign * values[i] > sign * extreme) {
                extreme = values[i];
                at = i;
            }
        }
        // A ring that meets an end of an axis, or has one coordinate only, has corners, and another number of members.
        if (!ring || values.length != 2 * SLICES || at < 0 || !(extreme > 0)) {
            return extreme;
        }
        // The true extreme lies between the members: at the vertex of a parabola through the logarithms of three.
        double left = Math.log(values[Math.floorMod(at - 1, values.length)] / extreme);
        double right = Math.log(values[(at + 1) % values.length] / extreme);
        double rise = -(right - left) * (right - left) / (8 * (left + right));
        return Double.isFinite(rise) ? extreme * Math.exp(rise) : extreme;
    }

    private void add(Likelihood.Candidate<T> candidate, double level, boolean first, boolean far) {
        double slack = candidate.logLikelihood() - level;
        if (slack < -0.02) { // between two separate peaks
            return;
        }
        double reach = Math.sqrt(2 * Math.max(slack, 0));
        for (double z : ring ? new double[] {0} : new double[] {-reach, reach}) {
            T member = candidate.member().apply(z);
            surface.add(first ? 0 : surface.size(), member);
            if (far) {
                cutOff.add(member);
            }
        }
    }

    /** Denser towards both ends, as equal angles on an ellipse are. */
    private static DoubleStream spread(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? to : from + (to - from) * (1 - Math.cos(Math.PI * i / steps)) / 2)
                .distinct();
    }
}
