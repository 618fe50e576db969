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
import org.sojourn.core.text.Words;
import org.sojourn.data.DataTable;
import org.sojourn.model.growth.internal.fit.Goodness;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.model.growth.internal.log.LogParameters;
import org.sojourn.model.growth.internal.log.LogReader;

/** Fits reliability growth models to a failure log, and forecasts from the best. */
public final class GrowthSolver implements Solver {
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
        Result.Builder result = Result.builder().value(Quantity.of("failures", "Failures"), log.failures());
        reading.notes().forEach(result::note);
        GrowthPlots plots = new GrowthPlots(log, result);
        double a = request.get(GrowthParameters.PERFECT_DEBUGGING);
        Optional<String> hopeless = whyNoFit(log);
        if (hopeless.isPresent()) {
            plots.addObserved(Trend.test(log));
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
        Trend trend = Trend.of(log, ranking.best());
        boolean forecast = (trend.showsGrowth() || trend.suggestsGrowth())
                && !ranking.best().fit().isDegenerate();
        trend.add(result);
        result.value(
                Quantity.of("best-model", "Best model"), Datum.of(ranking.best().id()));
        Forecasts forecasts = new Forecasts(ranking, reading, result);
        if (forecast) {
            forecasts.add(request, trend.suggestsGrowth());
        } else {
            result.conclusion((ranking.best().fit().isDegenerate()
                            ? "The log does not determine a curve, so there is no forecast."
                            : "Without growth there is no forecast.")
                    + " On average a failure came every " + Words.time(log.end() / log.failures(), reading.scale())
                    + ".");
        }
        Handover handover = new Handover(ranking, trend, log, a, progress);
        handover.add(result, reading.scale());
        double stretch = trend.showsGrowth()
                ? Math.sqrt(Goodness.excessScatter(ranking.best().fit(), log).orElse(1))
                : Math.max(1, trend.test().spread());
        result.draws(new FitDraws(ranking, handover, forecasts, stretch).draws());
        result.table(FitTables.fits(ranking, forecast)).table(FitTables.parameters(ranking));
        if (forecast) {
            result.table(forecasts.table());
        }
        plots.add(ranking, trend.test(), forecast, request.find(GrowthParameters.TARGET_INTENSITY));
        return result.accuracy(new Accuracy(
                        "log-likelihoods", "global search of the profile likelihood, limits included", 1e-6))
                .accuracy(new Accuracy("widths of the intervals", "profile likelihood, traced at 95 %", 0.02))
                .build();
    }

    private static LogReader.Reading read(Request request, Progress progress) {
        LogReader.Reading reading = LogReader.read(DataTable.read(request, LogParameters.DATA, progress), request);
        return GrowthParameters.models(request, reading.log()).stream().allMatch(GrowthModel::needsTimes)
                ? reading.withTimes()
                : reading;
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
}
