package org.sojourn.model.resort.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.sojourn.core.Progress;
import org.sojourn.numerics.RandomStream;

/**
 * Splits paths, with the rule of RESTART. The main path is a plain simulation. Where an event would raise
 * the level from B to B′, further paths branch off and take that event, at B′/B − 1 times its true rate or probability.
 * Each gets a rank between B and B′, and ends when its level falls to its rank. So every state is visited B times as
 * often as in truth, and counts 1/B. No weight exceeds 1, however long the path.
 */
final class Splitting {
    /** Thrown where a run would take more work than it may. */
    static final class Overrun extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int DEEPEST = 600;
    /** The most by which one step splits a path that has fallen behind its level. */
    private static final double MOST_SPLIT = 16;

    private final Guide guide;
    private final Course course;
    private final RandomStream random;
    private final Predicate<Trial> step;
    private final Progress progress;
    /** A branch is followed to its end before its parent goes on, so one trial serves each depth. */
    private final List<Trial> trials = new ArrayList<>();

    private int depth;
    private long events;
    private long mostEvents;
    private long checked;

    /** {@code step} moves a path on, and tells whether it lives. */
    Splitting(Guide guide, Course course, RandomStream random, Predicate<Trial> step, Progress progress) {
        this.guide = guide;
        this.course = course;
        this.random = random;
        this.step = step;
        this.progress = progress;
    }

    long events() {
        return events;
    }

    void limitTo(long most) {
        mostEvents = most;
    }

    void count(int work) {
        events += work;
        if (events > mostEvents || depth > DEEPEST) {
            throw new Overrun();
        }
        if (events - checked > 1000) {
            checked = events;
            progress.check();
        }
    }

    void follow(Trial trial) {
        depth++;
        boolean alive = true;
        while (alive) {
            alive = step.test(trial);
        }
        depth--;
    }

    /** Brings the level down to what the guide wants and, if it may, up towards it. */
    boolean relevel(Trial trial, boolean mayRise) {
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

    double gain(Trial trial) {
        return course.gains()[trial.segment];
    }

    /** A whole number whose mean is the given one. */
    long rounded(double mean) {
        return mean > 0 ? (long) (mean + random.uniform()) : 0;
    }

    Trial branch(Trial trial, double level) {
        Trial branch = copy(trial);
        branch.level = level;
        branch.rank = trial.level + random.uniform() * (level - trial.level);
        return branch;
    }

    Trial copy(Trial trial) {
        count(1);
        if (depth == trials.size()) {
            trials.add(new Trial(guide, trial.ledger != null));
        }
        trials.get(depth).copyFrom(trial);
        return trials.get(depth);
    }
}
