package org.sojourn.bdd;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.stochastic.Chance;

/** Expected values come from truth tables and closed forms. */
class BddTest {
    private static final int VARIABLES = 7;
    private static final int ROWS = 1 << VARIABLES;

    private record Function(int edge, boolean[] table) {
        static Function of(int edge, IntPredicate rule) {
            boolean[] table = new boolean[ROWS];
            IntStream.range(0, ROWS).forEach(row -> table[row] = rule.test(row));
            return new Function(edge, table);
        }
    }

    private final BddBuilder builder = new BddBuilder(1 << 20, Progress.NONE);

    @Test
    void agreesWithTruthTables() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            boolean monotone = round % 2 == 0;
            Function f = randomFunction(random, monotone);
            int[] kept = {f.edge()};
            builder.keepOnly(kept);
            Bdd bdd = builder.build(kept[0]);
            double[] p = random.doubles(VARIABLES)
                    .map(u -> u < 0.05 ? 0 : u > 0.95 ? 1 : Math.pow(u, 6))
                    .toArray();
            assertClose(sum(f, p, -1, 0, true), bdd.probability(chances(p)).value());
            assertClose(sum(f, p, -1, 0, false), bdd.probability(chances(p)).complement());
            Importance[] importance = bdd.importance(chances(p));
            for (int v = 0; v < VARIABLES; v++) {
                assertClose(sum(f, p, v, 1, true), importance[v].ifTrue().value());
                assertClose(sum(f, p, v, 1, false), importance[v].ifTrue().complement());
                assertClose(sum(f, p, v, 0, true), importance[v].ifFalse().value());
                assertEquals(sum(f, p, v, 1, true) - sum(f, p, v, 0, true), importance[v].birnbaum(), 1e-14);
            }
            checkCutSets(f, bdd.minimalCutSets(v -> monotone, 1 << 20, Progress.NONE), p);
        }
    }

    @Test
    void keepsTheDigitsOfAnImportanceFarBelowTheProbability() {
        int pair = builder.and(builder.variable(0), builder.variable(1));
        for (double tiny : new double[] {1e-12, 1e-20, 3e-29}) {
            Importance[] importance =
                    builder.build(builder.or(pair, builder.variable(2))).importance(chances(0.1, tiny, 0.3));
            assertEquals(0.7 * tiny, importance[0].birnbaum(), 1e-10 * tiny);
        }
    }

    @Test
    void takesAnyNumberOfVariables() {
        int n = 50_000;
        int[] all = IntStream.range(0, n).map(builder::variable).toArray();
        Bdd bdd = builder.build(builder.and(builder.atLeast(2, all), builder.atLeast(1, all)));
        double[] p = new double[n];
        Arrays.fill(p, 1e-4);
        assertEquals(
                Math.pow(1 - 1e-4, n - 1) * (1 - 1e-4 + n * 1e-4),
                bdd.probability(chances(p)).complement(),
                1e-11);
        assertEquals(
                n * (n - 1.0) / 2,
                bdd.minimalCutSets(v -> true, 1 << 20, Progress.NONE).count());
    }

    @Test
    void stopsAtItsLimitAndWhenCancelled() {
        BddBuilder small = new BddBuilder(100, Progress.NONE);
        assertThrows(LimitException.class, () -> farPairs(small));
        assertThrows(CancellationException.class, () -> farPairs(new BddBuilder(1 << 20, Progress.silent(() -> true))));
    }

    private static void farPairs(BddBuilder on) {
        on.atLeast(
                1,
                IntStream.range(0, 14)
                        .map(i -> on.and(on.variable(i), on.variable(i + 14)))
                        .toArray());
    }

    private static void checkCutSets(Function f, CutSets found, double[] p) {
        int[] minimal = IntStream.range(0, ROWS)
                .filter(row -> f.table()[row] && IntStream.range(0, row).noneMatch(s -> (s & row) == s && f.table()[s]))
                .toArray();
        assertEquals(minimal.length, found.count());
        List<int[]> listed = found.likeliest(p, ROWS);
        assertArrayEquals(
                minimal,
                listed.stream()
                        .mapToInt(set -> Arrays.stream(set).map(v -> 1 << v).sum())
                        .sorted()
                        .toArray());
        double[] products = listed.stream()
                .mapToDouble(set -> Arrays.stream(set).mapToDouble(v -> p[v]).reduce(1, (a, b) -> a * b))
                .toArray();
        for (int i = 1; i < products.length; i++) {
            assertClose(Math.min(products[i - 1], products[i]), products[i]);
        }
    }

    private Function randomFunction(Random random, boolean monotone) {
        List<Function> made = new ArrayList<>();
        IntStream.range(0, VARIABLES).forEach(v -> made.add(Function.of(builder.variable(v), r -> (r >> v & 1) == 1)));
        for (int gate = 0; gate < 8; gate++) {
            Function a = made.get(made.size() - 1 - random.nextInt(2));
            Function b = made.get(random.nextInt(made.size()));
            Function c = made.get(random.nextInt(made.size()));
            int k = random.nextInt(monotone ? 3 : 5) + 1;
            made.add(
                    switch (k) {
                        case 4 -> Function.of(BddBuilder.not(a.edge()), r -> !a.table()[r]);
                        case 5 -> Function.of(builder.xor(a.edge(), b.edge()), r -> a.table()[r] != b.table()[r]);
                        default ->
                            Function.of(
                                    builder.atLeast(k, a.edge(), b.edge(), c.edge()),
                                    r -> List.of(a, b, c).stream()
                                                    .filter(x -> x.table()[r])
                                                    .count()
                                            >= k);
                    });
        }
        return made.getLast();
    }

    /** The probability that f has the value {@code wanted}, with one variable's probability replaced. */
    private static double sum(Function f, double[] p, int replaced, double by, boolean wanted) {
        double sum = 0;
        for (int row = 0; row < ROWS; row++) {
            double product = f.table()[row] == wanted ? 1 : 0;
            for (int v = 0; v < VARIABLES; v++) {
                double chance = v == replaced ? by : p[v];
                product *= (row >> v & 1) == 1 ? chance : 1 - chance;
            }
            sum += product;
        }
        return sum;
    }

    private static Chance[] chances(double... p) {
        return Arrays.stream(p).mapToObj(x -> new Chance(x, 1 - x)).toArray(Chance[]::new);
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-12 * expected);
    }
}
