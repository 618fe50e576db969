package org.sojourn.model.growth.internal.markov;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.model.growth.internal.fit.FailureProcess;

/**
 * A debugging chain with the distribution of its count of corrected faults at the end of the log.
 *
 * @param a the probability that a debugging corrects a fault
 * @param probabilities of the counts from {@code lowest} on
 */
record ChainProcess(Decline decline, double firstRate, double a, double lowest, double[] probabilities)
        implements FailureProcess {
    @Override
    public double[] parameters() {
        return decline.parameters(firstRate);
    }

    @Override
    public Optional<String> limit() {
        return decline.slope(0) == 0 ? Optional.of("constant intensity") : Optional.empty();
    }

    @Override
    public double fitted(double time) {
        return decline.failures(firstRate, firstRate, a, time);
    }

    @Override
    public double fittedIntensity(double time) {
        return decline.intensity(firstRate, firstRate, a, time);
    }

    @Override
    public double failuresAhead(double time) {
        return decline.failures(rateNow(), firstRate, a, time);
    }

    @Override
    public double intensityAhead(double time) {
        return decline.intensity(rateNow(), firstRate, a, time);
    }

    @Override
    public double faultsRemaining() {
        return Double.isInfinite(decline.faults()) ? decline.faults() : mean(n -> Math.max(decline.faults() - n, 0));
    }

    @Override
    public double hazardAhead(double time) {
        double failing = mean(n -> -Math.expm1(-firstRate * decline.share(n) * time));
        return failing < 0.5
                ? -Math.log1p(-failing)
                : -Math.log(mean(n -> Math.exp(-firstRate * decline.share(n) * time)));
    }

    private double rateNow() {
        return firstRate * mean(decline::share);
    }

    private double mean(DoubleUnaryOperator ofCount) {
        double sum = 0;
        for (int i = 0; i < probabilities.length; i++) {
            sum += probabilities[i] * ofCount.applyAsDouble(lowest + i);
        }
        return sum;
    }
}
