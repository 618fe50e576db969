package org.sojourn.model.resort.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.dependability.ChainMeasures;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.LabelledChain;
import org.sojourn.dependability.Measures;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.structure.Policy;
import org.sojourn.model.resort.internal.structure.Redundancy;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Rules;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.TimeLaw;
import org.sojourn.model.resort.internal.structure.UnitType;
import org.sojourn.model.resort.internal.system.SystemSolver;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import org.sojourn.stochastic.Distribution;

/** Systems for the tests of the simulation, and the two ways to solve them. */
final class TestSystems {
    private static final Runner RUNNER = new Runner(Catalog.of(new SystemSolver()));

    private TestSystems() {}

    /** A request with these settings, as YAML. */
    static Request request(String settings) {
        List<Parameter<?>> parameters = new ArrayList<>(ChainMeasures.PARAMETERS);
        parameters.addAll(Simulation.PARAMETERS);
        Problems problems = new Problems();
        Request request = Request.read(
                parameters,
                RUNNER.parse("model: system\n" + settings, "test.yaml").root(),
                problems);
        problems.throwIfAny();
        return request;
    }

    static Findings simulated(RepairableSystem system, Request request, Set<Goal> goals) {
        Findings findings = Findings.partial();
        request.find(Times.PARAMETER).ifPresent(findings::at);
        new Simulation(system, request, findings).run(goals, Progress.NONE);
        return findings;
    }

    /** By the whole chain, unless it is large. */
    static Optional<Findings> exact(RepairableSystem system, Request request) {
        return Generator.complete(system, 400, Progress.NONE).map(space -> {
            Findings findings = Findings.whole();
            LabelledChain chain = new LabelledChain(
                    space.chain(),
                    space.names(),
                    space.each(s -> s == 0 ? 1 : 0),
                    Optional.of(space.down()),
                    Map.of(Measures.CAPACITY, space.capacities(Progress.NONE)));
            new ChainMeasures(chain, request, findings).compute(Progress.NONE);
            return findings;
        });
    }

    /** Needs one of so many units, which share one crew. */
    static RepairableSystem parallel(int units, TimeLaw failure, TimeLaw repair, Structure.Kind kind) {
        return new RepairableSystem(
                List.of(new UnitType("unit", failure, repair, false, 1, Redundancy.PERFECT)),
                new Structure.Gate(List.of(new Structure.Units(0, units)), units - 1, kind),
                new Rules(Policy.FIRST_FAILED, 1, false, false, true));
    }

    /** A small system with any features, whose repairs take about 10 and whose failures come at about the given rate. */
    static RepairableSystem random(long seed, double rate) {
        Random random = new Random(seed * 7919 + 13);
        boolean pooled = random.nextInt(5) == 0;
        List<UnitType> types = IntStream.range(0, 3)
                .mapToObj(t -> new UnitType(
                        "u" + t,
                        TimeLaw.exponential(rate * Math.pow(10, random.nextDouble() - 0.5)),
                        TimeLaw.exponential(0.1 * Math.pow(10, random.nextDouble() - 0.5)),
                        random.nextInt(6) == 0,
                        1 + random.nextInt(3),
                        new Redundancy(
                                random.nextInt(2) * random.nextDouble(),
                                random.nextInt(2) * 30 * rate * random.nextDouble(),
                                random.nextInt(3) == 0 ? 10 * rate : 0,
                                random.nextInt(3) == 0 ? 1 - 10 * rate : 1,
                                2,
                                random.nextInt(8) == 0 ? 0.05 : 0)))
                .toList();
        Rules rules = new Rules(
                Policy.values()[random.nextInt(6)],
                random.nextInt(4) == 0 ? Rules.UNLIMITED : 1 + random.nextInt(2),
                random.nextBoolean(),
                pooled,
                true);
        return new RepairableSystem(types, gate(random, 0, !pooled), rules);
    }

    private static Structure.Gate gate(Random random, int depth, boolean standby) {
        List<Structure> parts = new ArrayList<>();
        int first = random.nextInt(3);
        for (int i = 0; i < 2; i++) {
            parts.add(
                    depth == 0 && random.nextInt(3) > 0
                            ? gate(random, 1, standby)
                            : new Structure.Units((first + i) % 3, 1 + random.nextInt(3) / 2));
        }
        int tolerance = random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(Structure.Gate.size(parts) - 1);
        return new Structure.Gate(
                parts,
                tolerance,
                tolerance == 0
                        ? Structure.Kind.SERIES
                        : standby && random.nextBoolean() ? Structure.Kind.STANDBY : Structure.Kind.VOTE);
    }

    /** The same system in all but name: a Weibull shape next to 1 takes the ways of ages and of timed repairs. */
    static RepairableSystem disguised(RepairableSystem system) {
        return system.with(type -> new UnitType(
                type.name(),
                type.redundancy().commonCause() > 0 ? type.failure() : disguised(type.failure()),
                disguised(type.repair()),
                type.shared(),
                type.capacity(),
                type.redundancy()));
    }

    private static TimeLaw disguised(TimeLaw law) {
        return new TimeLaw(law.rate(), Optional.of(Distribution.weibull(1 + 1e-9, 1 / law.rate())));
    }
}
