package org.sojourn.markov.internal.balance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Internals;
import org.sojourn.markov.Samples;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.elimination.Elimination;

/** Sets the iterations against elimination. One that does not converge must say so. */
class IterationTest {
    private static final int CASES = Integer.getInteger("sojourn.cases", 16);
    private static final Goal EVERY_STATE = new Goal(null, -1);

    static IntStream seeds() {
        return IntStream.range(0, CASES);
    }

    private static double[] exact(Rates rates) {
        return Stationary.eliminate(rates, 100, Progress.NONE).orElseThrow().values();
    }

    private static void assertHonest(double[] exact, Balance balance, Goal goal) {
        double error = balance.error() + Elimination.error(exact.length);
        if (error < 1 && goal.sums() != null) {
            double sum = Dense.dot(exact, goal.sums().get(0));
            assertEquals(
                    sum,
                    Dense.dot(balance.values(), goal.sums().get(0)),
                    error * Math.max(sum, 1e-30),
                    () -> balance.method() + " " + error);
        }
        for (int s = 0; error < 1 && goal.sums() == null && s < exact.length; s++) {
            assertEquals(
                    exact[s],
                    balance.values()[s],
                    error * Math.max(exact[s], 1e-30),
                    () -> balance.method() + " " + error);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void statedErrorsHoldOnRandomChains(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int n = 300 + random.nextInt(600);
        double orders = seed % 4 == 0 ? 2 : 12;
        Rates rates = Internals.rates(Samples.random(random, n, 1 + seed % 3, orders, true));
        Goal goal = random.nextBoolean() ? EVERY_STATE : new Goal(List.of(Samples.only(random.nextInt(n), n)), -1);
        Iteration iteration = new Iteration(rates, goal, seed % 5 == 0, Progress.NONE);
        double[] exact = exact(rates);
        assertHonest(exact, iteration.byGaussSeidel(100), goal);
        Balance aggregated = iteration.byAggregation();
        assertHonest(exact, aggregated, goal);
        assertTrue(aggregated.error() <= goal.tolerance(), "aggregation reached only " + aggregated.error());
    }

    /** Gauss–Seidel's steps are as small as the coupling here, while its error is of the order of 1. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-8, 1e-12, 1e-20, 1e-60})
    void aWeakCouplingIsNotTakenForConvergence(double coupling) {
        int half = 400;
        Random random = new Random(7);
        Chain.Builder chain = Chain.withStates(2 * half).add(5, half, coupling).add(half + 9, 0, coupling / 3);
        for (int s = 0; s < 2 * half; s++) {
            int first = s / half * half;
            chain.add(s, first + (s + 1) % half, 1).add(s, first + random.nextInt(half), 1);
        }
        Rates rates = Internals.rates(chain.build());
        Iteration iteration = new Iteration(rates, EVERY_STATE, false, Progress.NONE);
        assertEquals(Optional.empty(), iteration.byCells());
        assertHonest(
                exact(rates), new Iteration(rates, EVERY_STATE, true, Progress.NONE).byGaussSeidel(100), EVERY_STATE);
        assertHonest(exact(rates), iteration.byGaussSeidel(100), EVERY_STATE);
        Balance aggregated = iteration.byAggregation();
        assertHonest(exact(rates), aggregated, EVERY_STATE);
        assertTrue(aggregated.error() <= EVERY_STATE.tolerance());
    }

    /** Clusters of any size and coupling, down to traps of a few states, which the scout must not miss. In some of the
     * listed cases extrapolation all but empties a trap, and in the others the runs meet in passing. */
    @ParameterizedTest
    @MethodSource("seeds")
    @ValueSource(ints = {839, 3585, 4291, 5491, 16500, 18191})
    void statedErrorsHoldOnCoupledClusters(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int n = 240;
        int[] ends = {0, 2 + random.nextInt(100), 120 + random.nextInt(118), n};
        Chain.Builder chain = Chain.withStates(n);
        for (int c = 0; c < 3; c++) {
            int size = ends[c + 1] - ends[c];
            for (int i = 0; i < size; i++) {
                chain.add(ends[c] + i, ends[c] + (i + 1) % size, Samples.rate(random, 2));
                chain.add(ends[c] + i, ends[c] + random.nextInt(size), Samples.rate(random, 2));
            }
            chain.add(ends[c], ends[c + 1] % n, Math.pow(10, 2 - (2 + seed % 4 * 4) * random.nextDouble()));
        }
        Rates rates = Internals.rates(chain.build());
        Goal goal = seed % 3 == 0 ? EVERY_STATE : new Goal(List.of(Samples.only(random.nextInt(n), n)), -1);
        assertHonest(exact(rates), new Iteration(rates, goal, seed % 5 == 0, Progress.NONE).byGaussSeidel(100), goal);
    }

    /** Two states swap so fast that, with the same flow as the others, they hold next to no probability. */
    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e7, 1e12})
    void aFastTrapIsNotOverlooked(double speed) {
        int n = 400;
        Random random = new Random(7);
        Chain.Builder chain = Chain.withStates(n + 2).add(n, n + 1, speed).add(n + 1, n, speed);
        for (int s = 0; s < n; s++) {
            chain.add(s, (s + 1) % n, 1e-3).add(s, random.nextInt(n), 1e-3).add(s, random.nextInt(n), 1e-3);
        }
        Rates rates = Internals.rates(chain.add(5, n, 1e-10).add(n, 0, 1e-12).build());
        Goal goal = new Goal(List.of(Samples.only(0, n + 2)), -1);
        assertHonest(exact(rates), new Iteration(rates, goal, false, Progress.NONE).byGaussSeidel(100), goal);
        assertHonest(exact(rates), new Iteration(rates, goal, false, Progress.NONE).byAggregation(), goal);
        double share = exact(rates)[0];
        assertEquals(share, Stationary.solve(rates, goal, Progress.NONE).values()[0], 1e-8 * share);
    }

    /**
     * Five queues side by side have a product form. From one unlikely state, a nearly certain jump leads to two fast
     * states and back, so the chain stays reversible, and they hold twice that state's probability times in / out.
     */
    @ParameterizedTest
    @CsvSource({"1e12, 1e3", "1e10, 1e4", "1e17, 1e6"})
    void aTrapBehindAnUnlikelyStateIsCounted(double in, double out) {
        double[] loads = {0.25, 0.3, 0.2, 0.35, 0.15};
        int n = 1 << 15;
        int gate = 7 + 8 * (5 + 8 * (3 + 8 * (3 + 8 * 2)));
        Chain.Builder chain = Chain.withStates(n + 2).add(gate, n, in).add(n, gate, out);
        double[] weights = new double[n];
        for (int s = 0; s < n; s++) {
            weights[s] = 1;
            for (int queue = 0; queue < loads.length; queue++) {
                int length = s >> 3 * queue & 7;
                weights[s] *= Math.pow(loads[queue], length);
                if (length > 0) {
                    chain.add(s, s - (1 << 3 * queue), 1).add(s - (1 << 3 * queue), s, loads[queue]);
                }
            }
        }
        Rates rates =
                Internals.rates(chain.add(n, n + 1, out).add(n + 1, n, out).build());
        double empty = 1 / (Dense.sum(weights) + 2 * weights[gate] * in / out);
        Goal goal = new Goal(List.of(Samples.only(0, n + 2)), -1);
        assertTrue(Traps.exist(rates, Progress.NONE));
        // The sweeps must notice by themselves, too.
        Balance swept = new Iteration(rates, goal, false, Progress.NONE).byGaussSeidel(300);
        assertEquals(empty, swept.values()[0], swept.error() < 1 ? swept.error() * empty : 1);
    }

    /** Three queues, and a ladder of states that is left only by several unlikely jumps in a row, none of them rare. */
    @ParameterizedTest
    @MethodSource("seeds")
    void statedErrorsHoldWithATrapBehindSeveralBarriers(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int n = 512;
        int rungs = 2 + random.nextInt(3);
        double pull = Math.pow(10, 2 + 3 * random.nextDouble());
        double speed = Math.pow(10, 7 * random.nextDouble() - 1);
        Chain.Builder chain = Chain.withStates(n + rungs);
        for (int s = 0; s < n; s++) {
            for (int step = 1; step < n; step *= 8) {
                if (s / step % 8 > 0) {
                    chain.add(s, s - step, 1).add(s - step, s, 0.05 + 0.1 * random.nextDouble());
                }
            }
        }
        for (int s = n, below = random.nextInt(n); s < n + rungs; below = s++) {
            chain.add(below, s, below < n ? pull : pull * speed).add(s, below, speed);
        }
        Rates rates = Internals.rates(chain.build());
        Goal goal = new Goal(List.of(Samples.only(0, n + rungs)), -1);
        assertHonest(exact(rates), new Iteration(rates, goal, seed % 3 == 0, Progress.NONE).byGaussSeidel(300), goal);
    }

    @Test
    void rareJumpsAloneMakeNoTrap() {
        Chain units = Samples.Units.random(new Random(1), 8, 2, 1e-9).chain();
        assertFalse(Traps.exist(Internals.rates(units), Progress.NONE));
    }

    /** Every jump can be undone, so the sweeps are over-relaxed. Some pairs of rates are far apart, and some tiny. */
    @ParameterizedTest
    @MethodSource("seeds")
    @ValueSource(ints = {847, 1166, 3914, 4891, 6570})
    void statedErrorsHoldWithOverRelaxation(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int n = 200 + random.nextInt(300);
        double orders = 1 + seed % 4 * 2;
        Chain.Builder chain = Chain.withStates(n);
        for (int i = 1; i < 3 * n; i++) {
            int a = i < n ? i : random.nextInt(n);
            int b = Math.floorMod(a - 1 - random.nextInt(Math.min(i, seed % 2 == 0 ? 20 : n)), n);
            double weak = seed % 3 == 0 && a < n / 2 != b < n / 2 ? Math.pow(10, -seed % 16) : 1;
            chain.add(a, b, weak * Samples.rate(random, orders)).add(b, a, weak * Samples.rate(random, orders));
        }
        Rates rates = Internals.rates(chain.build());
        Goal goal = seed % 7 < 2 ? EVERY_STATE : new Goal(List.of(Samples.only(random.nextInt(n), n)), -1);
        assertHonest(exact(rates), new Iteration(rates, goal, seed % 5 < 2, Progress.NONE).byGaussSeidel(100), goal);
    }

    @Test
    void cellsSolveTwoLongQueues() {
        int side = 100;
        Chain.Builder queues = Chain.withStates(side * side);
        for (int a = 0; a < side; a++) {
            for (int b = 1; b < side; b++) {
                queues.add(a * side + b - 1, a * side + b, 0.9).add(a * side + b, a * side + b - 1, 1);
                queues.add((b - 1) * side + a, b * side + a, 0.8).add(b * side + a, (b - 1) * side + a, 1);
            }
        }
        Goal empty = new Goal(List.of(Samples.only(0, side * side)), -1);
        Balance balance = new Iteration(Internals.rates(queues.build()), empty, false, Progress.NONE)
                .byCells()
                .orElseThrow();
        double exact = 0.1 / (1 - Math.pow(0.9, side)) * 0.2 / (1 - Math.pow(0.8, side));
        assertTrue(balance.error() <= empty.tolerance());
        assertEquals(exact, balance.values()[0], balance.error() * exact);
    }

    @Test
    void eliminationGivesUpBeyondItsBudget() {
        Rates rates = Internals.rates(Samples.random(new Random(1), 5000, 4, 1, true));
        assertEquals(Optional.empty(), Stationary.eliminate(rates, 0.05, Progress.NONE));
    }
}
