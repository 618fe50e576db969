package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.model.resort.internal.structure.Structure.Gate;

/** Counts the members of a gate that are down. */
final class GateAssembly implements Assembly {
    final List<Member> members = new ArrayList<>();
    private final Gate gate;
    private final GateAssembly parent;
    /** The most members that are in use. */
    private final int needed;

    private int down;

    GateAssembly(Gate gate, GateAssembly parent) {
        needed = gate.standby() ? gate.needed() : Integer.MAX_VALUE;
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
        int wanted = needed;
        for (Member member : members) {
            int giving = Math.min(member.working(), wanted);
            capacity = gate.combine(capacity, giving, member.capacity());
            wanted -= giving;
        }
        return capacity;
    }

    @Override
    public void use(int one, int[] inUse) {
        int wanted = needed;
        for (int i = 0; i < members.size() && wanted > 0; i++) {
            int taken = Math.min(members.get(i).working(), wanted);
            if (taken > 0 || !gate.standby()) {
                members.get(i).use(taken, inUse);
            }
            wanted -= taken;
        }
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
