package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Tangle;
import org.sojourn.model.resort.internal.structure.Structure.Units;

/** Finds the parts of a gate that can change places without any effect. */
final class Shapes {
    private final IntPredicate apart;
    private final Map<Structure, Integer> ofPart = new IdentityHashMap<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();

    /** Parts that hold a type that is {@code apart} are never taken as equal. */
    Shapes(IntPredicate apart) {
        this.apart = apart;
    }

    /**
     * The parts of a gate in groups of equal ones. In a standby the order counts, so there they must be neighbours, and
     * any failure must take them down: then it is all one which of them work.
     */
    Collection<List<Structure>> alike(Gate gate) {
        Map<Integer, List<Structure>> groups = new LinkedHashMap<>();
        int key = 0;
        int previous = -1;
        for (Structure part : gate.parts()) {
            int shape = of(part);
            if (shape < 0 || gate.standby() && (shape != previous || !part.needsAll())) {
                key = -1 - groups.size();
            } else if (!gate.standby()) {
                key = shape;
            }
            previous = shape;
            groups.computeIfAbsent(key, any -> new ArrayList<>()).add(part);
        }
        return groups.values();
    }

    /** A number that equal parts have in common, or -1 for one that is kept apart. */
    private int of(Structure part) {
        if (!ofPart.containsKey(part)) {
            List<Integer> key = new ArrayList<>();
            switch (part) {
                case Units units ->
                    key.addAll(List.of(-2, apart.test(units.type()) ? -1 : units.type(), units.count()));
                case Tangle tangle -> key.addAll(List.of(-3, of(tangle.gate())));
                case Gate gate -> {
                    for (Structure inner : gate.parts()) {
                        key.add(of(inner));
                    }
                    if (!gate.standby()) {
                        Collections.sort(key);
                    }
                    key.addAll(List.of(gate.kind().ordinal(), gate.tolerance()));
                }
            }
            numbers.putIfAbsent(key, numbers.size());
            ofPart.put(part, key.contains(-1) ? -1 : numbers.get(key));
        }
        return ofPart.get(part);
    }
}
