package org.sojourn.report.graphics;

/** Colours as 0xRRGGBB that stay apart for readers with the common kinds of colour blindness. */
public final class Palette {
    /** For text, axes and markers. */
    public static final int INK = 0x22272e;

    /** For what matters less. */
    public static final int MUTED = 0x606a76;

    /** For grid lines. */
    public static final int GRID = 0xe4e7eb;

    /** The ground of every picture. */
    public static final int PAPER = 0xffffff;

    /** Okabe and Ito's colours, less their yellow, which is too faint for a line on white. */
    private static final int[] DISTINCT = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x333333};

    /** Lightness rises steadily along these, so their order shows in grey too. */
    private static final int[] ORDERED = {0x2a1a5e, 0x2f5f9e, 0x2a9a9a, 0x7dbb52, 0xe8b923};

    private Palette() {}

    /** The colour of the curve with this index. After seven, they repeat. */
    public static int colour(int index) {
        return DISTINCT[index % DISTINCT.length];
    }

    /** The colour of one curve among {@code count}: distinct ones while they last, else a ramp from dark to light. */
    static int colour(int index, int count) {
        if (count <= DISTINCT.length) {
            return DISTINCT[index];
        }
        double at = (ORDERED.length - 1.0) * index / (count - 1);
        int below = Math.min((int) at, ORDERED.length - 2);
        return mix(ORDERED[below], ORDERED[below + 1], at - below);
    }

    /** The colour that lies the given fraction of the way from one to the other. */
    static int mix(int from, int to, double fraction) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (int) Math.round((from >> shift & 0xff) * (1 - fraction) + (to >> shift & 0xff) * fraction) << shift;
        }
        return rgb;
    }
}
