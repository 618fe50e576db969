package org.sojourn.survival;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.numerics.RandomStream;
import org.sojourn.stochastic.Distribution;
import org.sojourn.survival.Lifetimes.Life;

/** Simulated field records, and their likelihood written plainly. */
final class Fleets {
    static final double NEVER = Double.POSITIVE_INFINITY;

    private Fleets() {}

    /** Units that are watched for a random time up to {@code horizon}; the kind may say {@code late} and {@code inspected}. */
    static Lifetimes simulate(Distribution truth, int units, double horizon, String kind, RandomStream random) {
        List<Life> lives = new ArrayList<>();
        while (lives.size() < units) {
            double life = truth.sample(random);
            double end = horizon * random.uniform();
            double entry = kind.contains("late") ? end * random.uniform() : 0;
            double step = (end - entry) / (1 + random.nextInt(6));
            double lower = entry + step * Math.floor((life - entry) / step);
            if (life > end) {
                lives.add(new Life(end, NEVER, 1, entry));
            } else if (life > entry) {
                lives.add(
                        kind.contains("inspected")
                                ? new Life(lower, lower + step, 1, entry)
                                : new Life(life, life, 1, entry));
            }
        }
        return new Lifetimes(lives);
    }

    static Distribution distribution(LifeFamily family, double... p) {
        return switch (family) {
            case EXPONENTIAL -> Distribution.exponential(p[0]);
            case WEIBULL -> Distribution.weibull(p[0], p[1]);
            case LOGNORMAL -> Distribution.lognormal(p[0], p[1]);
            case GAMMA -> Distribution.gamma(p[0], p[1]);
        };
    }

    static double logLikelihood(Distribution d, Lifetimes lifetimes) {
        return lifetimes.lives().stream()
                .mapToDouble(life -> life.count()
                        * Math.log((life.lower() == life.upper()
                                        ? d.density(life.lower())
                                        : d.survival(life.lower()) - d.survival(life.upper()))
                                / d.survival(life.entry())))
                .sum();
    }

    /** The highest value of a function with one peak, by golden sections. */
    static double highest(DoubleUnaryOperator f, double from, double to) {
        double a = from;
        double b = to;
        for (int i = 0; i < 45; i++) {
            double cut = 0.382 * (b - a);
            if (f.applyAsDouble(a + cut) < f.applyAsDouble(b - cut)) {
                a += cut;
            } else {
                b -= cut;
            }
        }
        return f.applyAsDouble(a);
    }
}
