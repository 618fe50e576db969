package org.sojourn.model.faulttree.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random static tree, with the listing of all combinations of its events as an independent way to solve it. */
final class RandomTree {
    final double[] probabilities;

    /** The truth table of each event and gate. The last is the top. */
    final List<boolean[]> tables = new ArrayList<>();

    final List<String> names = new ArrayList<>();
    private final StringBuilder gates = new StringBuilder();
    private final Random random;
    private final boolean negation;
    private final int events;

    RandomTree(Random random, int events, int gateCount, boolean negation) {
        this.random = random;
        this.events = events;
        this.negation = negation;
        probabilities =
                random.doubles(events).map(u -> Math.pow(10, -3 * u * u - 0.01)).toArray();
        for (int e = 0; e < events; e++) {
            int event = e;
            add("e" + e, row -> (row >> event & 1) == 1);
        }
        add("yes", row -> true);
        add("no", row -> false);
        for (int g = 0; g < gateCount; g++) {
            addGate("g" + g);
        }
    }

    String study() {
        return "top: " + names.getLast() + "\ngates:\n" + gates + "events:\n  yes: true\n  no: false\n"
                + IntStream.range(0, events)
                        .mapToObj(e -> "  e" + e + ": {probability: " + probabilities[e] + "}\n")
                        .collect(Collectors.joining());
    }

    /** The sum over all rows of a term, weighted as if the event {@code left} were left out. */
    double sum(int left, IntToDoubleFunction term) {
        return IntStream.range(0, 1 << events)
                .filter(row -> left < 0 || (row >> left & 1) == 0)
                .mapToDouble(row -> IntStream.range(0, events)
                        .filter(e -> e != left)
                        .mapToDouble(e -> (row >> e & 1) == 1 ? probabilities[e] : 1 - probabilities[e])
                        .reduce(term.applyAsDouble(row), (a, b) -> a * b))
                .sum();
    }

    double probability(String name) {
        boolean[] table = tables.get(names.indexOf(name));
        return sum(-1, row -> table[row] ? 1 : 0);
    }

    int top(int row) {
        return tables.getLast()[row] ? 1 : 0;
    }

    /** The probabilities of the minimal cut sets, falling. */
    double[] cutSets() {
        List<Integer> minimal = new ArrayList<>();
        IntStream.range(0, 1 << events)
                .filter(row -> top(row) == 1 && minimal.stream().noneMatch(set -> (set & row) == set))
                .forEach(minimal::add);
        return minimal.stream()
                .mapToDouble(set -> IntStream.range(0, events)
                        .mapToDouble(e -> (set >> e & 1) == 1 ? probabilities[e] : 1)
                        .reduce(-1, (a, b) -> a * b))
                .sorted()
                .map(p -> -p)
                .toArray();
    }

    private void addGate(String name) {
        int kind = random.nextInt(negation ? 8 : 5);
        int[] inputs = IntStream.range(0, kind == 5 ? 1 : 2 + random.nextInt(3))
                .map(i -> i == 0 && names.size() > events + 2
                        ? names.size() - 1 - random.nextInt(2)
                        : random.nextInt(random.nextInt(3) == 0 ? names.size() : events))
                .toArray();
        int k = 1 + random.nextInt(inputs.length);
        IntUnaryOperator count = row ->
                (int) Arrays.stream(inputs).filter(i -> tables.get(i)[row]).count();
        String start = List.of("and(", "and(", "or(", "or(", "atleast(" + k + ", ", "not(", "xor(", "nand(")
                .get(kind);
        gates.append("  " + name + ": "
                + Arrays.stream(inputs).mapToObj(names::get).collect(Collectors.joining(", ", start, ")\n")));
        add(name, row -> switch (kind) {
            case 0, 1 -> count.applyAsInt(row) == inputs.length;
            case 2, 3 -> count.applyAsInt(row) > 0;
            case 4 -> count.applyAsInt(row) >= k;
            case 6 -> count.applyAsInt(row) % 2 == 1;
            default -> count.applyAsInt(row) < inputs.length;
        });
    }

    private void add(String name, IntPredicate rule) {
        boolean[] table = new boolean[1 << events];
        IntStream.range(0, table.length).forEach(row -> table[row] = rule.test(row));
        names.add(name);
        tables.add(table);
    }
}
