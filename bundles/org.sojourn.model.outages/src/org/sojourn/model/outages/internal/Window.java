package org.sojourn.model.outages.internal;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataParameters;
import org.sojourn.data.Moment;
import org.sojourn.model.outages.internal.OutageParameters.Limit;

/**
 * The time observed. A log of dates counts in seconds since 1970, so that its sums are exact; another in the study's unit.
 *
 * @param zone that of the calendar, or empty if the log has no dates
 * @param unit the length of the study's unit on the log's clock
 */
record Window(double start, double end, Optional<ZoneId> zone, TimeScale scale, double unit) {
    static final double DAY = 86_400;

    /** As the request gives it, or else from the first start to the last end. */
    static Window of(Request request, double[] starts, double[] ends, boolean dated, List<Note> notes) {
        Optional<ZoneId> zone = Optional.of(DataParameters.zone(request)).filter(any -> dated);
        double last = Math.max(
                Arrays.stream(starts).max().orElseThrow(),
                Arrays.stream(ends).filter(Double::isFinite).max().orElse(0));
        double start = limit(request, OutageParameters.START, dated)
                .orElse(Arrays.stream(starts).min().orElseThrow());
        double end = limit(request, OutageParameters.END, dated).orElse(last);
        // "2025-12-31" includes that day, but 2025-01-01 to 2026-01-01 is plainly one year.
        if (request.find(OutageParameters.END).orElse(null) instanceof Limit.Date date
                && date.moment().isWholeDay()
                && !(isFirstOfMonth(start, zone.orElseThrow())
                        && isFirstOfMonth(end, zone.orElseThrow())
                        && end > start)) {
            end = Instant.ofEpochSecond((long) end)
                    .atZone(zone.orElseThrow())
                    .plusDays(1)
                    .toEpochSecond();
        }
        Window window = new Window(
                start,
                end,
                zone,
                request.timeScale(),
                dated ? request.timeScale().seconds().orElseThrow() : 1);
        if (!(end > start)) {
            throw new InputException(request.problem(
                    OutageParameters.END,
                    "Observation would end at " + window.place(end) + ", which is not after its start at "
                            + window.place(start) + ".",
                    "Set 'start' and 'end' to the time that the log covers."));
        }
        List<String> open = List.of(OutageParameters.START, OutageParameters.END).stream()
                .filter(limit -> !request.isGiven(limit))
                .map(limit -> Words.quote(limit.name()))
                .toList();
        notes.add(new Note(
                !open.isEmpty(),
                "The time observed is from " + window.place(start) + " to " + window.place(end)
                        + (dated ? " UTC." : ".")
                        + (open.isEmpty()
                                ? ""
                                : " It is bounded by outages, which understates the availability. Set "
                                        + String.join(" and ", open) + ".")));
        return window;
    }

    /** A stretch of the log's clock in the study's unit. */
    double time(double stretch) {
        return stretch / unit;
    }

    double length() {
        return time(end - start);
    }

    /** A reading of the log's clock in words. */
    String place(double clock) {
        return zone.isPresent() ? Moment.format(clock) : Numbers.format(clock, 10);
    }

    /** A time in the study's unit in words. */
    String words(double time) {
        return Words.time(time, scale);
    }

    /** Whether any of an outage lies within it. */
    boolean overlaps(double from, double to) {
        return from < end && to > start || from >= start && to <= end;
    }

    private static boolean isFirstOfMonth(double instant, ZoneId zone) {
        return Instant.ofEpochSecond((long) instant).atZone(zone).getDayOfMonth() == 1;
    }

    private static Optional<Double> limit(Request request, Parameter<Limit> parameter, boolean dated) {
        return request.find(parameter).map(limit -> switch (limit) {
            case Limit.Date date when dated -> date.moment().instant(request);
            case Limit.Elapsed elapsed when !dated -> elapsed.time();
            default ->
                throw new InputException(request.problem(
                        parameter,
                        dated ? "The log has dates." : "The log has no dates.",
                        dated ? "Give a date such as 2025-01-01." : "Give a time as the log counts it."));
        });
    }
}
