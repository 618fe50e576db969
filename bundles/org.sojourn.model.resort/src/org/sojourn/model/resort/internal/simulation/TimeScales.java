package org.sojourn.model.resort.internal.simulation;

import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.TimeLaw;
import org.sojourn.model.resort.internal.structure.UnitType;
import org.sojourn.stochastic.Distribution;

/**
 * The times that tell how long a system must be followed.
 *
 * @param failureRate of all units together, were they all in use
 * @param load the mean number of crews that they would keep busy
 * @param repairs the time after which the queue has forgotten its start
 * @param lives the time after which the units have forgotten that they were new; infinite if a cold spare ages
 * @param warmUp the time after which a start from the ages of the long run is forgotten
 * @param quickestRepair the least mean repair time
 */
record TimeScales(double failureRate, double load, double repairs, double lives, double warmUp, double quickestRepair) {
    static TimeScales of(Wiring wiring) {
        RepairableSystem system = wiring.system;
        double rate = 0;
        double load = 0;
        double longestRepair = 0;
        double longestLife = 0;
        double quickest = Double.POSITIVE_INFINITY;
        for (int t = 0; t < wiring.types.length; t++) {
            UnitType type = wiring.types[t];
            if (system.units(t) == 0
                    || type.failureRate() == 0 && type.redundancy().startFailure() == 0) {
                continue;
            }
            rate += system.units(t) * type.failureRate();
            longestLife = Math.max(longestLife, type.failureRate() > 0 ? 1 / type.failureRate() : 0);
            longestRepair = Math.max(
                    longestRepair,
                    Math.max(type.redundancy().recoveryTime(), type.redundancy().failoverTime()));
            if (type.repairRate() > 0) {
                load += system.units(t) * type.failureRate() / type.repairRate();
                longestRepair = Math.max(longestRepair, tail(type.repair()));
                quickest = Math.min(quickest, 1 / type.repairRate());
            }
        }
        // The relaxation time of a queue with this load, unless it runs out of units sooner.
        double slack = 1 - Math.sqrt(Math.min(load / system.rules().crews(), 1));
        double queue =
                system.hasQueue() ? Math.min(load / rate / system.rules().crews() / slack / slack, longestLife) : 0;
        double repairs = longestRepair == 0 ? 1e-3 / rate : 20 * longestRepair + 10 * queue;
        double ageing = wiring.clockSlots.length == 0 ? 0 : Math.min(5.0 * wiring.clockSlots.length, 10_000) / rate;
        return new TimeScales(
                rate,
                load,
                repairs,
                lives(wiring),
                repairs + ageing + renewalByStarts(wiring, longestRepair),
                quickest);
    }

    /** The deviation over the mean. */
    static double variation(Distribution law) {
        return law.isConstant() ? 0 : Math.sqrt(Math.max(Math.expm1(law.logMoment(2) - 2 * law.logMoment(1)), 0));
    }

    /** The time from which all is as in the long run, for a system that starts new. */
    double settled() {
        return repairs + lives;
    }

    /** The mean of an exponential time with as long a tail. */
    private static double tail(TimeLaw repair) {
        return Math.max(
                1 / repair.rate(),
                repair.distribution()
                        .map(law -> Math.exp(law.logMoment(3) - law.logMoment(2)) / 3)
                        .orElse(0.0));
    }

    /** Regular lives stay in step for long, and irregular ones have long tails. */
    private static double lives(Wiring wiring) {
        GateStates fresh = new GateStates(wiring);
        double longest = 0;
        for (int slot = 0; slot < wiring.slots.length; slot++) {
            UnitType type = wiring.typeOf(slot);
            double square = Math.pow(
                    type.failure().distribution().map(TimeScales::variation).orElse(1.0), 2);
            double lives = type.repairRate() == 0
                    ? 20 + 5 * square
                    : type.failure().isExponential() ? 0 : 2 + 0.3 / square + 5 * square;
            double pace = fresh.isInUse(slot) ? 1 : type.redundancy().dormancy();
            if (lives > 0 && (type.failureRate() > 0 || type.redundancy().startFailure() > 0)) {
                longest = Math.max(longest, lives / (pace * type.failureRate()));
            }
        }
        return longest;
    }

    /** A spare that fails to start is renewed before its time, so its age in the long run has to be simulated. */
    private static double renewalByStarts(Wiring wiring, double longestRepair) {
        RepairableSystem system = wiring.system;
        double calls = system.failingTypes()
                .filter(system::isInStandby)
                .mapToDouble(t -> wiring.types[t].failureRate())
                .filter(rate -> rate > 0)
                .min()
                .orElse(1);
        return system.failingTypes()
                .filter(system::mayFailToStart)
                .mapToObj(system::type)
                .filter(type -> !type.failure().isExponential() && type.repairRate() > 0)
                .filter(type -> type.redundancy().startFailure() > 0.01 * type.failureRate() * longestRepair / 20)
                .mapToDouble(type -> 5
                        / (type.redundancy().startFailure() * calls
                                + type.redundancy().dormancy() * type.failureRate()))
                .max()
                .orElse(0);
    }
}
