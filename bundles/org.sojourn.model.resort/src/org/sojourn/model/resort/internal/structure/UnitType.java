package org.sojourn.model.resort.internal.structure;

/**
 * A kind of unit.
 *
 * @param failureRate λ; 0 if it never fails
 * @param repairRate μ; 0 if it is never repaired
 * @param shared whether all its occurrences are one and the same unit
 */
public record UnitType(String name, double failureRate, double repairRate, boolean shared, double capacity) {
    UnitType neverFailing() {
        return new UnitType(name, 0, repairRate, shared, capacity);
    }
}
