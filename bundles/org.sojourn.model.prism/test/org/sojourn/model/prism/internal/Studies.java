package org.sojourn.model.prism.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** Runs studies of the model {@code prism} for tests. */
final class Studies {
    /** A unit that fails at rate 2 and is repaired at rate 3. */
    static final String UNIT = """
            ctmc
            module unit
              up : bool init true;
              [fail] up -> 2 : (up'=false);
              [mend] !up -> 3 : (up'=true);
            endmodule
            rewards "uptime" up : 1; endrewards
            rewards "failures" [fail] true : 1; endrewards
            """;

    static final Runner RUNNER = new Runner(Catalog.of(new PrismSolver()));

    private Studies() {}

    /** A study whose model starts in line 3, column 3. */
    static String study(String model, String... properties) {
        String list =
                Stream.of(properties).map(property -> "- '" + property + "'\n").collect(Collectors.joining());
        return "model: prism\nsource: |\n" + model.indent(2) + (list.isEmpty() ? "" : "properties:\n" + list);
    }

    static Result solve(String model, String... properties) {
        return RUNNER.solve(study(model, properties));
    }

    static double value(String model, String property) {
        return solve(model, property).number(property);
    }

    static List<Problem> problems(String study) {
        return assertThrows(InputException.class, () -> RUNNER.solve(study)).problems();
    }

    static Problem onlyProblem(String study) {
        List<Problem> problems = problems(study);
        assertEquals(1, problems.size(), problems::toString);
        return problems.getFirst();
    }

    static void assertSays(String words, Object message) {
        assertTrue(message.toString().contains(words), () -> "'" + words + "' is not in: " + message);
    }

    static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-8 * Math.abs(expected));
    }
}
