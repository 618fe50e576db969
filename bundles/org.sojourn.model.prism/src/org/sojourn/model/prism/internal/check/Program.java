package org.sojourn.model.prism.internal.check;

import java.util.List;
import java.util.Optional;
import org.sojourn.model.prism.internal.syntax.Place;

/**
 * What generates a chain: the variables, and the moves that change them.
 *
 * @param actions several may have one name, which is empty for the commands without an action
 * @param initial the condition of {@code init … endinit}; without it, each variable has its initial value
 */
public record Program(List<Variable> variables, List<Action> actions, Optional<Initial> initial) {
    /** The condition on the initial states. */
    public record Initial(Term condition, Place place) {}

    /**
     * A transition needs one enabled move from each party. There is a party for each module that takes part, and
     * just one for all the commands that move alone.
     */
    public record Action(String name, List<List<Move>> parties) {}

    /** One update of a command, under the command's guard. */
    public record Move(Term guard, Rate rate, List<Change> changes) {}

    /** A move's factor in the rate of a transition. */
    public record Rate(Term value, Place place) {}

    /** An assignment. */
    public record Change(Variable variable, Term value, Place place) {}
}
