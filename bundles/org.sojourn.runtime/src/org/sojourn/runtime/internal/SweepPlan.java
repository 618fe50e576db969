package org.sojourn.runtime.internal;

import java.util.List;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;

/**
 * All of a sweep's outcome but its points.
 *
 * @param notes those of the studies that it took values from
 */
public record SweepPlan(
        String model,
        String title,
        TimeScale timeScale,
        Outcome.Provenance provenance,
        List<SweepAxis> axes,
        List<Note> notes) {
    /** Whether the other has the same solver, inputs and file contents, wherever those files lay. */
    public boolean isSameSweep(SweepPlan other) {
        return provenance.solver().equals(other.provenance.solver())
                && provenance.inputs().equals(other.provenance.inputs())
                && axes.equals(other.axes)
                && List.copyOf(provenance.checksums().values())
                        .equals(List.copyOf(other.provenance.checksums().values()));
    }

    /** The outcome of these points, which are in order. */
    public Outcome outcome(List<SweepPoint> points) {
        Result.Builder result = new SweepTables(axes, points).build();
        notes.forEach(result::note);
        return new Outcome(model, title, timeScale, result.build(), provenance);
    }
}
