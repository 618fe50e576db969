package org.sojourn.model.resort.internal.independent;

/**
 * A number of independent parts alike, as they enter a module.
 *
 * @param index where their {@link PartChances} are found: first come the unit types, then the modules
 */
record Members(int index, int count) {}
