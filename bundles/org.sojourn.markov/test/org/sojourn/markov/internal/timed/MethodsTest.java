package org.sojourn.markov.internal.timed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Internals;
import org.sojourn.markov.Samples;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Precision;

/** Sets the methods for given times against each other. Each must lie within the errors that it and squaring state. */
class MethodsTest {
    private static final int CASES = Integer.getInteger("sojourn.cases", 12);

    static IntStream seeds() {
        return IntStream.range(0, CASES);
    }

    /** A chain with some weights, and rising times up to a multiple of its shortest mean stay. */
    private record Question(Chain chain, Readout readout, double[] times) {
        static Question of(Chain chain, Random random, double stiffness) {
            int n = chain.states();
            double fastest =
                    IntStream.range(0, n).mapToDouble(chain::exitRate).max().orElseThrow();
            double[] times = random.doubles(12)
                    .map(u -> Math.pow(stiffness, u) / fastest)
                    .sorted()
                    .toArray();
            times[times.length - 1] = stiffness / fastest;
            List<Readout.Sum> sums = new ArrayList<>();
            for (int m = 0; m < 4; m++) {
                sums.add(new Readout.Sum(Samples.only(m == 0 ? 0 : random.nextInt(n), n), true, true));
            }
            return new Question(chain, random.nextInt(3) == 0 ? Readout.distribution(n) : Readout.of(sums), times);
        }

        Trajectory start() {
            return new Trajectory(
                    Internals.rates(chain), Samples.only(0, chain.states()), times, readout, Progress.NONE);
        }

        Trajectory after(double steps) {
            Trajectory path = start();
            new Uniformization(path).advance(steps / path.fastest);
            return path;
        }

        void assertAgreesWithSquaring(Trajectory path, double promised) {
            Trajectory squared = start();
            Squaring.finish(squared);
            for (int j = 0; j < times.length; j++) {
                Sample expected = squared.solution("").samples().get(j);
                Sample actual = path.solution("").samples().get(j);
                assertTrue(readout.error(actual) <= promised, "stated error " + readout.error(actual));
                double error = readout.error(expected) + readout.error(actual);
                assertClose(expected.instant(), actual.instant(), error);
                assertClose(expected.accumulated(), actual.accumulated(), error);
            }
        }

        private static void assertClose(double[] expected, double[] actual, double error) {
            for (int m = 0; m < expected.length; m++) {
                assertEquals(expected[m], actual[m], error * Math.max(expected[m], 1e-30));
            }
        }
    }

    private static Random random(int seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Every other chain is irreducible. */
    private static Question randomQuestion(int seed, double stiffness) {
        Random random = random(seed);
        return Question.of(Samples.random(random, 3 + random.nextInt(50), 2, 12, seed % 2 == 0), random, stiffness);
    }

    private static Budget ample() {
        return new Budget(10, Progress.NONE);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void uniformization(int seed) {
        Question question = randomQuestion(seed, 2e4);
        Trajectory path = question.after(100);
        new Uniformization(path).advance(path.end());
        question.assertAgreesWithSquaring(path, 1e-10);
    }

    /** A token goes round a ring at the rate 100, beside a slow walk whose rates depend on where the token is. */
    private static Chain ring(Random random, int period, int levels, boolean slips) {
        Chain.Builder chain = Chain.withStates(period * levels);
        for (int s = 0; s < period * levels; s++) {
            chain.add(s, s / period * period + (s + 1) % period, 100);
            double up = 0.3 * random.nextDouble();
            chain.add(s, (s + period) % (period * levels), up);
            chain.add(s, Math.floorMod(s - period, period * levels), slips ? 0.3 * random.nextDouble() : 0.3 - up);
        }
        return chain.build();
    }

    /** The far states are all but empty at the early times, which uniformization must then serve. */
    @ParameterizedTest
    @MethodSource("seeds")
    void periodicSeries(int seed) {
        Random random = random(seed);
        int period = 3 + random.nextInt(12);
        Chain chain = ring(random, period, 2 + random.nextInt(3), seed % 2 == 0);
        Question drawn = Question.of(chain, random, 6000);
        Readout readout = Readout.of(
                List.of(new Readout.Sum(Samples.only(random.nextInt(chain.states()), chain.states()), true, true)));
        Question question = new Question(chain, readout, drawn.times());
        Trajectory path = question.start();
        FastCycle cycle = FastCycle.of(path).orElseThrow();
        assertEquals(period, cycle.period());
        assertTrue(PeriodicSeries.finish(path, cycle, 3000));
        question.assertAgreesWithSquaring(path, Precision.AIM);
    }

    /** With the wrong period, the terms grow. */
    @Test
    void periodicSeriesLeavesThePathAsItWasIfItFails() {
        Chain chain = ring(random(1), 7, 3, true);
        Readout readout = Readout.of(List.of(new Readout.Sum(Samples.only(0, chain.states()), true, true)));
        Trajectory path = new Question(chain, readout, new double[] {1, 60}).start();
        assertFalse(PeriodicSeries.finish(path, new FastCycle(5, 0), 3000));
        assertEquals(1, path.nextTime());
        assertEquals(0, path.time);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void implicitStepsByElimination(int seed) {
        Question question = randomQuestion(seed, 1e13);
        Trajectory path = question.after(ImplicitSteps.HEAD_START);
        assertTrue(ImplicitSteps.finish(path, FactoredResolvent.source(path.rates), ample()));
        question.assertAgreesWithSquaring(path, 2e-7);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void implicitStepsBySweepsWhereRecoveryIsFast(int seed) {
        Random random = random(seed);
        double[] failure = random.doubles(5).map(u -> 1e-5 * (1 + u)).toArray();
        double[] repair = random.doubles(5).map(u -> Math.pow(10, 7 * u - 1)).toArray();
        Chain chain =
                new Samples.Units(failure, repair).chain().absorbing(seed % 2 == 0 ? new BitSet() : Samples.set(3));
        Question question = Question.of(chain, random, 1e10);
        Trajectory path = question.after(ImplicitSteps.HEAD_START);
        assertTrue(ImplicitSteps.finish(path, SweptResolvent.source(path), ample()));
        question.assertAgreesWithSquaring(path, 2e-7);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void implicitStepsByAggregationWhereUnitsCycleFast(int seed) {
        Random random = random(seed);
        Chain units = Samples.Units.random(random, 6, 10, 0.03).chain();
        // Rates that differ from state to state leave the units neither independent nor reversible.
        Chain.RowBuilder rows = Chain.byRows();
        for (int s = 0; s < units.states(); s++) {
            for (int k = units.begin(s); k < units.end(s) && (s != 7 || seed % 2 == 0); k++) {
                rows.add(units.target(k), units.rate(k) * Samples.rate(random, 1));
            }
            rows.endRow();
        }
        Question question = Question.of(rows.build(), random, 1e11);
        Trajectory path = question.after(ImplicitSteps.HEAD_START);
        assertTrue(ImplicitSteps.finish(path, AggregatedResolvent.source(path), ample()));
        question.assertAgreesWithSquaring(path, 2e-7);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aggregationHandsOverARightTrajectory(int seed) {
        Question question = randomQuestion(seed, 1e12);
        Trajectory path = question.after(ImplicitSteps.HEAD_START);
        if (!ImplicitSteps.finish(path, AggregatedResolvent.source(path), ample())) {
            Squaring.finish(path);
        }
        question.assertAgreesWithSquaring(path, 5e-7);
    }

    /** It may decline where a value is tiny or the chain oscillates. What it does give must be right. */
    @Test
    void chebyshevSeries() {
        int finished = 0;
        for (int seed = 0; seed < 4 * CASES; seed++) {
            Random random = random(seed);
            Chain chain = Samples.random(random, 3 + random.nextInt(50), 2, 2 + seed % 6, seed % 4 > 0);
            Question any = Question.of(chain, random, 1e5);
            // Early values are mostly tiny.
            Question question = new Question(chain, any.readout(), Arrays.copyOfRange(any.times(), seed % 3 * 5, 12));
            Trajectory path = question.start();
            if (ChebyshevSeries.suits(path) && ChebyshevSeries.finish(path, 2e-9, 1)) {
                finished++;
            } else {
                Squaring.finish(path);
            }
            question.assertAgreesWithSquaring(path, 2e-9);
        }
        assertTrue(finished >= CASES / 2, finished + " finished");
    }

    /** Sweeps and the cut-off may fail on any chain. What they leave behind must still be right. */
    @ParameterizedTest
    @MethodSource("seeds")
    void methodsThatMayFailHandOverARightTrajectory(int seed) {
        Question question = randomQuestion(seed, 1e12);
        Trajectory path = question.after(ImplicitSteps.HEAD_START);
        if (!Equilibrium.finish(path) && !ImplicitSteps.finish(path, SweptResolvent.source(path), ample())) {
            Squaring.finish(path);
        }
        question.assertAgreesWithSquaring(path, 5e-7);
    }

    @Test
    void implicitStepsFollowAnOscillation() {
        int n = 60;
        Chain.Builder ring = Chain.withStates(n + 1).add(n, 0, 1e6);
        for (int s = 0; s < n; s++) {
            ring.add(s, s + 1, 1);
        }
        Question question = Question.of(ring.build(), random(1), 1e9);
        Trajectory path = question.after(ImplicitSteps.HEAD_START);
        assertTrue(ImplicitSteps.finish(path, FactoredResolvent.source(path.rates), ample()));
        question.assertAgreesWithSquaring(path, 2e-7);
    }

    @ParameterizedTest
    @CsvSource({"1e5, 0", "1e12, 0", "1e5, 1e-3", "1e12, 1e-10"})
    void theCutOffFinishesAChainThatHasSettled(double stiffness, double failure) {
        Chain chain = Chain.withStates(4)
                .add(0, 1, 1)
                .add(1, 0, 2)
                .add(1, 2, 1)
                .add(2, 0, 3)
                .add(2, 3, failure)
                .build();
        Question question = Question.of(chain, random(2), stiffness);
        Trajectory path = question.after(1000);
        assertTrue(Equilibrium.finish(path));
        question.assertAgreesWithSquaring(path, 2e-7);
    }

    @Test
    void theCutOffSeesADriftThatIsSmallerThanRounding() {
        // The start splits between two fast pairs, which then exchange probability 1e17 times more slowly.
        Chain chain = Chain.withStates(5)
                .add(0, 1, 1)
                .add(0, 3, 1)
                .add(1, 2, 1)
                .add(2, 1, 1)
                .add(3, 4, 1)
                .add(4, 3, 1)
                .add(2, 3, 1e-17)
                .add(4, 1, 1e-19)
                .build();
        assertFalse(Equilibrium.finish(Question.of(chain, random(3), 1e15).after(1000)));
    }

    @Test
    void nothingIsStartedThatWouldExceedTheLimit() {
        Random random = random(4);
        Question question = Question.of(Samples.random(random, 5000, 4, 12, true), random, 1e12);
        assertEquals(Optional.empty(), new MethodChoice(question.start(), 0.05).solve(SeriesRules.NONE));
    }
}
