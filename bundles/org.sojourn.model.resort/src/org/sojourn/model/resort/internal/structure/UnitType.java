package org.sojourn.model.resort.internal.structure;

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

    /** It does not fail to start either. */
    UnitType neverFailing() {
        return new UnitType(name, TimeLaw.NEVER, repair, shared, capacity, Redundancy.PERFECT);
    }
}
