package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.structure.Input.Field;
import org.sojourn.model.resort.internal.structure.Outage;
import org.sojourn.model.resort.internal.structure.Pause;
import org.sojourn.model.resort.internal.structure.Redundancy;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** Lists the ways in which the next failure can go: which unit or shock, which spares fail to start, and which pause. */
final class Failures {
    /** Takes the transitions. Most are not wanted in a large system, so their targets are made only on request. */
    interface Listener {
        /** The arguments are those of {@link FailureFilter}, but for the rate. */
        boolean wants(double rate, int level, double work, boolean down);

        void add(State target, double rate, boolean down, RateLaw law);
    }

    private static final int MOST_OUTCOMES = 20_000;
    /** The most units that one failure may call into use, one after the other or at once. */
    private static final int MOST_CALLED = 400;
    /** A rate below this has no effect on any probability that is given. */
    private static final double NEGLIGIBLE = 1e-280;

    private final RepairableSystem system;
    private final UnitSlots slots;
    private final Symmetry symmetry;
    private final RateLaw[] inUseLaws;
    private final RateLaw[] dormantLaws;
    private final Map<Integer, RateLaw> shockLaws = new TreeMap<>();
    private final Map<Integer, List<Integer>> slotsOfType = new HashMap<>();
    private final int[] unsureToStart;
    private final boolean hasStandby;

    private State state;
    private Listener listener;
    private boolean wasUp;
    private int outcomes;
    /** The type whose failure may bring a pause, or -1. */
    private int pausing;
    /** The units that fail in this instant, as slots and counts in turn. */
    private int[] cells = new int[16];

    private int length;
    private int level;

    Failures(RepairableSystem system, UnitSlots slots, Symmetry symmetry) {
        this.system = system;
        this.slots = slots;
        this.symmetry = symmetry;
        hasStandby = system.hasStandby();
        inUseLaws = new RateLaw[system.types().size()];
        dormantLaws = new RateLaw[inUseLaws.length];
        for (int type = 0; type < inUseLaws.length; type++) {
            Redundancy redundancy = system.type(type).redundancy();
            RateLaw failing = new RateLaw()
                    .times(type, Field.FAILURE_RATE, system.type(type).failureRate(), 1);
            double beta = redundancy.commonCause();
            inUseLaws[type] = failing.timesComplement(type, Field.COMMON_CAUSE, beta, beta > 0 ? 1 : 0);
            dormantLaws[type] = inUseLaws[type].times(type, Field.DORMANCY, redundancy.dormancy(), 1);
            if (beta * failing.value() > 0 && system.units(type) > 0) {
                shockLaws.put(type, failing.times(type, Field.COMMON_CAUSE, beta, 1));
            }
        }
        List<Integer> written = slots.placed().stream().distinct().toList();
        written.forEach(slot -> slotsOfType
                .computeIfAbsent(slots.type(slot), type -> new ArrayList<>())
                .add(slot));
        unsureToStart = written.stream()
                .mapToInt(slot -> slot)
                .filter(slot -> system.mayFailToStart(slots.type(slot)))
                .toArray();
    }

    /**
     * Lists the failures of the state that the slots are in.
     *
     * @param copies for each slot, how many it stands for
     * @param work the mean time that one crew would need for the units that have failed so far
     */
    void list(State from, int[] copies, double work, Listener to, Progress progress) {
        state = from;
        listener = to;
        wasUp = slots.isUp();
        level = from.level();
        int[] inUse = hasStandby ? slots.inUse() : null;
        for (int slot = 0; slot < copies.length; slot++) {
            if (slot % 256 == 0) {
                progress.check();
            }
            int working = copies[slot] == 0 ? 0 : slots.working(slot);
            int used = hasStandby ? Math.min(inUse[slot], working) : working;
            int type = slots.type(slot);
            if (used > 0 && inUseLaws[type].value() > 0) {
                pausing = wasUp && system.type(type).redundancy().hasPauses() ? type : -1;
                own(slot, (double) used * copies[slot], inUseLaws[type], work, system.isInStandby(type) ? inUse : null);
            }
            if (working > used && dormantLaws[type].value() > 0) {
                pausing = -1;
                own(slot, (double) (working - used) * copies[slot], dormantLaws[type], work, null);
            }
        }
        pausing = -1;
        shockLaws.forEach((type, law) -> shock(type, law, work, inUse));
    }

    /** {@code inUse} is null if the failure can call on no spare. */
    private void own(int slot, double units, RateLaw law, double work, int[] inUse) {
        outcomes = 0;
        double more = work + fail(slot, 1);
        if (inUse == null || unsureToStart.length == 0) {
            end(units, law, more);
        } else {
            inUse[slot]--;
            call(units, law, more, inUse);
            inUse[slot]++;
        }
        undoTo(0);
    }

    private void shock(int type, RateLaw law, double work, int[] inUse) {
        outcomes = 0;
        double more = work;
        for (int slot : slotsOfType.get(type)) {
            more += fail(slot, slots.working(slot));
        }
        if (length > 0) {
            call(1, law, more, inUse);
        }
        undoTo(0);
    }

    /** Calls on the units that are now in use, beyond the survivors of those that were. */
    private void call(double ways, RateLaw law, double work, int[] survivors) {
        int[] inUse = unsureToStart.length == 0 ? null : slots.inUse();
        int next = nextCalled(0, inUse, survivors);
        if (next == unsureToStart.length) {
            end(ways, law, work);
        } else {
            start(next, ways, law, work, new Round(inUse, survivors, length));
        }
    }

    /** Units that are called together, and the length of the cells before any of them failed. */
    private record Round(int[] inUse, int[] survivors, int length) {}

    private int nextCalled(int from, int[] inUse, int[] survivors) {
        int next = from;
        while (next < unsureToStart.length && inUse[unsureToStart[next]] <= survivors[unsureToStart[next]]) {
            next++;
        }
        return next;
    }

    /** Goes through the numbers of called units that fail in one slot, and for each through the later slots. */
    private void start(int index, double ways, RateLaw law, double work, Round round) {
        if (index == unsureToStart.length) {
            if (length > round.length()) {
                call(ways, law, work, round.inUse());
            } else {
                end(ways, law, work);
            }
            return;
        }
        int slot = unsureToStart[index];
        int type = slots.type(slot);
        int called = round.inUse()[slot] - round.survivors()[slot];
        if (++outcomes > MOST_OUTCOMES || called + law.factors().size() > MOST_CALLED) {
            throw new LimitException(
                    "One failure can call on too many spares that may fail to start.",
                    "Give 'start-failure' to one unit of each spare block.");
        }
        double p = system.type(type).redundancy().startFailure();
        int next = nextCalled(index + 1, round.inUse(), round.survivors());
        int before = length;
        double choices = ways;
        for (int k = 0; k <= called; k++) {
            RateLaw drawn = law.times(type, Field.START_FAILURE, p, k)
                    .timesComplement(type, Field.START_FAILURE, p, called - k);
            if (choices * drawn.value() > NEGLIGIBLE) {
                round.inUse()[slot] -= k;
                start(next, choices, drawn, work + fail(slot, k), round);
                round.inUse()[slot] += k;
                undoTo(before);
            }
            choices *= (called - k) / (k + 1.0);
        }
    }

    private void end(double ways, RateLaw law, double work) {
        if (pausing < 0 || !slots.isUp()) {
            offer(ways, law, work, null);
            return;
        }
        Redundancy redundancy = system.type(pausing).redundancy();
        double c = redundancy.coverage();
        offer(
                ways,
                law.timesComplement(pausing, Field.COVERAGE, c, 1),
                work + redundancy.recoveryTime(),
                new Outage.Paused(pausing, Pause.RECOVERY));
        offer(
                ways,
                law.times(pausing, Field.COVERAGE, c, 1),
                work + redundancy.failoverTime(),
                redundancy.failoverTime() > 0 ? new Outage.Paused(pausing, Pause.FAILOVER) : null);
    }

    private void offer(double ways, RateLaw law, double work, Outage.Paused pause) {
        double rate = ways * law.value();
        boolean down = pause != null || !slots.isUp();
        if (rate > NEGLIGIBLE && listener.wants(rate, level, work, down)) {
            listener.add(symmetry.fail(state, cells, length).in(pause), rate, down, law);
        }
    }

    /** Fails that many units of a slot, and gives the work of repairing them. */
    private double fail(int slot, int count) {
        if (count == 0) {
            return 0;
        }
        if (length == cells.length) {
            cells = Arrays.copyOf(cells, 2 * length);
        }
        cells[length++] = slot;
        cells[length++] = count;
        level += count;
        slots.change(slot, count);
        return count / system.type(slots.type(slot)).repairRate();
    }

    private void undoTo(int kept) {
        for (; length > kept; length -= 2) {
            level -= cells[length - 1];
            slots.change(cells[length - 2], -cells[length - 1]);
        }
    }
}
