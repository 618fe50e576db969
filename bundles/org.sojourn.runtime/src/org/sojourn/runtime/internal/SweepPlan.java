package org.sojourn.runtime.internal;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.TimeScale;

/**
 * All of a sweep's outcome but its points.
 *
 * @param notes those of the studies that it took values from
 * @param stated where the only axis is that of {@code alternatives}, the values of the study as it stands
 */
public record SweepPlan(
        String model,
        String title,
        TimeScale timeScale,
        Outcome.Provenance provenance,
        List<SweepAxis> axes,
        List<Note> notes,
        Optional<List<Value>> stated)
        implements RunPlan {
    /** As slices of format 1 have it. */
    public SweepPlan(
            String model,
            String title,
            TimeScale timeScale,
            Outcome.Provenance provenance,
            List<SweepAxis> axes,
            List<Note> notes) {
        this(model, title, timeScale, provenance, axes, notes, Optional.empty());
    }

    @Override
    public int size() {
        return SweepAxis.points(axes);
    }

    @Override
    public Object layout() {
        return axes;
    }

    @Override
    public Outcome outcome(List<Entry> entries) {
        SweepGrid grid =
                new SweepGrid(axes, entries.stream().map(SweepPoint.class::cast).toList(), stated.isPresent());
        Result.Builder result = new SweepTables(grid, timeScale).build();
        stated.orElse(List.of()).forEach(value -> result.value(value.quantity(), value.datum()));
        notes.forEach(result::note);
        return new Outcome(model, title, timeScale, result.build(), provenance);
    }
}
