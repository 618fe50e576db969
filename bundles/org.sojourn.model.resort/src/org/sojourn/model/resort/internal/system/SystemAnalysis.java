package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.dependability.ChainMeasures;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.LabelledChain;
import org.sojourn.dependability.Measures;
import org.sojourn.model.resort.internal.bounds.Bounds;
import org.sojourn.model.resort.internal.bounds.Truncation;
import org.sojourn.model.resort.internal.chain.ChainExport;
import org.sojourn.model.resort.internal.independent.IndependentMeasures;
import org.sojourn.model.resort.internal.independent.SeriesReliability;
import org.sojourn.model.resort.internal.independent.StructureFunction;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.DefaultTimes;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.UnitType;

/** Puts the measures of a system into the findings, as far as its {@link SystemWay} gives them without a simulation. */
final class SystemAnalysis {
    /** The working states that are kept for the reliability of independent units. */
    private static final int RELIABILITY_STATES = 30_000;

    /** Up to this size a whole chain gives its curves quickly at any time. */
    private static final int QUICK_CURVES = 3_000;

    private static final double CLOSE_CURVES = 1e-3;

    private final Request request;
    private final RepairableSystem system;
    private final boolean withCapacity;
    private final Findings findings;
    private final SystemWay way;
    /** What follows the measures in the result. */
    private final List<Consumer<Result.Builder>> extras = new ArrayList<>();
    /** The steps that add the curves, once their times are known. */
    private final List<Consumer<Progress>> curves = new ArrayList<>();
    /** The states that the MTTF of independent units came from. */
    private Optional<StateSpace> untilFailure = Optional.empty();

    SystemAnalysis(
            Request request, RepairableSystem system, boolean withCapacity, Findings findings, Progress progress) {
        this.request = request;
        this.system = system;
        this.withCapacity = withCapacity;
        this.findings = findings;
        way = SystemWay.of(system, withCapacity, request, progress);
    }

    SystemWay way() {
        return way;
    }

    /** Adds the values of the long run, and the MTTF if that is wanted. A whole chain gives its curves too. */
    void values(boolean withMttf, Progress progress) {
        switch (way) {
            case SystemWay.Whole whole -> whole(whole.space(), progress);
            case SystemWay.Independent parts -> independent(parts.function(), withMttf, progress);
            case SystemWay.Truncated kept -> truncated(kept.truncation(), withMttf, progress);
            case SystemWay.Series series -> {
                series.byMeans().ifPresent(space -> new ChainMeasures(labelled(space, progress), request, findings)
                        .steady(progress));
                withoutRepair(withMttf, progress);
            }
            case SystemWay.OnlySimulated none -> {}
        }
    }

    /** Call it after the values, which tell how far the times should reach if the study gives none. */
    void curves(Progress progress) {
        if (findings.times() == null) {
            double upTime = findings.number(Measures.STEADY_AVAILABILITY).orElse(0)
                    / findings.number(Measures.FAILURE_FREQUENCY).orElse(1);
            findings.at(request.find(Times.PARAMETER)
                    .orElseGet(() -> DefaultTimes.of(
                            system, findings.number(Measures.MTTF).orElse(upTime))));
        }
        for (int i = 0; i < curves.size() && request.need() != Request.Need.VALUES; i++) {
            orLeave(curves.get(i), progress.part((double) i / curves.size(), (i + 1.0) / curves.size()));
        }
    }

    /** Adds the count of states, and the tables and diagrams of a whole chain. */
    void addTo(Result.Builder result) {
        extras.forEach(extra -> extra.accept(result));
    }

    /** The states that a value came from, if any. */
    Optional<StateSpace> statesOf(Quantity value) {
        return switch (way) {
            case SystemWay.Whole whole -> Optional.of(whole.space());
            case SystemWay.Truncated kept -> Optional.of(kept.truncation().best());
            case SystemWay.Series series -> series.byMeans().filter(any -> value != Measures.MTTF);
            default -> untilFailure.filter(any -> value == Measures.MTTF);
        };
    }

    /** A step that hits a limit leaves its measures to the simulation. */
    private static void orLeave(Consumer<Progress> step, Progress progress) {
        SystemWay.ifWithinLimits(() -> {
            step.accept(progress);
            return Optional.empty();
        });
    }

    private LabelledChain labelled(StateSpace space, Progress progress) {
        Map<String, double[]> rewards = new HashMap<>();
        if (withCapacity) {
            findings.attempt("the capacity", () -> rewards.put(Measures.CAPACITY, space.capacities(progress)));
        }
        return new LabelledChain(
                space.chain(), space.names(), space.each(s -> s == 0 ? 1 : 0), Optional.of(space.down()), rewards);
    }

    private void whole(StateSpace space, Progress progress) {
        LabelledChain chain = labelled(space, progress);
        ChainMeasures measures = new ChainMeasures(chain, request, findings);
        if (!withCurvesFromFewerStates(space, measures, progress.part(0, 0.9))) {
            measures.compute(progress.part(0, 0.9), mttf -> DefaultTimes.of(system, mttf));
        }
        extras.add(result -> result.value(Measures.STATES, space.size()));
        if (request.need() == Request.Need.ALL) {
            measures.stateTable(progress.part(0.9, 1)).ifPresent(table -> extras.add(result -> result.table(table)));
            chain.diagram().ifPresent(diagram -> extras.add(result -> result.diagram(diagram)));
            request.find(SystemParameters.EXPORT)
                    .ifPresent(format -> extras.add(new ChainExport(chain, format, request)::addTo));
        }
    }

    /**
     * A large chain is slow to follow as far as its MTTF. If nobody asked for those times, its likeliest states draw the
     * curves. Tells whether they did so closely.
     */
    private boolean withCurvesFromFewerStates(StateSpace space, ChainMeasures measures, Progress progress) {
        if (space.size() <= QUICK_CURVES
                || request.need() == Request.Need.VALUES
                || Stream.of(
                                Times.PARAMETER,
                                ChainMeasures.STATE_TABLE,
                                ChainMeasures.POISSON_ERROR,
                                ChainMeasures.CONVERGENCE_ERROR)
                        .anyMatch(request::isGiven)) {
            return false;
        }
        measures.compute(progress.part(0, 0.5), mttf -> Times.upTo(Double.MIN_NORMAL));
        findings.at(DefaultTimes.of(system, findings.number(Measures.MTTF).orElse(0)));
        return SystemWay.ifWithinLimits(() -> {
                    Progress part = progress.part(0.5, 1);
                    Truncation.Effort effort =
                            new Truncation.Effort(SystemParameters.DEFAULT_STATES, false, 0, CLOSE_CURVES);
                    Bounds bounds =
                            new Bounds(Truncation.of(system, effort, part.part(0, 0.4)), findings, withCapacity);
                    bounds.availability(part.part(0.4, 0.8));
                    bounds.reliability(part.part(0.8, 1));
                    return Optional.of(Stream.of(Measures.UNAVAILABILITY, Measures.UNRELIABILITY)
                            .allMatch(curve ->
                                    findings.figure(curve).orElseThrow().error() <= CLOSE_CURVES));
                })
                .orElse(false);
    }

    private void truncated(Truncation truncation, boolean withMttf, Progress progress) {
        Bounds bounds = new Bounds(truncation, findings, withCapacity);
        orLeave(bounds::steady, progress.part(0, 0.6));
        if (withMttf) {
            orLeave(bounds::meanTime, progress.part(0.6, 1));
        }
        curves.addAll(List.of(bounds::availability, bounds::reliability));
        extras.add(result -> {
            if (Stream.of(Measures.STEADY_UNAVAILABILITY, Measures.MTTF).anyMatch(value -> findings.figure(value)
                    .filter(Figure.Bounded.class::isInstance)
                    .isPresent())) {
                result.value(Measures.STATES, truncation.best().size())
                        .note(
                                "The system has too many states to list, so the unlikely ones were left out. A measure from the likeliest states lies between its two bounds for certain, and is given as their midpoint where they are close.");
            }
        });
    }

    private void independent(StructureFunction function, boolean withMttf, Progress progress) {
        IndependentMeasures measures = new IndependentMeasures(function, findings);
        orLeave(any -> measures.steady(), progress);
        boolean capacity = withCapacity && function.givesCapacity();
        if (capacity) {
            orLeave(any -> measures.steadyCapacity(), progress);
        }
        // Of a unit with other distributions, only the long run is known exactly once it is repaired.
        if (system.failingTypes()
                .mapToObj(system::type)
                .allMatch(type -> type.isExponential() || type.repairRate() == 0)) {
            curves.addAll(
                    capacity ? List.of(measures::availability, measures::capacity) : List.of(measures::availability));
        }
        if (!system.hasRepairs()) {
            withoutRepair(measures, withMttf, progress);
        } else if (system.isExponential() && withMttf) {
            orLeave(part -> withRepair(measures, part), progress);
        } else if (system.isSeries()) {
            withoutRepair(withMttf, progress);
        }
    }

    /** Repairs come too late for the first failure of a series. */
    private void withoutRepair(boolean withMttf, Progress progress) {
        orLeave(
                part -> withoutRepair(
                        new IndependentMeasures(
                                new StructureFunction(system.with(UnitType::neverRepaired), RELIABILITY_STATES, part),
                                findings),
                        withMttf,
                        part),
                progress);
    }

    private void withoutRepair(IndependentMeasures measures, boolean withMttf, Progress progress) {
        if (withMttf) {
            orLeave(measures::meanTimeWithoutRepair, progress);
        }
        curves.add(any -> measures.reliabilityWithoutRepair());
    }

    private void withRepair(IndependentMeasures measures, Progress progress) {
        Optional<SeriesReliability> series = SeriesReliability.of(measures.function(), progress);
        if (series.isPresent()) {
            series.get().meanTime(findings, progress);
            curves.add(part -> series.get().curves(findings, part));
            return;
        }
        Truncation truncation =
                Truncation.untilFailure(system, SystemWay.effort(request, RELIABILITY_STATES), progress);
        untilFailure = Optional.of(truncation.best());
        Bounds bounds = new Bounds(truncation, findings, false);
        bounds.meanTime(progress);
        measures.narrowMeanTime();
        curves.addAll(List.of(bounds::reliability, measures::narrowReliability));
    }
}
