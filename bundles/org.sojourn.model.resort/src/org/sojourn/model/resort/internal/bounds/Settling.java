package org.sojourn.model.resort.internal.bounds;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.sojourn.dependability.Interval;
import org.sojourn.model.resort.internal.structure.Redundancy;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.UnitType;

/**
 * A time by which a system has forgotten its start, so that later points of its curves follow from the long run.
 *
 * <p>Give each failed unit and pause of mean m the factor z = 1/(1 − ηm). Their product falls in the mean at the rate η
 * by repair, and failures raise it at a rate of at most K = Σ rate·(z − 1). So with θ = η − K, an excursion from the
 * state in which all units work has E[e^(θT)] − 1 ≤ K/Λ, where Λ is the rate of excursions. If a = K/θ is below 1, the
 * renewal equation for that state is a contraction, and any probability is within 2a/(1 − a)·e^(−θt) of its limit.
 * Before the first failure the same holds for R(t)·e^(νt), relatively, with θ − ν for θ, where R falls at the rate ν.
 *
 * @param time infinite if none can be shown
 * @param deviation what is left of the start by then
 */
record Settling(double time, double deviation) {
    static final Settling NEVER = new Settling(Double.POSITIVE_INFINITY, 0);
    /** The values of η that are tried, as shares of the rate of the slowest repair or pause. */
    private static final double[] SHARES = {0.2, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98};

    /** {@code decay} is an upper bound on ν, or 0 for the availability. */
    static Settling within(RepairableSystem system, double deviation, double decay) {
        double longest = system.failingTypes()
                .mapToObj(system::type)
                .mapToDouble(type -> Math.max(
                        1 / type.repairRate(),
                        Math.max(
                                type.redundancy().recoveryTime(),
                                type.redundancy().failoverTime())))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double time = Double.POSITIVE_INFINITY;
        for (int i = 0; i < SHARES.length && deviation > 0 && Double.isFinite(longest); i++) {
            double rise = rise(system, SHARES[i] / longest);
            double theta = SHARES[i] / longest - rise - decay;
            if (theta > rise) {
                time = Math.min(time, Math.max(Math.log(2 * rise / (theta - rise) / deviation), 1) / theta);
            }
        }
        return new Settling(time, deviation);
    }

    /** K. Any failure in a standby is taken to call on every unit that may fail to start, once in each of its places. */
    private static double rise(RepairableSystem system, double eta) {
        DoubleUnaryOperator logFactor = mean -> -Math.log1p(-eta * mean);
        double starts = system.failingTypes()
                .filter(system::mayFailToStart)
                .mapToDouble(t -> system.occurrences(t)
                        * Math.log1p(system.type(t).redundancy().startFailure()
                                * Math.expm1(logFactor.applyAsDouble(
                                        1 / system.type(t).repairRate()))))
                .sum();
        return system.failingTypes()
                .mapToDouble(t -> {
                    UnitType type = system.type(t);
                    Redundancy redundancy = type.redundancy();
                    double own = logFactor.applyAsDouble(1 / type.repairRate());
                    double called = system.isInStandby(t) ? starts : 0;
                    double pause =
                            logFactor.applyAsDouble(Math.max(redundancy.recoveryTime(), redundancy.failoverTime()));
                    double shock = redundancy.commonCause() > 0
                            ? redundancy.commonCause() * Math.expm1(system.units(t) * own + called)
                            : 0;
                    return type.failureRate() * (system.units(t) * Math.expm1(own + called + pause) + shock);
                })
                .sum();
    }

    /** The times, with the late ones put back to this. */
    double[] early(double[] times) {
        return DoubleStream.of(times).map(t -> Math.min(t, time)).toArray();
    }

    /**
     * The mean of a reward at t, or its average up to t.
     *
     * @param early the same for the time that {@link #early} gives
     * @param limit its mean in the long run
     * @param most its highest rate
     */
    Interval at(double t, boolean average, Interval early, Supplier<Interval> limit, double most) {
        if (t <= time) {
            return early;
        }
        double share = average ? time / t : 0;
        return new Interval(
                share * early.lower() + (1 - share) * Math.max(limit.get().lower() - most * deviation, 0),
                share * early.upper() + (1 - share) * (limit.get().upper() + most * deviation));
    }
}
