package org.sojourn.model.prism.internal.check;

import java.util.List;
import java.util.Optional;
import org.sojourn.model.prism.internal.syntax.Property;

/**
 * A property that passed the checks.
 *
 * @param conditions as in {@link Property#conditions}
 * @param from the start of its time bound
 * @param to the end of its time bound, or infinity
 * @param waits whether some time must pass before the bound starts: {@code from} is above 0, or the bound is {@code >0}
 */
public record Query(
        Property property,
        List<Term> conditions,
        Optional<RewardStructure> rewards,
        double from,
        double to,
        boolean waits) {

    public String name() {
        return property.name().text();
    }

    public Property.Kind kind() {
        return property.kind();
    }

    /** The states that it asks about; for {@code a U b}, those of b. */
    public Term subject() {
        return conditions.getLast();
    }

    /** Whether it asks about one instant, as {@code F=t} and {@code I=t} do. */
    public boolean isInstant() {
        return from == to && property.interval().from().isPresent();
    }
}
