package org.sojourn.model.resort.internal.independent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.independent.DecisionDiagram.Choice;

/** Builds a {@link DecisionDiagram}. Variables with lower numbers are asked first. */
final class DiagramBuilder {
    private static final int MAX_STEPS = 500_000;

    /** "If {@code test} works then {@code then} else {@code otherwise}", of three nodes. */
    private record Branch(int test, int then, int otherwise) {
        @Override
        public int hashCode() {
            return (test * 0x9E3779B1 + then) * 0x85EBCA6B + otherwise;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Branch b && test == b.test && then == b.then && otherwise == b.otherwise;
        }
    }

    private final List<Choice> nodes = new ArrayList<>();
    private final Map<Choice, Integer> numbers = new HashMap<>();
    private final Map<Branch, Integer> solved = new HashMap<>();
    private final Progress progress;
    private int steps;

    DiagramBuilder(Progress progress) {
        this.progress = progress;
    }

    /** The node with these children, one for each number of down parts of the variable. */
    int node(int variable, List<Integer> children) {
        progress.check();
        if (++steps > MAX_STEPS) {
            throw new LimitException(
                    "The units are linked in too many ways for a decision diagram.",
                    "Write the parts that have units in common next to each other.");
        }
        if (Collections.frequency(children, children.getFirst()) == children.size()) {
            return children.getFirst();
        }
        return numbers.computeIfAbsent(new Choice(variable, children), choice -> {
            nodes.add(choice);
            return nodes.size() + 1;
        });
    }

    /** Works while at most {@code tolerance} of the members are down. It is cheapest with those asked first in front. */
    int gate(List<Integer> members, int tolerance) {
        // rest[k] is the gate over the members from i on, of which k may be down.
        int[] rest = new int[tolerance + 1];
        Arrays.fill(rest, DecisionDiagram.UP);
        List<Integer> sorted =
                members.stream().sorted(Comparator.comparingInt(this::variable)).toList();
        for (int i = sorted.size() - 1; i >= 0; i--) {
            for (int k = Math.min(tolerance, sorted.size() - i - 1); k >= Math.max(tolerance - i, 0); k--) {
                rest[k] = solve(new Branch(sorted.get(i), rest[k], k > 0 ? rest[k - 1] : DecisionDiagram.DOWN));
            }
        }
        return rest[tolerance];
    }

    /** The diagram of the nodes that the root leads to. */
    DecisionDiagram build(List<Members> inputs, int root) {
        BitSet used = new BitSet();
        used.set(root);
        for (int n = root; n > DecisionDiagram.UP; n = used.previousSetBit(n - 1)) {
            nodes.get(n - 2).children().forEach(used::set);
        }
        int[] renumbered = IntStream.rangeClosed(0, root).toArray();
        List<Choice> kept = new ArrayList<>();
        used.stream().filter(n -> n > DecisionDiagram.UP).forEach(n -> {
            Choice node = nodes.get(n - 2);
            kept.add(new Choice(
                    node.variable(),
                    node.children().stream().map(child -> renumbered[child]).toList()));
            renumbered[n] = kept.size() + 1;
        });
        return new DecisionDiagram(inputs, kept);
    }

    /** Shannon's expansion on binary variables, with a stack of its own since there may be thousands of them. */
    private int solve(Branch goal) {
        Deque<Branch> open = new ArrayDeque<>(List.of(goal));
        while (!open.isEmpty()) {
            Branch branch = open.peek();
            if (known(branch) != null) {
                open.pop();
                continue;
            }
            int first =
                    Math.min(variable(branch.test()), Math.min(variable(branch.then()), variable(branch.otherwise())));
            Branch working = given(branch, first, 0);
            Branch failed = given(branch, first, 1);
            if (known(working) == null || known(failed) == null) {
                open.push(known(working) == null ? working : failed);
            } else {
                solved.put(branch, node(first, List.of(known(working), known(failed))));
            }
        }
        return known(goal);
    }

    /** The node of a branch, or null if it has yet to be expanded. */
    private Integer known(Branch branch) {
        if (branch.test() == DecisionDiagram.UP || branch.then() == branch.otherwise()) {
            return branch.then();
        }
        if (branch.test() == DecisionDiagram.DOWN) {
            return branch.otherwise();
        }
        if (branch.then() == DecisionDiagram.UP && branch.otherwise() == DecisionDiagram.DOWN) {
            return branch.test();
        }
        return solved.get(branch);
    }

    private Branch given(Branch branch, int variable, int down) {
        return new Branch(
                given(branch.test(), variable, down),
                given(branch.then(), variable, down),
                given(branch.otherwise(), variable, down));
    }

    private int given(int node, int variable, int down) {
        return variable(node) == variable ? nodes.get(node - 2).children().get(down) : node;
    }

    private int variable(int node) {
        return node <= DecisionDiagram.UP
                ? Integer.MAX_VALUE
                : nodes.get(node - 2).variable();
    }
}
