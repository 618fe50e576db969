package org.sojourn.model.resort.internal.states;

import java.util.Arrays;
import org.sojourn.model.resort.internal.structure.Policy;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** Shares the crews out among the failed units, as the policy says. */
final class Crews {
    private static final int RUN_BITS = 30;
    private static final long WAITS_FOR_RESCUERS = 1L << 2 * RUN_BITS;

    private final RepairableSystem system;
    private final UnitSlots slots;
    private final int[] ranks;

    Crews(RepairableSystem system, UnitSlots slots) {
        this.system = system;
        this.slots = slots;
        ranks = system.rules().policy().ranks(system.types());
    }

    /** For each run of the state that the slots are in, how many crews work on it. */
    double[] busy(State state) {
        double[] crews = new double[state.runs()];
        long[] queue = queue(state);
        int free = system.rules().crews();
        int first = 0;
        while (first < queue.length && free > 0) {
            int end = first;
            int tied = 0;
            while (end < queue.length && queue[end] >> RUN_BITS == queue[first] >> RUN_BITS) {
                tied += state.count(run(queue[end++]));
            }
            int busy = Math.min(free, tied);
            for (; first < end; first++) {
                int run = run(queue[first]);
                crews[run] = (double) busy * state.count(run) / tied;
            }
            free -= busy;
        }
        return crews;
    }

    /** The runs that can be repaired, best first, each in the low bits of its priority. */
    private long[] queue(State state) {
        Policy policy = system.rules().policy();
        // While the system works, any repair leaves it working.
        boolean rescuersFirst = policy != Policy.FIFO
                && !slots.isUp()
                && state.level() > system.rules().crews();
        long[] queue = new long[state.runs()];
        int length = 0;
        for (int run = 0; run < state.runs(); run++) {
            if (repairRate(state, run) > 0) {
                int slot = state.slot(run);
                long rank = policy.goesByOrder() ? run : ranks[slots.type(slot)];
                long wait = rescuersFirst && !slots.isUpAfter(slot, -1) ? WAITS_FOR_RESCUERS : 0;
                queue[length++] = wait | rank << RUN_BITS | run;
            }
        }
        Arrays.sort(queue, 0, length);
        return Arrays.copyOf(queue, length);
    }

    private double repairRate(State state, int run) {
        return system.type(slots.type(state.slot(run))).repairRate();
    }

    private static int run(long priority) {
        return (int) (priority & (1 << RUN_BITS) - 1);
    }
}
