package org.sojourn.dependability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;
import org.sojourn.markov.Chain;

/** The library as a plug-in uses it. */
class ChainMeasuresTest {
    @Test
    void oneCallGivesAllOfAChain() {
        Chain unit = Chain.withStates(2).add(0, 1, 0.01).add(1, 0, 0.04).build();
        Request request = Request.read(
                ChainMeasures.PARAMETERS, new Node.Mapping(Map.of(), Location.COMMAND_LINE), new Problems());
        LabelledChain labelled = LabelledChain.of(unit, List.of("up", "down")::get, BitSet.valueOf(new long[] {2}));
        Result result = ChainMeasures.solve(labelled, request, Progress.NONE).build();
        assertEquals(0.2, result.number("steady-unavailability"), 1e-12);
        assertEquals(100, result.number("mttf"), 1e-9);
        assertEquals(0.01, result.number("equivalent-failure-rate"), 1e-12);
        assertEquals(0.04, result.number("equivalent-repair-rate"), 1e-12);
        assertTrue(result.table("curves").isPresent() && result.table("states").isPresent());
    }

    @Test
    void boundsCarryOverToTheEquivalentRates() {
        Findings findings = Findings.partial();
        findings.value(
                Measures.STEADY_UNAVAILABILITY, new Figure.Bounded("bounds", List.of(new Interval(0.0100, 0.0102))));
        findings.value(Measures.FAILURE_FREQUENCY, new Figure.Bounded("bounds", List.of(new Interval(0.0050, 0.0051))));
        Result result = findings.toResult(TimeScale.UNNAMED).build();
        assertEquals(0.0050 / 0.0102, result.number("equivalent-repair-rate-lower"), 1e-15);
        assertEquals(0.0051 / 0.0100, result.number("equivalent-repair-rate-upper"), 1e-15);
    }

    @Test
    void anAllowanceKeepsItsDigits() {
        assertEquals(8.76e-9, new ServiceLevel(8760, 0.999999999999).allowance());
    }
}
