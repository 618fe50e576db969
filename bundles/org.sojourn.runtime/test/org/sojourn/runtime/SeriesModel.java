package org.sojourn.runtime;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.sojourn.core.Descriptor;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;

/** Independent units in series, all of whose figures have closed forms. It counts its runs. */
final class SeriesModel implements Solver {
    static final String STUDY = """
            model: series
            units:
              A: {failure-rate: 0.001, repair-rate: 0.2}
              B: {failure-rate: 0.003, repair-rate: 0.4}
            times: [0, 100]
            """;

    private static final Parameter<Double> FAILURE =
            Parameter.of("failure-rate", "Failure rate", Types.POSITIVE, "Of a unit.");
    private static final Parameter<Double> REPAIR = Parameter.of(
                    "repair-rate", "Repair rate", Types.POSITIVE, "Of a unit.")
            .withDefault("1");
    private static final Parameter<Map<String, Values>> UNITS =
            Parameter.of("units", "Units", Types.mapOf("unit", Types.group(FAILURE, REPAIR)), "The units.");
    private static final Parameter<Double> DUTY = Parameter.of(
                    "duty", "Duty", Types.PROBABILITY, "A factor on all failure rates.")
            .withDefault("1");
    private static final Parameter<String> FAULT = Parameter.of(
                    "fault", "Fault", Types.choice("none", "limit", "nan"), "How to fail.")
            .withDefault("none");
    private static final Parameter<InputFile> FILE =
            Parameter.of("file", "File", Types.FILE, "Any file.").asOptional();

    final AtomicInteger runs = new AtomicInteger();

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "series", "Series", "How available?", List.of(UNITS, DUTY, FAULT, FILE, Times.PARAMETER), List.of());
    }

    @Override
    public void check(Request request, Problems problems) {
        if (request.get(UNITS).size() > 3) {
            problems.add(request.problem(UNITS, "There are too many.", "Give three."));
        }
    }

    @Override
    public Result solve(Request request, Progress progress) {
        runs.incrementAndGet();
        if (request.get(FAULT).equals("limit")) {
            throw new LimitException("Too hard.", "Ask less.");
        }
        double duty = request.get(FAULT).equals("nan") ? Double.NaN : request.get(DUTY);
        Collection<Values> units = request.get(UNITS).values();
        double rate = units.stream().mapToDouble(u -> duty * u.get(FAILURE)).sum();
        double log = -units.stream()
                .mapToDouble(u -> Math.log1p(duty * u.get(FAILURE) / u.get(REPAIR)))
                .sum();
        Times times = request.find(Times.PARAMETER).orElse(Times.upTo(1));
        Result.Builder result = Result.builder()
                .value(Quantity.of("availability", "Availability").complementOf("unavailability"), Math.exp(log))
                .value(Quantity.of("unavailability", "Unavailability"), -Math.expm1(log))
                .value(Quantity.of("rate", "Rate"), rate)
                .value(Quantity.of("rank", "Rank"), rate >= 0.004 ? 2 : 1)
                .value(Quantity.of("unit", "As one unit"), new Datum.Group(Map.of("failure-rate", Datum.of(rate))))
                .table(Table.of(
                        "curves",
                        "Curves",
                        Column.of(Quantity.TIME, times.values()),
                        Column.of(
                                Quantity.of("reliability", "Reliability"),
                                Arrays.stream(times.values())
                                        .map(t -> Math.exp(-rate * t))
                                        .toArray())))
                .plot(Plot.of(
                                "reliability",
                                "Reliability",
                                Plot.Axis.time(times),
                                Plot.Axis.of("R"),
                                Plot.Series.line("curves", "t", "reliability"))
                        .with(new Plot.Marker.Horizontal("half", 0.5)))
                .diagram(new Diagram.Blocks(
                        "blocks", "Blocks", new Diagram.Block.Series(List.of(new Diagram.Block.Leaf("A", "", 1)))))
                .accuracy(new Accuracy("all", "closed form", 1e-15));
        return (rate > 1 ? result.warning("That is fast.") : result).build();
    }
}
