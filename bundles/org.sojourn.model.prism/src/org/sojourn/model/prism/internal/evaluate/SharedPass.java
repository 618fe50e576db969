package org.sojourn.model.prism.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.sojourn.core.Progress;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.Measure;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.Question;

/** Queries that are weighted sums over the same chain from the same start, so that one solution serves them all. */
final class SharedPass {
    /** The most numbers in the vectors of a batch (256 MB), as a sweep may ask for very many vectors. */
    private static final int MAX_NUMBERS = 1 << 25;

    /** A query's values at its times, and the last of them with its accuracy. */
    record Values(double[] values, Estimate last) {}

    private record Entry(Query query, double[] times) {
        boolean accumulates() {
            return query.kind() == Question.Kind.CUMULATIVE_REWARD;
        }
    }

    private final StateSpace space;
    private final BitSet absorbing;
    private final Map<Weights, List<Entry>> entries = new LinkedHashMap<>();

    SharedPass(StateSpace space, BitSet absorbing) {
        this.space = space;
        this.absorbing = absorbing;
    }

    void add(Query query, Weights weights, double[] times) {
        entries.computeIfAbsent(weights, key -> new ArrayList<>()).add(new Entry(query, times));
    }

    List<Query> queries() {
        return entries.values().stream().flatMap(List::stream).map(Entry::query).toList();
    }

    void inLongRun(PathStart start, Progress progress, BiConsumer<Query, Estimate> answers) {
        Analysis analysis = start.analysis(absorbing).with(progress);
        for (List<Weights> batch : batches(entries.keySet(), space)) {
            List<Estimate> limits = analysis.longRun(
                    batch.stream().map(weights -> weights.of(space, progress)).toList());
            for (int i = 0; i < batch.size(); i++) {
                for (Entry entry : entries.get(batch.get(i))) {
                    answers.accept(entry.query(), limits.get(i));
                }
            }
        }
    }

    void overTime(PathStart start, Progress progress, BiConsumer<Query, Values> answers) {
        Analysis analysis = start.analysis(absorbing).with(progress);
        for (List<Weights> batch : batches(entries.keySet(), space)) {
            List<Measure> measures = new ArrayList<>();
            List<List<Entry>> askers = new ArrayList<>();
            TreeSet<Double> distinct = new TreeSet<>();
            for (Weights weights : batch) {
                double[] vector = weights.of(space, progress);
                Map<Boolean, List<Entry>> byMeasure = new TreeMap<>();
                for (Entry entry : entries.get(weights)) {
                    byMeasure
                            .computeIfAbsent(entry.accumulates(), key -> new ArrayList<>())
                            .add(entry);
                    Arrays.stream(entry.times()).forEach(distinct::add);
                }
                byMeasure.forEach((accumulates, group) -> {
                    measures.add(accumulates ? Measure.accumulated(vector) : Measure.instant(vector));
                    askers.add(group);
                });
            }
            double[] times = distinct.stream().mapToDouble(Double::doubleValue).toArray();
            List<Estimates> curves = analysis.curves(times, measures);
            for (int m = 0; m < measures.size(); m++) {
                for (Entry entry : askers.get(m)) {
                    answers.accept(entry.query(), pick(entry.times(), times, curves.get(m)));
                }
            }
        }
    }

    private static Values pick(double[] wanted, double[] times, Estimates curve) {
        double[] values = new double[wanted.length];
        Arrays.setAll(values, i -> curve.value(Arrays.binarySearch(times, wanted[i])));
        return new Values(values, curve.get(Arrays.binarySearch(times, wanted[wanted.length - 1])));
    }

    /** Splits things that each need a number for every state into groups that fit into memory. */
    static <T> List<List<T>> batches(Collection<T> things, StateSpace space) {
        List<T> all = List.copyOf(things);
        int size = Math.max(MAX_NUMBERS / space.size(), 1);
        List<List<T>> batches = new ArrayList<>();
        for (int from = 0; from < all.size(); from += size) {
            batches.add(all.subList(from, Math.min(from + size, all.size())));
        }
        return batches;
    }
}
