package org.sojourn.model.resort.internal.structure;

/** An outage after a failure that the system survives. Nothing fails and nothing is repaired during it. */
public enum Pause {
    /** After a failure that is not covered. */
    RECOVERY,
    /** After one that is. */
    FAILOVER
}
