package org.sojourn.markov.internal.timed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.sojourn.markov.internal.Rates;

/** A few simulated paths. A set of states that one of them leaves is not worth solving on. */
final class TrialWalks {
    private static final int WALKS = 8;
    private static final int MAX_JUMPS = 1500;

    private final int[][] visited = new int[WALKS][];

    /** They start in the likeliest state, and end at the given time or sooner. */
    TrialWalks(Rates rates, double[] initial, double end) {
        int start = 0;
        for (int s = 1; s < initial.length && initial[start] < 0.5; s++) {
            start = initial[s] > initial[start] ? s : start;
        }
        SplittableRandom random = new SplittableRandom(1);
        for (int walk = 0; walk < WALKS; walk++) {
            visited[walk] = walk(rates, start, end, random);
        }
    }

    private static int[] walk(Rates rates, int start, double end, SplittableRandom random) {
        int[] states = new int[MAX_JUMPS];
        int count = 0;
        double time = 0;
        for (int state = start; count < MAX_JUMPS; state = rates.jump(state, random.nextDouble())) {
            states[count++] = state;
            time -= Math.log(1 - random.nextDouble()) / rates.exit(state);
            if (!(time < end)) {
                break;
            }
        }
        return Arrays.copyOf(states, count);
    }

    /** The share of the paths that leave the set. */
    double leaving(BitSet states) {
        int left = 0;
        for (int[] path : visited) {
            int i = 0;
            while (i < path.length && states.get(path[i])) {
                i++;
            }
            left += i < path.length ? 1 : 0;
        }
        return (double) left / WALKS;
    }
}
