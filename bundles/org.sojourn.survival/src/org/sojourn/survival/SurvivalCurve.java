package org.sojourn.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.survival.Lifetimes.Life;

/**
 * The share of units that survive each age, with no distribution assumed: Kaplan and Meier's estimate, or Turnbull's where
 * failures are known only within intervals that overlap. With late entry it is the share among those that reached the
 * first entry.
 *
 * @param steps where the estimate falls, by age
 * @param rounded whether there were so many intervals that their ends were moved outwards to some hundreds of ages
 * @since 1.1
 */
public record SurvivalCurve(List<Step> steps, boolean rounded) {
    private static final int MOST_INTERVALS = 20_000;
    private static final int ROUNDED_AGES = 500;

    /**
     * A fall of the estimate, at an age or somewhere in an interval that ends there.
     *
     * @param failures with {@code atRisk}, the units that fail here and those that could have; NaN in Turnbull's estimate
     * @param logSurvival the logarithm of the estimate just after the age
     * @param variance of that logarithm, by Greenwood's formula; NaN in Turnbull's estimate
     */
    public record Step(double age, double failures, double atRisk, double logSurvival, double variance) {
        /** The estimate with its 95 % interval, which is symmetric in log(−log); its limits are NaN where there is none. */
        public Interval survival() {
            double factor = Math.exp(SpecialFunctions.Z975 * Math.sqrt(variance) / -logSurvival);
            return new Interval(Math.exp(logSurvival), Math.exp(logSurvival * factor), Math.exp(logSurvival / factor));
        }
    }

    public SurvivalCurve {
        steps = List.copyOf(steps);
    }

    public static SurvivalCurve of(Lifetimes lifetimes, Progress progress) {
        List<Life> lives = lifetimes.lives();
        boolean many = lives.size() > MOST_INTERVALS && lives.stream().anyMatch(Life::isInterval);
        double[] ages = many
                ? distinct(lives.stream().flatMapToDouble(life -> DoubleStream.of(life.lower(), life.last())))
                : new double[0];
        boolean rounded = ages.length > ROUNDED_AGES;
        return new SurvivalCurve(steps(rounded ? round(lives, ages) : lives, progress), rounded);
    }

    /** Whether this is Turnbull's estimate, which has no counts and no band. */
    public boolean isTurnbull() {
        return !steps.isEmpty() && Double.isNaN(steps.getFirst().atRisk);
    }

    private static List<Step> steps(List<Life> lives, Progress progress) {
        double[] ages = innermostEnds(lives);
        double[] survivors = new double[ages.length + 1];
        double[] failures = new double[ages.length];
        Map<Turnbull.Span, Double> spans = new LinkedHashMap<>();
        for (Life life : lives) {
            int first = countUpTo(ages, start(life));
            survivors[Math.min(first, life.entry() == 0 ? 0 : countUpTo(ages, life.entry()))] += life.count();
            survivors[first] -= life.count();
            int last = life.isSuspended() ? -1 : countUpTo(ages, life.upper()) - 1;
            if (last == first) {
                failures[first] += life.count();
            } else if (last > first) {
                spans.merge(new Turnbull.Span(first, last), life.count(), Double::sum);
            }
        }
        for (int j = 1; j < survivors.length; j++) {
            survivors[j] += survivors[j - 1];
        }
        return spans.isEmpty()
                ? kaplanMeier(ages, failures, survivors)
                : Turnbull.steps(ages, failures, survivors, spans, progress);
    }

    private static List<Step> kaplanMeier(double[] ages, double[] failures, double[] survivors) {
        List<Step> steps = new ArrayList<>();
        double logSurvival = 0;
        double variance = 0;
        for (int j = 0; j < ages.length; j++) {
            if (failures[j] > 0) {
                double atRisk = failures[j] + survivors[j];
                logSurvival += Math.log1p(-failures[j] / atRisk);
                variance += failures[j] / (atRisk * survivors[j]);
                steps.add(new Step(ages[j], failures[j], atRisk, logSurvival, variance));
            }
        }
        return steps;
    }

    /** The estimate can fall only from where a life may end to the next age by which one has ended, or a unit enters. */
    private static double[] innermostEnds(List<Life> lives) {
        double[] starts = distinct(lives.stream().mapToDouble(SurvivalCurve::start));
        double[] ends = distinct(DoubleStream.concat(
                lives.stream().filter(life -> !life.isSuspended()).mapToDouble(Life::upper),
                lives.stream().mapToDouble(Life::entry).filter(age -> age > 0)));
        return IntStream.range(0, ends.length)
                .filter(j -> countUpTo(starts, Math.nextDown(ends[j]))
                        > (j == 0 ? 0 : countUpTo(starts, Math.nextDown(ends[j - 1]))))
                .mapToDouble(j -> ends[j])
                .toArray();
    }

    /** The last age that the units are known to have survived. */
    private static double start(Life life) {
        return life.lower() == life.upper() ? Math.nextDown(life.lower()) : life.lower();
    }

    private static List<Life> round(List<Life> lives, double[] ages) {
        double[] grid = IntStream.rangeClosed(0, ROUNDED_AGES)
                .mapToDouble(i -> ages[(int) ((long) i * (ages.length - 1) / ROUNDED_AGES)])
                .toArray();
        DoubleUnaryOperator up =
                age -> age == 0 || age > grid[ROUNDED_AGES] ? age : grid[countUpTo(grid, Math.nextDown(age))];
        return lives.stream()
                .map(life -> {
                    double lower = grid[countUpTo(grid, life.lower()) - 1];
                    return new Life(
                            lower,
                            up.applyAsDouble(life.upper()),
                            life.count(),
                            Math.min(lower, up.applyAsDouble(life.entry())));
                })
                .toList();
    }

    private static double[] distinct(DoubleStream numbers) {
        double[] sorted = numbers.toArray();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    private static int countUpTo(double[] sorted, double limit) {
        int found = Arrays.binarySearch(sorted, limit + 0.0);
        return found < 0 ? -found - 1 : found + 1;
    }
}
