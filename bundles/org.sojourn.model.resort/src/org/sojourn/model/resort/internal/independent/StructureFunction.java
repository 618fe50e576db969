package org.sojourn.model.resort.internal.independent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.Tangles;
import org.sojourn.numerics.RunningIntegral;

/** The chances of a system of independent units, from those of the units, in a time that grows with its size alone. */
public final class StructureFunction {
    /** Wide series and parallels are split into groups this large, so that a change to one unit is cheap to follow. */
    private static final int FAN_IN = 32;

    private final RepairableSystem system;
    private final Progress progress;
    private final Structure marked;
    private final int types;
    private final List<Subsystem> modules = new ArrayList<>();

    /** Throws {@link LimitException} if a decision diagram grows too large. */
    public StructureFunction(RepairableSystem system, Progress progress) {
        this.system = system;
        this.progress = progress;
        types = system.types().size();
        marked = Tangles.mark(system, type -> system.type(type).shared() || system.isPooled(type));
        compile(marked);
    }

    /** The system at a time, which may be infinite. */
    public PartChances at(double t) {
        PartChances[] all = all(t);
        return all[all.length - 1];
    }

    /** For a type, the steady unavailability if its units never fail. */
    public IntToDoubleFunction unavailabilityWithout() {
        BiFunction<Integer, PartChances, PartChances> steady = steadyWith();
        return type -> steady.apply(type, PartChances.PERFECT).down();
    }

    /**
     * For a type, how far the steady unavailability U falls if its units never fail, without a subtraction. That is
     * ∫ dU/dq over their chance q of being down, and dU/dq is the system's flow if theirs is 1 and all others are 0.
     */
    public IntToDoubleFunction fallWithout() {
        BiFunction<Integer, PartChances, PartChances> steady = steadyWith();
        return type -> {
            PartChances unit = PartChances.of(system.type(type), Double.POSITIVE_INFINITY);
            DoubleUnaryOperator slope = q -> steady.apply(type, new PartChances(unit.up() + (unit.down() - q), q, 1))
                    .flow();
            return system.units(type) == 1
                    ? unit.down() * slope.applyAsDouble(unit.down())
                    : new RunningIntegral(q -> new double[] {slope.applyAsDouble(q)}, 1, unit.down())
                            .upTo(unit.down())[0];
        };
    }

    /** The steady chances with those of one type replaced, and no flow from the others. Only the modules above it are redone. */
    private BiFunction<Integer, PartChances, PartChances> steadyWith() {
        PartChances[] steady = Stream.of(all(Double.POSITIVE_INFINITY))
                .map(chances -> new PartChances(chances.up(), chances.down(), 0))
                .toArray(PartChances[]::new);
        PartChances[] changed = steady.clone();
        Map<Integer, List<Integer>> users = new HashMap<>();
        for (int m = 0; m < modules.size(); m++) {
            for (Members input : modules.get(m).inputs()) {
                users.computeIfAbsent(input.index(), index -> new ArrayList<>()).add(types + m);
            }
        }
        return (type, unit) -> {
            progress.check();
            TreeSet<Integer> touched = new TreeSet<>(Set.of(type));
            for (Integer index = type; index != null; index = touched.higher(index)) {
                changed[index] =
                        index < types ? unit : modules.get(index - types).chances(changed);
                touched.addAll(users.getOrDefault(index, List.of()));
            }
            PartChances whole = changed[changed.length - 1];
            touched.forEach(index -> changed[index] = steady[index]);
            return whole;
        };
    }

    /** Whether no shared or pooled units link its parts. Only then does the mean capacity follow from it. */
    public boolean isTree() {
        return modules.stream().allMatch(Vote.class::isInstance);
    }

    public String method() {
        return isTree()
                ? "the structure function of the independent units"
                : "a decision diagram of the independent units";
    }

    /** A cautious bound on the rounding error: nothing cancels, so it grows with the number of units. */
    public double error() {
        return Math.max(1e-13, 1e-15 * system.failingTypes().map(system::units).sum());
    }

    RepairableSystem system() {
        return system;
    }

    Structure marked() {
        return marked;
    }

    private PartChances[] all(double t) {
        progress.check();
        PartChances[] all = new PartChances[types + modules.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = i < types
                    ? PartChances.of(system.type(i), t)
                    : modules.get(i - types).chances(all);
        }
        return all;
    }

    /** Adds the modules of a part, and gives the index of its chances. */
    private int compile(Structure part) {
        return switch (part) {
            case Structure.Units units -> units.type();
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
        return types + modules.size() - 1;
    }
}
