package org.sojourn.debugging;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Unit;
import org.sojourn.stochastic.Chance;

/** Builds the parts of results that the models of imperfect debugging have in common. */
public final class CurveTable {
    /** The name of the table that has a row for each time. */
    public static final String TABLE = "curves";

    /** A chance of running away below this leaves no trace in 8 digits of the other runs' figures. */
    static final double NEGLIGIBLE_RUNAWAY = 1e-12;

    private CurveTable() {}

    /**
     * Adds the table {@code curves}, with the times and then the columns. Its row for the latest time is added as
     * values too, for sweeps, sensitivity analysis and other studies to use.
     */
    public static void tabulate(Result.Builder result, String title, Times times, List<Column> columns) {
        int latest = latest(times);
        result.value(Quantity.of("horizon", "Latest time", Unit.TIME), times.max());
        columns.forEach(column -> result.value(column.quantity(), column.cells().get(latest)));
        List<Column> all = new ArrayList<>(columns);
        all.addFirst(Column.of(Quantity.TIME, times.values()));
        result.table(new Table(TABLE, title, all));
    }

    /** The index of the latest time, which conclusions speak of. */
    public static int latest(Times times) {
        double[] values = times.values();
        double max = times.max();
        return IntStream.range(0, values.length)
                .filter(i -> values[i] == max)
                .findFirst()
                .orElseThrow();
    }

    /** A plot of one column of {@code curves}, with a dashed line for each variant to compare it with. */
    public static Plot plot(Quantity quantity, boolean logarithmic, Times times, Variant... others) {
        Stream<Plot.Series> dashed = Stream.of(others)
                .map(other -> Plot.Series.of(TABLE, "t", other.name(quantity.name()), Plot.Style.DASHED));
        return new Plot(
                quantity.name(),
                quantity.label(),
                Plot.Axis.time(times),
                new Plot.Axis(quantity.label(), quantity.unit(), logarithmic),
                Stream.concat(Stream.of(Plot.Series.line(TABLE, "t", quantity.name())), dashed)
                        .toList(),
                List.of());
    }

    /** A column of the probabilities. */
    public static Column values(Quantity quantity, List<Chance> chances) {
        return Column.of(quantity, chances.stream().mapToDouble(Chance::value).toArray());
    }

    /** A column of their complements. */
    public static Column complements(Quantity quantity, List<Chance> chances) {
        return Column.of(
                quantity, chances.stream().mapToDouble(Chance::complement).toArray());
    }

    /** Whether the probabilities stay so close to 1 that their complements, on a log axis, show more. */
    static boolean nearOne(List<Chance> chances) {
        return chances.stream().allMatch(chance -> chance.complement() < 1e-3)
                && chances.stream().anyMatch(chance -> chance.complement() > 0);
    }
}
