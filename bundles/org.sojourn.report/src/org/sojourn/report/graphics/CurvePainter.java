package org.sojourn.report.graphics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.result.Plot.Style;
import org.sojourn.report.graphics.Scene.Box;
import org.sojourn.report.graphics.Scene.Figure;
import org.sojourn.report.graphics.Scene.Line;
import org.sojourn.report.graphics.Scene.Paint;

/** Turns the curves of a chart into figures, whose number is bounded by the pixels and not by the data. */
final class CurvePainter {
    private static final double BAND_OPACITY = 0.2;
    private static final double BAR_OPACITY = 0.75;
    private static final double DOT = 3;

    /** The columns of pixels that all curves together may have, which bounds the size of a sweep's picture. */
    private static final int MOST_COLUMNS = 20_000;

    private final Chart chart;
    private final Frame frame;
    private final List<Curve> bars;
    private final double barSpacing;
    private final List<Figure> figures = new ArrayList<>();

    CurvePainter(Chart chart, Frame frame) {
        this.chart = chart;
        this.frame = frame;
        bars = chart.curves().stream().filter(Curve::isBars).toList();
        barSpacing = barSpacing(chart, frame.across());
    }

    /** The horizontal scale, with room at its ends for the bars and points that stand there. */
    static Scale across(Chart chart) {
        Scale scale = chart.xScale();
        if (!chart.categories().isEmpty()) {
            return scale;
        }
        if (chart.curves().stream().anyMatch(Curve::isBars)) {
            double half = 0.6 * barSpacing(chart, scale);
            return scale.logarithmic()
                    ? scale.padded(half)
                    : Scale.covering(Scale.finite(scale.valueAt(-half)), Scale.finite(scale.valueAt(1 + half)), false);
        }
        return chart.curves().stream().anyMatch(curve -> curve.style() == Style.POINTS) ? scale.padded(0.02) : scale;
    }

    /** A sample of a curve for the legend, from x to the right. */
    static Figure swatch(Chart.Key key, double x, double y, double width) {
        int rgb = key.pen().rgb();
        return switch (key.style()) {
            case LINE, DASHED, STEPS -> Line.of(Paint.line(key.pen(), 2), x, y, x + width, y);
            case POINTS -> Box.circle(x + width / 2, y, DOT, Paint.area(rgb, 1));
            case BARS, RANKING -> new Box(x + width / 4, y - 6, width / 2, 12, 0, Paint.area(rgb, BAR_OPACITY));
            case BAND -> new Box(x, y - 6, width, 12, 0, Paint.area(rgb, BAND_OPACITY));
        };
    }

    /** Painted so that what hides least lies on top, and among equals the curve that comes first. */
    List<Figure> figures() {
        int columns = (int)
                Math.min(frame.width(), MOST_COLUMNS / Math.max(chart.curves().size(), 1));
        chart.curves().reversed().stream()
                .sorted(Comparator.comparingInt(CurvePainter::layer))
                .forEach(curve -> paint(curve, Math.max(columns, 50)));
        return figures;
    }

    private static int layer(Curve curve) {
        return switch (curve.style()) {
            case BAND, BARS, RANKING -> 0;
            case LINE, STEPS -> 1;
            case DASHED -> 2;
            case POINTS -> 3;
        };
    }

    private void paint(Curve curve, int columns) {
        if (curve.style() == Style.POINTS) {
            points(curve);
            return;
        }
        for (Curve piece : curve.thinned(frame.across(), columns).pieces(frame.across(), frame.up())) {
            if (curve.isBars()) {
                bars(piece, bars.indexOf(curve));
            } else if (curve.style() == Style.BAND) {
                band(piece);
            } else {
                line(piece);
            }
        }
    }

    private void line(Curve piece) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int i = 0; i < piece.x().length; i++) {
            if (i > 0 && piece.style() == Style.STEPS) {
                points.add(frame.x(piece.x()[i])).add(frame.y(piece.y()[i - 1]));
            }
            points.add(frame.x(piece.x()[i])).add(frame.y(piece.y()[i]));
        }
        figures.add(new Line(
                points.build().toArray(), Paint.line(piece.pen(), chart.curves().size() > 12 ? 1.2 : 2)));
        // A few points are shown as such, lest the straight lines between them pass for results.
        if (piece.x().length == 1
                || piece.x().length <= 12
                        && piece.style() != Style.STEPS
                        && chart.curves().size() <= 12) {
            points(piece);
        }
    }

    private void band(Curve piece) {
        int n = piece.x().length;
        double[] outline = new double[4 * n];
        for (int i = 0; i < n; i++) {
            outline[2 * i] = frame.x(piece.x()[i]);
            outline[2 * i + 1] = frame.y(piece.y()[i]);
            outline[4 * n - 2 * i - 2] = outline[2 * i];
            outline[4 * n - 2 * i - 1] = frame.y(piece.upper()[i]);
        }
        int rgb = piece.pen().rgb();
        long bands = chart.curves().stream()
                .filter(curve -> curve.style() == Style.BAND)
                .count();
        figures.add(new Line(
                outline,
                n == 1
                        ? Paint.line(Palette.mix(Palette.PAPER, rgb, 2 * BAND_OPACITY), 6)
                        : Paint.area(rgb, BAND_OPACITY / Math.sqrt(bands))));
    }

    /** Of the points that would cover each other, one is drawn. */
    private void points(Curve curve) {
        double radius = curve.x().length > 200 ? DOT * 0.6 : DOT;
        double cell = curve.x().length > 5000 ? 2 * radius : 1;
        Set<Long> covered = new HashSet<>();
        for (int i = 0; i < curve.x().length; i++) {
            if (curve.shows(i, frame.across(), frame.up())) {
                double x = frame.x(curve.x()[i]);
                double y = frame.y(curve.y()[i]);
                if (covered.add((long) (x / cell) * 100_003 + (long) (y / cell))) {
                    figures.add(Box.circle(x, y, radius, Paint.area(curve.pen().rgb(), 1)));
                }
            }
        }
    }

    /** The bars of several curves stand side by side, each at its {@code place}. */
    private void bars(Curve piece, int place) {
        double all = Math.min(0.8 * barSpacing * frame.width(), 60.0 * bars.size());
        double each = all / bars.size();
        double foot = frame.y(0);
        for (int i = 0; i < piece.x().length; i++) {
            if (piece.x()[i] < frame.across().min()
                    || piece.x()[i] > frame.across().max()) {
                continue;
            }
            double y = frame.y(piece.y()[i]);
            figures.add(new Box(
                    Math.clamp(frame.x(piece.x()[i]), frame.left() + all / 2, frame.right() - all / 2)
                            - all / 2
                            + place * each,
                    Math.min(y, foot),
                    Math.max(each, 1),
                    Math.abs(foot - y),
                    0,
                    Paint.area(piece.pen().rgb(), BAR_OPACITY)));
        }
    }

    /** The least distance between two places where bars stand, as a fraction of the scale. */
    private static double barSpacing(Chart chart, Scale scale) {
        double[] places = chart.curves().stream()
                .filter(Curve::isBars)
                .flatMapToDouble(curve -> Arrays.stream(curve.x()))
                .filter(scale::admits)
                .map(scale::fraction)
                .sorted()
                .toArray();
        return IntStream.range(1, places.length)
                .mapToDouble(i -> places[i] - places[i - 1])
                .filter(gap -> gap > 0)
                .min()
                .orElse(0.5);
    }
}
