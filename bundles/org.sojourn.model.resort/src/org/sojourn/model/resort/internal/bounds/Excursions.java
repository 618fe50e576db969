package org.sojourn.model.resort.internal.bounds;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.model.resort.internal.structure.Policy;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Rules;
import org.sojourn.model.resort.internal.structure.UnitType;

/**
 * Upper bounds on what can happen between entering a state with k failed units and the next time that all units work.
 * They hold for every repair policy, since crews never idle while a unit waits.
 *
 * <p>With k failed units, failures come no faster than at b_k, the sum of the n − k highest failure rates, and repairs
 * no slower than at d_k, the sum of the min(crews, k) lowest repair rates. If a reward accrues at a rate of at most
 * r_k, let e_k = (r_k + b_k·e_{k+1})/d_k. Then V = e_1 + … + e_k falls in the mean at a rate of at least r_k, so V
 * bounds the reward until k = 0.
 */
final class Excursions {
    /** A longer time than this bounds nothing of use, and could overflow. */
    private static final double FOR_EVER = 1e100;

    private final Rules rules;
    private final int units;
    private final double[] failureRates;
    private final double[] repairRates;
    private final double[] time;
    private final double[] failures;
    private final double[] downtime;
    private final boolean end;

    Excursions(RepairableSystem system) {
        rules = system.rules();
        failureRates = sorted(system, UnitType::failureRate);
        repairRates = sorted(system, UnitType::repairRate);
        units = failureRates.length;
        time = accrued(k -> 1);
        // The repair work in hand, Σ 1/μ over the failed units, grows at a rate of at most ρ and is done at 1 or more.
        double load = system.failingTypes()
                .mapToDouble(t -> system.units(t)
                        * system.type(t).failureRate()
                        / system.type(t).repairRate())
                .sum();
        double work = 0;
        for (int k = 1; k <= units && load < 1; k++) {
            work += 1 / repairRates[k - 1];
            time[k] = Math.min(time[k], work / (1 - load));
        }
        end = time[units] < FOR_EVER;
        Hazards hazards = new Hazards(system);
        failures = accrued(hazards::at);
        downtime = accrued(k -> hazards.at(k) == 0 ? 0 : hazards.at(k) * longestOutage(k + 1));
        for (int k = 1; k <= units; k++) {
            failures[k] = Math.min(failures[k], hazards.total() * time[k]);
            downtime[k] = Math.min(downtime[k], time[k]);
        }
    }

    /** Whether all units are sure to work again in a time that can be bounded. Only then are the times finite. */
    boolean end() {
        return end;
    }

    /** The mean time. */
    double time(int level) {
        return time[Math.min(level, units)];
    }

    /** The mean number of times that the system goes down. */
    double failures(int level) {
        return failures[Math.min(level, units)];
    }

    /** The probability that the system goes down. */
    double risk(int level) {
        return end ? Math.min(failures(level), 1) : 1;
    }

    /** The mean time for which the system is down, from a state in which it works or one in which it does not. */
    double downtime(int level, boolean startsDown) {
        return Math.min(downtime[Math.min(level, units)] + (startsDown ? longestOutage(level) : 0), time(level));
    }

    /** A lower bound on the mean length of an outage that starts at this level: the time to the next repair. */
    double shortestOutage(int level) {
        int busy = Math.min(rules.crews(), rules.failWhileDown() ? units : level);
        return 1 / (Math.min(busy, units) * repairRates[units - 1]);
    }

    /** While nothing else fails, the repair of the unit that caused an outage ends it. Only FIFO makes that one wait. */
    private double longestOutage(int level) {
        if (rules.failWhileDown()) {
            return time(level);
        }
        return (rules.policy() == Policy.FIFO ? Math.max(level - rules.crews(), 0) + 1 : 1) / repairRates[0];
    }

    private double[] accrued(IntToDoubleFunction rate) {
        double[] repairing = new double[units + 1];
        for (int k = 1; k <= units; k++) {
            repairing[k] = repairing[k - 1] + (k <= rules.crews() ? repairRates[k - 1] : 0);
        }
        double[] reward = new double[units + 1];
        double failing = 0;
        for (int k = units; k >= 1; k--) {
            double above = k < units ? failing * reward[k + 1] : 0;
            reward[k] = repairRates[0] == 0 ? Double.POSITIVE_INFINITY : (rate.applyAsDouble(k) + above) / repairing[k];
            failing += failureRates[k - 1];
        }
        Arrays.parallelPrefix(reward, Double::sum);
        return reward;
    }

    /** A rate of each unit that can fail, rising. */
    private static double[] sorted(RepairableSystem system, ToDoubleFunction<UnitType> rate) {
        return system.failingTypes()
                .boxed()
                .flatMapToDouble(
                        t -> IntStream.range(0, system.units(t)).mapToDouble(i -> rate.applyAsDouble(system.type(t))))
                .sorted()
                .toArray();
    }
}
