package org.sojourn.data;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Settings;
import org.sojourn.data.internal.Zones;

/**
 * The parameters that settle how a table is read, where the file leaves that open. A model lists them in its descriptor,
 * since messages name them; the reader looks their values up itself.
 */
public final class DataParameters {
    public static final Parameter<String> COLUMN = setting(
            "column",
            "Column",
            Types.TEXT,
            "The column to read, by its heading, number or letter. Needed only where several could be meant.");

    public static final Parameter<String> SHEET = setting(
            "sheet",
            "Sheet",
            Types.TEXT,
            "The sheet of a workbook, by its name or number. Needed only where several hold data.");

    public static final Parameter<String> SEPARATOR = setting(
            "separator",
            "Separator",
            Types.choice("comma", "semicolon", "tab", "bar", "space", "none"),
            "What stands between the cells of a text file. Left out, it is found from the file.");

    public static final Parameter<String> DECIMAL_MARK = setting(
            "decimal-mark",
            "Decimal mark",
            Types.choice("point", "comma"),
            "Settles whether 1,234 and 1.234 are about one or about a thousand. Left out, it is found from the file.");

    public static final Parameter<String> DATE_ORDER = setting(
            "date-order",
            "Date order",
            Types.choice("day-first", "month-first", "year-first"),
            "Settles what a date such as 03/04/2025 means. Left out, it is found from the file.");

    public static final Parameter<Charset> ENCODING = setting(
            "encoding",
            "Encoding",
            Types.TEXT.map(DataParameters::charset),
            "The encoding of a text file, such as windows-1251. UTF-8, UTF-16, Windows-1252 and Shift-JIS are found without it.");

    /** @since 1.1 */
    public static final Parameter<Map<String, Selection>> WHERE = setting(
            "where",
            "Rows to keep",
            Types.mapOf("column", Selection.TYPE),
            "Keeps only the rows that have this value in a column, or one of a list, or with {not: [...]} none of them.");

    /** @since 1.1 */
    public static final Parameter<List<String>> IGNORE_COLUMNS = setting(
            "ignore-columns",
            "Columns to ignore",
            Types.listOf(Types.TEXT),
            "Columns that do not matter. They are neither used nor warned of.");

    /** @since 1.1 */
    public static final Parameter<ZoneId> TIME_ZONE = setting(
            "time-zone",
            "Time zone",
            Types.TEXT.map(name -> Zones.named(name)
                    .orElseThrow(() -> new InvalidValue(
                            Words.quote(name) + " is not a known time zone.",
                            "Give one such as Europe/Berlin, UTC or +01:00."))),
            "The zone of the dates that name none, such as Europe/Berlin. Left out, UTC.");

    /** What settles the form of a file, be it a table or a matrix. */
    public static final List<Parameter<?>> FORMAT = List.of(SHEET, SEPARATOR, DECIMAL_MARK, ENCODING);

    /**
     * What every model that reads a table declares. Add {@link #COLUMN} or {@link #columns} where they apply.
     *
     * @since 1.1
     */
    public static final List<Parameter<?>> TABLE =
            List.of(WHERE, IGNORE_COLUMNS, DATE_ORDER, TIME_ZONE, SHEET, SEPARATOR, DECIMAL_MARK, ENCODING);

    private DataParameters() {}

    /**
     * The parameter {@code columns} of a model that reads several, for {@link DataTable#find}. It maps each role that the
     * user has settled to a column, or to "none".
     *
     * @since 1.1
     */
    public static Parameter<Map<String, String>> columns(String... roles) {
        List<Parameter<String>> fields = Stream.of(roles)
                .map(role -> setting(
                        role,
                        Character.toUpperCase(role.charAt(0))
                                + role.substring(1).replace('-', ' '),
                        Types.TEXT,
                        "The column's heading, number or letter, or none."))
                .toList();
        return setting(
                "columns",
                "Columns",
                Types.group(fields.toArray(Parameter<?>[]::new)).map(given -> fields.stream()
                        .filter(given::isGiven)
                        .collect(Collectors.toUnmodifiableMap(Parameter::name, given::get))),
                "Which column holds what. Left out, headings and values decide.");
    }

    /**
     * The request's {@link #TIME_ZONE}, or UTC.
     *
     * @since 1.1
     */
    public static ZoneId zone(Values request) {
        return new Settings(request, Progress.NONE).find(TIME_ZONE).orElse(ZoneOffset.UTC);
    }

    private static <T> Parameter<T> setting(String name, String label, Type<T> type, String help) {
        return Parameter.of(name, label, type, help).asOptional().asSetting();
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidValue(
                    Words.quote(name) + " is not a known encoding.",
                    "Give a name such as utf-8, utf-16, windows-1252 or shift_jis.");
        }
    }
}
