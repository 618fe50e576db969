package org.sojourn.report.graphics;

/** What tells one curve from another: a colour as 0xRRGGBB, and a pattern. */
public record Pen(int rgb, Dash dash) {
    /** The pattern of a line. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT
    }
}
