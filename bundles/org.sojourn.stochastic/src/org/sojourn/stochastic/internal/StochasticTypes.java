package org.sojourn.stochastic.internal;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Unit;
import org.sojourn.stochastic.Arrivals;
import org.sojourn.stochastic.Distribution;
import org.sojourn.stochastic.RateSequence;

/** How rate sequences, distributions and arrivals are written in a study. */
public final class StochasticTypes {
    private StochasticTypes() {}

    public static Type<RateSequence> rateSequence() {
        Type<RateSequence> kinds = Types.kinds(List.of(
                kind(
                        "geometric",
                        positive("initial", "Initial rate", "The rate D before any fault is corrected.")
                                .withUnit(Unit.RATE),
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
                                .withUnit(Unit.RATE),
                        RateSequence::linear)));
        Type<RateSequence> list = Types.listOf(Types.NON_NEGATIVE)
                .map(rates -> RateSequence.of(
                        rates.stream().mapToDouble(Double::doubleValue).toArray()));
        return Types.either(kinds, Types.either(Types.POSITIVE.map(RateSequence::of), list));
    }

    public static Type<Distribution> distribution() {
        return Types.kinds(List.of(
                kind("exponential", positive("rate", "Rate", "1 over the mean."), Distribution::exponential),
                kind(
                        "gamma",
                        real("shape", "Shape", Arguments.GAMMA_SHAPE, "The squared mean over the variance."),
                        positive("rate", "Rate", "The shape over the mean."),
                        Distribution::gamma),
                kind(
                        "weibull",
                        real("shape", "Shape", Arguments.WEIBULL_SHAPE, "Above 1, the hazard rises with age."),
                        positive("scale", "Scale", "The value that 63.2 % of all values lie below."),
                        Distribution::weibull),
                kind(
                        "lognormal",
                        real("mu", "Mu", Arguments.MU, "The mean of the natural logarithm."),
                        real("sigma", "Sigma", Arguments.SIGMA, "The standard deviation of the natural logarithm."),
                        Distribution::lognormal),
                kind(
                        "beta",
                        real(
                                "alpha",
                                "Alpha",
                                Arguments.BETA_SHAPE,
                                "The shape at 0. The mean is alpha / (alpha + beta)."),
                        real("beta", "Beta", Arguments.BETA_SHAPE, "The shape at 1."),
                        Distribution::beta),
                kind("constant", positive("value", "Value", "The only value."), Distribution::constant)));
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
                        positive("scale", "Scale", "The mean number of arrivals up to time 1."),
                        real("exponent", "Exponent", Arguments.EXPONENT, "Above 1, arrivals come ever faster."),
                        Arrivals::new)));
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
