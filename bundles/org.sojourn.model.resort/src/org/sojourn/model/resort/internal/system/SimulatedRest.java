package org.sojourn.model.resort.internal.system;

import java.util.List;
import java.util.function.Consumer;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Result;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Measures;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** Has the measures simulated that no other way gave closely enough. */
final class SimulatedRest {
    private final RepairableSystem system;
    private final Findings findings;

    SimulatedRest(Request request, RepairableSystem system, boolean withCapacity, Findings findings) {
        this.system = system;
        this.findings = findings;
    }

    static double precision(Request request) {
        return 0.01;
    }

    void values(Progress progress) {
        if (!system.isExponential() && !system.isIndependent()) {
            throw new LimitException("These distributions need a simulation.", "Give exponential times.");
        }
    }

    void all(boolean whole, Progress progress) {
        values(progress);
        if (!findings.boundsTellAnything()) {
            throw new LimitException("The likeliest states give no useful bounds.", "Raise 'max-states'.");
        }
        if (findings.figure(Measures.STEADY_UNAVAILABILITY).isEmpty()) {
            findings.warning("The result leaves out the steady state.");
        }
    }

    boolean leftBounds() {
        return true;
    }

    boolean gaveSteadyState() {
        return false;
    }

    List<Consumer<Result.Builder>> explanation(double down, Progress progress) {
        return List.of();
    }
}
