package org.sojourn.runtime;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Draws;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.stochastic.Distribution;

/** Runs studies of {@link PairModel}, and of a fit, in a folder. */
final class Bench {
    /** A plug-in's fit in days. In its draws the rate is lognormal, and the repair time is 0.008 over the rate. */
    private static final class Fit implements Solver {
        @Override
        public Descriptor descriptor() {
            return new Descriptor(
                    "fit",
                    "Fit",
                    "What do the data say?",
                    List.of(Parameter.of("horizon", "Horizon", Types.POSITIVE, "Unused.")
                            .withUnit(Unit.TIME)
                            .asOptional()),
                    List.of());
        }

        @Override
        public Result solve(Request request, Progress progress) {
            request.units().scaleOr(new TimeScale("days"));
            return Result.builder()
                    .value(Quantity.of("rate", "Rate", Unit.RATE), 0.024)
                    .value(Quantity.of("repair", "Repair", Unit.TIME), 1 / 3.0)
                    .value(
                            Quantity.of("lognormal", "Life", Unit.TIME),
                            Distribution.lognormal(1, 0.5).datum())
                    .value(
                            Quantity.of("weibull", "Life", Unit.TIME),
                            Distribution.weibull(1, 5).datum())
                    .value(
                            Quantity.of("gamma", "Life", Unit.TIME),
                            Distribution.gamma(3, 0.5).datum())
                    .value(
                            Quantity.of("arrivals", "Arrivals"),
                            new Datum.Group(Map.of(
                                    "kind", Datum.of("power-law"), "scale", Datum.of(2), "exponent", Datum.of(1.5))))
                    .value(
                            Quantity.of("sequence", "Rates", Unit.RATE),
                            new Datum.Group(Map.of(
                                    "kind", Datum.of("geometric"), "initial", Datum.of(6), "ratio", Datum.of(0.5))))
                    .draws(new Draws("a lognormal", 1, u -> {
                        double rate =
                                Distribution.lognormal(Math.log(0.024), 0.5).quantile(u[0]);
                        return Map.of("rate", Datum.of(rate), "repair", Datum.of(0.008 / rate));
                    }))
                    .build();
        }
    }

    final PairModel model = new PairModel();
    final Runner runner = new Runner(Catalog.of(model, new Fit()));
    private final Path folder;

    Bench(Path folder) {
        this.folder = folder;
        write("fit.yaml", "model: fit");
    }

    Study write(String name, String text) {
        try {
            return runner.open(Files.writeString(folder.resolve(name), text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Outcome run(String study) {
        return runner.run(write("study.yaml", study), Progress.NONE);
    }

    /** The result of the usual study with these further lines. */
    Result with(String lines) {
        return run(PairModel.STUDY + lines).result();
    }

    void assertRefused(String study, String cause) {
        String message = assertThrows(InputException.class, () -> run(study)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    /** The cell of the row that starts with {@code key}. */
    static Datum cell(Result result, String table, String key, String column) {
        Table found = result.table(table).orElseThrow();
        return found.column(column)
                .orElseThrow()
                .cells()
                .get(found.columns().getFirst().cells().indexOf(Datum.of(key)));
    }

    static double number(Result result, String table, String key, String column) {
        return cell(result, table, key, column).number().orElseThrow();
    }

    static String warnings(Result result) {
        return result.notes().stream().filter(Note::warning).map(Note::text).collect(Collectors.joining("\n"));
    }

    static void assertSays(Result result, String words) {
        assertTrue(
                String.join(" ", result.conclusions()).contains(words),
                result.conclusions().toString());
    }
}
