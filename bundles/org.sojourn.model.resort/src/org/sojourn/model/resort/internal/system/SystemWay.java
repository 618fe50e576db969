package org.sojourn.model.resort.internal.system;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.ChainMeasures;
import org.sojourn.dependability.ServiceLevel;
import org.sojourn.model.resort.internal.bounds.Truncation;
import org.sojourn.model.resort.internal.independent.StructureFunction;
import org.sojourn.model.resort.internal.simulation.Simulation;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.TimeLaw;
import org.sojourn.model.resort.internal.structure.UnitType;
import org.sojourn.stochastic.Distribution;

/** The cheapest sound way to solve a system. The simulation makes up for whatever it leaves out. */
sealed interface SystemWay {
    /** Up to this size the chain of independent units is as quick as their structure function, and tells more. */
    int SMALL_CHAIN = 1_000;
    /** Up to this size their chain is listed all the same if a service level needs it. */
    int SERVICE_CHAIN = 20_000;

    /** By all its states. Independent units are still ranked by their structure function, which subtracts nothing. */
    record Whole(StateSpace space, Optional<StructureFunction> function) implements SystemWay {}

    /** By its independent units and parts. */
    record Independent(StructureFunction function) implements SystemWay {}

    /** Between bounds, from its likeliest states. */
    record Truncated(Truncation truncation) implements SystemWay {}

    /**
     * A series with other distributions, whose first failure is that of any unit.
     *
     * @param byMeans the chain of exponential times with the same means, if it has the same steady state. It does if
     *     nothing ages during a repair: each unit then fails once in its mean up time of the system's up time.
     */
    record Series(Optional<StateSpace> byMeans) implements SystemWay {}

    record OnlySimulated() implements SystemWay {}

    static SystemWay of(RepairableSystem system, boolean withCapacity, Request request, Progress progress) {
        int maxStates = request.find(SystemParameters.MAX_STATES).orElse(SystemParameters.DEFAULT_STATES);
        Optional<Parameter<?>> needsChain = Stream.<Parameter<?>>of(SystemParameters.EXPORT, ChainMeasures.STATE_TABLE)
                .filter(one -> one == SystemParameters.EXPORT
                        ? request.isGiven(one)
                        : request.find(ChainMeasures.STATE_TABLE).orElse(false))
                .findFirst();
        if (needsChain.isPresent()) {
            return new Whole(listed(system, maxStates, needsChain.get(), request, progress), Optional.empty());
        }
        Optional<StructureFunction> function = system.isIndependent() && !keepsStep(system)
                ? ifWithinLimits(() -> Optional.of(new StructureFunction(system, maxStates, progress)))
                : Optional.empty();
        if (!system.isExponential()) {
            return function.<SystemWay>map(Independent::new)
                    .orElseGet(() -> ofOtherDistributions(system, maxStates, progress));
        }
        boolean served =
                function.filter(parts -> !withCapacity || parts.givesCapacity()).isPresent();
        int small = request.isGiven(ServiceLevel.PARAMETER) ? SERVICE_CHAIN : SMALL_CHAIN;
        return ifWithinLimits(
                        () -> Generator.complete(system, served ? Math.min(small, maxStates) : maxStates, progress))
                .<SystemWay>map(space -> new Whole(space, function))
                .or(() -> function.map(Independent::new))
                .or(() -> ifWithinLimits(
                        () -> Optional.of(new Truncated(Truncation.of(system, effort(request, maxStates), progress)))))
                .orElseGet(OnlySimulated::new);
    }

    /** {@code usualStates} holds unless the study says how many. */
    static Truncation.Effort effort(Request request, int usualStates) {
        return new Truncation.Effort(
                request.find(SystemParameters.MAX_STATES).orElse(usualStates),
                request.isGiven(SystemParameters.MAX_STATES),
                request.find(Times.PARAMETER).map(Times::max).orElse(0.0),
                request.get(Simulation.PRECISION));
    }

    /** A way that hits a limit leaves the system to the next one. */
    static <T> Optional<T> ifWithinLimits(Supplier<Optional<T>> way) {
        try {
            return way.get();
        } catch (LimitException tooLarge) {
            return Optional.empty();
        }
    }

    /** Units whose times are all fixed stay in step with each other for ever, so their means do not tell the long run. */
    private static boolean keepsStep(RepairableSystem system) {
        Predicate<TimeLaw> fixed =
                law -> law.distribution().filter(Distribution::isConstant).isPresent();
        return system.failingTypes()
                        .filter(t -> fixed.test(system.type(t).failure())
                                && fixed.test(system.type(t).repair()))
                        .map(system::units)
                        .sum()
                > 1;
    }

    private static StateSpace listed(
            RepairableSystem system, int maxStates, Parameter<?> asking, Request request, Progress progress) {
        if (!system.isExponential()) {
            throw new InputException(List.of(request.problem(
                    asking,
                    "A system has a chain only if all its times are exponential.",
                    "Leave this out, or give 'mtbf' and 'mttr' in place of 'failure-time' and 'repair-time'.")));
        }
        return Generator.complete(system, maxStates, progress)
                .orElseThrow(() -> new LimitException(
                        "The chain is too large to list within the limit of " + Words.count(maxStates, "state") + ".",
                        "Raise 'max-states', or leave out 'export' and 'state-table'."));
    }

    private static SystemWay ofOtherDistributions(RepairableSystem system, int maxStates, Progress progress) {
        if (!system.isSeries()) {
            return new OnlySimulated();
        }
        boolean insensitive = !system.rules().failWhileDown()
                && system.failingTypes().allMatch(t -> system.type(t).repairRate() > 0);
        return new Series(
                insensitive
                        ? Generator.complete(system.with(UnitType::byMeans), maxStates, progress)
                        : Optional.empty());
    }
}
