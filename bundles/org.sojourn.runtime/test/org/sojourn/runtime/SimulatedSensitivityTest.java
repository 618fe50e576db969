package org.sojourn.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;

class SimulatedSensitivityTest {
    private static final Parameter<Double> COVERAGE =
            Parameter.of("coverage", "Coverage", Types.real(Range.PROBABILITY), "Of failures.");

    /** It loses what is not covered, and gives that as simulated. */
    private static final class Leak implements Solver {
        @Override
        public Descriptor descriptor() {
            return new Descriptor("leak", "Leak", "How much is lost?", List.of(COVERAGE), List.of());
        }

        @Override
        public Result solve(Request request, Progress progress) {
            double lost = 1 - request.get(COVERAGE);
            return Result.builder()
                    .value(Quantity.of("lost", "Lost"), lost)
                    .value(Quantity.of("lost-lower", "Lost, lower"), 0.99 * lost)
                    .value(Quantity.of("lost-upper", "Lost, upper"), 1.01 * lost)
                    .accuracy(new Accuracy("lost", "simulation", 0.01))
                    .build();
        }
    }

    @Test
    void aProbabilityNearOneGetsAStepThatItsComplementBears() {
        Result result = new Runner(Catalog.of(new Leak())).solve("model: leak\ncoverage: 0.97\nsensitivity: lost");
        double elasticity = result.table("sensitivity")
                .orElseThrow()
                .column("elasticity")
                .orElseThrow()
                .numbers()[0];
        assertEquals(-0.97 / 0.03, elasticity, 1.5);
    }
}
