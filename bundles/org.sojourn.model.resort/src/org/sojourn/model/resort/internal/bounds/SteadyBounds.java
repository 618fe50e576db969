package org.sojourn.model.resort.internal.bounds;

import java.util.Iterator;
import java.util.List;
import org.sojourn.core.Progress;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Interval;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimate;
import org.sojourn.model.resort.internal.states.StateSpace;

/**
 * Bounds the long-run measures of a system from a part of its states.
 *
 * <p>The system starts afresh whenever all units work, so each measure is a ratio of means over one such cycle. A cycle
 * runs through the kept states until it ends or takes a lost transition. That part is solved exactly, as the steady
 * state of the chain in which lost transitions lead back to the start. {@link Excursions} bounds the rest. All amounts
 * here are per unit of time spent in the kept states.
 */
final class SteadyBounds {
    private final String method;
    private final Interval up;
    private final Interval down;
    private final Interval allWorking;
    private final Interval outages;
    private final Interval capacity;
    private final double fullCapacity;
    private final double timeOutside;
    private final double outagesOutside;
    private final Interval downOutside;

    /** {@code capacities} has one for each state. The excursions must end. */
    SteadyBounds(StateSpace space, Excursions beyond, double[] capacities, Progress progress) {
        List<Estimate> means = Analysis.of(space.redirected(0).build(), 0)
                .with(progress)
                .longRun(List.of(
                        space.each(s -> space.isDown(s) ? 0 : 1),
                        space.each(s -> space.isDown(s) ? 1 : 0),
                        space.each(s -> s == 0 ? 1 : 0),
                        space.each(space::outageRate),
                        capacities,
                        space.each(s -> Excursions.lost(space, s, (level, work, isDown) -> beyond.time(level, work))),
                        space.each(
                                s -> Excursions.lost(space, s, (level, work, isDown) -> beyond.failures(level, work))),
                        space.each(s -> Excursions.lost(
                                space, s, (level, work, isDown) -> isDown ? beyond.shortestOutage(level) : 0)),
                        space.each(s -> Excursions.lost(space, s, beyond::downtime))));
        Iterator<Interval> mean = means.stream().map(Interval::of).iterator();
        method = Bounds.method(space, means.getFirst().method());
        up = mean.next();
        down = mean.next();
        allWorking = mean.next();
        outages = mean.next();
        capacity = mean.next();
        timeOutside = mean.next().upper();
        outagesOutside = mean.next().upper();
        downOutside = new Interval(mean.next().lower(), mean.next().upper());
        fullCapacity = space.system().mostCapacity();
    }

    Figure unavailability() {
        return figure(downShare().given(upShare()));
    }

    Figure availability() {
        return figure(upShare().given(downShare()));
    }

    Figure failureFrequency() {
        return figure(new Interval(outages.lower() / (1 + timeOutside), outages.upper() + outagesOutside));
    }

    Figure capacity() {
        return figure(meanCapacity());
    }

    Interval meanCapacity() {
        return new Interval(
                capacity.lower() / (1 + timeOutside),
                (capacity.upper() + fullCapacity * timeOutside) / (1 + timeOutside));
    }

    /** The mean downtime in kept states that each unit of time with all units working brings on. */
    double downtimeInside() {
        return down.upper() == 0 ? 0 : down.upper() / allWorking.lower();
    }

    /** The same for the downtime that follows lost transitions. */
    double downtimeOutside() {
        return downOutside.upper() == 0 ? 0 : downOutside.upper() / allWorking.lower();
    }

    Interval downShare() {
        return new Interval(
                (down.lower() + downOutside.lower()) / (1 + timeOutside),
                (down.upper() + downOutside.upper()) / (1 + downOutside.upper()));
    }

    Interval upShare() {
        return new Interval(up.lower() / (1 + downOutside.upper()), (up.upper() + timeOutside) / (1 + timeOutside));
    }

    private Figure figure(Interval bounds) {
        return new Figure.Bounded(method, List.of(bounds));
    }
}
