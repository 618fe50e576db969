package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.structure.Cause;
import org.sojourn.model.resort.internal.structure.Outage;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/**
 * Shares downtime out among its minimal causes. Where more units have failed than it takes, one that is not decisive is
 * taken away, each with an equal share of the downtime, until all are.
 */
public final class MinimalCauses {
    /** A smaller share of the downtime goes to one of its causes whole, which bounds the work. */
    private static final double SPLIT = 1e-4;

    private final UnitSlots slots;
    private final Map<Cause, Double> causes = new LinkedHashMap<>();
    /** The downtime that is yet to be shared out, by the number of failed units. */
    private final TreeMap<Integer, Map<State, Double>> open = new TreeMap<>();

    private MinimalCauses(UnitSlots slots) {
        this.slots = slots;
    }

    /** From the probability of each state. */
    public static Map<Cause, Double> of(StateSpace space, double[] probabilities, Progress progress) {
        MinimalCauses found = new MinimalCauses(space.slots());
        space.down().stream().forEach(s -> space.state(s)
                .pause()
                .ifPresentOrElse(
                        paused -> found.add(Cause.of(paused), probabilities[s]),
                        () -> found.add(space.state(s).sorted(), probabilities[s])));
        return found.shareOut(progress);
    }

    /** From the downtime of each outage. */
    public static Map<Cause, Double> of(RepairableSystem system, Map<Outage, Double> downtime, Progress progress) {
        MinimalCauses found = new MinimalCauses(new UnitSlots(system, type -> true));
        List<Integer> slotOfLeaf = found.slotsOfLeaves(system);
        downtime.forEach((outage, time) -> {
            switch (outage) {
                case Outage.Paused paused -> found.add(Cause.of(paused), time);
                case Outage.Failed failed ->
                    found.add(
                            State.of(failed.leaves().stream()
                                    .map(slotOfLeaf::get)
                                    .sorted()
                                    .flatMapToInt(slot -> IntStream.of(slot, 1))
                                    .toArray()),
                            time);
            }
        });
        return found.shareOut(progress);
    }

    /** With pooled spares each type has one slot, and the places are not in the order of the leaves. */
    private List<Integer> slotsOfLeaves(RepairableSystem system) {
        if (!system.rules().pooled()) {
            return slots.placed();
        }
        Map<Integer, Integer> ofType = new HashMap<>();
        slots.placed().forEach(slot -> ofType.put(slots.type(slot), slot));
        List<Integer> ofLeaf = new ArrayList<>();
        system.structure().forEachLeaf(units -> ofLeaf.add(ofType.get(units.type())));
        return ofLeaf;
    }

    private void add(Cause cause, double time) {
        if (time > 0) {
            causes.merge(cause, time, Double::sum);
        }
    }

    private void add(State failed, double time) {
        if (time > 0) {
            open.computeIfAbsent(failed.level(), level -> new LinkedHashMap<>()).merge(failed, time, Double::sum);
        }
    }

    private Map<Cause, Double> shareOut(Progress progress) {
        double total = open.values().stream()
                .flatMap(level -> level.values().stream())
                .mapToDouble(time -> time)
                .sum();
        while (!open.isEmpty()) {
            open.pollLastEntry().getValue().forEach((failed, time) -> {
                progress.check();
                if (time < SPLIT * total || !split(failed, time)) {
                    add(oneCause(failed), time);
                }
            });
        }
        return causes;
    }

    /** Whether some unit is not decisive. */
    private boolean split(State failed, double time) {
        slots.apply(failed, 1);
        int[] needless = IntStream.range(0, failed.runs())
                .filter(run -> !slots.isUpAfter(failed.slot(run), -1))
                .toArray();
        slots.apply(failed, -1);
        int units = IntStream.of(needless).map(failed::count).sum();
        for (int run : needless) {
            add(failed.remove(run, 1), time * failed.count(run) / units);
        }
        return units > 0;
    }

    /** Takes away all that it can, starting at a run that varies from state to state. */
    private Cause oneCause(State failed) {
        slots.apply(failed, 1);
        int[] cells = failed.cells();
        SortedMap<Integer, Integer> types = new TreeMap<>();
        int first = Math.floorMod(failed.hashCode(), failed.runs());
        for (int i = 0; i < failed.runs(); i++) {
            int at = 2 * ((first + i) % failed.runs());
            for (; cells[at + 1] > 0 && !slots.isUpAfter(cells[at], -1); cells[at + 1]--) {
                slots.change(cells[at], -1);
            }
            if (cells[at + 1] > 0) {
                types.merge(slots.type(cells[at]), cells[at + 1], Integer::sum);
            }
        }
        slots.apply(State.of(cells), -1);
        return new Cause(types, Optional.empty());
    }
}
