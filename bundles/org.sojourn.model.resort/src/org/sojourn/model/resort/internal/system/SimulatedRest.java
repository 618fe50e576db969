package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Quantity;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Measures;
import org.sojourn.dependability.ServiceLevel;
import org.sojourn.model.resort.internal.simulation.Goal;
import org.sojourn.model.resort.internal.simulation.Simulated;
import org.sojourn.model.resort.internal.simulation.Simulation;
import org.sojourn.model.resort.internal.structure.Input;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** Has the measures simulated that no other way gave, or gave only between bounds that are wider than the precision. */
final class SimulatedRest {
    private final Request request;
    private final RepairableSystem system;
    private final boolean withCapacity;
    private final Findings findings;
    private Simulation simulation;
    private Simulated explanation;

    SimulatedRest(Request request, RepairableSystem system, boolean withCapacity, Findings findings) {
        this.request = request;
        this.system = system;
        this.withCapacity = withCapacity;
        this.findings = findings;
    }

    /** Whether a measure has no figure that is good enough. */
    boolean lacks(Quantity quantity) {
        return findings.figure(quantity)
                .filter(figure ->
                        !(figure instanceof Figure.Bounded) || figure.error() <= request.get(Simulation.PRECISION))
                .isEmpty();
    }

    /** The steady state and the MTTF, with what explains the downtime if that is wanted. */
    void values(boolean explained, Progress progress) {
        Set<Goal> goals = lacking(Map.of(Goal.STEADY, Measures.STEADY_UNAVAILABILITY, Goal.MTTF, Measures.MTTF));
        if (lacks(Measures.FAILURE_FREQUENCY)) {
            goals.add(Goal.STEADY);
        }
        if (withCapacity && lacks(Measures.steady(Measures.CAPACITY))) {
            goals.add(Goal.CAPACITY);
        }
        if (explained && goals.contains(Goal.STEADY)) {
            goals.add(Goal.IMPORTANCE);
        }
        run(goals, progress).filter(any -> goals.contains(Goal.IMPORTANCE)).ifPresent(found -> explanation = found);
    }

    void curves(Progress progress) {
        Set<Goal> goals = lacking(Map.of(
                Goal.AVAILABILITY_CURVES, Measures.UNAVAILABILITY, Goal.RELIABILITY_CURVES, Measures.UNRELIABILITY));
        if (withCapacity && lacks(Measures.reward(Measures.CAPACITY))) {
            goals.add(Goal.CAPACITY);
        }
        run(goals, progress);
    }

    void serviceLevel(Progress progress) {
        if (request.isGiven(ServiceLevel.PARAMETER)) {
            run(lacking(Map.of(Goal.SLA, Measures.SLA_BREACH)), progress);
        }
    }

    /** Those that the simulation of the steady state gives. */
    Map<Quantity, Map<Input, Double>> elasticities(Progress progress) {
        return run(EnumSet.of(Goal.SENSITIVITY), progress).orElseThrow().elasticities();
    }

    /** What explains the downtime, if that was simulated. */
    Optional<Simulated> explanation() {
        return Optional.ofNullable(explanation).filter(any -> isSimulated(Measures.STEADY_UNAVAILABILITY));
    }

    /** Says what was simulated, and why. */
    void remark() {
        List<String> subjects = new ArrayList<>();
        BiConsumer<Quantity, String> add = (quantity, subject) -> {
            if (isSimulated(quantity)) {
                subjects.add(subject);
            }
        };
        add.accept(Measures.STEADY_UNAVAILABILITY, "the steady state");
        add.accept(Measures.MTTF, "the mean time to failure");
        add.accept(Measures.UNAVAILABILITY, "the availability over time");
        add.accept(Measures.UNRELIABILITY, "the reliability");
        add.accept(Measures.steady(Measures.CAPACITY), "the capacity");
        add.accept(Measures.SLA_BREACH, "the service level");
        if (!subjects.isEmpty()) {
            findings.note("Simulated, since "
                    + (system.isExponential()
                            ? "the system has too many likely states for close bounds"
                            : "not all times are exponential")
                    + ": " + String.join(", ", subjects)
                    + ". Their lower and upper bounds are 95 % confidence intervals.");
        }
    }

    private boolean isSimulated(Quantity quantity) {
        return findings.figure(quantity)
                .filter(Figure.Simulated.class::isInstance)
                .isPresent();
    }

    private Set<Goal> lacking(Map<Goal, Quantity> measures) {
        Set<Goal> goals = EnumSet.copyOf(measures.keySet());
        goals.removeIf(goal -> !lacks(measures.get(goal)));
        return goals;
    }

    private Optional<Simulated> run(Set<Goal> goals, Progress progress) {
        if (goals.isEmpty()) {
            return Optional.empty();
        }
        simulation = simulation == null ? new Simulation(system, request, findings) : simulation;
        return Optional.of(simulation.run(goals, progress));
    }
}
