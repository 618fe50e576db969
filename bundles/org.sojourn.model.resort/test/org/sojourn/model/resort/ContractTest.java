package org.sojourn.model.resort;

import org.junit.jupiter.api.Test;
import org.sojourn.model.resort.internal.chain.ChainSolver;
import org.sojourn.model.resort.internal.system.SystemSolver;
import org.sojourn.testkit.SolverChecks;

/** The checks that any solver should pass. */
class ContractTest {
    @Test
    void chainPasses() {
        SolverChecks.of(new ChainSolver()).verify();
    }

    @Test
    void systemPasses() {
        SolverChecks.of(new SystemSolver()).verify();
    }
}
