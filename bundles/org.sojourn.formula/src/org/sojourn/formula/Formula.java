package org.sojourn.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;

/**
 * Evaluates arithmetic: numbers, names, {@code + - * / ^}, parentheses and a few functions. It computes with 80 decimal
 * digits, so that {@code 1 - c} keeps its digits for a coverage of 0.999999999999, and {@code 1 - 0.9 - 0.1} is 0.
 */
public final class Formula {
    private static final int MAX_DEPTH = 100;
    private static final MathContext DIGITS = Decimals.DIGITS;
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]*+");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)\\.?(nan|inf|infinity)\\b");
    private static final List<String> FUNCTIONS = List.of("exp", "log", "sqrt", "min", "max");

    private final String text;
    private final Set<String> names;
    private final Function<String, BigDecimal> values;
    private int at;
    private int depth;

    private Formula(String text, Set<String> names, Function<String, BigDecimal> values) {
        this.text = text.replace('\u2212', '-');
        this.names = names;
        this.values = values;
    }

    /** The value of a formula without names, or an {@link InvalidValue} that points at the fault. */
    public static BigDecimal evaluate(String text) {
        return evaluate(text, Set.of(), name -> BigDecimal.ZERO);
    }

    /** The value, or an {@link InvalidValue} that points at the fault. A name may hold hyphens; the longest one wins. */
    public static BigDecimal evaluate(String text, Set<String> names, Function<String, BigDecimal> values) {
        Formula expression = new Formula(text, names, values);
        BigDecimal value = expression.sum();
        if (expression.peek() >= 0) {
            throw expression.unexpected();
        }
        return value;
    }

    private BigDecimal sum() {
        BigDecimal sum = product();
        while (peek() == '+' || peek() == '-') {
            int sign = at++;
            BigDecimal term = product();
            sum = inRange(text.charAt(sign) == '+' ? sum.add(term, DIGITS) : sum.subtract(term, DIGITS), sign);
        }
        return sum;
    }

    private BigDecimal product() {
        BigDecimal product = power();
        while (peek() == '*' || peek() == '/') {
            int sign = at++;
            BigDecimal factor = power();
            if (text.charAt(sign) == '/' && factor.signum() == 0) {
                throw new InvalidValue("This divides by 0.", "Check the values of the parameters.", sign);
            }
            product = inRange(
                    text.charAt(sign) == '*' ? product.multiply(factor, DIGITS) : product.divide(factor, DIGITS), sign);
        }
        return product;
    }

    private BigDecimal power() {
        if (++depth > MAX_DEPTH) {
            throw new InvalidValue(
                    "The expression nests deeper than the limit of " + MAX_DEPTH + ".",
                    "Name its parts in 'parameters'.",
                    at);
        }
        BigDecimal value;
        if (accept('-')) {
            value = power().negate();
        } else if (accept('+')) {
            value = power();
        } else {
            value = atom();
            if (accept('^')) {
                int sign = at - 1;
                value = raise(value, power(), sign);
            }
        }
        depth--;
        return value;
    }

    private static BigDecimal raise(BigDecimal base, BigDecimal exponent, int place) {
        double power = exponent.doubleValue();
        if (power == Math.rint(power) && Math.abs(power) < 1000 && base.signum() != 0) {
            return inRange(base.pow((int) power, DIGITS), place);
        }
        double rough = Math.pow(base.doubleValue(), power);
        return refine(
                rough,
                place,
                () -> base.signum() == 0
                        ? BigDecimal.ONE
                        : exp(Decimals.log(base.abs()).multiply(exponent), place)
                                .multiply(BigDecimal.valueOf((long) Math.signum(rough))));
    }

    private static BigDecimal exp(BigDecimal x, int place) {
        return refine(Math.exp(x.doubleValue()), place, () -> Decimals.exp(x));
    }

    private BigDecimal atom() {
        if (accept('(')) {
            return arguments(1).getFirst();
        }
        int start = at;
        String number = match(NUMBER);
        if (!number.isEmpty()) {
            at += number.length();
            double rounded = Double.parseDouble(number);
            if (rounded == 0 && !number.matches("[^eE]*[1-9].*")) {
                return BigDecimal.ZERO;
            }
            if (rounded == 0 || Double.isInfinite(rounded)) {
                throw outOfRange(start);
            }
            return number.length() > 100 ? BigDecimal.valueOf(rounded) : inRange(new BigDecimal(number, DIGITS), start);
        }
        String word = match(NAME);
        for (int end = word.length(); end > 0; end = word.lastIndexOf('-', end - 1)) {
            if (names.contains(word.substring(0, end))) {
                at += end;
                return values.apply(word.substring(0, end));
            }
        }
        if (!match(NOT_FINITE).isEmpty()) {
            throw new InvalidValue(Words.quote(text) + " is not a finite number.", "Give a finite number.");
        }
        if (word.isEmpty()) {
            throw new InvalidValue(
                    "A number or a name is missing here.", "Write for instance 3 * lambda * (1 - c).", at);
        }
        at += word.length();
        if (accept('(')) {
            return call(word, start);
        }
        throw new InvalidValue(
                Words.quote(word) + " is not among the parameters.",
                names.isEmpty() ? "Give a number, or define it under 'parameters'." : Spelling.suggest(word, names),
                start);
    }

    private BigDecimal call(String function, int start) {
        return switch (function) {
            case "exp" -> exp(arguments(1).getFirst(), start);
            case "log" -> {
                BigDecimal x = arguments(1).getFirst();
                yield refine(x.signum() > 0 ? 1 : Double.NaN, start, () -> Decimals.log(x));
            }
            case "sqrt" -> {
                BigDecimal x = arguments(1).getFirst();
                yield refine(Math.sqrt(x.doubleValue()), start, () -> x.sqrt(DIGITS));
            }
            case "min" -> Collections.min(arguments(Integer.MAX_VALUE));
            case "max" -> Collections.max(arguments(Integer.MAX_VALUE));
            default ->
                throw new InvalidValue(
                        Words.quote(function) + " is not a function.", Spelling.suggest(function, FUNCTIONS), start);
        };
    }

    /** Reads on from just after a '(' to just after its ')'. */
    private List<BigDecimal> arguments(int most) {
        int opening = at - 1;
        List<BigDecimal> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (arguments.size() < most && accept(','));
        if (peek() < 0) {
            throw new InvalidValue(
                    "This '(' is never closed.",
                    "Add its ')'. Inside [ ], put an expression with commas in quotes.",
                    opening);
        }
        if (!accept(')')) {
            throw unexpected();
        }
        return arguments;
    }

    private InvalidValue unexpected() {
        return switch (peek()) {
            case ')' -> new InvalidValue("This ')' has no '(' before it.", "Remove it, or add the '('.", at);
            case ',' -> new InvalidValue("A comma does not fit here.", "Write a decimal point, and no commas.", at);
            default -> new InvalidValue("An operator is missing here.", "Join the terms with +, -, *, / or ^.", at);
        };
    }

    /** A function's value with all its digits, once a {@code rough} one has shown that it is finite and not 0. */
    private static BigDecimal refine(double rough, int place, Supplier<BigDecimal> exact) {
        if (!Double.isFinite(rough)) {
            throw new InvalidValue("This has no finite value.", "Check the values of the parameters.", place);
        }
        return rough == 0 ? BigDecimal.ZERO : exact.get();
    }

    private static BigDecimal inRange(BigDecimal x, int place) {
        if (x.signum() != 0 && Math.abs(x.precision() - x.scale()) > 300) {
            throw outOfRange(place);
        }
        return x.signum() == 0 ? BigDecimal.ZERO : x;
    }

    private static InvalidValue outOfRange(int place) {
        return new InvalidValue(
                "This is too large or too close to 0 to compute with.", "Keep between 1e-300 and 1e300.", place);
    }

    private String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher.group() : "";
    }

    private boolean accept(char sign) {
        if (peek() != sign) {
            return false;
        }
        at++;
        return true;
    }

    private int peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }
}
