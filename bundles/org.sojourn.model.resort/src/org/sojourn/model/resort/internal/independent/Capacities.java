package org.sojourn.model.resort.internal.independent;

import java.util.HashMap;
import java.util.Map;
import org.sojourn.core.LimitException;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.UnitType;

/** The mean capacity of a system of independent units, from the distribution of each part's capacity. */
final class Capacities {
    private static final int MAX_WORK = 2_000_000;

    /** Some members of a gate: how many are down, and what they give. */
    private record Share(int down, double capacity) {}

    private final RepairableSystem system;
    private final double time;
    private int work;

    private Capacities(RepairableSystem system, double time) {
        this.system = system;
        this.time = time;
    }

    /** The mean at a time, which may be infinite. */
    static double mean(StructureFunction function, double t) {
        return new Capacities(function.system(), t)
                .shares(function.marked(), true).entrySet().stream()
                        .mapToDouble(e -> e.getKey().capacity() * e.getValue())
                        .sum();
    }

    /** The probability of each thing that a part can give to a series, or to a gate that adds capacities up. */
    private Map<Share, Double> shares(Structure part, boolean inSeries) {
        Map<Share, Double> shares = new HashMap<>();
        switch (part) {
            case Structure.Tangle tangle -> throw new IllegalArgumentException("the structure is no tree");
            case Structure.Units units -> {
                UnitType type = system.type(units.type());
                double[] down = PartChances.of(type, time).downAmong(units.count());
                for (int k = 0; k < down.length; k++) {
                    if (down[k] > 0) {
                        int giving = inSeries ? (k == 0 ? 1 : 0) : units.count() - k;
                        shares.put(new Share(k, giving * type.capacity()), down[k]);
                    }
                }
            }
            case Structure.Gate gate ->
                combined(gate)
                        .forEach((share, p) -> shares.merge(
                                share.down() > gate.tolerance() ? new Share(1, 0) : new Share(0, share.capacity()),
                                p,
                                Double::sum));
        }
        return shares;
    }

    private Map<Share, Double> combined(Structure.Gate gate) {
        Map<Share, Double> sum = Map.of(new Share(0, gate.emptyCapacity()), 1.0);
        Share failed = new Share(gate.tolerance() + 1, 0);
        for (Structure part : gate.parts()) {
            Map<Share, Double> shares = shares(part, gate.series());
            if ((long) sum.size() * shares.size() > MAX_WORK - work) {
                throw new LimitException(
                        "It can take too many different values.", "Round the capacities of the units.");
            }
            work += sum.size() * shares.size();
            Map<Share, Double> next = new HashMap<>();
            sum.forEach((a, p) -> shares.forEach((b, q) -> {
                Share both = new Share(a.down() + b.down(), gate.combine(a.capacity(), 1, b.capacity()));
                next.merge(both.down() > gate.tolerance() ? failed : both, p * q, Double::sum);
            }));
            sum = next;
        }
        return sum;
    }
}
