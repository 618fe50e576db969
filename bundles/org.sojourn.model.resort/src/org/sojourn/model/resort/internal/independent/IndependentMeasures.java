package org.sojourn.model.resort.internal.independent;

import java.util.Comparator;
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
    /** Availability and failure frequency, in the long run and over time. */
    public void availability(Progress progress) {
        PartChances steady = function.at(Double.POSITIVE_INFINITY);
        findings.value(Measures.STEADY_AVAILABILITY, direct(Math.min(steady.up(), 1)));
        findings.value(Measures.STEADY_UNAVAILABILITY, direct(Math.min(steady.down(), 1)));
        findings.value(Measures.FAILURE_FREQUENCY, direct(steady.flow()));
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

    /** Where nothing is repaired, a system that works at t has worked all along. Call it after {@link #availability}. */
    public void reliabilityWithoutRepair() {
        findings.curve(
                Measures.RELIABILITY, findings.figure(Measures.AVAILABILITY).orElseThrow());
        findings.curve(
                Measures.UNRELIABILITY, findings.figure(Measures.UNAVAILABILITY).orElseThrow());
        // By then the last of a million units has failed, but for a chance far below rounding.
        double horizon = Math.min(100 / rates().min().orElse(1), Double.MAX_VALUE);
        findings.value(
                Measures.MTTF,
                integrated(
                        function.at(Double.POSITIVE_INFINITY).up() > 0
                                ? Double.POSITIVE_INFINITY
                                : integral(t -> new double[] {function.at(t).up()}, 1)
                                        .upTo(horizon)[0]));
    }

    /** Narrows the bounds on the MTTF and the reliability, where they have any. */
    public void narrowReliability(Progress progress) {
        double[][] failures = integrals(t -> new double[] {function.at(t).flow()}, 1, progress);
        double longest = 10 / rates().min().orElseThrow();
        new FrequencyBounds(function, findings)
                .narrow(
                        Stream.of(failures).mapToDouble(sum -> sum[0]).toArray(),
                        DoubleStream.iterate(1 / rates().max().orElseThrow(), t -> t < longest, t -> 1.5 * t));
    }

    /** The computation availability. */
    public void capacity(Progress progress) {
        DoubleUnaryOperator mean = t -> {
            progress.check();
            return Capacities.mean(function, t);
        };
        findings.value(Measures.steady(Measures.CAPACITY), direct(mean.applyAsDouble(Double.POSITIVE_INFINITY)));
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
        double[] times = findings.times().values();
        double[][] sums = new double[times.length][];
        RunningIntegral integral = integral(functions, count);
        int done = 0;
        for (int i : IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> times[j]))
                .toList()) {
            progress.report("Averaging over time", (double) done++ / times.length);
            sums[i] = integral.upTo(times[i]);
        }
        return sums;
    }

    /** A long series can go down well before any one of its units does, so the first panel heeds their total rate. */
    private RunningIntegral integral(DoubleFunction<double[]> functions, int count) {
        RepairableSystem system = function.system();
        double total = system.failingTypes()
                .mapToDouble(t -> system.units(t) * system.type(t).failureRate())
                .sum();
        return new RunningIntegral(functions, count, 1 / (total + rates().max().orElse(1)));
    }

    /** The rates λ + μ at which the units settle. */
    private DoubleStream rates() {
        RepairableSystem system = function.system();
        return system.failingTypes()
                .mapToDouble(t -> system.type(t).failureRate() + system.type(t).repairRate());
    }

    private Figure direct(double... numbers) {
        return new Figure.Computed(function.method(), function.error(), numbers);
    }

    private Figure integrated(double... numbers) {
        return new Figure.Computed(function.method(), Math.max(function.error(), RunningIntegral.ERROR), numbers);
    }
}
