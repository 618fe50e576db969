package org.sojourn.model.prism.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.prism.internal.Studies.RUNNER;
import static org.sojourn.model.prism.internal.Studies.UNIT;
import static org.sojourn.model.prism.internal.Studies.assertClose;
import static org.sojourn.model.prism.internal.Studies.study;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Yaml;

/** Sweeps, whose points share chains and passes. */
class SweepTest {
    private static final String DECAY = """
            ctmc const double r;
            module m x : [0..1]; [] x=0 -> r : (x'=1); endmodule
            """;

    @Test
    void eachPointHasItsOwnConstants() {
        Result result = RUNNER.solve(study(DECAY, "\"p\": P=? [ G<=T x=0 ]", "\"q\": P=? [ F[T,T+1] x=0 ]") + """
                constants: {r: 2*k, k: 1, T: 1}
                sweep: {constants.k: [1, 3], constants.T: [0, 0.5, 4]}
                """);
        double[] k = result.numbers("sweep", "constants.k");
        double[] t = result.numbers("sweep", "constants.T");
        assertEquals(6, t.length);
        for (int i = 0; i < t.length; i++) {
            assertClose(Math.exp(-2 * k[i] * t[i]), result.numbers("sweep", "p")[i]);
            assertClose(Math.exp(-2 * k[i] * t[i]), result.numbers("sweep", "q")[i]);
        }
    }

    @Test
    void aPointThatFailsLeavesTheOthers() {
        Result result = RUNNER.solve(study(UNIT, "\"p\": S=? [ mod(up ? 2 : 3, n)=0 ]") + """
                constants: {n: 1}
                sweep: {constants.n: [2, 0, 3]}
                """);
        assertArrayEquals(new double[] {0.6, Double.NaN, 0.4}, result.numbers("sweep", "p"), 1e-9);
    }

    @Test
    void theFirstPointSolvesAllThatShareItsChain() {
        List<Request> points = Stream.of("r: 1, T: 1", "r: 1, T: 2", "r: 2, T: 2")
                .map(constants -> study(DECAY, "\"p\": P=? [ G<=T x=0 ]") + "constants: {" + constants + "}")
                .map(text -> Request.read(Inputs.ALL, (Node.Mapping) Yaml.parse(text, "study.yaml"), new Problems()))
                .toList();
        Solver solver = new PrismSolver().sharing(points);
        int[] polls = new int[points.size()];
        for (int i = 0; i < polls.length; i++) {
            int point = i;
            Result result = solver.solve(points.get(i), Progress.silent(() -> ++polls[point] < 0));
            assertClose(Math.exp(-(1 << i)), result.number("p"));
        }
        assertEquals(1, polls[1], "the second point does no work");
        assertTrue(polls[2] > 1, "the third point has another chain");
    }

    @Test
    void sensitivityVariesRealConstants() {
        Result result = RUNNER.solve(study(DECAY, "\"p\": P=? [ G<=2 x=0 ]") + "constants: {r: 1.5}\nsensitivity: p");
        assertEquals(-3, result.numbers("sensitivity", "elasticity")[0], 1e-4);
    }
}
