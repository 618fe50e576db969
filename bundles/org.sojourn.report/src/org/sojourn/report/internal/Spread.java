package org.sojourn.report.internal;

import java.util.List;
import java.util.stream.IntStream;

/** Picks a few of many things, so that they stand for all. */
public final class Spread {
    private Spread() {}

    /** No more than {@code most} of the items, evenly spaced and in order, with the first and the last among them. */
    public static <T> List<T> of(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) Math.round(i * (items.size() - 1.0) / (most - 1))))
                        .toList();
    }
}
