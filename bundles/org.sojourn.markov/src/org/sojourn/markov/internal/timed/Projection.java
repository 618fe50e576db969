package org.sojourn.markov.internal.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Rates;

/**
 * A chain cut down to some of its states. Absorbing states that the readout cannot tell apart become one. All states
 * that are left out become one absorbing state too, whose probability bounds what the cut can have changed.
 */
final class Projection {
    /** More kinds of absorbing state than this are not worth searching through. */
    private static final int MAX_KINDS = 16;

    private final Rates whole;
    private final Readout readout;
    /** For each state of the projection except the outside, a state of the whole chain; null if they are the same. */
    private final int[] originals;

    private final Rates rates;
    private final double[] initial;
    private final boolean cut;

    /** Keeps the given states. Says with {@code cut} whether any other can be reached. */
    Projection(Rates whole, double[] start, Readout readout, BitSet kept, boolean cut) {
        this.whole = whole;
        this.readout = readout;
        this.cut = cut;
        int[] place = new int[whole.size()];
        int[] chosen = new int[kept.cardinality()];
        int[] kinds = new int[readout.isDistribution() ? 0 : MAX_KINDS];
        int kindCount = 0;
        int count = 0;
        Arrays.fill(place, -1);
        for (int s = kept.nextSetBit(0); s >= 0; s = kept.nextSetBit(s + 1)) {
            if (whole.begin(s) == whole.end(s)) {
                for (int kind = 0; kind < kindCount && place[s] < 0; kind++) {
                    place[s] = readAlike(s, kinds[kind]) ? place[kinds[kind]] : -1;
                }
                if (place[s] < 0 && kindCount < kinds.length) {
                    kinds[kindCount++] = s;
                }
            }
            if (place[s] < 0) {
                place[s] = count;
                chosen[count++] = s;
            }
        }
        if (count == whole.size() && !cut) {
            originals = null;
            initial = start;
            rates = whole;
            return;
        }
        originals = Arrays.copyOf(chosen, count);
        initial = new double[cut ? count + 1 : count];
        for (int s = 0; s < place.length; s++) {
            place[s] = place[s] < 0 ? count : place[s];
            if (start[s] > 0) {
                initial[place[s]] += start[s];
            }
        }
        rates = whole.select(originals, place, initial.length);
    }

    private boolean readAlike(int a, int b) {
        for (Readout.Sum sum : readout.sums()) {
            if (sum.weights()[a] != sum.weights()[b]) {
                return false;
            }
        }
        return true;
    }

    Trajectory trajectory(double[] times, Progress progress) {
        return new Trajectory(rates, initial, times, readout(), progress);
    }

    Transient question(double[] times, Progress progress) {
        return new Transient(rates, initial, times, readout(), progress);
    }

    private Readout readout() {
        return rates == whole ? readout : readout.projected(originals, cut);
    }

    /** The solution in terms of the whole chain. */
    Solution lift(Solution solution) {
        if (rates == whole) {
            return solution;
        }
        List<Sample> samples = new ArrayList<>();
        for (Sample sample : solution.samples()) {
            double[] values = Arrays.copyOf(sample.instant(), readout.size());
            if (readout.isDistribution()) {
                Arrays.fill(values, 0);
                for (int i = 0; i < originals.length; i++) {
                    values[originals[i]] = sample.instant()[i];
                }
            }
            double outside = cut ? sample.instant()[sample.instant().length - 1] : 0;
            double misplaced = 2 * sample.misplaced() + outside * (1 + sample.relativeError());
            samples.add(new Sample(sample.time(), values, sample.accumulated(), sample.relativeError(), misplaced));
        }
        return new Solution(samples, solution.method() + (cut ? " on the likely states" : ""));
    }
}
