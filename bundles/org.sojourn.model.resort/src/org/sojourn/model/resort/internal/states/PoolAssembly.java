package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.model.resort.internal.structure.Arrangement;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure.Tangle;

/** A tangle of pooled spares, with one slot for each type. It remembers which counts have an arrangement. */
final class PoolAssembly implements Assembly {
    private static final int MAX_REMEMBERED = 500_000;
    /** What each type with failed units adds to a search, in units visited. */
    private static final int SEARCH_WORK = 40;

    /** The time spent on searches, in units visited. */
    long work;

    final List<Slot.Place> places = new ArrayList<>();
    private final RepairableSystem system;
    private final Tangle tangle;
    private final GateAssembly parent;
    private final Map<State, Boolean> works = new HashMap<>();
    private int leaves;
    /** The failed units, by type in place of slot. */
    private State failed = State.NONE_FAILED;

    private boolean up = true;

    PoolAssembly(RepairableSystem system, Tangle tangle, GateAssembly parent) {
        this.system = system;
        this.tangle = tangle;
        this.parent = parent;
        tangle.forEachLeaf(units -> leaves++);
    }

    @Override
    public boolean isUp() {
        return up;
    }

    @Override
    public double capacity() {
        return Math.max(Arrangement.capacity(system, tangle, failed::failedIn), 0);
    }

    @Override
    public void use(int one, int[] inUse) {
        places.forEach(place -> place.use(place.working(), inUse));
    }

    @Override
    public void change(Slot.Place place, int change) {
        int type = place.slot().type;
        int run = failed.firstRunFrom(type);
        failed = change > 0 ? failed.insert(run, type, change) : failed.remove(run, -change);
        if (up != change > 0) {
            return; // a repair leaves it up, and a failure leaves it down
        }
        if (works.size() == MAX_REMEMBERED) {
            works.clear();
        }
        boolean wasUp = up;
        up = works.computeIfAbsent(failed, counts -> {
            work += leaves + SEARCH_WORK * counts.runs();
            return Arrangement.works(system, tangle, counts::failedIn);
        });
        if (parent != null && wasUp != up) {
            parent.add(wasUp ? 1 : -1);
        }
    }
}
