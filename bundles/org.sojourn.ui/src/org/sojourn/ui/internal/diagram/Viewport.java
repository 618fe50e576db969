package org.sojourn.ui.internal.diagram;

import org.sojourn.report.graphics.Scene;

/** The part of a sketch that a window shows. Until the user zooms or pans, that is all of it, as far as it stays legible. */
final class Viewport {
    private static final double SMALLEST = 0.04;
    private static final double LARGEST = 4;
    private static final double LEGIBLE = 0.6;
    private static final double LARGEST_FIT = 1.15;
    private static final double MARGIN = 16;

    /** The scale for a sketch that cannot be read as a whole. It then stays where it is while it changes. */
    private static final double PARTIAL = 0.85;

    private double scale = 1;
    private double left;
    private double top;
    private double width = 1;
    private double height = 1;
    private boolean chosen;

    /** Whether the user wants to see the whole, legible or not. */
    private boolean whole;

    double scale() {
        return scale;
    }

    /** Where the sketch's origin lies in the window. */
    double left() {
        return left;
    }

    double top() {
        return top;
    }

    double sketchX(double pixel) {
        return (pixel - left) / scale;
    }

    double sketchY(double pixel) {
        return (pixel - top) / scale;
    }

    /** Follows a change of the sketch or of the window's size. */
    void follow(Scene scene, double newWidth, double newHeight) {
        width = newWidth;
        height = newHeight;
        double fitting = Math.min(width / scene.width(), height / scene.height());
        if (!chosen && (whole || fitting >= LEGIBLE)) {
            centre(scene, Math.clamp(fitting, SMALLEST, LARGEST_FIT));
        } else if (!chosen && scale != PARTIAL) {
            centre(scene, PARTIAL);
        }
    }

    /** Shows the whole, however small. */
    void fit(Scene scene) {
        chosen = false;
        whole = true;
        follow(scene, width, height);
    }

    void zoom(double factor, double x, double y) {
        double next = Math.clamp(scale * factor, SMALLEST, LARGEST);
        left = x - sketchX(x) * next;
        top = y - sketchY(y) * next;
        scale = next;
        chosen = true;
    }

    void pan(double across, double down) {
        left += across;
        top += down;
        chosen = true;
    }

    /** Moves no further than it takes to show an item. */
    void reveal(Sketch.Item item) {
        left += shift(left + scale * item.x(), scale * item.width(), width);
        top += shift(top + scale * item.y(), scale * item.height(), height);
    }

    boolean shows(double x, double y, double across, double down) {
        return x <= sketchX(width) && x + across >= sketchX(0) && y <= sketchY(height) && y + down >= sketchY(0);
    }

    private static double shift(double start, double length, double room) {
        if (length > room) {
            return start > room || start + length < 0 ? MARGIN - start : 0;
        }
        return start < 0 ? MARGIN - start : start + length > room ? room - MARGIN - start - length : 0;
    }

    private void centre(Scene scene, double newScale) {
        scale = newScale;
        left = Math.max(0, (width - scale * scene.width()) / 2);
        top = Math.max(0, (height - scale * scene.height()) / 3);
    }
}
