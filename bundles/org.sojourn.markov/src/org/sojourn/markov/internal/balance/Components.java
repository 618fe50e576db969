package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Rates;

/**
 * The strongly connected components of the states that can be reached, by Tarjan's method without recursion. They are
 * numbered so that every transition between two of them leads to a lower number.
 */
public final class Components {
    private final Rates rates;
    private final Progress progress;
    /** For each state its component, or −1 if it cannot be reached. Null, as are the members, if all form one. */
    private final int[] component;

    private final int[] members;
    private final int[] start;
    private final BitSet open = new BitSet();
    private int count;

    /** Of the states that can be reached from those with a positive entry. */
    public Components(Rates rates, double[] initial, Progress progress) {
        this.progress = progress;
        this.rates = rates;
        if (Irreducibility.isPlain(rates)) {
            count = 1;
            component = null;
            members = null;
            start = new int[] {0, rates.size()};
            return;
        }
        component = new int[rates.size()];
        Arrays.fill(component, -1);
        new Search().from(initial);
        start = new int[count + 1];
        for (int c : component) {
            start[c + 1] += c < 0 ? 0 : 1;
        }
        for (int c = 0; c < count; c++) {
            start[c + 1] += start[c];
        }
        members = new int[start[count]];
        int[] next = start.clone();
        for (int s = 0; s < component.length; s++) {
            if (component[s] >= 0) {
                members[next[component[s]]++] = s;
            }
        }
    }

    public int count() {
        return count;
    }

    int of(int state) {
        return component == null ? 0 : component[state];
    }

    /** Its states, in rising order. */
    public int[] members(int c) {
        return members == null
                ? IntStream.range(0, size(c)).toArray()
                : Arrays.copyOfRange(members, start[c], start[c + 1]);
    }

    int size(int c) {
        return start[c + 1] - start[c];
    }

    int firstMember(int c) {
        return members == null ? 0 : members[start[c]];
    }

    /** Whether nothing leaves it. */
    public boolean isClosed(int c) {
        return !open.get(c);
    }

    private final class Search {
        /** The least visiting number that a state is known to reach; 0 before its visit, and negative once it is placed. */
        private final int[] low = new int[component.length];

        private final int[] waiting = new int[component.length];
        private final int[] pathState = new int[component.length];
        private final int[] pathEntry = new int[component.length];
        private final BitSet leaves = new BitSet(component.length);
        private int waitingCount;

        void from(double[] initial) {
            for (int s = 0; s < initial.length; s++) {
                if (initial[s] > 0 && low[s] == 0) {
                    search(s);
                }
            }
        }

        private void search(int root) {
            int depth = 0;
            enter(root, depth);
            while (depth >= 0) {
                int state = pathState[depth];
                int k = pathEntry[depth];
                int end = rates.end(state);
                int least = low[state];
                for (; k < end && low[rates.target(k)] != 0; k++) {
                    int reached = low[rates.target(k)];
                    if (reached < 0) {
                        leaves.set(state);
                    } else {
                        least = Math.min(least, reached);
                    }
                }
                low[state] = least;
                if (k < end) {
                    pathEntry[depth] = k;
                    enter(rates.target(k), ++depth);
                } else {
                    if (waiting[least - 1] == state) {
                        place(least - 1);
                    }
                    depth--;
                }
            }
        }

        /** A state's place among those that wait for their component serves as its visiting number. */
        private void enter(int state, int depth) {
            if (state % 4096 == 0) {
                progress.check();
            }
            waiting[waitingCount++] = state;
            low[state] = waitingCount;
            pathState[depth] = state;
            pathEntry[depth] = rates.begin(state);
        }

        private void place(int first) {
            for (int i = first; i < waitingCount; i++) {
                component[waiting[i]] = count;
                low[waiting[i]] = -1;
                if (leaves.get(waiting[i])) {
                    open.set(count);
                }
            }
            waitingCount = first;
            count++;
        }
    }
}
