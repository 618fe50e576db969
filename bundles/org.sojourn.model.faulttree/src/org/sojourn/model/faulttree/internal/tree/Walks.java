package org.sojourn.model.faulttree.internal.tree;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Walks a graph whose vertices are numbers, without recursion. */
public final class Walks {
    private Walks() {}

    /** The vertices that the roots lead to, each after those that it was the first to reach. */
    public static int[] postOrder(IntFunction<int[]> successors, int... roots) {
        IntStream.Builder order = IntStream.builder();
        walk(successors, roots, vertex -> {}, order);
        return order.build().toArray();
    }

    /** The vertices that the roots lead to, with the roots. */
    public static BitSet reach(IntFunction<int[]> successors, int... roots) {
        BitSet seen = new BitSet();
        Deque<int[]> open = new ArrayDeque<>();
        for (int[] next = roots; next != null; next = open.poll()) {
            for (int vertex : next) {
                if (!seen.get(vertex)) {
                    seen.set(vertex);
                    open.push(successors.apply(vertex));
                }
            }
        }
        return seen;
    }

    /** Depth first. {@code met} hears of a vertex each time an edge leads to it, and {@code left} once it is done. */
    public static void walk(IntFunction<int[]> successors, int[] roots, IntConsumer met, IntConsumer left) {
        record Visit(int vertex, int[] successors, int[] taken) {}
        BitSet seen = new BitSet();
        Deque<Visit> path = new ArrayDeque<>(List.of(new Visit(-1, roots, new int[1])));
        while (path.size() > 1 || path.peek().taken[0] < roots.length) {
            Visit visit = path.peek();
            if (visit.taken[0] == visit.successors.length) {
                left.accept(path.pop().vertex);
                continue;
            }
            int next = visit.successors[visit.taken[0]++];
            met.accept(next);
            if (!seen.get(next)) {
                seen.set(next);
                path.push(new Visit(next, successors.apply(next), new int[1]));
            }
        }
    }

    /** For each vertex, those of {@code among} that have an edge to it, once for each edge. */
    public static int[][] predecessors(int size, IntFunction<int[]> successors, int[] among) {
        int[] count = new int[size];
        for (int vertex : among) {
            for (int next : successors.apply(vertex)) {
                count[next]++;
            }
        }
        int[][] before = new int[size][];
        Arrays.setAll(before, vertex -> new int[count[vertex]]);
        for (int vertex : among) {
            for (int next : successors.apply(vertex)) {
                before[next][before[next].length - count[next]--] = vertex;
            }
        }
        return before;
    }
}
