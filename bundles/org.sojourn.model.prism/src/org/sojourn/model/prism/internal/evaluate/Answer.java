package org.sojourn.model.prism.internal.evaluate;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.model.prism.internal.check.CheckedProperty;

/**
 * What a property comes to.
 *
 * @param value a number, a truth value, {@link #UNDECIDED}, the two ends of a range, or missing after a fault
 * @param curve its values as its time bound grows, if that was asked for and the same pass gives them
 * @param printed the states and values that its filters print
 * @param remarks what the user should know about it
 * @param fault why it has no value
 */
public record Answer(
        CheckedProperty property,
        Datum value,
        Optional<Accuracy> accuracy,
        Optional<Curve> curve,
        List<List<Datum>> printed,
        List<Note> remarks,
        Optional<RuntimeException> fault) {
    /** In place of true or false, where the error of a value allows both. */
    public static final Datum UNDECIDED = Datum.of("undecided");

    /** Values at rising times, of which the last is the query's own bound. */
    public record Curve(double[] times, double[] values) {}

    static Answer failed(CheckedProperty property, RuntimeException fault) {
        return new Answer(
                property, Datum.MISSING, Optional.empty(), Optional.empty(), List.of(), List.of(), Optional.of(fault));
    }
}
