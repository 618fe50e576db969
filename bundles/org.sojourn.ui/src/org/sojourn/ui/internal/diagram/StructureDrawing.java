package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.sojourn.ui.internal.yaml.YamlText;

/** A block diagram or a fault tree: what can be added, moved and set where. */
final class StructureDrawing implements Drawing {

    private final Structure structure;
    private final Map<String, Part> parts;
    private final Sketch sketch;
    private final String leaf;

    StructureDrawing(Structure structure, Set<String> folded) {
        this.structure = structure;
        parts = Part.all(structure.formulas(), structure.isTree(), folded);
        leaf = structure.notation().noun("leaves");
        PartLabels labels = new PartLabels(structure);
        sketch = parts.isEmpty()
                ? Sketch.EMPTY
                : structure.isTree()
                        ? TreeSketch.of(List.copyOf(parts.values()), labels)
                        : BlockSketch.of(parts.get("0"), labels);
    }

    @Override
    public Sketch sketch() {
        return sketch;
    }

    @Override
    public String dragLabel() {
        return "Move to…";
    }

    @Override
    public List<Step> steps(List<String> selection) {
        if (selection.isEmpty()) {
            String label = "Add the first " + leaf;
            return List.of(step(
                    label,
                    label,
                    'a',
                    "",
                    edit -> edit.start(
                            structure.isTree() ? new Term.Name(edit.define(edit.newLeaf()), 1) : edit.newLeaf())));
        }
        Part part = parts.get(selection.getLast());
        List<Part> chosen = parts.values().stream()
                .filter(other -> selection.contains(other.id()))
                .toList();
        List<Step> steps = new ArrayList<>(structure.isTree() ? treeSteps(part) : blockSteps(part));
        steps.add(step(
                "Group into a named " + structure.notation().noun("groups"),
                "Group",
                'g',
                part.id(),
                edit -> group(edit, chosen)));
        if (!structure.isTree() && part.gate().isPresent() && !part.name().isEmpty()) {
            steps.add(step(
                    "Ungroup",
                    "",
                    'u',
                    part.id(),
                    edit -> edit.replace(
                            part,
                            old -> Collections.nCopies(part.count(), part.gate().get()))));
        }
        steps.add(step(
                "Duplicate",
                "Duplicate",
                'd',
                part.id(),
                edit -> beside(
                        edit,
                        part,
                        parentOperator(part, any -> true, structure.isTree() ? "or" : Term.SERIES),
                        edit.copy(part.term()))));
        if (!structure.isTree() && part.gate().isEmpty()) {
            steps.add(step(
                    "Make it a " + leaf + " of its own",
                    "",
                    'o',
                    part.id(),
                    edit -> edit.replace(
                            part,
                            old -> part.count() > 1
                                    ? List.of(new Term.Name(part.name(), part.count() - 1), edit.twin(part.name()))
                                    : List.of(edit.twin(part.name())))));
        }
        steps.add(step("Delete", "Delete", SWT.DEL, part.id(), edit -> {
            chosen.reversed().forEach(edit::remove);
            return edit;
        }));
        return steps;
    }

    @Override
    public Optional<Step> drop(String from, String to, Side side) {
        Part moved = parts.get(from);
        Part target = parts.get(to);
        Set<String> within = Structure.reach(structure.formulas(), Stream.of(moved.term()));
        boolean below = structure.isTree()
                && target.gate().isPresent()
                && (side != Side.LEFT && side != Side.RIGHT || parent(target).isEmpty());
        if (moved.at().holds(target.at())
                || within.contains((below ? target.body() : target.at()).formula())
                || structure.isTree() && !below && parent(target).isEmpty()) {
            return Optional.empty();
        }
        boolean upright = side == Side.TOP || side == Side.BOTTOM;
        String operator = structure.isTree()
                ? parentOperator(target, any -> true, "or")
                : upright ? parentOperator(target, Term.Gate::counts, Term.PARALLEL) : Term.SERIES;
        String label =
                below ? "Below" : structure.isTree() ? "Beside" : upright ? "In parallel with" : "In series with";
        return Optional.of(step(label + " " + sketch.item(to).orElseThrow().label(), "", ' ', to, edit -> {
            Term term = edit.lift(moved);
            return below
                    ? edit.below(target, term)
                    : edit.beside(
                            target,
                            parent(target).flatMap(Part::gate),
                            operator,
                            term,
                            side == Side.LEFT || side == Side.TOP);
        }));
    }

    @Override
    public List<Line> lines(String id, boolean all) {
        return new PartLines(structure).of(parts.get(id), parent(parts.get(id)), all);
    }

    private List<Step> blockSteps(Part part) {
        return List.of(
                step(
                        "Add a new " + leaf + " in series",
                        "+ Series",
                        's',
                        part.id(),
                        edit -> beside(edit, part, Term.SERIES, edit.newLeaf())),
                step(
                        "Add another in parallel",
                        "+ Parallel",
                        'p',
                        part.id(),
                        edit -> another(edit, part, Term.PARALLEL, Term.AT_LEAST)),
                step(
                        "Add another as a standby",
                        "+ Standby",
                        'b',
                        part.id(),
                        edit -> another(edit, part, Term.STANDBY, Term.STANDBY)),
                step(
                        "Add a new " + leaf + " in parallel",
                        "",
                        'n',
                        part.id(),
                        edit -> beside(
                                edit, part, parentOperator(part, Term.Gate::counts, Term.PARALLEL), edit.newLeaf())));
    }

    private List<Step> treeSteps(Part part) {
        Optional<Part> gate = part.gate().isPresent() ? Optional.of(part) : parent(part);
        List<Step> steps = new ArrayList<>();
        gate.ifPresent(above -> {
            steps.add(step(
                    "Add an " + leaf + " below the gate",
                    "+ Event",
                    'e',
                    part.id(),
                    edit -> edit.below(above, edit.newLeaf())));
            steps.add(step(
                    "Add a gate below the gate",
                    "+ Gate",
                    't',
                    part.id(),
                    edit -> edit.below(above, edit.newGroup(edit.newLeaf()))));
        });
        steps.add(step(
                "This and a new " + leaf, "+ And", 'a', part.id(), edit -> beside(edit, part, "and", edit.newLeaf())));
        steps.add(step(
                "This or a new " + leaf, "+ Or", 'o', part.id(), edit -> beside(edit, part, "or", edit.newLeaf())));
        steps.add(step(
                "Add another as a standby",
                "",
                'b',
                part.id(),
                edit -> beside(edit, part, "spare", edit.copy(part.term()))));
        return steps;
    }

    /** A redundant group gets one more member, whether the group or one of its members is selected. */
    private StructureEdit another(StructureEdit edit, Part part, String operator, String counting) {
        Predicate<Term.Gate> alike =
                gate -> gate.operator().equals(operator) || gate.operator().equals(counting);
        if (part.term() instanceof Term.Gate gate && alike.test(gate)) {
            return edit.below(part, edit.copy(gate.members().getLast()));
        }
        String joining = parentOperator(part, alike, operator);
        return part.count() > 1
                        && parent(part).flatMap(Part::gate).filter(alike).isPresent()
                ? edit.replace(part, old -> List.of(new Term.Name(part.name(), part.count() + 1)))
                : beside(edit, part, joining, edit.copy(part.term()));
    }

    private StructureEdit beside(StructureEdit edit, Part part, String operator, Term added) {
        return edit.beside(part, parent(part).flatMap(Part::gate), operator, added, false);
    }

    /** Grouping must not change what the system needs, so several are grouped only where their order and count do not matter. */
    private StructureEdit group(StructureEdit edit, List<Part> chosen) {
        Part first = chosen.getFirst();
        if (chosen.size() == 1) {
            return edit.replace(
                    first,
                    old -> List.of(
                            first.count() > 1
                                    ? new Term.Name(edit.define(new Term.Name(first.name(), 1)), first.count())
                                    : edit.newGroup(old)));
        }
        Term.Gate around = parent(first)
                .flatMap(Part::gate)
                .filter(gate -> gate.isInfix() || List.of("and", "or").contains(gate.operator()))
                .filter(gate ->
                        chosen.stream().allMatch(other -> other.parentId().equals(first.parentId())))
                .orElseThrow(() -> new YamlText.Refusal(
                        "Select members of one plain series, parallel, and or or; or select one whole group."));
        chosen.stream().skip(1).forEach(edit::remove);
        return edit.replace(
                first,
                old -> List.of(edit.newGroup(
                        around.with(chosen.stream().map(Part::term).toList()))));
    }

    private Optional<Part> parent(Part part) {
        return Optional.ofNullable(parts.get(part.parentId()));
    }

    private String parentOperator(Part part, Predicate<Term.Gate> suits, String otherwise) {
        return parent(part)
                .flatMap(Part::gate)
                .filter(suits)
                .map(Term.Gate::operator)
                .orElse(otherwise);
    }

    private Step step(String label, String button, char key, String near, UnaryOperator<StructureEdit> change) {
        return new Step(label, button, key, () -> change.apply(new StructureEdit(structure))
                .done(near));
    }
}
