package org.sojourn.markov.internal.timed;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.RatesBuilder;
import org.sojourn.markov.internal.balance.Aggregates;

/**
 * A rough inverse of σI − Q, by multilevel aggregation. Sweeps settle the states that exchange probability fastest;
 * those form groups, which make a smaller chain that is treated in the same way. So each time scale is settled on the
 * level where it is the fastest. A state that is mostly left for good needs no more than the sweeps.
 */
final class AggregationLevel {
    /** A state is in no group if it is left for good at this many times the rate of its other transitions. */
    private static final double LEAKY = 4;

    private final Rates incoming;
    private final double[] stays;
    /** For each state its group or −1, and its share of the group's probability. */
    private final int[] group;

    private final double[] share;
    private final AggregationLevel coarse;
    private final double[] coarseSource;
    private final double[] coarseSolution;
    /** How often the coarser level is visited. */
    private final int visits;

    /**
     * @param leaks for each state, the rate at which it is left for good
     * @param weights positive, and about in balance among closely tied states
     */
    AggregationLevel(Rates incoming, double[] leaks, double[] weights) {
        this.incoming = incoming;
        int n = leaks.length;
        double[] exits = new double[n];
        for (int k = 0; k < incoming.entries(); k++) {
            exits[incoming.target(k)] += incoming.rate(k);
        }
        stays = new double[n];
        Arrays.setAll(stays, s -> 1 / (leaks[s] + exits[s]));
        group = groups(weights, s -> leaks[s] < LEAKY * exits[s]);
        int count = Arrays.stream(group).max().orElse(-1) + 1;
        double[] totals = new double[count];
        IntStream.range(0, n).filter(s -> group[s] >= 0).forEach(s -> totals[group[s]] += weights[s]);
        share = new double[n];
        Arrays.setAll(share, s -> group[s] < 0 ? 0 : weights[s] / totals[group[s]]);
        coarse = count == 0 ? null : coarsen(leaks, totals);
        coarseSource = new double[count];
        coarseSolution = new double[count];
        visits = coarse != null && 3 * coarse.incoming.entries() < incoming.entries() ? 2 : 1;
    }

    /** Groups of two or more of the eligible states. */
    private int[] groups(double[] weights, IntPredicate eligible) {
        RatesBuilder tied = new RatesBuilder();
        for (int s = 0; s < stays.length; s++) {
            for (int k = incoming.begin(s); k < incoming.end(s) && eligible.test(s); k++) {
                tied.add(incoming.target(k), eligible.test(incoming.target(k)) ? incoming.rate(k) : 0);
            }
            tied.endRow();
        }
        Aggregates aggregates = new Aggregates(tied.build(), stays, weights);
        int[] number = new int[aggregates.count];
        Arrays.stream(aggregates.group).forEach(g -> number[g]++);
        for (int g = 0, next = 0; g < number.length; g++) {
            number[g] = number[g] > 1 ? next++ : -1;
        }
        return Arrays.stream(aggregates.group).map(g -> number[g]).toArray();
    }

    private AggregationLevel coarsen(double[] leaks, double[] totals) {
        int count = totals.length;
        int[] entry = new int[incoming.entries()];
        Rates between = incoming.grouped(
                Arrays.stream(group).map(g -> g < 0 ? count : g).toArray(), count + 1, entry);
        for (int k = 0; k < entry.length; k++) {
            if (entry[k] >= 0) {
                between.table()[entry[k]] += share[incoming.target(k)] * incoming.rate(k);
            }
        }
        double[] coarseLeaks = new double[count];
        IntStream.range(0, group.length)
                .filter(s -> group[s] >= 0)
                .forEach(s -> coarseLeaks[group[s]] += share[s] * leaks[s]);
        for (int k = between.begin(count); k < between.end(count); k++) {
            coarseLeaks[between.target(k)] += between.rate(k);
        }
        // What comes from states in no group has the rate 0 here, and is dropped.
        RatesBuilder rows = new RatesBuilder();
        for (int g = 0; g < count; g++) {
            for (int k = between.begin(g); k < between.end(g); k++) {
                rows.add(between.target(k), between.rate(k));
            }
            rows.endRow();
        }
        return new AggregationLevel(rows.build(), coarseLeaks, totals);
    }

    /** The nominal seconds of {@link #improve}. */
    double cost() {
        double own = 3 * Budget.SPARSE_ENTRY * (incoming.entries() + 5.0 * stays.length);
        return coarse == null ? own : own + visits * coarse.cost();
    }

    /** Brings y nearer to the solution of y(σI − Q) = source. */
    void improve(double[] source, double[] y) {
        for (int s = 0; s < y.length; s++) {
            y[s] = (source[s] + incoming.dot(s, y)) * stays[s];
        }
        if (coarse != null) {
            correct(source, y);
        }
        for (int s = y.length - 1; s >= 0; s--) {
            y[s] = (source[s] + incoming.dot(s, y)) * stays[s];
        }
    }

    private void correct(double[] source, double[] y) {
        Arrays.fill(coarseSource, 0);
        Arrays.fill(coarseSolution, 0);
        for (int s = 0; s < y.length; s++) {
            if (group[s] >= 0) {
                coarseSource[group[s]] += source[s] + incoming.dot(s, y) - y[s] / stays[s];
            }
        }
        for (int visit = 0; visit < visits; visit++) {
            coarse.improve(coarseSource, coarseSolution);
        }
        for (int s = 0; s < y.length; s++) {
            y[s] += group[s] < 0 ? 0 : share[s] * coarseSolution[group[s]];
        }
    }
}
