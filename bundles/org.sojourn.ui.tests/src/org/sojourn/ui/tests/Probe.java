package org.sojourn.ui.tests;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/**
 * A model with a parameter of every shape, whose runs the tests can hold back. Its value {@code echo} is its number, and
 * its table has as many rows as asked for.
 */
public final class Probe implements Solver {
    /** A run with this number waits for {@link #GATE}, and takes no notice of cancellation meanwhile. */
    static final double STUBBORN = 13;

    /** A run with this number goes on until it is cancelled. */
    static final double ENDLESS = 99;

    /** A run with this number breaks down. */
    static final double BROKEN = 66;

    static final CountDownLatch GATE = new CountDownLatch(1);
    static final AtomicInteger RUNNING = new AtomicInteger();

    static final String STUDY = """
            # A comment at the top.
            model: probe
            time-unit: hours
            number: 2   # a comment beside the number
            parts:
              # A comment above a part.
              pump: {rate: 0.1}
            """;

    private static final Parameter<Double> RATE = of("rate", Types.POSITIVE).withUnit(Unit.RATE);
    private static final Parameter<Double> NUMBER = of("number", Types.POSITIVE).withUnit(Unit.TIME);
    private static final Parameter<Integer> ROWS =
            of("rows", Types.whole(1, 1_000_000)).withDefault("11");
    private static final Parameter<InputFile> DATA = of("data", Types.FILE).asOptional();

    private static <T> Parameter<T> of(String name, Type<T> type) {
        return Parameter.of(name, "The " + name, type, "Help on " + name + ".");
    }

    @Override
    public Descriptor descriptor() {
        Type<Values> row = Types.row(of("from", Types.TEXT), RATE);
        Type<Values> law = Types.kinds(List.of(
                Map.entry("exponential", Types.group(RATE)),
                Map.entry("gamma", Types.group(of("shape", Types.POSITIVE), RATE))));
        return new Descriptor(
                "probe",
                "Probe",
                "Does the workbench work?",
                List.of(
                        NUMBER,
                        ROWS,
                        DATA,
                        of(
                                "parts",
                                Types.mapOf(
                                        "part",
                                        Types.group(
                                                RATE, of("spare", Types.FLAG).withDefault("false")))),
                        of("flag", Types.FLAG).withDefault("false"),
                        of("notes", Types.LONG_TEXT).asOptional(),
                        of("crews", Types.<Object>either(Types.whole(1, 9), Types.choice("unlimited")))
                                .withDefault("1"),
                        of("law", Types.<Object>either(Types.POSITIVE, law)).asOptional(),
                        of("pair", row).asOptional(),
                        of("moves", Types.listOf(row)).asOptional(),
                        of("rewards", Types.mapOf("reward", Types.mapOf("state", Types.FORMULA)))
                                .asOptional(),
                        Times.PARAMETER),
                List.of(Example.of("Every shape", "probe.yaml", STUDY)));
    }

    @Override
    public Optional<Result> preview(Request request) {
        return request.find(DATA).map(file -> Result.builder()
                .note("Read " + Words.count(file.text().lines().count(), "line") + ".")
                .table(Table.of(
                        "lines",
                        "Lines",
                        Column.ofTexts(
                                Quantity.of("line", "Line"), file.text().lines().toList())))
                .build());
    }

    @Override
    public Result solve(Request request, Progress progress) {
        double number = request.get(NUMBER);
        RUNNING.incrementAndGet();
        try {
            hold(number, progress);
        } finally {
            RUNNING.decrementAndGet();
        }
        double[] x = IntStream.range(0, request.get(ROWS)).asDoubleStream().toArray();
        return Result.builder()
                .conclusion("The number is " + Numbers.exact(number) + ".")
                .value(Quantity.of("echo", "Echo"), number)
                .table(Table.of(
                        "line",
                        "Line",
                        Column.of(Quantity.TIME, x),
                        Column.of(
                                Quantity.of("y", "Height"),
                                DoubleStream.of(x).map(t -> number * t).toArray())))
                .plot(Plot.of(
                        "line",
                        "A line",
                        Plot.Axis.of("Time"),
                        Plot.Axis.of("Height"),
                        Plot.Series.line("line", "t", "y")))
                .build();
    }

    private static void hold(double number, Progress progress) {
        if (number == BROKEN) {
            throw new IllegalStateException("it broke as asked");
        }
        try {
            if (number == STUBBORN) {
                GATE.await();
            }
            while (number == ENDLESS) {
                progress.report("Going on", 0.5);
                Thread.sleep(10);
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
