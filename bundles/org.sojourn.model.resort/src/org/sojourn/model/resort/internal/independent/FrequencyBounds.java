package org.sojourn.model.resort.internal.independent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Interval;
import org.sojourn.dependability.Measures;
import org.sojourn.numerics.RunningIntegral;

/**
 * Bounds on the first failure of a system of independent units that hold at any size.
 *
 * <p>The chance F(t) of a failure is at most the mean number of them, ∫ν. No state is better than that in which all
 * units work, so the MTTF is at least the mean up time A/ν, and R(nτ) ≤ R(τ)ⁿ ≤ A(τ)ⁿ for any τ.
 */
record FrequencyBounds(StructureFunction function, Findings findings, double tau) {
    private static final String METHOD = "the failure frequency";
    private static final double ABOVE = 1 + 2 * RunningIntegral.ERROR;

    /** The best of the lengths τ that are tried. */
    static FrequencyBounds of(StructureFunction function, Findings findings, double[] lengths) {
        function.prepare(() -> lengths);
        return new FrequencyBounds(
                function,
                findings,
                DoubleStream.of(lengths)
                        .boxed()
                        .min(Comparator.comparingDouble(t -> t / function.at(t).down()))
                        .orElseThrow());
    }

    void narrowMeanTime() {
        PartChances steady = function.at(Double.POSITIVE_INFINITY);
        double meanUpTime = steady.flow() > Double.MIN_NORMAL ? steady.up() / steady.flow() : 0;
        findings.narrow(
                Measures.MTTF,
                METHOD,
                List.of(new Interval(
                        meanUpTime / ABOVE, ABOVE * tau / function.at(tau).down())));
    }

    /** {@code meanFailures} is ∫ν up to each time of the curves. */
    void narrowCurves(double[] meanFailures) {
        double[] times = findings.times().values();
        List<Interval> failures = new ArrayList<>();
        List<Interval> survivals = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            double n = Math.max(Math.rint(times[i] / tau), 1);
            double logSurvival = n * Math.log1p(-function.at(times[i] / n).down() / ABOVE);
            Interval failure = new Interval(0 - Math.expm1(logSurvival), Math.min(ABOVE * meanFailures[i], 1));
            failures.add(failure);
            survivals.add(new Interval(1 - failure.upper(), Math.exp(logSurvival)).given(failure));
        }
        findings.narrow(Measures.RELIABILITY, METHOD, survivals);
        findings.narrow(Measures.UNRELIABILITY, METHOD, failures);
    }
}
