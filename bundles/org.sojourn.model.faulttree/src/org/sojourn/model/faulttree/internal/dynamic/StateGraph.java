package org.sojourn.model.faulttree.internal.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.model.faulttree.internal.tree.Walks;

/**
 * The states of a dynamic tree, which form no cycle. A choice leads to its options, and an option's rates are
 * probabilities.
 *
 * @param tags as in {@link StateCode}
 * @param initial the probability of each state at time 0
 */
record StateGraph(Chain chain, int[] tags, double[] initial, BitSet failed) {
    boolean hasChoices() {
        return Arrays.stream(tags).anyMatch(tag -> tag != StateCode.TIMED);
    }

    /** Each state after all that it leads to. */
    int[] backwards() {
        return Walks.postOrder(
                s -> IntStream.range(chain.begin(s), chain.end(s))
                        .map(chain::target)
                        .toArray(),
                IntStream.range(0, chain.states()).toArray());
    }

    /** The sum over a state's transitions of rate times value. */
    double flow(int state, double[] values) {
        double sum = 0;
        for (int t = chain.begin(state); t < chain.end(state); t++) {
            sum += chain.rate(t) * values[chain.target(t)];
        }
        return sum;
    }

    /** The extreme mean of a reward for ending as failed or as safe, and for each unit of time until then. */
    double eventually(double ifFailed, double ifSafe, double perTime, boolean greatest) {
        double[] values = new double[chain.states()];
        for (int s : backwards()) {
            if (tags[s] == StateCode.CHOICE) {
                DoubleStream next =
                        IntStream.range(chain.begin(s), chain.end(s)).mapToDouble(t -> values[chain.target(t)]);
                values[s] = (greatest ? next.max() : next.min()).orElseThrow();
            } else if (chain.begin(s) == chain.end(s)) {
                values[s] = failed.get(s) ? ifFailed : ifSafe;
            } else {
                values[s] = (flow(s, values) + (tags[s] == StateCode.TIMED ? perTime : 0)) / chain.exitRate(s);
            }
        }
        return IntStream.range(0, initial.length)
                .filter(s -> initial[s] > 0)
                .mapToDouble(s -> initial[s] * values[s])
                .sum();
    }

    /** With the given option taken at each choice. The states keep their numbers, but only timed ones are reached. */
    StateGraph choosing(int[] options) {
        Map<Integer, Map<Integer, Double>> instant = new HashMap<>();
        IntFunction<Map<Integer, Double>> outcomes = s -> instant.getOrDefault(s, Map.of(s, 1.0));
        Chain.Builder made = Chain.withStates(chain.states());
        double[] start = new double[initial.length];
        for (int s : backwards()) {
            Map<Integer, Double> row = new TreeMap<>();
            for (int t = chain.begin(s); t < chain.end(s); t++) {
                double rate = chain.rate(t);
                if (tags[s] != StateCode.CHOICE || chain.target(t) == options[s]) {
                    outcomes.apply(chain.target(t)).forEach((target, p) -> row.merge(target, rate * p, Double::sum));
                }
            }
            if (tags[s] == StateCode.TIMED) {
                row.forEach((target, rate) -> made.add(s, target, rate));
            } else {
                instant.put(s, row);
            }
            outcomes.apply(s).forEach((target, p) -> start[target] += initial[s] * p);
        }
        return new StateGraph(made.build(), new int[tags.length], start, failed);
    }

    /** Merges the states that have the same future. Most choices then have one option left, and go. */
    StateGraph lumped(Progress progress) {
        Lumps lumps = new Lumps();
        List<Map<Integer, Double>> images = new ArrayList<>(Collections.nCopies(tags.length, Map.of()));
        for (int s : backwards()) {
            progress.check();
            Map<Integer, Double> row = new TreeMap<>();
            for (int t = chain.begin(s); t < chain.end(s); t++) {
                double rate = chain.rate(t);
                Map<Integer, Double> image = images.get(chain.target(t));
                if (tags[s] == StateCode.CHOICE) {
                    row.put(lumps.number(StateCode.CHOICE + 1, image, false), 1.0);
                } else {
                    image.forEach((target, p) -> row.merge(target, rate * p, Double::sum));
                }
            }
            if (tags[s] == StateCode.CHOICE && row.size() == 1) {
                images.set(s, images.get(chain.target(chain.begin(s))));
            } else {
                images.set(
                        s, tags[s] > StateCode.CHOICE ? row : Map.of(lumps.number(tags[s], row, failed.get(s)), 1.0));
            }
        }
        Map<Integer, Double> start = new TreeMap<>();
        IntStream.range(0, initial.length).filter(s -> initial[s] > 0).forEach(s -> images.get(s)
                .forEach((target, p) -> start.merge(target, initial[s] * p, Double::sum)));
        return lumps.graph(start);
    }

    private static final class Lumps {
        private record Lump(int tag, Map<Integer, Double> row, boolean failed) {}

        private final Map<List<Long>, Integer> numbers = new HashMap<>();
        private final List<Lump> all = new ArrayList<>();

        /** Rates count as equal if they differ only in their last ten bits. */
        int number(int tag, Map<Integer, Double> row, boolean failed) {
            List<Long> key = new ArrayList<>(List.of(failed ? -1L : tag));
            row.forEach(
                    (target, rate) -> key.addAll(List.of((long) target, Double.doubleToLongBits(rate) + 512 >> 10)));
            return numbers.computeIfAbsent(key, k -> {
                all.add(new Lump(tag, row, failed));
                return all.size() - 1;
            });
        }

        StateGraph graph(Map<Integer, Double> start) {
            int[] kept = Walks.reach(l -> keys(all.get(l).row()), keys(start)).stream()
                    .toArray();
            Chain.Builder chain = Chain.withStates(kept.length);
            BitSet failed = new BitSet();
            for (int s = 0; s < kept.length; s++) {
                failed.set(s, all.get(kept[s]).failed());
                for (Map.Entry<Integer, Double> to : all.get(kept[s]).row().entrySet()) {
                    chain.add(s, Arrays.binarySearch(kept, to.getKey()), to.getValue());
                }
            }
            return new StateGraph(
                    chain.build(),
                    Arrays.stream(kept).map(l -> all.get(l).tag()).toArray(),
                    Arrays.stream(kept)
                            .mapToDouble(l -> start.getOrDefault(l, 0.0))
                            .toArray(),
                    failed);
        }

        private static int[] keys(Map<Integer, Double> row) {
            return row.keySet().stream().mapToInt(l -> l).toArray();
        }
    }
}
