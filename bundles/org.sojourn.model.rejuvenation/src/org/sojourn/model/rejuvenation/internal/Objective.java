package org.sojourn.model.rejuvenation.internal;

import org.sojourn.core.result.Quantity;
import org.sojourn.core.text.Unit;

/** What the schedule is chosen for. With U, D and C the up time, down time and cost of a cycle: */
enum Objective {
    /** The greatest U/C. */
    COST_EFFECTIVENESS(
            Quantity.of("cost-effectiveness", "Cost effectiveness", new Unit("{times} per cost")),
            "cost for the same up time"),
    /** The greatest U/(U + D). */
    AVAILABILITY(Quantity.of("availability", "Availability").complementOf("unavailability"), "downtime"),
    /** The least C/(U + D). */
    COST_RATE(Quantity.of("cost-rate", "Cost rate", Unit.RATE), "cost");

    private final Quantity quantity;
    private final String lossName;

    Objective(Quantity quantity, String lossName) {
        this.quantity = quantity;
        this.lossName = lossName;
    }

    Quantity quantity() {
        return quantity;
    }

    /** What a gain saves, in words. */
    String lossName() {
        return lossName;
    }
}
