package org.sojourn.model.faulttree.internal.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.sojourn.core.input.Times;
import org.sojourn.core.text.TimeScale;

/**
 * The times that a study asks about.
 *
 * @param end the mission time in the study's unit; empty for a tree that needs none
 * @param times of the curve, if they are given
 * @param clock how many of the tree's units of time make one of the study's
 */
public record Mission(OptionalDouble end, Optional<Times> times, TimeScale scale, double clock) {
    /** The mission time in the tree's unit. */
    public double treeTime() {
        return end.orElse(0) * clock;
    }
}
