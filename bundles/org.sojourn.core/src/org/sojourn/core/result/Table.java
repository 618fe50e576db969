package org.sojourn.core.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.input.Parameter;

/**
 * Columns of one length.
 *
 * @param name the public name in JSON and of the CSV file: lower-case words joined by hyphens
 * @param title for a person
 */
public record Table(String name, String title, List<Column> columns) {
    public Table {
        Parameter.requireName(name);
        columns = List.copyOf(columns);
        if (columns.stream().map(c -> c.cells().size()).distinct().count() != 1
                || columns.stream().map(Column::name).distinct().count() != columns.size()) {
            throw new IllegalArgumentException(
                    "the table '" + name + "' needs columns of one length with distinct names");
        }
    }

    public static Table of(String name, String title, Column... columns) {
        return new Table(name, title, List.of(columns));
    }

    /** A table from rows, each with one cell for each quantity. */
    public static Table ofRows(String name, String title, List<Quantity> quantities, List<List<Datum>> rows) {
        return new Table(
                name,
                title,
                IntStream.range(0, quantities.size())
                        .mapToObj(i -> new Column(
                                quantities.get(i),
                                rows.stream().map(row -> row.get(i)).toList()))
                        .toList());
    }

    public int rowCount() {
        return columns.getFirst().cells().size();
    }

    public Optional<Column> column(String columnName) {
        return columns.stream().filter(c -> c.name().equals(columnName)).findFirst();
    }
}
