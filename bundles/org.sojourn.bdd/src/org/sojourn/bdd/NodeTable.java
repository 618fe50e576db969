package org.sojourn.bdd;

import java.util.Arrays;
import org.sojourn.core.LimitException;
import org.sojourn.core.text.Words;

/**
 * Stores each triple of a variable and two edges once. An edge is twice a node's number, plus a bit of the caller's.
 * Node 0 is the terminal, and children have lower numbers than their parents.
 */
final class NodeTable {
    /** A slot holds a node's number in these bits, and some of its hash in the others, which spares a look at most nodes. */
    static final int MOST_NODES = (1 << 26) - 1;

    static final int TERMINAL_VARIABLE = Integer.MAX_VALUE;

    private final int limit;
    private int[] nodes = new int[3 * 32];
    private int[] slots = new int[64];
    private int size = 1;

    NodeTable(int limit) {
        this.limit = Math.min(limit, MOST_NODES);
        nodes[0] = TERMINAL_VARIABLE;
    }

    int size() {
        return size;
    }

    /** The variable, low edge and high edge of each node in turn. A new node may replace the array. */
    int[] nodes() {
        return nodes;
    }

    int variable(int edge) {
        return nodes[3 * (edge >> 1)];
    }

    int low(int edge) {
        return nodes[3 * (edge >> 1) + 1];
    }

    int high(int edge) {
        return nodes[3 * (edge >> 1) + 2];
    }

    /** The even edge to this node, which is added if it is new. */
    int edge(int variable, int low, int high) {
        long hash = hash(variable, low, high);
        int mask = slots.length - 1;
        int tag = tag(hash);
        int at = (int) (hash >>> 32) & mask;
        for (int slot; (slot = slots[at]) != 0; at = at + 1 & mask) {
            if ((slot & ~MOST_NODES) == tag) {
                int n = 3 * (slot & MOST_NODES);
                if (nodes[n + 1] == low && nodes[n + 2] == high && nodes[n] == variable) {
                    return (slot & MOST_NODES) << 1;
                }
            }
        }
        if (size >= limit) {
            throw new LimitException(
                    "The decision diagram needs more than " + Words.count(limit, "node") + ".",
                    "Write the parts that have something in common next to each other.");
        }
        slots[at] = tag | size;
        nodes[3 * size] = variable;
        nodes[3 * size + 1] = low;
        nodes[3 * size + 2] = high;
        if (3 * ++size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 3 * Math.min(2 * size, limit + 1));
            slots = new int[2 * slots.length];
            index();
        }
        return size - 1 << 1;
    }

    /** Drops the nodes that no root leads to, and renumbers the roots in place. */
    void keepOnly(int[] roots) {
        int[] numbers = numbersOfReachable(roots);
        size = copy(numbers, nodes, roots);
        Arrays.fill(slots, 0);
        index();
    }

    /** A copy of the nodes that the roots lead to. The roots are renumbered in place. */
    int[] extract(int[] roots) {
        int[] numbers = numbersOfReachable(roots);
        int[] kept = new int[3 * (Arrays.stream(numbers).max().orElseThrow() + 1)];
        kept[0] = TERMINAL_VARIABLE;
        copy(numbers, kept, roots);
        return kept;
    }

    private int[] numbersOfReachable(int[] roots) {
        int[] numbers = new int[(Arrays.stream(roots).max().orElse(0) >> 1) + 1];
        for (int root : roots) {
            numbers[root >> 1] = 1;
        }
        for (int n = numbers.length - 1; n > 0; n--) {
            if (numbers[n] != 0) {
                numbers[nodes[3 * n + 1] >> 1] = 1;
                numbers[nodes[3 * n + 2] >> 1] = 1;
            }
        }
        numbers[0] = 0;
        for (int n = 1, next = 1; n < numbers.length; n++) {
            if (numbers[n] != 0) {
                numbers[n] = next++;
            }
        }
        return numbers;
    }

    private int copy(int[] numbers, int[] to, int[] roots) {
        int count = 1;
        for (int n = 1; n < numbers.length; n++) {
            if (numbers[n] != 0) {
                to[3 * count] = nodes[3 * n];
                to[3 * count + 1] = renumbered(nodes[3 * n + 1], numbers);
                to[3 * count + 2] = renumbered(nodes[3 * n + 2], numbers);
                count++;
            }
        }
        Arrays.setAll(roots, i -> renumbered(roots[i], numbers));
        return count;
    }

    private static int renumbered(int edge, int[] numbers) {
        return numbers[edge >> 1] << 1 | edge & 1;
    }

    private void index() {
        int mask = slots.length - 1;
        for (int n = 1; n < size; n++) {
            long hash = hash(nodes[3 * n], nodes[3 * n + 1], nodes[3 * n + 2]);
            int at = (int) (hash >>> 32) & mask;
            while (slots[at] != 0) {
                at = at + 1 & mask;
            }
            slots[at] = tag(hash) | n;
        }
    }

    private static long hash(int variable, int low, int high) {
        long mixed = ((long) low << 32 | high) * 0x9E3779B97F4A7C15L + variable;
        return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }

    private static int tag(long hash) {
        return (int) hash & ~MOST_NODES;
    }
}
