package org.sojourn.model.faulttree.internal.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.model.faulttree.internal.tree.Walks;

/**
 * Rewrites a circuit so that it has fewer gates and more independent modules. The roots keep their functions.
 *
 * @param roots literals
 */
record Simplifier(Circuit circuit, int[] roots) {
    private static final int MOST_ROUNDS = 10;

    Simplifier simplified() {
        Simplifier now = flattened();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Simplifier next = now.factored().flattened();
            if (next.edges() >= now.edges()) {
                break;
            }
            now = next;
        }
        return now.coalesced().coalesced();
    }

    private int edges() {
        return Arrays.stream(circuit.reachable(roots))
                .map(node -> circuit.inputs(node).length)
                .sum();
    }

    /** or(a, or(b, c)) becomes or(a, b, c), where nothing else uses the inner gate. */
    private Simplifier flattened() {
        int[] uses = uses();
        BitSet absorbed = new BitSet();
        for (int node : circuit.reachable(roots)) {
            for (int input : circuit.inputs(node)) {
                if (circuit.isOr(node) && input % 2 == 0 && circuit.isOr(input >> 1) && uses[input >> 1] == 1) {
                    absorbed.set(input >> 1);
                }
            }
        }
        return rewritten((node, into, images) -> {
            if (absorbed.get(node)) {
                return Circuit.FALSE;
            }
            IntStream.Builder inputs = IntStream.builder();
            Deque<int[]> open = new ArrayDeque<>();
            for (int[] next = circuit.inputs(node); next != null; next = open.poll()) {
                for (int input : next) {
                    if (absorbed.get(input >> 1)) {
                        open.push(circuit.inputs(input >> 1));
                    } else {
                        inputs.add(input);
                    }
                }
            }
            return into.atLeast(
                    circuit.threshold(node), Circuit.translate(inputs.build().toArray(), images));
        });
    }

    /** or(and(a, b), and(a, c)) becomes and(a, or(b, c)), and or(a, and(a, b)) becomes a; likewise their duals. */
    private Simplifier factored() {
        int[] uses = uses();
        return rewritten((node, into, images) -> {
            int[] inputs = circuit.inputs(node);
            if (!circuit.isOr(node)) {
                return into.atLeast(circuit.threshold(node), Circuit.translate(inputs, images));
            }
            Set<Integer> terms = new LinkedHashSet<>();
            Map<Integer, List<Integer>> holders = new LinkedHashMap<>();
            for (int input : inputs) {
                int[] factors = input % 2 == 1 && circuit.isOr(input >> 1) ? circuit.inputs(input >> 1) : new int[0];
                if (Arrays.stream(factors).noneMatch(factor -> Arrays.binarySearch(inputs, factor ^ 1) >= 0)) {
                    terms.add(input);
                    for (int i = 0; i < factors.length && uses[input >> 1] == 1; i++) {
                        holders.computeIfAbsent(factors[i], f -> new ArrayList<>())
                                .add(input);
                    }
                }
            }
            IntStream.Builder result = IntStream.builder();
            List<List<Integer>> groups = new ArrayList<>(holders.values());
            groups.sort(Comparator.comparingInt(group -> -group.size()));
            for (List<Integer> group : groups) {
                group.removeIf(term -> !terms.contains(term));
                if (group.size() > 1) {
                    group.forEach(terms::remove);
                    result.add(withCommonFactors(group, into, images));
                }
            }
            terms.forEach(term -> result.add(images[term >> 1] ^ term & 1));
            return into.or(result.build().toArray());
        });
    }

    /** The disjunction of some negated "or" gates. */
    private int withCommonFactors(List<Integer> terms, Circuit into, int[] images) {
        int[] common = Arrays.stream(circuit.inputs(terms.getFirst() >> 1))
                .filter(factor ->
                        terms.stream().allMatch(term -> Arrays.binarySearch(circuit.inputs(term >> 1), factor) >= 0))
                .toArray();
        int[] rests = terms.stream()
                .map(term -> Arrays.stream(circuit.inputs(term >> 1))
                        .filter(factor -> Arrays.binarySearch(common, factor) < 0)
                        .toArray())
                .mapToInt(rest -> into.or(Circuit.translate(rest, images)))
                .toArray();
        return into.or(into.or(Circuit.translate(common, images)), into.and(rests)) ^ 1;
    }

    /** Variables and modules that only ever stand together, in "or" gates, become a module of their own. */
    private Simplifier coalesced() {
        BitSet modules = Subformula.independent(circuit, Circuit.nodesOf(roots));
        int[][] users = Walks.predecessors(2 * circuit.size(), circuit::inputs, circuit.reachable(roots));
        Map<List<Integer>, List<Integer>> byUsers = new HashMap<>();
        Map<Integer, List<Integer>> groups = new HashMap<>();
        for (int literal = 2; literal < users.length; literal++) {
            boolean independent = modules.get(literal >> 1) || !circuit.isGate(literal >> 1);
            if (independent
                    && users[literal ^ 1].length == 0
                    && Arrays.stream(users[literal]).allMatch(circuit::isOr)) {
                List<Integer> key = Arrays.stream(users[literal]).boxed().toList();
                groups.put(literal, byUsers.computeIfAbsent(key, k -> new ArrayList<>()));
                groups.get(literal).add(literal);
            }
        }
        return rewritten((node, into, images) -> {
            IntStream.Builder inputs = IntStream.builder();
            for (int input : circuit.inputs(node)) {
                List<Integer> group = groups.getOrDefault(input, List.of(input));
                if (group.getFirst() == input) {
                    inputs.add(into.or(
                            Circuit.translate(group.stream().mapToInt(i -> i).toArray(), images)));
                }
            }
            return into.atLeast(circuit.threshold(node), inputs.build().toArray());
        });
    }

    private interface Rule {
        /** The literal for a gate in the new circuit, given those for the nodes before it. */
        int apply(int node, Circuit into, int[] images);
    }

    private Simplifier rewritten(Rule rule) {
        Circuit into = new Circuit();
        int[] images = new int[circuit.size()];
        for (int node : circuit.reachable(roots)) {
            images[node] =
                    circuit.isGate(node) ? rule.apply(node, into, images) : into.variable(circuit.variableOf(node));
        }
        return new Simplifier(into, Circuit.translate(roots, images));
    }

    private int[] uses() {
        int[] uses = new int[circuit.size()];
        for (int node : circuit.reachable(roots)) {
            for (int child : circuit.children(node)) {
                uses[child]++;
            }
        }
        Arrays.stream(roots).forEach(root -> uses[root >> 1]++);
        return uses;
    }
}
