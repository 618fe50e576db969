package org.sojourn.model.prism.internal.explore;

import java.util.List;
import org.sojourn.model.prism.internal.check.Variable;

/** How the variables are packed into longs: in their order, each as its distance from its lower bound. */
final class StatePacking {
    /** A run of bits within one word of a state. */
    record Field(int word, int shift, int bits) {
        long mask() {
            return (1L << bits) - 1;
        }

        long read(long[] words) {
            return words[word] >>> shift & mask();
        }

        /** Whether the other one follows directly. */
        boolean touches(Field next) {
            return word == next.word && shift + bits == next.shift;
        }

        Field join(Field next) {
            return new Field(word, shift, bits + next.bits);
        }
    }

    private final List<Variable> variables;
    private final Field[] fields;
    private final int[] lows;
    private final int words;
    private final int bits;

    StatePacking(List<Variable> variables) {
        this.variables = variables;
        fields = new Field[variables.size()];
        lows = new int[variables.size()];
        int word = 0;
        int shift = 0;
        for (Variable variable : variables) {
            int width = Long.SIZE - Long.numberOfLeadingZeros((long) variable.high() - variable.low());
            if (shift + width > Long.SIZE) {
                word++;
                shift = 0;
            }
            fields[variable.index()] = new Field(word, shift, width);
            lows[variable.index()] = variable.low();
            shift += width;
        }
        words = word + 1;
        bits = word * Long.SIZE + shift;
    }

    /** The number of longs in a state. */
    int words() {
        return words;
    }

    /** The number of bits in a state, up to the last one in use. */
    int bits() {
        return bits;
    }

    List<Variable> variables() {
        return variables;
    }

    Field field(int variable) {
        return fields[variable];
    }

    int read(int variable, long[] state) {
        return (int) fields[variable].read(state) + lows[variable];
    }

    /** Sets a variable of the state that starts at {@code offset}. The value is within its range. */
    void write(int variable, int value, long[] states, int offset) {
        Field field = fields[variable];
        int at = offset + field.word();
        states[at] = states[at] & ~(field.mask() << field.shift()) | (long) value - lows[variable] << field.shift();
    }
}
