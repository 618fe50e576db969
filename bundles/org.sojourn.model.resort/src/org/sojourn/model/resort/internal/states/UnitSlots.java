package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Tangle;
import org.sojourn.model.resort.internal.structure.Structure.Units;
import org.sojourn.model.resort.internal.structure.Tangles;

/**
 * Sorts a system's units into slots, and knows whether the system works while units fail and are repaired in them.
 *
 * <p>The slots of a part are consecutive, and equal parts of a gate are neighbours, which {@link Symmetry} relies on. A
 * change costs time in the depth of the structure, not in its size.
 */
final class UnitSlots {
    private final RepairableSystem system;
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Integer, Slot> sharedSlots = new HashMap<>();
    private final Shapes shapes;
    private final List<Integer> placed = new ArrayList<>();
    private final List<Symmetry.Copies> copies = new ArrayList<>();
    private final List<PoolAssembly> pools = new ArrayList<>();
    private final Assembly root;

    /** Parts that hold a type that is {@code apart} keep their written order, and are not merged with equal ones. */
    UnitSlots(RepairableSystem system, IntPredicate apart) {
        this.system = system;
        shapes = new Shapes(apart);
        for (int type = 0; type < system.types().size(); type++) {
            if (system.type(type).shared() && system.units(type) > 0) {
                sharedSlots.put(type, newSlot(type, 1));
            }
        }
        root = assembly(Tangles.mark(system, system::isPooled), null);
    }

    int count() {
        return slots.size();
    }

    int type(int slot) {
        return slots.get(slot).type;
    }

    int working(int slot) {
        return slots.get(slot).working();
    }

    /** The slot in each place of the structure. Those of the types that are kept apart stand in the written order. */
    List<Integer> placed() {
        return placed;
    }

    /** For each slot, how many of its working units are in use. */
    int[] inUse() {
        int[] inUse = new int[count()];
        root.use(1, inUse);
        return inUse;
    }

    /** Fails that many more units of a slot, or repairs them if the number is negative. */
    void change(int slot, int change) {
        slots.get(slot).change(change);
    }

    /** The groups of equal parts, each after those inside it. */
    List<Symmetry.Copies> copies() {
        return copies;
    }

    /** A measure of the time spent on arranging pooled spares, in units visited. */
    long poolWork() {
        return pools.isEmpty() ? 0 : pools.stream().mapToLong(pool -> pool.work).sum();
    }

    boolean isUp() {
        return root.isUp();
    }

    /** The computation availability: 0 while the system is down. */
    double capacity() {
        return root.capacity();
    }

    /** Fails the units of a state if {@code sign} is 1, and repairs them if it is -1. */
    void apply(State state, int sign) {
        for (int run = 0; run < state.runs(); run++) {
            slots.get(state.slot(run)).change(sign * state.count(run));
        }
    }

    /** Whether the system would work with one failed unit more (1) or fewer (-1) in a slot. */
    boolean isUpAfter(int slot, int change) {
        slots.get(slot).change(change);
        boolean up = isUp();
        slots.get(slot).change(-change);
        return up;
    }

    private Slot newSlot(int type, int size) {
        slots.add(new Slot(count(), type, size, system.type(type).capacity()));
        return slots.getLast();
    }

    private Assembly assembly(Structure structure, GateAssembly parent) {
        if (structure instanceof Tangle tangle) {
            return pool(tangle, parent);
        }
        Gate gate = (Gate) structure;
        GateAssembly assembly = new GateAssembly(gate, parent);
        for (List<Structure> equal : shapes.alike(gate)) {
            int start = count();
            for (int i = 0; i < equal.size(); i++) {
                // Each copy is built from the first, so that all have their slots in one order.
                assembly.members.add(
                        equal.getFirst() instanceof Units units
                                ? place(assembly, units.type(), units.count())
                                : assembly(equal.getFirst(), assembly));
            }
            if (equal.size() > 1 && count() > start) {
                copies.add(new Symmetry.Copies(start, (count() - start) / equal.size(), equal.size(), gate.standby()));
            }
        }
        return assembly;
    }

    private PoolAssembly pool(Tangle tangle, GateAssembly parent) {
        PoolAssembly pool = new PoolAssembly(system, tangle, parent);
        Set<Integer> types = new HashSet<>();
        tangle.forEachLeaf(units -> {
            if (types.add(units.type())) {
                pool.places.add(place(pool, units.type(), system.units(units.type())));
            }
        });
        pools.add(pool);
        return pool;
    }

    private Slot.Place place(Assembly assembly, int type, int count) {
        Slot shared = sharedSlots.get(type);
        Slot slot = shared == null ? newSlot(type, count) : shared;
        placed.add(slot.index);
        return slot.placeIn(assembly, count, shared == null ? 1 : count);
    }
}
