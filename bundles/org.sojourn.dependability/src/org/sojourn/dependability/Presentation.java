package org.sojourn.dependability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;

/** Turns findings into the values, curves, plots and statements of accuracy of a result. */
final class Presentation {
    private static final String CURVES = "curves";
    /** A larger relative error than this gets a warning. */
    private static final double PROMISED_ERROR = 1e-6;

    private final Findings findings;
    private final Result.Builder result = Result.builder();

    private Presentation(Findings findings) {
        this.findings = findings;
    }

    /** A result with all the findings, for the solver to add to. */
    static Result.Builder of(Findings findings, List<String> conclusions) {
        Presentation presentation = new Presentation(findings);
        conclusions.forEach(presentation.result::conclusion);
        findings.notes().forEach(presentation.result::note);
        presentation.values();
        if (!findings.curves().isEmpty()) {
            presentation.curves();
            presentation.plots();
        }
        presentation.accuracy();
        findings.downtime().ifPresent(downtime -> downtime.addTo(presentation.result));
        return presentation.result;
    }

    private void values() {
        findings.values().forEach((quantity, figure) -> {
            if (figure.at(0).number().isPresent()) {
                result.value(withinReach(quantity), figure.at(0));
            }
            for (Interval bound : figure.bounds()) {
                result.value(Measures.lower(quantity), bound.lower());
                result.value(Measures.upper(quantity), bound.upper());
            }
        });
    }

    /** The steady availability must not refer to a complement that has only bounds. */
    private Quantity withinReach(Quantity quantity) {
        return findings.number(Measures.STEADY_UNAVAILABILITY).isPresent() ? quantity : quantity.complementOf("");
    }

    private void curves() {
        double[] times = findings.times().values();
        List<Column> columns = new ArrayList<>(List.of(Column.of(Quantity.TIME, times)));
        List<Column> bounds = new ArrayList<>();
        findings.curves().forEach((quantity, figure) -> {
            columns.add(column(quantity, figure, times.length));
            bounds.addAll(boundColumns(quantity, figure));
        });
        columns.addAll(bounds);
        result.table(new Table(CURVES, "Over time", columns));
    }

    static Column column(Quantity quantity, Figure figure, int rows) {
        return new Column(
                quantity, IntStream.range(0, rows).mapToObj(figure::at).toList());
    }

    static List<Column> boundColumns(Quantity quantity, Figure figure) {
        List<Interval> each = figure.bounds();
        return each.isEmpty()
                ? List.of()
                : List.of(
                        Column.of(
                                Measures.lower(quantity),
                                each.stream().mapToDouble(Interval::lower).toArray()),
                        Column.of(
                                Measures.upper(quantity),
                                each.stream().mapToDouble(Interval::upper).toArray()));
    }

    private void plots() {
        Map<Quantity, Figure> curves = findings.curves();
        if (curves.containsKey(Measures.UNAVAILABILITY)) {
            plotProbability(
                    List.of(Measures.AVAILABILITY, Measures.AVERAGE_AVAILABILITY),
                    List.of(Measures.UNAVAILABILITY, Measures.AVERAGE_UNAVAILABILITY));
        }
        if (curves.containsKey(Measures.UNRELIABILITY)) {
            plotProbability(List.of(Measures.RELIABILITY), List.of(Measures.UNRELIABILITY));
        }
        int count = 0;
        for (Quantity quantity : curves.keySet()) {
            if (findings.figure(Measures.steady(quantity.name())).isPresent() && !Measures.ORDER.contains(quantity)) {
                String name = quantity.name().equals(Measures.CAPACITY) ? quantity.name() : "reward-" + ++count;
                plot(name, List.of(quantity), false);
            }
        }
    }

    /** Plots a probability, or its complement on a log axis where that stays small.  */
    private void plotProbability(List<Quantity> large, List<Quantity> small) {
        double peak = IntStream.range(0, findings.times().values().length)
                .mapToDouble(i -> findings.number(small.getFirst(), i).orElse(Double.MIN_NORMAL))
                .max()
                .orElseThrow();
        if (peak > 0 && peak < 0.05) {
            plot(small.getFirst().name(), small, true);
        } else {
            plot(large.getFirst().name(), large, false);
        }
    }

    /** The first quantity as a line, with its bounds where they are wide, and the others dashed. */
    private void plot(String name, List<Quantity> quantities, boolean logarithmic) {
        Quantity quantity = quantities.getFirst();
        String time = Quantity.TIME.name();
        List<Plot.Series> series = new ArrayList<>();
        Figure figure = findings.figure(quantity).orElseThrow();
        if (!figure.bounds().isEmpty() && figure.error() > 1e-3) {
            series.add(Plot.Series.band(
                    CURVES,
                    time,
                    Measures.lower(quantity).name(),
                    Measures.upper(quantity).name()));
        }
        series.add(Plot.Series.line(CURVES, time, quantity.name()));
        for (Quantity dashed : quantities.subList(1, quantities.size())) {
            series.add(Plot.Series.of(CURVES, time, dashed.name(), Plot.Style.DASHED));
        }
        Plot.Axis y = new Plot.Axis(quantity.label(), quantity.unit(), logarithmic);
        result.plot(new Plot(
                name, quantity.label() + " over time", Plot.Axis.time(findings.times()), y, series, List.of()));
    }

    private void accuracy() {
        Map<String, List<Figure>> subjects = new LinkedHashMap<>();
        BiConsumer<String, Figure> add = (subject, figure) ->
                subjects.computeIfAbsent(subject, s -> new ArrayList<>()).add(figure);
        findings.values().forEach((q, figure) -> add.accept(valueSubject(q), figure));
        boolean alike = findings.curves().values().stream().allMatch(Figure.Computed.class::isInstance)
                && findings.curves().values().stream()
                                .map(Figure::method)
                                .distinct()
                                .count()
                        == 1;
        findings.curves().forEach((q, figure) -> add.accept(alike ? CURVES : curveSubject(q), figure));
        List<String> doubtful = new ArrayList<>();
        subjects.forEach((subject, figures) -> {
            double error = figures.stream().mapToDouble(Figure::error).max().orElseThrow();
            String methods = figures.stream().map(Figure::method).distinct().collect(Collectors.joining(" and "));
            result.accuracy(new Accuracy(subject, methods, error));
            // A simulation makes its own promise, and says so where it falls short.
            double exact = figures.stream()
                    .filter(f -> !(f instanceof Figure.Simulated))
                    .mapToDouble(Figure::error)
                    .max()
                    .orElse(0);
            if (exact > PROMISED_ERROR) {
                doubtful.add(subject + ": " + (exact > 0.1 ? "none" : (int) -Math.log10(exact)));
            }
        });
        if (!doubtful.isEmpty()) {
            boolean bounded =
                    subjects.values().stream().flatMap(List::stream).anyMatch(Figure.Bounded.class::isInstance);
            result.warning("Fewer digits than usual are sure (" + String.join("; ", doubtful) + ")."
                    + (bounded ? " The bounds hold all the same, and a higher 'max-states' narrows them." : ""));
        }
    }

    private static String valueSubject(Quantity quantity) {
        if (quantity == Measures.SLA_BREACH) {
            return "service level";
        }
        return quantity == Measures.MTTF ? "mean time to failure" : "steady state";
    }

    private static String curveSubject(Quantity quantity) {
        if (quantity == Measures.RELIABILITY || quantity == Measures.UNRELIABILITY) {
            return "reliability curve";
        }
        return Measures.ORDER.contains(quantity) ? "availability curves" : "reward curves";
    }
}
