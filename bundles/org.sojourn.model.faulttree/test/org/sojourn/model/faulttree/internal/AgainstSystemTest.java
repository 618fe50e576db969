package org.sojourn.model.faulttree.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** A structure of independent units says the same as its dual tree, and a standby the same as a spare gate. */
class AgainstSystemTest {
    private static final Runner RUNNER = new Runner(Catalog.fromClassPath());
    private static final String INDEPENDENT = "model: system\ncrews: unlimited\nfail-while-down: true\ntimes: [30]\n";

    @Test
    void agreesOnRepairedUnitsThatAreShared() {
        Random random = new Random(6);
        for (int round = 0; round < 4; round++) {
            String units = Stream.of("a", "b", "c", "d", "e")
                    .map(name -> name + ": {mtbf: " + (100 + random.nextInt(5000)) + ", mttr: "
                            + (1 + random.nextInt(40)) + ", shared: true}")
                    .collect(Collectors.joining(", ", "{", "}\n"));
            Result system = RUNNER.solve(
                    INDEPENDENT + "structure: (a*b + c*d + a*e*d + c*e*b) * atleast(2, a, d, e)\nunits: " + units);
            Result tree = Trees.solve("""
                    mission-time: 30
                    times: 1e6
                    gates: {t: 'or(and(or(a, b), or(c, d), or(a, e, d), or(c, e, b)), atleast(2, a, d, e))'}
                    events:\s""" + units.replace(", shared: true", ""));
            assertSame(system.numbers("curves", "unavailability")[0], tree.number("probability"));
            assertSame(system.numbers("curves", "average-unavailability")[0], tree.number("average-probability"));
            assertSame(system.number("steady-unavailability"), tree.numbers("curves", "probability")[0]);
        }
    }

    @Test
    void agreesOnAWarmSpare() {
        String units = "{a: {mtbf: 50}, b: {mtbf: 70, dormancy: 0.3}, c: {mtbf: 400}}";
        Result system = RUNNER.solve(INDEPENDENT + "structure: standby(1, a, b) * c\nunits: "
                + units.replace("{mtbf", "{repair-rate: 0, mtbf"));
        Result tree = Trees.solve("mission-time: 30\ngates: {t: 'or(spare(a, b), c)'}\nevents: " + units);
        assertSame(system.numbers("curves", "unreliability")[0], tree.number("probability"));
        assertSame(system.number("mttf"), tree.number("mttf"));
    }

    private static void assertSame(double system, double tree) {
        assertEquals(system, tree, 1e-8 * system);
    }
}
