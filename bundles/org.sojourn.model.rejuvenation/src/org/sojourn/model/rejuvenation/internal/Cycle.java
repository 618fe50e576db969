package org.sojourn.model.rejuvenation.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.result.Quantity;

/**
 * The times and costs of one cycle: a robust phase, a failure-prone phase, and then a repair or a rejuvenation.
 *
 * @param robustTime μ0
 * @param repairTime μ_a
 * @param rejuvenationTime μ_c
 * @param repairCost c_s, per unit of time
 * @param rejuvenationCost c_p, per unit of time
 */
record Cycle(
        double robustTime, double repairTime, double rejuvenationTime, double repairCost, double rejuvenationCost) {
    static final Quantity UNAVAILABILITY = Quantity.of("unavailability", "Unavailability");

    /** A figure that results give for a schedule. */
    record Measure(Quantity quantity, ToDoubleFunction<Schedule> figure) {
        double of(Schedule schedule) {
            return figure.applyAsDouble(schedule);
        }
    }

    Loss loss(Objective objective) {
        double failure = repairCost * repairTime;
        double restart = rejuvenationCost * rejuvenationTime;
        return switch (objective) {
            case COST_EFFECTIVENESS -> new Loss(robustTime, failure, restart, 0, 0);
            case AVAILABILITY -> new Loss(robustTime, repairTime, rejuvenationTime, repairTime, rejuvenationTime);
            case COST_RATE -> new Loss(robustTime, failure, restart, repairTime, rejuvenationTime);
        };
    }

    Measure measure(Objective objective) {
        Loss loss = loss(objective);
        Loss downPerUp = new Loss(robustTime, repairTime, rejuvenationTime, 0, 0);
        return new Measure(objective.quantity(), schedule -> switch (objective) {
            case COST_EFFECTIVENESS -> 1 / loss.rate(schedule);
            case AVAILABILITY -> 1 / (1 + downPerUp.rate(schedule));
            case COST_RATE -> loss.rate(schedule);
        });
    }

    Measure unavailability() {
        return new Measure(UNAVAILABILITY, loss(Objective.AVAILABILITY)::rate);
    }

    List<Measure> measures() {
        return List.of(
                measure(Objective.COST_EFFECTIVENESS),
                measure(Objective.AVAILABILITY),
                unavailability(),
                measure(Objective.COST_RATE));
    }
}
