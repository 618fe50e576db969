package org.sojourn.model.rejuvenation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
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
    /** At j, the weight of the observations beyond x_j. It is n − j, unless they were weighted anew. */
    private final double[] beyond;

    private final double[] totals;

    private TotalTimeOnTest(double[] timesFromZero, double[] beyond) {
        times = timesFromZero;
        this.beyond = beyond;
        size = times.length - 1;
        totals = new double[times.length];
        for (int k = 1; k <= size; k++) {
            totals[k] = totals[k - 1] + beyond[k - 1] * (times[k] - times[k - 1]);
        }
    }

    static TotalTimeOnTest of(double[] observations) {
        double[] times = Arrays.copyOf(observations, observations.length + 1);
        Arrays.sort(times);
        double[] beyond = new double[times.length];
        Arrays.setAll(beyond, j -> observations.length - j);
        return new TotalTimeOnTest(times, beyond);
    }

    int size() {
        return size;
    }

    double longest() {
        return times[size];
    }

    /** The schedule j, from 0 to n. */
    Schedule schedule(int j) {
        double all = beyond[0];
        return new Schedule(
                times[j], (all - beyond[j]) / all, beyond[j] / all, totals[j] / all, (totals[size] - totals[j]) / all);
    }

    /** The j with the least loss rate. Among tied observations it is the first, as if they differed by a hair. */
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

    /**
     * The same observations with random weights. The n + 1 gaps that they leave hold chances that are distributed as
     * normalised exponentials, whatever the true distribution; the last observation takes the gap beyond it too.
     */
    TotalTimeOnTest reweighted(SplittableRandom random) {
        double[] weights = new double[size + 1];
        double sum = -Math.log(1 - random.nextDouble());
        for (int j = size - 1; j >= 0; j--) {
            sum -= Math.log(1 - random.nextDouble());
            weights[j] = sum;
        }
        return new TotalTimeOnTest(times, weights);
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
