package org.sojourn.report.graphics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sojourn.report.graphics.Scene.Figure;

/**
 * A chart laid out in layers, for a host that zooms into it or draws its lines and points with a toolkit of its own.
 *
 * @param ground the title, legend, grid and axes; of a ranking, the whole picture
 */
public record Stage(Chart chart, Frame frame, Scene ground, boolean zoomed) {
    /** How far beyond the frame the data stay visible, so that a point on its edge is whole. */
    public static final int BLEED = 5;

    /** The part of a chart that is looked at. */
    public record Zoom(Scale across, Scale up) {}

    /** Lays out a chart, whose frame gives way to a long legend as far as it can. A ranking sets its own height. */
    public static Stage of(Chart chart, Optional<Zoom> zoom, double width, double height) {
        Stage stage = new ChartLayout(chart, zoom, width, height).stage();
        double excess = stage.ground.height() - height;
        return excess > 0 ? new ChartLayout(chart, zoom, width, height - excess).stage() : stage;
    }

    /** The figures of the curves that pass a test. */
    public List<Figure> curves(Predicate<Curve> wanted) {
        List<Curve> curves = chart.isRanking()
                ? List.of()
                : chart.curves().stream().filter(wanted).toList();
        Chart part = new Chart("", chart.x(), chart.y(), curves, List.of(), chart.categories(), List.of(), "");
        return new CurvePainter(part, frame).figures();
    }

    /** The markers, with their labels where they cover the curves least. */
    public List<Figure> markers() {
        return chart.isRanking() || chart.markers().isEmpty()
                ? List.of()
                : new MarkerPainter(frame, curves(curve -> true)).figures(chart.markers());
    }

    /** All layers as one picture. */
    public Scene scene() {
        List<Figure> figures = new ArrayList<>(ground.figures());
        figures.addAll(curves(curve -> true));
        figures.addAll(markers());
        if (zoomed) {
            // A scene cannot clip, so what leaves the frame is papered over, and the lettering drawn again.
            Scene.Paint paper = Scene.Paint.area(Palette.PAPER, 1);
            figures.add(new Scene.Box(0, 0, ground.width(), frame.top(), 0, paper));
            figures.add(new Scene.Box(0, frame.bottom(), ground.width(), ground.height(), 0, paper));
            figures.add(new Scene.Box(0, 0, frame.left(), ground.height(), 0, paper));
            figures.add(new Scene.Box(frame.right(), 0, ground.width(), ground.height(), 0, paper));
            ground.figures().stream()
                    .filter(figure ->
                            !(figure instanceof Scene.Line line && line.paint().stroke() == Palette.GRID))
                    .forEach(figures::add);
        }
        return new Scene(ground.width(), ground.height(), figures);
    }
}
