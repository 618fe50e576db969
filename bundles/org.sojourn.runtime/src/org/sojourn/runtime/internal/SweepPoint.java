package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;

/**
 * What one point of a sweep gave.
 *
 * @param error why it failed, or empty
 */
public record SweepPoint(
        int index,
        String error,
        List<Value> values,
        List<Table> tables,
        List<Plot> plots,
        List<Diagram> diagrams,
        List<Note> notes,
        List<Accuracy> accuracy) {
    public static SweepPoint of(int index, Result result) {
        List<Note> notes = new ArrayList<>(result.notes());
        if (!result.attachments().isEmpty()) {
            notes.add(new Note(false, "A sweep exports no files; run one point on its own for them."));
        }
        return new SweepPoint(
                index,
                "",
                result.values(),
                result.tables(),
                result.plots(),
                result.diagrams(),
                notes,
                result.accuracy());
    }

    public static SweepPoint failed(int index, String error) {
        return new SweepPoint(index, error, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    }

    public boolean hasFailed() {
        return !error.isEmpty();
    }
}
