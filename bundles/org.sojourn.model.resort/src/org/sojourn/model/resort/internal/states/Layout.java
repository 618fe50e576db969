package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.model.resort.internal.structure.Arrangement;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.Tangles;

/**
 * Sorts a system's units into slots, and knows whether the system works while units fail and are repaired in them.
 *
 * <p>A slot holds units that need not be told apart: the occurrences of a type in one gate, a pool of spares, or one
 * shared unit. The slots of a part are consecutive, and equal parts of a gate are neighbours, which {@link Symmetry}
 * relies on. A change costs time in the depth of the structure, not in its size.
 */
final class Layout {
    /** Units of one type, with the blocks that they are members of. */
    private static final class Slot {
        private final int type;
        private final int size;
        private final List<Member> places = new ArrayList<>();
        private int failed;

        Slot(int type, int size) {
            this.type = type;
            this.size = size;
        }
    }

    /** A slot as {@code count} members of a block. Each failed unit takes {@code weight} of them down. */
    private record Member(Block block, Slot slot, int count, int weight) {}

    private final RepairableSystem system;
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Integer, Slot> sharedSlots = new HashMap<>();
    private final Map<Structure, Integer> shapeOfPart = new IdentityHashMap<>();
    private final Map<List<Integer>, Integer> shapes = new HashMap<>();
    private final List<Symmetry.Copies> copies = new ArrayList<>();
    private final Block root;
    private long poolWork;

    Layout(RepairableSystem system) {
        this.system = system;
        for (int type = 0; type < system.types().size(); type++) {
            if (system.type(type).shared() && system.units(type) > 0) {
                sharedSlots.put(type, newSlot(type, 1));
            }
        }
        root = block(Tangles.mark(system, system::isPooled), null);
    }

    int slots() {
        return slots.size();
    }

    int type(int slot) {
        return slots.get(slot).type;
    }

    int working(int slot) {
        return slots.get(slot).size - slots.get(slot).failed;
    }

    /** The groups of equal parts, each after those inside it. */
    List<Symmetry.Copies> copies() {
        return copies;
    }

    /** A measure of the time spent on arranging pooled spares, in units visited. */
    long poolWork() {
        return poolWork;
    }

    boolean isUp() {
        return root.isUp();
    }

    /** The computation availability: 0 while the system is down. */
    double capacity() {
        return root.capacity();
    }

    /** Fails the units of a state if {@code sign} is 1, and repairs them if it is -1. */
    void apply(State state, int sign) {
        for (int run = 0; run < state.runs(); run++) {
            change(slots.get(state.slot(run)), sign * state.count(run));
        }
    }

    /** Whether the system would work with one failed unit more (1) or fewer (-1) in a slot. */
    boolean isUpAfter(int slot, int change) {
        change(slots.get(slot), change);
        boolean up = isUp();
        change(slots.get(slot), -change);
        return up;
    }

    private static void change(Slot slot, int change) {
        slot.failed += change;
        for (int i = 0; i < slot.places.size(); i++) {
            Member member = slot.places.get(i);
            member.block().change(member, change);
        }
    }

    private Slot newSlot(int type, int size) {
        slots.add(new Slot(type, size));
        return slots.getLast();
    }

    private Block block(Structure structure, GateBlock parent) {
        if (structure instanceof Structure.Tangle tangle) {
            return new PoolBlock(tangle, parent);
        }
        Structure.Gate gate = (Structure.Gate) structure;
        GateBlock block = new GateBlock(gate, parent);
        Map<Integer, List<Structure>> alike = new LinkedHashMap<>();
        for (Structure part : gate.parts()) {
            alike.computeIfAbsent(shape(part), key -> new ArrayList<>()).add(part);
        }
        for (List<Structure> equal : alike.values()) {
            int start = slots();
            for (int i = 0; i < equal.size(); i++) {
                // Each copy is built from the first, so that all have their slots in one order.
                if (equal.getFirst() instanceof Structure.Units units) {
                    block.members.add(place(block, units.type(), units.count()));
                } else {
                    block.blocks.add(block(equal.getFirst(), block));
                }
            }
            if (equal.size() > 1 && slots() > start) {
                copies.add(new Symmetry.Copies(start, (slots() - start) / equal.size(), equal.size()));
            }
        }
        return block;
    }

    private Member place(Block block, int type, int count) {
        Slot shared = sharedSlots.get(type);
        Member member = shared == null
                ? new Member(block, newSlot(type, count), count, 1)
                : new Member(block, shared, count, count);
        member.slot().places.add(member);
        return member;
    }

    /** A number that two parts have in common if they differ at most in the order of their members. */
    private int shape(Structure part) {
        if (!shapeOfPart.containsKey(part)) {
            List<Integer> key = new ArrayList<>();
            switch (part) {
                case Structure.Units units -> key.addAll(List.of(-1, units.type(), units.count()));
                case Structure.Tangle tangle -> key.addAll(List.of(-2, shape(tangle.gate())));
                case Structure.Gate gate -> {
                    for (Structure inner : gate.parts()) {
                        key.add(shape(inner));
                    }
                    Collections.sort(key);
                    key.add(gate.series() ? -1 : gate.tolerance());
                }
            }
            shapes.putIfAbsent(key, shapes.size());
            shapeOfPart.put(part, shapes.get(key));
        }
        return shapeOfPart.get(part);
    }

    /** A part of the structure that keeps track of whether it works. */
    private sealed interface Block {
        boolean isUp();

        double capacity();

        void change(Member member, int change);
    }

    /** Counts the members of a gate that are down. */
    private final class GateBlock implements Block {
        private final Structure.Gate gate;
        private final GateBlock parent;
        private final List<Member> members = new ArrayList<>();
        private final List<Block> blocks = new ArrayList<>();
        private int down;

        GateBlock(Structure.Gate gate, GateBlock parent) {
            this.gate = gate;
            this.parent = parent;
        }

        @Override
        public boolean isUp() {
            return down <= gate.tolerance();
        }

        @Override
        public double capacity() {
            if (!isUp()) {
                return 0;
            }
            double capacity = gate.emptyCapacity();
            for (Member member : members) {
                int working = member.count() - member.weight() * member.slot().failed;
                capacity = gate.combine(
                        capacity, working, system.type(member.slot().type).capacity());
            }
            for (Block block : blocks) {
                capacity = gate.combine(capacity, 1, block.capacity());
            }
            return capacity;
        }

        @Override
        public void change(Member member, int change) {
            add(change * member.weight());
        }

        void add(int change) {
            boolean wasUp = isUp();
            down += change;
            if (parent != null && wasUp != isUp()) {
                parent.add(wasUp ? 1 : -1);
            }
        }
    }

    /** A tangle of pooled spares, with one slot for each type. It remembers which counts have an arrangement. */
    private final class PoolBlock implements Block {
        private static final int MAX_REMEMBERED = 500_000;
        /** What each type with failed units adds to a search, in units visited. */
        private static final int SEARCH_WORK = 40;

        private final Structure.Tangle tangle;
        private final GateBlock parent;
        private final Map<State, Boolean> works = new HashMap<>();
        private int leaves;
        /** The failed units, by type in place of slot. */
        private State failed = State.NONE_FAILED;

        private boolean up = true;

        PoolBlock(Structure.Tangle tangle, GateBlock parent) {
            this.tangle = tangle;
            this.parent = parent;
            Set<Integer> types = new HashSet<>();
            tangle.forEachLeaf(units -> {
                leaves++;
                if (types.add(units.type())) {
                    place(this, units.type(), system.units(units.type()));
                }
            });
        }

        @Override
        public boolean isUp() {
            return up;
        }

        @Override
        public double capacity() {
            return Math.max(Arrangement.capacity(system, tangle, failed::failedIn), 0);
        }

        @Override
        public void change(Member member, int change) {
            int type = member.slot().type;
            int run = failed.firstRunFrom(type);
            failed = change > 0 ? failed.insert(run, type, change) : failed.remove(run, -change);
            if (up != change > 0) {
                return; // a repair leaves it up, and a failure leaves it down
            }
            if (works.size() == MAX_REMEMBERED) {
                works.clear();
            }
            boolean wasUp = up;
            up = works.computeIfAbsent(failed, counts -> {
                poolWork += leaves + SEARCH_WORK * counts.runs();
                return Arrangement.works(system, tangle, counts::failedIn);
            });
            if (parent != null && wasUp != up) {
                parent.add(wasUp ? 1 : -1);
            }
        }
    }
}
