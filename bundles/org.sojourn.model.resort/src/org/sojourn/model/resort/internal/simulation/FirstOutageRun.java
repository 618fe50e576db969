package org.sojourn.model.resort.internal.simulation;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.Progress;

/**
 * The time to the first outage. Where it comes soon, paths are followed until it does. Where a system mostly outlives
 * the memory of its start at t₀, first outages come at a constant rate θ from then on: R(t) = R(t₀)·exp(−θ(t − t₀)).
 */
record FirstOutageRun(Tally tally) {
    static Optional<FirstOutageRun> of(Sampler sampler, Progress progress) {
        Sampler.Patience patience = sampler.fullPatience();
        double settled = sampler.scales.settled();
        double end = Math.max(
                settled + Math.clamp(sampler.amplePath(), settled / 4, 3 * settled), 20 / sampler.scales.failureRate());
        Course course = Course.of(Course.Kind.UNTIL_OUTAGE, false, Double.POSITIVE_INFINITY);
        Guide.Effort effort = Guide.Effort.NONE;
        if (end <= sampler.longestPath(patience) && !failsSoon(sampler, settled, progress)) {
            course = Course.of(Course.Kind.UNTIL_OUTAGE, false, settled, end);
            effort = sampler.tune(course, progress);
        }
        return sampler.run(
                        course,
                        effort,
                        false,
                        tally -> List.of(new FirstOutageRun(tally).meanTime()),
                        patience,
                        progress)
                .map(FirstOutageRun::new);
    }

    private static boolean failsSoon(Sampler sampler, double settled, Progress progress) {
        Course course = Course.of(Course.Kind.UNTIL_OUTAGE, false, settled);
        return sampler.run(
                        course,
                        Guide.Effort.NONE,
                        false,
                        tally -> List.of(),
                        new Sampler.Patience(0, sampler.fullPatience().most()),
                        progress)
                .filter(tally -> tally.unreliability(settled).value() > 0.6)
                .isPresent();
    }

    /** Whether it knows the {@link #unreliability} at all times from t₀ on. */
    boolean extrapolates() {
        return tally.course.marks().length > 1;
    }

    Statistic meanTime() {
        Course course = tally.course;
        double settled = course.marks()[0];
        if (!extrapolates()) {
            return tally.estimate(sums -> course.sum(sums, Course.Score.UP_TIME, 0, settled));
        }
        return tally.estimate(sums -> course.sum(sums, Course.Score.FIRST_OUTAGE_TIMES, 0, settled)
                + (1 - early(sums)) * (settled + 1 / rate(sums)));
    }

    Statistic unreliability(double time) {
        double since = time - tally.course.marks()[0];
        return tally.estimate(sums -> early(sums) - (1 - early(sums)) * Math.expm1(-rate(sums) * since))
                .ifSeen();
    }

    Statistic reliability(double time) {
        double since = time - tally.course.marks()[0];
        return tally.estimate(sums -> (1 - early(sums)) * Math.exp(-rate(sums) * since));
    }

    private double early(double[] sums) {
        return sums[tally.course.index(Course.Score.FIRST_OUTAGES, 0)];
    }

    private double rate(double[] sums) {
        return sums[tally.course.index(Course.Score.FIRST_OUTAGES, 1)]
                / sums[tally.course.index(Course.Score.UP_TIME, 1)];
    }
}
