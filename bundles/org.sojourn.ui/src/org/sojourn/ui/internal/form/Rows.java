package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Shape;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.ValueText;

/**
 * A list or map as the rows of a table. A map has a first column for its keys; items that are groups or rows have a
 * column for each field, and all others one column. Immutable: a change gives the new value of the whole.
 */
final class Rows {
    /** Stands for the keys, or for items that have no fields. */
    private static final int NO_FIELD = -1;

    /** A group with more fields than this has columns only for those that are in use. */
    private static final int MOST_IDLE_COLUMNS = 6;

    private final Shape shape;
    private final Shape item;
    private final List<Parameter<?>> fields;
    private final List<String> keys;
    private final List<Node> items;

    /** The shape is a list or a map. */
    Rows(Shape shape, Optional<Node> value) {
        this(shape, value, List.of());
    }

    /** @param kept fields that have a column even if no row gives them */
    Rows(Shape shape, Optional<Node> value, List<Parameter<?>> kept) {
        this.shape = shape;
        item = shape instanceof Shape.MapOf map ? map.value() : ((Shape.ListOf) shape).item();

        Node node = value.orElse(Nodes.BLANK);
        boolean lone = !isMap() && node instanceof Node.Scalar && !Nodes.isEmpty(node);
        Map<String, Node> children = lone ? Map.of("0", node) : Nodes.children(node);
        keys = List.copyOf(children.keySet());
        items = List.copyOf(children.values());
        fields = item instanceof Shape.Group group
                ? group.fields().stream()
                        .filter(field -> group.fields().size() <= MOST_IDLE_COLUMNS
                                || field.isRequired()
                                || kept.contains(field)
                                || items.stream()
                                        .anyMatch(row -> row.child(field.name()).isPresent()))
                        .toList()
                : item instanceof Shape.Row row ? row.cells() : List.of();
    }

    List<Parameter<?>> fields() {
        return fields;
    }

    int size() {
        return items.size();
    }

    int columns() {
        return (isMap() ? 1 : 0) + Math.max(1, fields.size());
    }

    boolean isMap() {
        return shape instanceof Shape.MapOf;
    }

    boolean isKey(int column) {
        return isMap() && column == 0;
    }

    String key(int row) {
        return keys.get(row);
    }

    Shape item() {
        return item;
    }

    /** Whether every part of a row can be typed into a cell. */
    boolean isFlat() {
        return IntStream.range(0, columns()).mapToObj(this::shape).allMatch(ValueText::isScalar);
    }

    /** Whether some fields have no column. */
    boolean hidesFields() {
        return item instanceof Shape.Group group && group.fields().size() > fields.size();
    }

    Optional<Parameter<?>> field(int column) {
        return index(column) == NO_FIELD ? Optional.empty() : Optional.of(fields.get(index(column)));
    }

    String heading(int column) {
        if (shape instanceof Shape.MapOf map && column == 0) {
            return map.key().isEmpty()
                    ? ""
                    : map.key().substring(0, 1).toUpperCase(Locale.ROOT)
                            + map.key().substring(1);
        }
        return field(column).map(Parameter::label).orElse("Value");
    }

    Shape shape(int column) {
        return isKey(column)
                ? new Shape.Text(false)
                : field(column).map(field -> field.type().shape()).orElse(item);
    }

    Optional<Node> cell(int row, int column) {
        Node value = items.get(row);
        if (isKey(column)) {
            return Optional.of(Nodes.text(key(row)));
        }
        return index(column) == NO_FIELD ? Optional.of(value) : value.child(keyWithin(value, column));
    }

    String text(int row, int column) {
        return cell(row, column)
                .map(node -> ValueText.show(shape(column), node))
                .orElse("");
    }

    /** With other text in a cell that is not a key. */
    Node withCell(int row, int column, String text) {
        List<Node> changed = new ArrayList<>(items);
        changed.set(row, withCell(items.get(row), column, text));
        return whole(keys, changed);
    }

    /** With one more row at the end. */
    Node withNewRow() {
        return withRows(List.of(List.of()));
    }

    /**
     * With rows as a spreadsheet copies them. They are added at the end; in a map, one with a key that exists takes
     * that row's place. A first row that repeats the headings is no data.
     */
    Node withPasted(String text) {
        List<List<String>> lines = text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.split("\t")))
                .toList();
        if (lines.stream().anyMatch(cells -> cells.size() > columns())) {
            throw new InputException(
                    Location.of("clipboard"),
                    "A row has more cells than the table's " + columns() + ".",
                    "Copy only the columns that belong here.");
        }
        boolean headed = !lines.isEmpty()
                && IntStream.range(0, lines.getFirst().size()).allMatch(c -> lines.getFirst()
                        .get(c)
                        .strip()
                        .replace('-', ' ')
                        .equalsIgnoreCase(heading(c)));
        return withRows(lines.subList(headed ? 1 : 0, lines.size()));
    }

    /** The given rows, with tabs between the cells. */
    String copy(int[] rows) {
        return IntStream.of(rows)
                .mapToObj(row -> IntStream.range(0, columns())
                        .mapToObj(c -> text(row, c))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    Node without(Set<Integer> rows) {
        List<Integer> kept = IntStream.range(0, size())
                .boxed()
                .filter(row -> !rows.contains(row))
                .toList();
        return whole(
                kept.stream().map(keys::get).toList(),
                kept.stream().map(items::get).toList());
    }

    /** The row that a dotted path within the table starts with. */
    OptionalInt rowOf(String path) {
        return IntStream.range(0, size())
                .filter(row -> (path + ".").startsWith(key(row) + "."))
                .findFirst();
    }

    private Node withRows(List<List<String>> rows) {
        List<String> newKeys = new ArrayList<>(keys);
        List<Node> newItems = new ArrayList<>(items);
        for (List<String> cells : rows) {
            Node value = item instanceof Shape.Row
                    ? Nodes.list(List.of())
                    : item instanceof Shape.Group ? Nodes.map(Map.of()) : Nodes.BLANK;
            for (int column = isMap() ? 1 : 0; column < columns(); column++) {
                value = withCell(value, column, column < cells.size() ? cells.get(column) : "");
            }
            newKeys.add(
                    cells.isEmpty() || cells.getFirst().isBlank()
                            ? freeKey(newKeys)
                            : cells.getFirst().strip());
            newItems.add(value);
        }
        return whole(newKeys, newItems);
    }

    private String freeKey(List<String> taken) {
        String stem = shape instanceof Shape.MapOf map ? map.key().replace(' ', '_') : "";
        return IntStream.iterate(taken.size() + 1, n -> n + 1)
                .mapToObj(n -> stem + n)
                .filter(key -> !taken.contains(key))
                .findFirst()
                .orElseThrow();
    }

    private Node withCell(Node row, int column, String text) {
        Node value = ValueText.read(shape(column), text);
        if (index(column) == NO_FIELD) {
            return value;
        }
        String key = keyWithin(row, column);
        if (Nodes.isEmpty(value) && !fields.get(index(column)).isRequired()) {
            if (row instanceof Node.Mapping map) {
                return map.without(key);
            }
            if (row instanceof Node.Sequence list && list.items().size() <= index(column) + 1) {
                return Nodes.list(list.items().stream().limit(index(column)).toList());
            }
        }
        return Nodes.with(row, KeyPath.of(key), value);
    }

    private String keyWithin(Node row, int column) {
        return row instanceof Node.Sequence
                ? Integer.toString(index(column))
                : fields.get(index(column)).name();
    }

    int index(int column) {
        return isKey(column) || fields.isEmpty() ? NO_FIELD : column - (isMap() ? 1 : 0);
    }

    private Node whole(List<String> newKeys, List<Node> newItems) {
        if (!isMap()) {
            return Nodes.list(newItems);
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        IntStream.range(0, newKeys.size()).forEach(i -> entries.put(newKeys.get(i), newItems.get(i)));
        return Nodes.map(entries);
    }
}
