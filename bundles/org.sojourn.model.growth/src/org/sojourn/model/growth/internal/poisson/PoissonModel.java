package org.sojourn.model.growth.internal.poisson;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.fit.Coordinate;
import org.sojourn.numerics.fit.Likelihood;

/**
 * A non-homogeneous Poisson process. The expected count over the log is best set to the observed one, which leaves only
 * the form of the curve to be searched.
 *
 * @param boundedAtZero whether a failure at time 0 leaves the likelihood bounded and above 0
 */
record PoissonModel(
        String id, List<String> parameters, Coordinate outer, Coordinate inner, boolean boundedAtZero, Family family)
        implements GrowthModel {
    /** The member at the values of both coordinates. */
    @FunctionalInterface
    interface Family {
        Member at(double outer, double inner);
    }

    /** The published parameters, from the length of the log and the failures expected within it and ever. */
    @FunctionalInterface
    interface Parameters {
        double[] of(double span, double count, double total);
    }

    /** A curve with its parameters. */
    record Member(Curve curve, Parameters parameters) {}

    @Override
    public Optional<String> obstacle(FailureLog log) {
        return log.grouped() && log.size() < parameters.size() ? Optional.of("too few periods") : Optional.empty();
    }

    @Override
    public Likelihood<FailureProcess> likelihood(FailureLog log, double perfectDebugging) {
        double n = log.failures();
        double offset = log.constantLogLikelihood();
        Function<Sample, Likelihood.Evaluation<FailureProcess>> over = sample -> (p, q) -> {
            Member member = family.at(p, q);
            double logMass = member.curve.logMass(0, 1);
            return new Likelihood.Candidate<>(
                    offset + sample.sumOfLogs(member.curve) - n * logMass,
                    z -> new Fitted(id, member, log.end(), n * Likelihood.factor(z, n), logMass, perfectDebugging));
        };
        Sample sample = Sample.of(log, !boundedAtZero);
        return new Likelihood<>(outer, inner, over.apply(sample.condensed()), over.apply(sample), 1 / Math.sqrt(n));
    }

    /** The process that expects {@code count} failures within {@code span}; {@code logMass} is the curve's over that time. */
    private record Fitted(
            String model, Member member, double span, double count, double logMass, double perfectDebugging)
            implements FailureProcess {
        @Override
        public double[] parameters() {
            return member.parameters.of(span, count, between(0, Double.POSITIVE_INFINITY));
        }

        @Override
        public Optional<String> limit() {
            return Optional.of(member.curve.name()).filter(form -> !form.isEmpty() && !form.equals(model));
        }

        @Override
        public double fitted(double time) {
            return between(0, time / span);
        }

        @Override
        public double fittedIntensity(double time) {
            return count / span * Math.exp(member.curve.logDensity(time / span) - logMass);
        }

        @Override
        public double failuresAhead(double time) {
            // 1 + time / span would round a very short time away.
            return time < 1e-7 * span ? time * intensityAhead(time / 2) : between(1, 1 + time / span);
        }

        @Override
        public double intensityAhead(double time) {
            return fittedIntensity(span + time);
        }

        @Override
        public double faultsRemaining() {
            return perfectDebugging * between(1, Double.POSITIVE_INFINITY);
        }

        @Override
        public double hazardAhead(double time) {
            return failuresAhead(time);
        }

        private double between(double from, double to) {
            return count * Math.exp(member.curve.logMass(from, to) - logMass);
        }
    }
}
