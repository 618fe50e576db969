package org.sojourn.model.resort;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random system with standby, start failures, common causes and pauses, and a chain that is built straight from their
 * definitions. It shares no code with the product, tells every unit apart, and always keeps the order of failures.
 */
final class NaivePlant {
    private static final List<String> POLICIES = List.of(
            "fifo",
            "first-failed",
            "highest-failure-rate",
            "lowest-failure-rate",
            "highest-repair-rate",
            "lowest-repair-rate");

    private record Kind(
            String name,
            double failure,
            double repair,
            boolean shared,
            double dormancy,
            double start,
            double beta,
            double coverage,
            double failover) {
        double recovery() {
            return 0.5;
        }
    }

    /** A leaf if it has no parts; a series if it needs 0 of them. */
    private record Tree(int kind, int unit, int needed, boolean standby, List<Tree> parts) {}

    /** The failed units in order, and the mean of the pause, or 0. */
    private record Condition(List<Integer> failed, double pause) {}

    private final Random random;
    private final List<Kind> kinds = new ArrayList<>();
    /** The kind of each unit, numbered from left to right. */
    private final List<Integer> units = new ArrayList<>();

    private final Tree tree;
    private final String policy;
    private final int crews;
    private final boolean failWhileDown;

    /** {@code load} scales the failure rates. An independent plant has a crew for each unit, and no pauses. */
    NaivePlant(long seed, int leaves, double load, boolean independent) {
        random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
        for (int k = 0, count = 2 + random.nextInt(independent ? 5 : 2); k < count; k++) {
            kinds.add(new Kind(
                    "u" + k,
                    load * 0.04 * (1 + random.nextDouble()),
                    0.4 * (1 + 2 * random.nextDouble()),
                    random.nextInt(5) == 0,
                    oneOf(0, 0.3, 1),
                    oneOf(0, 0, 0.2),
                    oneOf(0, 0, 0.1),
                    independent ? 1 : oneOf(1, 1, 0.9),
                    independent ? 0 : oneOf(0, 0, 0.1)));
        }
        tree = numbered(shape(leaves, -1));
        policy = POLICIES.get(random.nextInt(POLICIES.size()));
        crews = independent ? 99 : (int) oneOf(1, 1, 2, 99);
        failWhileDown = independent || random.nextBoolean();
    }

    /** The study of the model {@code system}. */
    String study() {
        return "model: system\nunits:\n"
                + kinds.stream()
                        .map(k -> "  " + k.name() + ": {failure-rate: " + k.failure() + ", mttr: " + 1 / k.repair()
                                + ", shared: " + k.shared()
                                + ", capacity: " + (1 + kinds.indexOf(k)) + ", dormancy: " + k.dormancy()
                                + ", start-failure: " + k.start() + ", common-cause: " + k.beta()
                                + ", coverage: " + k.coverage() + ", recovery-time: " + k.recovery()
                                + ", failover-time: " + k.failover() + "}\n")
                        .collect(Collectors.joining())
                + "structure: " + text(tree) + "\nrepair: " + policy + "\ncrews: " + crews + "\nfail-while-down: "
                + failWhileDown + "\nstate-table: false\n" + NaiveSystem.TIMES;
    }

    /** The same as a study of the model {@code chain}. */
    String chainStudy() {
        StringBuilder rows = new StringBuilder("model: chain\ntransitions:\n");
        StringJoiner up = new StringJoiner(", ");
        StringJoiner rewards = new StringJoiner(", ");
        List<Condition> states = new ArrayList<>(List.of(new Condition(List.of(), 0)));
        Map<Condition, Integer> numbers = new HashMap<>(Map.of(states.getFirst(), 0));
        for (int s = 0; s < states.size(); s++) {
            Condition from = states.get(s);
            if (from.pause() == 0 && works(tree, from.failed())) {
                up.add("s" + s);
                rewards.add("s" + s + ": " + capacity(tree, from.failed()));
            }
            for (Map.Entry<Condition, Double> move : moves(from).entrySet()) {
                if (numbers.putIfAbsent(move.getKey(), states.size()) == null) {
                    states.add(move.getKey());
                }
                rows.append("- [s" + s + ", s" + numbers.get(move.getKey()) + ", " + move.getValue() + "]\n");
            }
        }
        return rows + "initial: s0\nup: [" + up + "]\nrewards: {capacity: {" + rewards + "}}\nstate-table: false\n"
                + NaiveSystem.TIMES;
    }

    private Map<Condition, Double> moves(Condition from) {
        List<Integer> failed = from.failed();
        Map<Condition, Double> moves = new LinkedHashMap<>();
        if (from.pause() > 0) {
            return Map.of(new Condition(failed, 0), 1 / from.pause());
        }
        List<Integer> working = IntStream.range(0, units.size())
                .filter(unit -> !failed.contains(unit))
                .boxed()
                .toList();
        for (int unit : failWhileDown || works(tree, failed) ? working : List.<Integer>of()) {
            Kind kind = kind(unit);
            boolean used = inUse(failed).contains(unit);
            fail(
                    failed,
                    List.of(unit),
                    (1 - kind.beta()) * kind.failure() * (used ? 1 : kind.dormancy()),
                    (after, rate) -> {
                        boolean pauses = used && works(tree, after);
                        moves.merge(
                                new Condition(after, pauses ? kind.recovery() : 0),
                                rate * (1 - kind.coverage()),
                                Double::sum);
                        moves.merge(
                                new Condition(after, pauses ? kind.failover() : 0),
                                rate * kind.coverage(),
                                Double::sum);
                    });
            List<Integer> alike =
                    working.stream().filter(other -> kind(other) == kind).toList();
            fail(
                    failed,
                    alike,
                    kind.beta() * kind.failure() / alike.size(),
                    (after, rate) -> moves.merge(new Condition(after, 0), rate, Double::sum));
        }
        failed.forEach(unit ->
                moves.put(new Condition(without(failed, unit), 0), kind(unit).repair() * crewsOn(unit, failed)));
        moves.values().removeIf(rate -> rate == 0);
        return moves;
    }

    /** Fails some units, and goes through all the subsets of the units that this calls into use. */
    private void fail(
            List<Integer> before, List<Integer> failing, double rate, ObjDoubleConsumer<List<Integer>> outcome) {
        List<Integer> after = Stream.concat(before.stream(), failing.stream()).toList();
        List<Integer> called = inUse(after).stream()
                .filter(unit -> !inUse(before).contains(unit))
                .toList();
        for (int bits = 0; bits < 1 << called.size() && rate > 0; bits++) {
            List<Integer> refusing = new ArrayList<>();
            double chance = 1;
            for (int i = 0; i < called.size(); i++) {
                boolean refuses = (bits >> i & 1) == 1;
                chance *= refuses
                        ? kind(called.get(i)).start()
                        : 1 - kind(called.get(i)).start();
                if (refuses) {
                    refusing.add(called.get(i));
                }
            }
            if (refusing.isEmpty()) {
                outcome.accept(after, rate * chance);
            } else {
                fail(after, refusing, rate * chance, outcome);
            }
        }
    }

    private double crewsOn(int unit, List<Integer> failed) {
        Comparator<Integer> rank = Comparator.<Integer, Boolean>comparing(
                        other -> !policy.equals("fifo") && !works(tree, without(failed, other)))
                .thenComparingDouble(other -> switch (policy) {
                    case "highest-failure-rate" -> -kind(other).failure();
                    case "lowest-failure-rate" -> kind(other).failure();
                    case "highest-repair-rate" -> -kind(other).repair();
                    case "lowest-repair-rate" -> kind(other).repair();
                    default -> failed.indexOf(other);
                });
        long ahead =
                failed.stream().filter(other -> rank.compare(other, unit) < 0).count();
        long tied =
                failed.stream().filter(other -> rank.compare(other, unit) == 0).count();
        return Math.clamp((double) (crews - ahead) / tied, 0, 1);
    }

    private static List<Integer> without(List<Integer> failed, int unit) {
        return failed.stream().filter(other -> other != unit).toList();
    }

    private static boolean works(Tree node, List<Integer> failed) {
        long working = node.parts().stream().filter(part -> works(part, failed)).count();
        return node.parts().isEmpty()
                ? !failed.contains(node.unit())
                : working >= (node.needed() == 0 ? node.parts().size() : node.needed());
    }

    private static Stream<Tree> membersInUse(Tree node, List<Integer> failed) {
        return node.standby()
                ? node.parts().stream().filter(part -> works(part, failed)).limit(node.needed())
                : node.parts().stream();
    }

    private List<Integer> inUse(List<Integer> failed) {
        return inUse(tree, failed)
                .filter(unit -> !failed.contains(unit))
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<Integer> inUse(Tree node, List<Integer> failed) {
        return node.parts().isEmpty()
                ? Stream.of(node.unit())
                : membersInUse(node, failed).flatMap(part -> inUse(part, failed));
    }

    private static double capacity(Tree node, List<Integer> failed) {
        DoubleStream parts = membersInUse(node, failed).mapToDouble(part -> capacity(part, failed));
        return !works(node, failed)
                ? 0
                : node.parts().isEmpty()
                        ? 1 + node.kind()
                        : node.needed() == 0 ? parts.min().orElseThrow() : parts.sum();
    }

    private Kind kind(int unit) {
        return kinds.get(units.get(unit));
    }

    private double oneOf(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /**
     * Often with equal parts side by side. The written order is that of the queue only if the occurrences of a type in
     * a gate are neighbours, so they are sorted, and a gate that would dissolve into the one around it is a standby.
     */
    private Tree shape(int size, int around) {
        if (size == 1) {
            return new Tree(random.nextInt(kinds.size()), -1, 0, false, List.of());
        }
        int needed = random.nextInt(3);
        boolean standby = needed == around || random.nextInt(3) == 0;
        List<Tree> parts = new ArrayList<>();
        for (int left = size; left > 0; ) {
            int partSize = 1 + random.nextInt(Math.min(left, size - 1));
            Tree part = shape(partSize, standby ? -1 : needed);
            do {
                parts.add(part);
                left -= partSize;
            } while (left >= partSize && random.nextInt(3) > 0);
        }
        if (!standby) {
            parts.sort(Comparator.comparingInt(Tree::kind));
        }
        return new Tree(-1, -1, standby ? Math.max(needed, 1) : needed, standby, parts);
    }

    private Tree numbered(Tree node) {
        if (node.parts().isEmpty() && (!kinds.get(node.kind()).shared() || !units.contains(node.kind()))) {
            units.add(node.kind());
        }
        return new Tree(
                node.kind(),
                units.lastIndexOf(node.kind()),
                node.needed(),
                node.standby(),
                node.parts().stream().map(this::numbered).toList());
    }

    private String text(Tree node) {
        if (node.parts().isEmpty()) {
            return kinds.get(node.kind()).name();
        }
        List<String> parts = node.parts().stream().map(this::text).toList();
        return node.needed() == 0
                ? "(" + String.join(" * ", parts) + ")"
                : (node.standby() ? "standby(" : "atleast(") + node.needed() + ", " + String.join(", ", parts) + ")";
    }
}
