package org.sojourn.model.faulttree.internal.dynamic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.Walks;

/** What acts on each element of a dynamic tree beside its inputs: dependencies, restrictions and the gates that wake it. */
public final class Couplings {
    private final FaultTree tree;
    private final int[][] dependencies;
    private final int[][] restrictions;
    private final int[][] members;
    private final int[][] owners;
    private final BitSet topModule;

    public Couplings(FaultTree tree) {
        this.tree = tree;
        int n = tree.size();
        dependencies = Walks.predecessors(n, d -> ((Gate) tree.get(d)).dependents(), ofType(GateType.DEPENDENCY));
        restrictions = Walks.predecessors(
                n,
                r -> tree.below(tree.inputs(r)).stream()
                        .filter(e -> tree.get(e) instanceof Event)
                        .toArray(),
                ofType(GateType.SEQ, GateType.MUTEX));
        int[] spares = ofType(GateType.SPARE);
        topModule = spares.length == 0 ? new BitSet() : Walks.reach(this::linked, tree.top());
        members = new int[n][0];
        Arrays.stream(spares).flatMap(s -> Arrays.stream(tree.inputs(s))).forEach(e -> members[e] = moduleOf(e));
        owners = Walks.predecessors(
                n,
                s -> Arrays.stream(tree.inputs(s))
                        .flatMap(e -> Arrays.stream(members[e]))
                        .distinct()
                        .toArray(),
                spares);
    }

    public FaultTree tree() {
        return tree;
    }

    /** The dependencies that make an event occur. */
    public int[] dependencies(int element) {
        return dependencies[element];
    }

    /** The sequences and mutual exclusions that may hold an event back. */
    int[] restrictions(int element) {
        return restrictions[element];
    }

    /** The events and spare gates that wake when a spare gate takes this input into use. */
    int[] members(int input) {
        return members[input];
    }

    /** The spare gates that wake an element. With none, it is awake from the start. */
    int[] owners(int element) {
        return owners[element];
    }

    /** The spare gates that have this input. */
    int[] claimants(int input) {
        return Arrays.stream(tree.users(input))
                .filter(user -> tree.get(user).is(GateType.SPARE))
                .toArray();
    }

    /** All that has a direct bearing on when an element occurs. */
    public int[] influences(int element) {
        if (tree.get(element).is(GateType.DEPENDENCY)) {
            return new int[] {tree.inputs(element)[0]};
        }
        return Stream.of(
                        tree.inputs(element),
                        dependencies[element],
                        restrictions[element],
                        owners[element],
                        claimants(element))
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    /** Spares that never wait, though they have an event that would fail more slowly then. */
    public List<String> sparesAlwaysAwake() {
        return Arrays.stream(ofType(GateType.SPARE))
                .flatMap(gate -> Arrays.stream(tree.inputs(gate)).skip(1))
                .distinct()
                .filter(topModule::get)
                .filter(spare -> tree.below(spare).stream()
                        .anyMatch(e -> tree.get(e) instanceof Event event
                                && event.dormancy() != 1
                                && event.law().course() != FailureLaw.Course.CONSTANT))
                .mapToObj(spare -> tree.get(spare).title())
                .toList();
    }

    /**
     * A spare module is all that is linked to the input other than through spare gates and constraints. Where that takes
     * in another input of a spare gate, each has only what lies below it.
     */
    private int[] moduleOf(int input) {
        if (topModule.get(input)) {
            return new int[0];
        }
        BitSet module = Walks.reach(this::linked, input);
        if (module.stream().filter(e -> claimants(e).length > 0).count() > 1) {
            module = Walks.reach(e -> links(e) ? tree.inputs(e) : new int[0], input);
        }
        return module.stream().filter(e -> !links(e)).toArray();
    }

    private int[] linked(int element) {
        return IntStream.concat(
                        links(element) ? Arrays.stream(tree.inputs(element)) : IntStream.empty(),
                        Arrays.stream(tree.users(element)).filter(this::links))
                .toArray();
    }

    private boolean links(int element) {
        return tree.get(element) instanceof Gate gate && gate.type() != GateType.SPARE && !gate.isConstraint();
    }

    private int[] ofType(GateType... types) {
        return tree.upwards()
                .filter(e -> tree.get(e) instanceof Gate gate && List.of(types).contains(gate.type()))
                .toArray();
    }
}
