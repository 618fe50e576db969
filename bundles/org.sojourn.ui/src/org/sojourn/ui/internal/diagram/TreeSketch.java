package org.sojourn.ui.internal.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.text.Words;
import org.sojourn.report.graphics.TreeLayout;

/** Lays out the parts of a fault tree as the report does. */
final class TreeSketch {
    private TreeSketch() {}

    /** @param parts each before its members */
    static Sketch of(List<Part> parts, PartLabels labels) {
        Map<String, Integer> indices = new HashMap<>();
        parts.forEach(part -> indices.put(part.id(), indices.size()));
        TreeLayout layout = TreeLayout.of(new Diagram.Tree(
                "tree",
                "",
                parts.stream()
                        .map(part -> new Diagram.TreeNode(
                                part.name(),
                                labels.detail(part),
                                symbol(part, labels),
                                part.gate()
                                        .filter(gate -> !part.members().isEmpty())
                                        .map(TreeSketch::mark)
                                        .orElse(""),
                                part.members().stream()
                                        .map(member -> indices.get(member.id()))
                                        .toList()))
                        .toList()));
        return new Sketch(
                layout.scene(),
                layout.boxes().stream()
                        .map(box -> labels.item(parts.get(box.node()), box.x(), box.y(), box.width(), box.height()))
                        .toList());
    }

    private static String mark(Term.Gate gate) {
        return gate.counts()
                ? gate.needed() + "/" + gate.size()
                : gate.operator().matches("nand|nor") ? "not" : gate.number();
    }

    private static Diagram.Symbol symbol(Part part, PartLabels labels) {
        if (part.members().isEmpty()) {
            return part.gate().isPresent()
                    ? Diagram.Symbol.FOLDED
                    : labels.detail(part).matches("(?i)true|false") ? Diagram.Symbol.HOUSE : Diagram.Symbol.BASIC;
        }
        String operator = part.gate().orElseThrow().operator();
        return switch (operator) {
            case Term.AT_LEAST -> Diagram.Symbol.VOTE;
            case "nand" -> Diagram.Symbol.AND;
            case "nor" -> Diagram.Symbol.OR;
            case "pdep" -> Diagram.Symbol.FDEP;
            default ->
                Stream.of(Diagram.Symbol.values())
                        .filter(symbol -> Words.name(symbol).equals(operator))
                        .findFirst()
                        .orElse(Diagram.Symbol.FOLDED);
        };
    }
}
