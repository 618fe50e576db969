package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.ChainMeasures;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.LabelledChain;
import org.sojourn.dependability.Measures;
import org.sojourn.dependability.RoundTimes;
import org.sojourn.dependability.UnusedNames;
import org.sojourn.model.resort.internal.bounds.Bounds;
import org.sojourn.model.resort.internal.bounds.Truncation;
import org.sojourn.model.resort.internal.chain.ChainExport;
import org.sojourn.model.resort.internal.independent.IndependentMeasures;
import org.sojourn.model.resort.internal.independent.SeriesReliability;
import org.sojourn.model.resort.internal.independent.StructureFunction;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** Solves one system in the cheapest sound way: by its whole chain, by its structure function, or between bounds. */
final class SystemAnalysis {
    /** Up to this size the chain of independent units is as quick as their structure function, and tells more. */
    private static final int SMALL_CHAIN = 1_000;
    /** The working states that are kept for the reliability of independent units. */
    private static final int RELIABILITY_STATES = 30_000;

    private final Request request;
    private final Progress progress;
    private final RepairableSystem system;
    private final int maxStates;
    private final boolean withCapacity;
    private final Findings findings = Findings.partial();
    /** What follows the measures in the result. */
    private final List<Consumer<Result.Builder>> extras = new ArrayList<>();

    SystemAnalysis(Request request, Progress progress) {
        this.request = request;
        this.progress = progress;
        system = SystemParameters.system(request);
        maxStates = request.find(SystemParameters.MAX_STATES).orElse(SystemParameters.DEFAULT_STATES);
        withCapacity = request.get(SystemParameters.UNITS).values().stream()
                .anyMatch(unit -> unit.isGiven(SystemParameters.CAPACITY));
    }

    Result result() {
        BlockDiagram.of(system).ifPresent(diagram -> extras.add(result -> result.diagram(diagram)));
        remarkOnUnits();
        boolean wantsChain = request.isGiven(SystemParameters.EXPORT)
                || request.find(ChainMeasures.STATE_TABLE).orElse(false);
        Optional<StructureFunction> function =
                system.isIndependent() && !wantsChain ? structureFunction() : Optional.empty();
        boolean functionServes =
                function.filter(f -> !withCapacity || f.isTree()).isPresent();
        Optional<StateSpace> all =
                Generator.complete(system, functionServes ? Math.min(SMALL_CHAIN, maxStates) : maxStates, progress);
        if (all.isPresent()) {
            whole(all.get(), function);
        } else if (wantsChain) {
            throw new LimitException(
                    "The chain is too large to list within the limit of " + Words.count(maxStates, "state") + ".",
                    "Raise 'max-states', or leave out 'export' and 'state-table'.");
        } else {
            findings.at(request.find(Times.PARAMETER).orElseGet(this::defaultTimes));
            function.ifPresentOrElse(this::independent, this::truncated);
        }
        Result.Builder result = findings.toResult(request.timeScale());
        extras.forEach(extra -> extra.accept(result));
        return result.build();
    }

    private Optional<StructureFunction> structureFunction() {
        try {
            return Optional.of(new StructureFunction(system, progress));
        } catch (LimitException tooTangled) {
            return Optional.empty(); // the chain, whole or truncated, serves any system
        }
    }

    private void whole(StateSpace space, Optional<StructureFunction> function) {
        Map<String, double[]> rewards = new HashMap<>();
        if (withCapacity) {
            findings.attempt("the capacity", () -> rewards.put(Measures.CAPACITY, space.capacities(progress)));
        }
        LabelledChain chain = new LabelledChain(
                space.chain(), space.names(), space.each(s -> s == 0 ? 1 : 0), Optional.of(space.down()), rewards);
        ChainMeasures measures = new ChainMeasures(chain, request, findings);
        measures.compute(progress.part(0, 0.7));
        rank(u -> function.map(f -> UnitRanking.of(system, f))
                .orElseGet(() -> UnitRanking.of(system, space, u, progress.part(0.7, 0.95))));
        measures.stateTable(progress.part(0.95, 1)).ifPresent(table -> extras.add(result -> result.table(table)));
        chain.diagram().ifPresent(diagram -> extras.add(result -> result.diagram(diagram)));
        request.find(SystemParameters.EXPORT)
                .ifPresent(format -> extras.add(new ChainExport(chain, format, request)::addTo));
        extras.add(result -> result.value(Measures.STATES, space.size()));
    }

    private void independent(StructureFunction function) {
        IndependentMeasures measures = new IndependentMeasures(function, findings);
        measures.availability(progress.part(0, 0.4));
        if (withCapacity) {
            findings.attempt("the capacity", () -> measures.capacity(progress.part(0.4, 0.5)));
        }
        if (system.hasRepairs()) {
            findings.attempt("the reliability", () -> independentReliability(measures, progress.part(0.5, 1)));
        } else {
            measures.reliabilityWithoutRepair();
        }
        rank(u -> UnitRanking.of(system, function));
    }

    private void independentReliability(IndependentMeasures measures, Progress part) {
        SeriesReliability.of(measures.function(), part).ifPresentOrElse(series -> series.addTo(findings, part), () -> {
            int states = request.find(SystemParameters.MAX_STATES).orElse(RELIABILITY_STATES);
            new Bounds(Truncation.untilFailure(system, states, findings.times().max(), part), findings, false)
                    .reliability(part.part(0, 0.8));
            measures.narrowReliability(part.part(0.8, 1));
        });
    }

    private void truncated() {
        Truncation truncation =
                Truncation.of(system, maxStates, findings.times().max(), progress);
        StateSpace space = truncation.best();
        findings.note(
                "The system has too many states to list, so the unlikely ones were left out. Each measure lies between its two bounds for certain, and is given as their midpoint where they are close.");
        Bounds bounds = new Bounds(truncation, findings, withCapacity);
        bounds.availability(progress.part(0, 0.5));
        bounds.reliability(progress.part(0.5, 0.8));
        if (!findings.boundsTellAnything()) {
            throw new LimitException(
                    "The system has too many likely states: " + Words.count(maxStates, "state")
                            + " of them give no useful bounds.",
                    "Raise 'max-states', solve the subsystems on their own, or give 'crews: unlimited' and 'fail-while-down: true', which work at any size.");
        }
        rank(u -> UnitRanking.of(system, space, u, progress.part(0.8, 1)));
        extras.add(result -> result.value(Measures.STATES, space.size()));
    }

    private void rank(Function<Figure, UnitRanking> ranking) {
        if (request.get(SystemParameters.IMPORTANCE)
                && findings.number(Measures.STEADY_UNAVAILABILITY).orElse(0) > 0) {
            Figure unavailability =
                    findings.figure(Measures.STEADY_UNAVAILABILITY).orElseThrow();
            findings.attempt("the ranking of the units", () -> extras.add(ranking.apply(unavailability)::addTo));
        }
    }

    private void remarkOnUnits() {
        Map<String, Values> given = request.get(SystemParameters.UNITS);
        Map<Boolean, List<String>> used = IntStream.range(0, given.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        t -> system.units(t) > 0,
                        Collectors.mapping(t -> system.type(t).name(), Collectors.toList())));
        if (!used.get(false).isEmpty()) {
            findings.warning(UnusedNames.among("units", used.get(false)));
        }
        used.get(true).stream()
                .filter(name -> withCapacity && !given.get(name).isGiven(SystemParameters.CAPACITY))
                .findFirst()
                .ifPresent(name -> findings.warning("Units without a capacity, such as " + Words.quote(name)
                        + ", count as 1, and limit the capacity of any series that they are in."));
    }

    /** From before the quickest unit settles to after the slowest has, as far as that is quick. */
    private Times defaultTimes() {
        double[] rates = system.failingTypes()
                .mapToDouble(t -> system.type(t).failureRate() + system.type(t).repairRate())
                .sorted()
                .toArray();
        double fastest = rates[rates.length - 1];
        return RoundTimes.covering(
                0.1 / fastest, system.hasRepairs() ? Math.min(100 / rates[0], 1000 / fastest) : 3 / rates[0]);
    }
}
