package org.sojourn.data;

import java.nio.charset.Charset;
import java.util.List;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Words;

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

    /** What every model that reads a table declares. Add {@link #COLUMN} and {@link #DATE_ORDER} where they apply. */
    public static final List<Parameter<?>> FORMAT = List.of(SHEET, SEPARATOR, DECIMAL_MARK, ENCODING);

    private DataParameters() {}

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
