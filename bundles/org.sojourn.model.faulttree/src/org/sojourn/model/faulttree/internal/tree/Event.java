package org.sojourn.model.faulttree.internal.tree;

import org.sojourn.core.input.Location;
import org.sojourn.model.faulttree.internal.law.FailureLaw;

/**
 * A basic event or a house event.
 *
 * @param dormancy the share of its rate at which it fails in a spare that is not in use
 */
public record Event(String name, String label, Location location, FailureLaw law, double dormancy) implements Element {
    public Event with(FailureLaw other) {
        return new Event(name, label, location, other, dormancy);
    }
}
