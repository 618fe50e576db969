package org.sojourn.model.resort.internal.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.sojourn.core.Progress;
import org.sojourn.dependability.Findings;

/** Puts curves together: from runs of their own while the system remembers that it was new, and then from its long run. */
final class SimulatedCurves {
    /** The times of one run span at most this factor, and their chances of an outage about its square. */
    private static final double BAND = 4;

    private final Sampler sampler;
    private final double[] times;
    private final double settled;
    private final Map<Double, CurveRun.Point> points = new HashMap<>();
    private final Map<Double, Statistic> lateFailures = new HashMap<>();
    private Optional<FirstOutageRun> tail = Optional.empty();

    /** Runs the times that need it. A {@code sketch} has that many events in all, whatever precision they reach. */
    SimulatedCurves(
            Sampler sampler,
            Set<Goal> goals,
            double[] times,
            OptionalDouble sketch,
            Supplier<Optional<FirstOutageRun>> firstOutage,
            Progress progress) {
        this.sampler = sampler;
        this.times = times.clone();
        settled = sampler.scales.settled();
        NavigableSet<Double> all = DoubleStream.of(times)
                .filter(time -> !Findings.isInstant(time))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        NavigableSet<Double> early = new TreeSet<>(all.headSet(settled));
        boolean averages = goals.contains(Goal.AVAILABILITY_CURVES) || goals.contains(Goal.CAPACITY);
        if (averages && early.size() < all.size()) {
            early.add(settled);
        }
        List<double[]> bands = bands(early);
        Sampler.Patience full = sampler.fullPatience();
        double share = bands.size() + 1;
        Sampler.Patience patience = sketch.isPresent()
                ? new Sampler.Patience(sketch.getAsDouble() / share, sketch.getAsDouble() / share)
                : new Sampler.Patience(full.doubt() / share, full.most() / Math.sqrt(share));
        for (int i = 0; i < bands.size(); i++) {
            double[] band = bands.get(i);
            if (band[band.length - 1] <= sampler.longestPath(patience)) {
                points.putAll(
                        new CurveRun(sampler, goals, band).run(patience, progress.part(i / share, (i + 1) / share)));
            }
        }
        all.removeAll(points.keySet());
        if (goals.contains(Goal.RELIABILITY_CURVES) && !all.isEmpty()) {
            Optional<FirstOutageRun> first = firstOutage.get();
            tail = first.filter(FirstOutageRun::extrapolates);
            double[] rest = all.stream()
                    .filter(time -> tail.isEmpty() || time < settled)
                    .mapToDouble(time -> time)
                    .toArray();
            if (rest.length > 0 && first.isPresent()) {
                new CurveRun(sampler, Set.of(Goal.RELIABILITY_CURVES), rest)
                        .run(
                                sketch.isPresent()
                                        ? new Sampler.Patience(sketch.getAsDouble() / share, sketch.getAsDouble())
                                        : patience,
                                progress.part(1 - 1 / share, 1))
                        .forEach((time, point) -> lateFailures.put(time, point.failed()));
            }
        }
    }

    private List<double[]> bands(NavigableSet<Double> early) {
        List<double[]> bands = new ArrayList<>();
        for (Double last = early.floor(Double.MAX_VALUE); last != null; last = early.lower(bands.getFirst()[0])) {
            double least = sampler.roughChance(last) / (BAND * BAND + 1);
            bands.addFirst(early.subSet(last / BAND, false, last, true).descendingSet().stream()
                    .mapToDouble(time -> time)
                    .takeWhile(time -> sampler.roughChance(time) >= least)
                    .sorted()
                    .toArray());
        }
        return bands;
    }

    /** Whether some of the times lie in the long run. */
    boolean reachesLongRun() {
        return DoubleStream.of(times).anyMatch(time -> time > settled);
    }

    Statistic[] unavailability(Statistic steady) {
        return each(Statistic.exact(0), CurveRun.Point::down, time -> steady);
    }

    Statistic[] averageUnavailability(Statistic steady) {
        return each(Statistic.exact(0), CurveRun.Point::averageDown, time -> at(settled)
                .averageDown()
                .mixed(settled / time, steady, 1 - settled / time));
    }

    Statistic[] capacity(Statistic steady) {
        return each(
                Statistic.exact(new GateStates(sampler.wiring).capacity(0)), CurveRun.Point::capacity, time -> steady);
    }

    Statistic[] accumulatedCapacity(Statistic steady) {
        return each(Statistic.exact(0), CurveRun.Point::accumulated, time -> at(settled)
                .accumulated()
                .mixed(1, steady, time - settled));
    }

    Statistic[] unreliability() {
        return DoubleStream.of(times).mapToObj(this::unreliability).toArray(Statistic[]::new);
    }

    Statistic[] reliability() {
        return DoubleStream.of(times)
                .mapToObj(time -> {
                    Statistic failed = unreliability(time);
                    return failed.value() > 0.5 && isExtrapolated(time)
                            ? tail.orElseThrow().reliability(time)
                            : failed.complement();
                })
                .toArray(Statistic[]::new);
    }

    private Statistic unreliability(double time) {
        if (Findings.isInstant(time)) {
            return Statistic.exact(0);
        }
        return (isExtrapolated(time)
                        ? tail.orElseThrow().unreliability(time)
                        : lateFailures.getOrDefault(time, at(time).failed()))
                .ifUsable();
    }

    private boolean isExtrapolated(double time) {
        return tail.isPresent() && time >= settled;
    }

    private Statistic[] each(
            Statistic atStart, Function<CurveRun.Point, Statistic> early, Function<Double, Statistic> late) {
        return DoubleStream.of(times)
                .mapToObj(time ->
                        Findings.isInstant(time) ? atStart : time > settled ? late.apply(time) : early.apply(at(time)))
                .map(Statistic::ifUsable)
                .toArray(Statistic[]::new);
    }

    private CurveRun.Point at(double time) {
        return points.getOrDefault(time, CurveRun.Point.UNKNOWN);
    }
}
