package org.sojourn.report.graphics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Plot.Series;
import org.sojourn.core.result.Plot.Style;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.report.graphics.Pen.Dash;
import org.sojourn.report.internal.Spread;

/**
 * Resolves a plot against its result. A series that is not split has a colour of its own. Among those that are, the
 * colour tells the group of rows and the pattern tells the series, so a legend needs groups + series entries and not
 * their product.
 */
final class ChartBuilder {
    private static final int MOST_GROUPS = 200;
    private static final int MOST_GROUPS_NAMED = 12;

    private final Plot plot;
    private final Result result;
    private final TimeScale timeScale;
    private final Map<String, Integer> categories = new LinkedHashMap<>();
    private final List<Curve> curves = new ArrayList<>();
    private final List<Chart.Key> legend = new ArrayList<>();

    ChartBuilder(Plot plot, Result result, TimeScale timeScale) {
        this.plot = plot;
        this.result = result;
        this.timeScale = timeScale;
    }

    Chart build() {
        List<Series> whole =
                plot.series().stream().filter(s -> s.by().isEmpty()).toList();
        List<Series> split =
                plot.series().stream().filter(s -> !s.by().isEmpty()).toList();
        for (Series series : whole) {
            Pen pen = split.isEmpty() ? pen(series, whole) : new Pen(Palette.INK, dash(series, whole));
            curves.add(curve(
                    series,
                    label(series),
                    pen,
                    xs(series),
                    ys(series, series.y()),
                    ys(series, series.upper()),
                    IntStream.range(0, table(series).rowCount()).boxed().toList()));
            legend.add(new Chart.Key(label(series), series.style(), pen));
        }
        String remark = split.isEmpty() ? "" : addSplit(split);
        return new Chart(
                plot.title(),
                axis(plot.x(), categories.isEmpty()),
                axis(plot.y(), true),
                List.copyOf(curves),
                plot.markers(),
                List.copyOf(categories.keySet()),
                List.copyOf(legend),
                remark);
    }

    /** Adds the curves and their legend, and returns what has to be said about those that are left out. */
    private String addSplit(List<Series> split) {
        List<Map<String, List<Integer>>> rows =
                split.stream().map(this::rowsByGroup).toList();
        List<String> all = rows.stream()
                .flatMap(groups -> groups.keySet().stream())
                .distinct()
                .toList();
        List<String> drawn = Spread.of(all, MOST_GROUPS);
        for (int s = 0; s < split.size(); s++) {
            Series series = split.get(s);
            double[] x = xs(series);
            double[] y = ys(series, series.y());
            double[] upper = ys(series, series.upper());
            for (int g = 0; g < drawn.size(); g++) {
                String group = drawn.get(g);
                if (rows.get(s).containsKey(group)) {
                    Pen pen = new Pen(Palette.colour(g, drawn.size()), dash(series, split));
                    curves.add(curve(
                            series,
                            split.size() == 1 ? group : label(series) + ", " + group,
                            pen,
                            x,
                            y,
                            upper,
                            rows.get(s).get(group)));
                }
            }
        }
        Style style = split.stream()
                .map(Series::style)
                .filter(s -> s != Style.BAND)
                .min(Comparator.naturalOrder())
                .orElse(Style.BAND);
        for (String group : Spread.of(drawn, MOST_GROUPS_NAMED)) {
            legend.add(new Chart.Key(
                    group,
                    style,
                    new Pen(
                            Palette.colour(drawn.indexOf(group), drawn.size()),
                            split.size() == 1 ? dash(split.getFirst(), split) : Dash.SOLID)));
        }
        if (split.size() > 1) {
            split.forEach(s -> legend.add(new Chart.Key(label(s), s.style(), new Pen(Palette.MUTED, dash(s, split)))));
        }
        if (drawn.size() < all.size()) {
            return drawn.size() + " of " + Words.count(all.size(), "curve")
                    + " are drawn, evenly spread; the legend names " + MOST_GROUPS_NAMED + ".";
        }
        return drawn.size() > MOST_GROUPS_NAMED
                ? "The legend names " + MOST_GROUPS_NAMED + " of " + drawn.size() + " curves; the colours run in order."
                : "";
    }

    /** A band takes the colour of the line that it surrounds: the one that it is named after, or the nearest from its table. */
    private static Pen pen(Series series, List<Series> all) {
        List<Series> lines = all.stream().filter(s -> s.style() != Style.BAND).toList();
        int index = series.style() != Style.BAND
                ? lines.indexOf(series)
                : lines.stream()
                        .filter(s -> s.table().equals(series.table()) && s.style() != Style.POINTS)
                        .min(Comparator.comparing((Series s) -> !series.y().equals(s.y() + "-p05"))
                                .thenComparingInt(s -> Math.abs(all.indexOf(s) - all.indexOf(series))))
                        .map(lines::indexOf)
                        .orElse(all.indexOf(series));
        return new Pen(
                Palette.colour(index, Math.max(lines.size(), index + 1)),
                series.style() == Style.DASHED ? Dash.DASHED : Dash.SOLID);
    }

    /** Among series of one colour, each line gets another pattern; those that ask for dashes come last. */
    private static Dash dash(Series series, List<Series> all) {
        List<Series> lines = all.stream()
                .filter(s -> s.style() == Style.LINE || s.style() == Style.STEPS || s.style() == Style.DASHED)
                .sorted(Comparator.comparing(s -> s.style() == Style.DASHED))
                .toList();
        if (!lines.contains(series)) {
            return Dash.SOLID;
        }
        int index = lines.indexOf(series) + (lines.getFirst().style() == Style.DASHED ? 1 : 0);
        return Dash.values()[index % Dash.values().length];
    }

    private static Curve curve(
            Series series, String label, Pen pen, double[] x, double[] y, double[] upper, List<Integer> rows) {
        int[] order = rows.stream()
                .filter(row -> Double.isFinite(x[row]))
                .sorted(Comparator.comparingDouble(row -> x[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Curve(
                label, series.style(), pen, Curve.pick(x, order), Curve.pick(y, order), Curve.pick(upper, order));
    }

    /** The rows under the label of their group, in the order in which the groups first appear. */
    private Map<String, List<Integer>> rowsByGroup(Series series) {
        List<Column> by = series.by().stream().map(name -> column(series, name)).toList();
        List<Map<Datum, String>> labels = by.stream().map(ChartBuilder::labels).toList();
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < table(series).rowCount(); row++) {
            StringJoiner label = new StringJoiner(", ");
            for (int i = 0; i < by.size(); i++) {
                label.add(labels.get(i).get(by.get(i).cells().get(row)));
            }
            groups.computeIfAbsent(label.toString(), key -> new ArrayList<>()).add(row);
        }
        return groups;
    }

    /** Names each distinct cell, with as many digits as it takes to keep them apart. Words speak for themselves. */
    private static Map<Datum, String> labels(Column column) {
        Set<Datum> cells = new HashSet<>(column.cells());
        int digits = IntStream.of(4, 8, 12)
                .filter(d -> cells.stream()
                                .map(cell -> cell.text(v -> Numbers.format(v, d)))
                                .distinct()
                                .count()
                        == cells.size())
                .findFirst()
                .orElse(17);
        return cells.stream().collect(Collectors.toMap(cell -> cell, cell -> {
            String text = cell.text(v -> Numbers.format(v, digits));
            return cell instanceof Datum.Text && !text.matches("true|false|yes|no|\\d*")
                    ? text
                    : column.quantity().label() + " = " + text;
        }));
    }

    private double[] xs(Series series) {
        boolean named = plot.series().stream()
                .anyMatch(s -> s.style() == Style.RANKING
                        || column(s, s.x()).cells().stream()
                                .anyMatch(cell -> cell.number().isEmpty() && !cell.equals(Datum.MISSING)));
        if (!named) {
            return column(series, series.x()).numbers();
        }
        return column(series, series.x()).cells().stream()
                .mapToDouble(cell -> categories.computeIfAbsent(cell.text(Numbers::exact), text -> categories.size()))
                .toArray();
    }

    private double[] ys(Series series, String name) {
        return name.isEmpty()
                ? new double[0]
                : Arrays.stream(column(series, name).numbers())
                        .map(v -> Double.isFinite(v) ? v : Double.NaN)
                        .toArray();
    }

    /** A band is named by both its edges, without repeating the words that they start with: "Losses, 5 % to 95 %". */
    private String label(Series series) {
        String label = column(series, series.y()).quantity().label();
        if (series.upper().isEmpty()) {
            return label;
        }
        String upper = column(series, series.upper()).quantity().label();
        int shared = Arrays.mismatch(label.toCharArray(), upper.toCharArray());
        return shared < 0 ? label : label + " to " + upper.substring(upper.lastIndexOf(' ', shared - 1) + 1);
    }

    private Chart.Axis axis(Plot.Axis axis, boolean numeric) {
        return new Chart.Axis(
                Quantity.of("", axis.label(), axis.unit()).heading(timeScale),
                numeric && axis.logarithmic(),
                axis.paper());
    }

    private Table table(Series series) {
        return result.table(series.table()).orElseThrow();
    }

    private Column column(Series series, String name) {
        return table(series).column(name).orElseThrow();
    }
}
