package org.sojourn.report.graphics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Plot.Marker;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;

/**
 * A {@link Plot} with the numbers of its result filled in, ready for any toolkit to draw.
 *
 * @param categories where the x cells are texts, those texts; the x of a curve is then an index into them
 * @param legend it explains all curves, in fewer entries than there are curves if they come from a sweep
 * @param remark what the reader should know about the picture, or empty
 */
public record Chart(
        String title,
        Axis x,
        Axis y,
        List<Curve> curves,
        List<Marker> markers,
        List<String> categories,
        List<Key> legend,
        String remark) {
    /** An axis, whose label includes the unit. Its paper counts only while it is logarithmic. */
    public record Axis(String label, boolean logarithmic, Plot.Paper paper) {}

    /** An entry of the legend. */
    public record Key(String label, Plot.Style style, Pen pen) {}

    /** Looks up the plot's columns in the result, and splits them into curves. */
    public static Chart of(Plot plot, Result result, TimeScale timeScale) {
        return new ChartBuilder(plot, result, timeScale).build();
    }

    /** Whether this is a ranking: it lies on its side, with the first category on top. */
    public boolean isRanking() {
        return curves.stream().anyMatch(curve -> curve.style() == Plot.Style.RANKING);
    }

    /** The same on other kinds of axes. An axis of categories stays linear. */
    public Chart withLogarithmic(boolean xLogarithmic, boolean yLogarithmic) {
        return new Chart(
                title,
                new Axis(x.label(), xLogarithmic && categories.isEmpty(), x.paper()),
                new Axis(y.label(), yLogarithmic, y.paper()),
                curves,
                markers,
                categories,
                legend,
                remark);
    }

    /** The range of x that covers the curves and markers. */
    public Scale xScale() {
        if (!categories.isEmpty()) {
            return new Scale(-0.5, categories.size() - 0.5, false);
        }
        Scale kind = kind(x);
        DoubleSummaryStatistics range = DoubleStream.concat(
                        curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.x())),
                        markers.stream().flatMapToDouble(Chart::xs))
                .filter(kind::admits)
                .summaryStatistics();
        return Scale.covering(range.getMin(), range.getMax(), x.logarithmic());
    }

    /** The range of y that covers the curves and markers, and the foot of any bars. */
    public Scale yScale() {
        Scale kind = kind(y);
        DoubleSummaryStatistics range = DoubleStream.concat(
                        curves.stream().flatMapToDouble(this::ys),
                        markers.stream().flatMapToDouble(Chart::ys))
                .filter(kind::admits)
                .summaryStatistics();
        if (range.getCount() > 0 && curves.stream().anyMatch(Curve::isBars)) {
            range.accept(y.logarithmic() ? Math.max(range.getMin() / 2, Double.MIN_VALUE) : 0);
        }
        if (kind.paper() != Plot.Paper.PLAIN) {
            return range.getMin() < range.getMax() ? kind.between(range.getMin(), range.getMax()) : kind;
        }
        return Scale.covering(range.getMin(), range.getMax(), y.logarithmic());
    }

    /** Whether no point of any curve can be shown on these axes. */
    public boolean isEmpty() {
        return curves.stream().allMatch(curve -> ys(curve).findAny().isEmpty());
    }

    private static Scale kind(Axis axis) {
        return new Scale(0.01, 0.99, axis.logarithmic(), axis.logarithmic() ? axis.paper() : Plot.Paper.PLAIN);
    }

    private DoubleStream ys(Curve curve) {
        Scale xKind = kind(x);
        Scale yKind = kind(y);
        int[] shown = IntStream.range(0, curve.x().length)
                .filter(i -> curve.shows(i, xKind, yKind))
                .toArray();
        return Stream.of(curve.y(), curve.upper()).flatMapToDouble(values -> Arrays.stream(Curve.pick(values, shown)));
    }

    private static DoubleStream xs(Marker marker) {
        return switch (marker) {
            case Marker.Point point -> DoubleStream.of(point.x());
            case Marker.Segment segment -> DoubleStream.of(segment.x1(), segment.x2());
            case Marker.Vertical line -> DoubleStream.of(line.x());
            case Marker.Horizontal line -> DoubleStream.empty();
        };
    }

    private static DoubleStream ys(Marker marker) {
        return switch (marker) {
            case Marker.Point point -> DoubleStream.of(point.y());
            case Marker.Segment segment -> DoubleStream.of(segment.y1(), segment.y2());
            case Marker.Vertical line -> DoubleStream.empty();
            case Marker.Horizontal line -> DoubleStream.of(line.y());
        };
    }
}
