package org.sojourn.markov.internal.timed;

import java.util.Arrays;
import java.util.List;
import org.sojourn.core.Progress;
import org.sojourn.markov.PoissonWeights;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.Signed;
import org.sojourn.markov.internal.SlicedMatrix;
import org.sojourn.markov.internal.backward.StateValues;

/** Uniformization from every start at once: e^{tQ}w = Σ Poisson(n; Λt) Pⁿw, and its integral Σ P(N &gt; n) Pⁿw / Λ. */
public final class BackwardSeries {
    private static final double TAIL = 1e-45;

    /** Up to this many steps, or nominal seconds, no other method would be faster. */
    private static final double FEW_STEPS = 8000;

    private static final double QUICK = 0.1;

    private final Rates rates;
    private final double[] exits;
    private final double rate;
    private final double time;

    public BackwardSeries(Rates rates, double time) {
        this.rates = rates;
        this.time = time;
        exits = rates.exits();
        // At least one step is expected, so that the integral's weights do not underflow.
        rate = Math.max(Arrays.stream(exits).max().orElseThrow(), Math.min(1 / time, 1e300));
    }

    public boolean isCheap() {
        double steps = rate * time;
        return steps <= FEW_STEPS || steps * (5e-8 + Budget.SPARSE_ENTRY * (rates.entries() + rates.size())) < QUICK;
    }

    /** No weight is negative. */
    public StateValues of(double[] weights, boolean accumulated, Progress progress) {
        double largest = Arrays.stream(weights).max().orElseThrow();
        if (largest == 0) {
            return StateValues.zeros(weights.length);
        }
        double[] start = Arrays.stream(weights).map(w -> w / largest).toArray();
        Walk walk =
                new Walk(new StepMatrix(SlicedMatrix.Rows.outgoing(rates), exits, rate), start, Readout.of(List.of()));
        PoissonWeights poisson = PoissonWeights.of(rate * time, TAIL);
        double[] values = new double[weights.length];
        for (int n = 0; n <= poisson.last(); n++) {
            progress.report("Uniformization", (double) n / (poisson.last() + 1));
            walk.addTo(values, largest * (accumulated ? poisson.above(n) / rate : poisson.weight(n)));
            walk.step(false);
        }
        double rounding = 4 * Precision.ROUNDING * (poisson.last() + 8);
        double dropped = 4 * TAIL * largest * (accumulated ? time : 1);
        double[] errors = Arrays.stream(values)
                .map(value -> rounding * Signed.requireFinite(value) + dropped)
                .toArray();
        return new StateValues(values, errors, Uniformization.NAME);
    }
}
