package org.sojourn.model.resort.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.sojourn.core.LimitException;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Tangle;
import org.sojourn.model.resort.internal.structure.Structure.Units;

/**
 * Finds the best places for the failed units of a tangle whose spares are pooled.
 *
 * <p>Each part offers a few options: how many failed units of each type it can take in, and what is then left of it.
 * Taking in more than there are does no harm, since fewer failures never make a part worse. So an option that another
 * one beats in every respect is dropped, which keeps the lists short.
 */
public final class Arrangement {
    /** Stands for the capacity of a part that does not work. */
    public static final double DOWN = -1;

    private static final int MAX_OPTIONS = 2_000;

    private record Option(int[] taken, int down, double capacity) {
        boolean beats(Option other) {
            return down <= other.down && capacity >= other.capacity && covers(taken, other.taken);
        }
    }

    private final RepairableSystem system;
    private final IntUnaryOperator failed;
    private final boolean withCapacity;
    /** The pooled types that have failed units and a choice of places, each with its index in an option. */
    private final Map<Integer, Integer> movable = new HashMap<>();

    private final int[] toPlace;

    private Arrangement(RepairableSystem system, Tangle tangle, IntUnaryOperator failed, boolean withCapacity) {
        this.system = system;
        this.failed = failed;
        this.withCapacity = withCapacity;
        findMovable(tangle.gate());
        toPlace = new int[movable.size()];
        movable.forEach((type, index) -> toPlace[index] = failed.applyAsInt(type));
    }

    /** Whether some arrangement works, given the number of failed units of each type. */
    public static boolean works(RepairableSystem system, Tangle tangle, IntUnaryOperator failed) {
        return best(system, tangle, failed, false) != DOWN;
    }

    /** The highest capacity of an arrangement that works, or {@link #DOWN}. */
    public static double capacity(RepairableSystem system, Tangle tangle, IntUnaryOperator failed) {
        return best(system, tangle, failed, true);
    }

    private static double best(RepairableSystem system, Tangle tangle, IntUnaryOperator failed, boolean withCapacity) {
        Arrangement search = new Arrangement(system, tangle, failed, withCapacity);
        double best = DOWN;
        for (Option option : search.options(tangle.gate())) {
            if (option.down() == 0 && covers(option.taken(), search.toPlace)) {
                best = Math.max(best, option.capacity());
            }
        }
        return best;
    }

    private void findMovable(Gate gate) {
        for (Structure part : gate.parts()) {
            if (part instanceof Gate inner) {
                findMovable(inner);
            } else if (part instanceof Units units
                    && failed.applyAsInt(units.type()) > 0
                    && system.isPooled(units.type())
                    && units.count() < system.occurrences(units.type())) {
                movable.putIfAbsent(units.type(), movable.size());
            }
        }
    }

    /** The options of a part, with the capacity of each working member. The last one takes in the most. */
    private List<Option> options(Structure part) {
        return switch (part) {
            case Gate gate -> gateOptions(gate);
            case Units units -> unitOptions(units);
            case Tangle tangle -> {
                double capacity = best(system, tangle, failed, withCapacity);
                yield List.of(new Option(new int[toPlace.length], capacity == DOWN ? 1 : 0, Math.max(capacity, 0)));
            }
        };
    }

    private List<Option> unitOptions(Units units) {
        UnitType type = system.type(units.type());
        double capacity = withCapacity ? type.capacity() : 0;
        int down = failed.applyAsInt(units.type()) * (type.shared() ? units.count() : 1);
        Integer index = movable.get(units.type());
        if (index == null) {
            return List.of(new Option(new int[toPlace.length], down, capacity));
        }
        List<Option> options = new ArrayList<>();
        for (int count = 0; count <= Math.min(down, units.count()); count++) {
            int[] taken = new int[toPlace.length];
            taken[index] = count;
            options.add(new Option(taken, count, capacity));
        }
        return options;
    }

    private List<Option> gateOptions(Gate gate) {
        int[] most = new int[toPlace.length];
        List<Option> working = List.of(new Option(most, 0, gate.emptyCapacity()));
        for (Structure part : gate.parts()) {
            if (!withCapacity && part instanceof Units units && failed.applyAsInt(units.type()) == 0) {
                continue; // most units are like this, and change nothing
            }
            List<Option> offers = options(part);
            List<Option> next = new ArrayList<>();
            for (Option before : working) {
                for (Option offer : offers) {
                    int down = before.down() + offer.down();
                    if (down <= gate.tolerance()) {
                        double capacity =
                                gate.combine(before.capacity(), part.members() - offer.down(), offer.capacity());
                        keep(next, new Option(sum(before.taken(), offer.taken()), down, capacity));
                    }
                }
            }
            working = next;
            most = sum(most, offers.getLast().taken());
        }
        List<Option> options = new ArrayList<>();
        working.forEach(option -> keep(options, new Option(option.taken(), 0, option.capacity())));
        options.add(new Option(most, 1, 0));
        return options;
    }

    private static void keep(List<Option> options, Option candidate) {
        for (Option option : options) {
            if (option.beats(candidate)) {
                return;
            }
        }
        options.removeIf(candidate::beats);
        options.add(candidate);
        if (options.size() > MAX_OPTIONS) {
            throw new LimitException(
                    "The pooled spares can be arranged in too many ways to find the best.",
                    "Use 'spares: fixed', which errs on the safe side, or pool fewer types.");
        }
    }

    private int[] sum(int[] a, int[] b) {
        int[] sum = new int[a.length];
        Arrays.setAll(sum, i -> Math.min(a[i] + b[i], toPlace[i]));
        return sum;
    }

    private static boolean covers(int[] a, int[] b) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] < b[i]) {
                return false;
            }
        }
        return true;
    }
}
