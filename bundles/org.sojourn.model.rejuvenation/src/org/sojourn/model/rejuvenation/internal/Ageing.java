package org.sojourn.model.rejuvenation.internal;

import java.util.List;

/** The time to failure in the failure-prone phase, known by its distribution or from observations. */
sealed interface Ageing permits KnownAgeing, TotalTimeOnTest {
    /** A restart at the time t0 ≥ 0. */
    Schedule at(double time);

    /** The schedule with the least loss rate of all. */
    Schedule best(Loss loss);

    /** Never to restart; or, where some lives outlast the records, to restart at the last observation. */
    Schedule latest();

    /** Schedules that show the objective around the best one, by rising time. */
    List<Schedule> around(Schedule best);

    /** Schedules whose chances of failing span 0 to 1, for the plot of the total time on test. */
    List<Schedule> byChance(Schedule best);
}
