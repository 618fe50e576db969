package org.sojourn.model.prism.internal.check;

import java.util.List;
import java.util.Optional;
import org.sojourn.model.prism.internal.syntax.Question;

/**
 * A question that passed the checks. G, W and R have become a negated U, and a plain condition one of no duration.
 *
 * @param negated whether the probability of the opposite is wanted
 * @param conditions as in {@link Question#conditions}
 * @param from the start of its time bound
 * @param to the end of its time bound, or infinity
 * @param waits whether some time must pass before the bound starts: {@code from} is above 0, or the bound is {@code >0}
 */
public record Query(
        Question written,
        Question.Kind kind,
        boolean negated,
        List<Term> conditions,
        Optional<RewardStructure> rewards,
        double from,
        double to,
        boolean waits)
        implements Derivation {

    /** The states that it asks about; for {@code a U b}, those of b. */
    public Term subject() {
        return conditions.getLast();
    }

    /** Whether it asks about one instant, as {@code F=t} and {@code I=t} do. */
    public boolean isInstant() {
        return from == to && written.interval().from().isPresent();
    }

    /** For a probability, the query for 1 minus it. */
    public Query complement() {
        return new Query(written, kind, !negated, conditions, rewards, from, to, waits);
    }

    @Override
    public List<Term> parts() {
        return conditions;
    }
}
