package org.sojourn.model.growth.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Unit;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.TrendTest;

/** Adds the plots, and the tables that they draw. */
final class GrowthPlots {
    private static final int MOST_OBSERVED = 400;
    private static final int FITTED_POINTS = 80;
    /** With the same step, the forecast reaches half as far again as the log. */
    private static final int FORECAST_POINTS = 40;

    private static final Plot.Axis TIME = new Plot.Axis("Time", Unit.TIME, false);
    private static final int MODELS_SHOWN = 3;
    private static final int MOST_STRETCHES = 20;

    private final FailureLog log;
    private final Result.Builder result;

    GrowthPlots(FailureLog log, Result.Builder result) {
        this.log = log;
        this.result = result;
    }

    /** For a log that no model was fitted to. */
    void addObserved(TrendTest trend) {
        observed(trend);
        result.plot(Plot.of("failures", "Cumulative failures", TIME, Plot.Axis.of("Failures"), observedSeries()));
    }

    void add(Ranking ranking, TrendTest trend, boolean forecast, Optional<Double> target) {
        observed(trend);
        observedIntensity();
        List<Ranking.Entry> shown = ranking.entries().stream()
                .filter(entry ->
                        entry == ranking.best() || entry.fit().process().limit().isEmpty())
                .limit(MODELS_SHOWN)
                .toList();
        curves(shown);
        List<Plot.Series> counts = new ArrayList<>(List.of(observedSeries()));
        List<Plot.Series> rates =
                new ArrayList<>(List.of(Plot.Series.of("observed-intensity", "t", "intensity", Plot.Style.POINTS)));
        for (Ranking.Entry entry : shown) {
            counts.add(Plot.Series.line("curves", "t", entry.id()));
            rates.add(Plot.Series.line("curves", "t", entry.id() + "-intensity"));
        }
        List<Plot.Marker> markers = new ArrayList<>();
        if (forecast) {
            forecast(ranking.best());
            counts.add(Plot.Series.of("outlook", "t", "failures", Plot.Style.DASHED));
            counts.add(Plot.Series.band("outlook", "t", "failures-lower", "failures-upper"));
            rates.add(Plot.Series.of("outlook", "t", "intensity", Plot.Style.DASHED));
            rates.add(Plot.Series.band("outlook", "t", "intensity-lower", "intensity-upper"));
            markers.add(new Plot.Marker.Vertical("End of the log", log.end()));
        }
        result.plot(new Plot("failures", "Cumulative failures", TIME, Plot.Axis.of("Failures"), counts, markers));
        target.ifPresent(level -> markers.add(new Plot.Marker.Horizontal("Target", level)));
        result.plot(new Plot(
                "intensity",
                "Failure intensity",
                TIME,
                new Plot.Axis("Intensity", Unit.RATE, forecast && suitsLogScale(shown)),
                rates,
                markers));
        result.plot(Plot.of(
                        "trend",
                        "Laplace trend statistic",
                        TIME,
                        Plot.Axis.of("Laplace statistic"),
                        Plot.Series.line("observed", "t", "laplace"))
                .with(new Plot.Marker.Horizontal("Decay above", TrendTest.CRITICAL * trend.spread()))
                .with(new Plot.Marker.Horizontal("Growth below", -TrendTest.CRITICAL * trend.spread())));
    }

    /** A log scale shows where the forecast meets the target, unless a curve falls so far that it flattens all else. */
    private boolean suitsLogScale(List<Ranking.Entry> shown) {
        double floor = 1e-4 * log.failures() / log.end();
        return shown.getFirst()
                                .region()
                                .interval(process -> process.intensityAhead(log.end() / 2))
                                .lower()
                        > floor
                && shown.stream()
                        .map(entry -> entry.fit().process())
                        .allMatch(process -> Math.min(
                                        process.fittedIntensity(log.end() / FITTED_POINTS),
                                        process.fittedIntensity(log.end()))
                                > floor);
    }

    private Plot.Series observedSeries() {
        return Plot.Series.of(
                "observed", "t", "failures", log.size() <= MOST_OBSERVED / 4 ? Plot.Style.POINTS : Plot.Style.STEPS);
    }

    private void observed(TrendTest trend) {
        double[] cumulative = log.cumulative();
        double[] running = trend.runningLaplace();
        int points = Math.min(log.size(), MOST_OBSERVED);
        List<List<Datum>> rows = IntStream.rangeClosed(1, points)
                .map(i -> (int) ((long) i * log.size() / points) - 1)
                .mapToObj(i -> List.of(Datum.of(log.times()[i]), Datum.of(cumulative[i]), finite(running[i])))
                .toList();
        result.table(Table.ofRows(
                "observed",
                points < log.size() ? "The log, at " + points + " of its entries" : "The log",
                List.of(
                        Quantity.TIME,
                        Quantity.of("failures", "Observed"),
                        Quantity.of("laplace", "Laplace statistic")),
                rows));
    }

    /** The mean intensity over stretches of about equally many failures, at their middles. */
    private void observedIntensity() {
        double least = Math.max(4, log.failures() / MOST_STRETCHES);
        List<List<Datum>> rows = new ArrayList<>();
        double from = 0;
        double count = 0;
        for (int i = 0; i < log.size(); i++) {
            count += log.counts()[i];
            boolean last = i == log.size() - 1;
            double to = last ? log.end() : log.times()[i];
            if (last || count >= least && to > from && log.times()[i + 1] > to && to < log.end()) {
                rows.add(List.of(Datum.of((from + to) / 2), finite(count / (to - from))));
                from = to;
                count = 0;
            }
        }
        result.table(Table.ofRows(
                "observed-intensity",
                "Observed intensity",
                List.of(Quantity.TIME, Quantity.of("intensity", "Observed", Unit.RATE)),
                rows));
    }

    private void curves(List<Ranking.Entry> shown) {
        double[] times = IntStream.rangeClosed(0, FITTED_POINTS)
                .mapToDouble(i -> log.end() * i / FITTED_POINTS)
                .toArray();
        List<Column> columns = new ArrayList<>(List.of(Column.of(Quantity.TIME, times)));
        for (Ranking.Entry entry : shown) {
            columns.add(column(
                    Quantity.of(entry.id(), entry.id()),
                    times,
                    t -> finite(entry.fit().process().fitted(t))));
        }
        for (Ranking.Entry entry : shown) {
            columns.add(column(
                    Quantity.of(entry.id() + "-intensity", entry.id(), Unit.RATE),
                    times,
                    t -> finite(entry.fit().process().fittedIntensity(t))));
        }
        result.table(new Table("curves", "Fitted failures, then intensities", columns));
    }

    private void forecast(Ranking.Entry best) {
        double n = log.failures();
        List<List<Datum>> rows = new ArrayList<>();
        for (int i = 0; i <= FORECAST_POINTS; i++) {
            double ahead = log.end() * i / FITTED_POINTS;
            Interval failures = best.region().interval(process -> n + process.failuresAhead(ahead));
            Interval intensity = best.region().interval(process -> process.intensityAhead(ahead));
            rows.add(DoubleStream.of(
                            log.end() + ahead,
                            failures.estimate(),
                            failures.lower(),
                            failures.upper(),
                            intensity.estimate(),
                            intensity.lower(),
                            intensity.upper())
                    .mapToObj(GrowthPlots::finite)
                    .toList());
        }
        result.table(Table.ofRows(
                "outlook",
                "Expected failures, then intensity, by " + best.id() + ", with 95 % intervals",
                List.of(
                        Quantity.TIME,
                        Quantity.of("failures", "Forecast"),
                        Quantity.of("failures-lower", "Forecast, 2.5 %"),
                        Quantity.of("failures-upper", "Forecast, 97.5 %"),
                        Quantity.of("intensity", "Forecast", Unit.RATE),
                        Quantity.of("intensity-lower", "Forecast, 2.5 %", Unit.RATE),
                        Quantity.of("intensity-upper", "Forecast, 97.5 %", Unit.RATE)),
                rows));
    }

    private static Column column(Quantity quantity, double[] times, DoubleFunction<Datum> cell) {
        return new Column(quantity, Arrays.stream(times).mapToObj(cell).toList());
    }

    private static Datum finite(double number) {
        return Double.isFinite(number) ? Datum.of(number) : Datum.MISSING;
    }
}
