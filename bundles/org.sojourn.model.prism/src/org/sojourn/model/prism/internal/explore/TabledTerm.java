package org.sojourn.model.prism.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.model.prism.internal.check.Term;

/**
 * A term that remembers its values. Most guards, rates and updates read only a few bits of the state, so those bits
 * index a table, and the term is evaluated once for each combination that occurs.
 */
final class TabledTerm {
    private static final int MAX_BITS = 16;

    private final Term term;
    private final StatePacking.Field[] fields;
    private final int size;

    /** NaN where the value is not yet known. It is made once the term has been used often enough to pay for it. */
    private double[] table;

    private long uses;

    TabledTerm(Term term, StatePacking packing) {
        this.term = term;
        List<StatePacking.Field> runs = new ArrayList<>();
        int bits = 0;
        BitSet read = term.variables();
        for (int v = read.nextSetBit(0); v >= 0; v = read.nextSetBit(v + 1)) {
            StatePacking.Field field = packing.field(v);
            runs.add(
                    !runs.isEmpty() && runs.getLast().touches(field)
                            ? runs.removeLast().join(field)
                            : field);
            bits += field.bits();
        }
        fields = runs.toArray(new StatePacking.Field[0]);
        size = bits <= MAX_BITS && term.dependsOnVariablesOnly() ? 1 << bits : 0;
    }

    double value(State state) {
        if (table == null) {
            return untabled(state);
        }
        int index = 0;
        for (StatePacking.Field field : fields) {
            index = index << field.bits() | (int) field.read(state.words);
        }
        double value = table[index];
        if (Double.isNaN(value)) {
            value = term.value(state);
            table[index] = value;
        }
        return value;
    }

    boolean holds(State state) {
        return value(state) != 0;
    }

    private double untabled(State state) {
        if (size > 0 && ++uses > size / 8) {
            table = new double[size];
            Arrays.fill(table, Double.NaN);
        }
        return term.value(state);
    }
}
