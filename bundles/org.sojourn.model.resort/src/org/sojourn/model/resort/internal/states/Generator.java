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
import org.sojourn.model.resort.internal.structure.Input.Field;
import org.sojourn.model.resort.internal.structure.Outage;
import org.sojourn.model.resort.internal.structure.Pause;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** Generates a system's states breadth first, from the one in which all units work. */
public final class Generator implements Failures.Listener {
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
        /** The sums of those rates, each times the work that is in hand after its transition. */
        double lostUpWork;

        double lostDownWork;
        /** The most failed units after one of them. */
        int lostLevel;

        Entry(State state, int index) {
            this.state = state;
            this.index = index;
        }
    }

    private final RepairableSystem system;
    private final FailureFilter filter;
    private final int maxStates;
    private final UnitSlots slots;
    private final Symmetry symmetry;
    private final Crews crews;
    private final Failures failures;
    private final RateLaw one = new RateLaw();
    private final RateLaw[] repairLaws;
    private final Map<State, Entry> known = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final BitSet downStates = new BitSet();
    private final Transitions transitions = new Transitions();
    private Map<State, Entry> earlier = Map.of();
    private double shareForFailures = 1;
    private Entry from;
    private long steps;
    private boolean outOfRoom;

    private Generator(RepairableSystem system, FailureFilter filter, int maxStates) {
        this.system = system;
        this.filter = filter;
        this.maxStates = maxStates;
        boolean ordered = system.keepsOrder();
        // Units that fail together queue in their written order, so their places are not alike.
        slots = new UnitSlots(system, type -> ordered && (system.hasCommonCause(type) || system.mayFailToStart(type)));
        symmetry = new Symmetry(slots, ordered);
        crews = new Crews(system, slots);
        failures = new Failures(system, slots, symmetry);
        repairLaws = new RateLaw[system.types().size()];
        Arrays.setAll(
                repairLaws, t -> one.times(t, Field.REPAIR_RATE, system.type(t).repairRate(), 1));
    }

    /** All the states, or nothing if there are too many. */
    public static Optional<StateSpace> complete(RepairableSystem system, int maxStates, Progress progress) {
        return new Generator(system, FailureFilter.ALL, maxStates)
                .all(system.rules().failWhileDown(), progress);
    }

    /** All the states before the first failure, or nothing if there are too many. */
    public static Optional<StateSpace> untilFailure(RepairableSystem system, int maxStates, Progress progress) {
        return new Generator(system, FailureFilter.UNTIL_FAILURE, maxStates).all(false, progress);
    }

    /**
     * The states that the filter leads to, as far as there is room.
     *
     * @param smaller an earlier choice of states, whose weights improve the estimates that the filter gets
     */
    public static StateSpace truncated(
            RepairableSystem system,
            FailureFilter filter,
            int maxStates,
            Optional<StateSpace> smaller,
            Progress progress) {
        Generator generator = new Generator(system, filter, maxStates);
        generator.shareForFailures = SHARE_FOR_FAILURES;
        smaller.ifPresent(space -> generator.earlier = space.entriesByState());
        generator.run(false, progress);
        return generator.space().reweighed();
    }

    private Optional<StateSpace> all(boolean whileDown, Progress progress) {
        if (StateCount.exceeds(system, slots, whileDown, maxStates)) {
            return Optional.empty();
        }
        run(true, progress);
        return outOfRoom ? Optional.empty() : Optional.of(space());
    }

    private void run(boolean allOrNothing, Progress progress) {
        enter(State.NONE_FAILED, false);
        for (int i = 0; i < entries.size() && !(allOrNothing && outOfRoom); i++) {
            if (i % 4096 == 4095) {
                progress.report("Generating states (" + Numbers.grouped(entries.size(), 9) + " so far)", -1);
            }
            from = entries.get(i);
            if (from.state.pause().isPresent()) {
                resume(from.state.pause().get());
            } else {
                slots.apply(from.state, 1);
                expand(progress);
                slots.apply(from.state, -1);
            }
            transitions.endRow();
        }
    }

    private void resume(Outage.Paused paused) {
        double mean = meanTime(paused);
        Field field = paused.pause() == Pause.RECOVERY ? Field.RECOVERY_TIME : Field.FAILOVER_TIME;
        weigh(1 / mean);
        link(from.state.in(null), 1 / mean, false, one.times(paused.type(), field, mean, -1), 1);
    }

    private void expand(Progress progress) {
        State state = from.state;
        boolean up = slots.isUp();
        int[] copies = symmetry.weights(state);
        double[] busy = crews.busy(state);
        double repairing = 0;
        for (int run = 0; run < busy.length; run++) {
            repairing += busy[run] * repairLaws[slots.type(state.slot(run))].value();
        }
        // Flow in equals flow out by repair, as in a birth-death chain. Without repairs it is failures that move on.
        weigh(repairing > 0 ? repairing : failing());
        for (int run = 0; run < busy.length; run++) {
            int slot = state.slot(run);
            RateLaw law = repairLaws[slots.type(slot)];
            if (busy[run] * copies[slot] > 0) {
                link(
                        symmetry.repair(state, run),
                        busy[run] * law.value() * copies[slot],
                        !up && !slots.isUpAfter(slot, -1),
                        law,
                        1);
            }
        }
        if (up || system.rules().failWhileDown()) {
            failures.list(state, copies, work(state), this, progress);
        }
    }

    private void weigh(double exitRate) {
        Entry before = earlier.get(from.state);
        from.weight = from.index == 0
                ? 1
                : Math.clamp(from.weight / exitRate, before == null ? 0 : before.weight, StateSpace.HEAVIEST);
    }

    /** The rate of the next failure if all working units are in use, and never 0. */
    private double failing() {
        double rate = Double.MIN_NORMAL;
        for (int slot = 0; slot < slots.count(); slot++) {
            rate += system.type(slots.type(slot)).failureRate() * slots.working(slot);
        }
        return rate;
    }

    /** The mean time that one crew would need for the failed units, with that of any pause. */
    private double work(State state) {
        double work = state.pause().isPresent() ? meanTime(state.pause().get()) : 0;
        for (int run = 0; run < state.runs(); run++) {
            work += state.count(run) / repairLaws[slots.type(state.slot(run))].value();
        }
        return work;
    }

    private double meanTime(Outage.Paused paused) {
        return system.type(paused.type()).redundancy().meanTime(paused.pause());
    }

    @Override
    public boolean wants(double rate, int level, double work, boolean down) {
        boolean follows = filter.follows(from.weight * rate, level, work, down);
        if (!follows) {
            lose(rate, level, work, down);
        }
        return follows;
    }

    @Override
    public void add(State target, double rate, boolean down, RateLaw law) {
        link(target, rate, down, law, shareForFailures);
    }

    private void link(State target, double rate, boolean down, RateLaw law, double share) {
        steps += target.runs();
        Entry to = known.get(target);
        if (to == null) {
            long allowed = Math.max(WORK_PER_STATE * maxStates, LEAST_WORK);
            if (entries.size() >= share * maxStates || steps + slots.poolWork() > share * allowed) {
                outOfRoom = true;
                lose(rate, target.level(), work(target), down);
                return;
            }
            to = enter(target, down);
        }
        if (to.index > from.index) {
            to.weight += from.weight * rate;
        }
        transitions.add(to.index, rate, law);
    }

    private Entry enter(State state, boolean down) {
        Entry entry = new Entry(state, entries.size());
        entries.add(entry);
        known.put(state, entry);
        downStates.set(entry.index, down);
        // The work of expanding it is charged now, since it cannot be declined later.
        steps += !down || system.rules().failWhileDown() || !symmetry.isTrivial() ? slots.count() : 0;
        return entry;
    }

    private void lose(double rate, int level, double work, boolean down) {
        from.lostLevel = Math.max(from.lostLevel, level);
        if (down) {
            from.lostDown += rate;
            from.lostDownWork += rate * work;
        } else {
            from.lostUp += rate;
            from.lostUpWork += rate * work;
        }
    }

    private StateSpace space() {
        return new StateSpace(system, slots, transitions, downStates, entries, outOfRoom);
    }
}
