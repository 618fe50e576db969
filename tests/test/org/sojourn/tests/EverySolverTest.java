package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sojourn.core.Solver;
import org.sojourn.runtime.Catalog;
import org.sojourn.testkit.SolverChecks;

/** Runs the test kit over the whole registry, so a new model is checked without a line of test code. */
class EverySolverTest {
    @TestFactory
    Stream<DynamicTest> passesTheTestKit() {
        Catalog catalog = Catalog.fromClassPath();
        Solver[] all = catalog.solvers().toArray(Solver[]::new);
        assertEquals(List.of(), catalog.faults());
        assertFalse(catalog.ids().isEmpty());
        return Stream.of(all)
                .map(solver -> DynamicTest.dynamicTest(solver.descriptor().id(), SolverChecks.of(solver, all)::verify));
    }
}
