package org.sojourn.report.graphics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.result.Plot;

/**
 * One line, band, or set of points or bars. Callers do not change its arrays.
 *
 * @param x finite, and in ascending order
 * @param y NaN where the result has no finite number
 * @param upper the upper edge of a band; else empty
 */
public record Curve(String label, Plot.Style style, Pen pen, double[] x, double[] y, double[] upper) {
    /** The runs of points without a gap that axes of these kinds can show. */
    public List<Curve> pieces(Scale xScale, Scale yScale) {
        List<Curve> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= x.length; i++) {
            if (i == x.length || !shows(i, xScale, yScale)) {
                if (i > start) {
                    pieces.add(select(IntStream.range(start, i).toArray()));
                }
                start = i + 1;
            }
        }
        return pieces;
    }

    /**
     * A curve that looks the same on an axis so many pixels wide. Of the points in each column of pixels it keeps the
     * first, the last, the lowest, the highest and a gap, so no spike is lost.
     */
    public Curve thinned(Scale xScale, int columns) {
        if (x.length <= 2 * columns) {
            return this;
        }
        int[] column = Arrays.stream(x)
                .mapToInt(v -> xScale.admits(v)
                        ? (int) Math.floor(Math.clamp(xScale.fraction(v) * columns, -1, columns + 1))
                        : -2)
                .toArray();
        BitSet kept = new BitSet();
        int start = 0;
        for (int end = 1; end <= x.length; end++) {
            if (end == x.length || column[end] != column[start]) {
                kept.set(start);
                kept.set(end - 1);
                keepExtremes(y, start, end, kept);
                keepExtremes(upper, start, Math.min(end, upper.length), kept);
                start = end;
            }
        }
        return select(kept.stream().toArray());
    }

    /** A band is shown where its upper edge is, even if the lower one has fallen off a logarithmic axis. */
    boolean shows(int i, Scale xScale, Scale yScale) {
        return xScale.admits(x[i])
                && (upper.length == 0 ? yScale.admits(y[i]) : yScale.admits(upper[i]) && !Double.isNaN(y[i]));
    }

    boolean isBars() {
        return style == Plot.Style.BARS || style == Plot.Style.RANKING;
    }

    private static void keepExtremes(double[] values, int start, int end, BitSet kept) {
        int lowest = -1;
        int highest = -1;
        int gap = -1;
        for (int i = start; i < end; i++) {
            if (Double.isNaN(values[i])) {
                gap = i;
            } else {
                lowest = lowest < 0 || values[i] < values[lowest] ? i : lowest;
                highest = highest < 0 || values[i] > values[highest] ? i : highest;
            }
        }
        IntStream.of(lowest, highest, gap).filter(i -> i >= 0).forEach(kept::set);
    }

    private Curve select(int[] indices) {
        return new Curve(label, style, pen, pick(x, indices), pick(y, indices), pick(upper, indices));
    }

    /** The values at these indices; none if there are none to pick from. */
    static double[] pick(double[] values, int[] indices) {
        return values.length == 0
                ? values
                : Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
