package org.sojourn.model.resort.internal.simulation;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.model.resort.internal.structure.Pause;
import org.sojourn.model.resort.internal.structure.UnitType;
import org.sojourn.numerics.Bisection;
import org.sojourn.numerics.RandomStream;
import org.sojourn.stochastic.Distribution;

/** All that a simulated system is at one instant, and the steps that change it. It knows nothing of weights. */
final class SystemState {
    /** Is told of each slot whose working units, or their pace, have changed. */
    interface Listener {
        void changed(int slot);
    }

    final GateStates gates;
    final AgeClocks clocks;
    final RepairQueue queue;
    /** The exponential failures: one rate for each slot, and then one for the shock to each type, if any has shocks. */
    final RateTree failures;
    /** For each unit that has been called into use and may fail to start, its slot and its clock. */
    final IntList called = new IntList();

    /** The type whose failure has paused the system, or −1. */
    int pausedBy = -1;

    Pause pause = Pause.RECOVERY;

    private final Wiring wiring;
    private final Listener listener;
    private final boolean[] inUse;
    private final boolean shocks;
    private final IntList touched = new IntList();

    /** All units work, but those that age have yet to be {@linkplain #begin begun}. */
    SystemState(Wiring wiring, Listener listener) {
        this.wiring = wiring;
        this.listener = listener;
        gates = new GateStates(wiring);
        clocks = new AgeClocks(wiring.clockSlots.length);
        queue = new RepairQueue(wiring);
        shocks = IntStream.range(0, wiring.types.length).anyMatch(type -> wiring.shockRate(type) > 0);
        failures = new RateTree(wiring.slots.length + (shocks ? wiring.types.length : 0));
        inUse = new boolean[wiring.slots.length];
        for (int slot = 0; slot < inUse.length; slot++) {
            inUse[slot] = gates.isInUse(slot);
            setRates(slot);
        }
    }

    /** Whether both its life and its repair always take the same time. */
    static boolean isClockwork(UnitType type) {
        return Stream.of(type.failure(), type.repair())
                .allMatch(law ->
                        law.distribution().filter(Distribution::isConstant).isPresent());
    }

    void copyFrom(SystemState other) {
        gates.copyFrom(other.gates);
        clocks.copyFrom(other.clocks);
        queue.copyFrom(other.queue);
        failures.copyFrom(other.failures);
        called.copyFrom(other.called);
        System.arraycopy(other.inUse, 0, inUse, 0, inUse.length);
        pausedBy = other.pausedBy;
        pause = other.pause;
    }

    boolean isUp() {
        return pausedBy < 0 && gates.isUp();
    }

    /** Whether units age and fail. */
    boolean isRunning() {
        return pausedBy < 0 && (gates.isUp() || wiring.system.rules().failWhileDown());
    }

    boolean isInUse(int slot) {
        return inUse[slot];
    }

    double pace(int slot) {
        return inUse[slot] ? 1 : wiring.typeOf(slot).redundancy().dormancy();
    }

    /** The rate at which a unit that ages fails now. */
    double hazard(int clock) {
        int slot = wiring.clockSlots[clock];
        if (!clocks.works(clock) || pace(slot) == 0) {
            return 0;
        }
        Distribution life = lifetime(slot);
        double age = Math.max(clocks.age(clock), 1e-12 / wiring.typeOf(slot).failureRate());
        double hazard = Math.exp(life.logDensity(age) - life.logSurvival(age));
        return Double.isFinite(hazard) ? pace(slot) * hazard : 0;
    }

    /**
     * Gives each working unit that ages its life: from new, or as it is found after a long time. Units that keep time
     * like clockwork stay in step for ever, so they always begin as new.
     */
    void begin(boolean longRun, RandomStream random) {
        for (int clock = 0; clock < wiring.clockSlots.length; clock++) {
            int slot = wiring.clockSlots[clock];
            Distribution life = lifetime(slot);
            if (!clocks.works(clock)) {
                continue;
            }
            if (!longRun || isClockwork(wiring.typeOf(slot))) {
                clocks.start(clock, 0, life.sample(random), pace(slot));
            } else {
                double beyond = random.uniform() * life.mean();
                double age = Bisection.least(x -> life.excessMean(x) <= beyond);
                double survival = Math.clamp(random.uniform() * life.survival(age), 1e-300, 1 - 1e-16);
                clocks.start(clock, age, life.upperQuantile(survival), pace(slot));
            }
        }
    }

    /** Fails a unit, which {@code clock} names if it ages. Follow the last failure of an instant with {@link #callSpares}. */
    RepairQueue.Job fail(int slot, int clock, RandomStream random) {
        lose(slot, clock);
        return queue.add(slot, clock, random);
    }

    /** Fails a unit that nobody will look at again. */
    void lose(int slot, int clock) {
        gates.change(slot, 1);
        if (clock >= 0) {
            clocks.stop(clock);
        }
        changed(slot);
    }

    void repair(int index, RandomStream random) {
        RepairQueue.Job job = queue.job(index);
        queue.remove(index);
        gates.change(job.slot, -1);
        if (job.clock >= 0) {
            clocks.start(job.clock, 0, lifetime(job.slot).sample(random), pace(job.slot));
        }
        changed(job.slot);
        callSpares();
        called.clear();
    }

    /** Brings the use of the units up to date, lists those that are {@link #called}, and assigns the crews. */
    void callSpares() {
        called.clear();
        touched.clear();
        gates.reassign(touched);
        if (touched.size() > 1) {
            touched.sort();
        }
        for (int i = 0; i < touched.size(); i++) {
            int slot = touched.get(i);
            if (inUse[slot] != gates.isInUse(slot)) {
                inUse[slot] = !inUse[slot];
                switchUse(slot);
                changed(slot);
            }
        }
        queue.assign(gates);
    }

    private void switchUse(int index) {
        Wiring.Slot slot = wiring.slots[index];
        boolean mayFail = inUse[index] && wiring.typeOf(index).redundancy().startFailure() > 0;
        for (int i = 0; i < slot.count() && (mayFail || slot.ages()); i++) {
            int clock = slot.ages() ? slot.firstClock() + i : -1;
            if (slot.ages()) {
                clocks.setPace(clock, pace(index));
            }
            if (mayFail && (slot.ages() ? clocks.works(clock) : i < gates.working(index))) {
                called.add(index);
                called.add(clock);
            }
        }
    }

    private void changed(int slot) {
        setRates(slot);
        listener.changed(slot);
    }

    private void setRates(int slot) {
        int type = wiring.slots[slot].type();
        if (!wiring.slots[slot].ages()) {
            failures.set(slot, gates.working(slot) * pace(slot) * wiring.ownRate(type));
        }
        if (shocks) {
            failures.set(
                    wiring.slots.length + type,
                    gates.failedOfType(type) < wiring.system.units(type) ? wiring.shockRate(type) : 0);
        }
    }

    private Distribution lifetime(int slot) {
        return wiring.typeOf(slot).failure().distribution().orElseThrow();
    }
}
