package org.sojourn.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Plot.Marker;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;

/** Finds faults in a result that its builder lets through. */
final class ResultChecks {
    private static final Pattern NAN = Pattern.compile("\\bNaN\\b");
    private static final double ROUNDING = 1e-6;

    private final Result result;
    private final List<String> findings = new ArrayList<>();

    private ResultChecks(Result result) {
        this.result = result;
    }

    /** What is wrong in any result, however extreme the input. */
    static List<String> ofAny(Result result) {
        return new ResultChecks(result).any();
    }

    /** An example is held to more: it is what a new user sees first. */
    static List<String> ofExample(Result result) {
        ResultChecks checks = new ResultChecks(result);
        checks.require(!result.conclusions().isEmpty(), "The result has no conclusion.");
        for (Value value : result.values()) {
            checks.require(
                    Double.isFinite(value.datum().number().orElse(0)),
                    "The value " + value.quantity().name() + " is infinite.");
        }
        for (Plot plot : result.plots()) {
            checks.require(
                    plot.series().stream().anyMatch(series -> checks.showsAPoint(plot, series)),
                    "The plot " + plot.name() + " has no point that its axes can show.");
        }
        return checks.any();
    }

    /** All that a result says, in a form that {@code equals} compares. */
    static List<Object> content(Result result) {
        return List.of(
                result.conclusions(),
                result.values(),
                result.tables(),
                result.plots(),
                result.diagrams(),
                result.notes(),
                result.accuracy());
    }

    private List<String> any() {
        Stream.concat(result.conclusions().stream(), result.notes().stream().map(Note::text))
                .forEach(text -> require(!NAN.matcher(text).find(), "A sentence holds NaN: " + text));
        complements(result.values().stream()
                .map(value -> new Column(value.quantity(), List.of(value.datum())))
                .toList());
        result.tables().forEach(table -> complements(table.columns()));
        List<String> pictures = Stream.concat(
                        result.plots().stream().map(Plot::name),
                        result.diagrams().stream().map(Diagram::name))
                .toList();
        require(
                Set.copyOf(pictures).size() == pictures.size(),
                "Two pictures have one name, and so one file: " + pictures + ".");
        result.plots().forEach(this::plot);
        for (Diagram diagram : result.diagrams()) {
            if (diagram instanceof Diagram.Graph graph) {
                require(
                        graph.edges().stream()
                                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                                .allMatch(end ->
                                        end >= 0 && end < graph.vertices().size()),
                        "The diagram " + graph.name() + " has an arrow that ends at no vertex.");
            }
        }
        return findings;
    }

    /** They add up to 1, as nearly as the result claims. */
    private void complements(List<Column> columns) {
        double tolerance =
                result.accuracy().stream().mapToDouble(Accuracy::relativeError).reduce(ROUNDING, Math::max);
        for (Column column : columns) {
            String other = column.quantity().complement();
            if (other.isEmpty()) {
                continue;
            }
            Optional<Column> complement =
                    columns.stream().filter(c -> c.name().equals(other)).findFirst();
            require(complement.isPresent(), column.name() + " has its complement " + other + " nowhere beside it.");
            double[] p = column.numbers();
            double[] q = complement.map(Column::numbers).orElse(new double[0]);
            IntStream.range(0, q.length)
                    .filter(i -> p[i] < 0 || q[i] < 0 || Math.abs(p[i] + q[i] - 1) > tolerance)
                    .findFirst()
                    .ifPresent(i -> findings.add("%s = %s and %s = %s are not complementary probabilities."
                            .formatted(column.name(), p[i], other, q[i])));
        }
    }

    private void plot(Plot plot) {
        for (Plot.Series series : plot.series()) {
            require(
                    series.upper().isEmpty() != (series.style() == Plot.Style.BAND),
                    "In the plot " + plot.name() + ", a band and only a band needs an upper column.");
        }
        for (Marker marker : plot.markers()) {
            DoubleStream place =
                    switch (marker) {
                        case Marker.Point point -> DoubleStream.of(point.x(), point.y());
                        case Marker.Segment line -> DoubleStream.of(line.x1(), line.y1(), line.x2(), line.y2());
                        case Marker.Vertical line -> DoubleStream.of(line.x());
                        case Marker.Horizontal line -> DoubleStream.of(line.y());
                    };
            require(
                    place.allMatch(Double::isFinite),
                    "In the plot " + plot.name() + ", the marker " + marker + " is at no finite place.");
        }
    }

    private boolean showsAPoint(Plot plot, Plot.Series series) {
        double[] x = result.numbers(series.table(), series.x());
        double[] y = result.numbers(series.table(), series.y());
        // An x that is no number names a category.
        return IntStream.range(0, x.length)
                .anyMatch(i -> (Double.isNaN(x[i]) || shows(plot.x(), x[i])) && shows(plot.y(), y[i]));
    }

    private static boolean shows(Plot.Axis axis, double value) {
        return Double.isFinite(value) && (value > 0 || !axis.logarithmic());
    }

    private void require(boolean holds, String finding) {
        if (!holds) {
            findings.add(finding);
        }
    }
}
