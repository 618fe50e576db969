package org.sojourn.model.lifedata.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.numerics.Interval;
import org.sojourn.survival.LifeDistribution;
import org.sojourn.survival.LifeFamily;
import org.sojourn.survival.LifeFit;
import org.sojourn.survival.Lifetimes;

/**
 * The fits to one set of lifetimes.
 *
 * @param families those that the study chooses from
 * @param fits by AIC. The exponential and the Weibull are tried in any case, for the failure rate and for wear-out.
 */
record Analysis(Lifetimes lifetimes, double failures, List<LifeFamily> families, List<LifeFit> fits) {
    static final double B10 = 0.1;

    static Analysis of(Lifetimes lifetimes, List<LifeFamily> families, Progress progress) {
        List<LifeFamily> tried = Stream.concat(families.stream(), Stream.of(LifeFamily.EXPONENTIAL, LifeFamily.WEIBULL))
                .toList();
        return new Analysis(
                lifetimes,
                lifetimes.failures(),
                families.stream().sorted().distinct().toList(),
                LifeFit.ranked(lifetimes, tried, progress));
    }

    /** The fits of the families that the study chooses from. */
    List<LifeFit> listed() {
        return fits.stream().filter(fit -> families.contains(fit.family())).toList();
    }

    /** Those that may be the best. A shape from one failure only reflects where that lies among the suspensions. */
    List<LifeFit> candidates() {
        return failures < 2 && families.contains(LifeFamily.EXPONENTIAL)
                ? fit(LifeFamily.EXPONENTIAL).stream().toList()
                : listed();
    }

    Optional<LifeFit> best() {
        return candidates().stream().findFirst();
    }

    Optional<LifeFit> fit(LifeFamily family) {
        return fits.stream().filter(fit -> fit.family() == family).findFirst();
    }

    /** That of the Weibull fit. */
    Optional<Interval> shape() {
        return fit(LifeFamily.WEIBULL).filter(fit -> failures >= 2).map(fit -> fit.interval(LifeDistribution::shape));
    }

    /** That of the exponential fit. */
    Optional<Interval> rate() {
        return fit(LifeFamily.EXPONENTIAL).map(fit -> fit.interval(life -> life.parameters()[0]));
    }

    /** Without a failure, the constant rate at which that would have had a chance of only 5 %. */
    double rateBound() {
        return -Math.log(0.05) / lifetimes.exposure();
    }
}
