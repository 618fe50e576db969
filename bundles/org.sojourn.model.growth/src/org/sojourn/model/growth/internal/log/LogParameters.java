package org.sojourn.model.growth.internal.log;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataSource;

/** The parameters that say where the log is and what it means. */
public final class LogParameters {
    public static final Parameter<DataSource> DATA = Parameter.of(
            "data",
            "Failure log",
            DataSource.TYPE,
            "A CSV, text or xlsx file, - for standard input, or the list itself.");

    public static final Parameter<Layout> LAYOUT = Parameter.of(
                    "layout",
                    "Layout",
                    Types.choice(Layout.class),
                    "What the entries are: times between failures, times since the start, failures per period, their running total, or one date per failure. Left out, the header decides.")
            .asOptional();

    public static final Parameter<String> PERIOD_COLUMN = Parameter.of(
                    "period-column",
                    "Column of period ends",
                    Types.TEXT,
                    "For counts, the column with the end of each period, or none for periods of length 1. Left out, the header decides.")
            .asOptional()
            .asSetting();

    public static final Parameter<Moment.Date> START = Parameter.of(
                    "start",
                    "Start date",
                    Types.TEXT.map(LogParameters::date),
                    "For dates, when testing began, such as 2025-03-14. Left out, one typical gap before the first failure.")
            .asOptional();

    public static final Parameter<Moment> END = Parameter.of(
                    "end",
                    "End of observation",
                    Types.<Moment>either(Types.POSITIVE.map(Moment.Elapsed::new), Types.TEXT.map(LogParameters::date)),
                    "When observation stopped, as a time since the start or, for dates, as a date. Left out, the last entry.")
            .withUnit(Unit.TIME)
            .asOptional()
            .asSetting();

    /** A point in time, as a user gives it. */
    public sealed interface Moment {
        /** A time since the start. */
        record Elapsed(double time) implements Moment {}

        /** A date; {@code wholeDay} if it was written without a time. */
        record Date(LocalDateTime date, boolean wholeDay) implements Moment {}
    }

    private LogParameters() {}

    private static Moment.Date date(String text) {
        try {
            String iso = text.strip().replaceFirst(" ", "T");
            if (!iso.contains("T")) {
                return new Moment.Date(LocalDate.parse(iso).atStartOfDay(), true);
            }
            var parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, OffsetDateTime::from, LocalDateTime::from);
            return new Moment.Date(
                    parsed instanceof OffsetDateTime zoned
                            ? zoned.withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime()
                            : LocalDateTime.from(parsed),
                    false);
        } catch (DateTimeParseException e) {
            throw new InvalidValue(
                    Words.quote(text) + " is neither a number nor a date.",
                    "Write a date as 2025-03-14 or 2025-03-14 09:30, and a number with a decimal point.");
        }
    }
}
