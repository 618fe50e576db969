package org.sojourn.model.faulttree.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.format.Importer;
import org.sojourn.core.result.Result;

/** Expected values come from closed forms, and from {@link PlainDynamicTree}. */
class DynamicTreeTest {
    private static final int ROUNDS = 100;

    private static Result solve(String gates, String events, double time) {
        return Trees.solve("top: t\nmission-time: " + time + "\ngates: {" + gates + "}\nevents: {" + events + "}");
    }

    @Test
    void agreesWithAPlainListingOfStates() {
        Random random = new Random(3);
        int open = 0;
        for (int round = 0; round < ROUNDS; round++) {
            PlainDynamicTree tree = new PlainDynamicTree(random);
            String study = tree.study() + "mission-time: 0.7\ntimes: 1\ndrawn-symbols: 0\n";
            Result result = Trees.solve(study);
            double shortest = tree.meanTime(true);
            Trees.assertClose(shortest, result.number("mttf"), study);
            Trees.assertClose(
                    tree.meanTime(false),
                    result.value("mttf-upper").isPresent() ? result.number("mttf-upper") : shortest,
                    study);
            double[] extremes = {tree.probability(0.7, false), tree.probability(0.7, true)};
            assertEquals(extremes[1], result.number("probability"), 1e-5 * extremes[1], study);
            double lower =
                    result.number(result.value("probability-lower").isPresent() ? "probability-lower" : "probability");
            assertEquals(extremes[0], lower, 1e-5 * extremes[0], study);
            open += Trees.warns(result, "order of failures") ? 1 : 0;
        }
        assertTrue(open > 0, "too few trees depend on the order: " + open);
    }

    @Test
    void keepsTheDigitsOfAPriorityGate() {
        Result result = solve("t: 'pand(a, b, c)'", "a: {mtbf: 1e10}, b: {mtbf: 1e10}, c: {mtbf: 1e10}", 1);
        Trees.assertClose(1e-30 / 6, result.number("probability"));
        assertEquals(Double.POSITIVE_INFINITY, result.number("mttf"));
    }

    @Test
    void wakesANestedSpareOnlyWithItsGate() {
        Result result = solve(
                "t: 'spare(a, spare(b, c))'",
                "a: {mtbf: 1}, b: {mtbf: 2}, c: {failure-time: {kind: gamma, shape: 2, rate: 1}}",
                1);
        Trees.assertClose(5, result.number("mttf"));
    }

    @Test
    void makesChainsOnlyWhereOrderMatters() {
        String events =
                IntStream.range(0, 40).mapToObj(e -> "e" + e + ": {mtbf: 100}").collect(Collectors.joining(", "));
        String pairs = IntStream.range(0, 20)
                .mapToObj(i -> "spare(e" + 2 * i + ", e" + (2 * i + 1) + ")")
                .collect(Collectors.joining(", "));
        Result result = solve("t: 'and(" + pairs + ")'", events, 100);
        assertEquals(3 * 20, result.number("states"));
        Trees.assertClose(Math.pow(1 - 2 / Math.E, 20), result.number("probability"));
        assertTrue(solve("t: 'and(e0, e1)', f: 'fdep(e0, e1)', g: 'fdep(e1, e0)'", events, 1)
                .value("states")
                .isEmpty());
    }

    @Test
    void mergesSymmetricStates() {
        int n = 30;
        String events =
                IntStream.range(0, n).mapToObj(e -> "e" + e + ": {mtbf: 1}").collect(Collectors.joining(", "));
        String slots =
                IntStream.range(0, n).mapToObj(i -> "spare(e" + i + ", s)").collect(Collectors.joining(", "));
        Result result = solve("t: 'and(" + slots + ")'", events + ", s: {mtbf: 1}", 1);
        assertTrue(result.number("states") <= 3 * n);
        Trees.assertClose(
                1.0 / n + IntStream.rangeClosed(1, n).mapToDouble(k -> 1.0 / k).sum(), result.number("mttf"));
    }

    /** With s left, the better choice is between 1 − e^(−s) and two phases of the rate 2, and those curves cross. */
    @Test
    void choosesTheOrderByTheTimeThatIsLeft() {
        Result result = solve(
                "t: 'or(pand(a, b, c), pand(b, a, d))', f: 'fdep(x, a, b)', g: 'seq(a, c)', h: 'seq(a, d)'",
                "x: {mtbf: 1}, a: false, b: false, c: {mtbf: 1}, d: {failure-time: {kind: gamma, shape: 1, rate: 3}}",
                2);
        Trees.assertClose(1 + 1 / 3.0, result.number("mttf"));
        Trees.assertClose(2, result.number("mttf-upper"));
        result = solve(
                "t: 'or(pand(a, b, c), pand(b, a, e))', f: 'fdep(x, a, b)', g: 'seq(a, c)', h: 'seq(a, d, e)'",
                "x: {mtbf: 1}, a: false, b: false, c: {mtbf: 1}, d: {mtbf: 0.5}, e: {mtbf: 0.5}",
                3);
        double[] sums = new double[2];
        int steps = 200_000;
        for (int i = 0; i < steps; i++) {
            double left = 3 * (i + 0.5) / steps;
            double one = 1 - Math.exp(-left);
            double two = 1 - Math.exp(-2 * left) * (1 + 2 * left);
            sums[0] += Math.exp(left - 3) * Math.min(one, two) * 3 / steps;
            sums[1] += Math.exp(left - 3) * Math.max(one, two) * 3 / steps;
        }
        Trees.assertClose(sums[0], result.number("probability-lower"));
        Trees.assertClose(sums[1], result.number("probability"));
    }

    /** After x, a and b fail in either order; c then takes no time beside the mission. */
    @Test
    void findsTheExtremesOfAStiffTree() {
        Result result = solve(
                "t: 'or(pand(a, b, c), pand(b, a, d))', f: 'fdep(x, a, b)', g: 'seq(a, c)', h: 'seq(a, d)'",
                "x: {mtbf: 1e8}, a: false, b: false, c: {mtbf: 0.1}, d: {mtbf: 1e6}",
                1e6);
        DoubleUnaryOperator inTurn =
                rate -> (1e-8 * Math.expm1(-rate * 1e6) - rate * Math.expm1(-0.01)) / (rate - 1e-8);
        Trees.assertClose(inTurn.applyAsDouble(10), result.number("probability"));
        Trees.assertClose(inTurn.applyAsDouble(1e-6), result.number("probability-lower"));
    }

    /** After x, the gate that loses s fails at once. If that is the second, the top waits for s or for y. */
    @Test
    void givesBothExtremesWhereTwoGatesWantOneSpare() {
        String events = "x: {mtbf: 1}, s: {mtbf: 0.5}, y: {mtbf: 0.25}";
        String late = "and(spare(x, s), y)";
        for (String inputs : List.of("first, " + late, late + ", first")) {
            Result result = solve("t: 'or(" + inputs + ")', first: 'spare(x, s)'", events, 1);
            Trees.assertClose(1, result.number("mttf"));
            Trees.assertClose(1 + (1 - 4 / 5.0) / (2 + 4), result.number("mttf-upper"));
            Trees.assertClose(1 - Math.exp(-1), result.number("probability"));
            assertTrue(result.number("probability-lower") < result.number("probability"));
        }
    }

    @Test
    void warnsOfEntriesWithoutEffect() {
        String events = "a: {mtbf: 1}, b: {mtbf: 1, dormancy: 0.1}";
        assertTrue(Trees.warns(solve("t: 'and(a, b)'", events, 1), "no spare gate: b"));
        assertTrue(Trees.warns(solve("t: 'or(a)'", events, 1), "no effect: b"));
        assertTrue(solve("t: 'spare(a, b)'", events, 1).notes().stream().noneMatch(note -> note.warning()));
    }

    @Test
    void warnsWhereOtherToolsReadAConstraintDifferently() {
        String events = "a: {mtbf: 1}, b: {mtbf: 1}, c: {mtbf: 9}";
        assertTrue(Trees.warns(solve("t: 'or(seq(a, b), c)'", events, 1), "no output"));
        Result exclusive = solve("t: 'or(a, b)', m: 'mutex(a, b)'", "a: 0.3, b: 0.4", 1);
        Trees.assertClose(0.3 + 0.7 * 0.4, exclusive.number("probability"));
        assertTrue(Trees.warns(exclusive, "do not add up"));
    }

    @Test
    void refusesRepairBelowADynamicGate() {
        Trees.assertHas(
                Trees.refusal("mission-time: 1\ngates: {t: 'pand(a, b)'}\nevents:\n  a: {mtbf: 1, mttr: 1}\n  b: 0.1"),
                ":5:",
                "repaired");
    }

    @Test
    void importsOnlyItsOwnFormats() {
        Importer importer = new TreeImporter();
        assertTrue(importer.read("a.txt", "// a tree\ntoplevel A;").isPresent());
        assertTrue(importer.read("a.xml", "<?xml version='1.0'?>\n<opsa-mef/>").isPresent());
        assertTrue(importer.read("a.xml", "<project/>").isEmpty());
        assertTrue(importer.read("a.txt", "toplevel : A").isEmpty());
    }

    @Test
    void readsGalileoAsPeopleWriteIt(@TempDir Path folder) throws IOException {
        Result result = Trees.solve(folder.resolve("a.dft"), """
                \uFEFF/* two lines
                   of comment */ toplevel "the top";\r
                "the top" VOT1 S "P" Never;  // any of them
                S wsp A
                   B; P pand< C C2; "F" pdep = 0 C C2;
                A lambda = 0.5 dorm=0; B lambda=1/4 dorm=0 cov=0.9;
                C prob=0; C2 lambda=0; Never prob=0
                """, "");
        Trees.assertClose(6, result.number("mttf"));
        assertTrue(Trees.warns(result, "'cov' is not read"));
        Trees.assertHas(
                Trees.refusal(
                        folder.resolve("b.dft"), "toplevel A;\nA 2of3 B C;\nB prob=2;\nC lamda=1;\nD or B E;\nD or B;"),
                "b.dft:2",
                "2 inputs",
                "b.dft:3",
                "b.dft:4",
                "'lambda'",
                "b.dft:5",
                "'E' is not defined",
                "b.dft:6",
                "twice");
    }
}
