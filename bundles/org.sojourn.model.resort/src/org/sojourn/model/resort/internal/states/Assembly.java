package org.sojourn.model.resort.internal.states;

/** A part of the structure that keeps track of whether it works. */
sealed interface Assembly extends Member permits GateAssembly, PoolAssembly {
    boolean isUp();

    void change(Slot.Place place, int change);

    @Override
    default int working() {
        return isUp() ? 1 : 0;
    }
}
