package org.sojourn.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.result.Datum;
import org.sojourn.core.text.Numbers;

/** Writes JSON from maps, lists, strings, numbers, booleans and data. Infinities are strings, since JSON has none. */
public final class Json {
    private final Writer out;

    private Json(Writer out) {
        this.out = out;
    }

    /** Writes one document. A list or map of plain values stands on one line. */
    public static void write(Object value, Writer out) throws IOException {
        new Json(out).value(value, "\n");
        out.write('\n');
    }

    /** A map from keys and values in turn, which keeps their order. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    private void value(Object value, String indent) throws IOException {
        switch (value) {
            case Datum.Real real -> value(real.value(), indent);
            case Datum.Text text -> string(text.value());
            case Datum.Group group -> value(group.entries(), indent);
            case Datum.Sequence list -> value(list.items(), indent);
            case Datum.Truth truth -> out.write(Boolean.toString(truth.value()));
            case Datum.Missing missing -> out.write("null");
            case Double x -> out.write(Double.isFinite(x) ? Numbers.exact(x) : '"' + x.toString() + '"');
            case String text -> string(text);
            case List<?> list -> members("[]", null, list, indent);
            case Map<?, ?> map -> members("{}", map.keySet().iterator(), map.values(), indent);
            default -> out.write(value.toString());
        }
    }

    private void members(String brackets, Iterator<?> keys, Collection<?> values, String indent) throws IOException {
        boolean inline = (keys == null || values.size() <= 3) && values.stream().noneMatch(Json::isLong);
        String inner = indent + "  ";
        String before = inline ? "" : inner;
        out.write(brackets.charAt(0));
        for (Object member : values) {
            out.write(before);
            if (keys != null) {
                string(keys.next().toString());
                out.write(": ");
            }
            value(member, inner);
            before = inline ? ", " : "," + inner;
        }
        out.write((inline ? "" : indent) + brackets.charAt(1));
    }

    private static boolean isLong(Object value) {
        return value instanceof List
                || value instanceof Map
                || value instanceof Datum.Group
                || value instanceof Datum.Sequence
                || value instanceof String text && text.length() > 40;
    }

    private void string(String text) throws IOException {
        out.write('"');
        for (char c : text.toCharArray()) {
            out.write(
                    c == '"' || c == '\\'
                            ? "\\" + c
                            : Character.isISOControl(c) ? String.format("\\u%04x", (int) c) : String.valueOf(c));
        }
        out.write('"');
    }
}
