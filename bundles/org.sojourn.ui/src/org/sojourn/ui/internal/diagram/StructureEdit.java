package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.text.Words;
import org.sojourn.ui.internal.yaml.DottedPaths;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.YamlText;

/** One change to a structure. It is made to the formulas, and {@link #done} then writes those that differ into the study. */
final class StructureEdit {

    private final Structure structure;
    private final Map<String, Term> written;
    private final Map<String, Term> formulas;
    private final Set<String> taken;

    private YamlText yaml;
    private Optional<Term.Name> selected = Optional.empty();
    private boolean fresh;

    StructureEdit(Structure structure) {
        this.structure = structure;
        yaml = structure.yaml();
        written = new LinkedHashMap<>(structure.formulas());
        formulas = new LinkedHashMap<>(written);
        taken = new HashSet<>(Structure.reach(formulas, formulas.values().stream()));
        taken.addAll(formulas.keySet());
        taken.addAll(structure.leaves().keySet());
    }

    /** A leaf without figures, so that no number is in the study that the user did not give. */
    Term.Name newLeaf() {
        String name = reserve(structure.notation().noun("leaves"));
        yaml = yaml.set(structure.path("leaves").child(name), Nodes.map(Map.of()));
        return select(name);
    }

    Term.Name newGroup(Term body) {
        return select(define(body));
    }

    /** Another of the same. In a tree that takes new names, since a name is the same event wherever it stands. */
    Term copy(Term term) {
        Map<String, String> names = new HashMap<>();
        Term copy = term.map(name -> new Term.Name(
                structure.isTree() ? twin(name.name(), names) : name.name(), name == term ? 1 : name.count()));
        selected = copy.names().findFirst();
        return copy;
    }

    /** A leaf with the figures of another, and a name of its own. */
    Term.Name twin(String name) {
        return select(twin(name, new HashMap<>()));
    }

    StructureEdit start(Term root) {
        formulas.put(Structure.ROOT, root);
        return this;
    }

    /** Puts a term beside a part: among its siblings if their gate has this operator, and else in a new gate. */
    StructureEdit beside(Part part, Optional<Term.Gate> parent, String operator, Term added, boolean before) {
        if (parent.filter(gate -> gate.operator().equals(operator)).isPresent()) {
            return replace(part, old -> before ? List.of(added, old) : List.of(old, added));
        }
        return replace(part, old -> {
            // One of a stack takes the new neighbour.
            Term one = part.count() > 1 ? new Term.Name(part.name(), 1) : old;
            Term gate = new Term.Gate(
                    operator,
                    operator.equals(Term.STANDBY) ? "1" : "",
                    before ? List.of(added, one) : List.of(one, added));
            Term joined = structure.isTree() ? new Term.Name(define(gate), 1) : gate;
            return part.count() > 1 ? List.of(new Term.Name(part.name(), part.count() - 1), joined) : List.of(joined);
        });
    }

    StructureEdit below(Part part, Term added) {
        return changeGate(
                part,
                gate -> gate.with(
                        Stream.concat(gate.members().stream(), Stream.of(added)).toList()));
    }

    StructureEdit changeGate(Part part, UnaryOperator<Term.Gate> change) {
        return replace(part.body(), old -> List.of(change.apply((Term.Gate) old)));
    }

    StructureEdit replace(Part part, Function<Term, List<Term>> change) {
        return replace(part.at(), change);
    }

    StructureEdit remove(Part part) {
        return replace(part, old -> List.of(FormulaCleanup.GAP));
    }

    /** Takes a part out, for {@link #beside} or {@link #below} to put it elsewhere. */
    Term lift(Part part) {
        remove(part);
        Term moved = part.term().map(name -> new Term.Name(name.name(), name.count()));
        selected = moved.names().findFirst();
        return moved;
    }

    /** A leaf without figures may take a name that exists, and so becomes another use of that. */
    StructureEdit rename(String name, String changed) {
        if (name.equals(changed)) {
            return this;
        }
        KeyPath entry =
                structure.path(formulas.containsKey(name) ? "groups" : "leaves").child(name);
        boolean blank =
                entry.find(yaml.root()).filter(node -> !Nodes.isEmpty(node)).isEmpty();
        if (taken.contains(changed) && !blank) {
            throw new YamlText.Refusal("There is a " + Words.quote(changed) + " already. Choose another name.");
        }
        if (!taken.contains(changed) && entry.find(yaml.root()).isPresent()) {
            yaml = structure
                    .notation()
                    .rename(DottedPaths.rename(yaml.rename(entry, changed), entry, changed), name, changed);
        }
        UnaryOperator<Term.Name> renamed = old -> old.name().equals(name) ? new Term.Name(changed, old.count()) : old;
        for (Map<String, Term> map : List.of(written, formulas)) {
            Optional.ofNullable(map.remove(name)).ifPresent(body -> map.put(changed, body));
        }
        formulas.replaceAll((key, term) -> term.map(renamed));
        renameInAlternatives(renamed);
        return this;
    }

    /** @param near the id to select, unless the change has made something new */
    Drawing.Edited done(String near) {
        FormulaCleanup.closeGaps(formulas);
        Set<String> unused = FormulaCleanup.dropUnused(written, formulas);
        formulas.replaceAll(
                (key, term) -> term.equals(written.get(key)) ? term : FormulaCleanup.tidy(structure, key, term));
        formulas.forEach(this::write);
        unused.forEach(this::delete);
        if (!formulas.containsKey(Structure.ROOT)) {
            yaml = yaml.clear(structure.path("root"));
        }
        String id = selected.flatMap(mark -> Part.all(formulas, structure.isTree(), Set.of()).values().stream()
                        .filter(part -> part.term() == mark)
                        .map(Part::id)
                        .max(Comparator.comparingInt(
                                other -> Arrays.mismatch((other + "a").toCharArray(), near.toCharArray()))))
                .orElse(near);
        return new Drawing.Edited(yaml, id, fresh);
    }

    private void write(String key, Term term) {
        if (key.equals(Structure.ROOT) && !term.equals(written.get(key))) {
            yaml = yaml.set(
                    structure.path("root"),
                    Nodes.text(
                            structure.isTree() && term instanceof Term.Name top
                                    ? top.name()
                                    : structure.syntax().write(term)));
        } else if (!Structure.isRoot(key) && !term.equals(written.get(key))) {
            yaml = yaml.setOnOwnLine(
                    structure.path("groups").child(key),
                    Nodes.text(structure.syntax().write(term)));
        }
    }

    private void delete(String name) {
        KeyPath entry =
                structure.path(written.containsKey(name) ? "groups" : "leaves").child(name);
        yaml = structure.notation().rename(DottedPaths.remove(yaml.delete(entry), entry), name, "");
        if (Nodes.children(yaml.root(), entry.parent()).isEmpty()) {
            yaml = yaml.clear(entry.parent());
        }
    }

    /** An alternative with leaves of its own, as a pin has, keeps its names. */
    private void renameInAlternatives(UnaryOperator<Term.Name> renamed) {
        Notation notation = structure.notation();
        for (KeyPath alternative : DottedPaths.alternatives(yaml.root())) {
            Map<String, Node> changes = Nodes.children(yaml.root(), alternative);
            changes.forEach((key, value) -> {
                boolean formula = key.equals(notation.key("root")) || key.startsWith(notation.key("groups") + ".");
                if (formula
                        && !changes.containsKey(notation.key("leaves"))
                        && value instanceof Node.Scalar scalar
                        && !scalar.text().isBlank()) {
                    Term old = structure.syntax().read(scalar.text());
                    yaml = old.equals(old.map(renamed))
                            ? yaml
                            : yaml.set(
                                    alternative.child(key),
                                    Nodes.text(structure.syntax().write(old.map(renamed))));
                }
            });
        }
    }

    private StructureEdit replace(Part.Address at, Function<Term, List<Term>> change) {
        formulas.put(
                at.formula(),
                replace(formulas.get(at.formula()), at.indices(), change).getFirst());
        return this;
    }

    private static List<Term> replace(Term term, List<Integer> indices, Function<Term, List<Term>> change) {
        if (indices.isEmpty()) {
            return change.apply(term);
        }
        if (!(term instanceof Term.Gate gate)) {
            return List.of(term); // it has gone with a group around it
        }
        List<Term> members = new ArrayList<>(gate.members());
        int index = indices.getFirst();
        members.addAll(index, replace(members.remove(index), indices.subList(1, indices.size()), change));
        return List.of(gate.with(members));
    }

    private String twin(String name, Map<String, String> names) {
        if (!names.containsKey(name)) {
            String twin = reserve(name.replaceFirst("\\d+$", ""));
            names.put(name, twin);
            if (formulas.containsKey(name)) {
                formulas.put(
                        twin,
                        formulas.get(name).map(member -> new Term.Name(twin(member.name(), names), member.count())));
            } else {
                yaml = yaml.setOnOwnLine(
                        structure.path("leaves").child(twin),
                        structure.leaves().getOrDefault(name, Nodes.map(Map.of())));
            }
        }
        return names.get(name);
    }

    private String reserve(String stem) {
        String name = Nodes.freeName(stem.replace(' ', '-'), taken::contains);
        taken.add(name);
        return name;
    }

    /** Gives a formula a new name. */
    String define(Term body) {
        String name = reserve(structure.notation().noun("groups"));
        formulas.put(name, structure.asGate(body));
        return name;
    }

    private Term.Name select(String name) {
        selected = Optional.of(new Term.Name(name, 1));
        fresh = true;
        return selected.get();
    }
}
