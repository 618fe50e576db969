package org.sojourn.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.StudyUnits;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/**
 * Evaluates arithmetic: numbers, quantities such as {@code 120 FIT}, names, {@code + - * / ^}, parentheses and a few functions. It computes with 80 decimal
 * digits, so that {@code 1 - c} keeps its digits for a coverage of 0.999999999999, and {@code 1 - 0.9 - 0.1} is 0.
 */
public final class Formula {
    private static final int MAX_DEPTH = 100;
    private static final MathContext DIGITS = Decimals.DIGITS;
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]*+");
    private static final Pattern UNIT = Pattern.compile("\\h*+%?\\h*+(?:/\\h*+|per\\h++)?(" + NAME + ")");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)\\.?(nan|inf|infinity)\\b");
    private static final List<String> FUNCTIONS = List.of("exp", "log", "sqrt", "min", "max");

    private final String text;
    private final Set<String> names;
    private final Function<String, Term> values;
    private final StudyUnits units;
    private final Location where;
    private int at;
    private int depth;

    Formula(String text, Set<String> names, Function<String, Term> values, StudyUnits units, Location where) {
        this.text = text.replace('\u2212', '-');
        this.names = names;
        this.values = values;
        this.units = units;
        this.where = where;
    }

    /** The value of a formula without names, or an {@link InvalidValue} that points at the fault. */
    public static BigDecimal evaluate(String text) {
        return evaluate(text, Set.of(), name -> BigDecimal.ZERO);
    }

    /**
     * The value, or an {@link InvalidValue} that points at the fault. A name may hold hyphens; the longest one wins.
     * Quantities count in hours; {@link Definitions} converts them to a study's unit.
     */
    public static BigDecimal evaluate(String text, Set<String> names, Function<String, BigDecimal> values) {
        return new Formula(
                        text, names, values.andThen(Term::bare), StudyUnits.of(TimeScale.HOURS), Location.COMMAND_LINE)
                .term(Unit.NONE)
                .value();
    }

    /** The value, which must be of the dimension that {@code wanted} has, if it has one. */
    Term term(Unit wanted) {
        boolean timed = wanted.timePower() != 0;
        // In a released study, 2/year divides by the parameter of that name.
        boolean usesNames = NAME.matcher(text).results().anyMatch(word -> names.contains(word.group()));
        Optional<Amount> alone =
                usesNames ? Optional.empty() : Amount.parse(text).filter(Amount::hasUnit);
        if (alone.isPresent()) {
            return converted(timed ? Amount.read(text, wanted) : alone.get());
        }
        Term term = sum();
        if (peek() >= 0) {
            throw unexpected();
        }
        if (timed && !fits(term, wanted.timePower())) {
            throw new InvalidValue(
                    "By its units this is " + term.dimension() + ", not "
                            + new Term(term.value(), wanted.timePower(), false).dimension() + ".",
                    "A rate is 1 over a mean time. If a parameter in it is a time or a rate, give it its unit.");
        }
        return term;
    }

    private Term converted(Amount amount) {
        double x = units.convert(amount, amount.timePower() > 0 ? Unit.TIME : Unit.RATE, where);
        return new Term(BigDecimal.valueOf(x), amount.timePower(), false);
    }

    private boolean fits(Term term, double power) {
        if (term.standsFor(power) && term.value().signum() != 0) {
            units.noteBare(where);
        }
        return term.power() == power || term.standsFor(power);
    }

    /** The result of adding or comparing two terms. */
    private Term joined(Term a, Term b, BigDecimal value, int place) {
        if (!fits(a, b.power()) && !fits(b, a.power())) {
            throw new InvalidValue(
                    "This joins " + a.dimension() + " and " + b.dimension() + ".", "Check the units.", place);
        }
        return new Term(Decimals.inRange(value, place), a.power() == 0 ? b.power() : a.power(), a.bare() || b.bare());
    }

    /** An exponent, or the argument of exp or log. Bare numbers may have cancelled its dimension. */
    private BigDecimal pure(Term term, int place) {
        if (term.power() != 0) {
            if (!term.bare()) {
                throw new InvalidValue(
                        "This needs a pure number, not " + term.dimension() + ".", "Check the units.", place);
            }
            units.noteBare(where);
        }
        return term.value();
    }

    private Term sum() {
        Term sum = product();
        while (peek() == '+' || peek() == '-') {
            int sign = at++;
            Term term = product();
            BigDecimal signed =
                    text.charAt(sign) == '+' ? term.value() : term.value().negate();
            sum = joined(sum, term, sum.value().add(signed, DIGITS), sign);
        }
        return sum;
    }

    private Term product() {
        Term product = power();
        while (peek() == '*' || peek() == '/') {
            int sign = at++;
            Term factor = power();
            boolean times = text.charAt(sign) == '*';
            if (!times && factor.value().signum() == 0) {
                throw new InvalidValue("This divides by 0.", "Check the values of the parameters.", sign);
            }
            BigDecimal x = product.value();
            product = new Term(
                    Decimals.inRange(
                            times ? x.multiply(factor.value(), DIGITS) : x.divide(factor.value(), DIGITS), sign),
                    product.power() + (times ? factor.power() : -factor.power()),
                    product.bare() || factor.bare());
        }
        return product;
    }

    private Term power() {
        if (++depth > MAX_DEPTH) {
            throw new InvalidValue(
                    "The expression nests deeper than the limit of " + MAX_DEPTH + ".",
                    "Name its parts in 'parameters'.",
                    at);
        }
        Term term;
        if (accept('-')) {
            term = power();
            term = term.with(term.value().negate());
        } else if (accept('+')) {
            term = power();
        } else {
            term = atom();
            if (accept('^')) {
                int sign = at - 1;
                BigDecimal exponent = pure(power(), sign);
                term = new Term(
                        Decimals.raise(term.value(), exponent, sign),
                        term.power() * exponent.doubleValue(),
                        term.bare());
            }
        }
        depth--;
        return term;
    }

    private Term atom() {
        if (accept('(')) {
            return arguments(1).getFirst();
        }
        int start = at;
        String number = match(NUMBER);
        if (!number.isEmpty()) {
            at += number.length();
            return quantity(number, Decimals.parse(number, start));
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

    /** A number with the unit that follows it, if one does. */
    private Term quantity(String digits, BigDecimal number) {
        Matcher unit = UNIT.matcher(text).region(at, text.length());
        if (unit.lookingAt() && !names.contains(unit.group(1))) {
            String written = digits + unit.group();
            Optional<Amount> amount =
                    unit.group(1).equals("m") ? Optional.of(Amount.read(written, Unit.TIME)) : Amount.parse(written);
            if (amount.filter(Amount::hasUnit).isPresent()) {
                at = unit.end();
                return converted(amount.get());
            }
        }
        return accept('%') ? new Term(number.movePointLeft(2), 0, false) : Term.bare(number);
    }

    private Term call(String function, int start) {
        return switch (function) {
            case "exp" -> Term.bare(Decimals.exp(pure(arguments(1).getFirst(), start), start));
            case "log" -> {
                BigDecimal x = pure(arguments(1).getFirst(), start);
                yield Term.bare(Decimals.refine(x.signum() > 0 ? 1 : Double.NaN, start, () -> Decimals.log(x)));
            }
            case "sqrt" -> {
                Term x = arguments(1).getFirst();
                BigDecimal root = Decimals.refine(Math.sqrt(x.value().doubleValue()), start, () -> x.value()
                        .sqrt(DIGITS));
                yield new Term(root, x.power() / 2, x.bare());
            }
            case "min", "max" ->
                arguments(Integer.MAX_VALUE).stream()
                        .reduce((a, b) -> joined(
                                a,
                                b,
                                function.equals("min")
                                        ? a.value().min(b.value())
                                        : a.value().max(b.value()),
                                start))
                        .orElseThrow();
            default ->
                throw new InvalidValue(
                        Words.quote(function) + " is not a function.", Spelling.suggest(function, FUNCTIONS), start);
        };
    }

    /** Reads on from just after a '(' to just after its ')'. */
    private List<Term> arguments(int most) {
        int opening = at - 1;
        List<Term> arguments = new ArrayList<>();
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
