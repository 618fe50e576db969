package org.sojourn.runtime.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.Figure;
import org.sojourn.runtime.internal.Phrases;
import org.sojourn.runtime.internal.Requirement;
import org.sojourn.runtime.internal.Results;
import org.sojourn.runtime.internal.RunPlan;
import org.sojourn.runtime.internal.Verdicts;

/** Adds what the samples say to the result at the stated inputs. */
public final class SampleSummary {
    private static final int MOST_BARS = 20;
    private static final double ROUGH = 0.25;

    private final Result stated;
    private final SamplePlan.Questions questions;
    private final TimeScale scale;
    private final SampledValues values;
    private final List<Sample> samples;
    private final Result.Builder result = Result.builder();

    public SampleSummary(Result stated, SamplePlan.Questions questions, TimeScale scale, List<RunPlan.Entry> entries) {
        this.stated = stated;
        this.questions = questions;
        this.scale = scale;
        this.samples = entries.stream().map(Sample.class::cast).toList();
        this.values = new SampledValues(SamplePlan.quantities(stated), samples);
    }

    public Result result() {
        List<Verdicts.Verdict> verdicts = questions.requirements().stream()
                .map(r -> new Verdicts.Verdict(r, Figure.of(stated, r.quantity()), Optional.of(values.probability(r))))
                .toList();
        questions.goal().ifPresent(goal -> result.conclusion(
                        stated.conclusions().getFirst())
                .conclusion("Given the uncertain inputs, it is then met " + Verdicts.chance(values.probability(goal))
                        + "."));
        Verdicts.conclude(verdicts, scale, result);
        result.table(values.table(stated));
        Verdicts.tabulate(verdicts, result);
        Optional<Quantity> headline = headline();
        headline.ifPresent(this::describe);
        Bands bands = new Bands(stated, samples.size());
        Map<String, Table> tables =
                stated.tables().stream().collect(Collectors.toMap(Table::name, table -> bands.widen(table, samples)));
        if (headline.isEmpty()
                && !questions.inputs().isEmpty()
                && stated.tables().stream().allMatch(t -> t.equals(tables.get(t.name())))) {
            result.warning("Every sample has the same result. Check that the model uses the uncertain inputs.");
        }
        bands.remark(samples).ifPresent(result::note);
        reportTroubles();
        return Results.join(result, stated, table -> tables.get(table.name()), plot -> bands.widen(plot, tables));
    }

    /** The value that the study asks about, or else the first that varies and is no count. */
    private Optional<Quantity> headline() {
        Stream<Quantity> asked = Stream.concat(questions.requirements().stream(), questions.goal().stream())
                .map(Requirement::quantity);
        List<Quantity> all = values.quantities();
        return Stream.of(
                        asked,
                        all.stream().filter(q -> q.name().equals(questions.focus())),
                        all.stream().filter(q -> Arrays.stream(values.sorted(q)).anyMatch(x -> x != Math.rint(x))),
                        all.stream())
                .flatMap(candidates -> candidates)
                .filter(q -> values.varies(values.telling(q)))
                .findFirst();
    }

    private void describe(Quantity headline) {
        result.conclusion("With a probability of 90 %, " + Phrases.the(headline.label()) + " lies between "
                + values.quantile(headline, 0.05).text(scale) + " and "
                + values.quantile(headline, 0.95).text(scale) + ".");
        Quantity telling = values.telling(headline);
        distribution(headline, telling);
        influence(telling);
        double error = values.relativeError(telling);
        if (Double.isFinite(error)) {
            result.accuracy(new Accuracy(
                    "the interval of " + telling.name(), Words.count(samples.size(), "scrambled Sobol point"), error));
        }
        Estimate mean = Estimate.mean(values.of(telling));
        if (error > ROUGH || mean.error() > 2 * ROUGH * Math.abs(mean.value())) {
            result.warning("The " + (error > ROUGH ? "interval" : "mean") + " of " + telling.name()
                    + " is rough: see its sampling error in the table 'uncertainty', and take more samples.");
        }
    }

    private void distribution(Quantity headline, Quantity telling) {
        double[] sorted = values.sorted(telling);
        double[] p = IntStream.range(1, 100).mapToDouble(i -> i / 100.0).toArray();
        double[] x =
                Arrays.stream(p).map(q -> Estimate.quantileOfSorted(sorted, q)).toArray();
        Quantity quantile = Quantity.of(telling.name(), telling.label(), telling.unit());
        Quantity probability = Quantity.of("cumulative-probability", "Probability of at most this");
        String name = "uncertainty-distribution";
        result.table(
                Table.of(name, "Distribution of " + telling.name(), Column.of(probability, p), Column.of(quantile, x)));
        List<Plot.Marker> markers = new ArrayList<>(
                List.of(new Plot.Marker.Vertical("stated inputs", Figure.number(stated, telling.name()))));
        Stream.concat(questions.requirements().stream(), questions.goal().stream())
                .filter(requirement -> requirement.quantity().equals(headline))
                .flatMap(requirement -> Stream.of(requirement.atLeast(), requirement.atMost()))
                .distinct()
                .forEach(bound -> markers.add(new Plot.Marker.Vertical(
                        "limit", telling.equals(headline) ? bound : Requirement.complement(bound))));
        markers.removeIf(marker -> !Double.isFinite(((Plot.Marker.Vertical) marker).x()));
        result.plot(new Plot(
                "uncertainty",
                "Uncertainty of " + Phrases.the(telling.label()),
                new Plot.Axis(telling.label(), telling.unit(), x[0] > 0 && x[x.length - 1] > 20 * x[0]),
                Plot.Axis.of(probability.label()),
                List.of(Plot.Series.line(name, quantile.name(), probability.name())),
                markers));
    }

    private void influence(Quantity value) {
        double[] all = values.of(value);
        List<Sample> known = IntStream.range(0, all.length)
                .filter(i -> !Double.isNaN(all[i]))
                .mapToObj(samples::get)
                .toList();
        Influence influence =
                new Influence(Arrays.stream(all).filter(x -> !Double.isNaN(x)).toArray());
        List<Map.Entry<SamplePlan.Input, Double>> shares = new ArrayList<>();
        int start = 0;
        for (SamplePlan.Input input : questions.inputs()) {
            List<double[]> numbers = IntStream.range(start, start + input.numbers())
                    .mapToObj(
                            k -> known.stream().mapToDouble(s -> s.inputs()[k]).toArray())
                    .toList();
            shares.add(Map.entry(input, influence.share(numbers)));
            start += input.numbers();
        }
        shares.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
        if (shares.size() > 1) {
            result.conclusion(Phrases.capital(shares.getFirst().getKey().phrase()) + " matters most: it explains "
                    + Math.round(100 * shares.getFirst().getValue()) + " % of that uncertainty.");
        }
        List<Quantity> columns = List.of(
                Quantity.of("parameter", "Parameter"),
                Quantity.of("share", "Share explained"),
                Quantity.of("value", "Of the value"));
        List<List<Datum>> rows = shares.stream()
                .map(share ->
                        List.of(Datum.of(share.getKey().path()), Datum.of(share.getValue()), Datum.of(value.name())))
                .toList();
        String title = "Influence on " + Phrases.the(value.label());
        result.table(Table.ofRows("influence", title, columns, rows));
        String plotted = rows.size() > MOST_BARS ? "influence-largest" : "influence";
        if (rows.size() > MOST_BARS) {
            result.table(Table.ofRows(plotted, title + ", the largest", columns, rows.subList(0, MOST_BARS)));
        }
        if (rows.size() > 1) {
            result.plot(Plot.of(
                    "influence",
                    title,
                    Plot.Axis.of("Parameter"),
                    Plot.Axis.of("Share of the uncertainty explained"),
                    Plot.Series.of(plotted, "parameter", "share", Plot.Style.RANKING)));
        }
    }

    private void reportTroubles() {
        String of = " of " + Words.count(samples.size(), "sample");
        List<Sample> failed = samples.stream().filter(Sample::hasFailed).toList();
        if (!failed.isEmpty()) {
            result.warning(failed.size() + of + " failed. The intervals leave them out, so they may be too narrow, and"
                    + " they count as meeting no requirement. The first: "
                    + failed.getFirst().error());
        }
        List<Sample> warned =
                samples.stream().filter(s -> !s.warning().isEmpty()).toList();
        if (!warned.isEmpty()) {
            result.warning(warned.size() + of + " had a warning that the stated inputs do not give. The first: "
                    + warned.getFirst().warning());
        }
        String lacking = values.quantities().stream()
                .filter(q -> values.sorted(q).length > 0 && values.sorted(q).length < samples.size() - failed.size())
                .map(Quantity::name)
                .collect(Collectors.joining(", "));
        if (!lacking.isEmpty()) {
            result.warning(
                    "Some samples lack " + lacking + ". The table 'uncertainty' says how many each row rests on.");
        }
    }
}
