package org.sojourn.model.resort.internal.states;

/** Decides which failures the generator follows. */
@FunctionalInterface
public interface FailureFilter {
    /** Follows every failure. */
    FailureFilter NONE = (flow, level, down) -> true;

    /** Keeps to the working states. */
    FailureFilter UNTIL_FAILURE = (flow, level, down) -> !down;

    /**
     * @param flow a rough estimate of how often the failure happens, per unit of time with all units working
     * @param level the number of failed units after it
     * @param down whether the system is down after it
     */
    boolean follows(double flow, int level, boolean down);
}
