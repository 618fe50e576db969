package org.sojourn.model.prism.internal.check;

import java.util.BitSet;
import java.util.List;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.Operator;
import org.sojourn.model.prism.internal.syntax.ValueType;

/**
 * A well-typed expression, with formulas expanded and constants folded. Every value is a double: truth is 0 or 1, and
 * whole numbers are exact up to 2^53, so they do not wrap around at 32 bits.
 *
 * <p>Terms are equal if they compute the same in the same way, wherever they were written.
 */
public abstract sealed class Term permits Term.Constant, Term.Read, Term.Deadlock, Term.Derived, Compound {
    private final ValueType type;

    Term(ValueType type) {
        this.type = type;
    }

    public final ValueType type() {
        return type;
    }

    /**
     * The value in a state.
     *
     * @throws Undefined if it has none
     */
    public abstract double value(Valuation state);

    public final boolean holds(Valuation state) {
        return value(state) != 0;
    }

    /** The direct parts. */
    public List<Term> operands() {
        return List.of();
    }

    /** Whether this applies that operator to its {@link #operands}. */
    public boolean is(Operator operator) {
        return false;
    }

    /** Whether evaluating it may throw {@link Undefined}, so that it must wait for the conditions that guard it. */
    public boolean mayFail() {
        return false;
    }

    /** Whether the values of the variables alone decide it. */
    public boolean dependsOnVariablesOnly() {
        return true;
    }

    /** Whether it has a {@link Derived} part, so that only {@link Bounds} can evaluate it. */
    public boolean isDerived() {
        return false;
    }

    /** The indices of the variables that it reads. */
    public final BitSet variables() {
        BitSet variables = new BitSet();
        addVariables(variables);
        return variables;
    }

    void addVariables(BitSet variables) {
        for (Term operand : operands()) {
            operand.addVariables(variables);
        }
    }

    /** The number of nodes, counting shared ones each time. */
    int size() {
        return 1;
    }

    int depth() {
        return 1;
    }

    /** A number or a truth value. */
    public static final class Constant extends Term {
        private final double value;

        Constant(double value, ValueType type) {
            super(type);
            this.value = value + 0.0; // turns -0 into 0
        }

        public double value() {
            return value;
        }

        @Override
        public double value(Valuation state) {
            return value;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Constant that && type() == that.type() && Double.compare(value, that.value) == 0;
        }

        @Override
        public int hashCode() {
            return Double.hashCode(value);
        }
    }

    /** The value of a variable. */
    public static final class Read extends Term {
        private final int variable;

        Read(int variable, ValueType type) {
            super(type);
            this.variable = variable;
        }

        public int variable() {
            return variable;
        }

        @Override
        public double value(Valuation state) {
            return state.value(variable);
        }

        @Override
        void addVariables(BitSet variables) {
            variables.set(variable);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Read that && variable == that.variable;
        }

        @Override
        public int hashCode() {
            return variable;
        }
    }

    /** A value that takes the chain to work out. It is equal only to itself. */
    public static final class Derived extends Term {
        private final Derivation derivation;
        private final int depth;

        Derived(Derivation derivation, ValueType type) {
            super(type);
            this.derivation = derivation;
            depth = derivation.parts().stream().mapToInt(Term::depth).max().orElse(0) + Expression.OPERATOR_DEPTH;
        }

        public Derivation derivation() {
            return derivation;
        }

        @Override
        public double value(Valuation state) {
            throw new IllegalStateException("a derived term has no value in a state alone");
        }

        @Override
        public boolean dependsOnVariablesOnly() {
            return false;
        }

        @Override
        public boolean isDerived() {
            return true;
        }

        @Override
        int depth() {
            return depth;
        }
    }

    /** The built-in label "deadlock". */
    static final class Deadlock extends Term {
        static final Term LABEL = new Deadlock();

        private Deadlock() {
            super(ValueType.BOOL);
        }

        @Override
        public double value(Valuation state) {
            return state.isDeadlock() ? 1 : 0;
        }

        @Override
        public boolean dependsOnVariablesOnly() {
            return false;
        }
    }
}
