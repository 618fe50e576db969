package org.sojourn.data.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cells of a row, up to the last that is not empty. They share one string, so that a million rows stay small. */
public final class Row {
    private final int line;
    private final int lastLine;
    private final String texts;
    /** Where each cell ends in {@code texts}; the complement of that for a typed cell. */
    private final int[] ends;

    /** A row that starts at {@code line} of its file or sheet, from 1. */
    public Row(int line, List<Cell> cells) {
        this(line, line, cells);
    }

    /** A quoted cell may span lines. */
    Row(int line, int lastLine, List<Cell> cells) {
        this.line = line;
        this.lastLine = lastLine;
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        ends = new int[width];
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < width; i++) {
            all.append(cells.get(i).text());
            ends[i] = cells.get(i).typed() ? ~all.length() : all.length();
        }
        texts = all.toString();
    }

    public int line() {
        return line;
    }

    public Cell cell(int index) {
        return isEmpty(index) ? Cell.EMPTY : new Cell(texts.substring(end(index - 1), end(index)), ends[index] < 0);
    }

    public boolean isEmpty(int index) {
        return index >= ends.length || end(index - 1) == end(index);
    }

    public List<Cell> cells() {
        return IntStream.range(0, width()).mapToObj(this::cell).toList();
    }

    public boolean hasValue() {
        return IntStream.range(0, width()).anyMatch(i -> cell(i).isValue());
    }

    int lastLine() {
        return lastLine;
    }

    int width() {
        return ends.length;
    }

    /** The first cell that is not empty. */
    Cell lead() {
        int first = 0;
        while (first < width() && isEmpty(first)) {
            first++;
        }
        return cell(first);
    }

    boolean repeats(Row other) {
        return width() == other.width() && texts.equalsIgnoreCase(other.texts);
    }

    String text() {
        return cells().stream().filter(cell -> !cell.isEmpty()).map(Cell::text).collect(Collectors.joining(" "));
    }

    private int end(int index) {
        return index < 0 ? 0 : ends[index] < 0 ? ~ends[index] : ends[index];
    }
}
