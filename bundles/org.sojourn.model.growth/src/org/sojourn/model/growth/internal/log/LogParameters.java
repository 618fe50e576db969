package org.sojourn.model.growth.internal.log;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Unit;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataSource;
import org.sojourn.data.Moment;

/** The parameters that say where the log is and what it means. */
public final class LogParameters {
    public static final Parameter<DataSource> DATA = Parameter.of(
            "data",
            "Failure log",
            DataSource.TYPE,
            "A CSV or text file, a workbook, - for standard input, or the list itself.");

    public static final Parameter<Layout> LAYOUT = Parameter.of(
                    "layout",
                    "Layout",
                    Types.choice(Layout.class),
                    "What the entries are: times between failures, times since the start, failures per period, their running total, or one date per failure. Left out, the header decides.")
            .asOptional();

    public static final Parameter<String> PERIOD_COLUMN = Parameter.of(
                    "period-column",
                    "Column of periods",
                    Types.TEXT,
                    "For counts, the column that names the periods or gives their ends or lengths, or none for periods of length 1. Left out, the header decides.")
            .asOptional()
            .asSetting();

    public static final Parameter<PeriodKind> PERIOD_KIND = Parameter.of(
                    "period-kind",
                    "What that column gives",
                    Types.choice(PeriodKind.class),
                    "Whether the column of periods gives their ends, their lengths, or labels of periods that are equally long. Left out, heading and values decide.")
            .asOptional()
            .asSetting();

    public static final Parameter<Moment> START = Parameter.of(
                    "start",
                    "Start date",
                    Moment.TYPE,
                    "For dates, when testing began, such as 2025-03-14. Left out, one typical gap before the first failure.")
            .asOptional();

    public static final Parameter<End> END = Parameter.of(
                    "end",
                    "End of observation",
                    Types.<End>either(Types.POSITIVE.map(End.Elapsed::new), Moment.TYPE.map(End.Date::new)),
                    "When observation stopped, as a time since the start or, for dates, as a date. Left out, the last entry.")
            .withUnit(Unit.TIME)
            .asOptional()
            .asSetting();

    /** In the order of a form. */
    public static final List<Parameter<?>> SETTINGS = Stream.concat(
                    Stream.of(START, DataParameters.COLUMN, PERIOD_COLUMN, PERIOD_KIND), DataParameters.TABLE.stream())
            .toList();

    /** The end of observation, as a user gives it. */
    public sealed interface End {
        /** A time since the start. */
        record Elapsed(double time) implements End {}

        /** A date. */
        record Date(Moment moment) implements End {}
    }

    private LogParameters() {}
}
