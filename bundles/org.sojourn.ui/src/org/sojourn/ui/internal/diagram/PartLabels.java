package org.sojourn.ui.internal.diagram;

import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.text.Words;
import org.sojourn.ui.internal.yaml.KeyPath;

/** What a part is called, what its box says, and what it stands for. */
record PartLabels(Structure structure) {
    String label(Part part) {
        return part.name().isEmpty()
                ? kind(part.gate().orElseThrow())
                : part.name() + (part.count() > 1 ? " × " + part.count() : "");
    }

    /** The second line of a box. */
    String detail(Part part) {
        if (part.gate().isPresent()) {
            return part.members().isEmpty()
                    ? "▸ "
                            + Words.count(
                                    leaves(part).size(), structure.notation().noun("leaves"))
                    : "";
        }
        return new FigureLines(structure.yaml(), structure.path("leaves").child(part.name()), "")
                .brief(structure.notation());
    }

    Sketch.Item item(Part part, double x, double y, double width, double height) {
        String formula = part.body().formula();
        KeyPath path = part.gate().isEmpty()
                ? structure.path("leaves").child(part.name())
                : formula.isEmpty()
                        ? structure.path("root")
                        : structure.path("groups").child(formula);
        boolean closed = part.members().isEmpty();
        return new Sketch.Item(
                part.id(),
                label(part),
                x,
                y,
                width,
                height,
                part.name().isEmpty() && !part.at().indices().isEmpty() ? "" : path.toString(),
                closed ? leaves(part) : Set.of(),
                part.foldKey(),
                closed || structure.isTree());
    }

    private Set<String> leaves(Part part) {
        Set<String> names = Structure.reach(structure.formulas(), Stream.of(part.term()));
        names.removeIf(structure.formulas()::containsKey);
        return names;
    }

    private String kind(Term.Gate gate) {
        return switch (gate.operator()) {
            case Term.SERIES -> "series of " + gate.size();
            case Term.PARALLEL, Term.AT_LEAST -> gate.needed() + " of " + gate.size();
            case Term.STANDBY -> gate.needed() + " of " + gate.size() + ", standby";
            default -> gate.operator();
        };
    }
}
