package org.sojourn.model.resort.internal.states;

/** Decides which failures the generator follows. */
@FunctionalInterface
public interface FailureFilter {
    /** Follows every failure. */
    FailureFilter ALL = (flow, level, work, down) -> true;

    /** Keeps to the working states. */
    FailureFilter UNTIL_FAILURE = (flow, level, work, down) -> !down;

    /**
     * @param flow a rough estimate of how often the failure happens, per unit of time with all units working
     * @param level the number of failed units after it
     * @param work the mean time that one crew would need for them, with that of any pause
     * @param down whether the system is down after it
     */
    boolean follows(double flow, int level, double work, boolean down);
}
