package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.runtime.internal.Crossing.Trial;

/** The table and the plot {@code goal}: the value at each input that was tried. */
public final class GoalPlot {
    /** The name of both. */
    public static final String NAME = "goal";

    private GoalPlot() {}

    /** A goal near 1 is plotted by its complement. */
    public static void add(
            List<Trial> trials,
            Requirement goal,
            Quantity input,
            boolean whole,
            List<Plot.Marker> markers,
            Result.Builder result) {
        Quantity value = goal.quantity();
        boolean nearOne =
                goal.bound() > 0.5 && !Double.isNaN(trials.getFirst().figure().complement());
        Column x = column(Quantity.of("input", input.label(), input.unit()), trials, t -> Datum.of(t.input()));
        Column y = column(
                new Quantity("value", value.label(), value.unit(), nearOne ? "complement" : ""), trials, t -> t.figure()
                        .datum());
        List<Column> columns =
                new ArrayList<>(List.of(x, y, column(Quantity.of("met", "Met"), trials, t -> Datum.of(t.met()))));
        if (nearOne) {
            y = column(
                    Quantity.of("complement", "1 - " + value.label()),
                    trials,
                    t -> Figure.cell(t.figure().complement()));
            columns.add(y);
        }
        Plot.Marker bound =
                new Plot.Marker.Horizontal(NAME, nearOne ? Requirement.complement(goal.bound()) : goal.bound());
        result.table(new Table(NAME, "Inputs tried for the goal", columns))
                .plot(new Plot(
                        NAME,
                        "Goal",
                        axis(x, 10),
                        axis(y, 100),
                        List.of(Plot.Series.of(NAME, x.name(), y.name(), whole ? Plot.Style.POINTS : Plot.Style.LINE)),
                        Results.concat(List.of(bound), markers)));
    }

    private static Plot.Axis axis(Column column, double span) {
        return new Plot.Axis(column.quantity().label(), column.quantity().unit(), SweepTables.spans(column, span));
    }

    private static Column column(Quantity quantity, List<Trial> trials, Function<Trial, Datum> cell) {
        return new Column(quantity, trials.stream().map(cell).toList());
    }
}
