package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Tangle;
import org.sojourn.model.resort.internal.structure.Structure.Units;

/** Gives two parts the same number if they differ at most in the order of their members. */
final class Shapes {
    private final Map<Structure, Integer> ofPart = new IdentityHashMap<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();

    int of(Structure part) {
        if (!ofPart.containsKey(part)) {
            List<Integer> key = new ArrayList<>();
            switch (part) {
                case Units units -> key.addAll(List.of(-1, units.type(), units.count()));
                case Tangle tangle -> key.addAll(List.of(-2, of(tangle.gate())));
                case Gate gate -> {
                    for (Structure inner : gate.parts()) {
                        key.add(of(inner));
                    }
                    Collections.sort(key);
                    key.add(gate.series() ? -1 : gate.tolerance());
                }
            }
            numbers.putIfAbsent(key, numbers.size());
            ofPart.put(part, numbers.get(key));
        }
        return ofPart.get(part);
    }
}
