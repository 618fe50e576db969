package org.sojourn.model.resort.internal.simulation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.dependability.ServiceLevel;

/**
 * The distribution of a period's downtime.
 *
 * @param amounts rising amounts of downtime
 * @param exceeded for each, the chance of more
 */
record DowntimeRun(Statistic breach, double[] amounts, Statistic[] exceeded) {
    /** The steps of downtime at which a path's level rises, so that a breach by several rare outages is seen. */
    private static final int STEPS = 16;

    /** Where this share of the periods with an outage is a breach, the steps would cost more than they gain. */
    private static final double COMMON = 0.02;

    /** Steps that make a path this many times as dear rest on a poor guide, and are given up. */
    private static final double DEAREST = 30;

    private static final int PILOTS = 16;
    private static final int PER_DECADE = 8;

    static Optional<DowntimeRun> of(Sampler sampler, ServiceLevel level, Progress progress) {
        double allowed = level.allowance();
        double[] grid = IntStream.rangeClosed(-2 * PER_DECADE, 5 * PER_DECADE)
                .mapToDouble(
                        k -> k == 0 ? level.scale() : rounded(level.scale() * Math.pow(10, k / (double) PER_DECADE)))
                .filter(amount -> amount < level.period())
                .toArray();
        double[] amounts = DoubleStream.concat(DoubleStream.of(grid), DoubleStream.of(allowed))
                .sorted()
                .distinct()
                .toArray();
        Course course = course(level, amounts);
        int at = Arrays.binarySearch(amounts, allowed);
        Function<Tally, Statistic> breach = tally -> allowed < level.period() ? chance(tally, at) : Statistic.exact(0);
        return sampler.run(
                        course,
                        effort(sampler, level, progress),
                        false,
                        tally -> List.of(breach.apply(tally)),
                        sampler.fullPatience(),
                        progress)
                .map(tally -> {
                    double[] seen = DoubleStream.of(grid)
                            .takeWhile(x -> chance(tally, Arrays.binarySearch(amounts, x))
                                    .ifUsable()
                                    .isKnown())
                            .toArray();
                    return new DowntimeRun(
                            breach.apply(tally),
                            seen,
                            DoubleStream.of(seen)
                                    .mapToObj(x -> chance(tally, Arrays.binarySearch(amounts, x)))
                                    .toArray(Statistic[]::new));
                });
    }

    private static Statistic chance(Tally tally, int amount) {
        return tally.nearOne(tally.estimate(sums -> sums[tally.course.amountIndex(amount)]))
                .ifSeen();
    }

    private static Course course(ServiceLevel level, double[] amounts) {
        return new Course(Course.Kind.FROM_NEW, new double[] {level.period()}, new double[] {1}, amounts, false);
    }

    /** Pilot runs find how rare each step is, and each reaches further than the last. */
    private static Guide.Effort effort(Sampler sampler, ServiceLevel level, Progress progress) {
        double step = level.allowance() / STEPS;
        Course course = course(
                level,
                IntStream.rangeClosed(0, STEPS).mapToDouble(k -> k * step).toArray());
        Guide.Effort sound = sampler.tune(course(level, new double[0]), progress);
        Guide.Effort plain = sound;
        Guide.Effort effort = sound;
        double share = 0;
        double plainCost = 0;
        for (int round = 0; round < PILOTS && step > 0; round++) {
            Optional<Walker> pilot = sampler.pilot(course, effort, PILOTS + round, progress);
            double cost = pilot.map(walker -> walker.splitting.events() / (double) walker.paths)
                    .orElse(Double.NaN);
            plainCost = round == 0 ? cost : plainCost;
            if (!(cost <= DEAREST * plainCost)) {
                return plain;
            }
            sound = effort;
            double[] sums = pilot.get().card.sums;
            if (round == 0) {
                // Steps can only multiply the outages that the guide finds.
                share = Math.min(pilot.get().outages / (double) pilot.get().paths, 0.3);
                if (pilot.get().outages < 30
                        || sums[course.amountIndex(STEPS)] > COMMON * sums[course.amountIndex(0)]) {
                    break;
                }
            }
            double[] memory = new double[STEPS + 1];
            memory[0] = 1;
            for (int k = 1; k <= STEPS; k++) {
                double chance = sums[course.amountIndex(k)] / pilot.get().paths;
                double earlier = effort.memory()[Math.min(k, effort.memory().length - 1)];
                memory[k] = Math.max(
                        memory[k - 1], chance > 0 ? share / chance : Math.max(2 * memory[k - 1], 10 * earlier));
            }
            double change = memory[STEPS] / effort.memory()[effort.memory().length - 1];
            if (change > 0.5 && change < 2) {
                break;
            }
            effort = effort.remembering(memory, step);
        }
        return sound;
    }

    private static double rounded(double amount) {
        return BigDecimal.valueOf(amount).round(new MathContext(3)).doubleValue();
    }
}
