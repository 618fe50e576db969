package org.sojourn.model.prism.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.prism.internal.Studies.RUNNER;
import static org.sojourn.model.prism.internal.Studies.UNIT;
import static org.sojourn.model.prism.internal.Studies.assertClose;
import static org.sojourn.model.prism.internal.Studies.assertSays;
import static org.sojourn.model.prism.internal.Studies.solve;
import static org.sojourn.model.prism.internal.Studies.value;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;

/** Properties against closed forms. */
class PropertyTest {
    /** From 0, the chain goes to the closed class {1, 2} at rate 1, or is absorbed in 3 at rate 3. */
    private static final String FORK = """
            ctmc
            module m
              s : [0..3];
              [] s=0 -> 1 : (s'=1) + 3 : (s'=3);
              [] s=1 -> 2 : (s'=2);
              [] s=2 -> 6 : (s'=1);
            endmodule
            rewards "time" true : 1; endrewards
            rewards "level" true : s; endrewards
            """;

    private static double down(double t) {
        return -0.4 * Math.expm1(-5 * t);
    }

    @Test
    void timeBounds() {
        assertClose(-Math.expm1(-1), value(UNIT, "P=? [ F<=0.5 !up ]"));
        assertClose(-Math.expm1(-1), value(UNIT, "P=? [ up U<1/2 (!up) ]"));
        assertClose(-Math.expm1(-1), value(UNIT, "P=? [ ((up) U<=0.5 !up) ]"));
        assertClose(down(0.5), value(UNIT, "P=? [ F=0.5 !up ]"));
        assertClose(down(0.5), value(UNIT, "P=? [ G[0.5,0.5] !up ]"));
        assertClose(1 - (1 - down(1)) * Math.exp(-1), value(UNIT, "P=? [ F[1,1.5] !up ]"));
        assertClose((1 - down(1)) * Math.exp(-1), value(UNIT, "P=? [ G[1,1.5] up ]"));
        assertClose(Math.exp(-2) - Math.exp(-3), value(UNIT, "P=? [ up U[1,1.5] !up ]"));
        assertEquals(0, value(UNIT, "P=? [ up U=1 !up ]"));
    }

    @Test
    void lowerBounds() {
        assertClose(0.25, value(FORK, "P=? [ F>=0 s=1 ]"));
        assertClose(1, value(FORK, "P=? [ F>=0 s=0 ]"));
        assertClose(Math.exp(-8), value(FORK, "P=? [ F>=2 s=0 ]"));
        assertClose(0.75 * Math.exp(-8), value(FORK, "P=? [ s=0 U>=2 s=3 ]"));
        assertClose(0.75, value(FORK, "P=? [ G>=2 s=0 | s=3 ]"));
        assertClose(1, value(FORK, "P=? [ false U>=0 s=0 ]"));
        assertEquals(0, value(FORK, "P=? [ false U>0 s=0 ]"));
    }

    @Test
    void aTimeBoundOfZero() {
        assertEquals(1, value(UNIT, "P=? [ F<=0 up ]"));
        assertEquals(0, value(UNIT, "P=? [ F<=0 !up ]"));
        assertEquals(1, value(UNIT, "P=? [ false U[0,0] up ]"));
        assertEquals(1, value(UNIT, "P=? [ G<=0 up ]"));
        assertEquals(1, value(UNIT, "R=? [ I=0 ]"));
        assertEquals(0, value(UNIT, "R=? [ C<=0 ]"));
    }

    @Test
    void tinyProbabilitiesKeepTheirDigits() {
        assertClose(Math.exp(-60), value(UNIT, "P=? [ G<=30 up ]"));
        assertClose(2e-20, value(UNIT, "P=? [ F<=1e-20 !up ]"));
        String leak = "ctmc module m s : [0..2]; [] s=0 -> 1 : (s'=1) + 1e-25 : (s'=2); endmodule";
        assertClose(1e-25, value(leak, "P=? [ G s!=1 ]"));
    }

    @Test
    void next() {
        assertClose(0.75, value(FORK, "P=? [ X s=3 ]"));
        assertEquals(1, value("ctmc module m x : bool; endmodule", "P=? [ X !x ]"));
        Result looping = solve("ctmc module m x : bool; [] !x -> 3 : true + 1 : (x'=true); endmodule", "P=? [ X x ]");
        assertClose(0.25, looping.number("P=? [ X x ]"));
        assertSays("self-loop", looping.notes());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-6, 0.3, 50})
    void cumulativeRewardsHoldOverShortTimesToo(double t) {
        double uptime = 0.6 * t + down(t) / 5;
        assertClose(uptime, value(UNIT, "R=? [ C<=" + t + " ]"));
        assertClose(2 * uptime, value(UNIT, "R{\"failures\"}=? [ C<=" + t + " ]"));
    }

    @Test
    void transitionRewardsCountInTheLongRunButNotAtAnInstant() {
        assertClose(1.2, value(UNIT, "R{2}=? [ S ]"));
        Result instant = solve(UNIT, "\"i\": R{2}=? [ I=1 ]");
        assertEquals(0, instant.number("i"));
        assertTrue(instant.notes().getFirst().warning());
    }

    @Test
    void aRewardIsInfiniteIfTheTargetMayBeMissed() {
        Result result = solve(FORK, "\"r\": R=? [ F s=3 ]");
        assertEquals(Double.POSITIVE_INFINITY, result.number("r"));
        assertSays("may never be reached", result.notes());
        assertClose(0.25 + 0.25 / 2, value(FORK, "R=? [ F s>=2 ]"));
        assertEquals(0, value(FORK, "R=? [ F s=0 ]"));
    }

    @Test
    void aSteadyStateOverSeveralClosedClasses() {
        assertClose(0.25 * 0.75, value(FORK, "S=? [ s=1 ]"));
        assertClose(0.25 * 1.25 + 0.75 * 3, value(FORK, "R{\"level\"}=? [ S ]"));
        assertEquals(0, value(FORK, "S=? [ s=0 ]"));
    }

    @Test
    void aPeriodicChain() {
        String ring = "ctmc module m s : [0..3]; [] true -> 1 : (s'=mod(s+1, 4)); endmodule";
        assertClose(0.25, value(ring, "S=? [ s=2 ]"));
        assertClose(Math.exp(-3) * (Math.cosh(3) + Math.cos(3)) / 2, value(ring, "P=? [ F=3 s=0 ]"));
        assertClose(0.25, value(ring, "P=? [ F=1000 s=0 ]"));
    }

    @Test
    void aBoundedPropertyGivesItsCurve() {
        Result result = solve(UNIT, "\"t\": P=? [ F=2 !up ]", "\"late\": P=? [ up U[1,2] !up ]");
        double[] times = result.numbers("curves", "t");
        double[] later = result.numbers("curves-2", "t");
        assertEquals(21, times.length);
        for (int i = 0; i < times.length; i++) {
            assertClose(down(times[i]), result.numbers("curves", "\"t\"")[i]);
            assertClose(Math.exp(-2) - Math.exp(-2 * later[i]), result.numbers("curves-2", "late")[i]);
        }
        assertEquals(2, result.plots().size());
        assertEquals(
                2,
                assertInstanceOf(Diagram.Graph.class, result.diagrams().getFirst())
                        .edges()
                        .size());
    }

    @Test
    void propertyFilesDefineConstantsAndLabelsForAllProperties(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("unit.sm"), UNIT.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        Files.writeString(folder.resolve("a=1.csl"), """
                const double T; const double unused; const double half = T/2;
                label "down" = !up;
                // no semicolons, as in old files
                P=? [ F<=half
                      "down" ]
                "long run": S=? [ "down" ]
                """);
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                model: prism
                file: unit.sm
                constants: {T: 1, later: 2*T}
                properties: ['P=?[F=later "down"]', a=1.csl]
                """);
        Outcome outcome = RUNNER.run(RUNNER.open(study), Progress.NONE);
        assertClose(-Math.expm1(-1), outcome.result().number("P=? [ F<=half \"down\" ]"));
        assertClose(0.4, outcome.result().number("long run"));
        assertClose(down(2), outcome.result().number("P=?[F=later \"down\"]"));
        assertSays("a=1.csl", outcome.provenance().checksums().keySet());
    }
}
