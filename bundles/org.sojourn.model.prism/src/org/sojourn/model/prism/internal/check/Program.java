package org.sojourn.model.prism.internal.check;

import java.util.List;
import org.sojourn.model.prism.internal.syntax.Place;

/**
 * What generates a chain: the variables, and the moves that change them.
 *
 * @param actions the first is that of the commands without an action
 */
public record Program(List<Variable> variables, List<Action> actions) {
    /**
     * A transition needs one enabled move from each party. There is a party for each module that has the action, and
     * just one for all the commands without an action.
     */
    public record Action(String name, List<List<Move>> parties) {}

    /** One update of a command, under the command's guard. */
    public record Move(Term guard, Rate rate, List<Change> changes) {}

    /** A move's factor in the rate of a transition. */
    public record Rate(Term value, Place place) {}

    /** An assignment. */
    public record Change(Variable variable, Term value, Place place) {}
}
