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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.structure.Cause;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.Tangles;
import org.sojourn.numerics.RunningIntegral;

/** The chances of a system of independent units and parts, from theirs, in a time that grows with its size alone. */
public final class StructureFunction {
    private final RepairableSystem system;
    private final Progress progress;
    private final Structure marked;
    private final int types;
    private final List<Subsystem> modules;

    /**
     * @param maxStates the most that the chains of its parts may have together
     * @throws LimitException if they have more, or a decision diagram grows too large
     */
    public StructureFunction(RepairableSystem system, int maxStates, Progress progress) {
        this.system = system;
        this.progress = progress;
        types = system.types().size();
        marked = Tangles.markAll(system);
        modules = Modules.of(system, marked, maxStates, progress);
    }

    /** Announces the finite times that will be asked for, which the chains of parts serve best in one pass. */
    void prepare(Supplier<double[]> times) {
        if (chains().findAny().isPresent()) {
            double[] all = times.get();
            chains().forEach(chain -> chain.prepare(all));
        }
    }

    private Stream<PartChain.Solved> chains() {
        return modules.stream()
                .flatMap(module -> module instanceof PartChain part ? Stream.of(part.solved()) : Stream.empty());
    }

    /** The steady unavailability that each of the likeliest minimal causes accounts for. */
    public Map<Cause, Double> causes() {
        PartChances[] steady = all(Double.POSITIVE_INFINITY);
        CauseWeights[] causes = new CauseWeights[steady.length];
        for (int i = 0; i < causes.length; i++) {
            causes[i] = i < types
                    ? CauseWeights.of(Cause.of(i, 1), steady[i].down())
                    : modules.get(i - types)
                            .causes(input -> causes[input], progress)
                            .scaledTo(steady[i].down());
        }
        return causes[causes.length - 1].likeliest();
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
                changed[index] = index < types
                        ? unit
                        : modules.get(index - types) instanceof PartChain part
                                ? part.without(type)
                                : modules.get(index - types).chances(changed, Double.POSITIVE_INFINITY);
                touched.addAll(users.getOrDefault(index, List.of()));
            }
            PartChances whole = changed[changed.length - 1];
            touched.forEach(index -> changed[index] = steady[index]);
            return whole;
        };
    }

    /** The types for which {@link #fallWithout} does not serve. */
    public Set<Integer> typesInChains() {
        return modules.stream()
                .flatMap(module -> module instanceof PartChain part ? part.types().stream() : Stream.empty())
                .collect(Collectors.toSet());
    }

    /** Whether nothing links its units. */
    private boolean isTree() {
        return modules.stream().allMatch(Vote.class::isInstance);
    }

    public boolean givesCapacity() {
        return isTree() && !system.hasStandby();
    }

    public String method() {
        if (chains().findAny().isPresent()) {
            return "the chains of the independent parts";
        }
        return isTree()
                ? "the structure function of the independent units"
                : "a decision diagram of the independent units";
    }

    /** A cautious bound on the error so far: nothing cancels, so it grows with the number of units. */
    public double error() {
        return steadyError()
                + chains().mapToDouble(PartChain.Solved::curveError).sum();
    }

    public double steadyError() {
        return Math.max(1e-13, 1e-15 * system.failingTypes().map(system::units).sum())
                + chains().mapToDouble(PartChain.Solved::steadyError).sum();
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
                    : modules.get(i - types).chances(all, t);
        }
        return all;
    }
}
