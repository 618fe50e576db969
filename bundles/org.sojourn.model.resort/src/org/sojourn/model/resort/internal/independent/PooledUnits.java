package org.sojourn.model.resort.internal.independent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.structure.Arrangement;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;

/** Turns a tangle of pooled spares into a decision diagram on the number of failed units of each type. */
final class PooledUnits {
    private static final int MAX_TYPES = 200;
    /** Units that the searches for arrangements may visit in all: a few seconds. */
    private static final long MAX_WORK = 10_000_000;

    private final RepairableSystem system;
    private final Structure.Tangle tangle;
    private final List<Members> inputs;
    private final DiagramBuilder builder;
    private final Map<Integer, Integer> failed = new HashMap<>();
    private long work;

    private PooledUnits(RepairableSystem system, Structure.Tangle tangle, Progress progress) {
        this.system = system;
        this.tangle = tangle;
        builder = new DiagramBuilder(progress);
        Set<Members> types = new LinkedHashSet<>();
        tangle.forEachLeaf(units -> types.add(new Members(units.type(), system.units(units.type()))));
        inputs = List.copyOf(types);
    }

    static DecisionDiagram diagram(RepairableSystem system, Structure.Tangle tangle, Progress progress) {
        PooledUnits units = new PooledUnits(system, tangle, progress);
        return units.builder.build(units.inputs, units.node(0));
    }

    /** The node for the types from {@code first} on, given the failed units of those before. */
    private int node(int first) {
        if (works(first, true)) {
            return DecisionDiagram.UP;
        }
        if (!works(first, false)) {
            return DecisionDiagram.DOWN;
        }
        List<Integer> children = new ArrayList<>();
        for (int count = 0; count <= inputs.get(first).count(); count++) {
            failed.put(inputs.get(first).index(), count);
            children.add(
                    count > 0 && children.getLast() == DecisionDiagram.DOWN ? DecisionDiagram.DOWN : node(first + 1));
        }
        return builder.node(first, children);
    }

    /** Whether the tangle works if the units of the types from {@code first} on have all failed, or all work. */
    private boolean works(int first, boolean allFailed) {
        inputs.subList(first, inputs.size()).forEach(input -> failed.put(input.index(), allFailed ? input.count() : 0));
        work += inputs.size()
                + failed.values().stream().mapToInt(count -> count).sum();
        if (work > MAX_WORK || inputs.size() > MAX_TYPES) {
            throw new LimitException("The pooled spares are linked in too many ways.", "Use 'spares: fixed'.");
        }
        return Arrangement.works(system, tangle, failed::get);
    }
}
