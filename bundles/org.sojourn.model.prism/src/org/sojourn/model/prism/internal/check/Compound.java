package org.sojourn.model.prism.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.text.Numbers;
import org.sojourn.model.prism.internal.syntax.Operator;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** An operator or function applied to terms. This is the one place that says what each of them means. */
final class Compound extends Term {
    private static final double LARGEST_EXACT = 0x1p53;
    private static final Set<Operator> PARTIAL =
            Set.of(Operator.FLOOR, Operator.CEIL, Operator.ROUND, Operator.POW, Operator.MOD);

    private final Operator operator;
    private final Term[] operands;
    private final Term first;
    private final Term last;
    private final Place place;
    private final int hash;
    private final int size;
    private final int depth;
    private final boolean mayFail;
    private final boolean variablesOnly;
    private final boolean derived;

    Compound(Operator operator, ValueType type, List<Term> operands, Place place) {
        super(type);
        this.operator = operator;
        this.operands = operands.toArray(new Term[0]);
        this.first = operands.getFirst();
        this.last = operands.getLast();
        this.place = place;
        this.hash = 961 * operands.hashCode() + operator.ordinal();
        long nodes = 1;
        int deepest = 0;
        boolean partial = PARTIAL.contains(operator);
        boolean plain = true;
        for (Term operand : operands) {
            nodes += operand.size();
            deepest = Math.max(deepest, operand.depth());
            partial |= operand.mayFail();
            plain &= operand.dependsOnVariablesOnly();
        }
        this.size = (int) Math.min(nodes, Integer.MAX_VALUE);
        this.depth = deepest + 1;
        this.mayFail = partial;
        this.variablesOnly = plain;
        this.derived = !plain && operands.stream().anyMatch(Term::isDerived);
    }

    @Override
    public double value(Valuation state) {
        double a = first.value(state);
        return switch (operator) {
            case CONDITIONAL -> operands[a != 0 ? 1 : 2].value(state);
            case IMPLIES -> a == 0 ? 1 : last.value(state);
            case OR -> firstToDecide(a, 1, state);
            case AND -> firstToDecide(a, 0, state);
            case NOT, NEGATIVE, FLOOR, CEIL, ROUND -> apply(a, 0);
            default -> fold(a, state);
        };
    }

    /** The operator on one or two values. A longer run is a fold of this. */
    double apply(double a, double b) {
        return switch (operator) {
            case NOT -> 1 - a;
            case EQUAL, IFF -> a == b ? 1 : 0;
            case UNEQUAL -> a != b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case AT_MOST, IMPLIES -> a <= b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case SUM -> a + b;
            case PRODUCT -> a * b;
            case MIN, AND -> Math.min(a, b);
            case MAX, OR -> Math.max(a, b);
            case QUOTIENT -> a / (b + 0.0); // whole numbers have no -0
            case NEGATIVE -> -a;
            case FLOOR -> whole(a, Math.floor(a));
            case CEIL -> whole(a, Math.ceil(a));
            case ROUND -> whole(a, Math.round(a));
            case POW -> power(a, b);
            case MOD -> modulo(a, b);
            case LOG -> logarithm(a, b);
            case CONDITIONAL -> throw new IllegalStateException("a condition has three operands");
        };
    }

    Operator operator() {
        return operator;
    }

    private double firstToDecide(double start, double decisive, Valuation state) {
        double result = start;
        for (int i = 1; result != decisive && i < operands.length; i++) {
            result = operands[i].value(state);
        }
        return result;
    }

    private double fold(double start, Valuation state) {
        double result = start;
        for (int i = 1; i < operands.length; i++) {
            result = apply(result, operands[i].value(state));
        }
        return result;
    }

    private double whole(double argument, double rounded) {
        if (!(Math.abs(argument) < LARGEST_EXACT)) {
            throw undefined(
                    "gives no exact whole number", "Keep its argument finite and below 9e15 in size.", argument);
        }
        return rounded;
    }

    private double power(double base, double exponent) {
        if (type() == ValueType.INT && exponent < 0) {
            throw undefined(
                    "has a negative exponent, so it is no whole number",
                    "Write the base as a real number, such as 2.0.",
                    base,
                    exponent);
        }
        return StrictMath.pow(base, exponent);
    }

    /** Exact for a whole power of the base, so that {@code floor(log(1000, 10))} is 3. */
    private static double logarithm(double x, double base) {
        double quotient = StrictMath.log(x) / StrictMath.log(base);
        double whole = Math.rint(quotient);
        return StrictMath.pow(base, whole) == x && Math.abs(whole - quotient) < 1e-9 ? whole : quotient;
    }

    private double modulo(double i, double n) {
        if (!(n > 0 && n < LARGEST_EXACT && Math.abs(i) < LARGEST_EXACT)) {
            throw undefined("is not defined", "Keep the divisor above 0, and both numbers below 9e15 in size.", i, n);
        }
        return Math.floorMod((long) i, (long) n);
    }

    private Undefined undefined(String cause, String remedy, double... arguments) {
        String call = Arrays.stream(arguments)
                .mapToObj(x -> Double.isNaN(x) ? "an undefined number" : Numbers.exact(x))
                .collect(Collectors.joining(", ", operator.symbol() + "(", ") "));
        return new Undefined(place, call + cause, remedy);
    }

    @Override
    public List<Term> operands() {
        return List.of(operands);
    }

    @Override
    public boolean is(Operator wanted) {
        return operator == wanted;
    }

    @Override
    public boolean mayFail() {
        return mayFail;
    }

    @Override
    public boolean dependsOnVariablesOnly() {
        return variablesOnly;
    }

    @Override
    public boolean isDerived() {
        return derived;
    }

    @Override
    int size() {
        return size;
    }

    @Override
    int depth() {
        return depth;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Compound that
                        && hash == that.hash
                        && operator == that.operator
                        && Arrays.equals(operands, that.operands);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
