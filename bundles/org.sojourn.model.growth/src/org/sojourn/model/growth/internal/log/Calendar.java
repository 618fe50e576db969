package org.sojourn.model.growth.internal.log;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Request;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;

/**
 * Turns dates into times since a start.
 *
 * @param wholeDays whether the log's dates have no time of day
 */
record Calendar(LocalDateTime start, TimeScale scale, boolean wholeDays) {
    private static final int EARLY_GAPS = 5;

    /** The calendar of sorted dates. Without {@code start}, the first failure came after a gap like the next few. */
    static Calendar of(List<LocalDateTime> dates, Request request) {
        TimeScale scale = request.timeScale().name().isEmpty() ? new TimeScale("days") : request.timeScale();
        if (scale.seconds().isEmpty()) {
            throw new InputException(request.problem(
                    Request.TIME_UNIT,
                    "Dates cannot be turned into " + Words.quote(scale.name()) + ".",
                    "Give one of seconds, minutes, hours, days, weeks, months and years."));
        }
        boolean wholeDays = dates.stream().allMatch(date -> date.toLocalTime().equals(LocalTime.MIDNIGHT));
        LocalDateTime first = dates.getFirst();
        int gaps = Math.min(EARLY_GAPS, dates.size() - 1);
        ChronoUnit step = wholeDays ? ChronoUnit.DAYS : ChronoUnit.SECONDS;
        long lead = gaps == 0 ? 1 : Math.max(1, Math.ceilDiv(step.between(first, dates.get(gaps)), gaps));
        LocalDateTime start = request.find(LogParameters.START)
                .map(LogParameters.Moment.Date::date)
                .orElse(first.minus(lead, step));
        if (start.isAfter(first)) {
            throw new InputException(request.problem(
                    LogParameters.START,
                    "The log has an earlier date, " + format(first) + ".",
                    "Give an earlier start, or delete the rows before it."));
        }
        return new Calendar(start, scale, wholeDays);
    }

    static String format(LocalDateTime date) {
        return date.toString().replaceFirst("T00:00$", "").replace('T', ' ');
    }

    double time(LocalDateTime date) {
        return Duration.between(start, date).toMillis()
                / (1000 * scale.seconds().orElseThrow());
    }

    /** Among times of day, observation up to a date includes that day. */
    double end(LogParameters.Moment.Date end) {
        return time(end.wholeDay() && !wholeDays ? end.date().plusDays(1) : end.date());
    }
}
