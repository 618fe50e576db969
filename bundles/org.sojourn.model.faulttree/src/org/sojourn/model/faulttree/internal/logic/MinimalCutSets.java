package org.sojourn.model.faulttree.internal.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.sojourn.bdd.CutSets;
import org.sojourn.core.Progress;
import org.sojourn.stochastic.Chance;

/** The minimal cut sets of a circuit: those of its top module, with one of each inner module's in that module's place. */
public final class MinimalCutSets {
    /** A set of variables, and the product of their probabilities. */
    public record CutSet(int[] variables, double probability) {}

    /** A variable's node, or the union of some parts, which are shared and not copied. */
    private record Union(int node, List<Union> parts, double probability) {}

    /** A set of a module's leaves, each at some rank of its own list. It is {@code from} with one rank raised. */
    private record Candidate(List<List<Union>> lists, int[] from, int raised, double probability, long number) {}

    private final Circuit circuit;
    private final List<SolvedModule> modules;
    private final List<CutSets> sets;
    private final double count;

    MinimalCutSets(Circuit circuit, List<SolvedModule> modules, int maxNodes, Progress progress) {
        this.circuit = circuit;
        this.modules = modules;
        sets = modules.stream()
                .map(module -> module.diagram().minimalCutSets(module.monotone()::get, maxNodes, progress))
                .toList();
        double[] counts = new double[circuit.size()];
        Arrays.fill(counts, 1);
        for (int m = 0; m < sets.size(); m++) {
            counts[modules.get(m).node()] = sets.get(m)
                    .sum(Arrays.stream(modules.get(m).leaves())
                            .mapToDouble(leaf -> counts[leaf])
                            .toArray());
        }
        count = counts[modules.getLast().node()];
    }

    public double count() {
        return count;
    }

    /** Up to {@code limit} sets, the likeliest first. */
    public List<CutSet> likeliest(Chance[] variables, int limit, Progress progress) {
        Map<Integer, List<Union>> best = new HashMap<>();
        for (int m = 0; m < sets.size(); m++) {
            progress.check();
            List<List<Union>> lists = Arrays.stream(modules.get(m).leaves())
                    .mapToObj(leaf -> circuit.isGate(leaf)
                            ? best.remove(leaf)
                            : List.of(new Union(leaf, List.of(), variables[circuit.variableOf(leaf)].value())))
                    .toList();
            best.put(modules.get(m).node(), merge(sets.get(m), lists, limit));
        }
        return best.get(modules.getLast().node()).stream().map(this::flattened).toList();
    }

    /** The likeliest sets are among those that come from the module's likeliest, with each leaf at its best. */
    private static List<Union> merge(CutSets own, List<List<Union>> ofLeaves, int limit) {
        double[] weights = ofLeaves.stream()
                .mapToDouble(list -> list.isEmpty() ? 0 : list.getFirst().probability())
                .toArray();
        PriorityQueue<Candidate> open = new PriorityQueue<>(
                Comparator.comparingDouble(Candidate::probability).reversed().thenComparingLong(Candidate::number));
        long number = 0;
        for (int[] set : own.likeliest(weights, limit)) {
            List<List<Union>> lists = Arrays.stream(set).mapToObj(ofLeaves::get).toList();
            if (lists.stream().noneMatch(List::isEmpty)) {
                double product =
                        Arrays.stream(set).mapToDouble(leaf -> weights[leaf]).reduce(1, (a, b) -> a * b);
                open.add(new Candidate(lists, new int[set.length], -1, product, number++));
            }
        }
        List<Union> found = new ArrayList<>();
        while (found.size() < limit && !open.isEmpty()) {
            Candidate next = open.poll();
            int[] ranks = next.from().clone();
            List<Union> parts = new ArrayList<>();
            for (int i = 0; i < ranks.length; i++) {
                List<Union> list = next.lists().get(i);
                ranks[i] += i == next.raised() ? 1 : 0;
                parts.add(list.get(ranks[i]));
                // Ranks are raised from left to right, so that each combination comes up once.
                if (i >= next.raised() && ranks[i] + 1 < list.size()) {
                    double ratio = next.probability() == 0
                            ? 0
                            : list.get(ranks[i] + 1).probability()
                                    / parts.getLast().probability();
                    open.add(new Candidate(next.lists(), ranks, i, next.probability() * ratio, number++));
                }
            }
            found.add(
                    parts.size() == 1
                            ? parts.getFirst()
                            : new Union(
                                    0,
                                    parts,
                                    parts.stream()
                                            .mapToDouble(Union::probability)
                                            .reduce(1, (a, b) -> a * b)));
        }
        return found;
    }

    private CutSet flattened(Union set) {
        IntStream.Builder variables = IntStream.builder();
        Deque<Union> open = new ArrayDeque<>();
        for (Union part = set; part != null; part = open.poll()) {
            if (part.node() > 0) {
                variables.add(circuit.variableOf(part.node()));
            }
            open.addAll(part.parts());
        }
        return new CutSet(variables.build().sorted().toArray(), set.probability());
    }
}
