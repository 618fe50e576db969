package org.sojourn.ui.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swtchart.ICustomPaintListener;
import org.sojourn.report.graphics.Chart;
import org.sojourn.report.graphics.Frame;
import org.sojourn.report.graphics.Palette;
import org.sojourn.report.graphics.Pen;
import org.sojourn.report.graphics.Scene;
import org.sojourn.report.graphics.Stage;
import org.sojourn.ui.internal.widgets.Look;

/**
 * A chart to explore: dragging or the wheel zooms, Shift and dragging or the arrow keys pan, a double click resets, and the point under the pointer is read out.
 *
 * <p>SWTChart draws the series. The axes, legend and markers around them are those of the report, since SWTChart's own
 * axes ignore a range as narrow as that of an availability near 1, and cannot label it.
 */
final class ChartCanvas {
    private static final int LEAST_DRAG = 6;
    private static final int KEY_STEP = 30;
    private static final double LETTERS = 12;

    private final org.eclipse.swtchart.Chart widget;
    private final Control area;
    private final Runnable zoomed;

    private Optional<Stage> stage = Optional.empty();
    private Optional<Stage.Zoom> zoom = Optional.empty();
    private List<Scene.Figure> behind = List.of();
    private List<Scene.Figure> markers = List.of();
    private Optional<Point> pointer = Optional.empty();
    private Optional<Point> dragStart = Optional.empty();
    private Optional<Point> grip = Optional.empty();

    ChartCanvas(Composite parent, Runnable zoomed) {
        this.zoomed = zoomed;
        widget = Look.named(
                new org.eclipse.swtchart.Chart(parent, org.eclipse.swtchart.Chart.NO_AXIS_POSITION_UPDATE), "chart");
        area = Look.named(widget.getPlotArea().getControl(), "plot area");
        // These would paint SWTChart's own title and axes.
        Stream.of(widget.getListeners(SWT.Paint)).forEach(listener -> widget.removeListener(SWT.Paint, listener));
        Stream.of(widget.getAxisSet().getAxes()).forEach(axis -> axis.getGrid().setVisible(false));
        widget.getLegend().setVisible(false);
        widget.enableCompress(false);
        widget.setLayout(new Unmanaged());
        widget.setBackground(Look.onPaper(Palette.PAPER));
        area.setBackground(Look.onPaper(Palette.PAPER));
        area.setCursor(area.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        widget.addListener(SWT.Resize, event -> stage.ifPresent(shown -> show(shown.chart())));
        widget.addPaintListener(event -> stage.ifPresent(
                shown -> new ScenePainter(event.gc).paint(shown.ground().figures(), 0, 0, 1)));
        widget.getPlotArea().addCustomPaintListener(new Layer(true));
        widget.getPlotArea().addCustomPaintListener(new Layer(false));
        listenToMouse();
    }

    Control control() {
        return widget;
    }

    boolean isZoomed() {
        return zoom.isPresent();
    }

    /** What is shown, as a picture of a given size. */
    Scene scene(double width, double height) {
        return Stage.of(stage.orElseThrow().chart(), zoom, width, height).scene();
    }

    /** Shows a chart. A zoom stays, so that a detail can be watched while the study changes. */
    void show(Chart chart) {
        zoom = zoom.filter(kept -> kept.across().logarithmic() == chart.x().logarithmic()
                && kept.up().logarithmic() == chart.y().logarithmic()
                && kept.up().paper() == chart.yScale().paper()
                && (chart.categories().isEmpty() || kept.across().equals(chart.xScale())));
        Stage laidOut = Stage.of(chart, zoom, widget.getSize().x, widget.getSize().y);
        stage = Optional.of(laidOut);
        behind = Stream.concat(
                        laidOut.ground().figures().stream(),
                        laidOut.curves(curve -> !ChartSeries.draws(curve)).stream())
                .toList();
        markers = laidOut.markers();

        Frame frame = laidOut.frame();
        int left = (int) frame.left() - Stage.BLEED;
        int top = (int) frame.top() - Stage.BLEED;
        int right = (int) frame.right() + Stage.BLEED;
        int bottom = Math.max((int) frame.bottom() + Stage.BLEED, top + 1);
        double height = Math.max(frame.bottom() - frame.top(), 1);
        widget.suspendUpdate(true);
        ChartSeries.fill(widget.getSeriesSet(), laidOut);
        widget.getAxisSet()
                .getXAxis(0)
                .setRange(ChartSeries.range(
                        (left - frame.left()) / frame.width(), (right - frame.left()) / frame.width()));
        widget.getAxisSet()
                .getYAxis(0)
                .setRange(ChartSeries.range((frame.bottom() - top) / height, (frame.bottom() - bottom) / height));
        area.setBounds(left, top, right - left, bottom - top);
        widget.suspendUpdate(false);
        widget.redraw();
    }

    void resetZoom() {
        zoom(Optional.empty());
    }

    private void zoom(Optional<Stage.Zoom> next) {
        if (!next.equals(zoom)) {
            zoom = next;
            stage.ifPresent(shown -> show(shown.chart()));
            zoomed.run();
        }
    }

    private void listenToMouse() {
        area.addListener(SWT.MouseMove, event -> {
            Point now = area.toDisplay(event.x, event.y);
            grip.ifPresent(last -> pan(now.x - last.x, now.y - last.y));
            grip = grip.map(last -> now);
            point(Optional.of(at(event)));
        });
        area.addListener(
                SWT.KeyDown,
                event -> pan(
                        event.keyCode == SWT.ARROW_LEFT ? KEY_STEP : event.keyCode == SWT.ARROW_RIGHT ? -KEY_STEP : 0,
                        event.keyCode == SWT.ARROW_UP ? KEY_STEP : event.keyCode == SWT.ARROW_DOWN ? -KEY_STEP : 0));
        area.addListener(SWT.MouseExit, event -> point(Optional.empty()));
        area.addListener(SWT.MouseDown, event -> {
            boolean pans = event.button != 1 || (event.stateMask & SWT.SHIFT) != 0;
            dragStart = Optional.of(at(event)).filter(start -> !pans);
            grip = Optional.of(area.toDisplay(event.x, event.y)).filter(start -> pans);
            area.forceFocus();
        });
        area.addListener(SWT.MouseDoubleClick, event -> resetZoom());
        area.addListener(SWT.MouseUp, event -> {
            Point end = at(event);
            dragStart
                    .filter(start -> Math.abs(start.x - end.x) > LEAST_DRAG && Math.abs(start.y - end.y) > LEAST_DRAG)
                    .ifPresent(start -> zoom(stage.map(shown -> Zooms.into(shown, start.x, start.y, end.x, end.y))));
            grip = Optional.empty();
            dragStart = Optional.empty();
            area.redraw();
        });
        area.addListener(
                SWT.MouseVerticalWheel,
                event -> zoom(stage.map(shown ->
                        Zooms.about(shown, at(event).x, at(event).y, Math.pow(0.8, Integer.signum(event.count))))));
    }

    private void pan(int across, int down) {
        if (across != 0 || down != 0) {
            zoom(stage.map(shown -> Zooms.moved(shown, across, down)));
        }
    }

    private void point(Optional<Point> place) {
        pointer = place;
        area.redraw();
    }

    /** Where the pointer is in the whole picture, held within the plot area. */
    private Point at(Event event) {
        Rectangle bounds = area.getBounds();
        return new Point(
                bounds.x + Math.clamp(event.x, 0, bounds.width), bounds.y + Math.clamp(event.y, 0, bounds.height));
    }

    private List<Scene.Figure> atPointer(ScenePainter painter) {
        if (pointer.isEmpty() || stage.isEmpty()) {
            return List.of();
        }
        Point at = pointer.get();
        return dragStart
                .map(start -> List.<Scene.Figure>of(new Scene.Box(
                        Math.min(start.x, at.x),
                        Math.min(start.y, at.y),
                        Math.abs(start.x - at.x),
                        Math.abs(start.y - at.y),
                        0,
                        new Scene.Paint(Palette.colour(0), 1, Pen.Dash.SOLID, Palette.colour(0), 0.12))))
                .or(() -> ReadOut.near(stage.get(), at.x, at.y).map(point -> label(point, painter)))
                .orElse(List.of());
    }

    private List<Scene.Figure> label(ReadOut point, ScenePainter painter) {
        Frame frame = stage.orElseThrow().frame();
        double width = 16
                + point.lines().stream()
                        .mapToDouble(line -> painter.width(line, LETTERS))
                        .max()
                        .orElse(0);
        double height = 8 + 16 * point.lines().size();
        double x = Math.max(
                frame.left(), point.x() + 10 + width < frame.right() ? point.x() + 10 : point.x() - 10 - width);
        double y = point.y() - 10 - height > frame.top() ? point.y() - 10 - height : point.y() + 10;
        List<Scene.Figure> figures = new ArrayList<>(List.of(
                new Scene.Box(
                        point.x() - 4,
                        point.y() - 4,
                        8,
                        8,
                        4,
                        new Scene.Paint(point.rgb(), 2, Pen.Dash.SOLID, Palette.PAPER, 1)),
                new Scene.Box(
                        x, y, width, height, 4, new Scene.Paint(point.rgb(), 1, Pen.Dash.SOLID, Palette.PAPER, 0.95))));
        for (int i = 0; i < point.lines().size(); i++) {
            figures.add(new Scene.Text(
                    x + 8,
                    y + 12 + 16 * i,
                    point.lines().get(i),
                    LETTERS,
                    i == 0 ? Palette.INK : Palette.MUTED,
                    Scene.Anchor.START,
                    false,
                    true));
        }
        return figures;
    }

    /** Leaves the plot area where the stage has put it. */
    private static final class Unmanaged extends Layout {
        @Override
        protected Point computeSize(Composite composite, int width, int height, boolean flush) {
            return new Point(width, height);
        }

        @Override
        protected void layout(Composite composite, boolean flush) {}
    }

    /** What lies behind SWTChart's series, or in front of them. */
    private final class Layer implements ICustomPaintListener {
        private final boolean isBehind;

        Layer(boolean isBehind) {
            this.isBehind = isBehind;
        }

        @Override
        public boolean drawBehindSeries() {
            return isBehind;
        }

        @Override
        public void paintControl(PaintEvent event) {
            ScenePainter painter = new ScenePainter(event.gc);
            Point at = area.getLocation();
            if (isBehind) {
                painter.paint(behind, -at.x, -at.y, 1);
                painter.scale(1f / ChartSeries.FINENESS);
            } else {
                painter.scale(ChartSeries.FINENESS);
                painter.paint(markers, -at.x, -at.y, 1);
                painter.paint(atPointer(painter), -at.x, -at.y, 1);
            }
        }
    }
}
