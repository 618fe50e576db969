package org.sojourn.model.resort.internal.simulation;

import java.util.Arrays;

/**
 * Likelihood ratios of a path since all its units last worked, for each type: against a system in which the type never
 * fails, and against slightly higher rates. They give importance and elasticities from the one run.
 */
final class Ledger {
    /** What a ratio is summed over. */
    enum Basis {
        DOWNTIME,
        TIME,
        OUTAGES
    }

    /** The ratio less 1, or the derivative of its logarithm by that of a rate. */
    enum Ratio {
        WITHOUT,
        FAILURE_RATE,
        REPAIR_RATE
    }

    private static final int BASES = Basis.values().length;
    private static final int RATIOS = Ratio.values().length;
    private static final double HUGE = 200;

    private final Wiring wiring;
    private final int types;
    private final double[] slotRates;
    /** For each type: its failure rate now; the logarithm of the ratio without it; the two derivatives. */
    private final double[] books;

    Ledger(Wiring wiring) {
        this.wiring = wiring;
        types = wiring.types.length;
        slotRates = new double[wiring.slots.length];
        books = new double[4 * types];
    }

    static int size(Wiring wiring) {
        return wiring.types.length * BASES * RATIOS;
    }

    static int index(int type, Basis basis, Ratio ratio) {
        return (type * BASES + basis.ordinal()) * RATIOS + ratio.ordinal();
    }

    void copyFrom(Ledger other) {
        System.arraycopy(other.slotRates, 0, slotRates, 0, slotRates.length);
        System.arraycopy(other.books, 0, books, 0, books.length);
    }

    void update(int slot, SystemState state) {
        int type = wiring.slots[slot].type();
        double rate = state.gates.working(slot) * state.pace(slot) * wiring.ownRate(type);
        books[type] += rate - slotRates[slot];
        slotRates[slot] = rate;
    }

    void clear() {
        Arrays.fill(books, types, books.length, 0);
    }

    /** Notes a unit's own failure, or a shock. */
    void failed(int type) {
        books[types + type] = Double.NEGATIVE_INFINITY;
        books[2 * types + type]++;
    }

    void started(int type, boolean failed) {
        books[types + type] += failed
                ? Double.NEGATIVE_INFINITY
                : -Math.log1p(-wiring.types[type].redundancy().startFailure());
    }

    void repaired(int type) {
        books[3 * types + type]++;
    }

    void pass(double time, SystemState state) {
        for (int type = 0; type < types && state.isRunning(); type++) {
            boolean exposed = state.gates.failedOfType(type) < wiring.system.units(type);
            double expected = exposed ? time * (books[type] + wiring.shockRate(type)) : 0;
            books[types + type] += expected;
            books[2 * types + type] -= expected;
        }
        for (int i = 0; i < state.queue.size() && state.pausedBy < 0; i++) {
            RepairQueue.Job job = state.queue.job(i);
            books[3 * types + wiring.slots[job.slot].type()] -= time * job.speed * job.rate;
        }
    }

    void addTo(double[] sums, int offset, Basis basis, double weight) {
        for (int type = 0; type < types; type++) {
            int at = offset + index(type, basis, Ratio.WITHOUT);
            sums[at] += basis == Basis.OUTAGES ? 0 : weight * (Math.exp(Math.min(books[types + type], HUGE)) - 1);
            sums[at + Ratio.FAILURE_RATE.ordinal()] += weight * books[2 * types + type];
            sums[at + Ratio.REPAIR_RATE.ordinal()] += weight * books[3 * types + type];
        }
    }
}
