package org.sojourn.runtime.internal.sampling;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.runtime.internal.Figure;
import org.sojourn.runtime.internal.Requirement;

/** The statistics of each value over the samples. */
record SampledValues(List<Quantity> quantities, List<Sample> samples) {
    /** In the order of the samples, with NaN where one lacks it. */
    double[] of(Quantity quantity) {
        return of(quantity.name());
    }

    double[] sorted(Quantity quantity) {
        return Estimate.sorted(of(quantity));
    }

    /** By more than rounding. */
    boolean varies(Quantity quantity) {
        double[] sorted = sorted(quantity);
        return sorted.length > 0 && sorted[sorted.length - 1] > sorted[0] + 1e-12 * Math.abs(sorted[0]);
    }

    /** The quantity or, for a probability near 1, its complement, which has the digits. */
    Quantity telling(Quantity quantity) {
        return quantile(quantity, 0.5).isNearOne() ? quantities.get(column(quantity.complement())) : quantity;
    }

    Figure quantile(Quantity quantity, double p) {
        return new Figure(
                quantity,
                Estimate.quantileOfSorted(sorted(quantity), p),
                Estimate.quantileOfSorted(Estimate.sorted(of(quantity.complement())), 1 - p));
    }

    /** A sample without the value does not meet it. */
    Estimate probability(Requirement requirement) {
        Quantity quantity = requirement.quantity();
        double[] x = of(quantity);
        double[] complement = of(quantity.complement());
        return Estimate.share(IntStream.range(0, x.length)
                .mapToDouble(i -> requirement.isMetBy(new Figure(quantity, x[i], complement[i])) ? 1 : 0)
                .toArray());
    }

    /** The larger sampling error of the interval's ends, each as a share of that end. */
    double relativeError(Quantity quantity) {
        return DoubleStream.of(0.05, 0.95)
                .mapToObj(p -> Estimate.quantile(of(quantity), p))
                .mapToDouble(end -> end.error() == 0 ? 0 : end.error() / Math.abs(end.value()))
                .max()
                .orElseThrow();
    }

    Table table(Result stated) {
        return Table.ofRows(
                "uncertainty",
                "Uncertainty",
                List.of(
                        Quantity.of("value", "Value"),
                        Quantity.of("mean", "Mean"),
                        Quantity.of("p05", "5 %"),
                        Quantity.of("median", "Median"),
                        Quantity.of("p95", "95 %"),
                        Quantity.of("stated", "At the stated inputs"),
                        Quantity.of("mean-error", "Sampling error of the mean"),
                        Quantity.of("p05-error", "Sampling error at 5 %"),
                        Quantity.of("median-error", "Sampling error of the median"),
                        Quantity.of("p95-error", "Sampling error at 95 %"),
                        Quantity.of("samples", "Samples")),
                quantities.stream()
                        .filter(quantity -> sorted(quantity).length > 0)
                        .map(quantity -> row(Figure.of(stated, quantity)))
                        .toList());
    }

    private List<Datum> row(Figure stated) {
        Quantity quantity = stated.quantity();
        double[] x = of(quantity);
        Estimate mean = Estimate.mean(x);
        return List.of(
                Datum.of(quantity.name()),
                new Figure(
                                quantity,
                                mean.value(),
                                Estimate.mean(of(quantity.complement())).value())
                        .datum(),
                quantile(quantity, 0.05).datum(),
                quantile(quantity, 0.5).datum(),
                quantile(quantity, 0.95).datum(),
                stated.datum(),
                Figure.cell(mean.error()),
                Figure.cell(Estimate.quantile(x, 0.05).error()),
                Figure.cell(Estimate.quantile(x, 0.5).error()),
                Figure.cell(Estimate.quantile(x, 0.95).error()),
                Datum.of(sorted(quantity).length));
    }

    private double[] of(String name) {
        int column = column(name);
        return samples.stream().mapToDouble(sample -> sample.value(column)).toArray();
    }

    private int column(String name) {
        return quantities.stream().map(Quantity::name).toList().indexOf(name);
    }
}
