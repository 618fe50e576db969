package org.sojourn.model.resort.internal.independent;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.bdd.BddBuilder;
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
    private final BddBuilder builder;
    private final Map<Integer, Integer> failed = new HashMap<>();
    private long work;

    private PooledUnits(RepairableSystem system, Structure.Tangle tangle, Progress progress) {
        this.system = system;
        this.tangle = tangle;
        builder = new BddBuilder(DecisionDiagram.MAX_NODES, progress);
        Set<Members> types = new LinkedHashSet<>();
        tangle.forEachLeaf(units -> types.add(new Members(units.type(), system.units(units.type()))));
        inputs = List.copyOf(types);
    }

    static DecisionDiagram diagram(RepairableSystem system, Structure.Tangle tangle, Progress progress) {
        PooledUnits units = new PooledUnits(system, tangle, progress);
        List<Members> variables = units.inputs.stream()
                .flatMap(type -> Collections.nCopies(type.count(), new Members(type.index(), 1)).stream())
                .toList();
        return new DecisionDiagram(variables, units.builder.build(units.down(0, 0)));
    }

    /** Whether it is down by the types from {@code first} on, whose variables start at {@code variable}. */
    private int down(int first, int variable) {
        if (works(first, true)) {
            return BddBuilder.FALSE;
        }
        if (!works(first, false)) {
            return BddBuilder.TRUE;
        }
        int units = inputs.get(first).count();
        int[] byCount = new int[units + 1];
        int decisive = 0;
        Arrays.fill(byCount, BddBuilder.TRUE);
        for (; decisive <= units; decisive++) {
            failed.put(inputs.get(first).index(), decisive);
            byCount[decisive] = down(first + 1, variable + units);
            if (byCount[decisive] == BddBuilder.TRUE) {
                break;
            }
        }
        // From the last unit back, byCount[k] is the function of the units from here on, if k before them have failed.
        for (int unit = units - 1; unit >= 0; unit--) {
            for (int k = 0; k <= unit && k < decisive; k++) {
                byCount[k] = builder.ifThenElse(builder.variable(variable + unit), byCount[k + 1], byCount[k]);
            }
        }
        return byCount[0];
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
