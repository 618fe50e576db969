package org.sojourn.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Descriptor;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Grid;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.text.Numbers;
import org.sojourn.runtime.internal.Slot;
import org.sojourn.runtime.internal.SweepAxis;

/** The grid of a study's {@code sweep}. The last parameter varies fastest. */
final class Sweep {
    static final int MAX_POINTS = 100_000;

    private record Swept(String path, Location location, List<Node> values) {}

    private final Study base;
    private final List<Swept> swept = new ArrayList<>();
    private final List<SweepAxis> axes = new ArrayList<>();

    private Sweep(Study base) {
        this.base = base;
    }

    static Sweep of(Study study) {
        Node node = study.root().entries().get("sweep");
        if (!(node instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
            throw new InputException(new Problem(
                    node.location(),
                    "sweep",
                    "The sweep names no parameter.",
                    "Give a parameter's dotted path and its values, as in 'crews: [1, 2, 3]'."));
        }
        Sweep sweep = new Sweep(study.with(study.root().without("sweep")));
        Problems problems = new Problems();
        mapping.entries().forEach((path, values) -> problems.collect(() -> sweep.add(path, values, problems)));
        problems.throwIfAny();
        double size =
                sweep.axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
        if (size > MAX_POINTS) {
            throw new LimitException(
                    node.location() + ": the sweep has " + Numbers.grouped(size, 9) + " points, and the limit is "
                            + Numbers.grouped(MAX_POINTS, 9) + ".",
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

    Study point(int index) {
        int[] at = SweepAxis.coordinates(axes, index);
        Study point = base;
        for (int i = 0; i < at.length; i++) {
            Node value = swept.get(i).values().get(at[i]);
            point = point.set(swept.get(i).path(), swept.get(i).location(), slot -> value);
        }
        return point;
    }

    private void add(String path, Node given, Problems problems) {
        String name = "sweep." + path;
        if (Descriptor.RESERVED.contains(path.split("\\.", -1)[0])) {
            throw new InputException(new Problem(
                    given.location(), name, "This cannot be swept.", "Name one of the model's parameters."));
        }
        Optional<Grid> grid =
                given instanceof Node.Mapping ? Declarations.SWEEP_GRID.read(given, name, problems) : Optional.empty();
        List<Node> values =
                switch (given) {
                    case Node.Sequence list -> list.items();
                    case Node.Scalar one -> List.of(one);
                    case Node.Mapping mapping ->
                        grid.stream()
                                .flatMapToDouble(g -> Arrays.stream(g.values()))
                                .<Node>mapToObj(x -> new Node.Scalar(Numbers.exact(x), given.location()))
                                .toList();
                };
        if (given instanceof Node.Sequence && values.isEmpty()) {
            throw new InputException(
                    new Problem(given.location(), name, "The list is empty.", "Give at least one value."));
        }
        base.set(path, given.location(), slot -> {
            List<Datum> data = values.stream()
                    .map(value -> new Slot(slot.shape(), value, slot.declared()).datum())
                    .toList();
            axes.add(new SweepAxis(
                    Quantity.of(path, path, slot.declared().unit()),
                    data,
                    grid.map(Grid::logarithmic).orElse(false)));
            swept.add(new Swept(path, given.location(), values));
            return slot.node();
        });
    }
}
