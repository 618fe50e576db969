package org.sojourn.model.rejuvenation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.sojourn.core.input.Times;
import org.sojourn.stochastic.Distribution;

/** A time to failure with a known distribution. */
record KnownAgeing(Distribution life) implements Ageing {
    /** Slopes within this of 0 are rounding noise, as along the flat objective of some exponential lives. */
    private static final double FLAT = 1e-11;

    @Override
    public Schedule at(double time) {
        return new Schedule(
                time, life.cumulative(time), life.survival(time), life.limitedMean(time), life.excessMean(time));
    }

    /**
     * Compares "at once", "never" and every local minimum. These are found as roots of the slope, which gives all their
     * digits where the objective itself is too flat to show them. The slope turns only where the hazard does, which
     * is at most once in every family, so a grid of quantiles brackets every minimum that could be the best.
     */
    @Override
    public Schedule best(Loss loss) {
        double mean = life.mean();
        List<Schedule> candidates = new ArrayList<>();
        if (life.isConstant()) {
            candidates.addAll(List.of(Schedule.never(mean), justBeforeFailure()));
        } else {
            double falling = Double.NaN;
            boolean rising = false;
            for (double time : grid()) {
                double slope = slope(loss, time);
                if (slope < -FLAT) {
                    falling = time;
                    rising = false;
                } else if (slope > FLAT) {
                    if (!rising && falling > 0) {
                        candidates.add(minimum(loss, falling, time));
                    }
                    rising = true;
                }
            }
            if (!rising) {
                candidates.addFirst(Schedule.never(mean));
            }
        }
        Schedule best = Collections.min(
                candidates.isEmpty() ? List.of(Schedule.atOnce(mean)) : candidates,
                Comparator.comparingDouble(loss::rate));
        return loss.rate(Schedule.atOnce(mean)) < (1 - 1e-14) * loss.rate(best) ? Schedule.atOnce(mean) : best;
    }

    @Override
    public Schedule latest() {
        return Schedule.never(life.mean());
    }

    @Override
    public List<Schedule> around(Schedule best) {
        double bulk = life.upperQuantile(0.01);
        boolean inside = best.time() > 0 && Double.isFinite(best.time());
        double horizon = inside ? Math.clamp(bulk, 1.5 * best.time(), 5 * best.time()) : bulk;
        return DoubleStream.of(Times.upTo(horizon).values()).mapToObj(this::at).toList();
    }

    @Override
    public List<Schedule> byChance(Schedule best) {
        Stream<Schedule> inner = life.isConstant()
                ? Stream.of(justBeforeFailure())
                : IntStream.range(1, 100).mapToObj(percent -> at(life.quantile(percent / 100.0)));
        return Stream.concat(Stream.of(Schedule.atOnce(life.mean()), best, Schedule.never(life.mean())), inner)
                .distinct()
                .sorted(Comparator.comparingDouble(Schedule::time))
                .toList();
    }

    private Schedule justBeforeFailure() {
        return new Schedule(life.mean(), 0, 1, life.mean(), 0);
    }

    private double[] grid() {
        double[] tails = {
            1e-300, 1e-200, 1e-100, 1e-50, 1e-30, 1e-20, 1e-15, 1e-12, 1e-9, 1e-7, 1e-5, 1e-4, 1e-3, 3e-3, 0.01
        };
        // Where no failure comes before some age, the slope may jump there from falling to rising.
        return Stream.of(
                        DoubleStream.of(life.quantile(1e-30) / 2).filter(time -> life.cumulative(time) == 0),
                        DoubleStream.of(tails).filter(p -> p >= 1e-30).map(life::quantile),
                        IntStream.range(1, 40).mapToDouble(i -> life.quantile(i / 40.0)),
                        DoubleStream.of(tails).map(life::upperQuantile))
                .flatMapToDouble(times -> times)
                .sorted()
                .distinct()
                .toArray();
    }

    private double slope(Loss loss, double time) {
        Schedule schedule = at(time);
        double hazard =
                schedule.restarting() > 0 ? life.density(time) / schedule.restarting() : Double.POSITIVE_INFINITY;
        return loss.slope(schedule, hazard);
    }

    private Schedule minimum(Loss loss, double from, double to) {
        double time = new BrentSolver(1e-15, Double.MIN_NORMAL).solve(10_000, t -> slope(loss, t), from, to);
        // A root at the very end of a bounded range means the last moment before it.
        return at(life.survival(time) > 0 ? time : Math.nextDown(time));
    }
}
