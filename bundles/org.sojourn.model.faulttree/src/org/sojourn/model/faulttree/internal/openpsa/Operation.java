package org.sojourn.model.faulttree.internal.openpsa;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * An arithmetic or logical operation of the format. Truth is 1 or 0.
 *
 * @param least the fewest arguments
 * @param most the most arguments
 */
record Operation(int least, int most, ToDoubleFunction<double[]> function) {
    static Optional<Operation> named(String tag) {
        return Optional.ofNullable(
                switch (tag) {
                    case "pi" -> new Operation(0, 0, x -> Math.PI);
                    case "neg" -> unary(x -> -x);
                    case "abs" -> unary(Math::abs);
                    case "acos" -> unary(Math::acos);
                    case "asin" -> unary(Math::asin);
                    case "atan" -> unary(Math::atan);
                    case "cos" -> unary(Math::cos);
                    case "cosh" -> unary(Math::cosh);
                    case "exp" -> unary(Math::exp);
                    case "log" -> unary(Math::log);
                    case "log10" -> unary(Math::log10);
                    case "sin" -> unary(Math::sin);
                    case "sinh" -> unary(Math::sinh);
                    case "tan" -> unary(Math::tan);
                    case "tanh" -> unary(Math::tanh);
                    case "sqrt" -> unary(Math::sqrt);
                    case "ceil" -> unary(Math::ceil);
                    case "floor" -> unary(Math::floor);
                    case "not" -> unary(x -> truth(x == 0));
                    case "mod" -> binary((a, b) -> a % b);
                    case "pow" -> binary(Math::pow);
                    case "eq" -> binary((a, b) -> truth(a == b));
                    case "df" -> binary((a, b) -> truth(a != b));
                    case "lt" -> binary((a, b) -> truth(a < b));
                    case "gt" -> binary((a, b) -> truth(a > b));
                    case "leq" -> binary((a, b) -> truth(a <= b));
                    case "geq" -> binary((a, b) -> truth(a >= b));
                    case "add" -> folded((a, b) -> a + b);
                    case "sub" -> folded((a, b) -> a - b);
                    case "mul" -> folded((a, b) -> a * b);
                    case "div" -> folded((a, b) -> a / b);
                    case "min" -> folded(Math::min);
                    case "max" -> folded(Math::max);
                    case "mean" -> many(x -> Arrays.stream(x).average().orElseThrow());
                    case "and" -> many(x -> truth(Arrays.stream(x).allMatch(a -> a != 0)));
                    case "or" -> many(x -> truth(Arrays.stream(x).anyMatch(a -> a != 0)));
                    case "ite" -> new Operation(3, 3, Operation::firstCase);
                    case "switch" -> many(Operation::firstCase);
                    default -> null;
                });
    }

    /** Of pairs of a condition and a value, with the default after them. */
    private static double firstCase(double[] x) {
        for (int i = 0; i + 1 < x.length; i += 2) {
            if (x[i] != 0) {
                return x[i + 1];
            }
        }
        return x.length % 2 == 1 ? x[x.length - 1] : Double.NaN;
    }

    private static Operation unary(DoubleUnaryOperator f) {
        return new Operation(1, 1, x -> f.applyAsDouble(x[0]));
    }

    private static Operation binary(DoubleBinaryOperator f) {
        return new Operation(2, 2, x -> f.applyAsDouble(x[0], x[1]));
    }

    private static Operation folded(DoubleBinaryOperator f) {
        return many(x -> Arrays.stream(x).reduce(f).orElseThrow());
    }

    private static Operation many(ToDoubleFunction<double[]> f) {
        return new Operation(1, Integer.MAX_VALUE, f);
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
