package org.sojourn.data.internal;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The cells of a row, up to the last that is not empty.
 *
 * @param line where it starts in the file or sheet, from 1
 */
public record Row(int line, List<Cell> cells) {
    public Row {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        cells = List.copyOf(cells.subList(0, width));
    }

    public Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    /** A quoted cell may span lines. */
    int lastLine() {
        int last = line;
        for (Cell cell : cells) {
            last += cell.text().indexOf('\n') < 0
                    ? 0
                    : (int) cell.text().lines().count() - 1;
        }
        return last;
    }

    int width() {
        return cells.size();
    }

    /** The first cell that is not empty. */
    Cell lead() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(Cell.EMPTY);
    }

    boolean hasValue() {
        return cells.stream().anyMatch(Cell::isValue);
    }

    String text() {
        return cells.stream().filter(cell -> !cell.isEmpty()).map(Cell::text).collect(Collectors.joining(" "));
    }
}
