package org.sojourn.markov.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * The off-diagonal part of a generator, in compressed rows. Generated chains have few distinct rates, so an entry
 * holds a code into a table of them, unless there are too many. Mostly the code fits into one int with the target.
 */
public final class Rates {
    private final int[] start;
    /** Shifted by {@link #codeBits}, above the entry's place in {@link #values}. */
    private final int[] target;
    /** 0 if the codes do not fit beside the targets. */
    private final int codeBits;
    /** The codes if they stand apart; null if they do not, or if each entry has a value of its own. */
    private final char[] code;

    private final double[] values;

    Rates(int[] start, int[] target, int codeBits, char[] code, double[] values) {
        this.start = start;
        this.target = target;
        this.codeBits = codeBits;
        this.code = code;
        this.values = values;
    }

    /** The bits for that many codes, or 0 if they leave too few for the targets, of which {@link #select} may add one. */
    static int codeBits(int states, int codes) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, codes - 1));
        return states + 1L << bits <= 1L << Integer.SIZE ? bits : 0;
    }

    public int size() {
        return start.length - 1;
    }

    public int entries() {
        return start[size()];
    }

    public int begin(int state) {
        return start[state];
    }

    public int end(int state) {
        return start[state + 1];
    }

    public int length(int state) {
        return end(state) - begin(state);
    }

    public int target(int entry) {
        return target[entry] >>> codeBits;
    }

    public double rate(int entry) {
        return values[rateIndex(entry)];
    }

    public double exit(int state) {
        double sum = 0;
        for (int k = start[state]; k < start[state + 1]; k++) {
            sum += rate(k);
        }
        return sum;
    }

    /** The entry with the largest rate in a row that has one. */
    public int likeliest(int state) {
        int likeliest = begin(state);
        for (int k = likeliest + 1; k < end(state); k++) {
            likeliest = rate(k) > rate(likeliest) ? k : likeliest;
        }
        return likeliest;
    }

    /** Where so many of the likeliest jumps lead, or −1 if they end sooner. */
    public int followLikeliest(int from, int jumps) {
        int state = from;
        for (int i = 0; i < jumps && state >= 0; i++) {
            state = length(state) == 0 ? -1 : target(likeliest(state));
        }
        return state;
    }

    /** Where so many random jumps lead, in a chain in which every state can be left. */
    public int walk(int from, int jumps, SplittableRandom random) {
        int state = from;
        for (int i = 0; i < jumps; i++) {
            state = jump(state, random.nextDouble());
        }
        return state;
    }

    /** The target of a jump out of a state that has one, for a uniform draw from 0..1. */
    public int jump(int state, double draw) {
        int k = begin(state);
        double rest = draw * exit(state) - rate(k);
        while (rest > 0 && k + 1 < end(state)) {
            rest -= rate(++k);
        }
        return target(k);
    }

    /** Without the rows of those states. */
    public Rates absorbing(BitSet states) {
        int n = size();
        int[] kept = new int[n + 1];
        for (int s = 0; s < n; s++) {
            kept[s + 1] = kept[s] + (states.get(s) ? 0 : end(s) - begin(s));
        }
        if (kept[n] == entries()) {
            return this;
        }
        Rates cut = blank(kept);
        for (int s = 0; s < n; s++) {
            for (int k = kept[s], from = start[s]; k < kept[s + 1]; k++, from++) {
                cut.copy(k, target(from), this, from);
            }
        }
        return cut;
    }

    /** The rates that occur, by {@link #rateIndex}. Only the maker of a {@link #grouped} matrix may change them. */
    public double[] table() {
        return values;
    }

    public int rateIndex(int entry) {
        return codeBits > 0 ? target[entry] & (1 << codeBits) - 1 : code == null ? entry : code[entry];
    }

    /** The entry for a target in a row that has it, and whose targets rise. */
    public int find(int row, int column) {
        int low = start[row];
        for (int high = start[row + 1] - 1; low < high; ) {
            int middle = low + high >>> 1;
            low = target(middle) < column ? middle + 1 : low;
            high = target(middle) < column ? high : middle;
        }
        return low;
    }

    /** The product of a row with a vector. */
    public double dot(int row, double[] x) {
        double sum = 0;
        for (int k = start[row], end = start[row + 1]; k < end; k++) {
            sum += rate(k) * x[target(k)];
        }
        return sum;
    }

    public double[] exits() {
        double[] exits = new double[size()];
        for (int s = 0; s < exits.length; s++) {
            exits[s] = exit(s);
        }
        return exits;
    }

    /** Whether each state is first named in an earlier row, in rising order. State 0 then leads to all. */
    public boolean isInOrderOfDiscovery() {
        int found = 0;
        for (int s = 0; s < size() - 1; s++) {
            found = discover(s, found);
            if (found <= s) {
                return false;
            }
        }
        return true;
    }

    private int discover(int state, int known) {
        int found = known;
        for (int k = start[state], end = start[state + 1]; k < end; k++) {
            // Adds 1 for the very next number, without a branch.
            found += (target(k) ^ found + 1) - 1 >>> Integer.SIZE - 1;
        }
        return found;
    }

    /** The states that can be reached from those with a positive probability, these included. */
    public BitSet reachable(double[] probabilities) {
        BitSet from = new BitSet(size());
        if (probabilities[0] > 0 && isInOrderOfDiscovery()) {
            from.set(0, size());
            return from;
        }
        for (int s = 0; s < probabilities.length; s++) {
            if (probabilities[s] > 0) {
                from.set(s);
            }
        }
        return reachable(from);
    }

    /** The states that can be reached from the given ones, these included. */
    public BitSet reachable(BitSet from) {
        BitSet seen = (BitSet) from.clone();
        int[] queue = new int[size()];
        int tail = 0;
        for (int s = from.nextSetBit(0); s >= 0; s = from.nextSetBit(s + 1)) {
            queue[tail++] = s;
        }
        for (int head = 0; head < tail; head++) {
            for (int k = start[queue[head]], end = start[queue[head] + 1]; k < end; k++) {
                if (!seen.get(target(k))) {
                    seen.set(target(k));
                    queue[tail++] = target(k);
                }
            }
        }
        return seen;
    }

    /**
     * The rows of the kept states, followed by empty ones up to the given size, with each target renamed by its place.
     * Where targets share a place, a row names it more than once.
     */
    public Rates select(int[] kept, int[] place, int size) {
        int[] rows = new int[size + 1];
        for (int i = 0; i < size; i++) {
            rows[i + 1] = rows[i] + (i < kept.length ? end(kept[i]) - begin(kept[i]) : 0);
        }
        Rates part = blank(rows);
        for (int i = 0; i < kept.length; i++) {
            for (int k = rows[i], from = start[kept[i]]; k < rows[i + 1]; k++, from++) {
                part.copy(k, place[target(from)], this, from);
            }
        }
        return part;
    }

    /** The matrix whose row s lists the transitions into s, by rising source. */
    public Rates transposed() {
        int n = size();
        int[] rows = new int[n + 1];
        for (int k = 0, end = entries(); k < end; k++) {
            rows[target(k) + 1]++;
        }
        for (int s = 0; s < n; s++) {
            rows[s + 1] += rows[s];
        }
        Rates incoming = blank(rows);
        int[] next = rows.clone();
        for (int s = 0; s < n; s++) {
            for (int k = start[s], end = start[s + 1]; k < end; k++) {
                incoming.copy(next[target(k)]++, s, this, k);
            }
        }
        return incoming;
    }

    /**
     * The pattern of the transitions between groups of states. Each entry has its own place in the {@link #table},
     * which is all 0.
     *
     * @param groupEntry is set to the entry that each of this matrix's entries falls on, or to −1 within a group
     */
    public Rates grouped(int[] group, int groups, int[] groupEntry) {
        int[] head = new int[groups];
        int[] nextMember = new int[size()];
        Arrays.fill(head, -1);
        for (int s = size() - 1; s >= 0; s--) {
            nextMember[s] = head[group[s]];
            head[group[s]] = s;
        }
        int[] rows = new int[groups + 1];
        int[] columns = new int[entries()];
        int[] lastEntry = new int[groups];
        Arrays.fill(lastEntry, -1);
        int count = 0;
        for (int g = 0; g < groups; g++) {
            for (int s = head[g]; s >= 0; s = nextMember[s]) {
                for (int k = start[s]; k < start[s + 1]; k++) {
                    int other = group[target(k)];
                    if (other != g && lastEntry[other] < rows[g]) {
                        lastEntry[other] = count;
                        columns[count++] = other;
                    }
                    groupEntry[k] = other == g ? -1 : lastEntry[other];
                }
            }
            rows[g + 1] = count;
        }
        return new Rates(rows, Arrays.copyOf(columns, count), 0, null, new double[count]);
    }

    /** A matrix with those rows and this one's table of rates, to be filled by {@link #copy}. */
    private Rates blank(int[] rows) {
        int entries = rows[rows.length - 1];
        boolean coded = codeBits > 0 || code != null;
        return new Rates(
                rows,
                new int[entries],
                codeBits,
                code == null ? null : new char[entries],
                coded ? values : new double[entries]);
    }

    private void copy(int entry, int column, Rates source, int sourceEntry) {
        target[entry] = column << codeBits;
        if (codeBits > 0) {
            target[entry] |= source.rateIndex(sourceEntry);
        } else if (code == null) {
            values[entry] = source.values[sourceEntry];
        } else {
            code[entry] = source.code[sourceEntry];
        }
    }
}
