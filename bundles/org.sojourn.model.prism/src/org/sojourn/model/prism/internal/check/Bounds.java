package org.sojourn.model.prism.internal.check;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.sojourn.model.prism.internal.syntax.Operator;
import org.sojourn.model.prism.internal.syntax.ValueType;

/**
 * A value, and the interval in which the true one lies. A truth value whose interval is 0 to 1 is undecided.
 *
 * @param value the best guess
 */
public record Bounds(double value, double low, double high) {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    public static Bounds exactly(double value) {
        return new Bounds(value, value, value);
    }

    public static Bounds truth(boolean holds) {
        return exactly(holds ? 1 : 0);
    }

    public boolean isExact() {
        return low == high;
    }

    /** This value, with an interval that also holds the other's. */
    public Bounds hull(Bounds other) {
        return new Bounds(value, Math.min(low, other.low), Math.max(high, other.high));
    }

    /** For an operation that rises in both operands. */
    public Bounds join(Bounds other, DoubleBinaryOperator operation) {
        return new Bounds(
                operation.applyAsDouble(value, other.value),
                operation.applyAsDouble(low, other.low),
                operation.applyAsDouble(high, other.high));
    }

    /**
     * The bounds of a term, by interval arithmetic.
     *
     * @param known gives those of a part, or null if they are to follow from its operands
     */
    public static Bounds of(Term term, Function<Term, Bounds> known) {
        Bounds given = known.apply(term);
        if (given != null) {
            return given;
        }
        Compound compound = (Compound) term;
        List<Term> operands = term.operands();
        Bounds result = of(operands.getFirst(), known);
        if (compound.is(Operator.CONDITIONAL)) {
            int taken = result.value != 0 ? 1 : 2;
            Bounds branch = of(operands.get(taken), known);
            return result.isExact() ? branch : branch.hull(of(operands.get(3 - taken), known));
        }
        if (operands.size() == 1) {
            return apply(compound, result, exactly(0));
        }
        for (Term operand : operands.subList(1, operands.size())) {
            boolean settled = compound.is(Operator.OR)
                    ? result.low == 1
                    : (compound.is(Operator.AND) || compound.is(Operator.IMPLIES)) && result.high == 0;
            result = apply(compound, result, settled ? result : of(operand, known));
        }
        return result;
    }

    private static Bounds apply(Compound compound, Bounds a, Bounds b) {
        double value = compound.apply(a.value, b.value);
        if (a.isExact() && b.isExact()) {
            return exactly(value);
        }
        return switch (compound.operator()) {
            case EQUAL, UNEQUAL, IFF -> a.high < b.low || b.high < a.low ? exactly(value) : new Bounds(value, 0, 1);
            case MOD -> new Bounds(value, 0, b.high);
            case QUOTIENT -> b.holds(0) ? unknown(value) : corners(compound, a, b, value);
            case LOG -> b.holds(1) ? unknown(value) : corners(compound, a, b, value);
            case POW -> a.low < 0 && (a.high >= 0 || !b.isExact()) ? unknown(value) : corners(compound, a, b, value);
            default -> corners(compound, a, b, value);
        };
    }

    private boolean holds(double x) {
        return low <= x && x <= high;
    }

    private static Bounds unknown(double value) {
        return new Bounds(value, -ENDLESS, ENDLESS);
    }

    /** For an operator that is monotone in each operand. */
    private static Bounds corners(Compound compound, Bounds a, Bounds b, double value) {
        double low = value;
        double high = value;
        try {
            for (int corner = 0; corner < 4; corner++) {
                double x = compound.apply(corner < 2 ? a.low : a.high, corner % 2 == 0 ? b.low : b.high);
                low = Math.min(low, x);
                high = Math.max(high, x);
            }
        } catch (Undefined e) {
            return unknown(value);
        }
        if (Double.isNaN(low)) {
            return unknown(value);
        }
        // A sum can round a whole interval to one number, and is still not exact.
        boolean rounds = compound.is(Operator.SUM) && compound.type() == ValueType.DOUBLE && Double.isFinite(value);
        return rounds ? new Bounds(value, Math.nextDown(low), Math.nextUp(high)) : new Bounds(value, low, high);
    }
}
