package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.text.Words;
import org.sojourn.ui.internal.yaml.YamlText;

/** Reads and writes formulas. Whether one makes sense is for its model to say. */
final class FormulaText {
    private static final int DEEPEST = 100;
    private static final Pattern IN_BLOCKS = Pattern.compile("[^*+(),\\[\\]]++");
    private static final Pattern IN_TREE = Pattern.compile("\"[^\"]*+\"|[^\\s,()]++");
    private static final Pattern COUNT = Pattern.compile("\\[\\s*([1-9]\\d{0,8})\\s*]");

    private final boolean tree;

    /** The declared names that have signs in them, the longest first. */
    private final List<String> odd;

    private String text = "";
    private int at;

    FormulaText(Notation.Kind kind, Stream<String> declared) {
        tree = kind == Notation.Kind.TREE;
        odd = declared.filter(name ->
                        !tree && !name.isEmpty() && !IN_BLOCKS.matcher(name).matches())
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
    }

    /** @throws YamlText.Refusal if it is no formula */
    Term read(String formula) {
        text = formula;
        at = 0;
        Term term = infix(Term.PARALLEL, 0);
        expect(text.substring(at).isBlank());
        return term.tidy();
    }

    String write(Term term) {
        if (term instanceof Term.Name(String name, int count)) {
            return (tree && !IN_TREE.matcher(name).matches() ? '"' + name + '"' : name)
                    + (count > 1 ? "[" + count + "]" : "");
        }
        Term.Gate gate = (Term.Gate) term;
        if (gate.isInfix()) {
            return gate.members().stream()
                    .map(member -> member instanceof Term.Gate inner
                                    && inner.operator().equals(Term.PARALLEL)
                            ? "(" + write(member) + ")"
                            : write(member))
                    .collect(Collectors.joining(" " + gate.operator() + " "));
        }
        return (tree ? gate.members() : counted(gate.members()))
                .stream()
                        .map(this::write)
                        .collect(Collectors.joining(
                                ", ",
                                gate.operator() + "(" + (gate.number().isEmpty() ? "" : gate.number() + ", "),
                                ")"));
    }

    /** Neighbours that are alike, as {@code pump[3]}. */
    private static List<Term> counted(List<Term> members) {
        List<Term> runs = new ArrayList<>();
        for (Term member : members) {
            if (member instanceof Term.Name name
                    && name.count() == 1
                    && !runs.isEmpty()
                    && runs.getLast() instanceof Term.Name last
                    && last.name().equals(name.name())
                    && last.count() < Term.MOST_UNSTACKED) {
                runs.set(runs.size() - 1, new Term.Name(name.name(), last.count() + 1));
            } else {
                runs.add(member);
            }
        }
        return runs;
    }

    private Term infix(String operator, int depth) {
        List<Term> members = new ArrayList<>();
        do {
            members.add(operator.equals(Term.PARALLEL) ? infix(Term.SERIES, depth) : factor(depth));
        } while (!tree && take(operator));
        return members.size() == 1 ? members.getFirst() : new Term.Gate(operator, "", members);
    }

    private Term factor(int depth) {
        if (depth > DEEPEST) {
            throw new YamlText.Refusal("A formula that is nested more than " + DEEPEST + " deep is not drawn.");
        }
        if (take("(")) {
            Term inner = infix(Term.PARALLEL, depth + 1);
            expect(take(")"));
            return inner;
        }
        String word = word();
        if (take("(")) {
            return gate(word.toLowerCase(Locale.ROOT), depth + 1);
        }
        Matcher count = COUNT.matcher(text).region(at, text.length());
        boolean counted = count.lookingAt();
        at = counted ? count.end() : at;
        return new Term.Name(word, counted ? Integer.parseInt(count.group(1)) : 1);
    }

    private Term gate(String operator, int depth) {
        String number = "";
        if (List.of(Term.AT_LEAST, Term.STANDBY, "pdep").contains(operator)) {
            number = word();
            expect(take(","));
        }
        List<Term> members = new ArrayList<>();
        do {
            members.add(infix(Term.PARALLEL, depth));
        } while (take(","));
        expect(take(")"));
        return new Term.Gate(operator, number, members);
    }

    private String word() {
        take("");
        Optional<String> declared =
                odd.stream().filter(name -> text.startsWith(name, at)).findFirst();
        Matcher plain = (tree ? IN_TREE : IN_BLOCKS).matcher(text).region(at, text.length());
        expect(declared.isPresent() || plain.lookingAt());
        String word = declared.orElseGet(plain::group);
        at += word.length();
        return tree ? word.replace("\"", "") : word.strip();
    }

    private boolean take(String sign) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = text.startsWith(sign, at);
        at += found ? sign.length() : 0;
        return found;
    }

    private void expect(boolean sound) {
        if (!sound) {
            throw new YamlText.Refusal("The formula " + Words.quote(text.strip())
                    + " cannot be drawn. Mend it on another page, or undo the last change.");
        }
    }
}
