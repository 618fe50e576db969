package org.sojourn.runtime.internal;

import java.util.List;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;

/** A swept parameter with its values. In a grid of several, the last varies fastest. */
public record SweepAxis(Quantity quantity, List<Datum> values, boolean logarithmic) {
    public static int points(List<SweepAxis> axes) {
        return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, Math::multiplyExact);
    }

    /** The index of each axis's value at a point. */
    public static int[] coordinates(List<SweepAxis> axes, int point) {
        int[] at = new int[axes.size()];
        int rest = point;
        for (int i = at.length - 1; i >= 0; i--) {
            at[i] = rest % axes.get(i).values().size();
            rest /= axes.get(i).values().size();
        }
        return at;
    }

    boolean isNumeric() {
        return values.stream().allMatch(value -> value.number().isPresent());
    }
}
