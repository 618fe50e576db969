package org.sojourn.model.prism.internal;

import org.junit.jupiter.api.Test;
import org.sojourn.testkit.SolverChecks;

/** The declaration and the examples. */
class ExamplesTest {
    @Test
    void passesTheChecksOfAnySolver() {
        SolverChecks.of(new PrismSolver()).verify();
    }
}
