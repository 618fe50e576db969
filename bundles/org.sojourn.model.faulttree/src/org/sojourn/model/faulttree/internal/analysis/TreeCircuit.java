package org.sojourn.model.faulttree.internal.analysis;

import java.util.Arrays;
import java.util.BitSet;
import org.sojourn.model.faulttree.internal.dynamic.DynamicParts;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.logic.Circuit;
import org.sojourn.model.faulttree.internal.tree.Element;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.Walks;

/**
 * The static part of a tree as a circuit. Its variables have the numbers of their elements: basic events, the roots of
 * chains, and dependencies that have a probability. A dependent event is present where it or a trigger is.
 */
final class TreeCircuit {
    private final Circuit circuit = new Circuit();
    private final DynamicParts parts;
    private final FaultTree tree;
    private final BitSet elements;
    private final int[] literals;

    TreeCircuit(DynamicParts parts) {
        this.parts = parts;
        tree = parts.couplings().tree();
        elements = staticPart(tree.top());
        literals = new int[tree.size()];
        int[] dependencies = elements.stream()
                .filter(e -> tree.get(e).is(GateType.DEPENDENCY))
                .toArray();
        // Dependencies may form cycles. Each round lets one more of them act, from none at first.
        int[] triggering = tree.upwards().filter(staticPart(dependencies)::get).toArray();
        for (int round = 0; round < dependencies.length; round++) {
            int[] before = literals.clone();
            Arrays.stream(triggering).forEach(e -> literals[e] = literal(e));
            if (Arrays.equals(before, literals)) {
                break;
            }
        }
        tree.upwards().filter(elements::get).forEach(e -> literals[e] = literal(e));
    }

    Circuit circuit() {
        return circuit;
    }

    /** Those that bear on the top and lie in no chain, with the roots of the chains. */
    BitSet elements() {
        return elements;
    }

    int literalOf(int element) {
        return literals[element];
    }

    boolean isVariable(int element) {
        return switch (tree.get(element)) {
            case Element any when parts.roots().get(element) -> true;
            case Event event -> !(event.law() instanceof FailureLaw.House);
            case Gate gate -> gate.type() == GateType.DEPENDENCY && gate.parameter() < 1;
        };
    }

    private BitSet staticPart(int... roots) {
        return Walks.reach(
                e -> parts.roots().get(e) ? new int[0] : parts.couplings().influences(e), roots);
    }

    private int literal(int element) {
        int own = isVariable(element) ? circuit.variable(element) : Circuit.TRUE;
        if (parts.roots().get(element)) {
            return own;
        }
        int[] inputs = Arrays.stream(parts.couplings().influences(element))
                .map(e -> literals[e])
                .toArray();
        return switch (tree.get(element)) {
            case Event event ->
                circuit.or(event.law().equals(new FailureLaw.House(false)) ? Circuit.FALSE : own, circuit.or(inputs));
            case Gate gate ->
                switch (gate.type()) {
                    case DEPENDENCY -> circuit.and(own, inputs[0]);
                    case NOT -> inputs[0] ^ 1;
                    case XOR -> Arrays.stream(inputs).reduce(circuit::xor).orElseThrow();
                    default -> circuit.atLeast(gate.threshold(), inputs);
                };
        };
    }
}
