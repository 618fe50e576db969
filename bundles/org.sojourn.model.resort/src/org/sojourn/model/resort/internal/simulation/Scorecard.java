package org.sojourn.model.resort.internal.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sojourn.model.resort.internal.structure.Outage;
import org.sojourn.numerics.RandomStream;

/** The sums over the paths of one random stream. */
final class Scorecard {
    /** One in so many of the main path's intervals is entered in the ledger's sums. */
    private static final int THINNING = 4;
    /** The intervals of downtime whose causes are noted. */
    private static final int MOST_CAUSES = 2_000;

    /** The scores of the course, and then those of the {@link Ledger}. */
    final double[] sums;

    final Map<Outage, Double> causes = new LinkedHashMap<>();

    private final Course course;
    private final RandomStream random;
    private int causesNoted;
    private boolean notesCauses;

    Scorecard(Wiring wiring, Course course, boolean explained, RandomStream random) {
        this.course = course;
        this.random = random;
        sums = new double[course.size() + (explained ? Ledger.size(wiring) : 0)];
    }

    /** Causes are noted for whole paths only, so that none is favoured. */
    void beginPath() {
        notesCauses = causesNoted < MOST_CAUSES;
    }

    void outage(Trial trial) {
        double weight = 1 / trial.level;
        add(Course.Score.OUTAGES, trial, weight);
        if (!trial.everDown) {
            add(Course.Score.FIRST_OUTAGES, trial, weight);
            add(Course.Score.FIRST_OUTAGE_TIMES, trial, weight * trial.now);
            add(Course.Score.MAIN_FIRST_OUTAGES, trial, trial.isMain() ? 1 : 0);
        }
        if (trial.ledger != null && trial.segment >= Course.WARM_UP) {
            trial.ledger.addTo(sums, course.size(), Ledger.Basis.OUTAGES, weight);
        }
    }

    /** Scores a time in which nothing changes. */
    void pass(Trial trial, double time) {
        SystemState state = trial.state;
        boolean up = state.isUp();
        if (!up) {
            add(Course.Score.DOWNTIME, trial, time / trial.level);
            trial.downtime += time;
            double[] amounts = course.amounts();
            // A downtime that equals an amount must not pass it by rounding.
            while (trial.amountsPassed < amounts.length
                    && trial.downtime > amounts[trial.amountsPassed] * (1 + 1e-12)) {
                sums[course.amountIndex(trial.amountsPassed++)] += 1 / trial.level;
            }
        } else if (trial.isMain()) {
            add(Course.Score.UP_TIME, trial, time);
            add(Course.Score.IDLE_TIME, trial, state.queue.size() == 0 ? time : 0);
            add(Course.Score.CAPACITY, trial, course.withCapacity() ? time * state.gates.capacity(0) : 0);
        }
        if (trial.ledger != null && state.queue.size() > 0) {
            explain(trial, up, time);
        }
    }

    /** The ratios are read at a random instant of the interval. */
    private void explain(Trial trial, boolean up, double time) {
        boolean ofDowntime = !up && trial.segment >= Course.WARM_UP;
        boolean ofTime = trial.isMain() && trial.segment >= Course.WARM_UP && random.nextInt(THINNING) == 0;
        double before = ofDowntime || ofTime ? time * random.uniform() : 0;
        if (ofDowntime || ofTime) {
            trial.ledger.pass(before, trial.state);
        }
        if (ofTime) {
            trial.ledger.addTo(sums, course.size(), Ledger.Basis.TIME, THINNING * time);
        }
        if (ofDowntime) {
            trial.ledger.addTo(sums, course.size(), Ledger.Basis.DOWNTIME, time / trial.level);
        }
        if (ofDowntime && notesCauses) {
            SystemState state = trial.state;
            Outage cause = state.pausedBy >= 0
                    ? new Outage.Paused(state.pausedBy, state.pause)
                    : new Outage.Failed(state.gates.failedLeaves());
            causes.merge(cause, time / trial.level, Double::sum);
            causesNoted++;
        }
        trial.ledger.pass(time - before, trial.state);
    }

    private void add(Course.Score score, Trial trial, double amount) {
        sums[course.index(score, trial.segment)] += amount;
    }
}
