package org.sojourn.model.resort.internal.independent;

import java.util.List;
import java.util.function.IntFunction;
import org.sojourn.core.Progress;

/** A module of the structure: a part that depends only on inputs that are independent of each other. */
sealed interface Subsystem permits Vote, DecisionDiagram, PartChain {
    List<Members> inputs();

    /** Its chances at a time, from those of the unit types and of the modules before it. */
    PartChances chances(PartChances[] known, double t);

    /** What keeps it down in the long run, given the same for its inputs. */
    CauseWeights causes(IntFunction<CauseWeights> ofInput, Progress progress);
}
