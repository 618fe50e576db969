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
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;

/** Joins the points of a sweep into one result. */
final class SweepTables {
    private static final int MOST_CURVES = 100;
    private static final int MOST_NOTES = 20;
    private static final int MOST_VALUE_PLOTS = 12;

    private final List<SweepAxis> axes;
    private final List<SweepPoint> points;
    private final List<SweepPoint> solved;
    private final Result.Builder result = Result.builder();

    SweepTables(List<SweepAxis> axes, List<SweepPoint> points) {
        this.axes = axes;
        this.points = points;
        this.solved = points.stream().filter(point -> !point.hasFailed()).toList();
    }

    Result.Builder build() {
        Table summary = join("sweep", "Sweep", points, SweepTables::row);
        Map<String, Table> tables = new LinkedHashMap<>();
        solved.forEach(point -> point.tables().forEach(table -> tables.putIfAbsent(table.name(), table)));
        tables.replaceAll((name, first) -> join(name, first.title(), solved, point -> point.tables().stream()
                .filter(t -> t.name().equals(name))
                .flatMap(t -> t.columns().stream())
                .toList()));
        result.table(summary);
        tables.values().forEach(result::table);
        List<Column> varying = summary.columns().stream()
                .skip(axes.size())
                .filter(c -> finite(c).distinct().count() > 1
                        && summary.column(c.quantity().complement()).isEmpty())
                .toList();
        // Counts, such as that of the states, are of interest only where nothing else varies.
        List<Column> measures = varying.stream()
                .filter(c -> finite(c).anyMatch(x -> x != Math.rint(x)))
                .toList();
        List<Column> shown = measures.isEmpty() ? varying : measures;
        conclude(shown);
        shown.stream().limit(MOST_VALUE_PLOTS).forEach(column -> plotValue(summary, column, shown.indexOf(column)));
        plotCurves(tables);
        solved.stream().findFirst().ifPresent(first -> first.diagrams().stream()
                .filter(d -> solved.stream().allMatch(p -> p.diagrams().contains(d)))
                .forEach(result::diagram));
        addNotes();
        Map<List<String>, Accuracy> worst = new LinkedHashMap<>();
        solved.forEach(point -> point.accuracy()
                .forEach(a -> worst.merge(
                        List.of(a.subject(), a.method()),
                        a,
                        (x, y) -> x.relativeError() >= y.relativeError() ? x : y)));
        worst.values().forEach(result::accuracy);
        return result;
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
            int rows = own.values().stream().mapToInt(List::size).findAny().orElse(name.equals("sweep") ? 1 : 0);
            Iterator<List<Datum>> next = cells.iterator();
            coordinates(point).forEach(value -> next.next().addAll(Collections.nCopies(rows, value)));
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

    private List<Datum> coordinates(SweepPoint point) {
        int[] at = SweepAxis.coordinates(axes, point.index());
        return IntStream.range(0, at.length)
                .mapToObj(i -> axes.get(i).values().get(at[i]))
                .toList();
    }

    private String describe(SweepPoint point) {
        List<Datum> at = coordinates(point);
        return IntStream.range(0, at.size())
                .mapToObj(i -> axes.get(i).quantity().name() + " = " + at.get(i).text(x -> Numbers.format(x, 6)))
                .collect(Collectors.joining(", "));
    }

    private List<String> leading(Table table) {
        return table.columns().stream().limit(axes.size()).map(Column::name).toList();
    }

    private static DoubleStream finite(Column column) {
        return Arrays.stream(column.numbers()).filter(Double::isFinite);
    }

    private void conclude(List<Column> varying) {
        int total = SweepAxis.points(axes);
        String over = axes.stream().map(axis -> axis.quantity().name()).collect(Collectors.joining(" and "));
        result.conclusion(
                points.size() == total
                        ? "The sweep over " + over + " has " + Words.count(total, "point") + "."
                        : "This slice has " + points.size() + " of the " + Words.count(total, "point")
                                + " of the sweep over " + over + ".");
        if (!varying.isEmpty()) {
            double[] y = varying.getFirst().numbers();
            List<Integer> order = IntStream.range(0, y.length)
                    .filter(i -> !Double.isNaN(y[i]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> y[i]))
                    .toList();
            IntFunction<String> at = i -> Numbers.grouped(y[i], 6) + " at " + describe(points.get(i));
            result.conclusion(varying.getFirst().quantity().label() + " ranges from " + at.apply(order.getFirst())
                    + " to " + at.apply(order.getLast()) + ".");
        } else if (solved.size() > 1
                && solved.stream()
                        .allMatch(p -> p.values().equals(solved.getFirst().values())
                                && p.tables().equals(solved.getFirst().tables()))) {
            result.warning("Every point has the same result. Check that the model uses " + over + ".");
        }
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
                        "sweep", x.name(), y.name(), numeric.isPresent() ? Plot.Style.LINE : Plot.Style.RANKING)
                .splitBy(others);
        result.plot(Plot.of(
                "sweep-" + name,
                y.label() + " by " + x.quantity().label(),
                new Plot.Axis(
                        x.quantity().label(),
                        x.quantity().unit(),
                        axes.get(along).logarithmic() || spansDecades(x)),
                new Plot.Axis(y.label(), y.unit(), numeric.isPresent() && spansDecades(value)),
                series));
    }

    private static boolean spansDecades(Column column) {
        double min = finite(column).min().orElse(0);
        return min > 0 && finite(column).max().orElse(0) >= 100 * min;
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

    private void addNotes() {
        points.stream()
                .filter(SweepPoint::hasFailed)
                .findFirst()
                .ifPresent(first ->
                        result.warning((points.size() - solved.size()) + " of " + Words.count(points.size(), "point")
                                + " failed; the column 'error' of the table 'sweep' says why. At " + describe(first)
                                + ": " + first.error()));
        Map<Note, List<SweepPoint>> notes = new LinkedHashMap<>();
        solved.forEach(point -> point.notes().forEach(note -> notes.computeIfAbsent(note, n -> new ArrayList<>())
                .add(point)));
        for (boolean warning : new boolean[] {true, false}) {
            List<Note> kind = notes.keySet().stream()
                    .filter(note -> note.warning() == warning)
                    .toList();
            for (Note note : kind.subList(0, Math.min(kind.size(), MOST_NOTES))) {
                List<SweepPoint> at = notes.get(note);
                String more = at.size() > 1 ? " and " + Words.count(at.size() - 1, "more point") : "";
                result.note(
                        at.size() == solved.size()
                                ? note
                                : new Note(warning, "At " + describe(at.getFirst()) + more + ": " + note.text()));
            }
            if (kind.size() > MOST_NOTES) {
                result.note(new Note(
                        warning,
                        "Other points have "
                                + Words.count(kind.size() - MOST_NOTES, warning ? "more warning" : "more note")
                                + ". Run a point on its own to see all of its notes."));
            }
        }
    }
}
