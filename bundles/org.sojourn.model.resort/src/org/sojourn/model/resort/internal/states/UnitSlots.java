package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    private final Shapes shapes = new Shapes();
    private final List<Symmetry.Copies> copies = new ArrayList<>();
    private final List<PoolAssembly> pools = new ArrayList<>();
    private final Assembly root;

    UnitSlots(RepairableSystem system) {
        this.system = system;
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
        slots.add(new Slot(type, size));
        return slots.getLast();
    }

    private Assembly assembly(Structure structure, GateAssembly parent) {
        if (structure instanceof Tangle tangle) {
            return pool(tangle, parent);
        }
        Gate gate = (Gate) structure;
        GateAssembly assembly = new GateAssembly(system, gate, parent);
        Map<Integer, List<Structure>> alike = new LinkedHashMap<>();
        for (Structure part : gate.parts()) {
            alike.computeIfAbsent(shapes.of(part), key -> new ArrayList<>()).add(part);
        }
        for (List<Structure> equal : alike.values()) {
            int start = count();
            for (int i = 0; i < equal.size(); i++) {
                // Each copy is built from the first, so that all have their slots in one order.
                if (equal.getFirst() instanceof Units units) {
                    assembly.places.add(place(assembly, units.type(), units.count()));
                } else {
                    assembly.inner.add(assembly(equal.getFirst(), assembly));
                }
            }
            if (equal.size() > 1 && count() > start) {
                copies.add(new Symmetry.Copies(start, (count() - start) / equal.size(), equal.size()));
            }
        }
        return assembly;
    }

    private PoolAssembly pool(Tangle tangle, GateAssembly parent) {
        PoolAssembly pool = new PoolAssembly(system, tangle, parent);
        Set<Integer> types = new HashSet<>();
        tangle.forEachLeaf(units -> {
            if (types.add(units.type())) {
                place(pool, units.type(), system.units(units.type()));
            }
        });
        pools.add(pool);
        return pool;
    }

    private Slot.Place place(Assembly assembly, int type, int count) {
        Slot shared = sharedSlots.get(type);
        return shared == null
                ? newSlot(type, count).placeIn(assembly, count, 1)
                : shared.placeIn(assembly, count, count);
    }
}
