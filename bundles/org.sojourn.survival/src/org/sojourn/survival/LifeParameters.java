package org.sojourn.survival;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Types;
import org.sojourn.data.DataParameters;
import org.sojourn.data.Moment;

/**
 * The parameters that settle how {@link LifeRecords} reads a table.
 *
 * @since 1.1
 */
public final class LifeParameters {
    public static final Parameter<Map<String, String>> COLUMNS = DataParameters.columns(
            "time",
            "status",
            "count",
            "entry",
            "lower",
            "upper",
            "installed",
            "removed",
            "last-seen",
            "failures",
            "suspensions",
            "mode");

    public static final Parameter<List<String>> FAILED = Parameter.of(
                    "failed",
                    "Status of a failure",
                    Types.listOf(Types.TEXT),
                    "The values in the status column that mean a failure; all others mean a suspension. Left out, the words decide.")
            .asOptional()
            .asSetting();

    public static final Parameter<Moment> START = Parameter.of(
                    "start",
                    "Start of the records",
                    Moment.TYPE,
                    "For dates: when the records begin, if units that failed before then are missing from them.")
            .asOptional()
            .asSetting();

    public static final Parameter<Moment> END = Parameter.of(
                    "end",
                    "End of the records",
                    Moment.TYPE,
                    "For dates: when the units without a date of removal were last known to work, such as the day of the export.")
            .asOptional()
            .asSetting();

    /** All that a model declares to read life records, those of any table included. */
    public static final List<Parameter<?>> ALL = Stream.concat(
                    Stream.of(COLUMNS, FAILED, START, END), DataParameters.TABLE.stream())
            .toList();

    private LifeParameters() {}
}
