package org.sojourn.model.outages.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataTable;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.TrendTest;

/** Says what an incident log shows: availability, MTBF and MTTR, their trend, and what causes the downtime. */
public final class OutagesSolver implements Solver {
    /** Fewer outages show no trend, and give rough intervals. */
    private static final int FEW = 5;
    /** The fitted mean may differ from the MTTR by this factor before it is warned of. */
    private static final double MISFIT = 1.25;

    private static final Descriptor DESCRIPTOR = new Descriptor(
            "outages",
            "Outage log",
            "How available has the service been, how often and how long is it down, and why?",
            OutageParameters.ALL,
            List.of(
                    Example.resource(
                            OutagesSolver.class, "A quarter of a mail server", "/examples/outages/quarter.yaml"),
                    Example.resource(
                            OutagesSolver.class,
                            "A year of incidents, by service",
                            "/examples/outages/incidents.yaml",
                            "incidents.csv")));

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public void check(Request request, Problems problems) {
        read(request, Progress.NONE);
    }

    @Override
    public Optional<Result> preview(Request request) {
        return DataTable.preview(request, OutageParameters.DATA, table -> OutageReader.read(table, request)
                .notes()
                .get());
    }

    @Override
    public Result solve(Request request, Progress progress) {
        OutageLog log = read(request, progress);
        Outages outages = log.outages(IntStream.range(0, log.starts().length).toArray());
        Figures figures = Figures.of(outages);
        Result.Builder result = Result.builder();
        log.notes().get().forEach(result::note);
        Stream.concat(figures.estimates().stream(), figures.limits().stream())
                .forEach(value -> result.value(value.quantity(), value.datum()));
        result.value(
                Quantity.of("time-observed", "Time observed", Unit.TIME),
                log.window().length());
        conclude(figures, result);
        log.by().ifPresent(column -> {
            Groups groups = Groups.of(log, column, progress);
            result.table(groups.estimates(log.window().scale().plural())).table(groups.limits());
            result.note("The values count the time in which any " + Words.quote(column.label())
                    + " is down. The table 'groups' has each alone.");
        });
        OutageTables tables = new OutageTables(log, outages, result);
        log.window().zone().ifPresent(tables::addMonths);
        if (outages.count() > 0) {
            addTrend(outages, result);
            addHandover(figures, result, progress);
            tables.addTimeline();
        }
        if (outages.downtime() > 0) {
            tables.addCauses();
        }
        return result.accuracy(new Accuracy("downtime and means", "sums over the log", 1e-10))
                .build();
    }

    private static OutageLog read(Request request, Progress progress) {
        return OutageReader.read(DataTable.read(request, OutageParameters.DATA, progress), request);
    }

    private static void conclude(Figures figures, Result.Builder result) {
        Outages outages = figures.outages();
        Window window = outages.window();
        if (outages.count() == 0) {
            result.conclusion("There was no outage in " + window.words(window.length())
                    + ". With 95 % confidence the MTBF is above "
                    + window.words(figures.mtbf().lower()) + ".");
            return;
        }
        Interval availability = figures.availability();
        result.conclusion("The availability was "
                + Words.availability(
                        availability.estimate(), figures.unavailability().estimate(), window.scale()) + ": "
                + Words.count(outages.count(), "outage") + " took " + window.words(outages.downtime()) + " of "
                + window.words(window.length()) + "."
                + (Double.isNaN(availability.lower())
                        ? ""
                        : " In the long run, expect " + range(availability, Words::percent) + " (95 % interval)."));
        result.conclusion("The MTBF is " + window.words(figures.mtbf().estimate()) + " ("
                + range(figures.mtbf(), OutagesSolver::number) + "), and the MTTR "
                + window.words(figures.mttr().estimate()) + " (" + range(figures.mttr(), OutagesSolver::number) + ").");
        if (outages.rows() > outages.count()) {
            result.note("Outages that overlap or touch count as one, so " + Words.count(outages.rows(), "row")
                    + " make " + Words.count(outages.count(), "outage") + ".");
        }
        if (outages.count() < FEW) {
            result.warning("With only " + Words.count(outages.count(), "outage")
                    + ", the intervals are rough and no trend can show.");
        }
    }

    /** The clock stops during an outage, since none can begin then. */
    private static void addTrend(Outages outages, Result.Builder result) {
        double[] times = outages.upTimes();
        Arrays.parallelPrefix(times, Double::sum);
        boolean testable = outages.count() >= FEW && outages.uptime() > 0;
        // An outage that observation starts with is not placed at random within it.
        TrendTest trend = TrendTest.ofTimes(
                Arrays.stream(times).filter(time -> testable && time > 0).toArray(),
                Math.max(outages.uptime(), times[times.length - 1]));
        result.value(
                Quantity.of("trend", "Trend"),
                Datum.of(trend.falls() ? "improving" : trend.rises() ? "worsening" : "no trend"));
        if (testable) {
            result.value(Quantity.of("lewis-robinson", "Lewis–Robinson statistic"), trend.statistic());
            result.conclusion((trend.falls()
                            ? "Outages are becoming rarer"
                            : trend.rises() ? "Outages are becoming more frequent" : "Their frequency shows no trend")
                    + ": the Lewis–Robinson statistic is "
                    + Numbers.format(Math.round(100 * trend.statistic()) / 100.0, 4) + ".");
        }
        if (trend.falls() || trend.rises()) {
            result.warning(
                    "The MTBF and the intervals describe the whole time observed. With this trend, the MTBF is now "
                            + (trend.falls() ? "longer" : "shorter") + "; set a later 'start' for recent figures.");
        }
    }

    private static void addHandover(Figures figures, Result.Builder result, Progress progress) {
        Handover handover = Handover.of(figures, progress);
        handover.addTo(result);
        double mttr = figures.mttr().estimate();
        handover.repair()
                .map(fit -> fit.distribution().mean())
                .filter(mean -> mean > MISFIT * mttr || mttr > MISFIT * mean)
                .ifPresent(mean -> result.warning("The distribution 'repair-time' has the mean "
                        + figures.outages().window().words(mean)
                        + ", which is far from the MTTR. For an availability, take 'mttr'."));
    }

    private static String number(double x) {
        return Numbers.grouped(x, 3);
    }

    private static String range(Interval interval, DoubleFunction<String> words) {
        return words.apply(interval.lower()) + " to " + words.apply(interval.upper());
    }
}
