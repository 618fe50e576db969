package org.sojourn.model.faulttree.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A random dynamic tree, solved over all its states with none of the product's economies: no modules, no forgetting, no
 * symmetry, and every order of triggered failures. Its spares are events, of which two gates may share one.
 */
final class PlainDynamicTree {
    private static final int EVENTS = 6;

    private record Piece(String kind, double parameter, int[] inputs) {}

    /** Bits by element: failed, out of order for good, and dependencies that have been tried; and what spare gates use. */
    private record State(int failed, int safe, int tried, List<Integer> uses) {
        boolean has(int element) {
            return (failed >> element & 1) == 1;
        }
    }

    private record Step(double weight, State target) {}

    /** With time passing, one list of rates; else a list of probabilities for each move. */
    private record Row(boolean timed, List<List<Step>> moves) {}

    private final double[] rates = new double[EVENTS];
    private final double[] dormancy = new double[EVENTS];
    private final List<Piece> pieces = new ArrayList<>(Collections.nCopies(EVENTS, new Piece("event", 0, new int[0])));
    private final int top;
    private final State start;

    /** Each state after those that it leads to. */
    private final Map<State, Row> rows = new LinkedHashMap<>();

    PlainDynamicTree(Random random) {
        Arrays.setAll(rates, e -> 1 + random.nextInt(2));
        Arrays.setAll(dormancy, e -> random.nextInt(3) / 2.0);
        List<Integer> free = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        for (int primary = 0, spares = random.nextInt(3); primary < spares; primary++) {
            free.removeAll(List.of(primary, 2));
            free.add(add("spare", 0, primary, 2));
        }
        for (int g = 0; g < 3; g++) {
            Collections.shuffle(free, random);
            int[] inputs =
                    free.stream().limit(2 + random.nextInt(2)).mapToInt(e -> e).toArray();
            free.add(add(List.of("and", "or", "atleast", "pand", "por").get(random.nextInt(5)), 2, inputs));
        }
        top = add(random.nextInt(3) == 0 ? "pand" : "or", 0, pieces.size() - 1, pieces.size() - 2, 5);
        for (int c = random.nextInt(4); c > 0; c--) {
            int[] some = random.ints(0, EVENTS)
                    .distinct()
                    .limit(2 + random.nextInt(2))
                    .toArray();
            String kind = List.of("pdep", "pdep", "pdep", "seq", "mutex").get(random.nextInt(5));
            some[0] = random.nextBoolean() ? some[0] : EVENTS + random.nextInt(top - EVENTS);
            add(kind, random.nextBoolean() ? 1 : 0.4, some);
        }
        int[] raced = Arrays.stream(pieces.get(EVENTS + random.nextInt(top - EVENTS)).inputs)
                .filter(e -> e < EVENTS)
                .toArray();
        if (raced.length > 1 && random.nextBoolean()) {
            add("pdep", random.nextBoolean() ? 1 : 0.4, random.nextInt(EVENTS), raced[0], raced[1]);
        }
        start = new State(0, 0, 0, Collections.nCopies(pieces.size(), 0));
        explore(start);
    }

    String study() {
        StringBuilder text = new StringBuilder("top: n" + top + "\nevents:\n");
        for (int i = 0; i < pieces.size(); i++) {
            Piece p = pieces.get(i);
            String head = p.kind + "(" + (p.kind.matches("pdep|atleast") ? p.parameter + ", " : "");
            text.append(i == EVENTS ? "gates:\n" : "").append("  n" + i + ": ");
            text.append(
                    i < EVENTS
                            ? "{failure-rate: " + rates[i] + ", dormancy: " + dormancy[i] + "}\n"
                            : Arrays.stream(p.inputs)
                                    .mapToObj(e -> "n" + e)
                                    .collect(Collectors.joining(", ", head, ")\n")));
        }
        return text.toString();
    }

    double meanTime(boolean worse) {
        Map<State, Double> times = new HashMap<>();
        rows.forEach((state, row) -> {
            double rate =
                    row.moves.getFirst().stream().mapToDouble(Step::weight).sum();
            DoubleStream sums = row.moves.stream().mapToDouble(move -> move.stream()
                    .mapToDouble(s -> s.weight * times.get(s.target))
                    .sum());
            double best = (worse ? sums.min() : sums.max()).orElseThrow();
            times.put(state, state.has(top) ? 0 : row.timed ? (1 + best) / rate : best);
        });
        return times.get(start);
    }

    /** The backward equations by Runge and Kutta's method, with the best move taken at every stage. */
    double probability(double time, boolean worse) {
        List<State> states = List.copyOf(rows.keySet());
        Map<State, Integer> numbers = new HashMap<>();
        states.forEach(state -> numbers.put(state, numbers.size()));
        int[][][] targets = rows.values().stream()
                .map(row -> row.moves.stream()
                        .map(m ->
                                m.stream().mapToInt(s -> numbers.get(s.target)).toArray())
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
        List<Row> all = List.copyOf(rows.values());
        UnaryOperator<double[]> slope = v -> {
            double[] d = new double[v.length];
            for (int s = 0; s < v.length; s++) {
                for (int m = 0; m < targets[s].length; m++) {
                    double sum = 0;
                    for (int t = 0; t < targets[s][m].length; t++) {
                        sum += all.get(s).moves.get(m).get(t).weight
                                * (v[targets[s][m][t]] - (all.get(s).timed ? v[s] : 0));
                    }
                    d[s] = all.get(s).timed ? sum : 0;
                    v[s] = all.get(s).timed || m > 0 && sum > v[s] != worse ? v[s] : sum;
                }
            }
            return d;
        };
        double[] v =
                states.stream().mapToDouble(state -> state.has(top) ? 1 : 0).toArray();
        double h = time / 100;
        for (int i = 0; i < 100; i++) {
            double[] a = slope.apply(v);
            double[] b = slope.apply(plus(v, a, h / 2));
            double[] c = slope.apply(plus(v, b, h / 2));
            v = plus(plus(plus(plus(v, a, h / 6), b, h / 3), c, h / 3), slope.apply(plus(v, c, h)), h / 6);
        }
        return v[v.length - 1];
    }

    private static double[] plus(double[] v, double[] slope, double h) {
        double[] sum = new double[v.length];
        Arrays.setAll(sum, i -> v[i] + h * slope[i]);
        return sum;
    }

    private int add(String kind, double parameter, int... inputs) {
        pieces.add(new Piece(kind, parameter, inputs));
        return pieces.size() - 1;
    }

    private void explore(State state) {
        if (!rows.containsKey(state)) {
            List<List<Step>> moves = state.has(top) ? List.of() : triggered(state);
            Row row = moves.isEmpty()
                    ? new Row(true, List.of(state.has(top) ? List.of() : timed(state)))
                    : new Row(false, moves);
            row.moves.forEach(move -> move.forEach(step -> explore(step.target)));
            rows.put(state, row);
        }
    }

    private List<Step> timed(State state) {
        List<Step> steps = new ArrayList<>();
        for (int e = 0; e < EVENTS; e++) {
            boolean waits = e == 2 && pieces.get(EVENTS).kind.equals("spare") && !state.uses.contains(1);
            double rate = rates[e] * (waits ? dormancy[e] : 1);
            if (!state.has(e) && rate > 0) {
                fail(state, e).ifPresent(next -> steps.add(new Step(rate, next)));
            }
        }
        return steps;
    }

    private List<List<Step>> triggered(State state) {
        List<List<Step>> moves = new ArrayList<>();
        for (int d = top + 1; d < pieces.size(); d++) {
            Piece p = pieces.get(d);
            if (!p.kind.equals("pdep") || !state.has(p.inputs[0]) || (state.tried >> d & 1) == 1) {
                continue;
            }
            Step miss =
                    new Step(1 - p.parameter, new State(state.failed, state.safe, state.tried | 1 << d, state.uses));
            if (p.parameter < 1 && p.inputs.length > 2 && !state.has(d)) {
                moves.add(List.of(
                        new Step(p.parameter, new State(state.failed | 1 << d, state.safe, state.tried, state.uses)),
                        miss));
                continue;
            }
            boolean sure = p.parameter == 1 || state.has(d);
            Arrays.stream(p.inputs).skip(1).filter(e -> !state.has(e)).forEach(e -> fail(state, e)
                    .ifPresent(next ->
                            moves.add(sure ? List.of(new Step(1, next)) : List.of(new Step(p.parameter, next), miss))));
        }
        return moves;
    }

    private Optional<State> fail(State state, int event) {
        int failed = state.failed | 1 << event;
        int safe = state.safe;
        List<Integer> uses = new ArrayList<>(state.uses);
        for (int g = EVENTS; g < pieces.size(); g++) {
            int now = failed;
            String bits = Arrays.stream(pieces.get(g).inputs)
                    .mapToObj(e -> "" + (now >> e & 1))
                    .collect(Collectors.joining());
            boolean skips = bits.contains("01");
            String kind = pieces.get(g).kind;
            if (kind.equals("seq") && skips
                    || kind.equals("mutex") && bits.replace("0", "").length() > 1) {
                return Optional.empty();
            }
            if (kind.equals("spare") && bits.equals("10") && !uses.contains(1)) {
                uses.set(g, 1);
            }
            safe |= kind.equals("pand") && skips || kind.equals("por") && skips && bits.startsWith("0") ? 1 << g : 0;
            boolean fails =
                    switch (kind) {
                        case "and", "pand" -> !bits.contains("0");
                        case "or" -> bits.contains("1");
                        case "atleast" -> bits.replace("0", "").length() >= 2;
                        case "por" -> bits.startsWith("1");
                        case "spare" -> bits.charAt(uses.get(g)) == '1';
                        default -> false;
                    };
            failed |= fails && (safe >> g & 1) == 0 ? 1 << g : 0;
        }
        return Optional.of(new State(failed, safe, state.tried, uses));
    }
}
