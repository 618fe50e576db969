package org.sojourn.stochastic.internal;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.stochastic.Arrivals;
import org.sojourn.stochastic.Distribution;
import org.sojourn.stochastic.RateSequence;

/** How rate sequences, distributions and arrivals are written in a study. */
public final class StochasticTypes {
    /** The 95 % point of the standard normal distribution. */
    private static final double Z95 = 1.6448536269514722;

    private static final Parameter<Double> MIN =
            real("min", "Minimum", Range.NON_NEGATIVE, "The least value.").withUnit(Unit.SAME);
    private static final Parameter<Double> MAX = size("max", "Maximum", "The greatest value.");

    private StochasticTypes() {}

    public static Type<RateSequence> rateSequence() {
        Type<RateSequence> kinds = Types.kinds(List.of(
                kind(
                        "geometric",
                        positive("initial", "Initial rate", "The rate D before any fault is corrected.")
                                .withUnit(Unit.SAME),
                        positive("ratio", "Ratio", "The factor k by which each correction changes the rate."),
                        RateSequence::geometric),
                kind(
                        "linear",
                        real(
                                "faults",
                                "Faults",
                                Range.NON_NEGATIVE,
                                "The initial number of faults N; it need not be whole."),
                        positive("per-fault", "Rate per fault", "The rate φ that each remaining fault adds.")
                                .withUnit(Unit.SAME),
                        RateSequence::linear)));
        Type<RateSequence> list = Types.listOf(Types.NON_NEGATIVE)
                .map(rates -> RateSequence.of(
                        rates.stream().mapToDouble(Double::doubleValue).toArray()));
        return Types.<RateSequence>either(kinds, Types.either(Types.POSITIVE.map(RateSequence::of), list))
                .withUnit(Unit.RATE);
    }

    public static Type<Distribution> distribution() {
        return Types.kinds(List.of(
                Map.entry("exponential", exponential()),
                kind(
                        "gamma",
                        real("shape", "Shape", Arguments.GAMMA_SHAPE, "The squared mean over the variance."),
                        positive("rate", "Rate", "The shape over the mean.").withUnit(Unit.INVERSE),
                        Distribution::gamma),
                kind(
                        "weibull",
                        real("shape", "Shape", Arguments.WEIBULL_SHAPE, "Above 1, the hazard rises with age."),
                        size("scale", "Scale", "The value that 63.2 % of all values lie below."),
                        Distribution::weibull),
                Map.entry("lognormal", lognormal()),
                kind("uniform", MIN, MAX, (min, max) -> Distribution.uniform(min, above(min, max))),
                Map.entry("triangular", triangular()),
                kind(
                        "beta",
                        real(
                                "alpha",
                                "Alpha",
                                Arguments.BETA_SHAPE,
                                "The shape at 0. The mean is alpha / (alpha + beta)."),
                        real("beta", "Beta", Arguments.BETA_SHAPE, "The shape at 1."),
                        Distribution::beta),
                kind("constant", size("value", "Value", "The only value."), Distribution::constant)));
    }

    public static Type<Arrivals> arrivals() {
        return Types.kinds(List.of(
                kind(
                        "constant",
                        positive("rate", "Rate", "The mean number of arrivals in a unit of time.")
                                .withUnit(Unit.RATE),
                        Arrivals::constant),
                kind(
                        "power-law",
                        positive("scale", "Scale", "The mean number of arrivals up to time 1.")
                                .withUnit(Unit.rateToThePowerOf("exponent")),
                        real("exponent", "Exponent", Arguments.EXPONENT, "Above 1, arrivals come ever faster."),
                        Arrivals::new)));
    }

    private static Type<Distribution> exponential() {
        Parameter<Double> rate = positive("rate", "Rate", "1 over the mean.")
                .withUnit(Unit.INVERSE)
                .asOptional();
        Parameter<Double> mean =
                size("mean", "Mean", "The mean, in place of the rate.").asOptional();
        return Types.group(rate, mean).map(values -> {
            requireOne(values, List.of(rate, mean));
            return Distribution.exponential(
                    values.find(rate).orElseGet(() -> within("1 over the mean", 1 / values.get(mean), Range.POSITIVE)));
        });
    }

    private static Type<Distribution> lognormal() {
        Parameter<Double> mu = real("mu", "Mu", Arguments.MU, "The mean of the natural logarithm.")
                .withUnit(Unit.LOG)
                .asOptional();
        Parameter<Double> median =
                size("median", "Median", "The median, in place of mu.").asOptional();
        Parameter<Double> mean =
                size("mean", "Mean", "The mean, in place of mu.").asOptional();
        Parameter<Double> sigma = real(
                        "sigma", "Sigma", Arguments.SIGMA, "The standard deviation of the natural logarithm.")
                .asOptional();
        Parameter<Double> factor = real(
                        "error-factor",
                        "Error factor",
                        Range.closed(1.00001, 1e7),
                        "The 95th percentile over the median, in place of sigma.")
                .asOptional();
        return Types.group(mu, sigma, median, mean, factor).map(values -> {
            requireOne(values, List.of(mu, median, mean));
            requireOne(values, List.of(sigma, factor));
            double deviation = values.find(sigma).orElseGet(() -> Math.log(values.get(factor)) / Z95);
            double centre = values.find(mu)
                    .or(() -> values.find(median).map(Math::log))
                    .orElseGet(() -> Math.log(values.get(mean)) - deviation * deviation / 2);
            return Distribution.lognormal(within("the logarithm of the median", centre, Arguments.MU), deviation);
        });
    }

    private static Type<Distribution> triangular() {
        Parameter<Double> mode = real("mode", "Mode", Range.NON_NEGATIVE, "The most likely value.")
                .withUnit(Unit.SAME);
        return Types.group(MIN, mode, MAX).map(values -> {
            double min = values.get(MIN);
            double max = above(min, values.get(MAX));
            return Distribution.triangular(min, within("the mode", values.get(mode), Range.closed(min, max)), max);
        });
    }

    private static void requireOne(Values values, List<Parameter<Double>> fields) {
        List<String> given = fields.stream()
                .filter(values::isGiven)
                .map(field -> Words.quote(field.name()))
                .toList();
        if (given.size() != 1) {
            throw new InvalidValue(
                    given.isEmpty()
                            ? Words.quote(fields.getFirst().name()) + " is missing."
                            : String.join(" and ", given) + " say the same thing.",
                    "Give one of "
                            + String.join(
                                    ", ", fields.stream().map(Parameter::name).toList()) + ".");
        }
    }

    private static double above(double min, double max) {
        if (max <= min) {
            throw new InvalidValue(
                    "'max' is not above 'min'.", "Give a larger 'max', or for a single value the kind constant.");
        }
        return max;
    }

    private static double within(String what, double value, Range range) {
        if (!range.contains(value)) {
            throw new InvalidValue(
                    "Here " + what + " is " + Numbers.format(value, 6) + ".", "Make it " + range.describe() + ".");
        }
        return value;
    }

    /** A field in the unit of the quantity itself. */
    private static Parameter<Double> size(String name, String label, String help) {
        return positive(name, label, help).withUnit(Unit.SAME);
    }

    private static Parameter<Double> positive(String name, String label, String help) {
        return Parameter.of(name, label, Types.POSITIVE, help);
    }

    private static Parameter<Double> real(String name, String label, Range range, String help) {
        return Parameter.of(name, label, Types.real(range), help);
    }

    private static <T> Map.Entry<String, Type<T>> kind(String name, Parameter<Double> field, Function<Double, T> make) {
        return Map.entry(name, Types.group(field).map(values -> make.apply(values.get(field))));
    }

    private static <T> Map.Entry<String, Type<T>> kind(
            String name, Parameter<Double> first, Parameter<Double> second, BiFunction<Double, Double, T> make) {
        return Map.entry(
                name, Types.group(first, second).map(values -> make.apply(values.get(first), values.get(second))));
    }
}
