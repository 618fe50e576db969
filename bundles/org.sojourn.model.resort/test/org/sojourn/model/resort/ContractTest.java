package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.model.resort.internal.chain.ChainSolver;
import org.sojourn.model.resort.internal.system.SystemSolver;
import org.sojourn.testkit.SolverChecks;

/** The checks that any solver should pass. */
class ContractTest {
    @Test
    void chainPasses() {
        assertEquals(List.of(), SolverChecks.of(new ChainSolver()).findings());
    }

    @Test
    void systemPasses() {
        assertEquals(List.of(), SolverChecks.of(new SystemSolver()).findings());
    }
}
