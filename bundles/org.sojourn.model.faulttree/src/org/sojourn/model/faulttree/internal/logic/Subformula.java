package org.sojourn.model.faulttree.internal.logic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.model.faulttree.internal.tree.Walks;

/**
 * An independent module of a circuit, with numbers of its own: first its leaves, which are variables or other modules,
 * then its gates, each after its inputs. The last is its root.
 *
 * @param nodes the circuit's node for each number
 * @param inputs for each number, literals in the module's numbers
 */
record Subformula(int[] nodes, int leaves, int[] thresholds, int[][] inputs) {
    /** The part of a circuit from a gate down to variables and to the given modules. */
    static Subformula of(Circuit circuit, int root, BitSet modules) {
        if (!circuit.isGate(root)) {
            // A variable or the constant gets a gate above it, whose node is 0.
            return root == 0
                    ? new Subformula(new int[] {0}, 0, new int[] {1}, new int[][] {{}})
                    : new Subformula(new int[] {root, 0}, 1, new int[] {0, 1}, new int[][] {{}, {0}});
        }
        IntPredicate isLeaf = node -> node != root && (modules.get(node) || !circuit.isGate(node));
        int[] below = Walks.postOrder(node -> isLeaf.test(node) ? new int[0] : circuit.children(node), root);
        int[] leaves = Arrays.stream(below).filter(isLeaf).toArray();
        int[] nodes = IntStream.concat(
                        Arrays.stream(leaves), Arrays.stream(below).filter(isLeaf.negate()))
                .toArray();
        Map<Integer, Integer> numbers = new HashMap<>();
        int[][] inputs = new int[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            numbers.put(nodes[i], i);
            inputs[i] = Arrays.stream(i < leaves.length ? new int[0] : circuit.inputs(nodes[i]))
                    .map(input -> 2 * numbers.get(input >> 1) + input % 2)
                    .toArray();
        }
        return new Subformula(
                nodes,
                leaves.length,
                Arrays.stream(nodes).map(circuit::threshold).toArray(),
                inputs);
    }

    /** The gates whose descendants a depth-first walk meets only while it is within them. */
    static BitSet independent(Circuit circuit, int... tops) {
        int[] first = new int[circuit.size()];
        int[] last = new int[circuit.size()];
        int[] left = new int[circuit.size()];
        int[] clock = {0};
        IntConsumer met = node -> {
            last[node] = ++clock[0];
            first[node] = first[node] == 0 ? clock[0] : first[node];
        };
        Walks.walk(circuit::children, tops, met, node -> left[node] = ++clock[0]);
        BitSet modules = new BitSet();
        for (int node = 0; node < circuit.size(); node++) {
            int earliest = Integer.MAX_VALUE;
            int latest = 0;
            for (int child : circuit.children(node)) {
                earliest = Math.min(earliest, first[child]);
                latest = Math.max(latest, last[child]);
            }
            modules.set(node, circuit.isGate(node) && earliest > first[node] && latest < left[node]);
            // From here on, the dates stand for the node with all its descendants.
            first[node] = Math.min(first[node], earliest);
            last[node] = Math.max(last[node], latest);
        }
        return modules;
    }

    int size() {
        return nodes.length;
    }

    int root() {
        return nodes.length - 1;
    }

    int[] children(int number) {
        return Circuit.nodesOf(inputs[number]);
    }

    /** The literals with which a literal rises. */
    int[] literalsBelow(int literal) {
        return Arrays.stream(inputs[literal >> 1])
                .map(input -> input ^ literal & 1)
                .toArray();
    }

    /** For each number, 1 if the root can only rise with it, −1 if it can only fall, and 0 if it may do either. */
    int[] trends() {
        BitSet reached = Walks.reach(this::literalsBelow, 2 * root());
        return IntStream.range(0, size())
                .map(i -> (reached.get(2 * i) ? 1 : 0) - (reached.get(2 * i + 1) ? 1 : 0))
                .toArray();
    }

    /** For each number, the last gate that has it as an input. */
    int[] lastUses() {
        int[] last = new int[size()];
        for (int gate = leaves; gate < size(); gate++) {
            for (int child : children(gate)) {
                last[child] = gate;
            }
        }
        return last;
    }
}
