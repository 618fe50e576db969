package org.sojourn.model.faulttree.internal.dynamic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.tree.Element;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.Walks;

/**
 * An element of a subtree that is solved by a chain. Its links are numbers within that subtree.
 *
 * @param type null for an event
 * @param parameter that of a gate; the probability that an event is present from the start
 * @param inputs of a dependency, only its trigger
 * @param targets the events of a dependency; what wakes with an input of a spare gate
 * @param ordered whether the instant of its occurring may matter to a gate for which order counts
 */
record Part(
        GateType type,
        double parameter,
        double rate,
        double dormancy,
        int phases,
        int[] inputs,
        int[] targets,
        int[] dependencies,
        int[] restrictions,
        int[] owners,
        int[] claimants,
        boolean ordered) {
    private static final int MOST_PARTS = 2000;

    /** The elements that bear on the root, each after its inputs. */
    static int[] elements(Couplings couplings, int root) {
        BitSet reached = Walks.reach(couplings::influences, root);
        if (reached.cardinality() > MOST_PARTS) {
            throw new LimitException(
                    "The dynamic subtree of " + couplings.tree().get(root).title()
                            + " has more than 2,000 gates and events.",
                    "Keep what lies below dynamic gates apart from the rest of the tree.");
        }
        return couplings.tree().upwards().filter(reached::get).toArray();
    }

    static Part[] all(Couplings couplings, int[] elements) {
        FaultTree tree = couplings.tree();
        Map<Integer, Integer> numbers = new HashMap<>();
        Arrays.stream(elements).forEach(e -> numbers.put(e, numbers.size()));
        UnaryOperator<int[]> local = links -> Arrays.stream(links)
                .filter(numbers::containsKey)
                .map(numbers::get)
                .toArray();
        BitSet ordered = Walks.reach(
                couplings::influences,
                Arrays.stream(elements).filter(e -> countsOrder(couplings, e)).toArray());
        return Arrays.stream(elements)
                .mapToObj(e -> {
                    refuseUnfit(tree.get(e));
                    Gate gate = tree.get(e) instanceof Gate g ? g : null;
                    Event event = tree.get(e) instanceof Event v ? v : null;
                    FailureLaw.Erlang law = event != null && event.law() instanceof FailureLaw.Erlang erlang
                            ? erlang
                            : new FailureLaw.Erlang(1, 0);
                    boolean isDependency = tree.get(e).is(GateType.DEPENDENCY);
                    boolean canWait = event == null || event.dormancy() != 1 && law.rate() > 0;
                    return new Part(
                            gate == null ? null : gate.type(),
                            gate == null ? event.law().at(0).value() : gate.parameter(),
                            law.rate(),
                            law.rate() > 0 ? event.dormancy() : 1,
                            law.phases(),
                            local.apply(isDependency ? couplings.influences(e) : tree.inputs(e)),
                            local.apply(isDependency ? gate.dependents() : couplings.members(e)),
                            local.apply(couplings.dependencies(e)),
                            local.apply(couplings.restrictions(e)),
                            local.apply(canWait ? couplings.owners(e) : new int[0]),
                            local.apply(couplings.claimants(e)),
                            ordered.get(e));
                })
                .toArray(Part[]::new);
    }

    boolean isEvent() {
        return type == null;
    }

    /** Whether its inputs can change places. */
    boolean isCommutative() {
        return type != null && (type.isStatic() || type == GateType.MUTEX);
    }

    /** A spare gate over events that are its own alone comes to the same state in whichever order they fail. */
    private static boolean countsOrder(Couplings couplings, int element) {
        FaultTree tree = couplings.tree();
        return tree.get(element) instanceof Gate gate
                && gate.type().needsChain()
                && (gate.type() != GateType.SPARE
                        || Arrays.stream(gate.inputs())
                                .anyMatch(e -> couplings.claimants(e).length > 1
                                        || couplings.members(e).length > 1
                                        || tree.get(e) instanceof Gate));
    }

    static void refuseUnfit(Element element) {
        if (element instanceof Gate gate && gate.type().negates()) {
            throw new InputException(
                    gate.location(),
                    "A dynamic gate bears on this negation, or the reverse. Dynamic gates need inputs that stay once they have occurred.",
                    "Keep 'not' and 'xor' apart from them.");
        }
        if (element instanceof Event event
                && !(event.law() instanceof FailureLaw.Erlang)
                && event.law().course() != FailureLaw.Course.CONSTANT) {
            throw new InputException(
                    event.location(),
                    event.title() + " bears on a dynamic gate, but is repaired, tested or has no constant rate.",
                    "Give it a probability, a failure rate, or a gamma distribution of whole shape, and no repair.");
        }
    }
}
