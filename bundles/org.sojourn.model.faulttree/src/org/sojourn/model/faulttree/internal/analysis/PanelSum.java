package org.sojourn.model.faulttree.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * An integral over time of a function that is not negative and is cheap only for many times at once. Panels are halved
 * where Gauss–Legendre disagrees with itself, all in one round.
 *
 * @param error an estimate of the absolute error
 */
record PanelSum(double value, double error) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
    private static final int MOST_ROUNDS = 50;
    private static final int MOST_EXTRA_PANELS = 20_000;

    private record Panel(double from, double to) {
        Stream<Panel> halves() {
            double middle = from + (to - from) / 2;
            return Stream.of(new Panel(from, middle), new Panel(middle, to));
        }
    }

    /**
     * @param edges rising; between them the function should be smooth
     * @param rest what the integral will be added to, for judging the relative {@code tolerance}
     */
    static PanelSum of(UnaryOperator<double[]> function, double[] edges, double rest, double tolerance) {
        List<Panel> open = IntStream.range(1, edges.length)
                .mapToObj(i -> new Panel(edges[i - 1], edges[i]))
                .toList();
        double[] wholes = integrate(function, open);
        double value = 0;
        double error = 0;
        for (int round = 1; !open.isEmpty(); round++) {
            List<Panel> halves = open.stream().flatMap(Panel::halves).toList();
            double[] parts = integrate(function, halves);
            double share = (rest + value + Arrays.stream(parts).sum()) / edges.length;
            boolean last = round == MOST_ROUNDS || round > 1 && halves.size() > 4 * edges.length + MOST_EXTRA_PANELS;
            IntStream.Builder unsettled = IntStream.builder();
            for (int i = 0; i < open.size(); i++) {
                double sum = parts[2 * i] + parts[2 * i + 1];
                if (last || Math.abs(sum - wholes[i]) <= tolerance * Math.max(sum, share)) {
                    value += sum;
                    error += Math.abs(sum - wholes[i]);
                } else {
                    unsettled.add(2 * i).add(2 * i + 1);
                }
            }
            int[] next = unsettled.build().toArray();
            open = Arrays.stream(next).mapToObj(halves::get).toList();
            wholes = Arrays.stream(next).mapToDouble(i -> parts[i]).toArray();
        }
        return new PanelSum(value, error);
    }

    private static double[] integrate(UnaryOperator<double[]> function, List<Panel> panels) {
        int n = RULE.getNumberOfPoints();
        double[] times = new double[n * panels.size()];
        for (int i = 0; i < times.length; i++) {
            Panel panel = panels.get(i / n);
            times[i] = panel.from + (panel.to - panel.from) / 2 * (1 + RULE.getPoint(i % n));
        }
        double[] values = function.apply(times);
        double[] sums = new double[panels.size()];
        for (int i = 0; i < times.length; i++) {
            sums[i / n] += (panels.get(i / n).to - panels.get(i / n).from) / 2 * RULE.getWeight(i % n) * values[i];
        }
        return sums;
    }
}
