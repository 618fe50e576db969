package org.sojourn.model.resort.internal.states;

/** A part of the structure that keeps track of whether it works. */
sealed interface Assembly permits GateAssembly, PoolAssembly {
    boolean isUp();

    double capacity();

    void change(Slot.Place place, int change);
}
