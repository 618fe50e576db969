package org.sojourn.model.resort.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.model.resort.internal.structure.Arrangement;
import org.sojourn.model.resort.internal.structure.Structure;

/** Which units have failed, and what follows from the structure: which gates are down, and which units are in use. */
final class GateStates {
    private final Wiring wiring;
    private final int[] failed;
    private final int[] failedOfType;
    /** For each node, how many of the members that it adds to its parent are down. */
    private final int[] down;
    /** For each gate, how many of its own members are down. */
    private final int[] lost;

    private final boolean[] used;
    /** For each slot, how many of its leaves are in use. */
    private final int[] uses;
    /** The standby gates that have yet to choose their members again. */
    private final IntList stale = new IntList();

    GateStates(Wiring wiring) {
        this.wiring = wiring;
        failed = new int[wiring.slots.length];
        failedOfType = new int[wiring.types.length];
        down = new int[wiring.nodes.length];
        lost = new int[down.length];
        used = new boolean[down.length];
        uses = new int[failed.length];
        used[0] = true;
        choose(0, new IntList());
    }

    void copyFrom(GateStates other) {
        System.arraycopy(other.failed, 0, failed, 0, failed.length);
        System.arraycopy(other.failedOfType, 0, failedOfType, 0, failedOfType.length);
        System.arraycopy(other.down, 0, down, 0, down.length);
        System.arraycopy(other.lost, 0, lost, 0, lost.length);
        System.arraycopy(other.used, 0, used, 0, used.length);
        System.arraycopy(other.uses, 0, uses, 0, uses.length);
        stale.copyFrom(other.stale);
    }

    boolean isUp() {
        return down[0] == 0;
    }

    int working(int slot) {
        return wiring.slots[slot].count() - failed[slot];
    }

    int failedOfType(int type) {
        return failedOfType[type];
    }

    int membersDown(int node) {
        return down[node];
    }

    int lost(int gate) {
        return lost[gate];
    }

    boolean isInUse(int slot) {
        return uses[slot] > 0;
    }

    /** Fails that many units of a slot, or repairs them if it is negative. Their use changes only with {@link #reassign}. */
    void change(int slot, int units) {
        change(slot, units, true);
    }

    boolean isUpAfterRepair(int slot) {
        change(slot, -1, false);
        boolean up = isUp();
        change(slot, 1, false);
        return up;
    }

    /** Lets the standby gates choose their members, and adds the slots whose use may have changed to the list. */
    void reassign(IntList touched) {
        for (int i = 0; i < stale.size(); i++) {
            choose(stale.get(i), touched);
        }
        stale.clear();
    }

    /** For each failed unit, the index of its leaf. */
    List<Integer> failedLeaves() {
        List<Integer> leaves = new ArrayList<>();
        for (int slot = 0; slot < failed.length; slot++) {
            for (int i = 0; i < failed[slot]; i++) {
                leaves.add(wiring.slots[slot].leaf());
            }
        }
        return leaves;
    }

    /** What each working member of a node delivers. */
    double capacity(int index) {
        Wiring.Node node = wiring.nodes[index];
        if (node.slot() >= 0) {
            return wiring.typeOf(node.slot()).capacity();
        }
        if (down[index] > 0) {
            return 0;
        }
        if (node.pool() != null) {
            return Arrangement.capacity(wiring.system, node.pool(), type -> failedOfType[type]);
        }
        boolean series = node.kind() == Structure.Kind.SERIES;
        double capacity = series ? Double.POSITIVE_INFINITY : 0;
        for (int child : node.children()) {
            int working = used[child] ? wiring.nodes[child].members() - down[child] : 0;
            if (working > 0) {
                capacity = series ? Math.min(capacity, capacity(child)) : capacity + working * capacity(child);
            }
        }
        return capacity;
    }

    private void change(int index, int units, boolean lasting) {
        Wiring.Slot slot = wiring.slots[index];
        failed[index] += units;
        failedOfType[slot.type()] += units;
        for (int leaf : slot.nodes()) {
            int change = wiring.types[slot.type()].shared() ? units * wiring.nodes[leaf].members() : units;
            down[leaf] += change;
            for (int g = wiring.nodes[leaf].parent(); g >= 0 && change != 0; g = wiring.nodes[g].parent()) {
                Wiring.Node gate = wiring.nodes[g];
                lost[g] += change;
                boolean works = gate.pool() == null ? lost[g] <= gate.tolerance() : wiring.works(g, failedOfType);
                change = (works ? 0 : 1) - down[g];
                down[g] += change;
                if (lasting && gate.kind() == Structure.Kind.STANDBY) {
                    stale.add(g);
                }
            }
        }
    }

    private void choose(int index, IntList touched) {
        Wiring.Node gate = wiring.nodes[index];
        boolean standby = gate.kind() == Structure.Kind.STANDBY;
        int wanted = gate.children().length - gate.tolerance();
        for (int child : gate.children()) {
            boolean use = used[index] && (!standby || down[child] == 0 && wanted-- > 0);
            if (use != used[child]) {
                used[child] = use;
                int slot = wiring.nodes[child].slot();
                if (slot < 0) {
                    choose(child, touched);
                } else {
                    uses[slot] += use ? 1 : -1;
                    touched.add(slot);
                }
            }
        }
    }
}
