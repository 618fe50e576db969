package org.sojourn.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Body;
import org.sojourn.data.internal.Row;

/** Keeps the rows that {@link DataParameters#WHERE} selects. */
final class RowFilter {
    private RowFilter() {}

    static Body apply(ColumnNames names, Body body, Map<String, Selection> where, Values request) {
        List<Row> kept = body.rows();
        List<String> conditions = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (Map.Entry<String, Selection> entry : where.entrySet()) {
            // A tracker repeats a heading, such as Labels, for each further value.
            List<DataColumn> columns = names.all(DataParameters.WHERE, entry.getKey());
            Selection selection = entry.getValue();
            Set<String> keys = selection.keys();
            kept = kept.stream()
                    .filter(row -> selection.excludes() != holds(row, columns, keys))
                    .toList();
            String label = Words.quote(columns.getFirst().label());
            conditions.add(label + " is " + selection.describe());
            Map<String, String> present = new LinkedHashMap<>();
            columns.forEach(
                    column -> column.tally().keySet().forEach(text -> present.putIfAbsent(Selection.key(text), text)));
            for (String value : selection.values()) {
                if (!present.containsKey(Selection.key(value)) && !value.equals(Selection.EMPTY)) {
                    String cause = "No row has " + Words.quote(value) + " in the column " + label + ".";
                    String remedy = Spelling.suggest(value, present.values());
                    if (kept.isEmpty()) {
                        throw new InputException(request.problem(DataParameters.WHERE, cause, remedy, entry.getKey()));
                    }
                    notes.add(new Note(true, cause + " " + remedy));
                }
            }
        }
        String condition = String.join(" and ", conditions);
        if (kept.isEmpty()) {
            throw new InputException(request.problem(
                    DataParameters.WHERE, "There is no row where " + condition + ".", "Select by other values."));
        }
        notes.addFirst(new Note(
                false,
                "Kept the " + Words.count(kept.size(), "row") + " of "
                        + body.rows().size() + " where " + condition + "."));
        return body.select(kept, notes);
    }

    private static boolean holds(Row row, List<DataColumn> columns, Set<String> keys) {
        boolean empty = true;
        for (DataColumn column : columns) {
            empty &= row.isEmpty(column.index());
            if (!row.isEmpty(column.index())
                    && keys.contains(Selection.key(row.cell(column.index()).text()))) {
                return true;
            }
        }
        return empty && keys.contains(Selection.EMPTY);
    }
}
