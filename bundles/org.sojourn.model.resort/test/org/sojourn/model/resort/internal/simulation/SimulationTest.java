package org.sojourn.model.resort.internal.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.resort.internal.simulation.TestSystems.exact;
import static org.sojourn.model.resort.internal.simulation.TestSystems.parallel;
import static org.sojourn.model.resort.internal.simulation.TestSystems.request;
import static org.sojourn.model.resort.internal.simulation.TestSystems.simulated;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Quantity;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Interval;
import org.sojourn.dependability.Measures;
import org.sojourn.model.resort.internal.structure.Input;
import org.sojourn.model.resort.internal.structure.Policy;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Rules;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.TimeLaw;
import org.sojourn.stochastic.Distribution;

class SimulationTest {
    private static final Set<Goal> STEADY = EnumSet.of(Goal.STEADY);
    private static final Quantity DOWN = Measures.STEADY_UNAVAILABILITY;
    private static final List<Quantity> MEASURES = List.of(
            DOWN,
            Measures.FAILURE_FREQUENCY,
            Measures.MTTF,
            Measures.UNAVAILABILITY,
            Measures.AVERAGE_UNAVAILABILITY,
            Measures.UNRELIABILITY,
            Measures.SLA_BREACH,
            Measures.steady(Measures.CAPACITY),
            Measures.reward(Measures.CAPACITY),
            Measures.accumulated(Measures.CAPACITY));

    /** Within twice the half-width of the interval, which is four standard errors. */
    private static void assertNear(double expected, Figure figure, int index, String what) {
        Interval interval = figure.bounds().get(index);
        assertEquals(
                expected,
                figure.at(index).number().orElseThrow(),
                interval.upper() - interval.lower() + 1e-9 * expected,
                what);
    }

    private static void assertNear(double expected, Findings findings, Quantity quantity) {
        assertNear(expected, findings.figure(quantity).orElseThrow(), 0, quantity.name());
    }

    private static RepairableSystem pair(double rate, Distribution repair) {
        return parallel(2, TimeLaw.exponential(rate), TimeLaw.of(repair), Structure.Kind.VOTE);
    }

    /**
     * For each repair of a pair with one crew, the system is down for E[R] − E[min(R, X)], and all work for 1/2λ if X
     * outlasts R.
     */
    private static double pairUnavailability(double rate, Distribution repair) {
        double[] means = repair.expectation(r -> {
                    double x = rate * r;
                    return new double[] {Math.exp(-x), x < 1e-4 ? x * r / 2 * (1 - x / 3) : r + Math.expm1(-x) / rate};
                })
                .values();
        return means[1] / (repair.mean() + means[0] / (2 * rate));
    }

    /** Every other one is rare and exponential; the rest run on ages and timed repairs. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 9})
    void allMeasuresOfRandomSystemsAgreeWithTheirChains(int seed) {
        RepairableSystem system = TestSystems.random(seed, seed % 2 == 0 ? 1e-5 : 5e-3);
        Request request = request("precision: 0.15\ntimes: [20, 5000]\nsla: {period: 1000, availability: 0.99}");
        Findings exact = exact(system, request).orElseThrow();
        Findings found = simulated(
                seed % 2 == 0 ? system : TestSystems.disguised(system), request, EnumSet.range(Goal.STEADY, Goal.SLA));
        for (Quantity quantity : MEASURES) {
            Figure figure = found.figure(quantity).orElseThrow();
            for (int i = 0; i < figure.bounds().size(); i++) {
                assertNear(
                        exact.figure(quantity).orElseThrow().at(i).number().orElseThrow(), figure, i, quantity.name());
            }
        }
    }

    /** Fewer than 51 of 60 has a chance of 0.1 % at a true 95 %. */
    @Test
    void theIntervalsCoverTheExactValuesOfRandomSystems() {
        long covered = IntStream.range(100, 160)
                .filter(seed -> {
                    RepairableSystem system = TestSystems.random(seed, 1e-3);
                    Request request = request("precision: 0.1\ntimes: 0\nseed: " + seed);
                    double truth =
                            exact(system, request).orElseThrow().number(DOWN).orElseThrow();
                    Interval interval = simulated(system, request, STEADY)
                            .figure(DOWN)
                            .orElseThrow()
                            .bounds()
                            .getFirst();
                    return interval.lower() <= truth && truth <= interval.upper();
                })
                .count();
        assertTrue(covered >= 51, covered + " of 60");
    }

    @Test
    void rareOutagesOfAPairFollowTheClosedForm() {
        for (Distribution repair :
                List.of(Distribution.constant(8), Distribution.lognormal(1, 1.5), Distribution.weibull(0.6, 3))) {
            Findings found =
                    simulated(pair(1e-6, repair), request("precision: 0.05"), EnumSet.of(Goal.STEADY, Goal.MTTF));
            assertNear(pairUnavailability(1e-6, repair), found, DOWN);
            assertNear(1e6 + 1 / (2e-6 * 1e-6 * repair.mean()), found, Measures.MTTF);
            assertTrue(found.figure(DOWN).orElseThrow().error() <= 0.05);
        }
    }

    /** Independent units have the steady state of their means. */
    @Test
    void rareOutagesOfUnitsThatWearOutFollowTheirMeans() {
        Distribution life = Distribution.weibull(2.5, 20_000);
        RepairableSystem three =
                parallel(3, TimeLaw.of(life), TimeLaw.of(Distribution.uniform(2, 14)), Structure.Kind.VOTE);
        RepairableSystem system = new RepairableSystem(
                three.types(), three.structure(), new Rules(Policy.FIFO, Rules.UNLIMITED, true, false, true));
        Findings found = simulated(system, request("precision: 0.05"), STEADY);
        assertNear(Math.pow(8 / (8 + life.mean()), 3), found, DOWN);
    }

    /** The allowance of 8.76 takes two repairs of 8, so two failures within the promised up time. */
    @Test
    void aBreachByTwoRareOutagesIsFound() {
        RepairableSystem system =
                parallel(1, TimeLaw.exponential(1e-9), TimeLaw.of(Distribution.constant(8)), Structure.Kind.VOTE);
        Findings found = simulated(
                system, request("precision: 0.1\nsla: {period: 8760, availability: 0.999}"), EnumSet.of(Goal.SLA));
        assertNear(Math.pow(1e-9 * 8760 * 0.999, 2) / 2, found, Measures.SLA_BREACH);
    }

    @ParameterizedTest
    @ValueSource(ints = {19, 20, 26})
    void oneRunGivesImportanceAndElasticities(int seed) {
        RepairableSystem system = TestSystems.random(seed, 2e-3);
        Request request = request("precision: 0.03\ntimes: 0");
        Simulated found = new Simulation(system, request, Findings.partial())
                .run(EnumSet.of(Goal.STEADY, Goal.IMPORTANCE, Goal.SENSITIVITY), Progress.NONE);
        double down = exact(system, request).orElseThrow().number(DOWN).orElseThrow();
        system.failingTypes().forEach(type -> {
            Interval fall = found.falls().get(type);
            double without = exact(system.withoutFailuresOf(type), request)
                    .orElseThrow()
                    .number(DOWN)
                    .orElseThrow();
            assertEquals(down - without, fall.middle(), fall.upper() - fall.lower());
            for (Input.Field field : List.of(Input.Field.FAILURE_RATE, Input.Field.REPAIR_RATE)) {
                Input input = new Input(type, field);
                double raised = exact(system.scaled(input, 1 + 1e-5), request)
                        .orElseThrow()
                        .number(DOWN)
                        .orElseThrow();
                assertEquals(
                        (raised / down - 1) / 1e-5,
                        found.elasticities().get(DOWN).get(input),
                        0.08,
                        input.toString());
            }
        });
    }

    @Test
    void theSeedAloneSettlesTheResult() {
        RepairableSystem system = pair(1e-4, Distribution.lognormal(1, 1));
        assertEquals(onThreads(1, system, 7), onThreads(5, system, 7));
        assertNotEquals(onThreads(1, system, 7), onThreads(1, system, 8));
    }

    private static List<Interval> onThreads(int threads, RepairableSystem system, int seed) {
        try (ForkJoinPool pool = new ForkJoinPool(threads)) {
            return pool.submit(() -> simulated(system, request("precision: 0.1\nseed: " + seed), STEADY)
                            .figure(DOWN)
                            .orElseThrow()
                            .bounds())
                    .join();
        }
    }

    /** Lives that hardly vary cannot be cut short, so two of them never end within one repair. */
    @Test
    void whatCannotBeReachedIsLeftOutAndSaidSo() {
        RepairableSystem system = parallel(
                3, TimeLaw.of(Distribution.uniform(0.99e9, 1.01e9)), TimeLaw.exponential(1), Structure.Kind.VOTE);
        Request request = request("precision: 0.25");
        Findings found = simulated(system, request, STEADY);
        assertTrue(found.figure(DOWN).isEmpty());
        assertTrue(found.toResult(request.timeScale()).build().notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("cannot reach the outages")));
    }

    @Test
    void theIntervalOfClockworkAllowsForItsLastCycle() {
        RepairableSystem system = parallel(
                1, TimeLaw.of(Distribution.constant(10)), TimeLaw.of(Distribution.constant(1)), Structure.Kind.VOTE);
        assertNear(1 / 11.0, simulated(system, request("precision: 0.05"), STEADY), DOWN);
    }

    @Test
    void itCanBeCancelled() {
        Simulation simulation = new Simulation(pair(1e-4, Distribution.constant(1)), request(""), Findings.partial());
        assertThrows(CancellationException.class, () -> simulation.run(STEADY, Progress.silent(() -> true)));
    }
}
