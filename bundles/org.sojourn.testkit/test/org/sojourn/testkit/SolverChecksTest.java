package org.sojourn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.Study;

/** Each check must find the fault that it is there for, and leave a sound solver alone. */
public class SolverChecksTest {
    private static final Parameter<Double> RATE = Parameter.of("rate", "Rate", Types.NON_NEGATIVE, "A rate.");
    private static final Parameter<Integer> COUNT =
            Parameter.of("count", "Count", Types.whole(1, 9), "A count.").withDefault("2");
    private static final Parameter<Map<String, Values>> UNITS = Parameter.of(
            "units",
            "Units",
            Types.mapOf("unit", Types.group(Parameter.of("coverage", "Coverage", Types.PROBABILITY, "A share."))),
            "The units.");
    private static final Quantity UP = Quantity.of("up", "Up");

    /** A solver whose behaviour each test supplies. */
    public record Toy(BiFunction<Request, Progress, Result.Builder> body) implements Solver {
        public Toy() {
            this((request, progress) -> sound());
        }

        @Override
        public Descriptor descriptor() {
            String study = "{model: toy, rate: 0.5, units: {A: {coverage: 0.9}, B: {coverage: 0.8}}}";
            return new Descriptor(
                    "toy",
                    "Toy",
                    "Does it work?",
                    List.of(RATE, COUNT, UNITS),
                    List.of(Example.of("Toy", "toy.yaml", study)));
        }

        @Override
        public Result solve(Request request, Progress progress) {
            return body.apply(request, progress).build();
        }
    }

    private record Declared(List<Parameter<?>> parameters) implements Solver {
        @Override
        public Descriptor descriptor() {
            return new Descriptor("declared", "Declared", "What?", parameters, List.of());
        }

        @Override
        public Result solve(Request request, Progress progress) {
            return sound().build();
        }
    }

    @Test
    void aSoundSolverPasses() {
        assertEquals(List.of(), SolverChecks.of(new Toy()).findings());
    }

    @Test
    void edgesReachEveryParameterGivenOrNot() {
        Toy toy = new Toy();
        Study study = new Runner(Catalog.of(toy))
                .parse(toy.descriptor().examples().getFirst().text(), "toy.yaml");

        assertEquals(
                "[rate=0, rate=1000000000000, rate=1e-12, rate=1e300, rate=1e-300, count=1, count=9, units.A.coverage=0, "
                        + "units.A.coverage=1, units.A.coverage=1e-12, units.A.coverage=0.9999999999999999, units.A.coverage=1e-300]",
                Edge.in(study).toString());
    }

    @Test
    void edgesReachIntoRowsAndKinds() {
        Type<Values> law = Types.kinds(List.of(Map.entry("fixed", Types.group(COUNT))));
        Parameter<?> rows = Parameter.of(
                "rows",
                "Rows",
                Types.listOf(Types.row(
                        Parameter.of("law", "Law", law, "A law."), Parameter.of("on", "On", Types.FLAG, "A flag."))),
                "Rows.");
        Study study = new Runner(Catalog.of(new Declared(List.of(rows))))
                .parse("{model: declared, rows: [[{kind: fixed}, true]]}", "s.yaml");

        assertEquals(
                "[rows.0.law.count=1, rows.0.law.count=9, rows.0.on=true, rows.0.on=false]",
                Edge.in(study).toString());
        Edge.in(study)
                .forEach(edge -> assertNotEquals(
                        study.root(), study.set(edge.path(), edge.value()).root()));
    }

    @Test
    void aNanAtAnEdgeIsFound() {
        assertFinds("toy.yaml with rate=0: It throws", (request, progress) -> sound().value(
                        UP, -Math.expm1(-request.get(RATE)) / request.get(RATE)));
    }

    @Test
    void aRefusalIsRightAtAnEdgeButNotInAnExample() {
        assertEquals(
                List.of(),
                SolverChecks.of(new Toy((request, progress) -> refuseIf(request.get(COUNT) == 9)))
                        .findings());
        assertFinds("toy.yaml: It is refused: Too many.", (request, progress) -> refuseIf(request.get(COUNT) == 2));
    }

    @Test
    void aResultThatChangesIsFound() {
        AtomicInteger runs = new AtomicInteger();
        assertFinds("another result", (request, progress) -> sound().value(UP, runs.incrementAndGet()));
    }

    @Test
    void faultsInAResultAreFound() {
        Table table = Table.of("data", "Data", Column.of(Quantity.TIME, 1), Column.of(UP, 0));
        Plot plot = Plot.of("up", "Up", Plot.Axis.of("x"), Plot.Axis.of("y"), Plot.Series.line("data", "t", "up"));

        assertFinds("no conclusion", (request, progress) -> Result.builder());
        assertFinds("A sentence holds NaN", (request, progress) -> sound().warning("It is " + Double.NaN + "."));
        assertFinds("up is infinite", (request, progress) -> sound().value(UP, Double.POSITIVE_INFINITY));
        assertFinds("nowhere beside it", (request, progress) -> sound().value(UP.complementOf("down"), 1));
        assertFinds("not complementary", (request, progress) -> sound().value(UP.complementOf("down"), 1)
                .value(Quantity.of("down", "Down"), 0.1));
        assertFinds("no column 't'", (request, progress) -> sound().plot(plot));
        assertFinds(
                "one name",
                (request, progress) -> sound().table(table).plot(plot).plot(plot));
        assertFinds("no finite place", (request, progress) -> sound().table(table)
                .plot(plot.with(new Plot.Marker.Vertical("Mean", 1 / request.get(RATE)))));
        assertFinds("no point", (request, progress) -> sound().table(table)
                .plot(new Plot("up", "Up", plot.x(), plot.y().log(), plot.series(), List.of())));
    }

    @Test
    void aLongRunPassesOnlyIfItCanBeCancelled() {
        AtomicBoolean released = new AtomicBoolean();
        BiFunction<Request, Progress, Result.Builder> endless = (request, progress) -> {
            while (request.get(COUNT) == 9 && !released.get()) {
                progress.check();
            }
            return sound();
        };
        try {
            assertEquals(List.of(), SolverChecks.of(new Toy(endless)).findings());
            assertFinds(
                    "count=9: It goes on after it is cancelled",
                    (request, progress) -> endless.apply(request, Progress.NONE));
        } finally {
            released.set(true);
        }
    }

    @Test
    void aPoorDeclarationIsFound() {
        Solver poor = new Solver() {
            private int calls;

            @Override
            public Descriptor descriptor() {
                return new Descriptor("poor", "Poor", "", List.of(Parameter.of("x", "X", Types.REAL, "")), List.of());
            }

            @Override
            public Result solve(Request request, Progress progress) {
                return sound().value(UP, calls++).build();
            }
        };

        String message = assertThrows(AssertionError.class, SolverChecks.of(poor)::verify)
                .getMessage();
        for (String part : List.of(
                "poor fails 5 checks", "question", "first example", "parameter x", "constructor", "field calls")) {
            assertTrue(message.contains(part), message);
        }
    }

    private static Result.Builder sound() {
        return Result.builder().conclusion("It works.");
    }

    private static Result.Builder refuseIf(boolean tooMany) {
        if (tooMany) {
            throw new LimitException("Too many.", "Give fewer.");
        }
        return sound();
    }

    private static void assertFinds(String part, BiFunction<Request, Progress, Result.Builder> body) {
        List<String> findings = SolverChecks.of(new Toy(body)).findings();
        assertTrue(findings.stream().anyMatch(finding -> finding.contains(part)), findings::toString);
    }
}
