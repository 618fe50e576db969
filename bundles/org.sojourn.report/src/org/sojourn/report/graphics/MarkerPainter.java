package org.sojourn.report.graphics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Plot.Marker;
import org.sojourn.report.graphics.Scene.Anchor;
import org.sojourn.report.graphics.Scene.Box;
import org.sojourn.report.graphics.Scene.Figure;
import org.sojourn.report.graphics.Scene.Line;
import org.sojourn.report.graphics.Scene.Paint;
import org.sojourn.report.graphics.Scene.Text;

/** Draws markers, and puts each label at the place near its marker where it covers least. */
final class MarkerPainter {
    private static final Paint GUIDE = Paint.line(new Pen(Palette.INK, Pen.Dash.DASHED), 1);
    private static final double HEIGHT = 16;
    private static final double GAP = 6;

    private record Spot(double x, double y) {}

    private record Label(String text, List<Spot> anchors) {}

    private record Area(double left, double top, double right, double bottom) {
        boolean meets(Area other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }

        /** Whether the line between two points passes through, judged by which side of it the corners lie on. */
        boolean isCrossed(double x1, double y1, double x2, double y2) {
            double reach = (Math.abs(y2 - y1) * (right - left) + Math.abs(x2 - x1) * (bottom - top)) / 2;
            double off = (y2 - y1) * ((left + right) / 2 - x1) - (x2 - x1) * ((top + bottom) / 2 - y1);
            return Math.abs(off) <= reach
                    && meets(new Area(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)));
        }
    }

    private final Frame frame;
    private final List<Figure> curves;
    private final List<Figure> figures = new ArrayList<>();
    private final List<Area> labelled = new ArrayList<>();

    MarkerPainter(Frame frame, List<Figure> curves) {
        this.frame = frame;
        this.curves = curves;
    }

    /** Leaves out those that a logarithmic axis has no place for. */
    List<Figure> figures(List<Marker> markers) {
        List<Label> labels = markers.stream()
                .map(marker -> new Label(marker.label(), draw(marker)))
                .toList();
        labels.stream()
                .filter(label -> !label.text().isBlank() && !label.anchors().isEmpty())
                .forEach(this::place);
        return figures;
    }

    /** Returns the spots beside which the label may stand, the best first. */
    private List<Spot> draw(Marker marker) {
        return switch (marker) {
            case Marker.Point p
            when frame.admits(p.x(), p.y()) -> {
                figures.add(Box.circle(
                        frame.x(p.x()),
                        frame.y(p.y()),
                        4.5,
                        Paint.line(Palette.INK, 2).filled(Palette.PAPER)));
                yield List.of(new Spot(frame.x(p.x()), frame.y(p.y())));
            }
            case Marker.Segment s
            when frame.admits(s.x1(), s.y1()) && frame.admits(s.x2(), s.y2()) ->
                guide(frame.x(s.x1()), frame.y(s.y1()), frame.x(s.x2()), frame.y(s.y2()), 0.85, 0.7, 0.5, 0.3, 0.15);
            case Marker.Vertical v
            when frame.across().admits(v.x()) ->
                guide(frame.x(v.x()), frame.top(), frame.x(v.x()), frame.bottom(), 0, 1, 0.15, 0.85, 0.3, 0.5);
            case Marker.Horizontal h
            when frame.up().admits(h.y()) ->
                guide(frame.left(), frame.y(h.y()), frame.right(), frame.y(h.y()), 1, 0, 0.5, 0.75, 0.25);
            default -> List.of();
        };
    }

    private List<Spot> guide(double x1, double y1, double x2, double y2, double... fractions) {
        figures.add(Line.of(GUIDE, x1, y1, x2, y2));
        return Arrays.stream(fractions)
                .mapToObj(f -> new Spot(x1 + f * (x2 - x1), y1 + f * (y2 - y1)))
                .toList();
    }

    private void place(Label label) {
        String text = Lettering.fit(label.text(), ChartLayout.SMALL, frame.width() / 2);
        double width = Lettering.width(text, ChartLayout.SMALL) + 4;
        List<Area> choices = new ArrayList<>();
        for (Spot at : label.anchors()) {
            for (double top : new double[] {at.y() - GAP - HEIGHT, at.y() + GAP}) {
                for (double left : new double[] {at.x() + GAP, at.x() - GAP - width, at.x() - width / 2}) {
                    choices.add(new Area(left, top, left + width, top + HEIGHT));
                }
            }
        }
        int[] costs = choices.stream().mapToInt(this::cost).toArray();
        Area best = choices.get(IntStream.range(0, costs.length)
                .boxed()
                .min(Comparator.comparingInt(i -> costs[i]))
                .orElseThrow());
        labelled.add(best);
        figures.add(new Box(best.left(), best.top(), width, HEIGHT, 3, Paint.area(Palette.PAPER, 0.8)));
        figures.add(Text.of(
                best.left() + width / 2, best.top() + HEIGHT / 2, text, ChartLayout.SMALL, Palette.INK, Anchor.MIDDLE));
    }

    /** Leaving the frame is worst, then covering another label, then covering each curve. */
    private int cost(Area area) {
        boolean outside = area.left() < frame.left()
                || area.right() > frame.right()
                || area.top() < frame.top()
                || area.bottom() > frame.bottom();
        long covered = Stream.concat(curves.stream(), figures.stream())
                .filter(figure -> covers(area, figure))
                .limit(99)
                .count();
        return (outside ? 10_000 : 0) + (labelled.stream().anyMatch(area::meets) ? 100 : 0) + (int) covered;
    }

    private static boolean covers(Area area, Figure figure) {
        if (figure instanceof Line line) {
            double[] p = line.points();
            return IntStream.range(1, p.length / 2)
                    .anyMatch(i -> area.isCrossed(p[2 * i - 2], p[2 * i - 1], p[2 * i], p[2 * i + 1]));
        }
        return figure instanceof Box box
                && area.meets(new Area(box.x(), box.y(), box.x() + box.width(), box.y() + box.height()));
    }
}
