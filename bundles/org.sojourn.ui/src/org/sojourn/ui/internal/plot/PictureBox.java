package org.sojourn.ui.internal.plot;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.report.graphics.Chart;
import org.sojourn.report.graphics.Scene;
import org.sojourn.report.graphics.Svg;

/** Shows a picture on the canvas that suits it, and gives it out as a file's content. */
public final class PictureBox {
    private static final int EXPORT_WIDTH = 760;
    private static final int EXPORT_HEIGHT = 440;

    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final ChartCanvas charts;
    private final SceneCanvas scenes;
    private String title = "";

    /** @param zoomed is told when the user zooms */
    public PictureBox(Composite parent, Runnable zoomed) {
        stack = new Composite(parent, SWT.NONE);
        stack.setLayout(layout);
        charts = new ChartCanvas(stack, zoomed);
        scenes = new SceneCanvas(stack);
    }

    public Control control() {
        return stack;
    }

    public void show(Picture picture) {
        title = picture.title();
        boolean upright = picture instanceof Picture.Plotted(Chart chart) && !chart.isRanking();
        layout.topControl = upright ? charts.control() : scenes.control();
        stack.layout();
        switch (picture) {
            case Picture.Plotted(Chart chart) when upright -> charts.show(chart);
            case Picture.Plotted(Chart ranking) -> scenes.show(ranking);
            case Picture.Drawn drawn -> scenes.show(drawn.scene());
        }
    }

    public boolean canResetZoom() {
        return layout.topControl == scenes.control() || charts.isZoomed();
    }

    public void resetZoom() {
        charts.resetZoom();
        scenes.resetZoom();
    }

    public byte[] png() {
        return ScenePainter.png(scene());
    }

    public String svg() {
        return Svg.of(scene(), title);
    }

    private Scene scene() {
        return layout.topControl == charts.control() ? charts.scene(EXPORT_WIDTH, EXPORT_HEIGHT) : scenes.scene();
    }
}
