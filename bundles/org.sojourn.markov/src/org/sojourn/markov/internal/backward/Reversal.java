package org.sojourn.markov.internal.backward;

import java.util.Arrays;
import java.util.BitSet;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.RatesBuilder;
import org.sojourn.markov.internal.Signed;
import org.sojourn.markov.internal.balance.Balance;
import org.sojourn.markov.internal.balance.Passage;
import org.sojourn.markov.internal.timed.Readout;
import org.sojourn.markov.internal.timed.Sample;
import org.sojourn.markov.internal.timed.SeriesRules;
import org.sojourn.markov.internal.timed.Solution;
import org.sojourn.markov.internal.timed.Transient;

/**
 * Turns a question about every start into one about a single start of the reversed chain, so that the forward methods,
 * which keep tiny values accurate on stiff chains, serve both ways.
 *
 * <p>Let m be the mean times in the states when one unit of probability starts in each, and is lost at the rate σ or on
 * leaving the given states: m(σI − Q) = 1. The reversed chain goes from j to i at the rate m_i q_ij / m_j, and is lost
 * at the rate 1/m_j. Its generator is that of Q − σI transposed and scaled by m, so what it does forward to the vector
 * m∘w is m∘(what Q − σI does backward to w). Nothing is subtracted.
 */
public final class Reversal {
    /** The errors of m change the reversed rates, but largely cancel along a path. */
    private static final double CAUTION = 4;

    private final int n;
    private final BitSet live;
    private final double[] times;
    private final double error;
    private final Rates incoming;
    private final Progress progress;

    /** With σ = 0, the chain must be sure to leave the live states. */
    public Reversal(Rates rates, BitSet live, double sigma, Progress progress) {
        this.live = live;
        this.progress = progress;
        n = rates.size();
        RatesBuilder leaking = new RatesBuilder();
        double[] initial = new double[n + 1];
        int count = live.cardinality();
        for (int s = 0; s <= n; s++) {
            if (live.get(s)) {
                initial[s] = 1.0 / count;
                for (int k = rates.begin(s); k < rates.end(s); k++) {
                    leaking.add(live.get(rates.target(k)) ? rates.target(k) : n, rates.rate(k));
                }
                leaking.add(n, sigma);
            }
            leaking.endRow();
        }
        Rates chain = leaking.build();
        Balance balance = new Passage(chain, initial, progress).meanTimes();
        times = balance.values();
        Dense.scale(times, count);
        error = CAUTION * balance.error();
        incoming = chain.transposed();
    }

    /** The reversed chain, with the state n for what is lost, and a state n + 1 that enters it at the given rates. */
    private Rates reversed(double[] entry, double factor) {
        RatesBuilder rows = new RatesBuilder();
        for (int j = 0; j <= n; j++) {
            if (live.get(j)) {
                for (int k = incoming.begin(j); k < incoming.end(j); k++) {
                    rows.add(incoming.target(k), times[incoming.target(k)] / times[j] * incoming.rate(k));
                }
                rows.add(n, 1 / times[j]);
            }
            rows.endRow();
        }
        live.stream().forEach(s -> rows.add(s, entry[s] * factor));
        rows.endRow();
        return rows.build();
    }

    /** For σ = 0: the reward, at rates that are not negative, that is earned until the live states are left. */
    public StateValues earned(double[] rewardRates) {
        double[] start = new double[n + 2];
        double mass = weigh(rewardRates, start);
        if (mass == 0) {
            return StateValues.zeros(n);
        }
        Balance stays = new Passage(reversed(start, 0), start, progress).meanTimes();
        // Elimination keeps the digits of every entry, and iterations only of those above the floor.
        boolean exact = stays.method().compareTo(Balance.Method.ELIMINATION) <= 0;
        double misplaced = exact ? Double.MIN_NORMAL : Precision.FLOOR * stays.error();
        return unweigh(
                stays.values(), mass, stays.error(), misplaced, stays.method().label());
    }

    /** For σ = 1/t: e^{tQ}w, or its integral from 0 to t. No weight is negative. */
    public StateValues at(double time, double[] weights, boolean accumulated) {
        double[] start = new double[n + 2];
        double mass = weigh(weights, start);
        if (mass == 0) {
            return StateValues.zeros(n);
        }
        Rates chain = reversed(start, accumulated ? 1 / time : 0);
        if (accumulated) {
            Arrays.fill(start, 0);
            start[n + 1] = 1;
        }
        Solution solution = new Transient(chain, start, new double[] {time}, Readout.distribution(n + 2), progress)
                .solve(SeriesRules.NONE);
        Sample end = solution.samples().getFirst();
        double factor = Math.E * mass * (accumulated ? time : 1);
        return unweigh(end.instant(), factor, end.relativeError(), end.misplaced(), solution.method());
    }

    /** Sets the start to m∘w divided by its sum, and gives that sum. */
    private double weigh(double[] weights, double[] start) {
        live.stream().forEach(s -> start[s] = times[s] * weights[s]);
        double mass = Signed.requireFinite(Dense.sum(start));
        live.stream().forEach(s -> start[s] = mass == 0 ? 0 : start[s] / mass);
        return mass;
    }

    private StateValues unweigh(double[] x, double factor, double relative, double misplaced, String method) {
        StateValues result = new StateValues(new double[n], new double[n], method + " in reverse");
        live.stream().forEach(s -> {
            result.values()[s] = Signed.requireFinite(factor / times[s] * x[s]);
            result.errors()[s] = factor / times[s] * ((error + relative) * x[s] + misplaced);
        });
        return result;
    }
}
