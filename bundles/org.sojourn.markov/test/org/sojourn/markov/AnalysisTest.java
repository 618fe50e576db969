package org.sojourn.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    @Test
    void oneRepairableUnit() {
        Analysis unit =
                Analysis.of(Chain.withStates(2).add(1, 0, 2).add(0, 1, 0.5).build(), 0);
        double[] down = {0, 1};
        BitSet failed = BitSet.valueOf(new long[] {2});
        assertEquals(
                0.2 * -Math.expm1(-2.5),
                unit.curve(new double[] {1}, Measure.instant(down)).value(0),
                1e-10);
        assertEquals(0.2, unit.longRun(List.of(down)).get(0).value(), 1e-14);
        assertEquals(2, unit.meanTimeUntil(failed).value(), 1e-14);
        assertEquals(1, unit.reach(failed, new BitSet()).value(), 1e-14);
    }
}
