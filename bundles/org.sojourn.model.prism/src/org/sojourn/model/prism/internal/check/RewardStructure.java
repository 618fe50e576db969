package org.sojourn.model.prism.internal.check;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.sojourn.model.prism.internal.syntax.Place;

/** The rewards under one name, which is empty if they have none. All items that apply add up. */
public record RewardStructure(String name, List<Item> inStates, List<Item> onTransitions) {
    /**
     * A reward where the guard holds.
     *
     * @param action for transitions, the name of their action
     */
    public record Item(String action, Term guard, Term value, Place place) {}

    /** The power of time in what is accumulated, where that is plain: 1 for a time, 0 for a count of transitions. */
    public OptionalInt timePower() {
        boolean ones = Stream.concat(inStates.stream(), onTransitions.stream())
                .allMatch(item -> item.value() instanceof Term.Constant c && c.value() == 1);
        return ones && inStates.isEmpty() != onTransitions.isEmpty()
                ? OptionalInt.of(inStates.isEmpty() ? 0 : 1)
                : OptionalInt.empty();
    }
}
