package org.sojourn.model.resort.internal.simulation;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Quantity;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Measures;
import org.sojourn.dependability.ServiceLevel;
import org.sojourn.model.resort.internal.structure.Pause;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/**
 * Simulates the measures of a system that no exact way gives, each with its 95 % interval. What it cannot get, it leaves
 * out with a warning. Later calls build on the runs of earlier ones.
 */
public final class Simulation {
    public static final Parameter<Double> PRECISION = Parameter.of(
                    "precision",
                    "Precision",
                    Types.real(Range.closed(1e-4, 0.25)),
                    "Where a measure has to be simulated, the run goes on until its 95 % interval is within this share of it.")
            .withDefault("0.01")
            .asSetting();
    private static final Parameter<Integer> SEED = Parameter.of(
                    "seed",
                    "Seed",
                    Types.whole(0, Integer.MAX_VALUE),
                    "Where the random numbers of a simulation start. One seed gives one result, on any number of cores.")
            .withDefault("1")
            .asSetting();
    public static final List<Parameter<?>> PARAMETERS = List.of(PRECISION, SEED);

    /** The events for the curves of a study that gives no times, and for those of one sample among many. */
    private static final double SKETCH = 1.2e7;

    private static final double USUAL_PRECISION = 0.01;
    private static final double SAMPLE = 1e6;
    private static final double ANY = Double.POSITIVE_INFINITY;

    private final RepairableSystem system;
    private final Request request;
    private final Findings findings;
    private final Sampler sampler;
    private final Fate fate;
    private final SimulatedFigures figures;
    private Optional<SteadyRun> steady = Optional.empty();
    private final Set<Goal> steadyGoals = EnumSet.noneOf(Goal.class);
    private Optional<FirstOutageRun> firstOutage = Optional.empty();
    private boolean triedFirstOutage;

    public Simulation(RepairableSystem system, Request request, Findings findings) {
        this.system = system;
        this.request = request;
        this.findings = findings;
        sampler = new Sampler(new Wiring(system), request.get(SEED), request.get(PRECISION));
        fate = new Fate(sampler.wiring);
        figures = new SimulatedFigures(findings, sampler.precision, sketch().isPresent());
    }

    /** Puts the goals into the findings, in place of what they hold. Curves need the findings' times. */
    public Simulated run(Set<Goal> goals, Progress progress) {
        if (goals.contains(Goal.STEADY)) {
            steadyState(goals, progress.part(0, 0.35));
        }
        if (goals.contains(Goal.CAPACITY)
                && known(Measures.steady(Measures.CAPACITY)).isEmpty()) {
            figures.value(Measures.steady(Measures.CAPACITY), steadyCapacity(progress.part(0.35, 0.4)), ANY);
        }
        if (goals.contains(Goal.MTTF)) {
            meanTime(progress.part(0.4, 0.6));
        }
        if (findings.times() != null) {
            curves(goals, progress.part(0.6, 0.85));
        }
        if (goals.contains(Goal.SLA)) {
            request.find(ServiceLevel.PARAMETER).ifPresent(level -> serviceLevel(level, progress.part(0.85, 0.95)));
        }
        figures.warnOfImprecision();
        if (sampler.precision > USUAL_PRECISION
                && system.types().stream().anyMatch(type -> type.failure().isSkewed())) {
            findings.warning(
                    "Some lives mostly end very early, so a short simulation is too sure of itself. The true figures may lie outside their intervals; leave 'precision' at its default.");
        }
        return explain(goals, progress.part(0.95, 1));
    }

    private boolean changesForEver() {
        return !fate.endsDown() && !fate.isAlwaysUp(true);
    }

    /** The run of the long run, which is made again only if more is asked of it. */
    private Optional<SteadyRun> steady(Set<Goal> goals, Progress progress) {
        Set<Goal> wanted = EnumSet.of(Goal.STEADY, Goal.CAPACITY, Goal.IMPORTANCE);
        wanted.removeIf(
                goal -> !goals.contains(goal) && !(goal == Goal.IMPORTANCE && goals.contains(Goal.SENSITIVITY)));
        if (steadyGoals.addAll(wanted)) {
            boolean explained = steadyGoals.contains(Goal.IMPORTANCE);
            boolean outages = changesForEver() && (explained || steadyGoals.contains(Goal.STEADY));
            steady = SteadyRun.of(
                    sampler, outages, steadyGoals.contains(Goal.CAPACITY), explained, sampler.fullPatience(), progress);
        }
        return steady;
    }

    private void steadyState(Set<Goal> goals, Progress progress) {
        if (!changesForEver()) {
            figures.exactly(Measures.STEADY_AVAILABILITY, fate.endsDown() ? 0 : 1);
            figures.exactly(Measures.STEADY_UNAVAILABILITY, fate.endsDown() ? 1 : 0);
            figures.exactly(Measures.FAILURE_FREQUENCY, 0);
            return;
        }
        steady(goals, progress)
                .filter(run -> run.unavailability().ifUsable().isKnown())
                .ifPresentOrElse(
                        this::addSteadyState,
                        () -> findings.warning(SimulatedFigures.TOO_RARE + "its steady state, which is left out."));
    }

    private void addSteadyState(SteadyRun run) {
        figures.value(Measures.STEADY_AVAILABILITY, run.availability(), 1);
        figures.value(Measures.STEADY_UNAVAILABILITY, run.unavailability(), 1);
        figures.value(Measures.FAILURE_FREQUENCY, run.frequency(), ANY);
        Map.of(
                        Measures.EQUIVALENT_FAILURE_RATE,
                        run.equivalentFailureRate(),
                        Measures.EQUIVALENT_REPAIR_RATE,
                        run.equivalentRepairRate())
                .forEach((quantity, rate) -> {
                    if (rate.ifUsable().isKnown()) {
                        findings.value(quantity, Statistic.figure(ANY, rate));
                    }
                });
        if (!run.isSettled()) {
            findings.warning(
                    "The system forgets its start too slowly for the simulation to be sure of its steady state. The true figures may lie outside their intervals.");
        }
    }

    private Statistic steadyCapacity(Progress progress) {
        if (fate.endsDown() || !system.hasRepairs()) {
            SystemState last = new SystemState(sampler.wiring, slot -> {});
            fate.applyTo(last);
            return Statistic.exact(last.gates.capacity(0));
        }
        return known(Measures.steady(Measures.CAPACITY)).orElseGet(() -> steady(Set.of(Goal.CAPACITY), progress)
                .map(SteadyRun::capacity)
                .orElse(Statistic.UNKNOWN));
    }

    private Statistic steadyUnavailability(Progress progress) {
        if (!changesForEver()) {
            return Statistic.exact(fate.endsDown() ? 1 : 0);
        }
        return known(Measures.STEADY_UNAVAILABILITY).orElseGet(() -> steady(Set.of(Goal.STEADY), progress)
                .map(SteadyRun::unavailability)
                .orElse(Statistic.UNKNOWN));
    }

    private Optional<Statistic> known(Quantity quantity) {
        return findings.figure(quantity)
                .filter(figure -> !(figure instanceof Figure.Bounded) || figure.error() <= sampler.precision)
                .flatMap(figure -> figure.at(0).number().stream()
                        .mapToObj(x -> new Statistic(x, x * figure.error()))
                        .findFirst());
    }

    private Optional<FirstOutageRun> firstOutage(Progress progress) {
        if (!triedFirstOutage) {
            triedFirstOutage = true;
            firstOutage = FirstOutageRun.of(sampler, progress);
        }
        return firstOutage;
    }

    private void meanTime(Progress progress) {
        if (fate.isAlwaysUp(false) || fate.isAlwaysUp(true) && mayEscapePauses()) {
            figures.exactly(Measures.MTTF, ANY);
        } else {
            figures.value(
                    Measures.MTTF,
                    firstOutage(progress).map(FirstOutageRun::meanTime).orElse(Statistic.UNKNOWN),
                    ANY);
        }
    }

    private boolean mayEscapePauses() {
        return system.failingTypes()
                .mapToObj(t -> system.type(t).redundancy())
                .allMatch(r -> r.chance(Pause.RECOVERY) + r.chance(Pause.FAILOVER) < 1);
    }

    private void curves(Set<Goal> goals, Progress progress) {
        Set<Goal> wanted = EnumSet.of(Goal.AVAILABILITY_CURVES, Goal.RELIABILITY_CURVES, Goal.CAPACITY);
        wanted.retainAll(goals);
        double[] times = findings.times().values();
        Statistic[] never =
                DoubleStream.of(times).mapToObj(time -> Statistic.exact(0)).toArray(Statistic[]::new);
        if (fate.isAlwaysUp(false) && wanted.remove(Goal.AVAILABILITY_CURVES)) {
            figures.availability(never, never);
        }
        if (fate.isAlwaysUp(false) && wanted.remove(Goal.RELIABILITY_CURVES)) {
            figures.probability(
                    Measures.UNRELIABILITY, never, Measures.RELIABILITY, SimulatedFigures.complements(never));
        }
        if (wanted.isEmpty()) {
            return;
        }
        SimulatedCurves curves =
                new SimulatedCurves(sampler, wanted, times, sketch(), () -> firstOutage(progress), progress);
        if (wanted.contains(Goal.AVAILABILITY_CURVES)) {
            Statistic down = curves.reachesLongRun() ? steadyUnavailability(progress) : Statistic.UNKNOWN;
            figures.availability(curves.unavailability(down), curves.averageUnavailability(down));
        }
        if (wanted.contains(Goal.RELIABILITY_CURVES)) {
            figures.probability(
                    Measures.UNRELIABILITY, curves.unreliability(), Measures.RELIABILITY, curves.reliability());
        }
        if (wanted.contains(Goal.CAPACITY)) {
            Statistic capacity = curves.reachesLongRun() ? steadyCapacity(progress) : Statistic.UNKNOWN;
            figures.curve(Measures.reward(Measures.CAPACITY), curves.capacity(capacity), ANY);
            figures.curve(Measures.accumulated(Measures.CAPACITY), curves.accumulatedCapacity(capacity), ANY);
        }
        if (!request.isGiven(Times.PARAMETER)) {
            findings.note(
                    "Without 'times', simulated curves are only sketched: see their intervals. Give the times that matter to get those within the precision.");
        }
    }

    private OptionalDouble sketch() {
        if (request.need() == Request.Need.CURVES) {
            return OptionalDouble.of(SAMPLE);
        }
        return request.isGiven(Times.PARAMETER) ? OptionalDouble.empty() : OptionalDouble.of(SKETCH);
    }

    private void serviceLevel(ServiceLevel level, Progress progress) {
        if (fate.isAlwaysUp(false)) {
            findings.serviceLevel(level, Statistic.figure(1, Statistic.exact(0)), new double[0], Statistic.figure(1));
            return;
        }
        DowntimeRun.of(sampler, level, progress)
                .filter(run -> run.breach().ifUsable().isKnown())
                .ifPresentOrElse(
                        run -> {
                            findings.serviceLevel(
                                    level,
                                    Statistic.figure(1, run.breach()),
                                    run.amounts(),
                                    Statistic.figure(1, run.exceeded()));
                            figures.noteError(Measures.SLA_BREACH, run.breach().error());
                        },
                        () -> findings.warning(
                                "The simulation cannot reach a breach of the service level often enough to give its chance, which is left out."));
    }

    private Simulated explain(Set<Goal> goals, Progress progress) {
        boolean ranks = goals.contains(Goal.IMPORTANCE);
        if (!ranks && !goals.contains(Goal.SENSITIVITY) || !changesForEver()) {
            return Simulated.NOTHING;
        }
        return steady(goals, progress)
                .filter(run -> run.unavailability().ifUsable().isKnown())
                .map(run -> new Simulated(
                        ranks ? run.causes() : Map.of(),
                        ranks ? new UnitFalls(sampler, run).all(progress) : Map.of(),
                        goals.contains(Goal.SENSITIVITY) && system.isExponential() && run.renewsOften()
                                ? run.elasticities()
                                : Map.of()))
                .orElse(Simulated.NOTHING);
    }
}
