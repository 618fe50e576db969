package org.sojourn.model.resort.internal.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Kind;
import org.sojourn.model.resort.internal.structure.Structure.Units;

/**
 * Reads a structure.
 *
 * <pre>
 * parallel = series { "+" series }
 * series   = factor { "*" factor }
 * factor   = name | "(" parallel ")" | ("atleast" | "standby") "(" number "," member { "," member } ")"
 * member   = name "[" number "]" | parallel
 * </pre>
 */
public final class StructureParser {
    public static final int MAX_DEPTH = 400;
    public static final int MAX_UNITS = 1_000_000;
    private static final String SIGNS = "*+(),[]";
    private static final Map<String, Kind> FUNCTIONS = Map.of("atleast", Kind.VOTE, "standby", Kind.STANDBY);

    /** The unit types and the blocks. A name that holds spaces or signs is read wherever it stands whole. */
    public static final class Names {
        private final Map<String, Integer> types = new LinkedHashMap<>();
        /** The lengths of such names, longest first. */
        private final Set<Integer> oddLengths = new TreeSet<>(Comparator.reverseOrder());

        public Names(List<String> names) {
            for (int type = 0; type < names.size(); type++) {
                types.put(names.get(type), type);
                if (names.get(type).chars().anyMatch(StructureParser::endsWord)) {
                    oddLengths.add(names.get(type).length());
                }
            }
        }
    }

    private final String text;
    private final Map<String, Integer> types;
    private final Set<Integer> oddLengths;
    private final Set<String> unknown = new HashSet<>();
    private final Consumer<InvalidValue> faults;
    private int at;
    private int depth;
    private int units;

    private StructureParser(String text, Names names, Consumer<InvalidValue> faults) {
        this.text = text;
        this.faults = faults;
        types = names.types;
        oddLengths = names.oddLengths;
    }

    /** The structure, or nothing after reporting each unknown name and the first fault of syntax. */
    public static Optional<Gate> parse(String text, Names names, Consumer<InvalidValue> faults) {
        StructureParser parser = new StructureParser(text, names, faults);
        try {
            Structure root = parser.parallel();
            if (parser.peek() == ')') {
                throw parser.fault("This ')' has no '(' before it.", "Remove it, or add the '('.");
            }
            if (parser.peek() >= 0) {
                throw parser.missingOperator();
            }
            return Optional.of(root instanceof Gate gate ? gate : Gate.series(List.of(root)))
                    .filter(gate -> parser.unknown.isEmpty());
        } catch (InvalidValue fault) {
            faults.accept(fault);
            return Optional.empty();
        }
    }

    private Structure parallel() {
        List<Structure> parts = new ArrayList<>();
        do {
            parts.add(series());
        } while (accept('+'));
        return parts.size() == 1 ? parts.getFirst() : Gates.flat(Kind.VOTE, 1, parts);
    }

    private Structure series() {
        List<Structure> parts = new ArrayList<>();
        do {
            parts.add(factor());
        } while (accept('*'));
        return parts.size() == 1 ? parts.getFirst() : Gates.flat(Kind.SERIES, 0, parts);
    }

    private Structure factor() {
        peek();
        int start = at;
        String name = name();
        if (name.isEmpty() && peek() == '(') {
            int opening = open();
            Structure inner = parallel();
            close(opening);
            return inner;
        }
        if (name.isEmpty()) {
            throw fault(
                    peek() < 0 ? "The structure ends where a unit should follow." : "A unit is missing here.",
                    "Give the name of a unit, or a part in parentheses.");
        }
        if (peek() == '(' && (!types.containsKey(name) || FUNCTIONS.containsKey(name))) {
            return threshold(name, start);
        }
        if (peek() == '[') {
            throw fault(
                    "A count in brackets must be a whole member of atleast or standby.",
                    "Write atleast(k, " + name + "[n]) for n units of which k must work.");
        }
        return units(name, start, 1);
    }

    private Structure threshold(String name, int start) {
        String function = name.toLowerCase(Locale.ROOT);
        Kind kind = FUNCTIONS.get(function);
        if (kind == null) {
            throw new InvalidValue(
                    Words.quote(name) + " is neither a unit nor a function.",
                    "The functions are atleast(k, ...) and standby(k, ...); between a unit and '(' write * or +.",
                    start);
        }
        int opening = open();
        peek();
        int neededAt = at;
        int needed = number(function + " must start with the number of members that have to work.");
        List<Structure> members = new ArrayList<>();
        while (accept(',')) {
            members.add(member());
        }
        if (members.isEmpty()) {
            throw fault(
                    "A comma and the members must follow the number.",
                    "Write for instance " + function + "(2, A, B, C).");
        }
        close(opening);
        if (needed > Gate.size(members)) {
            throw new InvalidValue(
                    function + " needs " + needed + " of only " + Words.count(Gate.size(members), "member") + ".",
                    "Lower the number or add members; disk[12] stands for twelve.",
                    neededAt);
        }
        return Gates.flat(kind, needed, members);
    }

    private Structure member() {
        peek();
        int start = at;
        String name = name();
        if (name.isEmpty() || !accept('[')) {
            at = start;
            return parallel();
        }
        int count = number("The brackets must hold the number of units.");
        if (!accept(']')) {
            throw fault("A ']' is missing here.", "Write the count as in disk[12].");
        }
        if (peek() == '*' || peek() == '+') {
            throw fault(
                    "A count in brackets must be a whole member of atleast or standby.",
                    "Separate the members with commas.");
        }
        return units(name, start, count);
    }

    private Units units(String name, int start, int count) {
        units += count;
        if (units > MAX_UNITS) {
            throw tooManyUnits(start);
        }
        if (!types.containsKey(name) && unknown.add(name) && unknown.size() <= Problems.LIMIT) {
            faults.accept(new InvalidValue(
                    Words.quote(name) + " is not among the units.", Spelling.suggest(name, types.keySet()), start));
        }
        return new Units(types.getOrDefault(name, -1), count);
    }

    static InvalidValue tooManyUnits(int offset) {
        return new InvalidValue(
                "The structure has more than the limit of " + Words.count(MAX_UNITS, "unit") + ".",
                "Solve its subsystems on their own.",
                offset);
    }

    private int open() {
        if (++depth > MAX_DEPTH) {
            throw fault(
                    "The parentheses are nested deeper than the limit of " + MAX_DEPTH + ".",
                    "Write long series and parallels flat, as in A * B * C.");
        }
        return at++;
    }

    private void close(int opening) {
        if (peek() < 0) {
            throw new InvalidValue("This '(' is never closed.", "Add its ')', or remove it.", opening);
        }
        if (!accept(')')) {
            throw missingOperator();
        }
        depth--;
    }

    private int number(String cause) {
        peek();
        int start = at;
        String word = word();
        if (!word.matches("0*[1-9]\\d{0,6}") || Integer.parseInt(word) > MAX_UNITS) {
            throw new InvalidValue(cause, "Give a whole number from 1 to " + MAX_UNITS + ".", start);
        }
        return Integer.parseInt(word);
    }

    private String name() {
        for (int length : oddLengths) {
            int end = at + length;
            boolean whole = end == text.length() || end < text.length() && endsWord(text.charAt(end));
            if (whole && types.containsKey(text.substring(at, end))) {
                at = end;
                return text.substring(end - length, end);
            }
        }
        return word();
    }

    private String word() {
        int start = at;
        while (at < text.length() && !endsWord(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean accept(char sign) {
        boolean found = peek() == sign;
        at += found ? 1 : 0;
        return found;
    }

    /** Skips spaces, and gives the next character, or -1 at the end. */
    private int peek() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static boolean endsWord(int c) {
        return isSpace(c) || SIGNS.indexOf(c) >= 0;
    }

    private InvalidValue missingOperator() {
        return fault("An operator is missing here.", "Join parts with * for series, or with + for parallel.");
    }

    private InvalidValue fault(String cause, String remedy) {
        return new InvalidValue(cause, remedy, at);
    }
}
