package org.sojourn.report.graphics;

/** The rectangle in which a chart's data lie, with the scales along its bottom and its left. */
public record Frame(double left, double top, double right, double bottom, Scale across, Scale up) {
    public double x(double value) {
        return left + (right - left) * across.fraction(value);
    }

    /** A value that is too small for the axis lies on its foot. */
    public double y(double value) {
        return up.admits(value) ? bottom - (bottom - top) * up.fraction(value) : bottom;
    }

    public double width() {
        return right - left;
    }

    boolean admits(double x, double y) {
        return across.admits(x) && up.admits(y);
    }
}
