package org.sojourn.model.faulttree.internal.dynamic;

import java.util.Arrays;
import org.sojourn.model.faulttree.internal.tree.GateType;

/**
 * Packs a state into words, with a tag in front. The tag is {@link #TIMED}, or {@link #CHOICE} where the order of some
 * failures is open, or above that for each of its options.
 */
final class StateCode {
    static final int TIMED = 0;
    static final int CHOICE = 1;

    private static final int TAG_BITS = 13;

    /** A packed state as a key. */
    record Key(long[] words) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key that && Arrays.equals(words, that.words);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (long word : words) {
                hash = (hash ^ hash >>> 31 ^ word) * 0x9E3779B97F4A7C15L;
            }
            return (int) (hash >>> 32);
        }
    }

    private final int[] offsets;
    private final int[] widths;
    private int bits = TAG_BITS;

    StateCode(Part[] parts) {
        offsets = new int[parts.length];
        widths = new int[parts.length];
        for (int i = 0; i < parts.length; i++) {
            Part part = parts[i];
            int count = part.type() == GateType.SPARE
                    ? part.inputs().length - 1
                    : part.isEvent() && part.parameter() > 0 ? 1 : part.phases() - 1;
            int largest = count * Propagation.COUNT + (part.owners().length > 0 ? Propagation.DORMANT : Propagation.UP);
            widths[i] = Integer.SIZE - Integer.numberOfLeadingZeros(largest);
            // No field straddles two words.
            bits += bits % Long.SIZE + widths[i] > Long.SIZE ? Long.SIZE - bits % Long.SIZE : 0;
            offsets[i] = bits;
            bits += widths[i];
        }
    }

    int bits() {
        return bits;
    }

    long[] words() {
        return new long[Math.ceilDiv(bits, Long.SIZE)];
    }

    Key pack(int[] state, int tag) {
        long[] words = words();
        words[0] = tag;
        for (int i = 0; i < state.length; i++) {
            words[offsets[i] / Long.SIZE] |= (long) state[i] << offsets[i] % Long.SIZE;
        }
        return new Key(words);
    }

    int[] unpack(long[] words) {
        int[] state = new int[offsets.length];
        Arrays.setAll(state, i -> value(words, i));
        return state;
    }

    int value(long[] words, int part) {
        return (int) (words[offsets[part] / Long.SIZE] >>> offsets[part] % Long.SIZE) & (1 << widths[part]) - 1;
    }

    static int tag(long[] words) {
        return (int) words[0] & (1 << TAG_BITS) - 1;
    }
}
