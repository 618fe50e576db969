package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure.Gate;

/** Counts the members of a gate that are down. */
final class GateAssembly implements Assembly {
    final List<Slot.Place> places = new ArrayList<>();
    final List<Assembly> inner = new ArrayList<>();
    private final RepairableSystem system;
    private final Gate gate;
    private final GateAssembly parent;
    private int down;

    GateAssembly(RepairableSystem system, Gate gate, GateAssembly parent) {
        this.system = system;
        this.gate = gate;
        this.parent = parent;
    }

    @Override
    public boolean isUp() {
        return down <= gate.tolerance();
    }

    @Override
    public double capacity() {
        if (!isUp()) {
            return 0;
        }
        double capacity = gate.emptyCapacity();
        for (Slot.Place place : places) {
            capacity = gate.combine(
                    capacity, place.working(), system.type(place.slot().type).capacity());
        }
        for (Assembly assembly : inner) {
            capacity = gate.combine(capacity, 1, assembly.capacity());
        }
        return capacity;
    }

    @Override
    public void change(Slot.Place place, int change) {
        add(change * place.weight());
    }

    void add(int change) {
        boolean wasUp = isUp();
        down += change;
        if (parent != null && wasUp != isUp()) {
            parent.add(wasUp ? 1 : -1);
        }
    }
}
