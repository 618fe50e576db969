package org.sojourn.model.resort.internal.bounds;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.Policy;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Rules;
import org.sojourn.model.resort.internal.structure.StructureParser;
import org.sojourn.model.resort.internal.structure.UnitType;

/** The bounds on what follows a lost transition, against the exact means from every state of small systems. */
class ExcursionsTest {
    private static final List<String> NAMES = List.of("a", "b", "c", "s");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a+a)*(b+c)",
                "a*b+a*b+c",
                "atleast(3, a[3], b*c)",
                "s*a+s*b+c*c",
                "atleast(2, s, a+b, s*c)*a",
                "a+a+b+c"
            })
    void theyHoldFromEveryState(String structure) {
        Random random = new Random(structure.hashCode());
        for (int round = 0; round < 24; round++) {
            // Equal rates make the bounds sharp, so that a wrong one shows.
            double spread = round % 2;
            List<UnitType> types = NAMES.stream()
                    .map(name -> new UnitType(
                            name,
                            0.02 * (1 + spread * random.nextDouble()),
                            1 + spread * random.nextDouble(),
                            name.equals("s"),
                            1))
                    .toList();
            Rules rules = new Rules(
                    Policy.values()[round / 2 % 6],
                    1 + random.nextInt(3),
                    random.nextBoolean(),
                    random.nextBoolean(),
                    true);
            RepairableSystem system = new RepairableSystem(
                    types,
                    StructureParser.parse(structure, new StructureParser.Names(NAMES), fault -> {})
                            .orElseThrow(),
                    rules);
            assertHold(
                    new Excursions(system),
                    Generator.complete(system, 10_000, Progress.NONE).orElseThrow(),
                    rules.toString());
        }
    }

    private static void assertHold(Excursions bounds, StateSpace space, String rules) {
        double[] time = untilAllWork(space.chain(), s -> 1);
        double[] failures = untilAllWork(space.chain(), space::outageRate);
        double[] downtime = untilAllWork(space.chain(), s -> space.isDown(s) ? 1 : 0);
        double rounding = 1 + 1e-12;
        for (int s = 1; s < space.size(); s++) {
            int[] failed = failedOfEachType(space.names().apply(s));
            int level = IntStream.of(failed).sum();
            double work = IntStream.range(0, failed.length)
                    .mapToDouble(t -> failed[t] / space.system().type(t).repairRate())
                    .sum();
            String where = space.names().apply(s) + " under " + rules;
            assertTrue(time[s] <= rounding * bounds.time(level, work), "time from " + where);
            assertTrue(failures[s] <= rounding * bounds.failures(level, work), "failures from " + where);
            assertTrue(
                    downtime[s] <= rounding * bounds.downtime(level, work, space.isDown(s)), "downtime from " + where);
            assertTrue(
                    !space.isDown(s) || rounding * downtime[s] >= bounds.shortestOutage(level),
                    "least downtime from " + where);
        }
    }

    /** From a name such as "a#2 x3, b". */
    private static int[] failedOfEachType(String name) {
        int[] failed = new int[NAMES.size()];
        for (String run : name.split(", ")) {
            failed[NAMES.indexOf(run.substring(0, 1))] += run.contains(" x") ? Integer.parseInt(run.split(" x")[1]) : 1;
        }
        return failed;
    }

    /** The mean reward from each state until state 0, by plain iteration, which converges fast at these rates. */
    private static double[] untilAllWork(Chain chain, IntToDoubleFunction rate) {
        double[] mean = new double[chain.states()];
        for (int sweep = 0; sweep < 60; sweep++) {
            for (int s = 1; s < mean.length; s++) {
                double sum = rate.applyAsDouble(s);
                for (int k = chain.begin(s); k < chain.end(s); k++) {
                    sum += chain.rate(k) * mean[chain.target(k)];
                }
                mean[s] = sum / chain.exitRate(s);
            }
        }
        return mean;
    }
}
