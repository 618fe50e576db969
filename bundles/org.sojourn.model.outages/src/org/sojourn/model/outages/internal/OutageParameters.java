package org.sojourn.model.outages.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataSource;
import org.sojourn.data.Moment;

/** The parameters of the model {@code outages}. */
final class OutageParameters {
    private static final Type<Limit> LIMIT =
            Types.either(Types.NON_NEGATIVE.map(Limit.Elapsed::new), Moment.TYPE.map(Limit.Date::new));

    static final Parameter<DataSource> DATA = Parameter.of(
            "data",
            "Outage log",
            DataSource.TYPE,
            "A CSV file or a workbook with a row for each outage: its start, and its end or its duration.");

    static final Parameter<Limit> START = Parameter.of(
                    "start",
                    "Start of observation",
                    LIMIT,
                    "A date such as 2025-01-01, or a time if the log has no dates. Left out, the first outage's start.")
            .withUnit(Unit.TIME)
            .asOptional()
            .asSetting();

    static final Parameter<Limit> END = Parameter.of(
                    "end",
                    "End of observation",
                    LIMIT,
                    "A date such as 2025-12-31, or a time if the log has no dates. Left out, the last outage's end.")
            .withUnit(Unit.TIME)
            .asOptional()
            .asSetting();

    static final Parameter<String> BY = Parameter.of(
                    "by",
                    "Group by",
                    Types.TEXT,
                    "A column, such as the service or the asset, for each of whose values the figures are given too.")
            .asOptional()
            .asSetting();

    static final Parameter<Map<String, String>> COLUMNS = DataParameters.columns("start", "end", "duration", "cause");

    static final Parameter<TimeScale> DURATION_UNIT = Parameter.of(
                    "duration-unit",
                    "Unit of the durations",
                    Types.choice("milliseconds", "seconds", "minutes", "hours", "days")
                            .map(TimeScale::new),
                    "Needed only where neither the durations nor their heading name a unit.")
            .asOptional()
            .asSetting();

    static final List<Parameter<?>> ALL = Stream.concat(
                    Stream.of(DATA, START, END, BY, COLUMNS, DURATION_UNIT), DataParameters.TABLE.stream())
            .toList();

    /** An end of the time observed. */
    sealed interface Limit {
        /** For a log in operating time. */
        record Elapsed(double time) implements Limit {}

        /** For a log of dates. */
        record Date(Moment moment) implements Limit {}
    }

    private OutageParameters() {}
}
