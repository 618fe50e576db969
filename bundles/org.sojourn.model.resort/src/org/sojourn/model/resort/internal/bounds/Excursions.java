package org.sojourn.model.resort.internal.bounds;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.Pause;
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
 *
 * <p>Besides, the work in hand, W = Σ 1/μ over the failed units and the mean of any pause, grows at a rate of at most ρ
 * and is done at 1 or more. So the time is at most W/(1 − ρ). Only this holds where several units can fail at once.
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
    /** Whether units fail one at a time and without pauses, as the bounds by the number of failed units assume. */
    private final boolean plain;
    /** 1 − ρ. */
    private final double spare;

    private final double total;
    private final double shortestPause;

    Excursions(RepairableSystem system) {
        rules = system.rules();
        failureRates = sorted(system, UnitType::failureRate);
        repairRates = sorted(system, UnitType::repairRate);
        units = failureRates.length;
        plain = !system.hasJointFailures() && !system.hasPauses();
        spare = 1 - load(system);
        Hazards hazards = new Hazards(system);
        total = hazards.total();
        shortestPause = system.failingTypes()
                .mapToObj(t -> system.type(t).redundancy())
                .flatMapToDouble(r -> Stream.of(Pause.values())
                        .filter(pause -> r.chance(pause) > 0)
                        .mapToDouble(r::meanTime))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        time = accrued(k -> 1);
        failures = accrued(hazards::at);
        downtime = accrued(k -> hazards.at(k) == 0 ? 0 : hazards.at(k) * longestOutage(k + 1));
        end = time[units] < FOR_EVER || spare > 0 && units / repairRates[0] < FOR_EVER * spare;
    }

    /** ρ. Any failure in a standby is taken to call on every unit that may fail to start, once in each of its places. */
    private static double load(RepairableSystem system) {
        double starts = system.failingTypes()
                .filter(system::mayFailToStart)
                .mapToDouble(t -> system.occurrences(t)
                        * system.type(t).redundancy().startFailure()
                        / system.type(t).repairRate())
                .sum();
        return system.failingTypes()
                .mapToDouble(t -> {
                    UnitType type = system.type(t);
                    double pause = Stream.of(Pause.values())
                            .mapToDouble(kind -> type.redundancy().chance(kind)
                                    * type.redundancy().meanTime(kind))
                            .sum();
                    return system.units(t)
                            * type.failureRate()
                            * (1 / type.repairRate() + pause + (system.isInStandby(t) ? starts : 0));
                })
                .sum();
    }

    /** Whether all units are sure to work again in a time that can be bounded. Only then are the times finite. */
    boolean end() {
        return end;
    }

    /** The mean time, from a state with at most that many failed units, and with that much work in hand. */
    double time(int level, double work) {
        return Math.min(time[Math.min(level, units)], spare > 0 ? work / spare : Double.POSITIVE_INFINITY);
    }

    /** The mean number of times that the system goes down. */
    double failures(int level, double work) {
        return Math.min(failures[Math.min(level, units)], total * time(level, work));
    }

    /** The probability that the system goes down. */
    double risk(int level, double work) {
        return end ? Math.min(failures(level, work), 1) : 1;
    }

    /** The mean time for which the system is down, from a state in which it works or one in which it does not. */
    double downtime(int level, double work, boolean startsDown) {
        if (!plain || rules.failWhileDown()) {
            return Math.min(
                    startsDown ? time[Math.min(level, units)] : downtime[Math.min(level, units)], time(level, work));
        }
        double first = startsDown ? Math.min(longestOutage(level), work) : 0;
        double later = Math.min(downtime[Math.min(level, units)], failures(level, work) * longestOutage(units));
        return Math.min(first + later, time(level, work));
    }

    /** One of these bounds after a transition. */
    interface Bound {
        double after(int level, double work, boolean down);
    }

    /** The sum over a state's lost transitions of the rate times a bound. Each is concave in the work, so its mean serves. */
    static double lost(StateSpace space, int state, Bound bound) {
        int level = space.lostLevel(state);
        double up = space.lostUp(state);
        double down = space.lostDown(state);
        return (up > 0 ? up * bound.after(level, space.lostWork(state, false), false) : 0)
                + (down > 0 ? down * bound.after(level, space.lostWork(state, true), true) : 0);
    }

    /** A lower bound on the mean length of an outage that starts at this level: the time to the next repair. */
    double shortestOutage(int level) {
        int busy = Math.min(rules.crews(), rules.failWhileDown() ? units : level);
        return Math.min(1 / (Math.min(busy, units) * repairRates[units - 1]), shortestPause);
    }

    /** While nothing else fails, the repair of the unit that caused an outage ends it. Only FIFO makes that one wait. */
    private double longestOutage(int level) {
        if (rules.failWhileDown()) {
            return time[Math.min(level, units)];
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
            reward[k] = repairRates[0] == 0 || !plain
                    ? Double.POSITIVE_INFINITY
                    : (rate.applyAsDouble(k) + above) / repairing[k];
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
