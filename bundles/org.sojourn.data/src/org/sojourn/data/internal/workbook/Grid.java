package org.sojourn.data.internal.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Cell;
import org.sojourn.data.internal.Row;
import org.sojourn.data.internal.Rows;
import org.sojourn.data.internal.Sheet;

/** Collects the cells of one worksheet, row after row. Rows count from 1 and columns from 0. */
final class Grid {
    private static final int LAST_HIDDEN = 1 << 24;

    private final String file;
    private final String name;
    private final Rows rows;
    private final List<Cell> cells = new ArrayList<>();
    private final BitSet hidden = new BitSet();
    private int line;

    Grid(String file, String name, Progress progress) {
        this.file = file;
        this.name = name;
        rows = new Rows(file, progress);
    }

    void put(int row, int column, Cell cell) {
        if (cell.isEmpty()) {
            return;
        }
        if (row != line) {
            endRow();
            line = row;
        }
        // One column beyond the limit is enough for the row to be refused.
        int at = Math.min(column, Rows.MAX_COLUMNS);
        while (cells.size() <= at) {
            cells.add(Cell.EMPTY);
        }
        cells.set(at, cell);
    }

    void hide(int row) {
        hidden.set(Math.min(row, LAST_HIDDEN));
    }

    Sheet sheet() {
        endRow();
        long unseen = rows.list().stream().filter(row -> hidden.get(row.line())).count();
        Note note = new Note(
                true,
                "The sheet has " + Words.count(unseen, "hidden or filtered row")
                        + ", read like the others. To leave rows out, set 'where'.");
        return new Sheet(file, name, Optional.empty(), "", rows.list(), unseen == 0 ? List.of() : List.of(note));
    }

    private void endRow() {
        rows.add(new Row(line, cells));
        cells.clear();
    }
}
