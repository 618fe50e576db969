package org.sojourn.report.graphics;

import java.util.List;
import org.sojourn.core.result.Plot;

/** The range that an axis shows. Both ends are finite, {@code min < max}, and a logarithmic one is positive. */
public record Scale(double min, double max, boolean logarithmic, Plot.Paper paper) {
    /** Below this relative width, the differences in a range are rounding errors. */
    private static final double NOISE = 4e-15;

    /** A mark on an axis. */
    public record Tick(double value, String label) {}

    public Scale {
        if (!(min < max && Double.isFinite(min) && Double.isFinite(max)) || logarithmic && min <= 0) {
            throw new IllegalArgumentException("no axis runs from " + min + " to " + max);
        }
    }

    public Scale(double min, double max, boolean logarithmic) {
        this(min, max, logarithmic, Plot.Paper.PLAIN);
    }

    /** Another range on an axis of this kind. */
    public Scale between(double newMin, double newMax) {
        return new Scale(newMin, newMax, logarithmic, paper);
    }

    /** The range from {@code min} to {@code max}, widened if it is a single point; a default if {@code min > max}. */
    public static Scale covering(double min, double max, boolean logarithmic) {
        if (!(min <= max) || logarithmic && min <= 0) {
            return logarithmic ? new Scale(1, 10, true) : new Scale(0, 1, false);
        }
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (max - min > Math.max(NOISE * size, logarithmic ? 0 : Double.MIN_NORMAL)) {
            return new Scale(min, max, logarithmic);
        }
        if (logarithmic) {
            return new Scale(Math.max(min / 2, Double.MIN_VALUE), finite(max * 2), true);
        }
        if (size < Double.MIN_NORMAL) {
            return new Scale(Math.min(min, 0), 1, false);
        }
        if (max > 0.9 && max <= 1) {
            // A probability near 1 is read by its gap to 1, and needs no room above that.
            return new Scale(1 - max < NOISE ? 0.9 : min - (1 - max), 1, false);
        }
        return new Scale(finite(min - size / 10), finite(max + size / 10), false);
    }

    /** Whether the number has a place on an axis of this kind, in the range or outside it. */
    public boolean admits(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0) && (paper == Plot.Paper.PLAIN || value < 1);
    }

    /** Where a value lies: 0 at {@code min}, 1 at {@code max}. */
    public double fraction(double value) {
        if (paper != Plot.Paper.PLAIN) {
            ProbabilityPaper ruled = new ProbabilityPaper(paper);
            return (ruled.position(value) - ruled.position(min)) / (ruled.position(max) - ruled.position(min));
        }
        return logarithmic ? logRatio(value, min) / logRatio(max, min) : (value / 2 - min / 2) / (max / 2 - min / 2);
    }

    /** The inverse of {@link #fraction}. */
    public double valueAt(double fraction) {
        if (paper != Plot.Paper.PLAIN) {
            ProbabilityPaper ruled = new ProbabilityPaper(paper);
            return ruled.probability(ruled.position(min) * (1 - fraction) + ruled.position(max) * fraction);
        }
        return logarithmic
                ? Math.pow(min, 1 - fraction) * Math.pow(max, fraction)
                : min * (1 - fraction) + max * fraction;
    }

    /** Round values in the range, no more than {@code most} if that is 5 or more. No two have the same label. */
    public List<Tick> ticks(int most) {
        List<Tick> ruled =
                paper == Plot.Paper.PLAIN ? List.of() : new ProbabilityPaper(paper).ticks(this, Math.max(most, 3));
        return ruled.size() > 1 ? ruled : Ticks.of(this, Math.max(most, 3));
    }

    /** Widened to end on round values, for an axis with room for {@code most} ticks. */
    Scale rounded(int most) {
        return paper == Plot.Paper.PLAIN
                ? Ticks.rounded(this, Math.max(most, 3))
                : new ProbabilityPaper(paper).rounded(this);
    }

    /** Widened at both ends by a fraction of its length, though not past zero. */
    Scale padded(double fraction) {
        double low = min == 0 ? 0 : finite(valueAt(-fraction));
        double high = max == 0 ? 0 : finite(valueAt(1 + fraction));
        return between(admits(low) ? Math.min(low, min) : min, admits(high) ? Math.max(high, max) : max);
    }

    /** ln(a / b), without losing the digits of a narrow range or overflowing on a wide one. */
    private static double logRatio(double a, double b) {
        return a > b / 2 && a < b * 2 ? Math.log1p((a - b) / b) : Math.log(a) - Math.log(b);
    }

    static double finite(double x) {
        return Double.isNaN(x) ? x : Math.clamp(x, -Double.MAX_VALUE, Double.MAX_VALUE);
    }
}
