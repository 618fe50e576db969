package org.sojourn.ui.internal.plot;

import org.sojourn.report.graphics.Frame;
import org.sojourn.report.graphics.Scale;
import org.sojourn.report.graphics.Stage;

/** The ranges that the user zooms to. */
final class Zooms {
    /** Narrower than this, the ticks of an axis could not be told apart. */
    private static final double NARROWEST = 1e-14;

    private Zooms() {}

    /** What a rectangle of pixels shows. An axis of categories stays whole. */
    static Stage.Zoom into(Stage stage, double x1, double y1, double x2, double y2) {
        Frame frame = stage.frame();
        double height = frame.bottom() - frame.top();
        return new Stage.Zoom(
                stage.chart().categories().isEmpty()
                        ? part(frame.across(), (x1 - frame.left()) / frame.width(), (x2 - frame.left()) / frame.width())
                        : frame.across(),
                part(frame.up(), (frame.bottom() - y1) / height, (frame.bottom() - y2) / height));
    }

    /** The present ranges times a factor, with the pixel x, y staying where it is. */
    static Stage.Zoom about(Stage stage, double x, double y, double factor) {
        Frame frame = stage.frame();
        return into(
                stage,
                x + (frame.left() - x) * factor,
                y + (frame.top() - y) * factor,
                x + (frame.right() - x) * factor,
                y + (frame.bottom() - y) * factor);
    }

    /** The present ranges, with the curves dragged by so many pixels. */
    static Stage.Zoom moved(Stage stage, double across, double down) {
        Frame frame = stage.frame();
        return into(stage, frame.left() - across, frame.top() - down, frame.right() - across, frame.bottom() - down);
    }

    private static Scale part(Scale scale, double from, double to) {
        double min = scale.valueAt(Math.min(from, to));
        double max = scale.valueAt(Math.max(from, to));
        boolean sound = scale.admits(min)
                && scale.admits(max)
                && max - min > Math.max(NARROWEST * Math.max(Math.abs(min), Math.abs(max)), Double.MIN_NORMAL);
        return sound ? scale.between(min, max) : scale;
    }
}
