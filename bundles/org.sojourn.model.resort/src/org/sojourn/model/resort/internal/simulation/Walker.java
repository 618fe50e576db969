package org.sojourn.model.resort.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.structure.Pause;
import org.sojourn.model.resort.internal.structure.Redundancy;
import org.sojourn.numerics.RandomStream;

/**
 * Follows paths by splitting, with the rule of RESTART. The main path is a plain simulation. Where an event would raise
 * the level from B to B′, further paths branch off and take that event, at B′/B − 1 times its true rate or probability.
 * Each gets a rank between B and B′, and ends when its level falls to its rank. So every state is visited B times as
 * often as in truth, and counts 1/B. No weight exceeds 1, however long the path.
 */
final class Walker {
    /** Thrown where a run would take more work than it may. */
    static final class Overrun extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int DEEPEST = 600;
    /** The least share of the paths that takes a rare branch, such as a failure to start. */
    private static final double RARE_BRANCH = 0.3;
    /** The most by which one step splits a path that has fallen behind its level. */
    private static final double MOST_SPLIT = 16;

    final Scorecard card;
    /** The events so far, of all paths and of the main one. */
    long events;

    long mainEvents;
    long paths;
    /** The outages to which the nearness has led, and how many would be worth having. */
    double pushedOutages;

    double aim;

    private final Wiring wiring;
    private final Course course;
    private final Guide guide;
    private final RandomStream random;
    private final Progress progress;
    private final Trial start;
    private final List<Trial> trials = new ArrayList<>();
    private int depth;
    private long mostEvents;

    Walker(Guide guide, Course course, boolean explained, RandomStream random, Progress progress) {
        this.guide = guide;
        this.course = course;
        this.random = random;
        this.progress = progress;
        wiring = guide.wiring;
        card = new Scorecard(wiring, course, explained, random);
        start = new Trial(guide, explained);
        if (course.kind() == Course.Kind.LONG_RUN) {
            new Fate(wiring).applyTo(start.state);
        }
        start.rest();
        start.appraise(course.gains()[0]);
    }

    /** Follows main paths with all their branches, unless the events of this walker would exceed the limit. */
    void run(long count, long limit) {
        mostEvents = limit;
        for (long end = paths + count; paths < end; paths++) {
            depth = 0;
            Trial main = copy(start);
            main.state.begin(course.kind() == Course.Kind.LONG_RUN, random);
            card.beginPath();
            follow(main);
        }
    }

    /** By what factor the branches could grow, if each outage that is aimed at may cost that many events. */
    double room(double cost) {
        return (mainEvents + cost * aim) / (events - mainEvents + 1);
    }

    private void follow(Trial trial) {
        depth++;
        boolean alive = true;
        while (alive) {
            alive = switch (trial.step) {
                case NONE -> advance(trial);
                case START_FAILURES -> drawStart(trial);
                case REPAIR_LENGTH -> drawRepairLength(trial);
                case PAUSE -> drawPause(trial);
            };
        }
        depth--;
    }

    /** Moves on to the next event and takes it. Like the other steps, it tells whether the path goes on. */
    private boolean advance(Trial trial) {
        count(trial);
        SystemState state = trial.state;
        boolean up = state.isUp();
        if (!up && !trial.wasDown && !beginOutage(trial)) {
            return false;
        }
        trial.wasDown = !up;
        boolean running = state.isRunning();
        boolean paused = state.pausedBy >= 0;
        double pushing = up ? trial.push * trial.nearness.flux() : 0;
        double trying = pushing + (up ? trial.curiosity : 0);
        double failing = trying + (running ? state.failures.total() : 0);
        double total = paused
                ? 1 / wiring.types[state.pausedBy].redundancy().meanTime(state.pause)
                : failing + state.queue.totalRate();
        int job = paused ? -1 : state.queue.nextTimed();
        double toRepair = job < 0
                ? Double.POSITIVE_INFINITY
                : Math.max(state.queue.job(job).work / state.queue.job(job).speed, 0);
        double toWear = running ? state.clocks.untilNext() : Double.POSITIVE_INFINITY;
        double toMark = Math.max(course.marks()[trial.segment] - trial.now, 0);
        double toStep = up || trial.stepsPassed + 1 == guide.effort.memory().length
                ? Double.POSITIVE_INFINITY
                : Math.max((trial.stepsPassed + 1) * guide.effort.step() - trial.downtime, 0);
        double toChance = total > 0 ? -Math.log(random.uniform()) / total : Double.POSITIVE_INFINITY;
        double time = Math.min(Math.min(toChance, toRepair), Math.min(toWear, Math.min(toMark, toStep)));
        pass(trial, time);
        if (trial.amountsPassed > 0 && trial.amountsPassed == course.amounts().length) {
            return false;
        } else if (time == toRepair) {
            return repair(trial, job);
        } else if (time == toWear) {
            int clock = state.clocks.next();
            return failNaturally(trial, wiring.clockSlots[clock], clock);
        } else if (time == toMark) {
            trial.now = course.marks()[trial.segment++];
            return trial.segment < course.marks().length && relevel(trial, true);
        } else if (time == toStep) {
            trial.stepsPassed++;
            return paused || relevel(trial, true);
        } else if (paused) {
            state.pausedBy = -1;
            return relevel(trial, true);
        }
        double point = random.uniform() * total;
        if (point < trying) {
            tryFailure(trial, point < pushing);
            return true;
        }
        return point < failing || state.queue.totalRate() == 0
                ? failNaturally(trial, state.failures.find(point - trying), -1)
                : repair(trial, state.queue.find(point - failing));
    }

    private void count(Trial trial) {
        mainEvents += trial.isMain() ? 1 : 0;
        events += 1 + trial.state.queue.size() / 16;
        if (events > mostEvents) {
            throw new Overrun();
        }
        if ((events & 1023) < 1 + trial.state.queue.size() / 16) {
            progress.check();
        }
    }

    private boolean beginOutage(Trial trial) {
        card.outage(trial);
        pushedOutages += trial.state.pausedBy < 0 && trial.isPushed(gain(trial)) ? 1 : 0;
        trial.everDown = true;
        trial.stepsAtOutage = trial.stepsPassed;
        return course.kind() != Course.Kind.UNTIL_OUTAGE;
    }

    private void pass(Trial trial, double time) {
        card.pass(trial, time);
        trial.now += time;
        if (trial.state.isRunning()) {
            trial.state.clocks.pass(time);
        }
        if (trial.state.pausedBy < 0) {
            trial.state.queue.pass(time);
        }
        aim += trial.isMain() ? time * gain(trial) * (guide.totalRate + guide.idleRate) / 2 : 0;
    }

    private boolean repair(Trial trial, int job) {
        if (trial.ledger != null) {
            trial.ledger.repaired(wiring.slots[trial.state.queue.job(job).slot].type());
        }
        trial.state.repair(job, random);
        trial.stretch = job == 0 ? 1 : trial.stretch;
        return relevel(trial, trial.state.isUp());
    }

    /** Branches off a failure that was proposed at its assumed rate, as often as its true rate asks. */
    private void tryFailure(Trial trial, boolean pushed) {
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
        for (long n = rounded(rate / (pushed ? trial.nearness.rate(event) : guide.fullRate(event))); n > 0; n--) {
            Trial branch = branch(trial, level);
            fail(branch, event, clock);
            follow(branch);
        }
    }

    private boolean failNaturally(Trial trial, int event, int clock) {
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
    private boolean drawStart(Trial trial) {
        IntList called = trial.state.called;
        if (called.size() == 0) {
            trial.step = Trial.Step.REPAIR_LENGTH;
            return relevel(trial, trial.state.isUp());
        }
        if (trial.startsDrawn == called.size()) {
            trial.startsDrawn = 0;
            trial.state.callSpares();
            return true;
        }
        double chance =
                wiring.typeOf(called.get(trial.startsDrawn)).redundancy().startFailure();
        double boost = rareBoost(chance * called.size() / 2);
        for (long n = rounded(chance * (boost - 1)); n > 0; n--) {
            Trial branch = branch(trial, trial.level * boost);
            start(branch, true, boost);
            follow(branch);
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
    private boolean drawRepairLength(Trial trial) {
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
            trial.appraise(gain(trial));
            double width = Guide.beyond(j) - Guide.beyond(j + 1);
            for (long n = rounded(width * (trial.wanted / plain - 1)); n > 0; n--) {
                Trial branch = branch(trial, trial.level * trial.wanted / plain);
                double survival = Guide.beyond(j + 1) + width * random.uniform();
                branch.state.queue.job(0).work = wiring.typeOf(job.slot)
                        .repair()
                        .distribution()
                        .orElseThrow()
                        .upperQuantile(survival);
                follow(branch);
            }
        }
        trial.stretch = own;
        trial.appraise(gain(trial));
        trial.level *= Math.max(trial.wanted / plain, 1);
        return true;
    }

    private boolean drawPause(Trial trial) {
        trial.step = Trial.Step.NONE;
        Redundancy redundancy = wiring.types[trial.mayPause].redundancy();
        if (!redundancy.hasPauses()) {
            return true;
        }
        for (Pause pause : Pause.values()) {
            double chance = redundancy.chance(pause);
            for (long n = rounded(chance * (rareBoost(chance) - 1)); n > 0; n--) {
                Trial branch = branch(trial, trial.level);
                pause(branch, pause, chance);
                branch.rank += random.uniform() * (branch.level - branch.rank);
                follow(branch);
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

    /** Brings the level down to what the guide wants and, if it may, up towards it. */
    private boolean relevel(Trial trial, boolean mayRise) {
        trial.appraise(gain(trial));
        if (trial.wanted < trial.level && trial.state.pausedBy < 0) {
            trial.level = trial.wanted;
            return trial.rank < trial.level;
        }
        if (mayRise && trial.wanted > 1.9 * trial.level) {
            double level = Math.min(trial.wanted, MOST_SPLIT * trial.level);
            for (long n = rounded(level / trial.level - 1); n > 0; n--) {
                follow(branch(trial, level));
            }
            trial.level = level;
        }
        return true;
    }

    private double gain(Trial trial) {
        return course.gains()[trial.segment];
    }

    /** A whole number whose mean is the given one. */
    private long rounded(double mean) {
        return mean > 0 ? (long) (mean + random.uniform()) : 0;
    }

    private Trial branch(Trial trial, double level) {
        Trial branch = copy(trial);
        branch.level = level;
        branch.rank = trial.level + random.uniform() * (level - trial.level);
        return branch;
    }

    private Trial copy(Trial trial) {
        if (++events > mostEvents || depth > DEEPEST) {
            throw new Overrun();
        }
        if (depth == trials.size()) {
            trials.add(new Trial(guide, trial.ledger != null));
        }
        trials.get(depth).copyFrom(trial);
        return trials.get(depth);
    }
}
