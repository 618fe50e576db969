package org.sojourn.model.prism.internal.check;

import java.util.List;
import org.sojourn.model.prism.internal.syntax.Place;

/** The rewards under one name, which is empty if they have none. All items that apply add up. */
public record RewardStructure(String name, List<Item> inStates, List<Item> onTransitions) {
    /**
     * A reward where the guard holds.
     *
     * @param action for transitions, the index among the program's actions
     */
    public record Item(int action, Term guard, Term value, Place place) {}
}
