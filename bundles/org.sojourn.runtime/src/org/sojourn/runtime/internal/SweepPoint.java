package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
        List<Accuracy> accuracy)
        implements RunPlan.Entry {
    public static SweepPoint of(int index, Result result) {
        List<Note> notes = new ArrayList<>(result.notes());
        if (!result.attachments().isEmpty()) {
            notes.add(new Note(
                    false, "Sweeps, alternatives and merged slices export no files; run the plain study for them."));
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

    /** It meets none of the requirements on these values. */
    public static SweepPoint failed(int index, String error, Set<String> required) {
        List<Table> tables = required.isEmpty() ? List.of() : List.of(Verdicts.unmet(required));
        return new SweepPoint(index, error, List.of(), tables, List.of(), List.of(), List.of(), List.of());
    }

    Optional<Table> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    public Result.Builder toBuilder() {
        Result.Builder result = Result.builder();
        values.forEach(value -> result.value(value.quantity(), value.datum()));
        tables.forEach(result::table);
        plots.forEach(result::plot);
        diagrams.forEach(result::diagram);
        notes.forEach(result::note);
        accuracy.forEach(result::accuracy);
        return result;
    }
}
