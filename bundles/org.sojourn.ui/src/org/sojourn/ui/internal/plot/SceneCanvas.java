package org.sojourn.ui.internal.plot;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.report.graphics.Chart;
import org.sojourn.report.graphics.Palette;
import org.sojourn.report.graphics.Scene;
import org.sojourn.ui.internal.widgets.Look;

/** Shows a diagram or a ranking, fitted to the window. Ctrl and the wheel zoom, dragging pans, and a double click fits it again. */
final class SceneCanvas {
    /** Below this scale lettering cannot be read, and the picture scrolls instead. */
    private static final double SMALLEST_FIT = 0.6;

    private static final double LARGEST_FIT = 1.25;

    private final ScrolledComposite scrolled;
    private final Canvas canvas;
    private IntFunction<Scene> layout = width -> new Scene(1, 1, List.of());
    private Scene scene = layout.apply(0);
    private Point grip = new Point(0, 0);
    private boolean fitsHeight;
    private double zoom = 1;
    private double scale = 1;

    SceneCanvas(Composite parent) {
        scrolled = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        scrolled.getVerticalBar().setIncrement(24);
        canvas = Look.named(new Canvas(scrolled, SWT.DOUBLE_BUFFERED), "picture");
        canvas.setBackground(Look.onPaper(Palette.PAPER));
        scrolled.setContent(canvas);
        scrolled.addListener(SWT.Resize, event -> fit());
        canvas.addListener(SWT.MouseDown, event -> grip = new Point(event.x, event.y));
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON_MASK) != 0) {
                scrolled.setOrigin(
                        scrolled.getOrigin().x + grip.x - event.x, scrolled.getOrigin().y + grip.y - event.y);
            }
        });
        canvas.addListener(SWT.MouseDoubleClick, event -> resetZoom());
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                zoom = Math.clamp(zoom * Math.pow(1.2, Integer.signum(event.count)), 0.2, 5);
                fit();
            }
        });
        canvas.addListener(SWT.Paint, event -> new ScenePainter(event.gc)
                .paint(
                        scene.figures(),
                        Math.floor((canvas.getSize().x - scale * scene.width()) / 2),
                        fitsHeight ? Math.floor((canvas.getSize().y - scale * scene.height()) / 2) : 0,
                        scale));
    }

    Control control() {
        return scrolled;
    }

    Scene scene() {
        return scene;
    }

    void show(Scene diagram) {
        layout = width -> diagram;
        fitsHeight = true;
        fit();
    }

    void show(Chart ranking) {
        layout = width -> Scene.of(ranking, width, 0);
        fitsHeight = false;
        fit();
    }

    void resetZoom() {
        zoom = 1;
        fit();
    }

    private void fit() {
        Point room = scrolled.getSize();
        room.x -= scrolled.getVerticalBar().getSize().x;
        scene = layout.apply(room.x);
        double fitting = Math.min(room.x / scene.width(), room.y / scene.height());
        scale = zoom * (fitsHeight ? Math.clamp(fitting, SMALLEST_FIT, LARGEST_FIT) : 1);
        scrolled.setMinSize((int) (scale * scene.width()), (int) (scale * scene.height()));
        canvas.redraw();
    }
}
