package org.sojourn.model.prism.internal.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Remembers a few longs for each combination of values of some variables. Most guards, rates and updates read only a
 * few bits of the state, so they are evaluated about once for each combination that occurs.
 *
 * <p>Each combination has one slot, and drives out what was there. The table grows as long as that happens often.
 */
final class Memo {
    static final int UNKNOWN = -1;

    private static final int MAX_SLOT_BITS = 14;

    /** The variables' bits are gathered in one long, each word of the state turned so that they do not overlap. */
    private record Part(int word, long mask, int turn) {}

    private final int word;
    private final long mask;
    private final Part[] others;
    private final boolean usable;
    private final int stride;

    /** In each slot the complement of its key, so that 0 is none, and then the values. */
    private long[] table;

    private int shift = Long.SIZE - 1;
    private int stored;

    /** Holds that many longs for each combination. One that is not {@code decided} by the variables keeps nothing. */
    Memo(BitSet variables, boolean decided, StatePacking packing, int longs) {
        long[] masks = new long[packing.words()];
        for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
            StatePacking.Field field = packing.field(v);
            masks[field.word()] |= field.mask() << field.shift();
        }
        word = variables.isEmpty() ? 0 : packing.field(variables.nextSetBit(0)).word();
        mask = masks[word];
        long taken = mask;
        List<Part> parts = new ArrayList<>();
        for (int w = word + 1; w < masks.length && taken != -1; w++) {
            int turn = 0;
            while (turn < Long.SIZE && (Long.rotateLeft(masks[w], turn) & taken) != 0) {
                turn++;
            }
            taken = turn == Long.SIZE ? -1 : taken | Long.rotateLeft(masks[w], turn);
            if (masks[w] != 0) {
                parts.add(new Part(w, masks[w], turn));
            }
        }
        others = parts.toArray(new Part[0]);
        usable = decided && taken != -1;
        stride = 1 + longs;
        table = new long[2 * stride];
    }

    /** Where the values for a state begin, or {@link #UNKNOWN}. */
    int find(long[] state) {
        long key = key(state);
        int slot = slot(key);
        return table[slot] == ~key && usable ? slot + 1 : UNKNOWN;
    }

    /** Where the values for a state begin, which must then be set. */
    int claim(long[] state) {
        if (usable && shift > Long.SIZE - MAX_SLOT_BITS && ++stored > 1 << Long.SIZE - 1 - shift) {
            table = new long[2 * table.length];
            shift--;
            stored = 0;
        }
        long key = key(state);
        int slot = slot(key);
        table[slot] = ~key;
        return slot + 1;
    }

    long get(int index) {
        return table[index];
    }

    void set(int index, long value) {
        table[index] = value;
    }

    private long key(long[] state) {
        long key = state[word] & mask;
        for (Part part : others) {
            key |= Long.rotateLeft(state[part.word()] & part.mask(), part.turn());
        }
        return key;
    }

    private int slot(long key) {
        return (int) ((key ^ key >>> 29) * 0x9E3779B97F4A7C15L >>> shift) * stride;
    }
}
