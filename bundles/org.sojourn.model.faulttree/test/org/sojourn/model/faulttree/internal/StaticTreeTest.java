package org.sojourn.model.faulttree.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Result;

/** Expected values come from the listing of all combinations, and from closed forms. */
class StaticTreeTest {
    private static final int ROUNDS = 120;

    @Test
    void agreesWithTheListingOfAllCombinations() {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            RandomTree tree = new RandomTree(random, 4 + round % 6, 2 + round % 11, round % 2 == 0);
            int listed = 1 + round % 7;
            String study =
                    tree.study() + "listed-cut-sets: " + listed + "\ndrawn-symbols: " + (round % 3 == 0 ? 60 : 0);
            Result result = Trees.solve(study);
            double p = tree.sum(-1, tree::top);
            Trees.assertClose(p, result.number("probability"), study);
            Trees.assertClose(tree.sum(-1, row -> 1 - tree.top(row)), result.number("complement"), study);
            double[] sets = tree.cutSets();
            assertEquals(sets.length, result.number("cut-sets"), study);
            assertArrayEquals(
                    Arrays.copyOf(sets, Math.min(listed, sets.length)),
                    result.numbers("cut-sets", "probability"),
                    1e-15,
                    study);
            for (String event : p == 0 ? List.<String>of() : Trees.texts(result, "importance", "event")) {
                int e = tree.names.indexOf(event);
                double gain = tree.sum(e, row -> tree.top(row | 1 << e) - tree.top(row));
                ToDoubleFunction<String> found = column ->
                        Trees.importance(result, event, column).number().orElseThrow();
                assertEquals(gain, found.applyAsDouble("birnbaum"), 1e-9 * Math.abs(gain), study);
                Trees.assertClose(gain * tree.probabilities[e] / p, found.applyAsDouble("fussell-vesely"), study);
                Trees.assertClose(tree.sum(e, row -> tree.top(row | 1 << e)) / p, found.applyAsDouble("raw"), study);
                Trees.assertClose(p / tree.sum(e, tree::top), found.applyAsDouble("rrw"), study);
            }
            result.diagrams().stream()
                    .flatMap(diagram -> ((Diagram.Tree) diagram).nodes().stream())
                    .filter(node ->
                            node.label().startsWith("g") && !node.detail().startsWith("1 -"))
                    .forEach(node -> assertEquals(
                            tree.probability(node.label()),
                            Double.parseDouble(node.detail()),
                            6e-3 * tree.probability(node.label()),
                            study));
        }
    }

    @Test
    void provesBoundsWhereTheDiagramDoesNotFit() {
        Random random = new Random(2);
        for (String extra : List.of("e0", "not(e0)", "xor(e1, e2)")) {
            String study = "gates:\n  top: or(and(e5, e6, " + extra + "), "
                    + IntStream.range(0, 48)
                            .mapToObj(g -> random.ints(0, 36)
                                    .distinct()
                                    .limit(3)
                                    .mapToObj(e -> "e" + e)
                                    .collect(Collectors.joining(", ", "and(", ")")))
                            .collect(Collectors.joining(", "))
                    + ")\nevents:\n"
                    + IntStream.range(0, 36)
                            .mapToObj(e -> "  e" + e + ": 0.01\n")
                            .collect(Collectors.joining())
                    + "drawn-symbols: 0\nlisted-cut-sets: 0\n";
            double exact = Trees.solve(study).number("probability");
            Result bounded = Trees.solve(study + "memory: 1");
            assertTrue(Trees.warns(bounded, "bounds are proven"));
            assertTrue(bounded.number("probability-lower") <= exact && exact <= bounded.number("probability-upper"));
            assertTrue(
                    bounded.number("probability-upper") < 1,
                    bounded.conclusions().toString());
        }
    }

    @Test
    void keepsTheDigitsOfTinyProbabilitiesAndTheirComplements() {
        String events = "events: {a: 1e-10, b: 1e-10, c: 1e-10}\n";
        Trees.assertClose(
                1e-30, Trees.solve(events + "gates: {t: 'and(a, b, c)'}").number("probability"));
        Trees.assertClose(
                1e-30, Trees.solve(events + "gates: {t: 'nand(a, b, c)'}").number("complement"));
    }

    @Test
    void givesAnInfiniteReductionWorthAndNegativeImportance() {
        Result result = Trees.solve("gates: {t: 'and(a, or(b, c), not(d))'}\nevents: {a: 0.1, b: 0.3, c: 0.7, d: 0.2}");
        assertEquals(Datum.of(Double.POSITIVE_INFINITY), Trees.importance(result, "a", "rrw"));
        Trees.assertClose(
                -0.1 * 0.79, Trees.importance(result, "d", "birnbaum").number().orElseThrow());
        Trees.assertClose(
                -0.25, Trees.importance(result, "d", "fussell-vesely").number().orElseThrow());
        assertEquals(Datum.of(0), Trees.importance(result, "d", "raw"));
    }

    @Test
    void letsHouseEventsMakeTheTopCertainOrImpossible() {
        Result certain = Trees.solve("gates: {t: 'or(a, h)'}\nevents: {a: 0.1, h: true}");
        assertEquals(1, certain.number("probability"));
        assertArrayEquals(new double[] {0}, certain.numbers("cut-sets", "order"));
        Result impossible = Trees.solve("gates: {t: 'and(a, h)'}\nevents: {a: 0.1, h: false}");
        assertEquals(0, impossible.number("probability"));
        assertEquals(0, impossible.number("cut-sets"));
        assertEquals(Datum.MISSING, Trees.importance(impossible, "a", "rrw"));
    }

    @Test
    void solvesATreeTenThousandGatesDeep() {
        int depth = 10_000;
        StringBuilder gates = new StringBuilder("gates:\n");
        StringBuilder nested = new StringBuilder("gates:\n  top: ");
        StringBuilder events = new StringBuilder("events:\n  end: 0.5\n  shared: 0.5\n");
        // With "shared" in every "and" there is no module, and the top is that event and the rest.
        double p = 0.5;
        for (int g = 0; g < depth; g++) {
            String start = g % 2 == 0 ? "and(shared, e" + g + ", " : "or(e" + g + ", ";
            gates.append("  g" + g + ": " + start + (g + 1 < depth ? "g" + (g + 1) : "end") + ")\n");
            nested.append(start.replace("shared, ", ""));
            events.append("  e" + g + ": " + (g % 2 == 0 ? 0.999 : 0.001) + "\n");
            p = g % 2 == 0 ? 0.001 + 0.999 * p : 0.999 * p;
        }
        Result result = Trees.solve(gates.toString() + events);
        Trees.assertClose(0.5 * p, result.number("probability"));
        assertEquals(depth / 2 + 1, result.number("cut-sets"));
        Trees.assertClose(
                p,
                Trees.solve(nested + "end" + ")".repeat(depth) + "\n" + events).number("probability"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "t: or(a, g);g: and(b, h);h: or(t, a) | :5: | t -> g -> h -> t",
                "t: or(a, pumb) | :3: | Did you mean 'pump'",
                "t: or(a, b);a: or(b, pump) | :5: | defined twice",
                "t: or(a, b);u: or(a, pump) | :4: | Set 'top'",
                "t: atleast(3, a, b) | :3: | 3 of 2 inputs",
                "t: or(a, b | :3: | ')' is missing",
                "t: nd(a, b) | :3: | is no gate",
                "t: pand(a, not(b)) | :3: | negation"
            })
    void refusesBadGatesAtTheirLine(String gates, String line, String cause) {
        Trees.assertHas(
                Trees.refusal("gates:\n  " + gates.replace(";", "\n  ") + "\nevents: {a: 0.1, b: 0.2, pump: 0.3}"),
                line,
                cause);
    }

    @Test
    void refusesBadEventsAlongWithBadGates() {
        Trees.assertHas(
                Trees.refusal("gates: {t: 'or(a, b, c)'}\nevents:\n  a: {probability: 1.5}\n  b: {mttr: 3}"),
                ":4:",
                "at most 1",
                ":5:",
                "one way to occur",
                "'c' is not defined");
        Trees.assertHas(Trees.refusal("gates: {t: a}\nevents: {a: {mtbf: 5}}"), "mission-time");
        Trees.assertHas(Trees.refusal("gates: {t: or(a, b)}\nevents: {a: 0.1, b: 0.1}"), "must stand in quotes");
    }
}
