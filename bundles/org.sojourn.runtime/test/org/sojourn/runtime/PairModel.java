package org.sojourn.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.sojourn.core.Descriptor;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.UncertainInput;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Elasticity;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Unit;
import org.sojourn.stochastic.Arrivals;
import org.sojourn.stochastic.Distribution;
import org.sojourn.stochastic.RateSequence;

/** Independent copies of a unit in parallel, in closed form. It declares its units, and knows nothing of what varies it. */
final class PairModel implements Solver {
    static final String STUDY = "model: pair\ntime-unit: hours\nfailure-rate: 0.001\nmttr: 8\n";

    private static final Parameter<Double> RATE = Parameter.of(
                    "failure-rate", "Failure rate", Types.POSITIVE, "Of a copy.")
            .withUnit(Unit.RATE);
    private static final Parameter<Double> MTTR =
            Parameter.of("mttr", "MTTR", Types.POSITIVE, "Of a copy.").withUnit(Unit.TIME);
    private static final Parameter<Integer> COPIES =
            Parameter.of("copies", "Copies", Types.whole(1, 1000), "How many.").withDefault("2");
    private static final Parameter<Double> STRESS = Parameter.of(
                    "stress", "Stress", Types.POSITIVE, "Uncertain by itself if given.")
            .asOptional();
    private static final Parameter<Distribution> LIFE = Parameter.of("life", "Life", Distribution.TYPE, "Echoed.")
            .withUnit(Unit.TIME)
            .asOptional();
    private static final Parameter<Arrivals> ARRIVALS =
            Parameter.of("arrivals", "Arrivals", Arrivals.TYPE, "Echoed.").asOptional();
    private static final Parameter<Double> SHAPE =
            Parameter.of("shape", "Shape", Types.POSITIVE, "An exponent.").withDefault("2");
    private static final Parameter<RateSequence> HAZARD = Parameter.of("hazard", "Hazard", RateSequence.TYPE, "Echoed.")
            .withUnit(Unit.rateToThePowerOf("shape"))
            .asOptional();

    final AtomicInteger runs = new AtomicInteger();

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "pair",
                "Pair",
                "How available?",
                List.of(RATE, MTTR, COPIES, STRESS, LIFE, ARRIVALS, SHAPE, HAZARD, Times.PARAMETER),
                List.of());
    }

    @Override
    public List<UncertainInput> uncertainInputs(Request request) {
        return request.find(STRESS).map(mean -> new UncertainInput("stress", u -> 2 * mean * u)).stream()
                .toList();
    }

    @Override
    public List<Elasticity> elasticities(Request request, Result result, String value, Progress progress) {
        return value.equals("load")
                ? List.of(
                        new Elasticity("mttr", request.get(MTTR), 1),
                        new Elasticity("in-a-file", 3, 0.5),
                        new Elasticity("stress", 1, Double.NaN))
                : List.of();
    }

    @Override
    public Result solve(Request request, Progress progress) {
        runs.incrementAndGet();
        double rate = request.get(RATE)
                * request.drawn().getOrDefault("stress", request.find(STRESS).orElse(1.0));
        double mttr = request.get(MTTR);
        if (mttr > 1e4) {
            throw new LimitException("Too slow.", "Repair faster.");
        }
        double down = Math.pow(rate * mttr / (1 + rate * mttr), request.get(COPIES));
        Times times = request.find(Times.PARAMETER).orElse(Times.upTo(1 / rate));
        Result.Builder result = Result.builder()
                .value(Quantity.of("availability", "Availability").complementOf("unavailability"), 1 - down)
                .value(Quantity.of("unavailability", "Unavailability"), down)
                .value(Quantity.of("rate", "Rate", Unit.RATE), rate)
                .value(Quantity.of("repair", "Repair time", Unit.TIME), mttr)
                .value(Quantity.of("load", "Load"), rate * mttr)
                .value(Quantity.of("cost", "Cost"), mttr + 64 / mttr)
                .value(Quantity.of("failures", "Failures by the latest time"), rate * times.max())
                .table(Table.of(
                        "curves",
                        "Curves",
                        Column.of(Quantity.TIME, times.values()),
                        Column.of(
                                Quantity.of("survival", "Survival"),
                                Arrays.stream(times.values())
                                        .map(t -> Math.exp(-rate * t))
                                        .toArray())))
                .plot(Plot.of(
                        "survival",
                        "Survival",
                        Plot.Axis.time(times),
                        Plot.Axis.of("R"),
                        Plot.Series.line("curves", "t", "survival")));
        request.find(LIFE)
                .ifPresent(life -> result.value(Quantity.of("mean-life", "Mean life", Unit.TIME), life.mean()));
        request.find(ARRIVALS)
                .ifPresent(a -> result.value(
                        Quantity.of("arrived", "Arrived"), a.scale() * Math.pow(times.max(), a.exponent())));
        request.find(HAZARD)
                .ifPresent(h -> result.value(
                        Quantity.of("exposure", "Exposure"), h.at(1) * Math.pow(times.max(), request.get(SHAPE))));
        return result.build();
    }
}
