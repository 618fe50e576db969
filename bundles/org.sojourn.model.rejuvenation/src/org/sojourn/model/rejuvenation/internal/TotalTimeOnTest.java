package org.sojourn.model.rejuvenation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Observed times to failure x_1 ≤ … ≤ x_n, with x_0 = 0. The schedule j restarts at x_j, fails with the chance j/n,
 * and runs for ψ_j/n, where ψ_j = Σ_{k≤j} (n − k + 1)(x_k − x_{k−1}) is the total time on test.
 */
final class TotalTimeOnTest implements Ageing {
    private static final int MOST_SHOWN = 500;

    private final int size;
    private final double[] times;
    private final double[] totals;

    private TotalTimeOnTest(double[] timesFromZero) {
        times = timesFromZero;
        size = times.length - 1;
        totals = new double[times.length];
        for (int k = 1; k <= size; k++) {
            totals[k] = totals[k - 1] + (size - k + 1) * (times[k] - times[k - 1]);
        }
    }

    static TotalTimeOnTest of(double[] observations) {
        return new TotalTimeOnTest(DoubleStream.concat(
                        DoubleStream.of(0), DoubleStream.of(observations).sorted())
                .toArray());
    }

    int size() {
        return size;
    }

    double longest() {
        return times[size];
    }

    /** The schedule j, from 0 to n. */
    Schedule schedule(int j) {
        return new Schedule(
                times[j],
                j / (double) size,
                (size - j) / (double) size,
                totals[j] / size,
                (totals[size] - totals[j]) / size);
    }

    /** The schedule of the first observation with this time, which must be 0 or among them. */
    Schedule observed(double time) {
        return schedule(time == 0 ? 0 : countUpTo(Math.nextDown(time)) + 1);
    }

    /** As many observations again, drawn from these with replacement. */
    TotalTimeOnTest resample(SplittableRandom random) {
        int[] draws = new int[size + 1];
        for (int i = 0; i < size; i++) {
            draws[1 + random.nextInt(size)]++;
        }
        double[] sorted = new double[size + 1];
        for (int j = 1, next = 1; j <= size; next += draws[j++]) {
            Arrays.fill(sorted, next, next + draws[j], times[j]);
        }
        return new TotalTimeOnTest(sorted);
    }

    @Override
    public Schedule at(double time) {
        Schedule last = schedule(time == 0 ? 0 : countUpTo(time));
        double more = last.restarting() * (time - last.time());
        return new Schedule(time, last.failing(), last.restarting(), last.running() + more, last.forgone() - more);
    }

    /** Among tied observations the first is the best, as it would be if they differed by a hair. */
    @Override
    public Schedule best(Loss loss) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j <= size; j++) {
            double rate = loss.rate(schedule(j));
            if (rate < least) {
                best = j;
                least = rate;
            }
        }
        return schedule(best);
    }

    @Override
    public List<Schedule> around(Schedule best) {
        int shown = Math.min(size, MOST_SHOWN);
        Stream<Schedule> even =
                IntStream.rangeClosed(0, shown).mapToObj(i -> schedule((int) ((long) i * size / shown)));
        return Stream.concat(even, Stream.of(best))
                .distinct()
                .sorted(Comparator.comparingDouble(Schedule::failing))
                .toList();
    }

    @Override
    public List<Schedule> byChance(Schedule best) {
        return around(best);
    }

    private int countUpTo(double time) {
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
}
