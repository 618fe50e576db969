package org.sojourn.model.resort.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Units, their structure, and the rules of their repair. */
public final class RepairableSystem {
    private final List<UnitType> types;
    private final Structure.Gate structure;
    private final Rules rules;
    private final int[] occurrences;

    public RepairableSystem(List<UnitType> types, Structure.Gate structure, Rules rules) {
        this.types = List.copyOf(types);
        this.structure = structure;
        this.rules = rules;
        occurrences = new int[types.size()];
        structure.forEachLeaf(units -> occurrences[units.type()] += units.count());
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

    /** The types that are in the structure and can fail. */
    public IntStream failingTypes() {
        return IntStream.range(0, types.size()).filter(t -> units(t) > 0 && type(t).failureRate() > 0);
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

    /** Whether the system works just as it would if no unit's failures and repairs depended on any other. */
    public boolean isIndependent() {
        return !hasQueue() && (rules.failWhileDown() || !hasRepairs());
    }

    /** Whether a state has to keep the order of the failures. */
    public boolean keepsOrder() {
        return !rules.simplify() || rules.policy().goesByOrder() && hasQueue();
    }

    /** A part of the structure as a system of its own, with only the types that it holds. */
    public RepairableSystem part(Structure part) {
        Map<Integer, Integer> renumbered = new TreeMap<>();
        part.forEachLeaf(units -> renumbered.put(units.type(), 0));
        List<UnitType> held = new ArrayList<>();
        renumbered.replaceAll((type, number) -> {
            held.add(type(type));
            return held.size() - 1;
        });
        return new RepairableSystem(held, Structure.Gate.series(List.of(renumber(part, renumbered))), rules);
    }

    private static Structure renumber(Structure part, Map<Integer, Integer> numbers) {
        return switch (part) {
            case Structure.Units units -> new Structure.Units(numbers.get(units.type()), units.count());
            case Structure.Tangle tangle -> renumber(tangle.gate(), numbers);
            case Structure.Gate gate -> {
                List<Structure> parts = new ArrayList<>();
                for (Structure inner : gate.parts()) {
                    parts.add(renumber(inner, numbers));
                }
                yield new Structure.Gate(parts, gate.tolerance(), gate.series());
            }
        };
    }

    /** The same system, except that no unit of this type fails. */
    public RepairableSystem withoutFailuresOf(int type) {
        List<UnitType> changed = new ArrayList<>(types);
        changed.set(type, type(type).neverFailing());
        return new RepairableSystem(changed, structure, rules);
    }
}
