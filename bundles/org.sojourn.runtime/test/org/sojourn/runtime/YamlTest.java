package org.sojourn.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;

class YamlTest {
    private static Problem refusal(String text) {
        return assertThrows(InputException.class, () -> Yaml.parse(text, "s.yaml"))
                .problems()
                .getFirst();
    }

    @Test
    void refusesAnAliasBomb() {
        String bomb = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 60)
                        .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
                        .collect(Collectors.joining());
        assertTrue(refusal(bomb).cause().contains("aliases expand"));
        assertTrue(refusal("a: &a [*a]").cause().contains("no finished anchor"));
    }

    @Test
    void refusesDeepNestingAlsoThroughAliases() {
        assertTrue(
                refusal("a: " + "[".repeat(10_000) + "]".repeat(10_000)).cause().contains("nest deeper"));
        String chain = "a0: &a0 x\n"
                + IntStream.range(1, 500)
                        .mapToObj(i -> "a%d: &a%d [*a%d]\n".formatted(i, i, i - 1))
                        .collect(Collectors.joining());
        assertTrue(refusal(chain).cause().contains("nest deeper"));
    }

    @Test
    void namesTheLineAndTheRemedy() {
        assertEquals(
                "s.yaml:3:1: a: This key is given twice, first on line 1. Keep one of them.",
                refusal("a: 1\nb: 2\na: 3\n").toString());
        assertEquals(
                "Indent with spaces, not with tabs.", refusal("a:\n\tb: 1\n").remedy());
        assertEquals(
                new Location("s.yaml", 2, 4), refusal("a: 1\nb: [1, 2\nc: 3\n").location());
        assertEquals(2, refusal("a: 1\nb: \u0007\n").location().line());
        assertTrue(refusal("a: 1\n---\nb: 2\n").cause().contains("second"));
    }

    @Test
    void mergesMapsAndKeepsWordsAsText() {
        Node node = Yaml.parse("a: &a {x: no, y: 2}\nb: {y: 3, <<: *a}\n", "s.yaml")
                .child("b")
                .orElseThrow();
        assertEquals(
                List.of("3", "no"),
                ((Node.Mapping) node)
                        .entries().values().stream()
                                .map(n -> ((Node.Scalar) n).text())
                                .toList());
    }

    @Test
    void mutatedStudiesAreSolvedOrRefused() {
        Runner runner = new Runner(Catalog.of(new SeriesModel()));
        Random random = new Random(4);
        String symbols = "{}[]:,-&*!|>'\"%@`#\\?~. \n\t0eU\uD83D";
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder(SeriesModel.STUDY + "sweep: {duty: [0.5]}\n");
            for (int k = 0; k <= i % 3; k++) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(symbols.charAt(random.nextInt(symbols.length()))));
            }
            try {
                assertFalse(runner.solve(text.toString()).tables().isEmpty());
            } catch (InputException e) {
                assertFalse(e.problems().isEmpty(), text.toString());
                refused++;
            }
        }
        assertTrue(refused > 1000);
    }
}
