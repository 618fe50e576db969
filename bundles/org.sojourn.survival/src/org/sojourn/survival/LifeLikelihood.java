package org.sojourn.survival;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sojourn.core.Progress;
import org.sojourn.numerics.fit.Coordinate;
import org.sojourn.numerics.fit.GaussRule;
import org.sojourn.numerics.fit.Likelihood;
import org.sojourn.numerics.fit.LikelihoodFit;

/** Finds the maximum of each family's likelihood for some lifetimes. */
final class LifeLikelihood {
    /** Cells of a condensed likelihood for each standard deviation of the logarithm of the life. */
    private static final double CELLS = 6;

    private static final double MOST_CELLS = 5000;

    private static final Coordinate SHAPE =
            Coordinate.POSITIVE.on(DoubleStream.of(-7, -3, -1.5, -0.5, 0.3, 1.2, 2.5, 5, 13));
    private static final Coordinate GAMMA_SHAPE =
            Coordinate.POSITIVE.on(DoubleStream.of(-7, -3, -1.5, -0.3, 1, 2.5, 5, 11, 26));

    private final LogLifetimes exact;
    private final Optional<LogLifetimes> merged;
    private final Map<Double, LogLifetimes> condensed = new HashMap<>();
    private final double failures;
    /** The logarithm of the exponential's mean life, or near it. */
    private final double logMean;
    /** The mean logarithm of the ages at failure. The share that has failed there hardly depends on the shape. */
    private final double centre;

    private final double deviation;
    private final double finest;

    /** There must be a failure, and an age above 0. */
    LifeLikelihood(Lifetimes lifetimes) {
        exact = LogLifetimes.of(lifetimes);
        merged = Condenser.merged(exact);
        failures = lifetimes.failures();
        logMean = Math.log(lifetimes.exposure() / failures);
        GaussRule ages = new GaussRule();
        lifetimes.lives().stream()
                .filter(life -> !life.isSuspended())
                .forEach(life -> ages.add(
                        life.upper() == 0 ? exact.shortest() : Math.log((life.lower() + life.upper()) / 2),
                        life.count()));
        List<GaussRule.Node> nodes = ages.nodes();
        centre = nodes.stream()
                .mapToDouble(node -> node.at() * node.weight() / failures)
                .sum();
        deviation = nodes.size() == 1
                ? 1
                : Math.sqrt((centre - nodes.getFirst().at()) * (nodes.getLast().at() - centre));
        finest = Math.max(1e-9, (Math.log(lifetimes.longest()) - exact.shortest()) / MOST_CELLS);
    }

    /** Condenses by the spread of the failures, and again wherever the fit turns out to be narrower than that. */
    LikelihoodFit<LifeDistribution> maximize(LifeFamily family, Progress progress) {
        double width = Math.max(finest, Math.min(1, deviation) / CELLS);
        while (true) {
            LogLifetimes quick = merged.isPresent()
                    ? merged.get()
                    : condensed.computeIfAbsent(width, w -> Condenser.condensed(exact, w));
            LikelihoodFit<LifeDistribution> fit =
                    new LikelihoodFit<>(likelihood(family, quick), width == finest, progress);
            double shape = fit.estimate().shape();
            double needed = 1 / (CELLS * (family == LifeFamily.GAMMA ? Math.sqrt(shape) : shape));
            if (merged.isPresent() || quick == exact || width == finest || width < 2 * needed) {
                return fit;
            }
            width = Math.max(finest, Math.max(needed, width / 8));
        }
    }

    private Likelihood<LifeDistribution> likelihood(LifeFamily family, LogLifetimes quick) {
        Function<LogLifetimes, Likelihood.Evaluation<LifeDistribution>> over = terms -> (shape, position) -> {
            LifeDistribution life = member(family, shape, position);
            return new Likelihood.Candidate<>(terms.logLikelihood(life), z -> life);
        };
        Coordinate outer =
                family == LifeFamily.EXPONENTIAL ? Coordinate.NONE : family == LifeFamily.GAMMA ? GAMMA_SHAPE : SHAPE;
        return new Likelihood<>(
                outer, Coordinate.REAL, over.apply(quick), over.apply(merged.orElse(exact)), 1 / Math.sqrt(failures));
    }

    /** The position says where the centre lies in the family's standard law, in about its standard deviations. */
    private LifeDistribution member(LifeFamily family, double shape, double position) {
        return switch (family) {
            case EXPONENTIAL -> new LifeDistribution(family, 1, logMean - position);
            case WEIBULL, LOGNORMAL -> new LifeDistribution(family, shape, centre - position / shape);
            case GAMMA ->
                new LifeDistribution(
                        family, shape, centre - Math.log(shape) - position * (1 / Math.sqrt(shape) + 1 / shape));
        };
    }
}
