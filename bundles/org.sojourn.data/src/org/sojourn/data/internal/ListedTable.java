package org.sojourn.data.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.text.Numbers;

/** A list in a study as a table: one column or, if the first item is a header such as "Start, End", a row an item. */
public final class ListedTable {
    private static final Pattern HEADER = Pattern.compile("[^\\d,;]+([,;])\\D+");

    private ListedTable() {}

    public static Body read(Node list) {
        List<Node> items = list instanceof Node.Sequence sequence ? sequence.items() : List.of(list);
        Matcher header = HEADER.matcher(items.isEmpty() ? "" : text(items.getFirst()));
        boolean headed = header.matches();
        List<Row> rows = items.stream()
                .map(item -> new Row(
                        item.location().line(),
                        (headed
                                        ? Stream.of(text(item).split(header.group(1), -1))
                                                .map(String::strip)
                                        : Stream.of(text(item)))
                                .map(ListedTable::cell)
                                .toList()))
                .toList();
        Sheet sheet = new Sheet(list.location().file(), "", Optional.empty(), "", rows, List.of());
        return headed ? Body.of(sheet) : Body.ofPlain(sheet);
    }

    private static String text(Node item) {
        return ((Node.Scalar) item).text();
    }

    private static Cell cell(String text) {
        OptionalDouble number = Numbers.parse(text);
        return number.isPresent() ? new Cell(Numbers.exact(number.getAsDouble()), true) : Cell.of(text);
    }
}
