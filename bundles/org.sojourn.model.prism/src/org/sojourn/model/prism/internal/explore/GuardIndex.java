package org.sojourn.model.prism.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.model.prism.internal.check.Term;

/**
 * Tests the guards of all rules at once. The state is cut into slices of a few variables. Each value of a slice has a
 * bit set of the rules that its variables allow, worked out when that value first occurs. The intersection of these
 * sets leaves the rules that may be enabled, in a few machine instructions for 64 rules.
 */
final class GuardIndex {
    /** Neighbouring variables share a slice up to this width. */
    private static final int SHARED_BITS = 10;

    /** A wider variable is not indexed. */
    private static final int MAX_BITS = 20;

    /** The variables in a field of the state, with the conditions that read nothing else. */
    private static final class Slice {
        private Layout.Field field;
        private final Map<Term, List<Integer>> rulesByCondition = new HashMap<>();
        private long[][] allowed;

        Slice(Layout.Field field) {
            this.field = field;
        }
    }

    private final Slice[] sliceOfVariable;
    private Slice[] used = {};

    GuardIndex(Layout layout) {
        sliceOfVariable = new Slice[layout.variables().size()];
        Slice slice = null;
        for (int v = 0; v < sliceOfVariable.length; v++) {
            Layout.Field field = layout.field(v);
            if (slice != null && slice.field.touches(field) && slice.field.bits() + field.bits() <= SHARED_BITS) {
                slice.field = slice.field.join(field);
            } else {
                slice = new Slice(field);
            }
            sliceOfVariable[v] = slice;
        }
    }

    /** Takes over a condition of a rule if it can, and tells whether it did. */
    boolean add(int rule, Term condition) {
        BitSet read = condition.variables();
        if (read.isEmpty() || condition.mayFail()) {
            return false;
        }
        Slice slice = sliceOfVariable[read.nextSetBit(0)];
        if (slice != sliceOfVariable[read.length() - 1] || slice.field.bits() > MAX_BITS) {
            return false;
        }
        if (slice.allowed == null) {
            slice.allowed = new long[1 << slice.field.bits()][];
            used = Arrays.copyOf(used, used.length + 1);
            used[used.length - 1] = slice;
        }
        slice.rulesByCondition
                .computeIfAbsent(condition, key -> new ArrayList<>())
                .add(rule);
        return true;
    }

    /** Sets {@code rules} to those of {@code all} whose indexed conditions hold in the state. */
    void select(State state, long[] all, long[] rules) {
        for (int w = 0; w < rules.length; w++) {
            long bits = all[w];
            for (Slice slice : used) {
                int value = (int) slice.field.read(state.words);
                long[] allowed = slice.allowed[value];
                if (allowed == null) {
                    allowed = allowedBy(slice, state, rules.length);
                    slice.allowed[value] = allowed;
                }
                bits &= allowed[w];
            }
            rules[w] = bits;
        }
    }

    private static long[] allowedBy(Slice slice, State state, int words) {
        long[] allowed = new long[words];
        Arrays.fill(allowed, -1L);
        for (Map.Entry<Term, List<Integer>> condition : slice.rulesByCondition.entrySet()) {
            if (!condition.getKey().holds(state)) {
                for (int rule : condition.getValue()) {
                    allowed[rule >> 6] &= ~(1L << rule);
                }
            }
        }
        return allowed;
    }
}
