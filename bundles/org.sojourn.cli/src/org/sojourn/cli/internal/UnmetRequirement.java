package org.sojourn.cli.internal;

import org.sojourn.core.result.Outcome;
import org.sojourn.runtime.Runner;

/** The result has been written, but does not meet what its study requires (exit code 4). */
final class UnmetRequirement extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private UnmetRequirement() {
        super("A requirement is not met; the table 'requirements' says which.");
    }

    static void throwIfAny(Outcome outcome) {
        if (!Runner.meetsRequirements(outcome)) {
            throw new UnmetRequirement();
        }
    }
}
