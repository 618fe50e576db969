package org.sojourn.model.resort.internal.simulation;

import org.sojourn.model.resort.internal.structure.Pause;
import org.sojourn.model.resort.internal.structure.Redundancy;
import org.sojourn.numerics.RandomStream;

/** The failures of a path and what is drawn in their instant, with the branches that take the rare outcomes. */
final class FailureDraws {
    /** The least share of the paths that takes a rare outcome, such as a failure to start. */
    private static final double RARE_BRANCH = 0.3;

    private final Wiring wiring;
    private final Guide guide;
    private final RandomStream random;
    private final Splitting splitting;

    FailureDraws(Guide guide, RandomStream random, Splitting splitting) {
        this.guide = guide;
        this.random = random;
        this.splitting = splitting;
        wiring = guide.wiring;
    }

    /** Branches off a failure that was proposed at its assumed rate, as often as its true rate asks. */
    void tryFailure(Trial trial, boolean pushed) {
        int event;
        if (pushed) {
            event = trial.nearness.draw(random);
        } else {
            int[] kind = guide.kinds[random.nextInt(guide.kinds.length)];
            event = kind[random.nextInt(kind.length)];
        }
        Wiring.Slot slot = event < wiring.slots.length ? wiring.slots[event] : null;
        int clock = slot != null && slot.ages() ? slot.firstClock() + random.nextInt(slot.count()) : -1;
        double rate = clock < 0 ? trial.state.failures.get(event) : slot.count() * trial.state.hazard(clock);
        double level = trial.level * (1 + trial.raise(event));
        for (long n = splitting.rounded(
                        rate / (pushed ? trial.nearness.rate(event) : guide.fullRate(event) / guide.thrift(event)));
                n > 0;
                n--) {
            Trial branch = splitting.branch(trial, level);
            fail(branch, event, clock);
            splitting.follow(branch);
        }
    }

    boolean failNaturally(Trial trial, int event, int clock) {
        trial.level *= 1 + (trial.state.isUp() ? trial.raise(event) : 0);
        fail(trial, event, clock);
        return true;
    }

    private void fail(Trial trial, int event, int clock) {
        SystemState state = trial.state;
        boolean shock = event >= wiring.slots.length;
        int type = shock ? event - wiring.slots.length : wiring.slots[event].type();
        if (trial.ledger != null) {
            if (state.queue.size() == 0) {
                trial.ledger.clear();
            }
            trial.ledger.failed(type);
        }
        double first = 1 + guide.idleRate * guide.rarities[event];
        double boost = 1 + trial.tryRate * guide.rarities[event];
        trial.mayPause = !shock && state.isUp() && state.isInUse(event) ? type : -1;
        trial.step = Trial.Step.START_FAILURES;
        trial.startsDrawn = 0;
        if (shock) {
            int last = state.queue.size();
            for (int slot : wiring.slotsOf[type]) {
                while (state.gates.working(slot) > 0) {
                    boolean leads = state.queue.size() == last;
                    boost(state.fail(slot, -1, random), leads ? first : 1, leads ? boost : 1);
                }
            }
        } else {
            boost(state.fail(event, clock, random), first, boost);
        }
        trial.fresh = state.queue.size() == 1;
        state.callSpares();
    }

    private static void boost(RepairQueue.Job job, double first, double later) {
        job.firstBoost = first;
        job.boost = later;
    }

    /** Draws whether the next unit that was called starts. After a round of them, those that failed call on others. */
    boolean drawStart(Trial trial) {
        IntList called = trial.state.called;
        if (called.size() == 0) {
            trial.step = Trial.Step.REPAIR_LENGTH;
            return splitting.relevel(trial, trial.state.isUp());
        }
        if (trial.startsDrawn == called.size()) {
            trial.startsDrawn = 0;
            trial.state.callSpares();
            return true;
        }
        double chance =
                wiring.typeOf(called.get(trial.startsDrawn)).redundancy().startFailure();
        double boost = rareBoost(chance * called.size() / 2);
        for (long n = splitting.rounded(chance * (boost - 1)); n > 0; n--) {
            Trial branch = splitting.branch(trial, trial.level * boost);
            start(branch, true, boost);
            splitting.follow(branch);
        }
        boolean fails = random.uniform() < chance;
        trial.level *= fails ? boost : 1;
        start(trial, fails, boost);
        return true;
    }

    private void start(Trial trial, boolean fails, double boost) {
        int slot = trial.state.called.get(trial.startsDrawn++);
        int clock = trial.state.called.get(trial.startsDrawn++);
        if (fails) {
            boost(trial.state.fail(slot, clock, random), 1, boost);
        }
        if (trial.ledger != null) {
            trial.ledger.started(wiring.slots[slot].type(), fails);
        }
    }

    /** Branches off the long repairs of a unit that has just taken the idle crew. */
    boolean drawRepairLength(Trial trial) {
        trial.step = trial.mayPause >= 0 && trial.state.isUp() ? Trial.Step.PAUSE : Trial.Step.NONE;
        RepairQueue.Job job = trial.state.queue.job(0);
        double[] strata = guide.strata[wiring.slots[job.slot].type()];
        if (!trial.fresh || strata.length == 0) {
            return true;
        }
        double plain = trial.wanted;
        double own = 1;
        for (int j = 0; j < strata.length; j++) {
            trial.stretch = Math.max(Math.min(1.25 * strata[j], guide.horizon) / job.mean, 1);
            own = job.work >= strata[j] ? trial.stretch : own;
            trial.appraise(splitting.gain(trial));
            double width = Guide.beyond(j) - Guide.beyond(j + 1);
            for (long n = splitting.rounded(width * (trial.wanted / plain - 1)); n > 0; n--) {
                Trial branch = splitting.branch(trial, trial.level * trial.wanted / plain);
                double survival = Guide.beyond(j + 1) + width * random.uniform();
                branch.state.queue.job(0).work = wiring.typeOf(job.slot)
                        .repair()
                        .distribution()
                        .orElseThrow()
                        .upperQuantile(survival);
                splitting.follow(branch);
            }
        }
        trial.stretch = own;
        trial.appraise(splitting.gain(trial));
        trial.level *= Math.max(trial.wanted / plain, 1);
        return true;
    }

    boolean drawPause(Trial trial) {
        trial.step = Trial.Step.NONE;
        Redundancy redundancy = wiring.types[trial.mayPause].redundancy();
        if (!redundancy.hasPauses()) {
            return true;
        }
        for (Pause pause : Pause.values()) {
            double chance = redundancy.chance(pause);
            for (long n = splitting.rounded(chance * (rareBoost(chance) - 1)); n > 0; n--) {
                Trial branch = splitting.branch(trial, trial.level);
                pause(branch, pause, chance);
                branch.rank += random.uniform() * (branch.level - branch.rank);
                splitting.follow(branch);
            }
        }
        double point = random.uniform();
        double recovery = redundancy.chance(Pause.RECOVERY);
        if (point < recovery + redundancy.chance(Pause.FAILOVER)) {
            Pause pause = point < recovery ? Pause.RECOVERY : Pause.FAILOVER;
            pause(trial, pause, redundancy.chance(pause));
        }
        return true;
    }

    private void pause(Trial trial, Pause pause, double chance) {
        trial.level *= rareBoost(chance);
        trial.state.pausedBy = trial.mayPause;
        trial.state.pause = pause;
    }

    private double rareBoost(double chance) {
        return guide.isPlain() || chance == 0 ? 1 : Math.max(RARE_BRANCH / chance, 1);
    }
}
