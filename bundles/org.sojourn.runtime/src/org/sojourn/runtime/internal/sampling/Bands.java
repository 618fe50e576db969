package org.sojourn.runtime.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.Figure;
import org.sojourn.runtime.internal.GoalPlot;

/** The band from 5 % to 95 % around each curve that a result plots. */
public final class Bands {
    /** Bands rest on the first samples alone, so that memory does not grow with further ones. */
    private static final int MOST_SAMPLES = 1024;

    /** Curves can cost far more than values. A model that can leave them out is asked for this many, or a quarter. */
    private static final int ASKED_SAMPLES = 256;

    private static final int FEWEST_SAMPLES = 128;
    private static final int MOST_CELLS = 1 << 23;
    private static final Set<Plot.Style> CURVES = Set.of(Plot.Style.LINE, Plot.Style.DASHED, Plot.Style.STEPS);

    /** A plotted column, and where its rows start among the cells of a sample. */
    private record Curve(Plot.Series series, Table table, int start) {}

    private final Map<List<String>, Curve> curves = new LinkedHashMap<>();
    private final int cells;
    private final int samples;
    private final int asked;

    /** For {@code total} samples of this result. */
    public Bands(Result stated, int total) {
        int next = 0;
        for (Plot plot : stated.plots()) {
            for (Plot.Series series : plot.series()) {
                Table table = stated.table(series.table()).orElseThrow();
                if (CURVES.contains(series.style())
                        && !table.name().equals(GoalPlot.NAME)
                        && table.column(series.y() + "-p05").isEmpty()
                        && curves.putIfAbsent(key(series), new Curve(series, table, next)) == null) {
                    next += table.rowCount();
                }
            }
        }
        cells = next;
        int affordable = Math.min(MOST_SAMPLES, Integer.highestOneBit(MOST_CELLS / Math.max(cells, 1)));
        samples = affordable < FEWEST_SAMPLES || cells == 0 ? 0 : affordable;
        asked = Math.min(samples, Math.max(ASKED_SAMPLES, Integer.highestOneBit(total / 4)));
    }

    public Request.Need need(int index) {
        return index < asked ? Request.Need.CURVES : Request.Need.VALUES;
    }

    /** The curves of a sample's result at the stated result's points; none if it is not to count. */
    public double[] cells(int index, Result sample) {
        if (index >= samples) {
            return new double[0];
        }
        double[] all = new double[cells];
        Arrays.fill(all, Double.NaN);
        boolean whole = true;
        for (Curve curve : curves.values()) {
            Optional<double[]> y = sample.table(curve.table().name()).flatMap(table -> aligned(curve, table));
            y.ifPresent(found -> System.arraycopy(found, 0, all, curve.start(), found.length));
            whole &= y.isPresent();
        }
        return whole || index < asked ? all : new double[0];
    }

    /** What to say if the bands rest on fewer samples than the values. */
    Optional<String> remark(List<Sample> all) {
        long kept = all.stream().filter(s -> s.curves().length > 0).count();
        return cells == 0 || kept == all.stream().filter(s -> !s.hasFailed()).count()
                ? Optional.empty()
                : Optional.of(
                        samples == 0
                                ? "The curves have too many points for bands. Give fewer times to get them."
                                : "The bands of the curves rest on the first " + Words.count(kept, "sample") + ".");
    }

    /** The table with the edges of a band for each of its curves that varies. */
    Table widen(Table table, List<Sample> all) {
        List<Sample> kept = all.stream().filter(s -> s.curves().length > 0).toList();
        List<Column> columns = new ArrayList<>(table.columns());
        for (Curve curve : curves.values()) {
            if (curve.table().name().equals(table.name()) && !kept.isEmpty()) {
                columns.addAll(edges(curve, kept));
            }
        }
        return new Table(table.name(), table.title(), columns);
    }

    /** The plot with a band before each curve that has one in these widened tables. */
    Plot widen(Plot plot, Map<String, Table> tables) {
        List<Plot.Series> all = new ArrayList<>();
        for (Plot.Series series : plot.series()) {
            if (curves.containsKey(key(series))
                    && curves.get(key(series)).series().x().equals(series.x())
                    && tables.get(series.table()).column(series.y() + "-p05").isPresent()) {
                all.add(Plot.Series.band(series.table(), series.x(), series.y() + "-p05", series.y() + "-p95")
                        .splitBy(series.by()));
            }
            all.add(series);
        }
        return new Plot(plot.name(), plot.title(), plot.x(), plot.y(), all, plot.markers());
    }

    /** The edges of a band of this quantity. */
    public static List<Quantity> edges(Quantity of) {
        return List.of(
                Quantity.of(of.name() + "-p05", of.label() + ", 5 %", of.unit()),
                Quantity.of(of.name() + "-p95", of.label() + ", 95 %", of.unit()));
    }

    private static List<Column> edges(Curve curve, List<Sample> samples) {
        List<Datum> lower = new ArrayList<>();
        List<Datum> upper = new ArrayList<>();
        for (int row = 0; row < curve.table().rowCount(); row++) {
            int cell = curve.start() + row;
            double[] sorted = Estimate.sorted(
                    samples.stream().mapToDouble(s -> s.curves()[cell]).toArray());
            // The samples that reach a point are no fair choice once many do not.
            boolean covered = sorted.length >= 0.99 * samples.size();
            lower.add(Figure.cell(covered ? Estimate.quantileOfSorted(sorted, 0.05) : Double.NaN));
            upper.add(Figure.cell(covered ? Estimate.quantileOfSorted(sorted, 0.95) : Double.NaN));
        }
        List<Quantity> edges =
                edges(curve.table().column(curve.series().y()).orElseThrow().quantity());
        return lower.equals(upper)
                ? List.of()
                : List.of(new Column(edges.getFirst(), lower), new Column(edges.getLast(), upper));
    }

    /** A sample may have picked other points for its curve. Between those it is taken as straight. */
    private static Optional<double[]> aligned(Curve curve, Table table) {
        Plot.Series series = curve.series();
        List<String> keys = new ArrayList<>(series.by());
        keys.add(series.x());
        if (table.column(series.y()).isEmpty()
                || keys.stream().anyMatch(key -> table.column(key).isEmpty())) {
            return Optional.empty();
        }
        double[] y = numbers(table, series.y());
        if (keys.stream().allMatch(key -> table.column(key).equals(curve.table().column(key)))) {
            return Optional.of(y);
        }
        Map<List<Datum>, TreeMap<Double, Double>> groups = new HashMap<>();
        double[] x = numbers(table, series.x());
        for (int row = 0; row < y.length; row++) {
            groups.computeIfAbsent(group(table, series, row), key -> new TreeMap<>())
                    .put(x[row], y[row]);
        }
        double[] at = numbers(curve.table(), series.x());
        Arrays.setAll(
                at,
                row -> between(
                        groups.getOrDefault(group(curve.table(), series, row), new TreeMap<>()),
                        at[row],
                        series.style()));
        return Optional.of(at);
    }

    private static double between(TreeMap<Double, Double> points, double x, Plot.Style style) {
        Map.Entry<Double, Double> left = points.floorEntry(x);
        Map.Entry<Double, Double> right = points.ceilingEntry(x);
        if (left == null || right == null || Double.isNaN(x)) {
            return Double.NaN;
        }
        double width = right.getKey() - left.getKey();
        return width == 0 || style == Plot.Style.STEPS
                ? left.getValue()
                : left.getValue() + (right.getValue() - left.getValue()) * (x - left.getKey()) / width;
    }

    private static List<Datum> group(Table table, Plot.Series series, int row) {
        return series.by().stream()
                .map(name -> table.column(name).orElseThrow().cells().get(row))
                .toList();
    }

    private static double[] numbers(Table table, String column) {
        return table.column(column).orElseThrow().numbers();
    }

    private static List<String> key(Plot.Series series) {
        return List.of(series.table(), series.y());
    }
}
