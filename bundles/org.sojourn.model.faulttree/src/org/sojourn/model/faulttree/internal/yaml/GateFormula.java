package org.sojourn.model.faulttree.internal.yaml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Range;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.TreeBuilder;

/** Reads a formula such as {@code or(power, atleast(2, a, b, c))}. It keeps its own stack, so nesting has no limit. */
final class GateFormula {
    private static final List<String> GATES = List.of(
            "and", "or", "atleast", "not", "xor", "nand", "nor", "pand", "por", "spare", "seq", "mutex", "fdep",
            "pdep");
    private static final Pattern WORD = Pattern.compile("\"([^\"]++)\"|[^\\s,()\"]++");
    private static final Pattern ARGUMENT = Pattern.compile("[^,()]*+");
    private static final String EXAMPLE = "Write a formula such as or(power, and(pump-a, pump-b)).";

    private record Call(String gate, double parameter, IntStream.Builder inputs) {}

    private final TreeBuilder tree;
    private final String text;
    private final Location where;
    private final Deque<Call> open = new ArrayDeque<>();
    private int at;

    GateFormula(TreeBuilder tree, String text, Location where) {
        this.tree = tree;
        this.text = text;
        this.where = where;
    }

    /** The number of the element that the formula stands for. It throws {@link InvalidValue}. */
    int read() {
        int value = operand();
        while (!open.isEmpty()) {
            open.peek().inputs().add(value);
            if (accept(',')) {
                value = operand();
            } else if (accept(')')) {
                value = close(open.pop());
            } else if (at == text.length()) {
                throw new InvalidValue(
                        "A ')' is missing.", "Add it. Inside { }, a formula with commas must stand in quotes.", at);
            } else {
                throw new InvalidValue(
                        "A ',' or ')' is missing here.", "A name with spaces must stand in double quotes.", at);
            }
        }
        skipSpace();
        if (at < text.length()) {
            throw new InvalidValue("The formula goes on after its end.", EXAMPLE, at);
        }
        return value;
    }

    /** Opens gates up to the next name. */
    private int operand() {
        while (true) {
            skipSpace();
            int start = at;
            Matcher word = WORD.matcher(text).region(at, text.length());
            if (!word.lookingAt()) {
                throw new InvalidValue("A name or a gate is missing here.", EXAMPLE, at);
            }
            at = word.end();
            if (word.group(1) != null || !accept('(')) {
                return tree.use(word.group(1) == null ? word.group() : word.group(1), where);
            }
            String gate = word.group().toLowerCase(Locale.ROOT);
            if (!GATES.contains(gate)) {
                throw new InvalidValue(
                        Words.quote(word.group()) + " is no gate.", Spelling.suggest(gate, GATES), start);
            }
            double parameter =
                    gate.equals("atleast") || gate.equals("pdep") ? parameter(gate) : gate.equals("fdep") ? 1 : 0;
            open.push(new Call(gate, parameter, IntStream.builder()));
        }
    }

    private double parameter(String gate) {
        int start = at;
        Matcher argument = ARGUMENT.matcher(text).region(at, text.length());
        at = argument.lookingAt() ? argument.end() : at;
        double x = Amount.parse(text.substring(start, at).strip())
                .filter(amount -> !amount.hasUnit())
                .map(Amount::number)
                .orElse(Double.NaN);
        if (gate.equals("pdep") && !(Range.PROBABILITY.contains(x) && accept(','))) {
            throw new InvalidValue(
                    "'pdep' starts with a probability from 0 to 1.", "Write pdep(0.2, trigger, event).", start);
        }
        if (gate.equals("atleast") && !(x == Math.rint(x) && accept(','))) {
            throw new InvalidValue("'atleast' starts with a whole number.", "Write atleast(2, a, b, c).", start);
        }
        return x;
    }

    private int close(Call call) {
        GateType type =
                switch (call.gate()) {
                    case "nand" -> GateType.AND;
                    case "nor" -> GateType.OR;
                    case "fdep", "pdep" -> GateType.DEPENDENCY;
                    default -> GateType.valueOf(call.gate().toUpperCase(Locale.ROOT));
                };
        int gate = tree.add(
                Gate.of(where, type, call.parameter(), call.inputs().build().toArray()));
        return call.gate().equals("nand") || call.gate().equals("nor") ? tree.not(where, gate) : gate;
    }

    private boolean accept(char sign) {
        skipSpace();
        boolean found = at < text.length() && text.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }
}
