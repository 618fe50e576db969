package org.sojourn.model.lifedata.internal;

import static org.sojourn.model.lifedata.internal.SurvivalTables.AGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Unit;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.fit.Estimates;
import org.sojourn.survival.LifeFamily;
import org.sojourn.survival.LifeFit;
import org.sojourn.survival.Lifetimes;
import org.sojourn.survival.SurvivalCurve;
import org.sojourn.survival.SurvivalCurve.Step;

/** Adds the probability plot, the survival curve and the hazard, with the tables that they draw. */
record LifePlots(Analysis analysis, Result.Builder result, Progress progress) {
    private static final int LINE_POINTS = 60;
    private static final Quantity OBSERVED = Quantity.of("failed", "Observed");
    private static final Plot.Axis TIME = new Plot.Axis("Age", Unit.TIME, false);

    void add(Optional<Times> times) {
        if (analysis.failures() == 0) {
            return;
        }
        SurvivalCurve curve = SurvivalCurve.of(analysis.lifetimes(), progress);
        SurvivalTables survival = new SurvivalTables(analysis, result);
        survival.add(curve);
        List<double[]> points = positions(analysis.lifetimes(), curve);
        result.table(SurvivalTables.table(
                "plotting-positions",
                "Shares failed, as the probability plot shows them",
                List.of(AGE, OBSERVED),
                points));
        List<Plot.Series> failed =
                new ArrayList<>(List.of(Plot.Series.of("plotting-positions", "t", "failed", Plot.Style.POINTS)));
        List<Plot.Series> surviving =
                new ArrayList<>(List.of(Plot.Series.of("survival-steps", "t", "survival", Plot.Style.STEPS)));
        if (!curve.isTurnbull()) {
            surviving.add(Plot.Series.band("survival-steps", "t", "lower", "upper"));
        }
        analysis.best().ifPresent(best -> {
            survival.warnOfMisfit(best, curve);
            result.table(fitted(
                    "probability-line",
                    "Share failed by the " + best.family().id() + " fit",
                    best,
                    span(points),
                    "failed"));
            result.table(fitted(
                    "curves",
                    "The " + best.family().id() + " fit, with 95 % intervals",
                    best,
                    times.map(Times::values).orElseGet(this::observedAges),
                    "survival",
                    "hazard"));
            failed.addAll(withBand("probability-line", "failed"));
            surviving.add(Plot.Series.line("curves", "t", "survival"));
        });
        result.plot(probabilityPlot("probability", "Probability plot", failed));
        result.plot(new Plot("survival", "Survival", TIME, Plot.Axis.of("Share surviving"), surviving, List.of()));
        analysis.best()
                .ifPresent(best -> result.plot(new Plot(
                        "hazard",
                        "Hazard",
                        TIME,
                        new Plot.Axis("Hazard", Unit.RATE, false),
                        withBand("curves", "hazard"),
                        List.of())));
    }

    /** One probability plot with the points and the best fit of each part. */
    void addParts(Quantity name, Map<String, Analysis> parts) {
        List<List<Datum>> points = new ArrayList<>();
        List<List<Datum>> lines = new ArrayList<>();
        parts.forEach((part, own) -> {
            List<double[]> positions = positions(own.lifetimes(), SurvivalCurve.of(own.lifetimes(), progress));
            positions.forEach(point -> points.add(List.of(Datum.of(part), Datum.of(point[0]), Datum.of(point[1]))));
            own.best().ifPresent(best -> Arrays.stream(span(positions))
                    .forEach(t -> lines.add(List.of(
                            Datum.of(part),
                            Datum.of(t),
                            Estimates.datum(-Math.expm1(-best.distribution().cumulativeHazard(t)))))));
        });
        String positions = name.name() + "-positions";
        String fits = name.name() + "-lines";
        result.table(Table.ofRows(positions, "Shares failed, by " + name.name(), List.of(name, AGE, OBSERVED), points))
                .table(Table.ofRows(
                        fits,
                        "Shares failed by the best fits",
                        List.of(name, AGE, Quantity.of("failed", "Fit")),
                        lines))
                .plot(probabilityPlot(
                        name.name() + "s",
                        "Probability plot by " + name.name(),
                        List.of(
                                Plot.Series.of(positions, "t", "failed", Plot.Style.POINTS)
                                        .splitBy(List.of(name.name())),
                                Plot.Series.line(fits, "t", "failed").splitBy(List.of(name.name())))));
    }

    private Plot probabilityPlot(String name, String title, List<Plot.Series> series) {
        boolean normal = analysis.best()
                .filter(best -> best.family() == LifeFamily.LOGNORMAL)
                .isPresent();
        return new Plot(
                name,
                title + (normal ? ", lognormal paper" : ", Weibull paper"),
                TIME.log(),
                Plot.Axis.of("Share failed").on(normal ? Plot.Paper.NORMAL : Plot.Paper.WEIBULL),
                series,
                List.of());
    }

    /**
     * Ages with the shares failed. For units watched from new these are the median ranks of Weibull analysis: Johnson's
     * adjusted ranks with Benard's approximation. Ties stand at their last rank.
     */
    private static List<double[]> positions(Lifetimes lifetimes, SurvivalCurve curve) {
        boolean inspected = lifetimes.lives().stream().anyMatch(Lifetimes.Life::isInterval);
        boolean late = lifetimes.lives().stream().anyMatch(life -> life.entry() > 0);
        double units = lifetimes.count(life -> true);
        double logLeft = 0;
        List<double[]> points = new ArrayList<>();
        for (Step step : curve.steps()) {
            logLeft += Math.log1p(-step.failures() / (step.atRisk() + 1));
            double share = -Math.expm1(inspected ? step.logSurvival() : logLeft);
            if (step.age() > 0 && share < 1) {
                points.add(new double[] {
                    step.age(), inspected || late ? share : (share * (units + 1) - 0.3) / (units + 0.4)
                });
            }
        }
        return SurvivalTables.thin(points, SurvivalTables.MOST_POINTS);
    }

    private double[] observedAges() {
        double longest = analysis.lifetimes().longest();
        return IntStream.rangeClosed(0, LINE_POINTS)
                .mapToDouble(i -> longest * i / LINE_POINTS)
                .toArray();
    }

    /** Ages that reach a little beyond the points, evenly on a logarithmic scale. */
    private double[] span(List<double[]> points) {
        double from = Math.log(points.isEmpty() ? analysis.lifetimes().shortest() : points.getFirst()[0]);
        double to = Math.log(points.isEmpty() ? analysis.lifetimes().longest() : points.getLast()[0]);
        double margin = to > from ? (to - from) / 10 : 1;
        return IntStream.rangeClosed(0, LINE_POINTS)
                .mapToDouble(i -> Math.exp(from - margin + (to - from + 2 * margin) * i / LINE_POINTS))
                .toArray();
    }

    private static Table fitted(String name, String title, LifeFit fit, double[] ages, String... curves) {
        List<Column> columns = new ArrayList<>(List.of(Column.of(AGE, ages)));
        for (String curve : curves) {
            boolean hazard = curve.equals("hazard");
            List<Interval> intervals = Arrays.stream(ages)
                    .mapToObj(t -> fit.interval(life -> hazard ? life.hazard(t) : life.cumulativeHazard(t)))
                    .map(h -> hazard
                            ? h
                            : curve.equals("failed")
                                    ? new Interval(
                                            -Math.expm1(-h.estimate()),
                                            -Math.expm1(-h.lower()),
                                            -Math.expm1(-h.upper()))
                                    : new Interval(Math.exp(-h.estimate()), Math.exp(-h.upper()), Math.exp(-h.lower())))
                    .toList();
            Unit unit = hazard ? Unit.RATE : Unit.NONE;
            String label = Character.toUpperCase(fit.family().id().charAt(0))
                    + fit.family().id().substring(1)
                    + (hazard ? " hazard" : " fit");
            columns.add(column(Quantity.of(curve, label, unit), intervals, Interval::estimate));
            columns.add(column(Quantity.of(curve + "-lower", label + ", 2.5 %", unit), intervals, Interval::lower));
            columns.add(column(Quantity.of(curve + "-upper", label + ", 97.5 %", unit), intervals, Interval::upper));
        }
        return new Table(name, title, columns);
    }

    private static Column column(Quantity quantity, List<Interval> intervals, ToDoubleFunction<Interval> part) {
        return new Column(
                quantity,
                intervals.stream()
                        .map(interval -> Estimates.datum(part.applyAsDouble(interval) + 0.0))
                        .toList());
    }

    private static List<Plot.Series> withBand(String table, String curve) {
        return List.of(
                Plot.Series.line(table, "t", curve), Plot.Series.band(table, "t", curve + "-lower", curve + "-upper"));
    }
}
