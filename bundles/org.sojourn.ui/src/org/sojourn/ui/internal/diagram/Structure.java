package org.sojourn.ui.internal.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.YamlText;

/** The formulas of a block diagram or a fault tree, as a study has them. */
final class Structure {
    /** The key of the formula of the whole. The others go by their names. */
    static final String ROOT = "";

    /** Starts the key of a stand-in root, from which a gate hangs that no other uses. It is never written. */
    static final String LOOSE = "\n";

    private final Notation notation;
    private final YamlText yaml;
    private final FormulaText syntax;
    private final Map<String, Term> formulas = new LinkedHashMap<>();

    /** @throws YamlText.Refusal if a formula cannot be read */
    Structure(Notation notation, YamlText yaml) {
        this.notation = notation;
        this.yaml = yaml;
        Map<String, Node> groups = Nodes.children(yaml.root(), path("groups"));
        syntax = new FormulaText(notation.kind(), Stream.concat(groups.keySet().stream(), leaves().keySet().stream()));
        String root = Nodes.textOf(path("root").find(yaml.root()));
        if (!root.isBlank()) {
            formulas.put(ROOT, isTree() ? new Term.Name(root.strip(), 1) : syntax.read(root));
        }
        groups.forEach((name, formula) -> formulas.put(name, asGate(syntax.read(Nodes.textOf(Optional.of(formula))))));
        if (isTree()) {
            Set<String> used = formulas.values().stream()
                    .flatMap(Term::names)
                    .map(Term.Name::name)
                    .collect(Collectors.toSet());
            groups.keySet().stream()
                    .filter(name -> !used.contains(name))
                    .forEach(name -> formulas.put(LOOSE + name, new Term.Name(name, 1)));
        }
    }

    static boolean isRoot(String key) {
        return key.equals(ROOT) || key.startsWith(LOOSE);
    }

    /** A named group always has a gate, if only around one name. */
    Term.Gate asGate(Term term) {
        return term instanceof Term.Gate gate ? gate : new Term.Gate(isTree() ? "or" : Term.SERIES, "", List.of(term));
    }

    Notation notation() {
        return notation;
    }

    boolean isTree() {
        return notation.kind() == Notation.Kind.TREE;
    }

    YamlText yaml() {
        return yaml;
    }

    FormulaText syntax() {
        return syntax;
    }

    Map<String, Term> formulas() {
        return formulas;
    }

    Map<String, Node> leaves() {
        return Nodes.children(yaml.root(), path("leaves"));
    }

    KeyPath path(String attribute) {
        return notation.path(attribute, yaml.root());
    }

    /** The names that can be reached from these terms, through the named groups. */
    static Set<String> reach(Map<String, Term> formulas, Stream<Term> from) {
        Set<String> reached = new LinkedHashSet<>();
        Deque<Term> waiting = from.collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            waiting.pop()
                    .names()
                    .map(Term.Name::name)
                    .filter(reached::add)
                    .filter(formulas::containsKey)
                    .map(formulas::get)
                    .forEach(waiting::add);
        }
        return reached;
    }
}
