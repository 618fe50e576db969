package org.sojourn.model.resort.internal.simulation;

import java.util.Map;
import org.sojourn.core.result.Quantity;
import org.sojourn.dependability.Interval;
import org.sojourn.model.resort.internal.structure.Input;
import org.sojourn.model.resort.internal.structure.Outage;

/**
 * What explains a simulated steady state. Each map is empty unless it was asked for and could be had.
 *
 * @param downtime by all that is failed, on any scale
 * @param falls for each type, the fall in unavailability if it never failed
 */
public record Simulated(
        Map<Outage, Double> downtime, Map<Integer, Interval> falls, Map<Quantity, Map<Input, Double>> elasticities) {
    static final Simulated NOTHING = new Simulated(Map.of(), Map.of(), Map.of());
}
