package org.sojourn.stochastic.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.sojourn.core.result.Datum;
import org.sojourn.numerics.Quadrature;
import org.sojourn.numerics.RandomStream;
import org.sojourn.numerics.SpecialFunctions;

/** The uniform and the triangular distribution, whose densities are made of straight pieces. */
public record LinearFamily(List<Piece> pieces, Datum datum) implements Family {
    /** A share of the probability, spread from one value to another as a beta distribution with shapes of 1 or 2. */
    record Piece(double weight, double from, double to, BetaFamily form) {
        double density(double x) {
            double rising = form.alpha() == 2 ? 2 * (x - from) / (to - from) : 1;
            double falling = form.beta() == 2 ? 2 * (to - x) / (to - from) : 1;
            return weight * rising * falling / (to - from);
        }

        /** E[X^power; lower &lt; X ≤ upper] for the power 0 or 1, for which Simpson's rule is exact. */
        double moment(int power, double lower, double upper) {
            double a = Math.clamp(lower, from, to);
            double b = Math.clamp(upper, from, to);
            double left = density(a);
            double right = density(b);
            return (b - a) * (power == 0 ? (left + right) / 2 : (left * (2 * a + b) + right * (a + 2 * b)) / 6);
        }

        Quadrature.Means expectation(DoubleFunction<double[]> f) {
            return form.expectation(u -> f.apply(from + u * (to - from)));
        }

        double logMoment(double power) {
            if (from == 0) {
                return Math.log(weight) + power * Math.log(to) + form.logMoment(power);
            }
            double largest = power > 0 ? to : from;
            return power * Math.log(largest)
                    + Math.log(weight
                            * expectation(x -> new double[] {Math.pow(x / largest, power)})
                                    .values()[0]);
        }
    }

    public static LinearFamily uniform(double min, double max) {
        return new LinearFamily(
                List.of(new Piece(1, min, max, new BetaFamily(1, 1))), Family.datum("uniform", "min max", min, max));
    }

    public static LinearFamily triangular(double min, double mode, double max) {
        return new LinearFamily(
                Stream.of(
                                new Piece((mode - min) / (max - min), min, mode, new BetaFamily(2, 1)),
                                new Piece((max - mode) / (max - min), mode, max, new BetaFamily(1, 2)))
                        .filter(piece -> piece.weight > 0)
                        .toList(),
                Family.datum("triangular", "min mode max", min, mode, max));
    }

    @Override
    public double mean() {
        return moment(1, 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public double logMoment(double power) {
        double first = pieces.getFirst().logMoment(power);
        return pieces.size() == 1 || Double.isInfinite(first)
                ? first
                : first + SpecialFunctions.softPlus(pieces.getLast().logMoment(power) - first);
    }

    @Override
    public double cumulative(double x) {
        return x >= pieces.getLast().to ? 1 : Math.min(1, moment(0, 0, x));
    }

    @Override
    public double survival(double x) {
        return x <= pieces.getFirst().from ? 1 : Math.min(1, moment(0, x, Double.POSITIVE_INFINITY));
    }

    @Override
    public double density(double x) {
        Piece piece = x < pieces.getFirst().to ? pieces.getFirst() : pieces.getLast();
        return x >= piece.from && x < piece.to ? piece.density(x) : 0;
    }

    @Override
    public double sample(RandomStream random) {
        Piece piece = random.uniform() < pieces.getFirst().weight ? pieces.getFirst() : pieces.getLast();
        double u = random.uniform();
        double share = piece.form.alpha() == 2 ? Math.sqrt(u) : piece.form.beta() == 2 ? 1 - Math.sqrt(u) : u;
        return piece.from + share * (piece.to - piece.from);
    }

    @Override
    public double shareOfMeanBelow(double x) {
        return moment(1, 0, x) / mean();
    }

    @Override
    public double shareOfMeanAbove(double x) {
        return moment(1, x, Double.POSITIVE_INFINITY) / mean();
    }

    @Override
    public Quadrature.Means expectation(DoubleFunction<double[]> f) {
        Quadrature.Means first = pieces.getFirst().expectation(f);
        if (pieces.size() == 1) {
            return first;
        }
        Quadrature.Means last = pieces.getLast().expectation(f);
        double[] means = new double[first.values().length];
        Arrays.setAll(
                means, i -> pieces.getFirst().weight * first.values()[i] + pieces.getLast().weight * last.values()[i]);
        return new Quadrature.Means(means, Math.max(first.relativeError(), last.relativeError()));
    }

    private double moment(int power, double lower, double upper) {
        double sum = 0;
        for (Piece piece : pieces) {
            sum += piece.moment(power, lower, upper);
        }
        return sum;
    }
}
