package org.sojourn.bdd;

import java.util.Arrays;
import org.sojourn.core.LimitException;
import org.sojourn.core.text.Words;

/**
 * Stores each triple of a variable and two edges once. An edge is twice a node's number, plus a bit of the caller's.
 * Node 0 is the terminal, and children have lower numbers than their parents.
 *
 * <p>Most new nodes are the first parent of their younger child, which has just been made. They are found through that
 * child, and only the others through the hash table, which saves most of the misses of the processor's cache.
 */
final class NodeTable {
    /** A slot holds a node's number in these bits, and some of its hash in the others, which spares a look at most nodes. */
    static final int MOST_NODES = (1 << 26) - 1;

    static final int TERMINAL_VARIABLE = Integer.MAX_VALUE;

    private final int limit;
    private int[] nodes = new int[3 * 32];
    private int[] firstParents = new int[32];
    private int[] slots = new int[64];
    private int hashed;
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
        int younger = Math.max(low, high) >> 1;
        int first = firstParents[younger];
        if (first == 0) {
            int node = add(variable, low, high);
            firstParents[younger] = node;
            return node << 1;
        }
        return (is(first, variable, low, high) ? first : hashedNode(variable, low, high)) << 1;
    }

    /** Drops the nodes that no root leads to, and renumbers the roots in place. */
    void keepOnly(int[] roots) {
        int[] numbers = new int[size];
        size = number(numbers, 1, roots);
        copy(numbers, nodes, roots);
        Arrays.fill(firstParents, 0);
        Arrays.fill(slots, 0);
        index();
    }

    /** A copy of the nodes that the roots lead to, with those of the first root in front. The roots are renumbered in place. */
    int[] extract(int[] roots) {
        int[] numbers = new int[size];
        int[] kept = new int[3 * number(numbers, number(numbers, 1, roots[0]), roots)];
        kept[0] = TERMINAL_VARIABLE;
        copy(numbers, kept, roots);
        return kept;
    }

    private boolean is(int node, int variable, int low, int high) {
        return nodes[3 * node + 1] == low && nodes[3 * node + 2] == high && nodes[3 * node] == variable;
    }

    private int hashedNode(int variable, int low, int high) {
        long hash = hash(variable, low, high);
        int mask = slots.length - 1;
        int at = (int) (hash >>> 32) & mask;
        for (int slot; (slot = slots[at]) != 0; at = at + 1 & mask) {
            if ((slot & ~MOST_NODES) == tag(hash) && is(slot & MOST_NODES, variable, low, high)) {
                return slot & MOST_NODES;
            }
        }
        int node = add(variable, low, high);
        slots[at] = tag(hash) | node;
        if (++hashed > slots.length / 8 * 5) {
            slots = new int[2 * slots.length];
            index();
        }
        return node;
    }

    private int add(int variable, int low, int high) {
        if (size >= limit) {
            throw new LimitException(
                    "The decision diagram needs more than " + Words.count(limit, "node") + ".",
                    "Write the parts that have something in common next to each other.");
        }
        if (size == firstParents.length) {
            firstParents = Arrays.copyOf(firstParents, Math.min(2 * size, limit));
            nodes = Arrays.copyOf(nodes, 3 * firstParents.length);
        }
        nodes[3 * size] = variable;
        nodes[3 * size + 1] = low;
        nodes[3 * size + 2] = high;
        return size++;
    }

    /** Gives rising numbers from {@code first} on to the reachable nodes that have none yet, and returns the next. */
    private int number(int[] numbers, int first, int... roots) {
        for (int root : roots) {
            mark(numbers, root);
        }
        for (int n = numbers.length - 1; n > 0; n--) {
            if (numbers[n] < 0) {
                mark(numbers, nodes[3 * n + 1]);
                mark(numbers, nodes[3 * n + 2]);
            }
        }
        numbers[0] = 0;
        int next = first;
        for (int n = 1; n < numbers.length; n++) {
            if (numbers[n] < 0) {
                numbers[n] = next++;
            }
        }
        return next;
    }

    private static void mark(int[] numbers, int edge) {
        if (numbers[edge >> 1] == 0) {
            numbers[edge >> 1] = -1;
        }
    }

    private void copy(int[] numbers, int[] to, int[] roots) {
        for (int n = 1; n < numbers.length; n++) {
            if (numbers[n] != 0) {
                to[3 * numbers[n]] = nodes[3 * n];
                to[3 * numbers[n] + 1] = renumbered(nodes[3 * n + 1], numbers);
                to[3 * numbers[n] + 2] = renumbered(nodes[3 * n + 2], numbers);
            }
        }
        Arrays.setAll(roots, i -> renumbered(roots[i], numbers));
    }

    private static int renumbered(int edge, int[] numbers) {
        return numbers[edge >> 1] << 1 | edge & 1;
    }

    private void index() {
        int mask = slots.length - 1;
        hashed = 0;
        for (int n = 1; n < size; n++) {
            int younger = Math.max(nodes[3 * n + 1], nodes[3 * n + 2]) >> 1;
            if (firstParents[younger] == 0 || firstParents[younger] == n) {
                firstParents[younger] = n;
                continue;
            }
            hashed++;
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
