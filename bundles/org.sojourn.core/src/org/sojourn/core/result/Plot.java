package org.sojourn.core.result;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Times;
import org.sojourn.core.text.Unit;

/**
 * A plot, described as data: which columns of which tables, on which scales. Hosts draw it.
 *
 * @param name lower-case words joined by hyphens; it names the SVG file
 */
public record Plot(String name, String title, Axis x, Axis y, List<Series> series, List<Marker> markers) {
    /** An axis. A logarithmic one leaves out points that are not positive. */
    public record Axis(String label, Unit unit, boolean logarithmic, Paper paper) {
        public Axis(String label, Unit unit, boolean logarithmic) {
            this(label, unit, logarithmic, Paper.PLAIN);
        }

        public static Axis of(String label) {
            return new Axis(label, Unit.NONE, false);
        }

        public static Axis time(Times times) {
            return new Axis("Time", Unit.TIME, times.isLogarithmic());
        }

        public Axis log() {
            return new Axis(label, unit, true, paper);
        }

        /**
         * For a y axis of probabilities. It counts as logarithmic, which is how a host without that paper draws it.
         *
         * @since 1.1
         */
        public Axis on(Paper probabilityPaper) {
            return new Axis(label, unit, true, probabilityPaper);
        }
    }

    /**
     * How an axis spaces probabilities, so that a family of distributions gives straight lines. 0 and 1 are left out.
     *
     * @since 1.1
     */
    public enum Paper {
        PLAIN,
        /** By log(−log(1 − p)). */
        WEIBULL,
        /** By the normal quantile. */
        NORMAL
    }

    /** How a series is drawn. {@code BARS} stand on numbers; {@code RANKING} lays bars on their side, against the texts of the x column. */
    public enum Style {
        LINE,
        DASHED,
        STEPS,
        POINTS,
        BARS,
        RANKING,
        BAND
    }

    /**
     * The column {@code y} against the column {@code x} of a table. Its legend entry is the label of {@code y}.
     *
     * @param upper for a {@code BAND}, the column of its upper edge; else empty
     * @param by columns whose distinct values split the rows into separate curves
     */
    public record Series(String table, String x, String y, Style style, String upper, List<String> by) {
        public Series {
            by = List.copyOf(by);
        }

        public static Series line(String table, String x, String y) {
            return of(table, x, y, Style.LINE);
        }

        public static Series of(String table, String x, String y, Style style) {
            return new Series(table, x, y, style, "", List.of());
        }

        public static Series band(String table, String x, String lower, String upper) {
            return new Series(table, x, lower, Style.BAND, upper, List.of());
        }

        /** Also split by these columns. */
        public Series splitBy(List<String> columns) {
            return new Series(
                    table,
                    x,
                    y,
                    style,
                    upper,
                    Stream.concat(by.stream(), columns.stream()).toList());
        }
    }

    /** Something to point out on a plot. Its coordinates are finite. */
    public sealed interface Marker {
        String label();

        /** A point, such as an optimum. */
        record Point(String label, double x, double y) implements Marker {}

        /** A line between two points, such as a tangent. */
        record Segment(String label, double x1, double y1, double x2, double y2) implements Marker {}

        /** A line across the plot at one x. */
        record Vertical(String label, double x) implements Marker {}

        /** A line across the plot at one y. */
        record Horizontal(String label, double y) implements Marker {}
    }

    public Plot {
        Parameter.requireName(name);
        series = List.copyOf(series);
        markers = List.copyOf(markers);
    }

    public static Plot of(String name, String title, Axis x, Axis y, Series... series) {
        return new Plot(name, title, x, y, List.of(series), List.of());
    }

    public Plot with(Marker marker) {
        return new Plot(
                name,
                title,
                x,
                y,
                series,
                Stream.concat(markers.stream(), Stream.of(marker)).toList());
    }
}
