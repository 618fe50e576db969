package org.sojourn.ui.internal.diagram;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.ui.internal.yaml.YamlText;

/** Clears up the formulas after a change. */
final class FormulaCleanup {
    /** Holds the place of what is taken out, so that no address shifts while a change is under way. */
    static final Term.Name GAP = new Term.Name("\t", 1);

    private static final int MOST_UNSTACKED = 1000;

    private FormulaCleanup() {}

    /** Removes the groups that the change has put out of use, and returns their names with those of such leaves. */
    static Set<String> dropUnused(Map<String, Term> before, Map<String, Term> formulas) {
        Set<String> unused = Structure.reach(before, roots(before));
        unused.removeAll(Structure.reach(formulas, roots(formulas)));
        // A group that the whole never used still needs its members.
        unused.removeAll(Structure.reach(
                formulas,
                formulas.keySet().stream().filter(key -> !unused.contains(key)).map(formulas::get)));
        formulas.keySet().removeAll(unused);
        return unused;
    }

    /** A group that has lost all its members goes too, from wherever it is used. */
    static void closeGaps(Map<String, Term> formulas) {
        Set<String> gone = new HashSet<>(Set.of(GAP.name()));
        for (int known = 0; known < gone.size(); ) {
            known = gone.size();
            for (String key : List.copyOf(formulas.keySet())) {
                without(formulas.get(key), gone, !Structure.isRoot(key))
                        .ifPresentOrElse(rest -> formulas.put(key, rest), () -> {
                            formulas.remove(key);
                            gone.add(key);
                        });
            }
        }
    }

    private static Optional<Term> without(Term term, Set<String> gone, boolean keepsGate) {
        if (!(term instanceof Term.Gate gate)) {
            return Optional.of(term).filter(name -> !gone.contains(((Term.Name) name).name()));
        }
        Term.Gate rest = gate.with(gate.members().stream()
                .flatMap(member -> without(member, gone, false).stream())
                .toList());
        if (rest.members().size() == gate.members().size() || rest.members().isEmpty()) {
            return Optional.<Term>of(rest).filter(any -> !rest.members().isEmpty());
        }
        boolean idle =
                rest.size() == 1 && !keepsGate && !List.of("nand", "nor", "not").contains(gate.operator());
        return Optional.of(
                idle
                        ? rest.members().getFirst()
                        : gate.counts() && gate.needed() > rest.size()
                                ? new Term.Gate(gate.operator(), Long.toString(rest.size()), rest.members())
                                : rest);
    }

    static Term tidy(Structure structure, String key, Term term) {
        Term whole = term instanceof Term.Name name && name.count() > 1 ? structure.asGate(term) : term;
        refuseLongRows(whole);
        return Structure.isRoot(key) ? whole.tidy() : structure.asGate(whole.tidy());
    }

    private static void refuseLongRows(Term term) {
        if (term instanceof Term.Gate gate) {
            if (gate.isInfix() && gate.size() - gate.members().size() > MOST_UNSTACKED) {
                throw new YamlText.Refusal(
                        "A stack of more than " + MOST_UNSTACKED + " cannot be written out one by one.");
            }
            gate.members().forEach(FormulaCleanup::refuseLongRows);
        }
    }

    private static Stream<Term> roots(Map<String, Term> formulas) {
        return formulas.keySet().stream().filter(Structure::isRoot).map(formulas::get);
    }
}
