package org.sojourn.markov.internal.elimination;

import java.util.Arrays;
import java.util.Optional;
import org.sojourn.core.LimitException;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.StateHeap;

/**
 * Gaussian elimination without subtraction, after Grassmann, Taksar and Heyman: a state is bypassed by sending its
 * incoming rates on to its successors, and a pivot is the sum of what leaves its state. So every entry keeps its
 * relative accuracy, however stiff the chain. The next pivot is always the state with the least product of in- and
 * out-degree (Markowitz's rule), until what is left is dense enough for {@link DenseElimination}.
 */
public final class Elimination {
    /** Rates that underflowed may be missing from a pivot smaller than this. */
    static final double LEAST_PIVOT = 1e-270;

    private static final double ENTRY_COST = 1.5e-9;
    private static final double STATE_COST = 3e-7;
    private static final int MAX_ENTRIES = 40_000_000;
    private static final int MAX_ROOTS = 4;

    private final Budget budget;
    private final int root;
    private final Factors factors;
    /** The rates among the states that are left; null for the others. */
    private final Entries[] rows;
    /** For each state, those that lead or once led into it. */
    private final int[][] sources;

    private final int[] sourceCount;
    private final int[] inDegree;
    /** The rate of leaving the chain altogether: σ, and what bypassed states add to it. */
    private final double[] leak;

    private final StateHeap candidates = new StateHeap();
    private final double[] queuedAt;
    /** The pivot's onward probability for each state, and −1 where it has none. */
    private final double[] onward;

    private final int[] lastUpdatedRow;
    private int updates;
    private long entries;
    /** The state whose pivot underflowed, or −1. */
    private int stuck = -1;

    private Elimination(Rates rates, double shift, int root, Budget budget) {
        int n = rates.size();
        this.budget = budget;
        this.root = root;
        factors = new Factors(n);
        rows = new Entries[n];
        sources = new int[n][2];
        sourceCount = new int[n];
        inDegree = new int[n];
        leak = new double[n];
        queuedAt = new double[n];
        onward = new double[n];
        lastUpdatedRow = new int[n];
        Arrays.fill(leak, shift);
        for (int s = 0; s < n; s++) {
            load(rates, s);
        }
        Arrays.fill(onward, -1);
        Arrays.fill(queuedAt, Double.POSITIVE_INFINITY);
        for (int s = 0; s < n; s++) {
            offer(s);
        }
    }

    /**
     * The factors of σI − Q, or nothing if they take more work than the budget has, or too much memory.
     *
     * @param shift σ, which may be 0 for an irreducible chain
     */
    public static Optional<Factors> factor(Rates rates, double shift, Budget budget) {
        double setUp = STATE_COST * rates.size() + 10 * ENTRY_COST * rates.entries();
        int root = -1;
        for (int attempt = 0; attempt < MAX_ROOTS; attempt++) {
            if (rates.entries() > MAX_ENTRIES / 2 || setUp > budget.left()) {
                return Optional.empty();
            }
            budget.spend(setUp);
            Elimination elimination = new Elimination(rates, shift, root, budget);
            if (elimination.run()) {
                return Optional.of(elimination.factors);
            }
            if (elimination.stuck < 0) {
                return Optional.empty();
            }
            // A state that all but never reaches the remaining ones outweighs them. The last state needs no pivot.
            root = elimination.stuck;
        }
        throw underflow();
    }

    static LimitException underflow() {
        return new LimitException(
                "Parts of the chain reach each other at rates below 1e-270, too small to compute with.",
                "Analyse those parts as separate chains.");
    }

    /** A cautious estimate of the relative error in each entry of a solution with that many states. */
    public static double error(int states) {
        return 4 * Precision.ROUNDING * (states + 4);
    }

    private void load(Rates rates, int state) {
        rows[state] = new Entries(rates.end(state) - rates.begin(state));
        for (int k = rates.begin(state); k < rates.end(state); k++) {
            onward[rates.target(k)] += rates.rate(k);
        }
        for (int k = rates.begin(state); k < rates.end(state); k++) {
            int target = rates.target(k);
            if (onward[target] > 0) {
                link(state, target, onward[target]);
                onward[target] = 0;
            }
        }
    }

    private void link(int source, int target, double rate) {
        rows[source].add(target, rate);
        if (sourceCount[target] == sources[target].length) {
            sources[target] = Arrays.copyOf(sources[target], 2 * sourceCount[target]);
        }
        sources[target][sourceCount[target]++] = source;
        inDegree[target]++;
        entries++;
    }

    private double markowitz(int state) {
        return (double) inDegree[state] * rows[state].size;
    }

    /** Queues a state whose cost has fallen. A cost that has risen is noticed when the state comes up. */
    private void offer(int state) {
        if (state != root && markowitz(state) < queuedAt[state]) {
            queuedAt[state] = markowitz(state);
            candidates.add(queuedAt[state], state);
        }
    }

    private int cheapest() {
        while (true) {
            double key = candidates.leastKey();
            int state = candidates.poll();
            if (rows[state] != null && key == queuedAt[state]) {
                if (markowitz(state) <= key) {
                    return state;
                }
                queuedAt[state] = Double.POSITIVE_INFINITY;
                offer(state);
            }
        }
    }

    private boolean run() {
        for (int left = rows.length; left > 1; left--) {
            int pivot = cheapest();
            double denseCost = DenseElimination.cost(left);
            double sparseCost = 3 * ENTRY_COST * markowitz(pivot) * left;
            if (sparseCost > denseCost && left <= DenseElimination.MAX_STATES) {
                break;
            }
            if (sparseCost > budget.left() || entries + factors.onward.size + factors.inward.size > MAX_ENTRIES) {
                return false;
            }
            if (!bypass(pivot)) {
                return false;
            }
        }
        return DenseElimination.cost(rows.length - factors.sparse) <= budget.left() && finishDensely();
    }

    private boolean bypass(int pivot) {
        Entries row = rows[pivot];
        double total = leak[pivot];
        for (int k = 0; k < row.size; k++) {
            total += row.values[k];
        }
        if (total < LEAST_PIVOT) {
            stuck = pivot;
            return false;
        }
        rows[pivot] = null;
        for (int k = 0; k < row.size; k++) {
            row.values[k] /= total;
            onward[row.states[k]] = row.values[k];
            inDegree[row.states[k]]--;
            factors.onward.add(row.states[k], row.values[k]);
        }
        long work = 0;
        for (int k = 0; k < sourceCount[pivot]; k++) {
            int source = sources[pivot][k];
            if (rows[source] != null) {
                double rate = rows[source].remove(pivot);
                factors.inward.add(source, rate);
                leak[source] += rate * (leak[pivot] / total);
                work += 2L * rows[source].size + row.size + 20;
                redirect(source, rate, row);
                offer(source);
            }
        }
        for (int k = 0; k < row.size; k++) {
            onward[row.states[k]] = -1;
            offer(row.states[k]);
        }
        entries -= row.size + inDegree[pivot];
        sources[pivot] = null;
        factors.order[factors.sparse] = pivot;
        factors.pivots[factors.sparse++] = total;
        factors.onwardEnd[factors.sparse] = factors.onward.size;
        factors.inwardEnd[factors.sparse] = factors.inward.size;
        return budget.spend(ENTRY_COST * work);
    }

    /** Spreads a source's rate into the pivot over the pivot's successors. What returns to the source is dropped. */
    private void redirect(int source, double rate, Entries pivotRow) {
        int update = ++updates;
        int[] targets = rows[source].states;
        double[] values = rows[source].values;
        for (int k = rows[source].size - 1; k >= 0; k--) {
            values[k] += rate * Math.max(onward[targets[k]], 0);
            lastUpdatedRow[targets[k]] = update;
        }
        lastUpdatedRow[source] = update;
        for (int k = 0; k < pivotRow.size; k++) {
            if (lastUpdatedRow[pivotRow.states[k]] != update) {
                link(source, pivotRow.states[k], rate * pivotRow.values[k]);
            }
        }
    }

    private boolean finishDensely() {
        int first = factors.sparse;
        int m = rows.length - first;
        int[] place = new int[rows.length];
        for (int s = 0, next = 0; s < rows.length; s++) {
            if (rows[s] != null) {
                place[s] = s == root ? m - 1 : next++;
                factors.order[first + place[s]] = s;
            }
        }
        factors.dense = new double[m][m];
        double[] leaks = new double[m];
        for (int i = 0; i < m; i++) {
            int state = factors.order[first + i];
            for (int k = 0; k < rows[state].size; k++) {
                factors.dense[i][place[rows[state].states[k]]] = rows[state].values[k];
            }
            leaks[i] = leak[state];
            rows[state] = null;
        }
        DenseElimination dense = new DenseElimination(factors.dense, leaks);
        int done = dense.run(budget);
        System.arraycopy(dense.pivots, 0, factors.pivots, first, m);
        stuck = done < m ? factors.order[first + done] : -1;
        return done == m;
    }
}
