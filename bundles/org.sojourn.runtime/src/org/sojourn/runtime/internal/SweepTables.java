package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.runtime.internal.sampling.Bands;

/** Joins the points of a sweep into one result. */
final class SweepTables {
    private static final int MOST_CURVES = 100;
    private static final int MOST_VALUE_PLOTS = 12;

    private final SweepGrid grid;
    private final List<SweepAxis> axes;
    private final List<SweepPoint> points;
    private final List<SweepPoint> solved;
    private final Result.Builder result = Result.builder();
    private final SweepRemarks remarks;

    SweepTables(SweepGrid grid, TimeScale scale) {
        this.grid = grid;
        this.axes = grid.axes();
        this.points = grid.points();
        this.solved = grid.solved();
        this.remarks = new SweepRemarks(grid, scale, result);
    }

    Result.Builder build() {
        Table summary = join(grid.summary(), grid.alternatives() ? "Alternatives" : "Sweep", points, SweepTables::row);
        Map<String, Table> tables = new LinkedHashMap<>();
        points.forEach(point -> point.tables().forEach(table -> tables.putIfAbsent(table.name(), table)));
        tables.replaceAll((name, first) -> join(name, first.title(), points, point -> point.tables().stream()
                .filter(t -> t.name().equals(name))
                .flatMap(t -> t.columns().stream())
                .toList()));
        List<Column> shown = shown(summary, tables);
        Table banded = new Table(
                summary.name(),
                summary.title(),
                Results.concat(
                        summary.columns(),
                        shown.stream()
                                .flatMap(column -> band(summary, column).stream())
                                .toList()));
        result.table(banded);
        tables.values().forEach(result::table);
        remarks.conclude(shown.stream().findFirst());
        shown.forEach(column -> plotValue(banded, column, shown.indexOf(column)));
        plotCurves(tables);
        grid.diagrams().forEach(result::diagram);
        remarks.addNotes();
        Map<List<String>, Accuracy> worst = new LinkedHashMap<>();
        solved.forEach(point -> point.accuracy()
                .forEach(a -> worst.merge(
                        List.of(a.subject(), a.method()),
                        a,
                        (x, y) -> x.relativeError() >= y.relativeError() ? x : y)));
        worst.values().forEach(result::accuracy);
        return result;
    }

    /** The values that vary, with those first that something is required of. */
    private List<Column> shown(Table summary, Map<String, Table> tables) {
        List<Column> values =
                summary.columns().subList(axes.size(), summary.columns().size());
        Stream<Column> required =
                Optional.ofNullable(tables.get(Verdicts.TABLE))
                        .flatMap(table -> table.column(Verdicts.VALUE.name()))
                        .stream()
                        .flatMap(names -> names.cells().stream().distinct())
                        .flatMap(name -> summary.column(name.text(Numbers::exact)).stream());
        List<Column> varying = Stream.concat(required, values.stream())
                .map(column -> smaller(column, values))
                .filter(c -> finite(c).distinct().count() > 1)
                .distinct()
                .toList();
        // Counts, such as that of the states, are of interest only where nothing else varies.
        List<Column> measures = varying.stream()
                .filter(c -> c.name().equals("goal-input") || finite(c).anyMatch(x -> x != Math.rint(x)))
                .toList();
        return (measures.isEmpty() ? varying : measures)
                .stream().limit(MOST_VALUE_PLOTS).toList();
    }

    /** Of a probability and its complement, the smaller has the digits. */
    private static Column smaller(Column column, List<Column> values) {
        return values.stream()
                .filter(other -> other.name().equals(column.quantity().complement())
                        || column.name().equals(other.quantity().complement()))
                .filter(other -> finite(other).sum() < finite(column).sum())
                .findFirst()
                .orElse(column);
    }

    /** The 5 % and 95 % points of a value at each point, if the points have samples. */
    private List<Column> band(Table summary, Column value) {
        List<Column> edges = new ArrayList<>();
        for (Quantity edge : Bands.edges(value.quantity())) {
            String percentile = edge.name().substring(value.name().length() + 1);
            edges.add(new Column(
                    edge,
                    points.stream()
                            .map(point -> percentile(point, value.name(), percentile))
                            .toList()));
        }
        return edges.stream()
                        .allMatch(edge -> finite(edge).count() > 0
                                && summary.column(edge.name()).isEmpty())
                ? edges
                : List.of();
    }

    private static Datum percentile(SweepPoint point, String value, String column) {
        return point.table("uncertainty")
                .flatMap(table -> {
                    int row = table.columns().getFirst().cells().indexOf(Datum.of(value));
                    return table.column(column).filter(c -> row >= 0).map(c -> c.cells()
                            .get(row));
                })
                .orElse(Datum.MISSING);
    }

    private static List<Column> row(SweepPoint point) {
        return point.hasFailed()
                ? List.of(Column.ofTexts(Quantity.of("error", "Error"), List.of(point.error())))
                : point.values().stream()
                        .map(v -> new Column(v.quantity(), List.of(v.datum())))
                        .toList();
    }

    /** The points' columns one below the other, after the swept parameters. */
    private Table join(
            String name, String title, List<SweepPoint> parts, Function<SweepPoint, List<Column>> columnsOf) {
        Map<String, Quantity> quantities = new LinkedHashMap<>();
        Stream.concat(solved.stream(), parts.stream())
                .forEach(point -> columnsOf.apply(point).forEach(c -> quantities.putIfAbsent(c.name(), c.quantity())));
        List<List<Datum>> cells = Stream.<List<Datum>>generate(ArrayList::new)
                .limit(axes.size() + quantities.size())
                .toList();
        for (SweepPoint point : parts) {
            Map<String, List<Datum>> own =
                    columnsOf.apply(point).stream().collect(Collectors.toMap(Column::name, Column::cells, (a, b) -> a));
            int rows = own.values().stream().mapToInt(List::size).findAny().orElse(name.equals(grid.summary()) ? 1 : 0);
            Iterator<List<Datum>> next = cells.iterator();
            grid.coordinates(point).forEach(value -> next.next().addAll(Collections.nCopies(rows, value)));
            quantities.keySet().forEach(column -> next.next()
                    .addAll(own.getOrDefault(column, Collections.nCopies(rows, Datum.MISSING))));
        }
        Stream<Quantity> leading = axes.stream()
                .map(SweepAxis::quantity)
                .map(q -> quantities.containsKey(q.name()) ? Quantity.of("sweep." + q.name(), q.label(), q.unit()) : q);
        List<Quantity> all =
                Stream.concat(leading, quantities.values().stream()).toList();
        return new Table(
                name,
                title,
                IntStream.range(0, all.size())
                        .mapToObj(i -> new Column(all.get(i), cells.get(i)))
                        .toList());
    }

    private List<String> leading(Table table) {
        return table.columns().stream().limit(axes.size()).map(Column::name).toList();
    }

    private static DoubleStream finite(Column column) {
        return Arrays.stream(column.numbers()).filter(Double::isFinite);
    }

    /** A value against the numeric parameter with the most points, or as bars where the one parameter is a word. */
    private void plotValue(Table summary, Column value, int number) {
        Optional<Integer> numeric = IntStream.range(0, axes.size())
                .boxed()
                .filter(i -> axes.get(i).isNumeric() && axes.get(i).values().size() > 1)
                .max(Comparator.comparingInt(i -> axes.get(i).values().size()));
        int along = numeric.orElse(0);
        Column x = summary.columns().get(along);
        List<String> others =
                leading(summary).stream().filter(name -> !name.equals(x.name())).toList();
        if (points.size() > (numeric.isPresent() ? axes.get(along).values().size() : 1) * MOST_CURVES) {
            return;
        }
        Quantity y = value.quantity();
        String name = y.name().matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") ? y.name() : "value-" + (number + 1);
        Plot.Series series = Plot.Series.of(
                        summary.name(), x.name(), y.name(), numeric.isPresent() ? Plot.Style.LINE : Plot.Style.RANKING)
                .splitBy(others);
        List<Plot.Series> band = numeric.isPresent()
                        && summary.column(y.name() + "-p95").isPresent()
                        && summary.column(y.name() + "-p05").isPresent()
                ? List.of(Plot.Series.band(summary.name(), x.name(), y.name() + "-p05", y.name() + "-p95")
                        .splitBy(others))
                : List.of();
        result.plot(new Plot(
                summary.name() + "-" + name,
                y.label() + " by "
                        + (grid.alternatives() ? "alternative" : x.quantity().label()),
                new Plot.Axis(
                        x.quantity().label(),
                        x.quantity().unit(),
                        axes.get(along).logarithmic() || spans(x, 100)),
                new Plot.Axis(y.label(), y.unit(), numeric.isPresent() && spans(value, 100)),
                Results.concat(band, List.of(series)),
                List.of()));
    }

    /** Whether its numbers are positive and range over this factor, and so suit a log axis. */
    static boolean spans(Column column, double factor) {
        double min = finite(column).min().orElse(0);
        return min > 0 && finite(column).max().orElse(0) >= factor * min;
    }

    private void plotCurves(Map<String, Table> tables) {
        Map<String, Plot> plots = new LinkedHashMap<>();
        solved.forEach(point -> point.plots().forEach(plot -> plots.putIfAbsent(plot.name(), plot)));
        if (solved.size() > MOST_CURVES && !plots.isEmpty()) {
            result.note("With more than " + MOST_CURVES
                    + " points, the model's own plots are left out. Its tables hold every curve.");
            return;
        }
        for (Plot plot : plots.values()) {
            List<Plot.Series> series = plot.series().stream()
                    .map(s -> s.splitBy(leading(tables.get(s.table()))))
                    .toList();
            List<Plot.Marker> shared = plot.markers().stream()
                    .filter(m -> solved.stream().allMatch(p -> p.plots().stream()
                            .anyMatch(own -> own.markers().contains(m))))
                    .toList();
            result.plot(new Plot(plot.name(), plot.title(), plot.x(), plot.y(), series, shared));
        }
    }
}
