package org.sojourn.model.resort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random system, with a chain that is built straight from the definitions and shares no code with the product. It
 * tells every unit apart, always keeps the order of failures, and tries every arrangement of pooled spares.
 */
final class NaiveSystem {
    static final List<String> MEASURES = List.of(
            "steady-availability",
            "steady-unavailability",
            "mttf",
            "failure-frequency",
            "steady-capacity",
            "availability",
            "unavailability",
            "average-availability",
            "average-unavailability",
            "reliability",
            "unreliability",
            "capacity",
            "capacity-accumulated");
    static final String TIMES = "times: [0, 0.7, 9, 150]\n";
    private static final List<String> POLICIES = List.of(
            "fifo",
            "first-failed",
            "highest-failure-rate",
            "lowest-failure-rate",
            "highest-repair-rate",
            "lowest-repair-rate");

    private record Kind(String name, double failure, double repair, boolean shared, double capacity) {}

    /** A leaf if it has no parts; a series if it needs 0 of them. */
    private record Tree(int kind, int needed, List<Tree> parts) {}

    private final Random random;
    private final List<Kind> kinds = new ArrayList<>();
    private final Tree tree;
    /** The kind of each unit, and the unit at each leaf from left to right. */
    private final List<Integer> units = new ArrayList<>();

    private final List<Integer> leaves = new ArrayList<>();
    private final Map<Set<Integer>, Double> capacities = new HashMap<>();
    private final String policy;
    private final int crews;
    private final boolean pooled;
    private final boolean failWhileDown;

    /** {@code load} scales the failure rates; at 1 they are about a tenth of the repair rates. */
    NaiveSystem(long seed, int mostLeaves, double load, boolean independent) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (int k = 0, count = 2 + random.nextInt(3); k < count; k++) {
            // Few distinct rates, so that types often tie.
            kinds.add(new Kind(
                    "u" + k,
                    load * 0.04 * (1 + random.nextInt(3)),
                    0.4 * (1 + random.nextInt(3)),
                    random.nextInt(4) == 0,
                    1 + random.nextInt(4)));
        }
        tree = tree(Math.max(mostLeaves - random.nextInt(2), 2));
        number(tree);
        policy = POLICIES.get(random.nextInt(POLICIES.size()));
        crews = independent ? 99 : List.of(1, 1, 2, 2, 3, 99).get(random.nextInt(6));
        pooled = random.nextBoolean();
        failWhileDown = independent || random.nextBoolean();
    }

    /** The study of the model {@code system}. */
    String study() {
        return "model: system\nunits:\n"
                + kinds.stream()
                        .map(k -> "  " + k.name() + ": {failure-rate: " + k.failure() + ", repair-rate: " + k.repair()
                                + ", shared: " + k.shared() + ", capacity: " + k.capacity() + "}\n")
                        .collect(Collectors.joining())
                + "structure: " + text(tree) + "\nrepair: " + policy + "\ncrews: " + (crews == 99 ? "unlimited" : crews)
                + "\nspares: " + (pooled ? "pooled" : "fixed") + "\nfail-while-down: " + failWhileDown
                + "\nstate-table: false\n" + TIMES;
    }

    /** The same as a study of the model {@code chain}. */
    String chainStudy() {
        StringBuilder rows = new StringBuilder("model: chain\ntransitions:\n");
        StringJoiner up = new StringJoiner(", ");
        StringJoiner rewards = new StringJoiner(", ");
        List<List<Integer>> states = new ArrayList<>(List.of(List.of()));
        Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(List.of(), 0));
        for (int s = 0; s < states.size(); s++) {
            List<Integer> failed = states.get(s);
            if (works(failed)) {
                up.add("s" + s);
                rewards.add("s" + s + ": " + capacity(failed));
            }
            for (Map.Entry<List<Integer>, Double> move : moves(failed).entrySet()) {
                if (numbers.putIfAbsent(move.getKey(), states.size()) == null) {
                    states.add(move.getKey());
                }
                rows.append("- [s" + s + ", s" + numbers.get(move.getKey()) + ", " + move.getValue() + "]\n");
            }
        }
        return rows + "initial: s0\nup: [" + up + "]\nrewards: {capacity: {" + rewards + "}}\nstate-table: false\n"
                + TIMES;
    }

    private Map<List<Integer>, Double> moves(List<Integer> failed) {
        Map<List<Integer>, Double> moves = new LinkedHashMap<>();
        for (int unit = 0; unit < units.size(); unit++) {
            if (!failed.contains(unit) && (failWhileDown || works(failed))) {
                moves.put(
                        Stream.concat(failed.stream(), Stream.of(unit)).toList(),
                        kind(unit).failure());
            }
        }
        Comparator<Integer> rank = Comparator.<Integer, Boolean>comparing(
                        unit -> !policy.equals("fifo") && !works(without(failed, unit)))
                .thenComparingDouble(unit -> switch (policy) {
                    case "highest-failure-rate" -> -kind(unit).failure();
                    case "lowest-failure-rate" -> kind(unit).failure();
                    case "highest-repair-rate" -> -kind(unit).repair();
                    case "lowest-repair-rate" -> kind(unit).repair();
                    default -> failed.indexOf(unit);
                })
                .thenComparing(units::get);
        for (int unit : failed) {
            long ahead = failed.stream()
                    .filter(other -> rank.compare(other, unit) < 0)
                    .count();
            long tied = failed.stream()
                    .filter(other -> rank.compare(other, unit) == 0)
                    .count();
            if (ahead < crews) {
                moves.put(without(failed, unit), kind(unit).repair() * Math.min(1, (double) (crews - ahead) / tied));
            }
        }
        return moves;
    }

    private static List<Integer> without(List<Integer> failed, int unit) {
        return failed.stream().filter(other -> other != unit).toList();
    }

    private boolean works(List<Integer> failed) {
        return capacity(failed) > 0;
    }

    /** The best capacity over all the sets of units that could be the failed ones. */
    private double capacity(List<Integer> failed) {
        return capacities.computeIfAbsent(Set.copyOf(failed), actual -> IntStream.range(0, 1 << units.size())
                .mapToObj(bits -> IntStream.range(0, units.size())
                        .filter(u -> (bits >> u & 1) == 1)
                        .boxed()
                        .collect(Collectors.toSet()))
                .filter(other -> pooled ? kindsOf(other).equals(kindsOf(actual)) : other.equals(actual))
                .mapToDouble(other -> capacity(tree, leaves.iterator(), other))
                .max()
                .orElseThrow());
    }

    private List<Integer> kindsOf(Set<Integer> some) {
        return some.stream().map(units::get).sorted().toList();
    }

    private double capacity(Tree node, Iterator<Integer> leaf, Set<Integer> failed) {
        if (node.parts().isEmpty()) {
            return failed.contains(leaf.next()) ? 0 : kinds.get(node.kind()).capacity();
        }
        double[] parts = node.parts().stream()
                .mapToDouble(part -> capacity(part, leaf, failed))
                .toArray();
        if (node.needed() == 0) {
            return DoubleStream.of(parts).min().orElseThrow();
        }
        return DoubleStream.of(parts).filter(c -> c > 0).count() >= node.needed()
                ? DoubleStream.of(parts).sum()
                : 0;
    }

    private Kind kind(int unit) {
        return kinds.get(units.get(unit));
    }

    /** A tree with that many leaves, often with equal parts side by side. */
    private Tree tree(int size) {
        if (size == 1) {
            return new Tree(random.nextInt(kinds.size()), 0, List.of());
        }
        List<Tree> parts = new ArrayList<>();
        for (int left = size; left > 0; ) {
            int partSize = 1 + random.nextInt(Math.min(left, size - 1));
            Tree part = tree(partSize);
            do {
                parts.add(part);
                left -= partSize;
            } while (left >= partSize && random.nextInt(3) > 0);
        }
        Collections.shuffle(parts, random);
        return new Tree(-1, random.nextInt(3) == 0 ? 1 + random.nextInt(parts.size()) : random.nextInt(2), parts);
    }

    private void number(Tree node) {
        if (node.parts().isEmpty()) {
            if (!kinds.get(node.kind()).shared() || !units.contains(node.kind())) {
                units.add(node.kind());
            }
            leaves.add(units.lastIndexOf(node.kind()));
        }
        node.parts().forEach(this::number);
    }

    private String text(Tree node) {
        if (node.parts().isEmpty()) {
            return kinds.get(node.kind()).name();
        }
        List<String> parts = node.parts().stream().map(this::text).toList();
        return node.needed() > 1
                ? "atleast(" + node.needed() + ", " + String.join(", ", parts) + ")"
                : "(" + String.join(node.needed() == 0 ? " * " : " + ", parts) + ")";
    }
}
