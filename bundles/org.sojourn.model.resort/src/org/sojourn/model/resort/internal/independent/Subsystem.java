package org.sojourn.model.resort.internal.independent;

import java.util.List;

/** A module of the structure: a part that depends only on inputs that are independent of each other. */
sealed interface Subsystem permits Vote, DecisionDiagram {
    List<Members> inputs();

    /** Its chances, from those of the unit types and of the modules before it. */
    PartChances chances(PartChances[] known);
}
