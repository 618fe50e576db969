package org.sojourn.data.internal;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Words;

/** Collects the rows of a sheet, within the limits of size. */
public final class Rows {
    static final int MAX_ROWS = 2_000_000;
    public static final int MAX_COLUMNS = 16_384;
    static final int MAX_CELLS = 25_000_000;

    private final List<Row> rows = new ArrayList<>();
    private final String file;
    private final Progress progress;
    private long cells;

    public Rows(String file, Progress progress) {
        this.file = file;
        this.progress = progress;
    }

    public void add(Row row) {
        progress.check();
        cells += row.width();
        if (row.width() > 0) {
            rows.add(row);
        }
        if (rows.size() > MAX_ROWS || cells > MAX_CELLS || row.width() > MAX_COLUMNS) {
            throw new LimitException(
                    file + " exceeds the limit of " + Words.count(MAX_ROWS, "row") + ", "
                            + Words.count(MAX_COLUMNS, "column") + " or " + Words.count(MAX_CELLS, "cell") + ".",
                    "Save only the rows and columns that are needed.");
        }
    }

    public List<Row> list() {
        return rows;
    }
}
