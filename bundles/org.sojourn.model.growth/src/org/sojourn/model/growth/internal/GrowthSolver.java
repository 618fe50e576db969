package org.sojourn.model.growth.internal;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataTable;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.model.growth.internal.log.LogParameters;
import org.sojourn.model.growth.internal.log.LogReader;
import org.sojourn.model.growth.internal.log.Trend;

/** Fits reliability growth models to a failure log, and forecasts from the best. */
public final class GrowthSolver implements Solver {
    /** Uneven growth counts if the best model beats a constant intensity by this much in AIC. */
    private static final double CLEARLY_BETTER = 8;

    private static final Descriptor DESCRIPTOR = new Descriptor(
            "growth",
            "Reliability growth",
            "Is reliability growing, how many faults remain, and how much longer should we test?",
            GrowthParameters.ALL,
            List.of(
                    Example.resource(GrowthSolver.class, "Times between failures (NTDS)", "/examples/growth/ntds.yaml"),
                    Example.resource(
                            GrowthSolver.class,
                            "A system test, with imperfect debugging",
                            "/examples/growth/fit.yaml",
                            "system-test.csv"),
                    Example.resource(
                            GrowthSolver.class,
                            "An issue tracker's export",
                            "/examples/growth/tracker.yaml",
                            "tracker.csv"),
                    Example.resource(
                            GrowthSolver.class,
                            "Weekly counts in a workbook",
                            "/examples/growth/weekly.yaml",
                            "weekly.xlsx")));

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public void check(Request request, Problems problems) {
        FailureLog log = read(request, Progress.NONE).log();
        if (log.grouped() && GrowthParameters.models(request, log).stream().allMatch(GrowthModel::needsTimes)) {
            problems.add(request.problem(
                    GrowthParameters.MODELS,
                    "These models need failure times, and the log has counts.",
                    "Add a Poisson model such as exponential, or leave 'models' out."));
        }
    }

    @Override
    public Optional<Result> preview(Request request) {
        return DataTable.preview(request, LogParameters.DATA, table -> LogReader.read(table, request)
                .notes());
    }

    @Override
    public Result solve(Request request, Progress progress) {
        LogReader.Reading reading = read(request, progress);
        FailureLog log = reading.log();
        Trend trend = Trend.of(log);
        Result.Builder result = Result.builder().value(Quantity.of("failures", "Failures"), log.failures());
        reading.notes().forEach(result::note);
        GrowthPlots plots = new GrowthPlots(reading, request, result);
        double a = request.get(GrowthParameters.PERFECT_DEBUGGING);
        Optional<String> hopeless = whyNoFit(log);
        if (hopeless.isPresent()) {
            plots.addObserved(trend);
            return result.conclusion(hopeless.get() + " No model was fitted, and there is no forecast.")
                    .build();
        }
        Ranking ranking = Ranking.of(GrowthParameters.models(request, log), log, a, progress);
        if (ranking.entries().isEmpty()) {
            throw new LimitException(
                    "No model could be fitted ("
                            + String.join("; ", new TreeSet<>(ranking.unfitted().values())) + ").",
                    "Leave 'models' out to try all.");
        }
        boolean uneven = !trend.showsGrowth() && hasGrownUnevenly(ranking.best(), log);
        boolean forecast =
                (trend.showsGrowth() || uneven) && !ranking.best().fit().isDegenerate();
        result.conclusion(verdict(trend, uneven));
        result.value(
                Quantity.of("trend", "Trend"),
                Datum.of(
                        trend.showsGrowth()
                                ? "growth"
                                : uneven ? "uneven growth" : trend.showsDecay() ? "decay" : "no trend"));
        result.value(Quantity.of("laplace", "Laplace statistic"), trend.statistic());
        result.value(
                Quantity.of("best-model", "Best model"), Datum.of(ranking.best().id()));
        Forecasts forecasts = new Forecasts(ranking, reading, result);
        if (forecast) {
            forecasts.add(request);
        } else {
            result.conclusion((ranking.best().fit().isDegenerate()
                            ? "The log does not determine a curve, so there is no forecast."
                            : "Without growth there is no forecast.")
                    + " On average a failure came every " + Words.time(log.end() / log.failures(), reading.scale())
                    + ".");
        }
        if (trend.showsDecay() && !uneven) {
            result.warning("The failure rates for other studies cannot rise, so they understate the risk.");
        }
        Handover.add(ranking, log, a, result);
        result.table(FitTables.fits(ranking, forecast)).table(FitTables.parameters(ranking));
        if (forecast) {
            result.table(forecasts.table());
        }
        plots.add(ranking, trend, forecast, request.find(GrowthParameters.TARGET_INTENSITY));
        return result.accuracy(new Accuracy(
                        "log-likelihoods", "global search of the profile likelihood, limits included", 1e-6))
                .accuracy(new Accuracy("widths of the intervals", "profile likelihood, traced at 95 %", 0.02))
                .build();
    }

    private static LogReader.Reading read(Request request, Progress progress) {
        return LogReader.read(DataTable.read(request, LogParameters.DATA, progress), request);
    }

    private static Optional<String> whyNoFit(FailureLog log) {
        if (log.failures() < Ranking.FEWEST_FAILURES) {
            return Optional.of("The log has too few failures to show a trend: " + (int) log.failures()
                    + ", where at least " + Ranking.FEWEST_FAILURES + " are needed.");
        }
        if (log.instants() == 1) {
            return Optional.of("All failures fall " + (log.grouped() ? "in one period" : "at one instant")
                    + ", so the log shows no course over time.");
        }
        if (!log.grouped() && log.instants() == 2) {
            return Optional.of("All failures fall at two instants, too few to show a trend.");
        }
        return log.grouped() && log.size() < 3
                ? Optional.of("The log has too few periods to show a trend: 2, where at least 3 are needed.")
                : Optional.empty();
    }

    /** The Laplace test misses an intensity that rose and then fell, or fell only at first. */
    private static boolean hasGrownUnevenly(Ranking.Entry best, FailureLog log) {
        double average = log.failures() / log.end();
        return best.region().interval(process -> process.intensityAhead(0)).upper() < average
                && best.fit().aic() + CLEARLY_BETTER < 2 - 2 * log.constantLogLikelihood();
    }

    private static String verdict(Trend trend, boolean uneven) {
        String statistic = "the Laplace statistic is " + Numbers.format(Math.round(100 * trend.statistic()) / 100.0, 4);
        if (trend.showsGrowth()) {
            return "Reliability is growing: " + statistic + ", below -1.96.";
        }
        if (uneven) {
            return "Reliability has grown unevenly: the intensity is now clearly below its average, though over the whole log "
                    + statistic + ".";
        }
        return trend.showsDecay()
                ? "There is no growth; reliability is getting worse: " + statistic + ", above 1.96."
                : "The log shows no growth in reliability: " + statistic
                        + ", within the range of chance (-1.96 to 1.96).";
    }
}
