package org.sojourn.model.faulttree.internal.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.model.faulttree.internal.tree.Walks;

/**
 * Boolean formulas of one kind of gate, "at least k", in which equal parts are stored once. A literal is twice a node's
 * number, plus 1 for its negation, so "and" is stored as a negated "or". Inputs have lower numbers than their gates.
 */
public final class Circuit {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    /** A gate; or, without inputs, the variable whose number is {@code threshold}. */
    private record Vertex(int threshold, int[] inputs) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Vertex that && threshold == that.threshold && Arrays.equals(inputs, that.inputs);
        }

        @Override
        public int hashCode() {
            int hash = threshold;
            for (int input : inputs) {
                hash = hash * 0x9E3779B1 + input;
            }
            return hash;
        }
    }

    private final List<Vertex> nodes = new ArrayList<>(List.of(new Vertex(-1, new int[0])));
    private final List<int[]> children = new ArrayList<>(List.of(new int[0]));
    private final Map<Vertex, Integer> numbers = new HashMap<>();

    public int variable(int number) {
        return literal(number, new int[0]);
    }

    public int or(int... literals) {
        return atLeast(1, literals);
    }

    public int and(int... literals) {
        return atLeast(literals.length, literals);
    }

    public int xor(int a, int b) {
        return or(and(a, b ^ 1), and(a ^ 1, b));
    }

    public int atLeast(int wanted, int... literals) {
        int[] kept = literals.clone();
        Arrays.sort(kept);
        int k = wanted;
        int n = 0;
        for (int literal : kept) {
            if (literal == TRUE) {
                k--;
            } else if (n > 0 && kept[n - 1] == (literal ^ 1)) {
                // Of a literal and its negation, exactly one holds.
                k--;
                n--;
            } else if (literal != FALSE) {
                kept[n++] = literal;
            }
        }
        if (k <= 0 || k > n) {
            return k <= 0 ? TRUE : FALSE;
        }
        int negated = k > n - k + 1 ? 1 : 0;
        k = negated == 1 ? n - k + 1 : k;
        int count = 0;
        for (int i = 0; i < n; i++) {
            if (k > 1 || count == 0 || kept[count - 1] != (kept[i] ^ negated)) {
                kept[count++] = kept[i] ^ negated;
            }
        }
        return (count == 1 ? kept[0] : literal(k, Arrays.copyOf(kept, count))) ^ negated;
    }

    int size() {
        return nodes.size();
    }

    boolean isGate(int node) {
        return inputs(node).length > 0;
    }

    boolean isOr(int node) {
        return isGate(node) && threshold(node) == 1;
    }

    int threshold(int node) {
        return nodes.get(node).threshold;
    }

    /** The number of the variable that a node is. */
    int variableOf(int node) {
        return nodes.get(node).threshold;
    }

    /** Rising literals. */
    int[] inputs(int node) {
        return nodes.get(node).inputs;
    }

    /** The nodes of {@link #inputs}. */
    int[] children(int node) {
        return children.get(node);
    }

    /** The rising nodes that these literals need, but for the constant. */
    int[] reachable(int... literals) {
        BitSet reached = Walks.reach(this::children, nodesOf(literals));
        reached.clear(0);
        return reached.stream().toArray();
    }

    static int[] nodesOf(int[] literals) {
        int[] result = new int[literals.length];
        Arrays.setAll(result, i -> literals[i] >> 1);
        return result;
    }

    /** The literals or edges that stand for some literals, given those that stand for the nodes. */
    static int[] translate(int[] literals, int[] byNode) {
        int[] result = new int[literals.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = byNode[literals[i] >> 1] ^ literals[i] & 1;
        }
        return result;
    }

    private int literal(int threshold, int[] inputs) {
        Vertex vertex = new Vertex(threshold, inputs);
        Integer known = numbers.putIfAbsent(vertex, nodes.size());
        if (known != null) {
            return 2 * known;
        }
        nodes.add(vertex);
        children.add(nodesOf(inputs));
        return 2 * nodes.size() - 2;
    }
}
