package org.sojourn.model.resort.internal.states;

/** What a gate holds: an assembly, or the units of a slot. */
sealed interface Member permits Assembly, Slot.Place {
    /** How many working members it adds to its gate. */
    int working();

    /** The capacity of each of them. */
    double capacity();

    /** Notes the units that are in use in each slot, if this is in use with that many of its working members. */
    void use(int members, int[] inUse);
}
