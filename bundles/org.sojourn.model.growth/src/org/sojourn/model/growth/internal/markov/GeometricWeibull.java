package org.sojourn.model.growth.internal.markov;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.numerics.fit.Coordinate;
import org.sojourn.numerics.fit.Likelihood;

/** After n failures, the hazard at a time t since the last is D k^n t^(m - 1). */
public final class GeometricWeibull implements GrowthModel {
    public static final GeometricWeibull MODEL = new GeometricWeibull(ChainModel.upToUnderflow());
    /** The same with k = 1, for a log without growth. */
    public static final GeometricWeibull RENEWAL = new GeometricWeibull(Coordinate.NONE);

    /** With more intervals of zero than this share, the shape would describe the clock and not the software. */
    private static final double MOST_TIES = 0.25;

    private static final Coordinate SHAPE = Coordinate.POSITIVE.on(DoubleStream.of(-4, -1, 0, 1, 4));

    private final Coordinate decline;

    private GeometricWeibull(Coordinate decline) {
        this.decline = decline;
    }

    @Override
    public String id() {
        return "geometric-weibull";
    }

    @Override
    public List<String> parameters() {
        return List.of("initial", "ratio", "shape");
    }

    @Override
    public boolean needsTimes() {
        return true;
    }

    @Override
    public Optional<String> obstacle(FailureLog log) {
        return log.instants() < (1 - MOST_TIES) * log.size()
                ? Optional.of("too many intervals of zero")
                : Optional.empty();
    }

    @Override
    public Likelihood<FailureProcess> likelihood(FailureLog log, double perfectDebugging) {
        int n = log.size();
        double unit = log.end() / n;
        double[] intervals = log.intervals();
        double blur = Arrays.stream(intervals).anyMatch(x -> x == 0) ? log.resolution() : 0;
        double[] logs = Arrays.stream(intervals)
                .map(x -> Math.log((x == 0 ? blur : x) / unit))
                .toArray();
        double sumOfLogs = Arrays.stream(logs).sum();
        long zeros = Arrays.stream(intervals).filter(x -> x == 0).count();
        Likelihood.Evaluation<FailureProcess> evaluation = (p, shape) -> {
            // An interval of zero has the mean density below the resolution: H exp(-H / 2) / blur for the hazard H
            // there.
            double decay = p / n;
            double exposure = Math.exp(-p) * Math.pow(log.tail() / unit, shape);
            for (int i = 0; i < n; i++) {
                exposure += Math.exp(shape * logs[i] - decay * i) * (intervals[i] == 0 ? 0.5 : 1);
            }
            double first = n / exposure;
            double logLikelihood = n * Math.log(first / unit)
                    + (n - zeros) * Math.log(shape)
                    - p * (n - 1) / 2
                    + (shape - 1) * sumOfLogs
                    - n;
            return new Likelihood.Candidate<>(
                    logLikelihood,
                    z -> new Fitted(unit * Math.pow(first * Likelihood.factor(z, n), -1 / shape), decay, shape, log));
        };
        return new Likelihood<>(decline, SHAPE, evaluation, evaluation, 1 / Math.sqrt(n));
    }

    /**
     * The first interval is Weibull with this scale and shape. The intensity is 1 over the mean of the current interval,
     * which falls as in the geometric model.
     */
    private record Fitted(double scale, double decay, double shape, FailureLog log) implements FailureProcess {
        @Override
        public double[] parameters() {
            return new double[] {shape * Math.pow(scale, -shape), Math.exp(-decay), shape};
        }

        @Override
        public Optional<String> limit() {
            return decay == 0 ? Optional.of("renewal process") : Optional.empty();
        }

        @Override
        public double fitted(double time) {
            return means().fitted(time);
        }

        @Override
        public double fittedIntensity(double time) {
            return means().fittedIntensity(time);
        }

        @Override
        public double failuresAhead(double time) {
            return means().failuresAhead(time);
        }

        @Override
        public double intensityAhead(double time) {
            return means().intensityAhead(time);
        }

        @Override
        public double faultsRemaining() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double hazardAhead(double time) {
            double atEnd = Math.exp(shape * Math.log((log.tail() + time) / scale) - decay * log.size());
            return -atEnd * Math.expm1(-shape * Math.log1p(time / log.tail()));
        }

        private ChainProcess means() {
            return new ChainProcess(
                    new Decline.Geometric(decay / shape),
                    Math.exp(-SpecialFunctions.logGamma(1 + 1 / shape)) / scale,
                    1,
                    log.size(),
                    new double[] {1});
        }
    }
}
