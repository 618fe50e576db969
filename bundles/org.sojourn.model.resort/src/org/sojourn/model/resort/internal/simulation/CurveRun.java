package org.sojourn.model.resort.internal.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.structure.UnitType;

/**
 * The measures of a new system at some times of like size. An instant is read as the mean over a short window around
 * it, and the effort grows as a window comes near, since only a recent failure can still matter in it.
 */
final class CurveRun {
    /** The half-width of a window, as a share of its time. For a curve that grows as t⁴, that errs by 0.08 %. */
    private static final double WINDOW = 0.02;

    /**
     * The measures at one time. What was not asked for or not found is {@link Statistic#UNKNOWN}.
     *
     * @param accumulated the capacity
     */
    record Point(Statistic down, Statistic averageDown, Statistic failed, Statistic capacity, Statistic accumulated) {
        static final Point UNKNOWN = new Point(
                Statistic.UNKNOWN, Statistic.UNKNOWN, Statistic.UNKNOWN, Statistic.UNKNOWN, Statistic.UNKNOWN);
    }

    private final Sampler sampler;
    private final Set<Goal> goals;
    private final double[] times;
    private final boolean instants;

    /** For rising times above 0. */
    CurveRun(Sampler sampler, Set<Goal> goals, double[] times) {
        this.sampler = sampler;
        this.goals = goals;
        this.times = times.clone();
        instants = goals.contains(Goal.AVAILABILITY_CURVES) || goals.contains(Goal.CAPACITY);
    }

    Map<Double, Point> run(Sampler.Patience patience, Progress progress) {
        Course course = course();
        boolean outages = goals.contains(Goal.AVAILABILITY_CURVES) || goals.contains(Goal.RELIABILITY_CURVES);
        Guide.Effort effort = outages ? sampler.tune(course, progress) : Guide.Effort.NONE;
        Optional<Tally> found = sampler.run(course, effort, false, this::watched, patience, progress);
        Map<Double, Point> points = new HashMap<>();
        found.ifPresent(tally -> DoubleStream.of(times).forEach(time -> points.put(time, point(tally, time))));
        return points;
    }

    private List<Statistic> watched(Tally tally) {
        List<Statistic> watched = new ArrayList<>();
        for (double time : times) {
            Point point = point(tally, time);
            if (instants && time == sampler.scales.settled()) {
                // Only the later averages rest on this time.
                watched.add(goals.contains(Goal.AVAILABILITY_CURVES) ? point.averageDown() : Statistic.exact(0));
                watched.add(goals.contains(Goal.CAPACITY) ? point.accumulated() : Statistic.exact(0));
                continue;
            }
            watched.addAll(
                    goals.contains(Goal.AVAILABILITY_CURVES) ? List.of(point.down(), point.averageDown()) : List.of());
            watched.addAll(goals.contains(Goal.RELIABILITY_CURVES) ? List.of(point.failed()) : List.of());
            watched.addAll(goals.contains(Goal.CAPACITY) ? List.of(point.capacity(), point.accumulated()) : List.of());
        }
        return watched;
    }

    private Point point(Tally tally, double time) {
        Statistic none = Statistic.UNKNOWN;
        if (!instants) {
            return new Point(none, none, tally.unreliability(time), none, none);
        }
        double window = window(time);
        return new Point(
                tally.nearOne(tally.mean(Course.Score.DOWNTIME, time - window, time + window))
                        .ifSeen(),
                tally.mean(Course.Score.DOWNTIME, 0, time).ifSeen(),
                tally.unreliability(time),
                unsure(tally.mean(Course.Score.CAPACITY, time - window, time + window), tally),
                unsure(tally.estimate(sums -> tally.course.sum(sums, Course.Score.CAPACITY, 0, time)), tally));
    }

    /** The capacity is that of the main paths, which may all have missed a rare loss. */
    private static Statistic unsure(Statistic capacity, Tally tally) {
        return new Statistic(capacity.value(), capacity.margin() + 3 * capacity.value() / tally.paths);
    }

    private Course course() {
        if (!instants) {
            return Course.of(Course.Kind.UNTIL_OUTAGE, false, times);
        }
        NavigableSet<Double> marks = new TreeSet<>();
        for (int i = 0; i < times.length; i++) {
            double opens = times[i] - window(times[i]);
            marks.addAll(List.of(opens, times[i], times[i] + window(times[i])));
            for (double lead = lead(times[i]); opens - lead > (i == 0 ? 0 : times[i - 1]); lead *= 2) {
                marks.add(opens - lead);
            }
        }
        double[] ends = marks.stream().mapToDouble(mark -> mark).toArray();
        double[] gains = new double[ends.length];
        for (int segment = 0, i = 0; segment < ends.length; segment++) {
            while (i + 1 < times.length && times[i] + window(times[i]) < ends[segment]) {
                i++;
            }
            double ahead = times[i] - window(times[i]) - ends[segment];
            gains[segment] = ahead < lead(times[i]) / 2 ? 1 : Math.min(lead(times[i]) / ahead / 2, 1);
        }
        return new Course(Course.Kind.FROM_NEW, ends, gains, new double[0], goals.contains(Goal.CAPACITY));
    }

    /** How long before a window the effort is full. */
    private double lead(double time) {
        return Math.max(Math.max(2 * window(time), time / 1000), Math.min(time, sampler.scales.quickestRepair()));
    }

    /** Regular lives make waves in the curves, and regular repairs make kinks. Its error keeps in step with the precision. */
    private double window(double time) {
        double scale = time;
        for (UnitType type : sampler.wiring.types) {
            scale = Math.min(
                    scale,
                    type.failure()
                            .distribution()
                            .map(life -> 2.5 * TimeScales.variation(life) * life.mean())
                            .orElse(time));
            if (type.repair()
                    .distribution()
                    .filter(law -> TimeScales.variation(law) < 0.2 && time < 4 * law.mean())
                    .isPresent()) {
                scale = Math.min(scale, time / 8);
            }
        }
        return Math.max(WINDOW * Math.min(2, Math.sqrt(sampler.precision / 0.01)) * scale, 1e-9 * time);
    }
}
