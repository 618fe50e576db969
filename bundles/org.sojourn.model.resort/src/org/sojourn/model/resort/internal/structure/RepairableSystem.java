package org.sojourn.model.resort.internal.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Units, their structure, and the rules of their repair. */
public final class RepairableSystem {
    private final List<UnitType> types;
    private final Structure.Gate structure;
    private final Rules rules;
    private final int[] occurrences;
    private final boolean[] inStandby;

    public RepairableSystem(List<UnitType> types, Structure.Gate structure, Rules rules) {
        this.types = List.copyOf(types);
        this.structure = structure;
        this.rules = rules;
        occurrences = new int[types.size()];
        structure.forEachLeaf(units -> occurrences[units.type()] += units.count());
        inStandby = new boolean[types.size()];
        findStandby(structure);
    }

    private void findStandby(Structure.Gate gate) {
        if (gate.standby()) {
            gate.forEachLeaf(units -> inStandby[units.type()] = true);
            return;
        }
        for (Structure part : gate.parts()) {
            if (part instanceof Structure.Gate inner) {
                findStandby(inner);
            }
        }
    }

    public List<UnitType> types() {
        return types;
    }

    public UnitType type(int type) {
        return types.get(type);
    }

    public Structure.Gate structure() {
        return structure;
    }

    public Rules rules() {
        return rules;
    }

    /** How often the structure names a type. */
    public int occurrences(int type) {
        return occurrences[type];
    }

    /** How many units of a type there are. */
    public int units(int type) {
        return type(type).shared() ? Math.min(occurrences[type], 1) : occurrences[type];
    }

    /** How many units there are. */
    public int size() {
        return IntStream.range(0, types.size()).map(this::units).sum();
    }

    /** The types that are in the structure and can fail. */
    public IntStream failingTypes() {
        return IntStream.range(0, types.size())
                .filter(t -> units(t) > 0 && type(t).failureRate() > 0 || mayFailToStart(t));
    }

    /** Whether a unit of this type stands somewhere within a standby. */
    public boolean isInStandby(int type) {
        return inStandby[type];
    }

    public boolean mayFailToStart(int type) {
        return inStandby[type] && type(type).redundancy().startFailure() > 0;
    }

    /** Whether one shock can fail several units of this type. */
    public boolean hasCommonCause(int type) {
        return units(type) > 1
                && type(type).failureRate() > 0
                && type(type).redundancy().commonCause() > 0;
    }

    public boolean hasStandby() {
        return IntStream.range(0, types.size()).anyMatch(this::isInStandby);
    }

    /** Whether several units can fail in one instant, by a shock or as they start. */
    public boolean hasJointFailures() {
        return failingTypes().anyMatch(t -> hasCommonCause(t) || mayFailToStart(t));
    }

    public boolean hasPauses() {
        return failingTypes().anyMatch(t -> type(t).redundancy().hasPauses());
    }

    /** No state delivers more. It counts the spares of a standby too, since they may deliver more than what they replace. */
    public double mostCapacity() {
        return mostCapacity(structure);
    }

    private double mostCapacity(Structure.Gate gate) {
        double capacity = gate.emptyCapacity();
        for (Structure part : gate.parts()) {
            double each = part instanceof Structure.Units units
                    ? type(units.type()).capacity()
                    : mostCapacity((Structure.Gate) part);
            capacity = gate.combine(capacity, part.members(), each);
        }
        return capacity;
    }

    /** Whether units fail one at a time, and any failure takes the system down. */
    public boolean isSeries() {
        return structure.needsAll() && !hasJointFailures();
    }

    /** Whether all times are exponential, so that the system is a Markov chain. */
    public boolean isExponential() {
        return failingTypes().allMatch(t -> type(t).isExponential());
    }

    /** Whether the units of this type can take each other's places. */
    public boolean isPooled(int type) {
        return rules.pooled() && !type(type).shared();
    }

    /** Whether any unit that fails is ever repaired. */
    public boolean hasRepairs() {
        return failingTypes().anyMatch(t -> type(t).repairRate() > 0);
    }

    /** Whether a failed unit can ever have to wait for a crew. */
    public boolean hasQueue() {
        return failingTypes()
                        .filter(t -> type(t).repairRate() > 0)
                        .map(this::units)
                        .sum()
                > rules.crews();
    }

    /** Whether units affect each other only within a standby, or by a common cause. */
    public boolean isIndependent() {
        return !hasQueue() && !hasPauses() && (rules.failWhileDown() || !hasRepairs());
    }

    /** Whether a state has to keep the order of the failures. */
    public boolean keepsOrder() {
        return !rules.simplify() || rules.policy().goesByOrder() && hasQueue();
    }

    /** A part of the structure as a system of its own, with only the types that it holds. */
    public RepairableSystem part(Structure part) {
        List<Integer> held = part.types();
        return new RepairableSystem(
                held.stream().map(this::type).toList(), Structure.Gate.series(List.of(renumber(part, held))), rules);
    }

    private static Structure renumber(Structure part, List<Integer> held) {
        return switch (part) {
            case Structure.Units units ->
                new Structure.Units(Collections.binarySearch(held, units.type()), units.count());
            case Structure.Tangle tangle -> renumber(tangle.gate(), held);
            case Structure.Gate gate -> {
                List<Structure> parts = new ArrayList<>();
                for (Structure inner : gate.parts()) {
                    parts.add(renumber(inner, held));
                }
                yield new Structure.Gate(parts, gate.tolerance(), gate.kind());
            }
        };
    }

    /** The same system, except that no unit of this type fails. */
    public RepairableSystem withoutFailuresOf(int type) {
        return changing(type, UnitType::neverFailing);
    }

    /** The same system, with one input multiplied by a factor. */
    public RepairableSystem scaled(Input input, double factor) {
        return changing(input.type(), type -> type.scaled(input.field(), factor));
    }

    /** The same system, with each type changed. */
    public RepairableSystem with(UnaryOperator<UnitType> change) {
        return new RepairableSystem(types.stream().map(change).toList(), structure, rules);
    }

    private RepairableSystem changing(int type, UnaryOperator<UnitType> change) {
        List<UnitType> changed = new ArrayList<>(types);
        changed.set(type, change.apply(type(type)));
        return new RepairableSystem(changed, structure, rules);
    }
}
