package org.sojourn.model.resort.internal.simulation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.sojourn.core.Progress;
import org.sojourn.numerics.RandomStream;

/** Follows the paths of one random stream from event to event, and scores them. */
final class Walker {
    final Scorecard card;
    final Splitting splitting;
    /** The events of the main paths. */
    long mainEvents;

    long paths;
    long outages;
    /** The outages to which the nearness has led, and how many would be worth having. */
    double pushedOutages;

    double aim;
    /** For each type, the downtime during which it had waited longest. */
    final double[] blame;

    /** In a survey: the main path's time by the binary exponent of its chance of an outage, and with nothing failed. */
    private final NavigableMap<Integer, Double> chances = new TreeMap<>();

    private double idleTime;
    private final Wiring wiring;
    private final Course course;
    private final Guide guide;
    private final RandomStream random;
    private final FailureDraws failures;
    private final Trial start;

    Walker(Guide guide, Course course, boolean explained, RandomStream random, Progress progress) {
        this.guide = guide;
        this.course = course;
        this.random = random;
        splitting = new Splitting(guide, course, random, this::step, progress);
        failures = new FailureDraws(guide, random, splitting);
        wiring = guide.wiring;
        blame = new double[wiring.types.length];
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
        splitting.limitTo(limit);
        for (long end = paths + count; paths < end; paths++) {
            Trial main = splitting.copy(start);
            main.state.begin(course.kind() == Course.Kind.LONG_RUN, random);
            card.beginPath();
            splitting.follow(main);
        }
    }

    /** By what factor the branches could grow, if each outage that is aimed at may cost that many events. */
    double room(double cost) {
        return (mainEvents + cost * aim) / (splitting.events() - mainEvents + 1);
    }

    /** After a survey: about the median chance of an outage, if the system is seldom without a failed unit. */
    OptionalDouble usualChance() {
        double rest = chances.values().stream().mapToDouble(time -> time).sum() / 2;
        if (idleTime < rest / 2) {
            for (Map.Entry<Integer, Double> share : chances.entrySet()) {
                rest -= share.getValue();
                if (rest <= 0) {
                    return OptionalDouble.of(Math.scalb(2.0, share.getKey()));
                }
            }
        }
        return OptionalDouble.empty();
    }

    private boolean step(Trial trial) {
        return switch (trial.step) {
            case NONE -> advance(trial);
            case START_FAILURES -> failures.drawStart(trial);
            case REPAIR_LENGTH -> failures.drawRepairLength(trial);
            case PAUSE -> failures.drawPause(trial);
        };
    }

    /** Moves on to the next event and takes it. Like the other steps, it tells whether the path goes on. */
    private boolean advance(Trial trial) {
        splitting.count(1 + trial.state.queue.size() / 16);
        mainEvents += trial.isMain() ? 1 : 0;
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
        double toStep = up || trial.stepsPassed + 2 >= guide.effort.memory().length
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
            return failures.failNaturally(trial, wiring.clockSlots[clock], clock);
        } else if (time == toMark) {
            trial.now = course.marks()[trial.segment++];
            return trial.segment < course.marks().length && splitting.relevel(trial, true);
        } else if (time == toStep) {
            trial.stepsPassed++;
            return paused || splitting.relevel(trial, true);
        } else if (paused) {
            state.pausedBy = -1;
            return splitting.relevel(trial, true);
        }
        double point = random.uniform() * total;
        if (point < trying) {
            failures.tryFailure(trial, point < pushing);
            return true;
        }
        return point < failing || state.queue.totalRate() == 0
                ? failures.failNaturally(trial, state.failures.find(point - trying), -1)
                : repair(trial, state.queue.find(point - failing));
    }

    private boolean beginOutage(Trial trial) {
        card.outage(trial);
        outages++;
        pushedOutages += trial.state.pausedBy < 0 && trial.isPushed(splitting.gain(trial)) ? 1 : 0;
        trial.everDown = true;
        trial.stepsAtOutage = trial.stepsPassed;
        return course.kind() != Course.Kind.UNTIL_OUTAGE;
    }

    private void pass(Trial trial, double time) {
        card.pass(trial, time);
        trial.now += time;
        if (trial.isMain() && guide.effort == Guide.Effort.SURVEY) {
            chances.merge(Math.getExponent(trial.nearness.chance()), time, Double::sum);
            idleTime += trial.state.queue.size() == 0 ? time : 0;
        }
        if (trial.wasDown && trial.state.queue.size() > 0) {
            blame[wiring.slots[trial.state.queue.job(0).slot].type()] += time / trial.level;
        }
        if (trial.state.isRunning()) {
            trial.state.clocks.pass(time);
        }
        if (trial.state.pausedBy < 0) {
            trial.state.queue.pass(time);
        }
        aim += trial.isMain() && !trial.wasDown
                ? time * splitting.gain(trial) * (guide.totalRate + guide.idleRate) / 2
                : 0;
    }

    private boolean repair(Trial trial, int job) {
        if (trial.ledger != null) {
            trial.ledger.repaired(wiring.slots[trial.state.queue.job(job).slot].type());
        }
        trial.state.repair(job, random);
        trial.stretch = job == 0 ? 1 : trial.stretch;
        return splitting.relevel(trial, trial.state.isUp());
    }
}
