package org.sojourn.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Grid;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.text.Numbers;
import org.sojourn.runtime.internal.Slot;
import org.sojourn.runtime.internal.SweepAxis;

/** The grid of a study's {@code alternatives} and {@code sweep}, in that order. The last parameter varies fastest. */
final class Sweep {
    static final int MAX_POINTS = 100_000;

    private final Study study;
    private final Study base;
    private final List<SweepAxis> axes = new ArrayList<>();
    private final List<List<UnaryOperator<Study>>> changes = new ArrayList<>();

    private Sweep(Study study) {
        this.study = study;
        this.base = without(study);
    }

    static boolean isAskedBy(Study study) {
        return study.common(Declarations.SWEEP).isPresent()
                || study.common(Declarations.ALTERNATIVES).isPresent();
    }

    /** The study as it stands. */
    static Study without(Study study) {
        return study.without(Declarations.SWEEP).without(Declarations.ALTERNATIVES);
    }

    static Sweep of(Study study) {
        Sweep sweep = new Sweep(study);
        Problems problems = new Problems();
        Map<String, Node> alternatives = sweep.entries(
                Declarations.ALTERNATIVES,
                "There is no alternative.",
                "Give each a name and its changes, as in 'two crews: {crews: 2}'.");
        if (!alternatives.isEmpty()) {
            problems.collect(() -> sweep.addAlternatives(alternatives, problems));
        }
        sweep.entries(
                        Declarations.SWEEP,
                        "The sweep names no parameter.",
                        "Give a parameter's dotted path and its values, as in 'crews: [1, 2, 3]'.")
                .forEach((path, values) -> problems.collect(() -> sweep.add(path, values)));
        problems.throwIfAny();
        double size =
                sweep.axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
        if (size > MAX_POINTS) {
            throw new LimitException(
                    study.common(Declarations.SWEEP).orElse(study.root()).location() + ": the sweep has "
                            + Numbers.grouped(size, 9) + " points, and the limit is " + Numbers.grouped(MAX_POINTS, 9)
                            + ".",
                    "Take fewer values, or split it into several studies.");
        }
        return sweep;
    }

    List<SweepAxis> axes() {
        return axes;
    }

    int size() {
        return SweepAxis.points(axes);
    }

    /** Whether there are alternatives and no sweep. */
    boolean isOfAlternatives() {
        return study.common(Declarations.SWEEP).isEmpty();
    }

    Study point(int index) {
        int[] at = SweepAxis.coordinates(axes, index);
        Study point = base;
        for (int i = 0; i < at.length; i++) {
            point = changes.get(i).get(at[i]).apply(point);
        }
        return point;
    }

    boolean changesNothing(int index) {
        return point(index) == base;
    }

    private Map<String, Node> entries(Parameter<?> key, String cause, String remedy) {
        return study.common(key)
                .map(node -> {
                    if (node instanceof Node.Mapping mapping
                            && !mapping.entries().isEmpty()) {
                        return mapping.entries();
                    }
                    throw new InputException(new Problem(node.location(), key.name(), cause, remedy));
                })
                .orElse(Map.of());
    }

    private void addAlternatives(Map<String, Node> alternatives, Problems problems) {
        List<UnaryOperator<Study>> all = new ArrayList<>();
        alternatives.forEach(
                (name, node) -> problems.collect(() -> all.add(alternative("alternatives." + name, node))));
        axes.add(new SweepAxis(
                Quantity.of("alternative", "Alternative"),
                alternatives.keySet().stream().map(Datum::of).toList(),
                false));
        changes.add(all);
    }

    /** Each path gets its value as a whole, and an empty value leaves the parameter out. */
    private UnaryOperator<Study> alternative(String name, Node given) {
        if (!(given instanceof Node.Mapping) && !Slot.isEmpty(given)) {
            throw new InputException(new Problem(
                    given.location(),
                    name,
                    "This is no set of changes.",
                    "Give dotted paths with their values, or {} for none."));
        }
        Map<String, Node> entries = given instanceof Node.Mapping mapping ? mapping.entries() : Map.of();
        Study changed = base;
        for (Map.Entry<String, Node> entry : entries.entrySet()) {
            String path = entry.getKey();
            StudyInput input = new StudyInput(
                    changed, path, name + "." + path, entry.getValue().location());
            if (study.isCommon(path)) {
                throw input.refusal("An alternative cannot change this.", "Name one of the model's parameters.");
            }
            if (!Slot.isEmpty(entry.getValue())
                    && !study.holdsAlike(input.slot(), input.slot().holding(entry.getValue()))) {
                study.paths(Declarations.SWEEP, new Problems())
                        .keySet()
                        .forEach(swept -> refuseWithin(input, swept, "sweep"));
                varied().ifPresent(varied -> refuseWithin(input, varied, "goal"));
            }
            changed = Slot.isEmpty(entry.getValue()) ? changed.remove(path) : input.set(changed, entry.getValue());
        }
        Study alternative = changed;
        return unchanged -> alternative;
    }

    private void add(String path, Node given) {
        String name = "sweep." + path;
        StudyInput input = new StudyInput(base, path, name, given.location());
        varied().ifPresent(varied -> refuseWithin(input, varied, "goal"));
        study.paths(Declarations.UNCERTAIN, new Problems()).forEach((uncertain, how) -> {
            if (input.overlaps(uncertain) && !(how instanceof Node.Scalar)) {
                throw input.refusal(
                        "'sweep' cannot vary what is in 'uncertain': " + uncertain + ".",
                        "Take it out of one of them.");
            }
        });
        if (input.overlaps(Declarations.ALTERNATIVES.name()) && study.isCommon(path)) {
            throw input.refusal("This cannot be swept.", "Name one of the model's parameters.");
        }
        Optional<Grid> grid = Optional.of(given)
                .filter(Node.Mapping.class::isInstance)
                .map(range -> input.read(Declarations.SWEEP_GRID, range, name));
        List<Node> values = grid.map(
                        g -> Arrays.stream(g.values()).mapToObj(input::node).toList())
                .orElseGet(() -> given instanceof Node.Sequence list ? list.items() : List.of(given));
        if (values.isEmpty()) {
            throw input.refusal("The list is empty.", "Give at least one value.");
        }
        List<Datum> data =
                values.stream().map(value -> datum(input, value, name)).toList();
        axes.add(new SweepAxis(
                Quantity.of(path, path, input.unit()),
                data,
                grid.map(Grid::logarithmic).orElse(false)));
        changes.add(values.stream()
                .<UnaryOperator<Study>>map(value -> point -> input.set(point, value))
                .toList());
    }

    /** A quantity stands in the table as a number in the study's unit. */
    private Datum datum(StudyInput input, Node value, String name) {
        Slot slot = input.slot().holding(value);
        return study.amount(slot).isPresent() && slot.unit().exponent().isEmpty()
                ? Datum.of(input.read(Types.REAL, value, name))
                : slot.datum();
    }

    private Optional<String> varied() {
        return study.read(Declarations.GOAL, new Problems()).map(goal -> goal.get(Declarations.VARY));
    }

    /** Refuses a change that {@code other} would overwrite. */
    private static void refuseWithin(StudyInput input, String path, String other) {
        if (input.overlaps(path) && input.path().length() >= path.length()) {
            throw input.refusal("'" + other + "' varies " + path + " too.", "Take it out of one of them.");
        }
    }
}
