package org.sojourn.model.resort.internal.independent;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Measures;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.numerics.RunningIntegral;

/** Adds the measures that follow from the structure function to the findings. */
public record IndependentMeasures(StructureFunction function, Findings findings) {
    /** Availability and failure frequency in the long run. */
    public void steady() {
        PartChances steady = function.at(Double.POSITIVE_INFINITY);
        findings.value(Measures.STEADY_AVAILABILITY, direct(Math.min(steady.up(), 1)));
        findings.value(Measures.STEADY_UNAVAILABILITY, direct(Math.min(steady.down(), 1)));
        findings.value(Measures.FAILURE_FREQUENCY, direct(steady.flow()));
    }

    /** The availability over time. */
    public void availability(Progress progress) {
        function.prepare(findings.times()::values);
        double[] times = findings.times().values();
        double[][] now = DoubleStream.of(times).mapToObj(this::upAndDown).toArray(double[][]::new);
        double[][] sums = integrals(this::upAndDown, 2, progress);
        IntFunction<Figure> instant =
                side -> direct(Stream.of(now).mapToDouble(both -> both[side]).toArray());
        IntFunction<Figure> average = side -> integrated(IntStream.range(0, times.length)
                .mapToDouble(i -> Findings.isInstant(times[i]) ? now[i][side] : Math.min(sums[i][side] / times[i], 1))
                .toArray());
        findings.curve(Measures.AVAILABILITY, instant.apply(0));
        findings.curve(Measures.UNAVAILABILITY, instant.apply(1));
        findings.curve(Measures.AVERAGE_AVAILABILITY, average.apply(0));
        findings.curve(Measures.AVERAGE_UNAVAILABILITY, average.apply(1));
    }

    /** Where nothing is repaired, a system that works at t has worked all along. */
    public void reliabilityWithoutRepair() {
        function.prepare(findings.times()::values);
        List<double[]> now = DoubleStream.of(findings.times().values())
                .mapToObj(this::upAndDown)
                .toList();
        findings.curve(
                Measures.RELIABILITY,
                direct(now.stream().mapToDouble(both -> both[0]).toArray()));
        findings.curve(
                Measures.UNRELIABILITY,
                direct(now.stream().mapToDouble(both -> both[1]).toArray()));
    }

    /** And the MTTF is the integral of its availability. */
    public void meanTimeWithoutRepair(Progress progress) {
        RepairableSystem system = function.system();
        // By then the last unit has failed, even of spares that are used one by one, but for a chance far below
        // rounding.
        double horizon = system.failingTypes()
                .filter(t -> system.type(t).failureRate() > 0)
                .mapToDouble(t -> system.type(t)
                        .failure()
                        .distribution()
                        .map(life -> life.upperQuantile(1e-200))
                        .orElse((100.0 + (system.isInStandby(t) ? 3 * system.units(t) : 0))
                                / system.type(t).failureRate()))
                .sum();
        double mean = function.at(Double.POSITIVE_INFINITY).up() > 0
                ? Double.POSITIVE_INFINITY
                : integrals(
                        new double[] {Math.min(horizon, 1e300)},
                        t -> new double[] {function.at(t).up()},
                        1,
                        progress)[0][0];
        findings.value(Measures.MTTF, integrated(mean));
    }

    /** Narrows the bounds on the MTTF, where it has any. */
    public void narrowMeanTime() {
        frequencyBounds().ifPresent(FrequencyBounds::narrowMeanTime);
    }

    /** The same for the reliability. */
    public void narrowReliability(Progress progress) {
        frequencyBounds()
                .ifPresent(bounds -> bounds.narrowCurves(
                        Stream.of(integrals(t -> new double[] {function.at(t).flow()}, 1, progress))
                                .mapToDouble(sum -> sum[0])
                                .toArray()));
    }

    /** They need the new system to be the best, which one with spares that wait or fail to start need not be. */
    private Optional<FrequencyBounds> frequencyBounds() {
        double longest = 10 / rates().min().orElse(1);
        return Optional.of(function)
                .filter(any -> !function.system().hasStandby())
                .map(any -> FrequencyBounds.of(
                        function,
                        findings,
                        DoubleStream.iterate(1 / rates().max().orElse(1), t -> t < longest, t -> 1.5 * t)
                                .toArray()));
    }

    /** The computation availability in the long run. */
    public void steadyCapacity() {
        findings.value(Measures.steady(Measures.CAPACITY), direct(Capacities.mean(function, Double.POSITIVE_INFINITY)));
    }

    /** The same over time. */
    public void capacity(Progress progress) {
        DoubleUnaryOperator mean = t -> {
            progress.check();
            return Capacities.mean(function, t);
        };

        findings.curve(
                Measures.reward(Measures.CAPACITY),
                direct(DoubleStream.of(findings.times().values()).map(mean).toArray()));
        double[][] sums = integrals(t -> new double[] {mean.applyAsDouble(t)}, 1, progress);
        findings.curve(
                Measures.accumulated(Measures.CAPACITY),
                integrated(Stream.of(sums).mapToDouble(sum -> sum[0]).toArray()));
    }

    private double[] upAndDown(double t) {
        PartChances chances = function.at(t);
        return new double[] {Math.min(chances.up(), 1), Math.min(chances.down(), 1)};
    }

    /** For each time of the curves, the integrals of the functions up to it. */
    private double[][] integrals(DoubleFunction<double[]> functions, int count, Progress progress) {
        return integrals(findings.times().values(), functions, count, progress);
    }

    private double[][] integrals(double[] times, DoubleFunction<double[]> functions, int count, Progress progress) {
        double last = DoubleStream.of(times).max().orElseThrow();
        double[] stops = DoubleStream.concat(DoubleStream.of(times), corners().filter(t -> t < last))
                .sorted()
                .distinct()
                .toArray();
        function.prepare(() -> nodes(stops));
        RunningIntegral integral = integral(functions, count);
        double[][] sums = new double[stops.length][];
        for (int i = 0; i < stops.length; i++) {
            progress.report("Averaging over time", (double) i / stops.length);
            sums[i] = integral.upTo(stops[i]);
        }
        return DoubleStream.of(times)
                .mapToObj(t -> sums[Arrays.binarySearch(stops, t)])
                .toArray(double[][]::new);
    }

    /** A dry run tells at which times an integral looks, unless it has to refine a panel. */
    private double[] nodes(double[] stops) {
        DoubleStream.Builder nodes = DoubleStream.builder();
        RunningIntegral dry = integral(
                t -> {
                    nodes.add(t);
                    return new double[1];
                },
                1);
        DoubleStream.of(stops).forEach(dry::upTo);
        return nodes.build().toArray();
    }

    /** Where the life of a unit begins and ends, if it does so sharply enough for a quadrature to step over it. */
    private DoubleStream corners() {
        return function.system()
                .failingTypes()
                .boxed()
                .flatMap(t -> function.system().type(t).failure().distribution().stream())
                .flatMapToDouble(life -> {
                    double first = life.quantile(1e-30);
                    double end = life.upperQuantile(1e-30);
                    return end > 2 * life.upperQuantile(1e-3)
                            ? DoubleStream.empty()
                            : DoubleStream.of(first, life.quantile(0.5), end);
                });
    }

    /** A long series can go down well before any one of its units does, so the first panel heeds their total rate. */
    private RunningIntegral integral(DoubleFunction<double[]> functions, int count) {
        RepairableSystem system = function.system();
        double total = system.failingTypes()
                .mapToDouble(t -> system.units(t)
                        * system.type(t)
                                .failure()
                                .distribution()
                                .map(life -> 1 / Math.max(life.quantile(0.01), 1e-200))
                                .orElse(system.type(t).failureRate()))
                .sum();
        return new RunningIntegral(functions, count, 1 / (total + rates().max().orElse(1)));
    }

    /** The rates λ + μ at which the units settle. */
    private DoubleStream rates() {
        RepairableSystem system = function.system();
        return system.failingTypes()
                .mapToDouble(t -> system.type(t).failureRate() + system.type(t).repairRate())
                .filter(rate -> rate > 0);
    }

    private Figure direct(double... numbers) {
        return new Figure.Computed(function.method(), function.error(), numbers);
    }

    private Figure integrated(double... numbers) {
        return new Figure.Computed(function.method(), Math.max(function.error(), RunningIntegral.ERROR), numbers);
    }
}
