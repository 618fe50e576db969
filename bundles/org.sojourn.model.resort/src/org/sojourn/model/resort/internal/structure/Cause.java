package org.sojourn.model.resort.internal.structure;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A minimal reason for an outage, by types of unit, wherever they stand.
 *
 * @param failed how many units of each type have failed
 * @param pause the pause that follows the failure of that one unit, if the system survives it
 */
public record Cause(SortedMap<Integer, Integer> failed, Optional<Pause> pause) {
    public static final Cause NONE = new Cause(new TreeMap<>(), Optional.empty());

    public static Cause of(int type, int count) {
        return count == 0 ? NONE : new Cause(new TreeMap<>(Map.of(type, count)), Optional.empty());
    }

    public static Cause of(Outage.Paused paused) {
        return new Cause(of(paused.type(), 1).failed, Optional.of(paused.pause()));
    }

    /** The failures of both. */
    public Cause and(Cause other) {
        SortedMap<Integer, Integer> both = new TreeMap<>(failed);
        other.failed.forEach((type, count) -> both.merge(type, count, Integer::sum));
        return new Cause(both, Optional.empty());
    }
}
