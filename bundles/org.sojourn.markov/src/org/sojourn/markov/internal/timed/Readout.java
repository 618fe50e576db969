package org.sojourn.markov.internal.timed;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;

/** What is read off the state probabilities: some weighted sums, or the probabilities themselves. */
public final class Readout {
    /**
     * One weighted sum.
     *
     * @param weights not negative
     * @param instant whether its value at an instant is wanted
     * @param accumulated whether its integral is wanted
     */
    public record Sum(double[] weights, boolean instant, boolean accumulated) {
        /** The same sum, with its integral or else its instant value wanted too. */
        public Sum wanting(boolean integral) {
            return new Sum(weights, instant || !integral, accumulated || integral);
        }
    }

    /** Null for the probabilities themselves. */
    private final List<Sum> sums;

    private final int size;
    /** Whether the last value is the probability of having left the states that were kept. */
    private boolean cut;

    private final boolean wantsIntegrals;
    private final double[] largest;
    /** The range of states outside which a sum's weights are 0. */
    private final int[] first;

    private final int[] last;

    private Readout(List<Sum> sums, int size) {
        this.sums = sums;
        this.size = size;
        int count = sums == null ? 0 : size;
        largest = new double[count];
        first = new int[count];
        last = new int[count];
        boolean accumulated = false;
        for (int m = 0; m < count; m++) {
            accumulated |= sums.get(m).accumulated();
            double[] weights = sums.get(m).weights();
            for (int s = 0; s < weights.length; s++) {
                if (weights[s] > 0) {
                    first[m] = last[m] == 0 ? s : first[m];
                    last[m] = s + 1;
                    largest[m] = Math.max(largest[m], weights[s]);
                }
            }
        }
        wantsIntegrals = accumulated;
    }

    public static Readout of(List<Sum> sums) {
        return new Readout(sums, sums.size());
    }

    public static Readout distribution(int states) {
        return new Readout(null, states);
    }

    /**
     * The readout on some of the states. It keeps the largest weights of the whole, since errors are judged by those.
     *
     * @param outside whether one more state follows, whose probability is then the last value read
     */
    Readout projected(int[] states, boolean outside) {
        int length = states.length + (outside ? 1 : 0);
        if (sums == null) {
            return distribution(length);
        }
        List<Sum> parts = new ArrayList<>();
        for (Sum sum : sums) {
            parts.add(new Sum(Dense.gather(sum.weights(), states, length), sum.instant(), sum.accumulated()));
        }
        if (outside) {
            double[] weights = new double[length];
            weights[states.length] = 1;
            parts.add(new Sum(weights, false, false));
        }
        Readout projected = of(parts);
        System.arraycopy(largest, 0, projected.largest, 0, size);
        projected.cut = outside;
        return projected;
    }

    boolean isDistribution() {
        return sums == null;
    }

    List<Sum> sums() {
        return sums == null ? List.of() : sums;
    }

    /** The number of values read. */
    int size() {
        return size;
    }

    /** The number of integrals kept. */
    int integrals() {
        return sums().size();
    }

    boolean wantsIntegrals() {
        return wantsIntegrals;
    }

    /** The most that a unit of probability can add to a value. */
    public double largest(int value) {
        return sums == null ? 1 : largest[value];
    }

    /** The number of weights that one reading goes through. */
    double work() {
        double work = 0;
        for (int m = 0; m < first.length; m++) {
            work += last[m] - first[m];
        }
        return work;
    }

    double[] read(double[] x) {
        if (sums == null) {
            return x.clone();
        }
        double[] values = new double[size];
        readPart(x, 0, x.length, values);
        return values;
    }

    /** Sets each sum's share from the states {@code from..to-1}. */
    void readPart(double[] x, int from, int to, double[] values) {
        for (int m = 0; m < first.length; m++) {
            values[m] = Dense.dot(x, sums.get(m).weights(), Math.max(from, first[m]), Math.min(to, last[m]));
        }
    }

    /**
     * The misplaced probability that could change some wanted value by as much as the value itself.
     *
     * @param floor smaller values count as this large
     */
    double sensitivity(double time, double[] instant, double[] accumulated, double floor) {
        double least = Double.POSITIVE_INFINITY;
        for (int m = 0; m < size; m++) {
            if (sums == null || sums.get(m).instant()) {
                least = Math.min(least, Math.max(instant[m], floor) / largest(m));
            }
            if (sums != null && sums.get(m).accumulated() && time > 0) {
                least = Math.min(least, Math.max(accumulated[m] / time, floor / Math.max(time, 1)) / largest(m));
            }
        }
        return least;
    }

    /** As {@link #error}, but without a misplaced probability that is small beside what a projection has lost. */
    double ownError(Sample sample) {
        return cut && sample.misplaced() < 0.01 * sample.instant()[size - 1] ? sample.relativeError() : error(sample);
    }

    /** The largest relative error among the wanted values of a sample. */
    double error(Sample sample) {
        double sensitivity = sensitivity(sample.time(), sample.instant(), sample.accumulated(), Precision.FLOOR);
        return sample.relativeError() + sample.misplaced() / sensitivity;
    }
}
