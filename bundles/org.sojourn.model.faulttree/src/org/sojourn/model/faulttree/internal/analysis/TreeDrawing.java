package org.sojourn.model.faulttree.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.dynamic.Couplings;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.tree.Element;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.Walks;
import org.sojourn.stochastic.Chance;

/** Chooses what of a tree is drawn: from the top down, as many gates are opened as there is room for. */
public final class TreeDrawing {
    private final FaultTree tree;

    /** The place of each drawn element. */
    private final Map<Integer, Integer> places = new LinkedHashMap<>();

    /** How many inputs each opened gate shows. */
    private final Map<Integer, Integer> opened = new HashMap<>();

    /** @param room about the most symbols to draw */
    public TreeDrawing(FaultTree tree, int room) {
        this.tree = tree;
        int left = open(tree.top(), room);
        Couplings couplings = new Couplings(tree);
        for (int e : tree.isStatic()
                ? new int[0]
                : Walks.reach(couplings::influences, tree.top()).stream().toArray()) {
            if (tree.get(e).isConstraint() && left > tree.inputs(e).length) {
                left = open(e, left);
            }
        }
    }

    /** A name for an element, made up from its inputs if it has none. */
    static String nameOf(FaultTree tree, int element) {
        if (tree.get(element) instanceof Gate gate && gate.name().isEmpty()) {
            return Arrays.stream(gate.inputs())
                    .mapToObj(e -> tree.get(e).name().isEmpty()
                            ? "\u2026"
                            : tree.get(e).name())
                    .collect(Collectors.joining(
                            " ", (gate.type() == GateType.DEPENDENCY ? "pdep" : Words.name(gate.type())) + "(", ")"));
        }
        return tree.get(element).name();
    }

    /** The drawn elements that have an output. */
    BitSet elements() {
        BitSet elements = new BitSet();
        places.keySet().stream().filter(e -> !tree.get(e).isConstraint()).forEach(elements::set);
        return elements;
    }

    boolean isFolded() {
        return places.keySet().stream().anyMatch(e -> opened.getOrDefault(e, 0) < tree.inputs(e).length);
    }

    /** With the probabilities that are known. */
    public Diagram diagram(Map<Integer, Chance> probabilities) {
        List<Diagram.TreeNode> nodes = new ArrayList<>();
        List<Diagram.TreeNode> rests = new ArrayList<>();
        for (int e : places.keySet()) {
            Element element = tree.get(e);
            int shown = opened.getOrDefault(e, 0);
            List<Integer> inputs = new ArrayList<>(Arrays.stream(element.inputs(), 0, shown)
                    .mapToObj(places::get)
                    .toList());
            if (shown > 0 && shown < element.inputs().length) {
                inputs.add(places.size() + rests.size());
                rests.add(new Diagram.TreeNode(
                        Words.count(element.inputs().length - shown, "more input"),
                        "",
                        Diagram.Symbol.FOLDED,
                        "",
                        List.of()));
            }

            nodes.add(new Diagram.TreeNode(
                    element.label().isEmpty() ? element.name() : element.label(),
                    detail(element, probabilities.get(e)),
                    element instanceof Gate && shown == 0 ? Diagram.Symbol.FOLDED : symbol(element),
                    element instanceof Gate gate && shown > 0 ? mark(gate) : "",
                    inputs));
        }
        nodes.addAll(rests);
        return new Diagram.Tree("fault-tree", "Fault tree", nodes);
    }

    /** Breadth first; gives the room that is left. */
    private int open(int root, int room) {
        int left = room - 1;
        places.put(root, places.size());
        Deque<Integer> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            int e = waiting.poll();
            int[] inputs = tree.inputs(e);
            int shown = inputs.length <= left ? inputs.length : e == root ? Math.clamp(left - 1, 1, inputs.length) : 0;
            opened.put(e, shown);
            left -= shown;
            Arrays.stream(inputs, 0, shown)
                    .filter(input -> places.putIfAbsent(input, places.size()) == null)
                    .forEach(waiting::add);
        }
        return left;
    }

    private static String detail(Element element, Chance p) {
        // A house event that is false may still be triggered.
        if (element instanceof Event event
                && event.law() instanceof FailureLaw.House house
                && (p == null || p.equals(house.at(0)))) {
            return element.name().isEmpty() ? "" : Boolean.toString(house.occurred());
        }
        return p == null ? "" : Numbers.probability(p.value(), p.complement(), 3);
    }

    private static Diagram.Symbol symbol(Element element) {
        return switch (element) {
            case Event event -> event.law() instanceof FailureLaw.House ? Diagram.Symbol.HOUSE : Diagram.Symbol.BASIC;
            case Gate gate ->
                switch (gate.type()) {
                    case ATLEAST -> Diagram.Symbol.VOTE;
                    case DEPENDENCY -> Diagram.Symbol.FDEP;
                    default -> Diagram.Symbol.valueOf(gate.type().name());
                };
        };
    }

    private static String mark(Gate gate) {
        return switch (gate.type()) {
            case ATLEAST -> gate.threshold() + "/" + gate.inputs().length;
            case DEPENDENCY -> gate.parameter() == 1 ? "" : "p = " + Numbers.format(gate.parameter(), 2);
            case PAND, POR -> gate.parameter() == Gate.STRICT ? "<" : "";
            default -> "";
        };
    }
}
