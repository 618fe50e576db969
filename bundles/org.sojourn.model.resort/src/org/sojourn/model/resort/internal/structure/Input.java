package org.sojourn.model.resort.internal.structure;

/** One of the numbers that describe a type of unit. */
public record Input(int type, Field field) {
    /** The two rates stand for the speed of a time of any distribution. */
    public enum Field {
        FAILURE_RATE,
        REPAIR_RATE,
        DORMANCY,
        START_FAILURE,
        COMMON_CAUSE,
        COVERAGE,
        RECOVERY_TIME,
        FAILOVER_TIME
    }
}
