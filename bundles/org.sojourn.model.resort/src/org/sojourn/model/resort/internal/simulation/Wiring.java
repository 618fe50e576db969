package org.sojourn.model.resort.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.model.resort.internal.structure.Arrangement;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.Tangles;
import org.sojourn.model.resort.internal.structure.UnitType;

/**
 * A system's structure, laid out for a simulation. A slot holds the units that stand in one place, or a shared unit.
 * Nodes are gates and leaves; the root is node 0. All threads share one wiring.
 */
final class Wiring {
    /** A longer series is nested, so that a change costs its depth and not its length. */
    private static final int WIDEST_SERIES = 8;

    private static final int MOST_VERDICTS = 1_000_000;

    /**
     * Units of one type that are in use together.
     *
     * @param leaf the index by which an {@link Outage} knows them
     * @param firstClock that of its first unit among the {@link AgeClocks}, or −1 if its units do not age
     */
    record Slot(int type, int count, int leaf, int firstClock, int[] nodes) {
        boolean ages() {
            return firstClock >= 0;
        }
    }

    /**
     * A gate or a leaf. Each member of a standby is a node of its own.
     *
     * @param slot of a leaf; −1 for a gate
     * @param members how many it adds to its parent
     * @param pool for a gate whose spares are pooled, what judges it; its children are all the leaves within
     */
    record Node(
            int parent,
            int slot,
            int members,
            int[] children,
            int tolerance,
            Structure.Kind kind,
            Structure.Tangle pool) {}

    private record Verdict(int node, long failed) {}

    final RepairableSystem system;
    final UnitType[] types;
    final Slot[] slots;
    final Node[] nodes;
    final int[][] slotsOf;
    /** The slot of each unit that ages. */
    final int[] clockSlots;

    private final List<Node> built = new ArrayList<>();
    private final List<Slot> placed = new ArrayList<>();
    private final Map<Integer, Integer> firstLeaves = new HashMap<>();
    private final Map<Integer, Integer> sharedSlots = new HashMap<>();
    private final Map<Verdict, Boolean> verdicts = new ConcurrentHashMap<>();
    private int leaves;
    private int clocks;

    Wiring(RepairableSystem system) {
        this.system = system;
        types = system.types().toArray(UnitType[]::new);
        system.structure().forEachLeaf(units -> firstLeaves.putIfAbsent(units.type(), leaves++));
        leaves = 0;
        Structure root = system.rules().pooled() ? Tangles.mark(system, system::isPooled) : system.structure();
        gate(-1, root instanceof Structure.Tangle ? Structure.Gate.series(List.of(root)) : (Structure.Gate) root);
        nodes = built.toArray(Node[]::new);
        Map<Integer, List<Integer>> places =
                IntStream.range(0, nodes.length).boxed().collect(Collectors.groupingBy(n -> nodes[n].slot()));
        slots = new Slot[placed.size()];
        clockSlots = new int[clocks];
        for (int s = 0; s < slots.length; s++) {
            Slot slot = placed.get(s);
            slots[s] = new Slot(slot.type(), slot.count(), slot.leaf(), slot.firstClock(), array(places.get(s)));
            if (slot.ages()) {
                Arrays.fill(clockSlots, slot.firstClock(), slot.firstClock() + slot.count(), s);
            }
        }
        Map<Integer, List<Integer>> byType =
                IntStream.range(0, slots.length).boxed().collect(Collectors.groupingBy(s -> slots[s].type()));
        slotsOf = IntStream.range(0, types.length)
                .mapToObj(t -> array(byType.getOrDefault(t, List.of())))
                .toArray(int[][]::new);
    }

    UnitType typeOf(int slot) {
        return types[slots[slot].type()];
    }

    /** The rate of a unit's own failures while it is in use, or 1 over its mean life. */
    double ownRate(int type) {
        return types[type].failureRate() * (1 - types[type].redundancy().commonCause());
    }

    double shockRate(int type) {
        return slotsOf[type].length == 0
                ? 0
                : types[type].failureRate() * types[type].redundancy().commonCause();
    }

    /** Whether some arrangement of a pool works. Each verdict is kept under a 64-bit hash of the counts. */
    boolean works(int node, int[] failedOfType) {
        long hash = 0;
        for (int leaf : nodes[node].children()) {
            hash = (hash ^ hash >>> 29) * 0xbf58476d1ce4e5b9L + failedOfType[slots[nodes[leaf].slot()].type()] + 1;
        }
        Verdict key = new Verdict(node, hash);
        Boolean works = verdicts.get(key);
        if (works == null) {
            works = Arrangement.works(system, nodes[node].pool(), type -> failedOfType[type]);
            if (verdicts.size() < MOST_VERDICTS) {
                verdicts.put(key, works);
            }
        }
        return works;
    }

    private int gate(int parent, Structure.Gate gate) {
        int node = built.size();
        built.add(null);
        List<Structure> parts = gate.parts();
        List<Integer> children = new ArrayList<>();
        int width = gate.series() ? Math.ceilDiv(parts.size(), WIDEST_SERIES) : 1;
        for (int i = 0; i < parts.size(); i += width) {
            Structure part = width == 1
                    ? parts.get(i)
                    : Structure.Gate.series(parts.subList(i, Math.min(i + width, parts.size())));
            switch (part) {
                case Structure.Gate inner -> children.add(gate(node, inner));
                case Structure.Tangle pool -> children.add(pool(node, pool));
                case Structure.Units units -> leaf(node, units, gate.standby(), children);
            }
        }
        built.set(node, new Node(parent, -1, 1, array(children), gate.tolerance(), gate.kind(), null));
        return node;
    }

    private int pool(int parent, Structure.Tangle pool) {
        int node = built.size();
        built.add(null);
        List<Integer> children = new ArrayList<>();
        pool.forEachLeaf(units -> leaf(node, units, false, children));
        built.set(node, new Node(parent, -1, 1, array(children), 0, Structure.Kind.VOTE, pool));
        return node;
    }

    private void leaf(int parent, Structure.Units units, boolean singly, List<Integer> siblings) {
        int type = units.type();
        int leaf = system.rules().pooled() ? firstLeaves.get(type) : leaves++;
        int members = singly ? 1 : units.count();
        for (int made = 0; made < units.count(); made += members) {
            int slot = types[type].shared()
                    ? sharedSlots.computeIfAbsent(type, t -> slot(t, 1, leaf))
                    : slot(type, members, leaf);
            siblings.add(built.size());
            built.add(new Node(parent, slot, members, new int[0], 0, Structure.Kind.VOTE, null));
        }
    }

    private int slot(int type, int count, int leaf) {
        boolean ages = !types[type].failure().isExponential();
        placed.add(new Slot(type, count, leaf, ages ? clocks : -1, new int[0]));
        clocks += ages ? count : 0;
        return placed.size() - 1;
    }

    private static int[] array(List<Integer> numbers) {
        return numbers.stream().mapToInt(n -> n).toArray();
    }
}
