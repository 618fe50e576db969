package org.sojourn.model.outages.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Outages within the time observed, in order, none of which overlap or touch.
 *
 * @param starts on the window's clock, as are the {@code ends}
 * @param rows how many rows of the log they were made from
 * @param cutAtStart whether the first began before observation did
 * @param cutAtEnd whether the last outlasted it
 */
record Outages(double[] starts, double[] ends, Window window, int rows, boolean cutAtStart, boolean cutAtEnd) {
    /** Starts and ends may be sorted apart: nothing is down just where the k-th end lies before the start after the k-th. */
    static Outages of(double[] allStarts, double[] allEnds, int[] rows, Window window) {
        int[] inside = Arrays.stream(rows)
                .filter(row -> window.overlaps(allStarts[row], allEnds[row]))
                .toArray();
        double[] from = Arrays.stream(inside)
                .mapToDouble(row -> allStarts[row])
                .sorted()
                .toArray();
        double[] to =
                Arrays.stream(inside).mapToDouble(row -> allEnds[row]).sorted().toArray();
        int n = inside.length;
        // A start plus a duration may miss the next start by a rounding error.
        int[] lasts = IntStream.range(0, n)
                .filter(k -> k == n - 1 || to[k] + 4 * Math.ulp(to[k]) < from[k + 1])
                .toArray();
        return new Outages(
                IntStream.range(0, lasts.length)
                        .mapToDouble(i -> Math.max(window.start(), from[i == 0 ? 0 : lasts[i - 1] + 1]))
                        .toArray(),
                Arrays.stream(lasts)
                        .mapToDouble(k -> Math.min(window.end(), to[k]))
                        .toArray(),
                window,
                n,
                n > 0 && from[0] < window.start(),
                n > 0 && to[n - 1] > window.end());
    }

    int count() {
        return starts.length;
    }

    /** In the study's unit, as are all that follow. */
    double[] durations() {
        return IntStream.range(0, count())
                .mapToDouble(i -> window.time(ends[i] - starts[i]))
                .toArray();
    }

    /** The up time before each outage. */
    double[] upTimes() {
        return IntStream.range(0, count())
                .mapToDouble(i -> window.time(starts[i] - (i == 0 ? window.start() : ends[i - 1])))
                .toArray();
    }

    double downtime() {
        return window.time(down());
    }

    double uptime() {
        return window.time(Math.max(0, window.end() - window.start() - down()));
    }

    private double down() {
        return IntStream.range(0, count()).mapToDouble(i -> ends[i] - starts[i]).sum();
    }
}
