package org.sojourn.model.resort.internal.structure;

import java.util.List;

/** What keeps a system down. */
public sealed interface Outage {
    /**
     * Units have failed, perhaps more than it takes.
     *
     * @param leaves for each failed unit, the index of its leaf in the order of {@link Structure#forEachLeaf}. For a
     *     shared or pooled unit, any leaf of its type serves.
     */
    record Failed(List<Integer> leaves) implements Outage {}

    /** The system pauses after the failure of a unit of that type. */
    record Paused(int type, Pause pause) implements Outage {}
}
