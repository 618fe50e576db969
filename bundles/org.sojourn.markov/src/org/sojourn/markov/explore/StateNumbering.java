package org.sojourn.markov.explore;

/**
 * Numbers states in the order in which they first occur, with an open-addressing hash table of ints. The low bits of a
 * slot hold a number plus 1, and the bits that it does not need hold more of the hash, so that most collisions are
 * settled without a look at the state. Once the table is nearly as large as the set of all bit patterns, the packed
 * state itself is the index, which has no collisions and keeps neighbours close.
 */
final class StateNumbering {
    /** With one more batch, these fill no more than half of the largest table, which has 2^30 slots. */
    static final int MAX_STATES = 500_000_000;

    /** Up to this many bits (32 MB), indexing by the state pays even if few patterns occur. */
    private static final int SMALL_BITS = 23;

    private final PackedStates states;
    private final int width;
    private final int bits;
    private boolean direct;
    private int[] slots = new int[64];
    private int[] hashes = new int[0];

    /** Keeps the loads of {@link #prefetch} from being optimised away. */
    int prefetched;

    StateNumbering(PackedStates states, int bits) {
        this.states = states;
        this.width = states.width();
        this.bits = bits;
    }

    /** Gives the number of each of the first {@code count} states, and adds those that are new. */
    void number(long[] batch, int count, int[] numbers) {
        while (!direct && 2L * (states.size() + count) > slots.length) {
            grow();
        }
        if (direct) {
            numberDirectly(batch, count, numbers);
            return;
        }
        if (hashes.length < count) {
            hashes = new int[2 * count];
        }
        prefetch(batch, count);
        for (int i = 0; i < count; i++) {
            numbers[i] = number(batch, i * width, hashes[i]);
        }
    }

    private void numberDirectly(long[] batch, int count, int[] numbers) {
        for (int i = 0; i < count; i++) {
            int at = (int) batch[i];
            if (slots[at] == 0) {
                states.add(batch, i);
                slots[at] = states.size();
            }
            numbers[i] = slots[at] - 1;
        }
    }

    /** These loads do not wait for each other, so their cache misses overlap. */
    private void prefetch(long[] batch, int count) {
        for (int i = 0; i < count; i++) {
            hashes[i] = hash(batch, i * width);
        }
        int mask = slots.length - 1;
        int seen = 0;
        for (int i = 0; i < count; i++) {
            seen |= slots[hashes[i] & mask];
        }
        prefetched = seen;
    }

    private int number(long[] batch, int offset, int hash) {
        int mask = slots.length - 1;
        for (int at = hash & mask; ; at = at + 1 & mask) {
            int slot = slots[at];
            if (slot == 0) {
                states.add(batch, offset);
                slots[at] = hash & ~mask | states.size();
                return states.size() - 1;
            }
            if (((slot ^ hash) & ~mask) == 0 && states.matches((slot & mask) - 1, batch, offset)) {
                return (slot & mask) - 1;
            }
        }
    }

    private int hash(long[] batch, int offset) {
        long hash = mix(batch[offset]);
        for (int w = 1; w < width; w++) {
            hash = mix(hash + batch[offset + w]);
        }
        return (int) hash;
    }

    private static long mix(long x) {
        long y = (x ^ x >>> 32) * 0x9E3779B97F4A7C15L;
        y = (y ^ y >>> 29) * 0xBF58476D1CE4E5B9L;
        return y ^ y >>> 32;
    }

    private void grow() {
        // Large steps save rehashing while memory is no concern.
        int length = slots.length * (slots.length < 1 << 20 ? 4 : 2);
        direct = bits <= 30 && 1L << bits <= (bits <= SMALL_BITS ? 256L : 2L) * length;
        slots = null;
        slots = new int[direct ? 1 << bits : length];
        long[] state = new long[width];
        for (int number = 0; number < states.size(); number++) {
            states.load(number, state, 0);
            if (direct) {
                slots[(int) state[0]] = number + 1;
            } else {
                reinsert(hash(state, 0), number);
            }
        }
    }

    private void reinsert(int hash, int number) {
        int mask = slots.length - 1;
        int at = hash & mask;
        while (slots[at] != 0) {
            at = at + 1 & mask;
        }
        slots[at] = hash & ~mask | number + 1;
    }
}
