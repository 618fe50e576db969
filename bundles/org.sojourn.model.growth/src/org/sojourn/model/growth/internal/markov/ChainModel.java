package org.sojourn.model.growth.internal.markov;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.text.Words;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.fit.Coordinate;
import org.sojourn.numerics.fit.Likelihood;

/** The models in which the failure rate steps down with each corrected fault. */
public enum ChainModel implements GrowthModel {
    GEOMETRIC("initial", "ratio"),
    JELINSKI_MORANDA("faults", "per-fault");

    /** Up to this many failures the forward algorithm is cheap enough to search with. */
    private static final int LONGEST_EXACT = 100;
    /** The factor on the first rate that the mean count of corrections would suggest. */
    private static final Coordinate FACTOR = Coordinate.POSITIVE.on(DoubleStream.of(-9, -0.3, 0, 0.3, 9));

    private final List<String> parameters;

    ChainModel(String... parameters) {
        this.parameters = List.of(parameters);
    }

    @Override
    public String id() {
        return Words.name(this);
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public boolean needsTimes() {
        return true;
    }

    @Override
    public Optional<String> obstacle(FailureLog log) {
        // An infinite first rate would explain them, at no cost that the rest could outweigh.
        return log.times()[Math.max(log.size() / 2 - 1, 0)] == 0
                ? Optional.of("half the failures are at time 0")
                : Optional.empty();
    }

    @Override
    public Likelihood<FailureProcess> likelihood(FailureLog log, double a) {
        int n = log.size();
        Intervals intervals = new Intervals(log);
        double deviation = Math.sqrt(n * a * (1 - a));
        double fewest = Math.max(0, a * (n - 1) - 12 * deviation);
        DoubleFunction<Decline> declines =
                p -> this == GEOMETRIC ? new Decline.Geometric(p / n) : new Decline.Linear(fewest + n / p);
        Coordinate outer = this == GEOMETRIC
                ? upToUnderflow()
                : a == 1 ? Coordinate.FROM_ZERO : aroundExhaustion(n, a * n - fewest, deviation);
        if (a == 1) {
            Likelihood.Evaluation<FailureProcess> visible = (p, none) -> visible(declines.apply(p), intervals);
            return new Likelihood<>(outer, Coordinate.NONE, visible, visible, 1 / Math.sqrt(n));
        }
        Function<Boolean, Likelihood.Evaluation<FailureProcess>> hidden = approximate -> (p, factor) -> {
            Decline decline = declines.apply(p);
            double firstRate = factor * n / intervals.exposure(decline, a, 1 + n / 200);
            Forward forward = new Forward(
                    decline,
                    firstRate,
                    a,
                    intervals,
                    approximate ? NormalFilter.run(decline, firstRate, a, intervals) : NormalFilter.START);
            return new Likelihood.Candidate<>(forward.logLikelihood(), forward::process);
        };
        return new Likelihood<>(outer, FACTOR, hidden.apply(n > LONGEST_EXACT), hidden.apply(false), 1 / Math.sqrt(n));
    }

    /** The axis of the total decay n log(1 / k), as far as k^n is a double. */
    static Coordinate upToUnderflow() {
        return Coordinate.FROM_ZERO.on(DoubleStream.concat(
                Arrays.stream(Coordinate.FROM_ZERO.grid()).filter(x -> x < 3.9), DoubleStream.of(3.9)));
    }

    /** Where the faults may have run out, the likelihood has a kink at each whole number of them, and so several peaks. */
    private static Coordinate aroundExhaustion(int n, double meanCorrected, double deviation) {
        double step = n > LONGEST_EXACT ? deviation / 2 : Math.max(0.34, deviation / 6);
        int steps = n > LONGEST_EXACT ? 4 : 18;
        DoubleStream near = IntStream.rangeClosed(-steps, steps)
                .mapToDouble(i -> meanCorrected + i * step)
                .filter(above -> above > 0.1)
                .map(above -> Math.log(Math.sqrt(n / above) + Math.sqrt(n / above + 1)));
        return Coordinate.FROM_ZERO.on(
                DoubleStream.concat(Arrays.stream(Coordinate.FROM_ZERO.grid()).filter(x -> x < 3 || x == 8), near));
    }

    private static Likelihood.Candidate<FailureProcess> visible(Decline decline, Intervals intervals) {
        int n = intervals.size();
        double firstRate = n / intervals.exposure(decline, 1, 1);
        return new Likelihood.Candidate<>(
                n * Math.log(firstRate) - n + decline.logProduct(n),
                z -> new ChainProcess(decline, firstRate * Likelihood.factor(z, n), 1, n, new double[] {1}));
    }
}
