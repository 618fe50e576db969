package org.sojourn.model.resort.internal.simulation;

/** What a simulation is asked for. */
public enum Goal {
    /** Availability, unavailability, failure frequency and the equivalent rates. */
    STEADY,
    MTTF,
    AVAILABILITY_CURVES,
    RELIABILITY_CURVES,
    /** In the long run, and over time once the findings have times. */
    CAPACITY,
    SLA,
    /** The falls and the causes of the downtime. */
    IMPORTANCE,
    SENSITIVITY
}
