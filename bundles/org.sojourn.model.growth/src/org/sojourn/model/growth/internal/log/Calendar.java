package org.sojourn.model.growth.internal.log;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Request;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.Moment;

/**
 * Turns dates, as seconds since 1970, into times since a start.
 *
 * @param wholeDays whether the log's dates have no time of day. They then lie at midnight in UTC, whatever their zone.
 * @param inclusive whether observation up to a date includes that day
 */
record Calendar(double start, TimeScale scale, boolean wholeDays, boolean inclusive) {
    static final double DAY = 86_400;
    /** Daylight saving moves a midnight by an hour. */
    private static final double SHIFT = 3_600;

    /** The calendar of a log whose first date is {@code first}. Without {@code start}, it begins {@code lead} before that. */
    static Calendar of(double first, double lead, boolean wholeDays, boolean inclusive, Request request) {
        TimeScale scale = scale(request, new TimeScale("days"));
        double start = givenStart(wholeDays, request).orElse(first - lead);
        // Testing may have begun in the course of the first day.
        if (start > first && !(wholeDays && inclusive && start < first + DAY)) {
            throw new InputException(request.problem(
                    LogParameters.START,
                    "The log has an earlier date, " + Moment.format(first) + ".",
                    "Give an earlier start, or delete the rows before it."));
        }
        return new Calendar(start, scale, wholeDays, inclusive);
    }

    static Optional<Double> givenStart(boolean wholeDays, Request request) {
        return request.find(LogParameters.START).map(start -> instant(start, wholeDays, request));
    }

    /** The study's unit, or else {@code usual}. It has a known length. */
    static TimeScale scale(Request request, TimeScale usual) {
        TimeScale scale = request.units().scaleOr(usual);
        if (scale.seconds().isEmpty()) {
            throw new InputException(request.problem(
                    Request.TIME_UNIT,
                    "Dates cannot be turned into " + Words.quote(scale.name()) + ".",
                    "Give one of seconds, minutes, hours, days, weeks, months and years."));
        }
        return scale;
    }

    /** The dates of a column, with whole days at midnight in UTC. */
    static double[] instants(DataColumn column) {
        double[] instants = column.instants();
        if (!column.holdsWholeDays()) {
            return instants;
        }
        double[] clocks = Arrays.stream(instants)
                .map(t -> Math.IEEEremainder(t + SHIFT, DAY) - SHIFT)
                .sorted()
                .toArray();
        double midnight = clocks[clocks.length / 2];
        double slack = midnight == 0 && Arrays.stream(clocks).noneMatch(t -> t == -SHIFT) ? 0 : SHIFT;
        return Arrays.stream(instants)
                .map(t -> DAY * Math.floor((t - midnight + slack) / DAY))
                .toArray();
    }

    static LocalDate day(double instant) {
        return LocalDate.ofEpochDay(Math.round(instant / DAY));
    }

    double time(double instant) {
        return length(instant - start);
    }

    double length(double seconds) {
        return seconds / scale.seconds().orElseThrow();
    }

    double end(Moment end, Request request) {
        return time(instant(end, wholeDays, request) + (end.isWholeDay() && inclusive ? DAY : 0));
    }

    private static double instant(Moment moment, boolean wholeDays, Request request) {
        return wholeDays ? moment.instant(ZoneOffset.UTC) : moment.instant(request);
    }
}
