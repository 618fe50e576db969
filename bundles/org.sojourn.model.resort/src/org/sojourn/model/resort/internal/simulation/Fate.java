package org.sojourn.model.resort.internal.simulation;

import java.util.stream.IntStream;
import org.sojourn.model.resort.internal.structure.Redundancy;
import org.sojourn.model.resort.internal.structure.UnitType;

/** What can become of a system, found by failing every unit that can fail, and then those that this calls into use. */
final class Fate {
    private final Wiring wiring;
    private final GateStates worst;

    Fate(Wiring wiring) {
        this.wiring = wiring;
        worst = new GateStates(wiring);
        IntList open = new IntList();
        IntStream.range(0, wiring.slots.length).forEach(open::add);
        for (boolean first = true; open.size() > 0; first = false) {
            for (int i = 0; i < open.size(); i++) {
                int slot = open.get(i);
                UnitType type = wiring.typeOf(slot);
                Redundancy redundancy = type.redundancy();
                boolean inUse = worst.isInUse(slot);
                if (type.failureRate() > 0 && (inUse || redundancy.dormancy() > 0 || redundancy.commonCause() > 0)
                        || !first && inUse && redundancy.startFailure() > 0) {
                    worst.change(slot, worst.working(slot));
                }
            }
            open.clear();
            worst.reassign(open);
        }
    }

    /** Whether the system can neither fail nor pause: ever, or once the units that are never repaired are gone. */
    boolean isAlwaysUp(boolean inTheLongRun) {
        return worst.isUp()
                && IntStream.range(0, wiring.slots.length)
                        .filter(slot -> worst.working(slot) == 0 && !(inTheLongRun && isLost(slot)))
                        .noneMatch(slot -> wiring.typeOf(slot).redundancy().hasPauses());
    }

    /** Whether the units that are never repaired take the system down for good. */
    boolean endsDown() {
        SystemState state = new SystemState(wiring, slot -> {});
        applyTo(state);
        return !state.isUp();
    }

    /** Takes away the units that fail sooner or later and are never repaired. */
    void applyTo(SystemState state) {
        for (int s = 0; s < wiring.slots.length; s++) {
            Wiring.Slot slot = wiring.slots[s];
            for (int i = 0; i < slot.count() && isLost(s); i++) {
                state.lose(s, slot.ages() ? slot.firstClock() + i : -1);
            }
        }
        state.callSpares();
        state.called.clear();
    }

    boolean isLost(int slot) {
        return worst.working(slot) == 0 && wiring.typeOf(slot).repairRate() == 0;
    }
}
