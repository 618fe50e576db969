package org.sojourn.data;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Numbers;
import org.sojourn.data.internal.Cell;

/**
 * What {@link DataParameters#WHERE} asks of one column.
 *
 * @param excludes whether the rows with these values are left out, not kept
 * @since 1.1
 */
public record Selection(List<String> values, boolean excludes) {
    /** The word for an empty cell. */
    static final String EMPTY = "(empty)";

    private static final Parameter<List<String>> NOT =
            Parameter.of("not", "Not", Types.listOf(Types.TEXT), "The values whose rows are left out.");

    static final Type<Selection> TYPE = Types.either(
            Types.listOf(Types.TEXT).map(values -> new Selection(values, false)),
            Types.group(NOT).map(group -> new Selection(group.get(NOT), true)));

    public Selection {
        values = List.copyOf(values);
    }

    /** Equal for texts that differ in letter case, accents or spaces, and for equal numbers. */
    static String key(String text) {
        String plain = Cell.fold(Cell.normalize(text));
        if (plain.isEmpty()) {
            return EMPTY;
        }
        if (Character.isDigit(plain.charAt(0)) && plain.matches("\\d{1,9}\\.0+")) {
            return Numbers.exact(Double.parseDouble(plain));
        }
        return plain.contains("  ") ? plain.replaceAll(" +", " ") : plain;
    }

    Set<String> keys() {
        return values.stream().map(Selection::key).collect(Collectors.toSet());
    }

    String describe() {
        return (excludes ? "not " : "") + String.join(excludes ? " nor " : " or ", values);
    }
}
