package org.sojourn.model.resort.internal.states;

import org.sojourn.model.resort.internal.structure.Redundancy;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** Tells at little cost that a system has too many states to list. */
final class StateCount {
    private StateCount() {}

    /**
     * Fails units one by one as far as the system can go on failing. Any subset of those makes a state, and any order
     * of them too if the order is kept. Units of one type are taken as alike, so this counts too few.
     *
     * @param whileDown whether the states count in which units have failed during an outage
     */
    static boolean exceeds(RepairableSystem system, UnitSlots slots, boolean whileDown, int limit) {
        int[] ofSlot = new int[slots.count()];
        int[] ofType = new int[system.types().size()];
        int failed = 0;
        double states = 1;
        for (int slot = 0; slot < ofSlot.length && states <= limit; slot++) {
            int type = slots.type(slot);
            while (states <= limit
                    && failsAlone(system, type)
                    && slots.working(slot) > 0
                    && (whileDown || slots.isUpAfter(slot, 1))) {
                slots.change(slot, 1);
                ofSlot[slot]++;
                states *= (system.keepsOrder() ? ++failed : ofType[type] + 2.0) / (ofType[type] + 1.0);
                ofType[type]++;
            }
        }
        for (int slot = 0; slot < ofSlot.length; slot++) {
            if (ofSlot[slot] > 0) {
                slots.change(slot, -ofSlot[slot]);
            }
        }
        return states > limit + 0.5;
    }

    private static boolean failsAlone(RepairableSystem system, int type) {
        Redundancy redundancy = system.type(type).redundancy();
        return system.type(type).failureRate() > 0
                && redundancy.commonCause() < 1
                && (!system.isInStandby(type) || redundancy.dormancy() > 0 && redundancy.startFailure() < 1);
    }
}
