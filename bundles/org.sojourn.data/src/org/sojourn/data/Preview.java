package org.sojourn.data;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Body;
import org.sojourn.data.internal.Row;

/** The first rows of a table, as text. */
final class Preview {
    private Preview() {}

    /** {@code numbered} adds a first column with the place of each row in its file. */
    static Table of(Body body, List<DataColumn> columns, int most, boolean numbered) {
        int rows = body.rows().size();
        int shown = Math.min(most, rows);
        List<Column> texts = new ArrayList<>();
        if (numbered) {
            texts.add(Column.of(
                    Quantity.of("row", "Row"),
                    body.rows().stream().limit(shown).mapToDouble(Row::line).toArray()));
        }
        columns.forEach(column -> texts.add(Column.ofTexts(
                Quantity.of("column-" + (column.index() + 1), column.label()),
                column.texts().subList(0, shown))));
        return new Table(
                "preview", (shown < rows ? "The first " + shown + " of " : "") + Words.count(rows, "row"), texts);
    }
}
