package org.sojourn.model.prism.internal.evaluate;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.result.Note;
import org.sojourn.markov.Estimate;
import org.sojourn.model.prism.internal.check.Query;

/**
 * The value of a query.
 *
 * @param curve its values as its time bound grows, if that was asked for and the same pass gives them
 * @param remarks what the user should know about it
 */
public record Answer(Query query, Estimate estimate, Optional<Curve> curve, List<Note> remarks) {
    /** Values at rising times, of which the last is the query's own bound. */
    public record Curve(double[] times, double[] values) {}
}
