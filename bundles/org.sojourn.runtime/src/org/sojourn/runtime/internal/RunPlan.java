package org.sojourn.runtime.internal;

import java.util.List;
import org.sojourn.core.result.Outcome;

/** All that it takes to make an outcome of numbered points or samples, which may come from several machines. */
public interface RunPlan {
    /** One point or sample, once it is done. */
    interface Entry {
        int index();

        /** Why it failed, or empty. */
        String error();

        default boolean hasFailed() {
            return !error().isEmpty();
        }
    }

    Outcome.Provenance provenance();

    /** The number of entries in the whole run. */
    int size();

    /** What else two plans must share to be of one run. */
    Object layout();

    /** The outcome of these entries, which are in order. */
    Outcome outcome(List<Entry> entries);

    /** Whether the other has the same solver, inputs and file contents, wherever those files lay. */
    default boolean isSameRun(RunPlan other) {
        return provenance().solver().equals(other.provenance().solver())
                && provenance().inputs().equals(other.provenance().inputs())
                && layout().equals(other.layout())
                && List.copyOf(provenance().checksums().values())
                        .equals(List.copyOf(other.provenance().checksums().values()));
    }
}
