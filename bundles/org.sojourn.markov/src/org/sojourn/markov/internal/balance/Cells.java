package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.RatesBuilder;
import org.sojourn.markov.internal.elimination.Elimination;

/**
 * A correction for chains that are wide, such as two long queues side by side, where sweeps move probability only a
 * few states at a time. The states are divided into compact cells, the chain of the cells is solved exactly, and each
 * cell's probability is scaled to match. Unlike {@link Multilevel}, this needs next to no memory.
 */
final class Cells {
    private static final int STATES_PER_CELL = 400;
    private static final int MAX_CELLS = 16_000;

    private final Rates rates;
    private final int[] order;
    private final int count;
    /** For each state, its cell. */
    private final int[] cell;
    /** The transitions between cells. */
    private final Rates pattern;

    /** Grows the cells from random seeds, all at the same pace. Vectors hold state {@code order[i]} at index i. */
    private Cells(Rates rates, int[] order, int count) {
        this.count = count;
        this.rates = rates;
        this.order = order;
        int n = rates.size();

        cell = new int[n];
        Arrays.fill(cell, -1);
        int[] queue = new int[n];
        SplittableRandom random = new SplittableRandom(n);
        for (int c = 0; c < count; c++) {
            queue[c] = c * (n / count) + random.nextInt(n / count);
            cell[queue[c]] = c;
        }
        for (int head = 0, tail = count; head < tail; head++) {
            for (int k = rates.begin(queue[head]); k < rates.end(queue[head]); k++) {
                if (cell[rates.target(k)] < 0) {
                    cell[rates.target(k)] = cell[queue[head]];
                    queue[tail++] = rates.target(k);
                }
            }
        }
        pattern = pattern();
    }

    private Rates pattern() {
        BitSet linked = new BitSet(count * count);
        for (int s = 0; s < cell.length; s++) {
            for (int k = rates.begin(s); k < rates.end(s); k++) {
                linked.set(cell[s] * count + cell[rates.target(k)]);
            }
        }
        RatesBuilder links = new RatesBuilder();
        for (int c = 0, link = linked.nextSetBit(0); c < count; c++) {
            for (; link >= 0 && link / count == c; link = linked.nextSetBit(link + 1)) {
                links.add(link % count, 1);
            }
            links.endRow();
        }
        return links.build();
    }

    /** The finest cells whose chain can be solved in that many nominal seconds. There are none if all cells touch. */
    static Optional<Cells> of(Rates rates, int[] order, double seconds, Progress progress) {
        int finest = Math.clamp(rates.size() / STATES_PER_CELL, 6, MAX_CELLS);
        return IntStream.of(finest, finest / 3)
                .mapToObj(count -> new Cells(rates, order, count))
                .filter(cells -> Elimination.factor(cells.pattern, 0, new Budget(seconds, progress))
                        .isPresent())
                .findFirst();
    }

    /** Scales the cells of x, and gives the nominal seconds of that. */
    double correct(double[] x, double least, Progress progress) {
        double[] byState = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            byState[order[i]] = x[i];
        }
        double[] totals = new double[count];
        double[] flows = new double[pattern.entries()];
        for (int s = 0; s < x.length; s++) {
            totals[cell[s]] += byState[s];
            for (int k = rates.begin(s), end = rates.end(s); k < end; k++) {
                if (cell[rates.target(k)] != cell[s]) {
                    flows[pattern.find(cell[s], cell[rates.target(k)])] += byState[s] * rates.rate(k);
                }
            }
        }
        RatesBuilder coarse = new RatesBuilder();
        for (int c = 0; c < count; c++) {
            for (int k = pattern.begin(c); k < pattern.end(c); k++) {
                coarse.add(pattern.target(k), Math.max(flows[k] / totals[c], least));
            }
            coarse.endRow();
        }
        Budget budget = new Budget(Double.POSITIVE_INFINITY, progress);
        double[] exact =
                Elimination.factor(coarse.build(), 0, budget).orElseThrow().stationary();
        for (int i = 0; i < x.length; i++) {
            int c = cell[order[i]];
            x[i] = Math.max(x[i] / totals[c] * exact[c], least);
        }
        return budget.spent() + 4 * Budget.SPARSE_ENTRY * rates.entries();
    }
}
