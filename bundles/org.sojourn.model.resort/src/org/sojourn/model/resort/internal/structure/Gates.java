package org.sojourn.model.resort.internal.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Kind;
import org.sojourn.model.resort.internal.structure.Structure.Units;

/**
 * Builds gates in their simplest form. Nested series and nested parallels come out flat, and the occurrences of one
 * type in a gate as one leaf; in a standby, where the order counts, only if they are neighbours.
 */
final class Gates {
    private Gates() {}

    /** A series ignores {@code needed}. */
    static Gate flat(Kind kind, int needed, List<Structure> parts) {
        List<Structure> flat = new ArrayList<>();
        Map<Integer, Integer> places = new HashMap<>();
        for (Structure outer : parts) {
            boolean dissolves = outer instanceof Gate inner
                    && inner.kind() == kind
                    && (kind == Kind.SERIES || kind == Kind.VOTE && needed == 1 && inner.needed() == 1);
            for (Structure part : dissolves ? ((Gate) outer).parts() : List.of(outer)) {
                Integer place = part instanceof Units leaf ? places.get(leaf.type()) : null;
                if (place != null && (kind != Kind.STANDBY || place == flat.size() - 1)) {
                    flat.set(
                            place,
                            new Units(((Units) part).type(), flat.get(place).members() + part.members()));
                } else {
                    if (part instanceof Units leaf) {
                        places.put(leaf.type(), flat.size());
                    }
                    flat.add(part);
                }
            }
        }
        return new Gate(flat, kind == Kind.SERIES ? 0 : Gate.size(flat) - needed, kind);
    }
}
