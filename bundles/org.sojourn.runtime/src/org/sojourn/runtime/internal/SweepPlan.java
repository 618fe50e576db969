package org.sojourn.runtime.internal;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;

/**
 * All of a sweep's outcome but its points.
 *
 * @param notes those of the studies that it took values from
 * @param stated where the only axis is that of {@code alternatives}, the study as it stands
 */
public record SweepPlan(
        String model,
        String title,
        TimeScale timeScale,
        Outcome.Provenance provenance,
        List<SweepAxis> axes,
        List<Note> notes,
        Optional<Stated> stated)
        implements RunPlan {
    /**
     * The result of a study with alternatives as it stands; empty if it cannot be solved so.
     *
     * @param alike whether all alternatives have the same inputs, so that the same result is no surprise
     */
    public record Stated(List<String> conclusions, SweepPoint result, boolean alike) {}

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
        List<SweepPoint> points = entries.stream().map(SweepPoint.class::cast).toList();
        Result.Builder result = new SweepTables(new SweepGrid(axes, points, stated), timeScale).build();
        stated.ifPresent(own -> {
            own.conclusions()
                    .forEach(sentence -> result.conclusion(
                            (sentence.equals(own.conclusions().getFirst()) ? "As the study stands: " : "") + sentence));
            own.result().values().forEach(value -> result.value(value.quantity(), value.datum()));
            own.result().notes().stream()
                    .filter(note -> note.warning()
                            && points.stream().noneMatch(point -> point.notes().contains(note)))
                    .forEach(note -> result.warning("As the study stands: " + note.text()));
        });
        notes.forEach(result::note);
        return new Outcome(model, title, timeScale, result.build(), provenance);
    }
}
