package org.sojourn.model.faulttree.internal.dynamic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds groups of parts that can change places without changing the tree, and sorts them in a state, so that symmetric
 * states become one. Colours only suggest a swap; each is proved by comparing all links.
 */
final class Symmetries {
    private static final int MOST_ROUNDS = 30;

    /** A link of a part. Links with one label can change places. */
    private record Link(int label, int other) {}

    private final Part[] parts;
    private final int root;
    private final List<List<Link>> links = new ArrayList<>();
    private final int[] kinds;
    private int[] colours;

    /** Each is a list of blocks, whose parts correspond by their places. Inner ones come first. */
    private final List<List<int[]>> groups = new ArrayList<>();

    Symmetries(Part[] parts, int root) {
        this.parts = parts;
        this.root = root;
        Stream.of(parts).forEach(part -> links.add(new ArrayList<>()));
        for (int i = 0; i < parts.length; i++) {
            for (int j = 0; j < parts[i].inputs().length; j++) {
                link(i, parts[i].isCommutative() ? 3 : 4 + j, parts[i].inputs()[j]);
            }
            for (int target : parts[i].targets()) {
                link(i, 1, target);
            }
        }
        kinds = numbered(this::kind);
        colours = kinds;
        for (int round = 0, count = 0;
                round < MOST_ROUNDS && count < Arrays.stream(colours).max().orElseThrow();
                round++) {
            count = Arrays.stream(colours).max().orElseThrow();
            colours = numbered(this::neighbourhood);
        }
        BitSet grouped = new BitSet();
        for (Part part : parts) {
            int[] candidates = part.isCommutative() ? part.inputs() : new int[0];
            for (int first : candidates) {
                group(first, candidates, grouped);
            }
        }
        groups.sort(Comparator.comparingInt(blocks -> blocks.getFirst().length));
    }

    void sort(int[] state) {
        for (List<int[]> blocks : groups) {
            for (int b = 1; b < blocks.size(); b++) {
                for (int c = b; c > 0 && swapIfGreater(state, blocks.get(c - 1), blocks.get(c)); ) {
                    c--;
                }
            }
        }
    }

    private static boolean swapIfGreater(int[] state, int[] left, int[] right) {
        int at = 0;
        while (at < left.length && state[left[at]] == state[right[at]]) {
            at++;
        }
        if (at == left.length || state[left[at]] < state[right[at]]) {
            return false;
        }
        for (; at < left.length; at++) {
            int value = state[left[at]];
            state[left[at]] = state[right[at]];
            state[right[at]] = value;
        }
        return true;
    }

    private void link(int from, int label, int to) {
        links.get(from).add(new Link(label, to));
        links.get(to).add(new Link(-label, from));
    }

    private List<Object> kind(int i) {
        Part part = parts[i];
        return Arrays.asList(part.type(), part.parameter(), part.rate(), part.dormancy(), part.phases(), i == root);
    }

    private List<Object> neighbourhood(int i) {
        return List.of(colours[i], keys(i, other -> colours[other]));
    }

    private List<Long> keys(int part, IntUnaryOperator name) {
        return links.get(part).stream()
                .map(link -> (long) link.label() << 32 | name.applyAsInt(link.other()))
                .sorted()
                .toList();
    }

    private int[] numbered(IntFunction<List<Object>> key) {
        Map<List<Object>, Integer> numbers = new HashMap<>();
        return IntStream.range(0, parts.length)
                .map(i -> numbers.computeIfAbsent(key.apply(i), k -> numbers.size()))
                .toArray();
    }

    private void group(int first, int[] candidates, BitSet grouped) {
        List<int[]> blocks = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        for (int other : grouped.get(first) ? new int[0] : candidates) {
            if (other != first && !grouped.get(other) && colours[other] == colours[first]) {
                Map<Integer, Integer> swap = pair(first, other);
                int[] from = swap.keySet().stream().mapToInt(i -> i).toArray();
                if (isSymmetry(swap)
                        && (blocks.isEmpty() || Arrays.equals(from, blocks.getFirst()))
                        && swap.values().stream().noneMatch(taken::contains)) {
                    if (blocks.isEmpty()) {
                        blocks.add(from);
                    }
                    blocks.add(swap.values().stream().mapToInt(i -> i).toArray());
                    taken.addAll(swap.values());
                    grouped.set(other);
                }
            }
        }
        if (!blocks.isEmpty()) {
            grouped.set(first);
            groups.add(blocks);
        }
    }

    /** Extends the pairing of two parts along their links, as far as these lead to different parts. */
    private Map<Integer, Integer> pair(int first, int second) {
        Map<Integer, Integer> swap = new TreeMap<>(Map.of(first, second));
        Set<Integer> paired = new HashSet<>(List.of(first, second));
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            List<Link> left = links.get(open.peek());
            List<Link> right = links.get(swap.get(open.poll()));
            for (Link link : left) {
                if (!paired.contains(link.other()) && !right.contains(link)) {
                    right.stream()
                            .filter(match ->
                                    match.label() == link.label() && colours[match.other()] == colours[link.other()])
                            .filter(match -> !paired.contains(match.other()) && !left.contains(match))
                            .findFirst()
                            .ifPresent(match -> {
                                swap.put(link.other(), match.other());
                                paired.addAll(List.of(link.other(), match.other()));
                                open.add(link.other());
                            });
                }
            }
        }
        return swap;
    }

    private boolean isSymmetry(Map<Integer, Integer> swap) {
        Map<Integer, Integer> both = new HashMap<>(swap);
        swap.forEach((from, to) -> both.put(to, from));
        return swap.entrySet().stream()
                .allMatch(pair -> kinds[pair.getKey()] == kinds[pair.getValue()]
                        && keys(pair.getKey(), i -> both.getOrDefault(i, i)).equals(keys(pair.getValue(), i -> i)));
    }
}
