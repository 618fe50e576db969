package org.sojourn.model.resort.internal.independent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.bdd.BddBuilder;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Units;

/** Turns a tangle of shared units into a binary decision diagram. Parts without shared units are single variables. */
final class SharedUnits {
    /** The tangle, with each variable as a leaf. */
    private sealed interface Formula {}

    private record Variable(int id) implements Formula {}

    private record Threshold(List<Formula> members, int tolerance) implements Formula {}

    private final RepairableSystem system;
    private final ToIntFunction<Structure> modules;
    private final List<Members> variables = new ArrayList<>();
    private final Map<Integer, Variable> shared = new HashMap<>();
    /** The variables as they occur from left to right. */
    private final List<Integer> occurring = new ArrayList<>();

    private SharedUnits(RepairableSystem system, ToIntFunction<Structure> modules) {
        this.system = system;
        this.modules = modules;
    }

    /** {@code modules} compiles a part that is independent of the rest, and gives its index. */
    static DecisionDiagram diagram(
            RepairableSystem system, Gate tangle, ToIntFunction<Structure> modules, Progress progress) {
        SharedUnits units = new SharedUnits(system, modules);
        Formula formula = units.threshold(tangle);
        try {
            return units.build(
                    formula, IntStream.range(0, units.variables.size()).boxed().toList(), progress);
        } catch (LimitException tooLarge) {
            return units.build(formula, units.interleaved(), progress);
        }
    }

    private Formula threshold(Gate gate) {
        List<Formula> members = new ArrayList<>();
        for (Structure part : gate.parts()) {
            if (part instanceof Units units) {
                for (int i = 0; i < units.count(); i++) {
                    Variable unit = system.type(units.type()).shared()
                            ? shared.computeIfAbsent(units.type(), this::variable)
                            : variable(units.type());
                    members.add(occur(unit));
                }
            } else if (part instanceof Gate inner && holdsShared(inner)) {
                members.add(threshold(inner));
            } else {
                members.add(occur(variable(modules.applyAsInt(part))));
            }
        }
        return new Threshold(members, gate.tolerance());
    }

    private boolean holdsShared(Gate gate) {
        for (Structure part : gate.parts()) {
            if (part instanceof Gate inner && holdsShared(inner)
                    || part instanceof Units units
                            && system.type(units.type()).shared()
                            && system.occurrences(units.type()) > 1) {
                return true;
            }
        }
        return false;
    }

    private Variable variable(int index) {
        variables.add(new Members(index, 1));
        return new Variable(variables.size() - 1);
    }

    private Variable occur(Variable variable) {
        occurring.add(variable.id());
        return variable;
    }

    /** An order in which each new variable follows the one that occurs just before it, even if that is an old one. */
    private List<Integer> interleaved() {
        Map<Integer, Integer> next = new HashMap<>();
        int previous = -1;
        next.put(previous, -1);
        for (int id : occurring) {
            if (!next.containsKey(id)) {
                next.put(id, next.put(previous, id));
            }
            previous = id;
        }
        return Stream.iterate(next.get(-1), id -> id >= 0, next::get).toList();
    }

    private DecisionDiagram build(Formula formula, List<Integer> order, Progress progress) {
        int[] places = new int[order.size()];
        for (int place = 0; place < places.length; place++) {
            places[order.get(place)] = place;
        }
        BddBuilder builder = new BddBuilder(DecisionDiagram.MAX_NODES, progress);
        return new DecisionDiagram(
                order.stream().map(variables::get).toList(), builder.build(down(formula, places, builder)));
    }

    private static int down(Formula formula, int[] places, BddBuilder builder) {
        if (formula instanceof Threshold threshold) {
            int[] members = new int[threshold.members().size()];
            for (int i = 0; i < members.length; i++) {
                members[i] = down(threshold.members().get(i), places, builder);
            }
            return builder.atLeast(threshold.tolerance() + 1, members);
        }
        return builder.variable(places[((Variable) formula).id()]);
    }
}
