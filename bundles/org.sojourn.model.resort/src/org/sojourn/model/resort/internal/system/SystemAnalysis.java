package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.ChainMeasures;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.LabelledChain;
import org.sojourn.dependability.Measures;
import org.sojourn.dependability.ServiceLevel;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimates;
import org.sojourn.model.resort.internal.bounds.Bounds;
import org.sojourn.model.resort.internal.bounds.Truncation;
import org.sojourn.model.resort.internal.chain.ChainExport;
import org.sojourn.model.resort.internal.explain.ChainFalls;
import org.sojourn.model.resort.internal.explain.OutageCauses;
import org.sojourn.model.resort.internal.explain.UnitRanking;
import org.sojourn.model.resort.internal.independent.IndependentMeasures;
import org.sojourn.model.resort.internal.independent.SeriesReliability;
import org.sojourn.model.resort.internal.independent.StructureFunction;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.MinimalCauses;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.DefaultTimes;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/**
 * Solves one system in the cheapest sound way: by its whole chain, by its independent parts, or between bounds. What
 * none of them gives closely enough is simulated.
 */
final class SystemAnalysis {
    /** Up to this size the chain of independent units is as quick as their structure function, and tells more. */
    private static final int SMALL_CHAIN = 1_000;
    /** Up to this size their chain is listed all the same if a service level needs it. */
    private static final int SERVICE_CHAIN = 20_000;
    /** The working states that are kept for the reliability of independent units. */
    private static final int RELIABILITY_STATES = 30_000;
    /** The error of the bounds of the states from which the downtime is explained. */
    private static final double EXPLAINING = 3e-3;

    private final Request request;
    private final RepairableSystem system;
    private final boolean withCapacity;
    private final Findings findings;
    private final int maxStates;
    /** What follows the measures in the result. */
    private final List<Consumer<Result.Builder>> extras = new ArrayList<>();

    private Optional<StructureFunction> function = Optional.empty();
    private Optional<StateSpace> whole = Optional.empty();
    private Optional<Truncation> truncation = Optional.empty();
    /** The steps that add the curves, once their times are known. */
    private final Map<String, Consumer<Progress>> curves = new LinkedHashMap<>();

    SystemAnalysis(Request request, RepairableSystem system, boolean withCapacity, Findings findings) {
        this.request = request;
        this.system = system;
        this.withCapacity = withCapacity;
        this.findings = findings;
        maxStates = request.find(SystemParameters.MAX_STATES).orElse(SystemParameters.DEFAULT_STATES);
    }

    /** Adds all the measures to the findings. */
    void solve(Progress progress) {
        values(true, progress.part(0, 0.45));
        SimulatedRest rest = new SimulatedRest(request, system, withCapacity, findings);
        if (findings.times() == null) {
            if (!request.isGiven(Times.PARAMETER)) {
                rest.values(progress.part(0.45, 0.6));
            }
            findings.at(request.find(Times.PARAMETER).orElseGet(() -> DefaultTimes.of(system, timeScale())));
        }
        if (request.need() != Request.Need.VALUES) {
            curves.forEach((name, step) -> findings.attempt(name, () -> step.accept(progress.part(0.6, 0.7))));
        }
        rest.all(whole.isPresent(), progress.part(0.7, 0.9));
        if (request.get(SystemParameters.IMPORTANCE) && request.need() == Request.Need.ALL) {
            findings.number(Measures.STEADY_UNAVAILABILITY).stream()
                    .filter(down -> down > 0)
                    .forEach(down -> explain(down, rest, progress.part(0.9, 1)));
        }
        if (truncation.isPresent() && function.isEmpty() && rest.leftBounds()) {
            findings.note(
                    "The system has too many states to list, so the unlikely ones were left out. A measure from the likeliest states lies between its two bounds for certain, and is given as their midpoint where they are close.");
            extras.add(result ->
                    result.value(Measures.STATES, truncation.get().best().size()));
        }
    }

    /** Adds the tables and diagrams that follow the measures. */
    void addTo(Result.Builder result) {
        extras.forEach(extra -> extra.accept(result));
    }

    /** Chooses the way, and adds the values that it gives: those of the long run, and the MTTF if that is wanted. */
    void values(boolean withMttf, Progress progress) {
        choose(progress.part(0, 0.3));
        Progress rest = progress.part(0.3, 1);
        if (whole.isPresent()) {
            whole(whole.get(), rest);
        } else if (function.isPresent()) {
            independent(function.get(), withMttf, rest);
        } else if (truncation.isPresent()) {
            Bounds bounds = new Bounds(truncation.get(), findings, withCapacity);
            findings.attempt("the steady state", () -> bounds.steady(rest.part(0, 0.6)));
            findings.attempt("the mean time to failure", () -> bounds.meanTime(rest.part(0.6, 1)));
            curves.put("the availability over time", bounds::availability);
            curves.put("the reliability", bounds::reliability);
        }
    }

    /** The states from which a value came, if any. Call it after {@link #choose} or {@link #values}. */
    Optional<StateSpace> states(boolean forMttf) {
        return whole.or(
                () -> truncation.filter(any -> forMttf || function.isEmpty()).map(Truncation::best));
    }

    private void choose(Progress progress) {
        boolean wantsChain = request.isGiven(SystemParameters.EXPORT)
                || request.find(ChainMeasures.STATE_TABLE).orElse(false);
        if (system.isIndependent() && !wantsChain) {
            function = ifWithinLimits(() -> Optional.of(new StructureFunction(system, maxStates, progress)));
        }
        if (system.isExponential()) {
            boolean served =
                    function.filter(f -> !withCapacity || f.givesCapacity()).isPresent();
            int small = request.isGiven(ServiceLevel.PARAMETER) ? SERVICE_CHAIN : SMALL_CHAIN;
            whole = ifWithinLimits(
                    () -> Generator.complete(system, served ? Math.min(small, maxStates) : maxStates, progress));
        }
        if (wantsChain && whole.isEmpty()) {
            throw new LimitException(
                    "The chain is too large to list within the limit of " + Words.count(maxStates, "state") + ".",
                    "Raise 'max-states', or leave out 'export' and 'state-table'.");
        }
        if (system.isExponential() && whole.isEmpty() && function.isEmpty()) {
            truncation = ifWithinLimits(() -> Optional.of(Truncation.of(system, effort(maxStates), progress)));
        }
    }

    /** A way that hits a limit leaves the system to the next one, and the simulation serves any. */
    private static <T> Optional<T> ifWithinLimits(Supplier<Optional<T>> way) {
        try {
            return way.get();
        } catch (LimitException tooLarge) {
            return Optional.empty();
        }
    }

    private Truncation.Effort effort(int states) {
        return new Truncation.Effort(
                states,
                request.isGiven(SystemParameters.MAX_STATES),
                request.find(Times.PARAMETER).map(Times::max).orElse(0.0),
                SimulatedRest.precision(request));
    }

    private void whole(StateSpace space, Progress progress) {
        Map<String, double[]> rewards = new HashMap<>();
        if (withCapacity) {
            findings.attempt("the capacity", () -> rewards.put(Measures.CAPACITY, space.capacities(progress)));
        }
        LabelledChain chain = new LabelledChain(
                space.chain(), space.names(), space.each(s -> s == 0 ? 1 : 0), Optional.of(space.down()), rewards);
        ChainMeasures measures = new ChainMeasures(chain, request, findings);
        measures.compute(progress.part(0, 0.9), mttf -> DefaultTimes.of(system, mttf));
        extras.add(result -> result.value(Measures.STATES, space.size()));
        if (request.need() != Request.Need.ALL) {
            return;
        }
        measures.stateTable(progress.part(0.9, 1)).ifPresent(table -> extras.add(result -> result.table(table)));
        chain.diagram().ifPresent(diagram -> extras.add(result -> result.diagram(diagram)));
        request.find(SystemParameters.EXPORT)
                .ifPresent(format -> extras.add(new ChainExport(chain, format, request)::addTo));
    }

    private void independent(StructureFunction parts, boolean withMttf, Progress progress) {
        IndependentMeasures measures = new IndependentMeasures(parts, findings);
        measures.steady();
        // Of a unit with other distributions, only the long run is known exactly once it is repaired.
        boolean overTime = system.failingTypes()
                .mapToObj(system::type)
                .allMatch(type -> type.isExponential() || type.repairRate() == 0);
        if (overTime) {
            curves.put("the availability over time", measures::availability);
        }
        if (withCapacity && parts.givesCapacity()) {
            findings.attempt("the capacity", measures::steadyCapacity);
            if (overTime) {
                curves.put("the capacity over time", measures::capacity);
            }
        }
        if (withMttf && (!system.hasRepairs() || system.isExponential())) {
            findings.attempt("the reliability", () -> reliability(measures, progress));
        }
    }

    private void reliability(IndependentMeasures measures, Progress progress) {
        if (!system.hasRepairs()) {
            measures.meanTimeWithoutRepair(progress);
            curves.put("the reliability", any -> measures.reliabilityWithoutRepair());
            return;
        }
        SeriesReliability.of(measures.function(), progress)
                .ifPresentOrElse(
                        series -> {
                            series.meanTime(findings, progress);
                            curves.put("the reliability", part -> series.curves(findings, part));
                        },
                        () -> {
                            int states =
                                    request.find(SystemParameters.MAX_STATES).orElse(RELIABILITY_STATES);
                            truncation = Optional.of(Truncation.untilFailure(system, effort(states), progress));
                            Bounds bounds = new Bounds(truncation.get(), findings, false);
                            bounds.meanTime(progress);
                            measures.narrowMeanTime();
                            curves.put("the reliability", part -> {
                                bounds.reliability(part.part(0, 0.8));
                                measures.narrowReliability(part.part(0.8, 1));
                            });
                        });
    }

    /** The MTTF, or else the mean up time. */
    private double timeScale() {
        return findings.number(Measures.MTTF)
                .orElse(findings.number(Measures.STEADY_AVAILABILITY).orElse(0)
                        / findings.number(Measures.FAILURE_FREQUENCY).orElse(Double.POSITIVE_INFINITY));
    }

    /** Ranks the units and the causes of outages, in the way in which the unavailability was had. */
    private void explain(double down, SimulatedRest rest, Progress progress) {
        List<Consumer<Result.Builder>> tables = new ArrayList<>();
        if (function.isPresent()) {
            findings.attempt(
                    "the ranking of the units", () -> tables.add(UnitRanking.of(system, function.get())::addTo));
        }
        if (rest.gaveSteadyState()) {
            tables.addAll(rest.explanation(down, progress));
        } else if (whole.isPresent() || function.isEmpty()) {
            StateSpace space = whole.orElseGet(() -> truncation.orElseThrow().within(EXPLAINING, 5 * SMALL_CHAIN));
            findings.attempt("the ranking of the units and of the causes", () -> {
                Estimates steady = Analysis.of(space.chain(), 0)
                        .with(progress.part(0, 0.2))
                        .longRunDistribution();
                tables.add(OutageCauses.ofAll(system, MinimalCauses.of(space, steady.values(), progress), down)::addTo);
                if (function.isEmpty()) {
                    tables.addFirst(ChainFalls.of(space, steady, down, progress.part(0.2, 1))::addTo);
                }
            });
        } else if (system.failingTypes().allMatch(type -> system.type(type).repairRate() > 0)) {
            findings.attempt(
                    "the causes of outages",
                    () -> tables.add(new OutageCauses(system, function.get().causes(), down, down)::addTo));
        }
        extras.addAll(0, tables);
    }
}
