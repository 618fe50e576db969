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

    Region(Likelihood<T> likelihood, Search<T> search, Search.Point peak, T best) {
        this.best = best;
        surface.add(best);
        double level = peak.value() - DROP;
        double step = 2 * likelihood.step();
        List<Search.Point> inside =
                search.visited().stream().filter(point -> point.value() > level).toList();
        LineSearch profile = search.outerLine(TOLERANCE);
        double from = profile.descend(
                new LineSearch.Peak(inside.getFirst().x(), inside.getFirst().value()), level, -step);
        double to = profile.descend(
                new LineSearch.Peak(inside.getLast().x(), inside.getLast().value()), level, step);
        for (double x : DoubleStream.concat(spread(from, to, SLICES), DoubleStream.of(peak.x()))
                .toArray()) {
            Search.Point top = search.slice(x, TOLERANCE);
            DoubleStream across = DoubleStream.of(top.y());
            if (top.value() > level) {
                LineSearch line = search.innerLine(x);
                LineSearch.Peak start = new LineSearch.Peak(top.y(), top.value());
                across = spread(line.descend(start, level, -step), line.descend(start, level, step), POINTS_PER_SLICE);
            }
            across.forEach(y -> {
                boolean far =
                        likelihood.outer().isCutOff(x) || likelihood.inner().isCutOff(y);
                add(search.candidate(x, y), level, far);
            });
        }
    }

    /** The estimate of a quantity, with its 95 % interval. */
    public Interval interval(ToDoubleFunction<T> quantity) {
        double lower = Double.NaN;
        double upper = Double.NaN;
        for (T member : surface) {
            double value = quantity.applyAsDouble(member);
            lower = Double.isNaN(lower) || value < lower ? value : lower;
            upper = Double.isNaN(upper) || value > upper ? value : upper;
        }
        return new Interval(quantity.applyAsDouble(best), lower, upper);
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

    private void add(Likelihood.Candidate<T> candidate, double level, boolean far) {
        double slack = candidate.logLikelihood() - level;
        if (slack < -0.02) { // between two separate peaks
            return;
        }
        double reach = Math.sqrt(2 * Math.max(slack, 0));
        for (double z : new double[] {-reach, reach}) {
            surface.add(candidate.member().apply(z));
            if (far) {
                cutOff.add(surface.getLast());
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
