package org.sojourn.model.resort.internal.simulation;

/** One path through a {@link Course}: the state of its system, what it remembers, and the level that it deserves. */
final class Trial {
    /** What is still to be drawn in the instant of a failure. */
    enum Step {
        START_FAILURES,
        REPAIR_LENGTH,
        PAUSE,
        NONE
    }

    private static final int DEEPEST = 4;

    final SystemState state;
    final Nearness nearness;
    /** Null unless the run explains itself. */
    final Ledger ledger;

    /** 1 over its weight. */
    double level = 1;
    /** It ends when its level falls to this. The main path has 0. */
    double rank;

    double now;
    int segment;
    double downtime;
    int amountsPassed;
    int stepsPassed;
    int stepsAtOutage;
    boolean wasDown;
    boolean everDown;

    Step step = Step.NONE;
    int startsDrawn;
    /** Whether the failure of this instant found the queue empty. */
    boolean fresh;
    /** The type whose failure may yet pause the system, or −1. */
    int mayPause;
    /** How many times its mean the first repair in the queue lasts, as far as the guide cares. */
    double stretch = 1;

    /** The level that the guide wants. These four follow from the rest, by {@link #appraise}. */
    double wanted = 1;
    /** A failure raises the level by its {@link Nearness#rise} times this share. */
    double push;
    /** And by its rarity times this share. */
    double curiosity;
    /** The rate at which failures are tried for each unit of the boost that the state has. */
    double tryRate;

    private final Guide guide;
    private double restingChance;

    Trial(Guide guide, boolean explained) {
        this.guide = guide;
        state = new SystemState(guide.wiring, this::changed);
        nearness = new Nearness(guide);
        ledger = explained ? new Ledger(guide.wiring) : null;
    }

    /** Takes the present state as the one that paths start in. */
    void rest() {
        nearness.updateAll(state);
        restingChance = Math.max(nearness.chance(), guide.effort.usual());
        for (int slot = 0; slot < guide.wiring.slots.length && ledger != null; slot++) {
            ledger.update(slot, state);
        }
    }

    void copyFrom(Trial other) {
        state.copyFrom(other.state);
        nearness.copyFrom(other.nearness);
        if (ledger != null) {
            ledger.copyFrom(other.ledger);
        }
        level = other.level;
        rank = other.rank;
        now = other.now;
        segment = other.segment;
        downtime = other.downtime;
        amountsPassed = other.amountsPassed;
        stepsPassed = other.stepsPassed;
        stepsAtOutage = other.stepsAtOutage;
        wasDown = other.wasDown;
        everDown = other.everDown;
        step = other.step;
        startsDrawn = other.startsDrawn;
        mayPause = other.mayPause;
        fresh = other.fresh;
        stretch = other.stretch;
        wanted = other.wanted;
        push = other.push;
        curiosity = other.curiosity;
        tryRate = other.tryRate;
        restingChance = other.restingChance;
    }

    boolean isMain() {
        return rank == 0;
    }

    /** By how much a failure raises the level, as a share of it. */
    double raise(int event) {
        boolean pushed = push > 0 && event < guide.wiring.slots.length && guide.rarities[event] > 0;
        return (pushed ? push * nearness.rise(event) : 0) + curiosity * guide.rarities[event];
    }

    /** Whether it is the nearness of an outage that has brought the level up. */
    boolean isPushed(double gain) {
        return 2 * gain * guide.effort.scale() * stretch > wanted;
    }

    void appraise(double gain) {
        if (guide.isPlain()) {
            return;
        }
        double boost = stretch;
        double longest = 0;
        double work = 0;
        for (int i = 0; i < state.queue.size(); i++) {
            RepairQueue.Job job = state.queue.job(i);
            boost *= i == 0 ? job.firstBoost : job.boost;
            longest = Math.max(longest, job.mean);
            work += job.mean;
        }
        boost = Math.min(boost, 1e200);
        double busy = Math.min(
                stretch * Math.max(longest, work / guide.wiring.system.rules().crews()), guide.horizon);
        tryRate =
                !state.isUp() || guide.idleRate == 0 ? 0 : busy == 0 ? guide.idleRate : guide.effort.curiosity() / busy;
        double chance = Math.max(nearness.chance() - restingChance, 0);
        double reach = stretch == 1 ? 1 : reach(chance);
        double scale = gain * guide.effort.scale() * reach;
        double base = 1 + scale * chance * stretch + gain * (boost - 1);
        // Below the usual chance, a failure gains nothing that the level would keep.
        push = nearness.chance() < guide.effort.usual() ? 0 : scale / base;
        curiosity = gain * boost * tryRate / base;
        double[] memory = guide.effort.memory();
        wanted = state.isUp() || !wasDown
                ? base * guide.effort.headStart(stepsPassed)
                : Math.max(base * guide.effort.headStart(stepsAtOutage), memory[stepsPassed]);
    }

    /** A longer repair makes each of the failures that an outage still needs more likely. */
    private double reach(double chance) {
        double each = guide.chances[guide.wiring.slots[state.queue.job(0).slot].type()];
        double reach = 1;
        double needed = Math.sqrt(each);
        for (int depth = 0; depth < DEEPEST && chance < needed; depth++) {
            reach *= stretch;
            needed *= each;
        }
        return Math.min(reach, 1 / chance);
    }

    private void changed(int slot) {
        if (!guide.isPlain()) {
            nearness.update(slot, state);
        }
        if (ledger != null) {
            ledger.update(slot, state);
        }
    }
}
