package org.sojourn.numerics;

import java.util.function.DoublePredicate;

/**
 * Finds where a monotone test starts to hold.
 *
 * @since 1.1
 */
public final class Bisection {
    private Bisection() {}

    /**
     * The least positive double that has {@code reached} it, or the largest double if none has. The bits of a double rise
     * with it, so 63 steps on them find the answer at any scale.
     */
    public static double least(DoublePredicate reached) {
        long below = 0;
        long above = Double.doubleToLongBits(Double.MAX_VALUE);
        while (above - below > 1) {
            long middle = (below + above) >>> 1;
            if (reached.test(Double.longBitsToDouble(middle))) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return Double.longBitsToDouble(above);
    }
}
