package org.sojourn.model.resort.internal.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Quantity;
import org.sojourn.dependability.Measures;
import org.sojourn.model.resort.internal.structure.Input;
import org.sojourn.model.resort.internal.structure.Outage;

/** The long run of a system, from many paths that each start near it and are scored after a warm-up. */
final class SteadyRun {
    /** Two halves of the paths that differ by this many margins have not settled. */
    private static final double DRIFT = 2;
    /** Likelihood ratios serve where all units work for at least this share of the time. */
    private static final double RENEWING = 0.05;

    private final Sampler sampler;
    private final Tally tally;
    private final double from;
    private final double to;
    private boolean settled;

    private SteadyRun(Sampler sampler, Tally tally) {
        this.sampler = sampler;
        this.tally = tally;
        from = tally.course.marks()[Course.WARM_UP - 1];
        to = tally.course.horizon();
    }

    /** With {@code outages} false, only the capacity has to reach the precision. */
    static Optional<SteadyRun> of(
            Sampler sampler,
            boolean outages,
            boolean capacity,
            boolean explained,
            Sampler.Patience patience,
            Progress progress) {
        TimeScales scales = sampler.scales;
        double scored = Math.max(
                Math.max(8 * scales.repairs(), Math.min(scales.warmUp(), sampler.amplePath())),
                Math.min(2 / sampler.precision, 200) / scales.failureRate());
        if (hasClockwork(sampler)) {
            scored = Math.max(scored, 10 / sampler.precision * sampler.wiring.slots.length / scales.failureRate());
        }
        double longest = sampler.longestPath(patience);
        for (double stretch = 1; ; stretch *= 8) {
            double warmUp = Math.min(stretch == 1 ? scales.warmUp() : stretch * scored / 4, longest / 2);
            double length = Math.min(warmUp + stretch * scored, longest);
            Course course = Course.longRun(capacity, Math.max(warmUp - scales.repairs(), warmUp / 100), warmUp, length);
            Guide.Effort effort = outages ? sampler.tune(course, progress) : Guide.Effort.NONE;
            Optional<SteadyRun> run = sampler.run(
                            course,
                            effort,
                            explained,
                            tally -> new SteadyRun(sampler, tally).watched(outages),
                            patience,
                            progress)
                    .map(tally -> new SteadyRun(sampler, tally));
            boolean drifts = run.filter(SteadyRun::drifts).isPresent();
            if (!drifts || length == longest || stretch > 100) {
                run.ifPresent(last -> last.settled = !drifts && 3 * warmUp >= scales.warmUp());
                return run;
            }
        }
    }

    /** Whether the paths were long enough to forget their start. */
    boolean isSettled() {
        return settled;
    }

    Statistic unavailability() {
        return windowed(this::down);
    }

    Statistic availability() {
        Statistic down = unavailability();
        return down.value() > 0.5 ? windowed(this::up) : down.ifUsable().complement();
    }

    Statistic frequency() {
        return windowed(this::frequency);
    }

    Statistic equivalentFailureRate() {
        return windowed(sums -> frequency(sums) / up(sums));
    }

    Statistic equivalentRepairRate() {
        return windowed(sums -> frequency(sums) / down(sums));
    }

    Statistic capacity() {
        return tally.mean(Course.Score.CAPACITY, from, to);
    }

    Map<Outage, Double> causes() {
        return tally.causes;
    }

    boolean renewsOften() {
        return tally.mean(Course.Score.IDLE_TIME, from, to).value() >= RENEWING;
    }

    /** The fall in the unavailability if a type never failed. */
    Statistic fall(int type) {
        return tally.estimate(sums -> down(sums)
                - (down(sums) + ratio(sums, type, Ledger.Basis.DOWNTIME, Ledger.Ratio.WITHOUT))
                        / (1 + ratio(sums, type, Ledger.Basis.TIME, Ledger.Ratio.WITHOUT)));
    }

    Map<Quantity, Map<Input, Double>> elasticities() {
        Map<Input, Double> ofDown = new LinkedHashMap<>();
        Map<Input, Double> ofUp = new LinkedHashMap<>();
        Map<Input, Double> ofFrequency = new LinkedHashMap<>();
        double odds = unavailability().value() / availability().value();
        for (int t = 0; t < sampler.wiring.types.length; t++) {
            int type = t;
            for (Ledger.Ratio rate : List.of(Ledger.Ratio.FAILURE_RATE, Ledger.Ratio.REPAIR_RATE)) {
                Input input = new Input(type, Input.Field.valueOf(rate.name()));
                ToDoubleFunction<double[]> ofTime = sums -> ratio(sums, type, Ledger.Basis.TIME, rate);
                ofDown.put(
                        input,
                        tally.estimate(sums -> ratio(sums, type, Ledger.Basis.DOWNTIME, rate) / down(sums)
                                        - ofTime.applyAsDouble(sums))
                                .value());
                ofUp.put(input, -odds * ofDown.get(input));
                ofFrequency.put(
                        input,
                        tally.estimate(sums -> ratio(sums, type, Ledger.Basis.OUTAGES, rate) / frequency(sums)
                                        - ofTime.applyAsDouble(sums))
                                .value());
            }
        }
        return Map.of(
                Measures.STEADY_UNAVAILABILITY,
                ofDown,
                Measures.STEADY_AVAILABILITY,
                ofUp,
                Measures.FAILURE_FREQUENCY,
                ofFrequency);
    }

    private static boolean hasClockwork(Sampler sampler) {
        return Stream.of(sampler.wiring.types).anyMatch(SystemState::isClockwork);
    }

    /** Units that run like clockwork cut every path at the same point of their cycle, which may cost an outage. */
    private Statistic windowed(ToDoubleFunction<double[]> function) {
        Statistic found = tally.estimate(function).ifSeen();
        double outages = tally.estimate(this::frequency).value() * (to - from);
        return hasClockwork(sampler) && outages >= 1
                ? new Statistic(found.value(), found.margin() + found.value() / outages)
                : found;
    }

    private List<Statistic> watched(boolean outages) {
        Statistic capacity = tally.course.withCapacity() ? capacity() : Statistic.exact(0);
        return outages
                ? List.of(
                        capacity,
                        unavailability(),
                        availability(),
                        frequency(),
                        equivalentFailureRate(),
                        equivalentRepairRate())
                : List.of(capacity);
    }

    private boolean drifts() {
        Course course = tally.course;
        double middle = course.marks()[Course.WARM_UP];
        Statistic change = tally.estimate(sums -> course.mean(sums, Course.Score.DOWNTIME, middle, to)
                - course.mean(sums, Course.Score.DOWNTIME, from, middle));
        return Math.abs(change.value())
                > Math.max(
                        DRIFT * change.margin(),
                        sampler.precision * unavailability().value());
    }

    private double down(double[] sums) {
        return tally.course.mean(sums, Course.Score.DOWNTIME, from, to);
    }

    private double up(double[] sums) {
        return down(sums) > 0.5 ? tally.course.mean(sums, Course.Score.UP_TIME, from, to) : 1 - down(sums);
    }

    private double frequency(double[] sums) {
        return tally.course.mean(sums, Course.Score.OUTAGES, from, to);
    }

    private double ratio(double[] sums, int type, Ledger.Basis basis, Ledger.Ratio ratio) {
        return sums[tally.course.size() + Ledger.index(type, basis, ratio)] / (to - from);
    }
}
