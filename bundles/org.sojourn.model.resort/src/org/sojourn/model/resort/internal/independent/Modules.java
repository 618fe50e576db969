package org.sojourn.model.resort.internal.independent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;

/** Breaks a structure into modules that are independent of each other. The last one is the whole. */
final class Modules {
    /** Wide series and parallels are split into groups this large, so that a change to one unit is cheap to follow. */
    private static final int FAN_IN = 32;

    private final RepairableSystem system;
    private final Progress progress;
    private final List<Subsystem> modules = new ArrayList<>();
    private final Map<List<?>, PartChain.Solved> chains = new HashMap<>();
    private int statesLeft;

    private Modules(RepairableSystem system, int maxStates, Progress progress) {
        this.system = system;
        this.progress = progress;
        statesLeft = maxStates;
    }

    /** Throws {@link LimitException} if a diagram or the chains grow too large, or one is not Markovian, or is the whole system. */
    static List<Subsystem> of(RepairableSystem system, Structure marked, int maxStates, Progress progress) {
        Modules found = new Modules(system, maxStates, progress);
        found.compile(marked);
        return found.modules;
    }

    /** Adds the modules of a part, and gives the index of its chances. */
    private int compile(Structure part) {
        return switch (part) {
            case Structure.Units units -> units.type();
            case Structure.Tangle tangle
            when isCoupled(tangle.gate())
                    || holdsPool(tangle.gate())
                            && (tangle.holdsStandby() || tangle.types().stream().anyMatch(system::hasCommonCause)) ->
                chain(part);
            case Structure.Gate gate when hasColdSpares(gate) -> chain(part);
            case Structure.Tangle tangle ->
                add(
                        holdsPool(tangle.gate())
                                ? PooledUnits.diagram(system, tangle, progress)
                                : SharedUnits.diagram(system, tangle.gate(), this::compile, progress));
            case Structure.Gate gate -> {
                List<Members> inputs = new ArrayList<>();
                for (Structure inner : gate.parts()) {
                    inputs.add(new Members(compile(inner), inner.members()));
                }
                yield gate.tolerance() == 0 || gate.needed() == 1
                        ? associative(inputs, gate.tolerance() == 0)
                        : add(new Vote(inputs, gate.tolerance(), gate.needed()));
            }
        };
    }

    /** A standby whose spares fail as readily as its other members, and always start, is a vote. */
    private boolean hasColdSpares(Structure.Gate gate) {
        return gate.standby()
                && gate.types().stream()
                        .anyMatch(type -> system.mayFailToStart(type)
                                || system.type(type).failureRate() > 0
                                        && system.type(type).redundancy().dormancy() < 1);
    }

    /** Whether the links of a tangle are common causes, or run into a standby. Its other parts are modules. */
    private boolean isCoupled(Structure.Gate gate) {
        if (hasColdSpares(gate)
                && gate.types().stream().anyMatch(type -> system.type(type).shared() && system.occurrences(type) > 1)) {
            return true;
        }
        for (Structure part : gate.parts()) {
            if (part instanceof Structure.Gate inner && isCoupled(inner)
                    || part instanceof Structure.Units units && system.hasCommonCause(units.type())) {
                return true;
            }
        }
        return false;
    }

    private int chain(Structure part) {
        RepairableSystem alone = system.part(part);
        PartChain.Solved solved = chains.computeIfAbsent(List.of(alone.types(), alone.structure()), key -> {
            StateSpace space = Optional.of(alone)
                    .filter(one -> one.isExponential() && one.size() < system.size())
                    .flatMap(markovian -> Generator.complete(markovian, statesLeft, progress))
                    .orElseThrow(
                            () -> new LimitException("A part has no chain that can be listed.", "Raise 'max-states'."));
            statesLeft -= space.size();
            return new PartChain.Solved(space, progress);
        });
        return add(new PartChain(part.types(), solved));
    }

    private int associative(List<Members> inputs, boolean needsAll) {
        if (inputs.size() <= FAN_IN) {
            int size = inputs.stream().mapToInt(Members::count).sum();
            return add(new Vote(inputs, needsAll ? 0 : size - 1, needsAll ? size : 1));
        }
        List<Members> groups = new ArrayList<>();
        for (int from = 0; from < inputs.size(); from += FAN_IN) {
            groups.add(new Members(
                    associative(inputs.subList(from, Math.min(from + FAN_IN, inputs.size())), needsAll), 1));
        }
        return associative(groups, needsAll);
    }

    private boolean holdsPool(Structure.Gate gate) {
        for (Structure part : gate.parts()) {
            if (part instanceof Structure.Gate inner && holdsPool(inner)
                    || part instanceof Structure.Units units
                            && system.isPooled(units.type())
                            && units.count() < system.occurrences(units.type())) {
                return true;
            }
        }
        return false;
    }

    private int add(Subsystem module) {
        modules.add(module);
        return system.types().size() + modules.size() - 1;
    }
}
