package org.sojourn.model.resort.internal.bounds;

import java.util.Arrays;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;

/**
 * Bounds the rate at which a system can go down, given only how many of its units have failed.
 *
 * <p>A gate is one failure away from going down only if it has as many members down as it tolerates. That uses up a
 * least number of failed units, and the rest are spread over the working members in the worst way. A unit that stands
 * in several places is taken to be always critical, and to be down for free. Pooled spares fail no more readily than
 * fixed ones in a working arrangement, so the bound serves both.
 */
final class Hazards {
    /** Up to this many failed units the structure is consulted. Beyond, every unit counts as critical. */
    private static final int LEVELS = 32;

    /**
     * @param cut the fewest failed units that take the part down
     * @param rates the highest total failure rate of its critical units, by the number of failed units in it
     */
    private record Part(int cut, double[] rates) {}

    private final RepairableSystem system;
    private final Part root;
    private final double total;
    private final double ofShared;

    Hazards(RepairableSystem system) {
        this.system = system;
        root = part(system.structure());
        total = system.failingTypes()
                .mapToDouble(t -> system.units(t) * system.type(t).failureRate())
                .sum();
        ofShared = system.failingTypes()
                .filter(this::isRepeated)
                .mapToDouble(t -> system.type(t).failureRate())
                .sum();
    }

    /** The total failure rate with all units working. */
    double total() {
        return total;
    }

    /** The bound for working states with that many failed units. */
    double at(int level) {
        if (level + 1 < root.cut()) {
            return ofShared;
        }
        return level < LEVELS ? Math.min(ofShared + root.rates()[level], total) : total;
    }

    private boolean isRepeated(int type) {
        return system.type(type).shared() && system.occurrences(type) > 1;
    }

    private Part part(Structure structure) {
        if (structure instanceof Structure.Units units) {
            double[] rates = new double[LEVELS];
            Arrays.fill(
                    rates,
                    isRepeated(units.type()) ? 0 : system.type(units.type()).failureRate());
            return new Part(isRepeated(units.type()) ? 0 : 1, rates);
        }
        Structure.Gate gate = (Structure.Gate) structure;
        int[] cuts = new int[Structure.Gate.size(gate.parts())];
        double[] together = new double[LEVELS];
        double[] worst = new double[LEVELS];
        int members = 0;
        for (Structure inner : gate.parts()) {
            Part part = part(inner);
            Arrays.fill(cuts, members, members + inner.members(), part.cut());
            members += inner.members();
            for (int k = LEVELS - 1; k >= 0; k--) {
                double most = 0;
                for (int inPart = 0; inPart <= k; inPart++) {
                    most = Math.max(most, together[k - inPart] + inner.members() * part.rates()[inPart]);
                }
                together[k] = most;
                worst[k] = Math.max(worst[k], part.rates()[k]);
            }
        }
        Arrays.sort(cuts);
        int usedUp = Arrays.stream(cuts, 0, gate.tolerance()).sum();
        double[] rates = new double[LEVELS];
        for (int k = usedUp; k < LEVELS; k++) {
            rates[k] = Math.min(together[k - usedUp], (members - gate.tolerance()) * worst[k - usedUp]);
        }
        return new Part(usedUp + cuts[gate.tolerance()], rates);
    }
}
