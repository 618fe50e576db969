package org.sojourn.model.faulttree.internal.galileo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.TreeBuilder;

/** Reads the Galileo format, in the dialects of Storm and DFTCalc. */
public final class GalileoReader {
    private static final Pattern TOKEN = Pattern.compile(
            "\\s++|//[^\\n]*+|/\\*.*?\\*/|(?<quoted>\"[^\"\\n]++\")|(?<word>;|=|(?:pand|por)<=?|(?:[^\\s;=\"/]++|/(?![/*]))++)",
            Pattern.DOTALL);
    private static final Pattern VOTE = Pattern.compile("vot(\\d{1,9})|(\\d{1,9})(?:of|/)(\\d{1,9})");
    private static final List<String> GATES =
            List.of("and", "or", "2of3", "pand", "por", "wsp", "csp", "hsp", "seq", "mutex", "fdep", "pdep=0.5");

    /** A word, or a name in quotes. */
    record Token(String text, boolean quoted, Location where) {
        boolean is(String word) {
            return !quoted && text.equalsIgnoreCase(word);
        }

        /** The word as a number in a range. */
        double number(String what, Range range) {
            return Amount.parse(text)
                    .filter(amount -> !amount.hasUnit() && range.contains(amount.number()))
                    .orElseThrow(() -> new InputException(
                            where,
                            Words.quote(text) + " does not fit as " + what + ".",
                            "Give " + range.describe() + "."))
                    .number();
        }
    }

    private final InputFile file;
    private final TreeBuilder builder;
    private final Problems problems;

    /** The dormancy that each {@code csp} and {@code hsp} gate promises. */
    private final Map<Integer, Double> promised = new TreeMap<>();

    private OptionalInt toplevel = OptionalInt.empty();

    public GalileoReader(InputFile file, TreeBuilder builder, Problems problems) {
        this.file = file;
        this.builder = builder;
        this.problems = problems;
    }

    /** @param top if present, it goes before the file's {@code toplevel} */
    public FaultTree read(OptionalInt top) {
        for (List<Token> statement : statements(file.text())) {
            try {
                define(statement);
            } catch (InputException e) {
                e.problems().forEach(problems::add);
                builder.excuse(statement.getFirst().text(), statement.getFirst().where());
            }
        }
        FaultTree tree = builder.build(top.isPresent() ? top : toplevel, file.line(0));
        List<String> belied = new ArrayList<>();
        promised.forEach((gate, dormancy) -> {
            if (tree.below(((Gate) tree.get(gate)).dependents()).stream()
                    .anyMatch(e -> tree.get(e) instanceof Event event
                            && event.law().course() != FailureLaw.Course.CONSTANT
                            && event.dormancy() != dormancy)) {
                belied.add(tree.get(gate).name());
            }
        });
        if (!belied.isEmpty()) {
            builder.warn(
                    "As in Storm, a spare waits at the 'dorm' of its events, which is 1 if left out, whatever its gate"
                            + " is called. These cold or hot spare gates have spares that are not so: "
                            + TreeBuilder.listed(belied) + ".");
        }
        return tree;
    }

    private List<List<Token>> statements(String text) {
        List<List<Token>> statements = new ArrayList<>(List.of(new ArrayList<>()));
        Matcher token = TOKEN.matcher(text);
        int line = 1;
        for (int at = 0; at < text.length(); at = token.end()) {
            if (!token.region(at, text.length()).lookingAt()) {
                throw new InputException(
                        file.line(line),
                        "A name in quotes is empty or not closed, or a comment is not closed.",
                        "Close it.");
            }
            String quoted = token.group("quoted");
            if (quoted != null) {
                statements.getLast().add(new Token(quoted.substring(1, quoted.length() - 1), true, file.line(line)));
            } else if (";".equals(token.group("word"))) {
                statements.add(new ArrayList<>());
            } else if (token.group("word") != null) {
                statements.getLast().add(new Token(token.group(), false, file.line(line)));
            } else {
                line += (int) token.group().chars().filter(c -> c == '\n').count();
            }
        }
        statements.removeIf(List::isEmpty);
        return statements;
    }

    private void define(List<Token> words) {
        Token first = words.getFirst();
        if (first.is("param")) {
            throw new InputException(first.where(), "Parameters are not read.", "Write numbers in their place.");
        }
        if (words.size() < 2 || first.is("toplevel") && words.size() > 2) {
            throw new InputException(
                    first.where(), "This is no whole definition.", "End each with ';', as in \"A\" and \"B\" \"C\";");
        }
        if (first.is("toplevel")) {
            if (toplevel.isPresent()) {
                throw new InputException(first.where(), "There are two top events.", "Keep one 'toplevel'.");
            }
            toplevel = OptionalInt.of(builder.use(words.get(1).text(), first.where()));
        } else if (words.size() > 2 && words.get(2).is("=") && !words.get(1).is("pdep")) {
            builder.add(new GalileoEvent(words, builder).read());
        } else {
            defineGate(words);
        }
    }

    private void defineGate(List<Token> words) {
        Location where = words.getFirst().where();
        String kind = words.get(1).text().toLowerCase(Locale.ROOT);
        boolean chance = kind.equals("pdep") && words.size() > 3 && words.get(2).is("=");
        List<Token> names = words.subList(chance ? 4 : 2, words.size());
        if (names.stream().anyMatch(name -> name.is("=") || name.is("and") || name.is("or"))) {
            throw new InputException(where, "This definition runs into the next.", "End it with ';'.");
        }
        int[] inputs = names.stream()
                .mapToInt(name -> builder.use(name.text(), name.where()))
                .toArray();
        Gate gate =
                switch (kind) {
                    case "and", "or", "not", "xor", "seq", "mutex" ->
                        Gate.of(where, GateType.valueOf(kind.toUpperCase(Locale.ROOT)), 0, inputs);
                    case "pand", "pand-incl", "pand<=" -> Gate.of(where, GateType.PAND, 0, inputs);
                    case "pand-excl", "pand<" -> Gate.of(where, GateType.PAND, Gate.STRICT, inputs);
                    case "por", "por-incl", "por<=" -> Gate.of(where, GateType.POR, 0, inputs);
                    case "por-excl", "por<" -> Gate.of(where, GateType.POR, Gate.STRICT, inputs);
                    case "wsp", "csp", "hsp", "spare" -> Gate.of(where, GateType.SPARE, 0, inputs);
                    case "fdep" -> Gate.of(where, GateType.DEPENDENCY, 1, inputs);
                    default ->
                        chance
                                ? Gate.of(
                                        where,
                                        GateType.DEPENDENCY,
                                        words.get(3).number("a probability", Range.PROBABILITY),
                                        inputs)
                                : vote(kind, inputs, where);
                };
        int number = builder.add(gate.named(words.getFirst().text(), "", where));
        if (kind.equals("csp") || kind.equals("hsp")) {
            promised.put(number, kind.equals("csp") ? 0.0 : 1.0);
        }
    }

    private static Gate vote(String kind, int[] inputs, Location where) {
        Matcher vote = VOTE.matcher(kind);
        if (!vote.matches()) {
            throw new InputException(
                    where, Words.quote(kind) + " is no gate that is read.", Spelling.suggest(kind, GATES));
        }
        if (vote.group(3) != null && Integer.parseInt(vote.group(3)) != inputs.length) {
            throw new InputException(
                    where,
                    "This " + kind + " gate has " + Words.count(inputs.length, "input") + ".",
                    "Make the two agree.");
        }
        return Gate.of(where, GateType.ATLEAST, Integer.parseInt(vote.group(vote.group(1) == null ? 2 : 1)), inputs);
    }
}
