package org.sojourn.model.resort.internal.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Tangle;
import org.sojourn.model.resort.internal.structure.Structure.Units;

/**
 * Finds the smallest parts of a structure that cannot be judged member by member, because a shared unit or a pool of
 * spares links their members. Outside these tangles the structure is a plain tree, so the costly methods are kept to
 * them: a thousand bridges in series are a thousand small problems.
 */
public final class Tangles {
    /** A rewritten part, and how often it holds each linking type that also occurs outside it. */
    private record Part(Structure structure, Map<Integer, Integer> open) {}

    private final RepairableSystem system;
    private final IntPredicate links;
    private final boolean shocksLink;

    private Tangles(RepairableSystem system, IntPredicate links, boolean shocksLink) {
        this.shocksLink = shocksLink;
        this.system = system;
        this.links = links;
    }

    /** The system's structure with its tangles marked, given the types whose occurrences depend on each other. */
    public static Structure mark(RepairableSystem system, IntPredicate links) {
        return new Tangles(system, links, false).rewrite(system.structure()).structure();
    }

    /** The same for all that links units, but for the crews and a standby: sharing, pooling and common causes. */
    public static Structure markAll(RepairableSystem system) {
        IntPredicate links = type -> system.type(type).shared() || system.isPooled(type) || system.hasCommonCause(type);
        return new Tangles(system, links, true).rewrite(system.structure()).structure();
    }

    private Part rewrite(Structure structure) {
        if (structure instanceof Units units) {
            int type = units.type();
            boolean single = system.type(type).shared() || shocksLink && system.hasCommonCause(type);
            boolean alone = system.occurrences(type) == (single ? 1 : units.count());
            return new Part(units, links.test(type) && !alone ? Map.of(type, units.count()) : Map.of());
        }
        Gate gate = (Gate) structure;
        List<Part> parts = new ArrayList<>();
        for (Structure part : gate.parts()) {
            parts.add(rewrite(part));
        }
        if (gate.standby() || !gate.series() && gate.needed() > 1) {
            return close(parts, members -> new Gate(members, gate.tolerance(), gate.kind()));
        }
        // Series and parallel are associative, so each group of linked parts can be closed on its own.
        Function<List<Structure>, Gate> join =
                members -> gate.series() ? Gate.series(members) : Gate.atLeast(1, members);
        List<Part> regrouped = new ArrayList<>();
        for (List<Part> group : linkedGroups(parts)) {
            Part closed = group.getFirst().open().isEmpty() ? group.getFirst() : close(group, join);
            regrouped.addAll(closed.open().isEmpty() ? List.of(closed) : group);
        }
        return close(regrouped, join);
    }

    private Part close(List<Part> parts, Function<List<Structure>, Gate> join) {
        Map<Integer, Integer> open = new HashMap<>();
        parts.forEach(part -> part.open().forEach((type, count) -> open.merge(type, count, Integer::sum)));
        boolean linked = open.entrySet().removeIf(e -> e.getValue() == system.occurrences(e.getKey()));
        Gate gate = join.apply(parts.stream().map(Part::structure).toList());
        return new Part(linked && open.isEmpty() ? new Tangle(gate) : gate, open);
    }

    private static Collection<List<Part>> linkedGroups(List<Part> parts) {
        int[] leader = IntStream.range(0, parts.size()).toArray();
        Map<Integer, Integer> firstWith = new HashMap<>();
        for (int i = 0; i < leader.length; i++) {
            for (int type : parts.get(i).open().keySet()) {
                firstWith.putIfAbsent(type, i);
                leader[find(leader, i)] = find(leader, firstWith.get(type));
            }
        }
        Map<Integer, List<Part>> groups = new LinkedHashMap<>();
        for (int i = 0; i < leader.length; i++) {
            groups.computeIfAbsent(find(leader, i), key -> new ArrayList<>()).add(parts.get(i));
        }
        return groups.values();
    }

    private static int find(int[] leader, int start) {
        int i = start;
        while (leader[i] != i) {
            leader[i] = leader[leader[i]];
            i = leader[i];
        }
        return i;
    }
}
