package org.sojourn.model.prism.internal.explore;

import java.util.Arrays;
import java.util.BitSet;
import org.sojourn.model.prism.internal.check.Term;

/**
 * Tests the guards of all rules at once. The state is cut into slices of a few variables, and each value of a
 * {@link GuardSlice} has a bit set of the rules that it allows. The intersection of these sets leaves the rules that may be
 * enabled, in a few machine instructions for 64 rules.
 */
final class GuardIndex {
    /** Neighbouring variables share a slice up to this width. */
    private static final int SHARED_BITS = 10;

    /** For each variable, the first one in its slice, by which the two arrays below are indexed. */
    private final int[] firstVariable;

    private final StatePacking.Field[] fields;
    private final GuardSlice[] slices;
    private GuardSlice[] used = {};

    GuardIndex(StatePacking packing) {
        int count = packing.variables().size();
        fields = new StatePacking.Field[count];
        slices = new GuardSlice[count];
        firstVariable = new int[count];
        for (int v = 0, first = 0; v < count; v++) {
            StatePacking.Field field = packing.field(v);
            boolean joins = v > 0 && fields[first].touches(field) && fields[first].bits() + field.bits() <= SHARED_BITS;
            first = joins ? first : v;
            fields[first] = joins ? fields[first].join(field) : field;
            firstVariable[v] = first;
        }
    }

    /** Takes over a condition of a rule if it reads one slice only, and tells whether it did. */
    boolean add(int rule, Term condition) {
        BitSet read = condition.variables();
        if (read.isEmpty() || condition.mayFail()) {
            return false;
        }
        int first = firstVariable[read.nextSetBit(0)];
        if (first != firstVariable[read.length() - 1] || fields[first].bits() > GuardSlice.MAX_BITS) {
            return false;
        }
        if (slices[first] == null) {
            slices[first] = new GuardSlice(fields[first]);
            used = Arrays.copyOf(used, used.length + 1);
            used[used.length - 1] = slices[first];
        }
        slices[first].add(rule, condition);
        return true;
    }

    /** Sets {@code rules} to those of {@code all} whose indexed conditions hold in the state. */
    void select(State state, long[] all, long[] rules) {
        if (rules.length == 1) {
            long bits = all[0];
            for (GuardSlice slice : used) {
                bits &= slice.allowed(state);
            }
            rules[0] = bits;
            return;
        }
        System.arraycopy(all, 0, rules, 0, rules.length);
        for (GuardSlice slice : used) {
            long[] allowed = slice.allowed(state, rules.length);
            for (int w = 0; w < rules.length; w++) {
                rules[w] &= allowed[w];
            }
        }
    }
}
