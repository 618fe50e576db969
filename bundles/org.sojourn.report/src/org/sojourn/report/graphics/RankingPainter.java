package org.sojourn.report.graphics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.result.Plot.Marker;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.report.graphics.Scene.Anchor;
import org.sojourn.report.graphics.Scene.Box;
import org.sojourn.report.graphics.Scene.Figure;
import org.sojourn.report.graphics.Scene.Line;
import org.sojourn.report.graphics.Scene.Paint;
import org.sojourn.report.graphics.Scene.Text;

/** Draws a ranking, such as a tornado plot: a named row for each category, with bars that lie on their side. */
final class RankingPainter {
    private static final int MOST_ROWS = 30;
    private static final double SIZE = ChartLayout.SMALL;

    /** The room beside a bar for its figure. */
    private static final double FIGURE = 58;

    private final Chart chart;
    private final List<String> names;
    private final double row;
    private final Frame frame;

    RankingPainter(Chart chart, double left, double top, double right) {
        this.chart = chart;
        names = chart.categories().stream()
                .limit(MOST_ROWS)
                .map(name -> Lettering.fit(name, SIZE, 0.42 * (right - left)))
                .toList();
        row = Math.clamp(10 + 8 * chart.curves().size(), 26, 60);
        double start = left + Lettering.widest(names, SIZE) + 10;
        int rows = Math.max(names.size(), 1);
        Scale values = chart.yScale().padded(Math.min(FIGURE / Math.max(right - start - 2 * FIGURE, FIGURE), 0.3));
        frame = new Frame(start, top, right, top + rows * row, values, new Scale(0.5 - rows, 0.5, false));
    }

    /** Its vertical scale counts rows downwards from 0, as negative numbers. */
    Frame frame() {
        return frame;
    }

    String remark() {
        int all = chart.categories().size();
        return all > names.size() ? "The first " + names.size() + " of " + Words.count(all, "row") + " are shown." : "";
    }

    List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            figures.add(Text.of(frame.left() - 8, frame.y(-i), names.get(i), SIZE, Palette.INK, Anchor.END));
        }
        double foot = frame.across().logarithmic() ? frame.left() : frame.x(0);
        for (int place = 0; place < chart.curves().size(); place++) {
            bars(chart.curves().get(place), place, foot, figures);
        }
        figures.add(Line.of(Paint.line(Palette.MUTED, 1), foot, frame.top(), foot, frame.bottom()));
        List<Figure> markers = new MarkerPainter(frame, figures)
                .figures(chart.markers().stream().map(RankingPainter::turned).toList());
        figures.addAll(markers);
        return figures;
    }

    /** Alone, a curve shows its sign by colour and has its figures written out. */
    private void bars(Curve curve, int place, double foot, List<Figure> figures) {
        boolean alone = chart.curves().size() == 1;
        double thickness = (row - 9) / chart.curves().size();
        for (int i = 0; i < curve.x().length && curve.x()[i] < names.size(); i++) {
            double value = curve.y()[i];
            double middle = frame.y(-curve.x()[i]);
            double end = frame.across().admits(value) ? frame.x(value) : foot;
            int rgb = alone && value < 0 ? Palette.colour(1) : curve.pen().rgb();
            figures.add(new Box(
                    Math.min(foot, end),
                    middle - (row - 9) / 2 + place * thickness,
                    Math.abs(end - foot),
                    thickness,
                    0,
                    Paint.area(rgb, 0.85)));
            if (alone && !Double.isNaN(value)) {
                figures.add(figure(value, end, end < foot, middle));
            }
        }
    }

    /** Three digits, unless that would make a probability read 1. */
    private Text figure(double value, double end, boolean leftwards, double y) {
        double rounded = BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
        String text = Numbers.grouped(Double.isFinite(rounded) && rounded != 1 ? rounded : value, 3)
                .replaceFirst("^-", "\u2212");
        double width = Lettering.width(text, SIZE);
        double x = Math.clamp(leftwards ? end - 5 - width : end + 5, frame.left(), frame.right() - width);
        return Text.of(x, y, text, SIZE, Palette.MUTED, Anchor.START);
    }

    private static Marker turned(Marker marker) {
        return switch (marker) {
            case Marker.Point p -> new Marker.Point(p.label(), p.y(), -p.x());
            case Marker.Segment s -> new Marker.Segment(s.label(), s.y1(), -s.x1(), s.y2(), -s.x2());
            case Marker.Vertical v -> new Marker.Horizontal(v.label(), -v.x());
            case Marker.Horizontal h -> new Marker.Vertical(h.label(), h.y());
        };
    }
}
