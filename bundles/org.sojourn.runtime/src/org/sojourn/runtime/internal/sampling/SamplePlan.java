package org.sojourn.runtime.internal.sampling;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.Requirement;
import org.sojourn.runtime.internal.Results;
import org.sojourn.runtime.internal.RunPlan;
import org.sojourn.runtime.internal.SweepPoint;

/**
 * All of an uncertain study's outcome but its samples.
 *
 * @param stated the result at the stated inputs, and {@code conclusions} its sentences
 * @param notes those of the studies that it took values from
 */
public record SamplePlan(
        String model,
        String title,
        TimeScale timeScale,
        Outcome.Provenance provenance,
        SweepPoint stated,
        List<String> conclusions,
        Questions questions,
        List<Note> notes)
        implements RunPlan {
    /**
     * An uncertain input.
     *
     * @param phrase its name within a sentence
     * @param numbers how many numbers stand for it in a sample
     */
    public record Input(String path, String phrase, int numbers) {}

    /**
     * What the samples are to tell.
     *
     * @param focus the name of a value that the study shows an interest in, or empty
     */
    public record Questions(
            int samples,
            List<Input> inputs,
            List<Requirement> requirements,
            Optional<Requirement> goal,
            String focus) {}

    /** The values that samples keep: the numbers of a result. */
    public static List<Quantity> quantities(Result result) {
        return result.values().stream()
                .filter(value -> value.datum() instanceof Datum.Real || value.datum() instanceof Datum.Missing)
                .map(Value::quantity)
                .toList();
    }

    @Override
    public int size() {
        return questions.samples();
    }

    @Override
    public Object layout() {
        return List.of(
                questions,
                stated.values().stream().map(Value::quantity).toList(),
                stated.tables().stream().map(table -> table.rowCount()).toList());
    }

    @Override
    public Outcome outcome(List<Entry> entries) {
        Result.Builder result = stated.toBuilder();
        conclusions.forEach(result::conclusion);
        return outcome(result.build(), entries);
    }

    /** The same from the stated result itself, which has its attachments still. */
    public Outcome outcome(Result whole, List<Entry> entries) {
        // Every nth Sobol point is far from evenly spread, so a slice has no statistics.
        Result.Builder result = (entries.size() < size()
                        ? Results.join(
                                Result.builder()
                                        .conclusion("This slice has " + entries.size() + " of the "
                                                + Words.count(size(), "sample")
                                                + ". The figures here are those at the stated inputs."),
                                whole)
                        : new SampleSummary(whole, questions, timeScale, entries).result())
                .toBuilder();
        notes.forEach(result::note);
        return new Outcome(model, title, timeScale, result.build(), provenance);
    }
}
