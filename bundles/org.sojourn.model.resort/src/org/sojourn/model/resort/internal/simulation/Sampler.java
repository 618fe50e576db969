package org.sojourn.model.resort.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.numerics.RandomStream;

/**
 * Runs experiments on all cores. Paths belong to a fixed number of random streams, and work is counted and not timed, so
 * a result depends on the seed alone.
 */
final class Sampler {
    /**
     * How long to go on, in events of a small system.
     *
     * @param doubt beyond this, go on only for the estimates that {@code most} would bring within the precision
     */
    record Patience(double doubt, double most) {}

    private static final double MOST_EVENTS = 6e8;
    /** Over the precision: no run stops sooner, lest it miss a rare way to an outage. */
    private static final double LEAST_EVENTS = 3e3;

    private static final int PILOT_EVENTS = 10_000;
    private static final int PILOTS = 10;

    final Wiring wiring;
    final TimeScales scales;
    final double precision;

    final long seed;
    /** What an event costs, against one of a small system. */
    private final double weight;

    Sampler(Wiring wiring, long seed, double precision) {
        this.wiring = wiring;
        this.seed = seed;
        this.precision = precision;
        scales = TimeScales.of(wiring);
        weight = 1 + (wiring.nodes.length + wiring.clockSlots.length + 3.0 * wiring.types.length) / 2000;
    }

    /** The patience with a measure that the study asks for. A finer precision gets more. */
    Patience fullPatience() {
        return new Patience(
                MOST_EVENTS / 20 * Math.min(0.01 / precision, 1),
                MOST_EVENTS * Math.max(1, Math.pow(0.01 / precision, 2)));
    }

    /** The time of one path in each stream that is likely to reach the precision. */
    double amplePath() {
        return 0.25 / precision / precision / scales.failureRate();
    }

    /** A rough chance that a new system is down at a time. */
    double roughChance(double time) {
        Trial fresh =
                new Trial(new Guide(wiring, Course.of(Course.Kind.FROM_NEW, false, time), Guide.Effort.NONE), false);
        fresh.rest();
        return fresh.nearness.chance();
    }

    /** The longest time that each stream can follow a main path. */
    double longestPath(Patience patience) {
        return patience.most() / weight / Tally.STREAMS / 8 / scales.failureRate();
    }

    /**
     * Finds by pilot runs the scale at which about every other first failure leads to an outage. Their paths are not
     * scored, so the choice biases nothing.
     */
    Guide.Effort tune(Course course, Progress progress) {
        // Without repairs no branch ends early, so they pay only for an outage that is rare.
        if (!wiring.system.hasRepairs()
                && pilot(course, Guide.Effort.NONE, 0, progress)
                        .filter(walker -> walker.outages > 0.003 * walker.paths)
                        .isPresent()) {
            return Guide.Effort.NONE;
        }
        Guide first = new Guide(wiring, course, Guide.Effort.SURVEY);
        Trial fresh = new Trial(first, false);
        if (course.kind() == Course.Kind.LONG_RUN) {
            new Fate(wiring).applyTo(fresh.state);
        }
        fresh.rest();
        double flux = fresh.nearness.flux();
        double scale = flux > 0 ? Math.min((first.totalRate + first.idleRate) / flux / 10, 1e200) : 0;
        // Branches must end soon, so a system that always has failed units gets none in its usual states.
        OptionalDouble usual = scales.load() < 0.5
                ? OptionalDouble.empty()
                : pilot(course, Guide.Effort.SURVEY, 0, progress)
                        .map(Walker::usualChance)
                        .orElse(OptionalDouble.empty());
        if (usual.orElse(0) > 0.1) {
            return Guide.Effort.NONE;
        }
        scale = usual.orElse(0) > 1e-300 ? Math.min(0.1 / usual.getAsDouble(), 1e200) : scale;
        double curiosity =
                usual.isPresent() ? Guide.Effort.SURVEY.curiosity() : curiosity(course, first.kinds.length, progress);
        Guide.Effort sound = Guide.Effort.of(0, curiosity, usual.orElse(0));
        for (int round = 0; round < PILOTS && scale > 0; round++) {
            Guide.Effort effort = Guide.Effort.of(scale, curiosity, usual.orElse(0));
            Optional<Walker> pilot = pilot(course, effort, round, progress);
            double room = pilot.map(walker -> walker.room(60)).orElse(0.0);
            double lack =
                    pilot.map(walker -> walker.aim / (walker.pushedOutages + 1)).orElse(0.0);
            double factor = Math.clamp(Math.min(room, lack), 0.01, 8);
            if (room > 0.5) {
                sound = effort.favouring(first.favours(pilot.orElseThrow().blame));
            }
            if (room > 0.5 && factor < 1.6 && (factor > 0.6 || scale < 1)) {
                break;
            }
            scale *= factor;
        }
        return sound;
    }

    /** As much as costs a few times the main path. Among many kinds of failure, chance finds less and is worth less. */
    private double curiosity(Course course, int kinds, Progress progress) {
        for (double curiosity = Math.clamp(12.0 / kinds, 0.25, 2); curiosity > 0.01; curiosity /= 2) {
            if (pilot(course, Guide.Effort.of(0, curiosity, 0), 0, progress)
                    .filter(walker -> walker.room(8) > 1)
                    .isPresent()) {
                return curiosity;
            }
        }
        return Guide.Effort.SURVEY.curiosity();
    }

    /** A short run, unless it gets out of hand. */
    Optional<Walker> pilot(Course course, Guide.Effort effort, int round, Progress progress) {
        Walker walker =
                new Walker(new Guide(wiring, course, effort), course, false, stream(course, -1 - round), progress);
        double limit = 50 * PILOT_EVENTS
                + 200 * Math.min(scales.failureRate() * course.horizon(), MOST_EVENTS / weight / Tally.STREAMS / 100);
        try {
            while (walker.splitting.events() < Math.min(PILOT_EVENTS, 300 / precision)) {
                walker.run(1, (long) limit);
            }
            return Optional.of(walker);
        } catch (Splitting.Overrun tooMuch) {
            return Optional.empty();
        }
    }

    /**
     * Adds paths until the watched estimates are within the precision, or patience ends.
     *
     * @return nothing if not even one path for each stream could be finished
     */
    Optional<Tally> run(
            Course course,
            Guide.Effort effort,
            boolean explained,
            Function<Tally, List<Statistic>> watched,
            Patience patience,
            Progress progress) {
        Guide guide = new Guide(wiring, course, effort);
        // Each stream makes its own walker, so that no two threads write to neighbouring memory.
        List<Walker> walkers = IntStream.range(0, Tally.STREAMS)
                .parallel()
                .mapToObj(i -> new Walker(guide, course, explained, stream(course, i), progress))
                .toList();
        Optional<Tally> tally = Optional.empty();
        long done = 0;
        for (long more = 1; more > 0; ) {
            long paths = more;
            long limit = (long) (patience.most() / weight / (done == 0 ? Tally.STREAMS / 2 : 4));
            if (!extend(walkers, paths, limit)) {
                return tally;
            }
            done += paths;
            tally = Optional.of(new Tally(
                    course, walkers.stream().map(walker -> walker.card).toList(), done));
            double work = weight
                    * walkers.stream()
                            .mapToLong(walker -> walker.splitting.events())
                            .sum();
            double growth = growth(watched.apply(tally.get()), work, patience);
            more = growth <= 1 ? 0 : (long) Math.ceil(done * (Math.clamp(1.1 * growth, 1.2, 4) - 1));
            progress.report("Simulating", Math.min(1 / growth, 1));
        }
        return tally;
    }

    /** Whether every stream added its paths within the limit. */
    private static boolean extend(List<Walker> walkers, long paths, long limit) {
        AtomicBoolean within = new AtomicBoolean(true);
        walkers.parallelStream().forEach(walker -> {
            try {
                walker.run(within.get() ? paths : 0, limit);
            } catch (Splitting.Overrun tooMuch) {
                within.set(false);
            }
        });
        return within.get();
    }

    /** By what factor the work should grow. */
    private double growth(List<Statistic> watched, double work, Patience patience) {
        double growth = Math.min(LEAST_EVENTS / precision, patience.doubt()) / work;
        for (Statistic statistic : watched) {
            double needed = Math.pow(statistic.error() / precision, 2);
            // What cannot reach the precision is still worth a longer run if that brings it near.
            double consolation =
                    Math.max(patience.doubt(), needed * work <= 10 * patience.most() ? patience.most() / 4 : 0);
            growth = Math.max(growth, needed * work <= patience.most() ? needed : consolation / 1.1 / work);
        }
        return growth;
    }

    private RandomStream stream(Course course, int index) {
        return RandomStream.of(
                seed,
                ((long) Arrays.hashCode(course.marks()) << 32)
                        + 1000L * course.kind().ordinal()
                        + index);
    }
}
