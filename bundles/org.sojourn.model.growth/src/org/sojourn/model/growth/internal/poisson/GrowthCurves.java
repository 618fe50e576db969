package org.sojourn.model.growth.internal.poisson;

import static org.sojourn.numerics.fit.Coordinate.FROM_ZERO;
import static org.sojourn.numerics.fit.Coordinate.NEGLIGIBLE;
import static org.sojourn.numerics.fit.Coordinate.NONE;
import static org.sojourn.numerics.fit.Coordinate.POSITIVE;
import static org.sojourn.numerics.fit.Coordinate.REAL;
import static org.sojourn.numerics.fit.Coordinate.UNIT;

import java.util.List;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.model.growth.internal.poisson.PoissonModel.Member;
import org.sojourn.numerics.StandardLaw;
import org.sojourn.numerics.fit.Coordinate;

/**
 * The Poisson models. To add one, add it to {@link #ALL}: its name, its parameters, two coordinates, and the curve at their
 * values, in a time that runs from 0 to 1 over the log. Choose the coordinates so that each limit lies at an end of one,
 * and give the limit's own curve there.
 */
public final class GrowthCurves {
    /** In the order that breaks ties: simpler models first. */
    public static final List<GrowthModel> ALL = List.of(
            bounded(
                    "exponential",
                    "faults rate",
                    FROM_ZERO,
                    NONE,
                    (rate, none) -> new Member(
                            Curve.exponential(rate), (span, count, total) -> new double[] {total, rate / span})),
            model(
                    "delayed-s",
                    "faults rate",
                    FROM_ZERO,
                    NONE,
                    (rate, none) ->
                            new Member(gamma(2, rate), (span, count, total) -> new double[] {total, rate / span})),
            model(
                    "musa-okumoto",
                    "scale rate",
                    FROM_ZERO,
                    NONE,
                    (rate, none) ->
                            new Member(rate == 0 ? Curve.exponential(0) : Curve.lomax(rate, 0), (span, count, total) ->
                                    new double[] {count / Math.log1p(rate), rate / span})),
            model(
                    "power-law",
                    "scale exponent",
                    POSITIVE,
                    NONE,
                    (exponent, none) -> new Member(Curve.power(exponent), (span, count, total) ->
                            new double[] {count / Math.pow(span, exponent), exponent})),
            model(
                    "gamma",
                    "faults shape rate",
                    POSITIVE,
                    FROM_ZERO,
                    (shape, p) -> new Member(gamma(shape, p * (1 + shape)), (span, count, total) ->
                            new double[] {total, shape, p * (1 + shape) / span})),
            model(
                    "weibull",
                    "faults shape scale",
                    POSITIVE,
                    FROM_ZERO,
                    (shape, p) -> powerAtFirst(StandardLaw.SMALLEST_VALUE, shape, p)),
            model("pareto", "faults shape scale", FROM_ZERO, FROM_ZERO, GrowthCurves::pareto),
            model("log-normal", "faults mu sigma", FROM_ZERO, REAL, GrowthCurves::logNormal),
            model(
                    "log-logistic",
                    "faults shape scale",
                    POSITIVE,
                    FROM_ZERO,
                    (shape, p) -> powerAtFirst(StandardLaw.LOGISTIC, shape, p)),
            model("frechet", "faults shape scale", FROM_ZERO, REAL, GrowthCurves::frechet),
            bounded("truncated-normal", "faults location scale", FROM_ZERO, REAL, GrowthCurves::normal),
            bounded("truncated-logistic", "faults location scale", FROM_ZERO, UNIT, GrowthCurves::logistic),
            bounded("truncated-gumbel", "faults location scale", FROM_ZERO, FROM_ZERO, GrowthCurves::gumbel),
            bounded("gompertz", "faults location scale", FROM_ZERO, FROM_ZERO, GrowthCurves::gompertz));

    private GrowthCurves() {}

    private static GrowthModel model(
            String name, String parameters, Coordinate outer, Coordinate inner, PoissonModel.Family family) {
        return new PoissonModel(name, List.of(parameters.split(" ")), outer, inner, false, family);
    }

    /** A model whose likelihood a failure at time 0 does not upset. */
    private static GrowthModel bounded(
            String name, String parameters, Coordinate outer, Coordinate inner, PoissonModel.Family family) {
        return new PoissonModel(name, List.of(parameters.split(" ")), outer, inner, true, family);
    }

    private static Curve gamma(double shape, double rate) {
        return rate == 0 ? Curve.power(shape) : Curve.linear(StandardLaw.gamma(shape), rate, 0);
    }

    /** A distribution that starts as (u / scale)^shape. The scale is about 1 / p, and infinite in the power law. */
    private static Member powerAtFirst(StandardLaw law, double shape, double p) {
        double offset = Math.log(p) + shape * Math.log1p(p);
        return withScale(p == 0 ? Curve.power(shape) : Curve.logarithmic(law, shape, offset), shape, offset);
    }

    /** With rate = 1 / scale. The hazard at 0 stays finite in the exponential limit, and is 0 in the logarithmic one. */
    private static Member pareto(double rate, double p) {
        double hazard = p * (1 + rate);
        return new Member(
                rate == 0 ? Curve.exponential(hazard) : Curve.lomax(rate, hazard / rate),
                (span, count, total) -> new double[] {total, hazard / rate, span / rate});
    }

    /** The count tends to u^exp(q) as the shape falls to 0. */
    private static Member frechet(double shape, double q) {
        double offset = Math.log(shape) - q * (1 + shape);
        return withScale(
                shape == 0 ? Curve.power(Math.exp(q)) : Curve.logarithmic(StandardLaw.LARGEST_VALUE, shape, offset),
                shape,
                offset);
    }

    /** The density of v = log u is proportional to exp(slope v - precision v^2 / 2). */
    private static Member logNormal(double precision, double q) {
        double slope = q * (1 + precision);
        boolean straight = precision == 0 || slope > 0 && isNegligible(precision, slope);
        double root = straight ? 0 : Math.sqrt(precision);
        return new Member(
                straight ? Curve.power(slope) : Curve.logarithmic(StandardLaw.NORMAL, root, -slope / root),
                (span, count, total) -> new double[] {total, Math.log(span) + slope / root / root, 1 / root});
    }

    /** The intensity is proportional to exp(slope u - precision u^2 / 2). */
    private static Member normal(double precision, double q) {
        double slope = Math.abs(q) < NEGLIGIBLE ? 0 : q * (1 + precision);
        double root = isNegligible(precision, slope) ? 0 : Math.sqrt(precision);
        return truncated(StandardLaw.NORMAL, root, -slope / root, -slope);
    }

    private static boolean isNegligible(double precision, double slope) {
        return precision <= 1e-6 * slope * slope;
    }

    /** As q runs from 0 to 1, the peak moves from minus infinity through the log to infinity. */
    private static Member logistic(double rate, double q) {
        return truncated(StandardLaw.LOGISTIC, rate, -rate * q - 2 * Math.log(q / (1 - q)), q == 0 ? rate : -rate);
    }

    /** The peak lies near p / (1 + p). The intensity tends to exp(p u) as the rate falls to 0. */
    private static Member gumbel(double rate, double p) {
        double slope = rate < NEGLIGIBLE * p ? 0 : rate;
        return truncated(
                StandardLaw.LARGEST_VALUE, slope, Math.log(slope / p) - slope * p / (1 + p), p == 0 ? rate : -p);
    }

    /** The mirror image of {@link #gumbel}. */
    private static Member gompertz(double rate, double p) {
        double slope = rate < NEGLIGIBLE * p ? 0 : rate;
        return truncated(StandardLaw.SMALLEST_VALUE, slope, Math.log(p / slope) - slope / (1 + p), p == 0 ? -rate : p);
    }

    private static Member withScale(Curve curve, double shape, double offset) {
        return new Member(curve, (span, count, total) -> new double[] {total, shape, span * Math.exp(-offset / shape)});
    }

    /** A law cut off at 0. With an infinite location or scale, only an exponential tail with {@code limitRate} is left. */
    private static Member truncated(StandardLaw law, double slope, double offset, double limitRate) {
        boolean limit = slope == 0 || !Double.isFinite(offset);
        return new Member(
                limit ? Curve.exponential(limitRate) : Curve.linear(law, slope, offset),
                (span, count, total) -> new double[] {total, -span * offset / slope, span / slope});
    }
}
