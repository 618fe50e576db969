package org.sojourn.model.resort.internal.structure;

import java.util.function.ToDoubleFunction;

/**
 * A kind of unit.
 *
 * @param shared whether all its occurrences are one and the same unit
 */
public record UnitType(
        String name, TimeLaw failure, TimeLaw repair, boolean shared, double capacity, Redundancy redundancy) {
    /** With exponential times and perfect redundancy. */
    public UnitType(String name, double failureRate, double repairRate, boolean shared, double capacity) {
        this(
                name,
                TimeLaw.exponential(failureRate),
                TimeLaw.exponential(repairRate),
                shared,
                capacity,
                Redundancy.PERFECT);
    }

    /** λ, which is 1 over the mean up time; 0 if it never fails while it runs. */
    public double failureRate() {
        return failure.rate();
    }

    /** μ, which is 1 over the mean repair time; 0 if it is never repaired. */
    public double repairRate() {
        return repair.rate();
    }

    public boolean isExponential() {
        return failure.isExponential() && repair.isExponential();
    }

    /** With one of its numbers multiplied by a factor. A rate must be that of an exponential time. */
    UnitType scaled(Input.Field field, double factor) {
        ToDoubleFunction<Input.Field> of = other -> other == field ? factor : 1;
        return new UnitType(
                name,
                field == Input.Field.FAILURE_RATE ? TimeLaw.exponential(failureRate() * factor) : failure,
                field == Input.Field.REPAIR_RATE ? TimeLaw.exponential(repairRate() * factor) : repair,
                shared,
                capacity,
                new Redundancy(
                        redundancy.dormancy() * of.applyAsDouble(Input.Field.DORMANCY),
                        redundancy.startFailure() * of.applyAsDouble(Input.Field.START_FAILURE),
                        redundancy.commonCause() * of.applyAsDouble(Input.Field.COMMON_CAUSE),
                        redundancy.coverage() * of.applyAsDouble(Input.Field.COVERAGE),
                        redundancy.recoveryTime() * of.applyAsDouble(Input.Field.RECOVERY_TIME),
                        redundancy.failoverTime() * of.applyAsDouble(Input.Field.FAILOVER_TIME)));
    }

    /** With exponential times of the same means. */
    public UnitType byMeans() {
        return new UnitType(
                name,
                TimeLaw.exponential(failureRate()),
                TimeLaw.exponential(repairRate()),
                shared,
                capacity,
                redundancy);
    }

    public UnitType neverRepaired() {
        return new UnitType(name, failure, TimeLaw.NEVER, shared, capacity, redundancy);
    }

    /** It does not fail to start either. */
    UnitType neverFailing() {
        return new UnitType(name, TimeLaw.NEVER, repair, shared, capacity, Redundancy.PERFECT);
    }
}
