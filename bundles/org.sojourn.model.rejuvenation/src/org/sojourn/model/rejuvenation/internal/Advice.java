package org.sojourn.model.rejuvenation.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/** Puts the best schedule into a result: in words, as values, and in the two plots of the paper. */
record Advice(Cycle cycle, Objective objective, Ageing ageing, Schedule best) {
    private static final String CURVES = "curves";
    private static final String TEST = "total-time-on-test";
    /** A gain below this is not worth a restart. */
    private static final double SLIGHT = 1e-6;

    double gain() {
        return Math.max(0, loss().gain(best, ageing.latest()));
    }

    /** Whether some lives outlast the records, so that nothing can be said of never restarting. */
    boolean isOpen() {
        return ageing.latest().restarting() > 0;
    }

    String conclusion(TimeScale scale) {
        String latest = Words.time(ageing.latest().time(), scale);
        if (isOpen() && gain() == 0) {
            return "The records do not show a best time: no restart at a failure time, of which "
                    + Words.time(best.time(), scale) + " is the best, does better than one at " + latest
                    + ", the longest time observed.";
        }
        if (best.restarting() == 0) {
            return Double.isFinite(best.time())
                    ? "Do not restart before " + Words.time(best.time(), scale)
                            + ", the longest time observed: on these"
                            + " data, no earlier restart does better than never restarting."
                    : "Never restart: every schedule means at least as much " + objective.lossName()
                            + " as letting the software run until it fails.";
        }
        String when = best.time() == 0
                ? "at once when"
                : (best.failing() == 0 && best.forgone() == 0 ? "just under " : "") + Words.time(best.time(), scale)
                        + " after";
        String advice = cycle.robustTime() == 0 && best.time() > 0
                ? "Restart or replace at an age of " + when.replaceFirst(" after$", "")
                : "Restart " + when + " the software turns failure-prone";
        return advice + "; that means " + Words.percent(gain()) + " less "
                + objective.lossName()
                + (isOpen()
                        ? " than a restart at " + latest + ", the longest time observed."
                        : " than never restarting"
                                + (gain() < SLIGHT ? ", so never restarting is as good in practice." : "."));
    }

    void addValues(Result.Builder result) {
        result.value(Quantity.of("optimal-time", "Optimal time to restart", Unit.TIME), best.time())
                .value(
                        Quantity.of(
                                "gain",
                                isOpen() ? "Gain over the longest time observed" : "Gain over never restarting"),
                        gain());
        cycle.measures().forEach(measure -> result.value(measure.quantity(), measure.of(best)));
        result.value(Quantity.of("failure-probability", "Chance to fail before the restart"), best.failing());
        double upTime = cycle.robustTime() + best.running();
        if (upTime > 0) {
            result.value(Quantity.of("mean-up-time", "Mean up time of a cycle", Unit.TIME), upTime)
                    .value(
                            Quantity.of("mean-down-time", "Mean down time of a cycle", Unit.TIME),
                            cycle.repairTime() * best.failing() + cycle.rejuvenationTime() * best.restarting());
        }
        if (isOpen()) {
            return;
        }
        for (Cycle.Measure measure : cycle.measures()) {
            Quantity at = measure.quantity();
            String complement = at.complement().isEmpty() ? "" : at.complement() + "-never";
            result.value(
                    new Quantity(at.name() + "-never", at.label() + ", never restarted", at.unit(), complement),
                    measure.of(ageing.latest()));
        }
        result.value(Quantity.of("mean-failure-time", "Mean failure time", Unit.TIME), best.meanLife());
    }

    /** Adds the measures at the given times, or else around the optimum, and the plot of the objective. */
    void addCurves(Result.Builder result, Optional<Times> times) {
        List<Schedule> schedules = times.map(given -> DoubleStream.of(given.values())
                        .filter(time -> time <= ageing.latest().time())
                        .mapToObj(ageing::at)
                        .toList())
                .orElseGet(() -> ageing.around(best));
        if (times.filter(given -> given.max() > ageing.latest().time()).isPresent()) {
            result.note("The curves leave out the times beyond the last observation.");
        }
        Stream<Cycle.Measure> all = Stream.concat(
                Stream.of(new Cycle.Measure(Quantity.of("t", "Time to restart", Unit.TIME), Schedule::time)),
                cycle.measures().stream());
        result.table(table(CURVES, "Measures by the time to restart", all, schedules));

        boolean nearOne =
                objective == Objective.AVAILABILITY && cycle.unavailability().of(best) < 1e-3;
        Cycle.Measure shown = nearOne ? cycle.unavailability() : cycle.measure(objective);
        Quantity quantity = shown.quantity();
        Plot plot = Plot.of(
                        "objective",
                        quantity.label() + " by the time to restart",
                        new Plot.Axis(
                                "Time to restart",
                                Unit.TIME,
                                times.filter(Times::isLogarithmic).isPresent()),
                        new Plot.Axis(quantity.label(), quantity.unit(), nearOne),
                        Plot.Series.line(CURVES, "t", quantity.name()))
                .with(new Plot.Marker.Horizontal(
                        isOpen() ? "At the longest time observed" : "Never restart", shown.of(ageing.latest())));
        result.plot(
                Double.isFinite(best.time())
                        ? plot.with(new Plot.Marker.Point("Optimum", best.time(), shown.of(best)))
                        : plot);
    }

    /** Adds the scaled total time on test φ(p), with the tangent from (−β, −α) that touches it at the optimum. */
    void addTotalTimeOnTest(Result.Builder result) {
        Cycle.Measure p = new Cycle.Measure(Quantity.of("p", "Share failed"), Schedule::failing);
        Cycle.Measure phi =
                new Cycle.Measure(Quantity.of("phi", "Scaled total time on test"), s -> s.running() / s.meanLife());
        result.table(table(TEST, "Scaled total time on test", Stream.of(p, phi), ageing.byChance(best)));
        Plot plot = Plot.of(
                        TEST,
                        "Scaled total time on test",
                        Plot.Axis.of(p.quantity().label()),
                        Plot.Axis.of(phi.quantity().label()),
                        Plot.Series.line(TEST, "p", "phi"))
                .with(new Plot.Marker.Point("Optimum", p.of(best), phi.of(best)));
        if (loss().favoursRestart()) {
            plot = plot.with(tangent(p.of(best), phi.of(best)));
        } else {
            result.note(
                    "A restart is at least as bad as a failure here, so the total-time-on-test plot has no tangent.");
        }
        result.plot(plot);
    }

    /** Kept within 1 of the unit square, since a far origin would shrink the curve to a dot. */
    private Plot.Marker tangent(double p, double phi) {
        double alpha = loss().alpha(best.meanLife());
        double beta = loss().beta();
        double slope = (phi + alpha) / (p + beta);
        double from = Math.max(Math.max(-beta, -1), p - (phi + 1) / Math.abs(slope));
        double to = Math.min(1, p + (1.05 - phi) / Math.abs(slope));
        return new Plot.Marker.Segment(
                "Tangent from (" + Numbers.format(-beta, 3) + ", " + Numbers.format(-alpha, 3) + ")",
                from,
                phi + slope * (from - p),
                to,
                phi + slope * (to - p));
    }

    private static Table table(String name, String title, Stream<Cycle.Measure> measures, List<Schedule> schedules) {
        return new Table(
                name,
                title,
                measures.map(measure -> Column.of(
                                measure.quantity(),
                                schedules.stream().mapToDouble(measure::of).toArray()))
                        .toList());
    }

    private Loss loss() {
        return cycle.loss(objective);
    }
}
