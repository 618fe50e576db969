package org.example.checkpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import org.sojourn.testkit.SolverChecks;

class CheckpointTest {
    private final Runner runner = new Runner(Catalog.of(new Checkpoint()));

    @Test
    void passesTheChecksForAnySolver() {
        SolverChecks.of(new Checkpoint()).verify();
    }

    /** With C/M = ln 2 − 1/2 the optimum is M/2, and it takes M·(exp(ln 2) − 1) = M. */
    @Test
    void findsAKnownOptimum() {
        Result result =
                runner.solve("{model: checkpoint, mtbf: 10, checkpoint-time: " + 10 * (Math.log(2) - 0.5) + "}");

        assertEquals(5, result.number("interval"), 1e-12);
        assertEquals(0.5, result.number("waste"), 1e-12);
    }

    /** For a small C/M, τ = sqrt(2·C·M) − 2·C/3 + O(C·sqrt(C/M)). */
    @Test
    void followsTheSeriesWhenFailuresAreRare() {
        Result result = runner.solve("{model: checkpoint, mtbf: 5e9, checkpoint-time: 1}");

        assertEquals(1e5 - 2.0 / 3, result.number("interval"), 1e-4);
    }
}
