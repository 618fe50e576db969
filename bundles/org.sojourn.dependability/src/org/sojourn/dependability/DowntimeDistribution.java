package org.sojourn.dependability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Unit;

/** The probability that the downtime of a service level's period exceeds each of some rising amounts. */
record DowntimeDistribution(ServiceLevel level, double[] amounts, Figure exceeded) {
    private static final String NAME = "downtime";
    private static final Quantity DOWNTIME = Quantity.of("downtime", "Downtime in the period", Unit.TIME);
    private static final Quantity AVAILABILITY = Quantity.of("availability", "Availability in the period");
    private static final Quantity EXCEEDED = Quantity.of("probability", "Probability of more downtime");

    void addTo(Result.Builder result) {
        if (amounts.length < 2) {
            result.note("The distribution of the downtime is left out, since too little of it could be had.");
            return;
        }
        List<Column> columns = new ArrayList<>(List.of(
                Column.of(DOWNTIME, amounts),
                Column.of(
                        AVAILABILITY,
                        Arrays.stream(amounts).map(x -> 1 - x / level.period()).toArray()),
                Presentation.column(EXCEEDED, exceeded, amounts.length)));
        columns.addAll(Presentation.boundColumns(EXCEEDED, exceeded));
        List<Plot.Series> series = new ArrayList<>();
        if (!exceeded.bounds().isEmpty()) {
            series.add(Plot.Series.band(
                    NAME, DOWNTIME.name(), columns.get(3).name(), columns.get(4).name()));
        }
        series.add(Plot.Series.line(NAME, DOWNTIME.name(), EXCEEDED.name()));
        double allowed = level.allowance();
        int at = Arrays.binarySearch(amounts, allowed);
        double breach = at < 0 ? 1 : exceeded.at(at).number().orElse(1);
        result.table(new Table(NAME, "Downtime of one period", columns))
                .plot(new Plot(
                        NAME,
                        "Downtime of one period",
                        new Plot.Axis(DOWNTIME.label(), Unit.TIME, true),
                        new Plot.Axis(EXCEEDED.label(), Unit.NONE, breach > 0 && breach < 0.01),
                        series,
                        at < 0 ? List.of() : List.of(new Plot.Marker.Vertical("Allowed", allowed))))
                .accuracy(new Accuracy("distribution of the downtime", exceeded.method(), exceeded.error()));
    }
}
