package org.sojourn.model.rejuvenation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.numerics.RandomStream;
import org.sojourn.survival.Lifetimes;
import org.sojourn.survival.SurvivalCurve;

/**
 * The time to failure as the records show it: a step function with steps at x_1 ≤ … ≤ x_n, and x_0 = 0. The schedule j
 * restarts at x_j, and fails with the chance that the steps up to j add up to. Without suspensions that is j/n, and it
 * runs for ψ_j/n, where ψ_j = Σ_{k≤j} (n − k + 1)(x_k − x_{k−1}) is the total time on test.
 */
final class TotalTimeOnTest implements Ageing {
    private static final int MOST_SHOWN = 500;
    /** Resamples of more steps than this join neighbouring ones. */
    private static final int MOST_RESAMPLED = 5000;
    /** Counts beyond this are not taken apart into single observations. */
    private static final double MOST_SINGLE = 1e7;

    private final int size;
    private final double[] times;
    /** At j, the weight of the lives beyond x_j. */
    private final double[] beyond;
    /** At j, the failures that make the step; NaN if they are known only within intervals. */
    private final double[] failures;

    private final double longest;
    /** Whether every observation is a failure at a known time, and a step of its own. */
    private final boolean complete;

    private final double[] totals;

    private TotalTimeOnTest(
            double[] timesFromZero, double[] beyond, double[] failures, double longest, boolean complete) {
        times = timesFromZero;
        this.beyond = beyond;
        this.failures = failures;
        this.longest = longest;
        this.complete = complete;
        size = times.length - 1;
        totals = new double[size + 2];
        for (int k = 1; k <= size + 1; k++) {
            totals[k] = totals[k - 1] + beyond[k - 1] * ((k > size ? longest : times[k]) - times[k - 1]);
        }
    }

    static TotalTimeOnTest of(Lifetimes lifetimes, Progress progress) {
        if (lifetimes.failures() <= MOST_SINGLE
                && lifetimes.lives().stream().allMatch(life -> life.lower() == life.upper() && life.entry() == 0)) {
            double[] times = fromZero(
                    0,
                    lifetimes.lives().stream()
                            .flatMapToDouble(
                                    life -> DoubleStream.generate(life::lower).limit((long) life.count()))
                            .sorted());
            double[] beyond = IntStream.range(0, times.length)
                    .mapToDouble(j -> times.length - 1 - j)
                    .toArray();
            return new TotalTimeOnTest(
                    times, beyond, Arrays.stream(times).map(time -> 1).toArray(), lifetimes.longest(), true);
        }
        List<SurvivalCurve.Step> steps = SurvivalCurve.of(lifetimes, progress).steps();
        return new TotalTimeOnTest(
                fromZero(0, steps.stream().mapToDouble(SurvivalCurve.Step::age)),
                fromZero(1, steps.stream().mapToDouble(step -> Math.exp(step.logSurvival()))),
                fromZero(0, steps.stream().mapToDouble(SurvivalCurve.Step::failures)),
                lifetimes.longest(),
                false);
    }

    int size() {
        return size;
    }

    /** Whether the numbers of failures and of units at risk are known at each step, which resampling needs. */
    boolean hasCounts() {
        return size > 0 && !Double.isNaN(failures[1]);
    }

    /** The schedule j, from 0 to n. What it forgoes counts up to the last observation. */
    Schedule schedule(int j) {
        double all = beyond[0];
        return new Schedule(
                times[j],
                (all - beyond[j]) / all,
                beyond[j] / all,
                totals[j] / all,
                (totals[size + 1] - totals[j]) / all);
    }

    /** The j with the least loss rate. Among tied complete observations it is the first, as if they differed by a hair. */
    int bestIndex(Loss loss) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j <= size; j++) {
            double rate = loss.rate(schedule(j));
            if (rate < least) {
                best = j;
                least = rate;
            }
        }
        return best;
    }

    /** The best schedule if ties count the other way: all at once in complete data, and else as if they differed by a hair. */
    Schedule bestWithTiesReversed(Loss loss) {
        return IntStream.rangeClosed(0, size)
                .filter(j -> !complete || j == 0 || j == size || times[j] < times[j + 1])
                .mapToObj(j -> {
                    Schedule own = schedule(j);
                    double spared =
                            failures[j] > 1 ? (beyond[j - 1] - beyond[j]) / beyond[0] * (1 - 1 / failures[j]) : 0;
                    return complete
                            ? own
                            : new Schedule(
                                    own.time(),
                                    own.failing() - spared,
                                    own.restarting() + spared,
                                    own.running(),
                                    own.forgone());
                })
                .min(Comparator.comparingDouble(loss::rate))
                .orElseThrow();
    }

    /** These records with few enough steps to resample, among them the step {@code kept}. Early steps stay finest. */
    TotalTimeOnTest thinned(int kept) {
        if (size <= MOST_RESAMPLED) {
            return this;
        }
        int[] steps = IntStream.concat(
                        IntStream.of(kept),
                        IntStream.rangeClosed(0, MOST_RESAMPLED)
                                .map(i -> (int) (size * Math.pow(i / (double) MOST_RESAMPLED, 2))))
                .sorted()
                .distinct()
                .toArray();
        return new TotalTimeOnTest(
                Arrays.stream(steps).mapToDouble(j -> times[j]).toArray(),
                Arrays.stream(steps).mapToDouble(j -> beyond[j]).toArray(),
                fromZero(0, IntStream.range(1, steps.length).mapToDouble(i -> Arrays.stream(
                                failures, steps[i - 1] + 1, steps[i] + 1)
                        .sum())),
                longest,
                false);
    }

    /**
     * Gives the same records with random weights, again and again. The n + 1 gaps that complete observations leave hold
     * chances that are distributed as normalised exponentials, whatever the true distribution; the last observation takes
     * the gap beyond it too. So the share that survives a step is beta, which holds with suspensions as well.
     */
    Supplier<TotalTimeOnTest> resampler(long seed) {
        SplittableRandom gaps = new SplittableRandom(seed);
        RandomStream random = RandomStream.of(seed);
        return () -> new TotalTimeOnTest(times, complete ? byGaps(gaps) : bySteps(random), failures, longest, complete);
    }

    private double[] byGaps(SplittableRandom random) {
        double[] weights = new double[size + 1];
        double sum = -Math.log(1 - random.nextDouble());
        for (int j = size - 1; j >= 0; j--) {
            sum -= Math.log(1 - random.nextDouble());
            weights[j] = sum;
        }
        return weights;
    }

    private double[] bySteps(RandomStream random) {
        double[] weights = new double[size + 1];
        weights[0] = 1;
        for (int j = 1; j <= size && beyond[j] > 0; j++) {
            double surviving = random.gamma(1 + failures[j] * beyond[j] / (beyond[j - 1] - beyond[j]));
            weights[j] = weights[j - 1] * surviving / (surviving + random.gamma(failures[j]));
        }
        return weights;
    }

    @Override
    public Schedule at(double time) {
        Schedule last = schedule(time == 0 ? 0 : countUpTo(time));
        double more = last.restarting() * (time - last.time());
        return new Schedule(time, last.failing(), last.restarting(), last.running() + more, last.forgone() - more);
    }

    @Override
    public Schedule best(Loss loss) {
        return schedule(bestIndex(loss));
    }

    @Override
    public Schedule latest() {
        return beyond[size] > 0 ? at(longest) : Schedule.never(totals[size] / beyond[0]);
    }

    @Override
    public List<Schedule> around(Schedule best) {
        int shown = Math.min(size, MOST_SHOWN);
        Stream<Schedule> even =
                IntStream.rangeClosed(0, shown).mapToObj(i -> schedule((int) ((long) i * size / shown)));
        return Stream.concat(even, beyond[size] > 0 ? Stream.of(best, latest()) : Stream.of(best))
                .distinct()
                .sorted(Comparator.comparingDouble(Schedule::failing))
                .toList();
    }

    @Override
    public List<Schedule> byChance(Schedule best) {
        return around(best);
    }

    /** The last j with x_j ≤ time. */
    int countUpTo(double time) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (times[middle] <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private static double[] fromZero(double first, DoubleStream rest) {
        return DoubleStream.concat(DoubleStream.of(first), rest).toArray();
    }
}
