package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Numbers;
import org.sojourn.markov.Chain;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** Generates a system's states breadth first, from the one in which all units work. */
public final class Generator {
    /** The steps of work that are allowed for each state that is. States of wide systems cost more, so fewer fit. */
    private static final long WORK_PER_STATE = 200;

    private static final long LEAST_WORK = 2_000_000;
    /** The share of the room that failures may fill. The rest is for the repairs that lead back from those states. */
    private static final double SHARE_FOR_FAILURES = 0.85;

    /** A state with what is known of it. */
    static final class Entry {
        final State state;
        final int index;
        /** The flow into the state until it is expanded; then roughly its probability over that of the first. */
        double weight;

        double lostUp;
        double lostDown;

        Entry(State state, int index) {
            this.state = state;
            this.index = index;
        }
    }

    private final RepairableSystem system;
    private final FailureFilter cut;
    private final int maxStates;
    private final UnitSlots slots;
    private final Symmetry symmetry;
    private final Crews crews;
    private final double[] failureRates;
    private final Map<State, Entry> known = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final BitSet downStates = new BitSet();
    private final Chain.RowBuilder rows = Chain.byRows();
    private long work;
    private boolean outOfRoom;

    private Generator(RepairableSystem system, FailureFilter cut, int maxStates) {
        this.system = system;
        this.cut = cut;
        this.maxStates = maxStates;
        slots = new UnitSlots(system);
        symmetry = new Symmetry(slots, system.keepsOrder());
        crews = new Crews(system, slots);
        failureRates = new double[slots.count()];
        Arrays.setAll(failureRates, slot -> system.type(slots.type(slot)).failureRate());
    }

    /** All the states, or nothing if there are too many. */
    public static Optional<StateSpace> complete(RepairableSystem system, int maxStates, Progress progress) {
        return complete(system, FailureFilter.NONE, maxStates, progress);
    }

    /** All the states that the cut leads to, or nothing if there are too many. */
    public static Optional<StateSpace> complete(
            RepairableSystem system, FailureFilter cut, int maxStates, Progress progress) {
        Generator generator = new Generator(system, cut, maxStates);
        generator.run(1, true, progress);
        return generator.outOfRoom ? Optional.empty() : Optional.of(generator.space());
    }

    /** The states that the cut leads to, as far as there is room. */
    public static StateSpace truncated(RepairableSystem system, FailureFilter cut, int maxStates, Progress progress) {
        Generator generator = new Generator(system, cut, maxStates);
        generator.run(SHARE_FOR_FAILURES, false, progress);
        return generator.space();
    }

    private void run(double shareForFailures, boolean allOrNothing, Progress progress) {
        enter(State.NONE_FAILED, false);
        for (int i = 0; i < entries.size() && !(allOrNothing && outOfRoom); i++) {
            if (i % 4096 == 0) {
                progress.report("Generating states (" + Numbers.grouped(entries.size(), 9) + " so far)", -1);
            }
            Entry entry = entries.get(i);
            slots.apply(entry.state, 1);
            expand(entry, shareForFailures, progress);
            slots.apply(entry.state, -1);
            rows.endRow();
        }
    }

    private void expand(Entry from, double shareForFailures, Progress progress) {
        State state = from.state;
        boolean up = slots.isUp();
        int[] copies = symmetry.weights(state);
        double[] repairs = crews.repairRates(state);
        double repairing = 0;
        for (double rate : repairs) {
            repairing += rate;
        }
        // Flow in equals flow out by repair, as in a birth-death chain. Without repairs it is failures that move on.
        from.weight = from.index == 0 ? 1 : Math.min(from.weight / (repairing > 0 ? repairing : failing()), 1e200);
        for (int run = 0; run < repairs.length; run++) {
            double rate = repairs[run] * copies[state.slot(run)];
            if (rate > 0) {
                link(from, symmetry.repair(state, run), rate, !up && !slots.isUpAfter(state.slot(run), -1), 1);
            }
        }
        int level = state.level() + 1;
        for (int slot = 0; slot < copies.length && (up || system.rules().failWhileDown()); slot++) {
            double rate = failureRates[slot] * slots.working(slot) * copies[slot];
            if (slot % 256 == 0) {
                progress.check();
            }
            if (rate > 0) {
                boolean down = !up || !slots.isUpAfter(slot, 1);
                if (cut.follows(from.weight * rate, level, down)) {
                    link(from, symmetry.fail(state, slot), rate, down, shareForFailures);
                } else {
                    lose(from, rate, down);
                }
            }
        }
    }

    /** The rate of the next failure in the slots' state, and never 0. */
    private double failing() {
        double rate = Double.MIN_NORMAL;
        for (int slot = 0; slot < failureRates.length; slot++) {
            rate += failureRates[slot] * slots.working(slot);
        }
        return rate;
    }

    private void link(Entry from, State target, double rate, boolean down, double share) {
        work += target.runs();
        Entry to = known.get(target);
        if (to == null) {
            long allowed = Math.max(WORK_PER_STATE * maxStates, LEAST_WORK);
            if (entries.size() >= share * maxStates || work + slots.poolWork() > share * allowed) {
                outOfRoom = true;
                lose(from, rate, down);
                return;
            }
            to = enter(target, down);
        }
        if (to.index > from.index) {
            to.weight += from.weight * rate;
        }
        rows.add(to.index, rate);
    }

    private Entry enter(State state, boolean down) {
        Entry entry = new Entry(state, entries.size());
        entries.add(entry);
        known.put(state, entry);
        downStates.set(entry.index, down);
        // The work of expanding it is charged now, since it cannot be declined later.
        work += !down || system.rules().failWhileDown() || !symmetry.isTrivial() ? slots.count() : 0;
        return entry;
    }

    private static void lose(Entry from, double rate, boolean down) {
        if (down) {
            from.lostDown += rate;
        } else {
            from.lostUp += rate;
        }
    }

    private StateSpace space() {
        return new StateSpace(system, slots, rows.build(), downStates, entries, outOfRoom);
    }
}
