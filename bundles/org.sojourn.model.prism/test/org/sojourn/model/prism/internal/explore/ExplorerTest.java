package org.sojourn.model.prism.internal.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problems;
import org.sojourn.markov.Chain;
import org.sojourn.model.prism.internal.check.Program;
import org.sojourn.model.prism.internal.check.Task;
import org.sojourn.model.prism.internal.check.Valuation;
import org.sojourn.model.prism.internal.syntax.Model;
import org.sojourn.model.prism.internal.syntax.ModelParser;
import org.sojourn.model.prism.internal.syntax.PropertyParser;
import org.sojourn.model.prism.internal.syntax.Source;

/** The packed and indexed exploration against a plain reading of the language's rules. */
class ExplorerTest {
    private static Program program(String text) {
        Model model = ModelParser.parse(new Source(text, new Location("model", 1, 1), true, ""));
        Problems problems = new Problems();
        return Task.of(model, PropertyParser.parse(List.of(), problems), Map.of(), problems)
                .program();
    }

    private record Plain(List<Integer> values) implements Valuation {
        @Override
        public int value(int variable) {
            return values.get(variable);
        }

        @Override
        public boolean isDeadlock() {
            return false;
        }
    }

    private static Map<Plain, Double> successors(Program program, Plain state) {
        Map<Plain, Double> all = new HashMap<>();
        for (Program.Action action : program.actions()) {
            Map<Plain, Double> partial = Map.of(state, 1.0);
            for (List<Program.Move> party : action.parties()) {
                Map<Plain, Double> extended = new HashMap<>();
                for (Program.Move move : party) {
                    if (move.guard().holds(state)) {
                        double factor = move.rate().value().value(state);
                        partial.forEach(
                                (to, rate) -> extended.merge(moved(to, move, state), rate * factor, Double::sum));
                    }
                }
                partial = extended;
            }
            partial.forEach((to, rate) -> all.merge(to, rate, Double::sum));
        }
        all.values().removeIf(rate -> rate == 0);
        all.remove(state);
        return all;
    }

    private static Plain moved(Plain target, Program.Move move, Plain state) {
        List<Integer> values = new ArrayList<>(target.values());
        for (Program.Change change : move.changes()) {
            values.set(change.variable().index(), (int) change.value().value(state));
        }
        return new Plain(values);
    }

    /** Three or four modules, whose unused wide variables spread the state over several words. */
    private static String randomModel(Random random) {
        int modules = 3 + random.nextInt(2);
        StringBuilder text = new StringBuilder("ctmc\n");
        for (int m = 0; m < modules; m++) {
            text.append("module m%d pad%d : [0..%d]; x%d : [-1..2] init 0;\n"
                    .formatted(m, m, (1 << random.nextInt(3) * 15) - 1, m));
            for (int commands = 4 + random.nextInt(20); commands > 0; commands--) {
                String[] moves = {
                    "X<2 -> R : (X'=X+1)",
                    "X>0 -> R : (X'=X-2)",
                    "X!=Y -> R : (X'=Y)",
                    "X+Y>0 -> R : (X'=-1) + R : true",
                    "mod(X+Y, 2)=0 -> R : (X'=min(X+1, 2))",
                    "X=1 & Y=0 -> R : (X'=X+1)"
                };
                String command = pick(random, "[]", "[a]", "[a]", "[b]")
                        + pick(random, "", "Y>=0 & ", "(X=0|Y=0) & ")
                        + pick(random, moves).replace("R", pick(random, "2", "0.5", "X+1", "(Y+1)/(X+2)"));
                text.append(command.replace("X", "x" + m).replace("Y", "x" + random.nextInt(modules)))
                        .append(";\n");
            }
            text.append("endmodule\n");
        }
        return text.toString();
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void randomModelsGiveTheSameChainAsThePlainRules() {
        Random random = new Random(11);
        int compared = 0;
        for (int round = 0; round < 40; round++) {
            Program program = program(randomModel(random));
            StateSpace space = new StateSpace(program, Progress.NONE);
            List<Plain> states = IntStream.range(0, space.size())
                    .mapToObj(s -> new Plain(program.variables().stream()
                            .map(variable -> space.value(s, variable))
                            .toList()))
                    .toList();
            assertEquals(states.size(), Set.copyOf(states).size());
            Chain chain = space.chain();
            for (int s = 0; s < states.size(); s++) {
                Map<Plain, Double> expected = successors(program, states.get(s));
                assertEquals(expected.size(), chain.end(s) - chain.begin(s));
                for (int k = chain.begin(s); k < chain.end(s); k++, compared++) {
                    assertEquals(expected.get(states.get(chain.target(k))), chain.rate(k), 1e-12 * chain.rate(k));
                }
            }
        }
        assertTrue(compared > 10_000, compared + " transitions");
    }

    /** The padding decides between direct indexing, hashing one word and hashing two. */
    @ParameterizedTest
    @ValueSource(strings = {"", "p : int;", "p : int; q : int;"})
    void aLargeGridHasEachStateOnce(String padding) {
        StateSpace space = new StateSpace(program("ctmc module pad " + padding + " endmodule " + """
                module a x : [1..300]; [] x<300 -> (x'=x+1); [] x>1 -> (x'=x-1); endmodule
                module b = a [ x=y ] endmodule
                """), Progress.NONE);
        assertEquals(300 * 300, space.size());
        assertEquals(4 * 300 * 299, space.transitions());
    }

    @Test
    void anEndlessModelCanBeCancelled() {
        Program endless = program("ctmc module m x : int; [] true -> (x'=x+1); endmodule");
        AtomicInteger polls = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> new StateSpace(endless, Progress.silent(() -> polls.incrementAndGet() > 1000)));
    }

    @Test
    void runningOutOfMemoryGivesTheCountReached() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ExplorerTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        assertTrue(output.matches("(?s).*ran out after [\\d,]{7,} states, with more to come.*"), output);
    }

    /** Explores an endless model, in a process with little memory. */
    public static void main(String[] arguments) {
        try {
            new StateSpace(
                    program("ctmc module m x : int; y : int; [] true -> (x'=x+1) + (y'=y+1); endmodule"),
                    Progress.NONE);
        } catch (LimitException e) {
            System.out.println(e.getMessage());
        }
    }
}
