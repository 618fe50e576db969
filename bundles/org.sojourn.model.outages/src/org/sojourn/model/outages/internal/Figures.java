package org.sojourn.model.outages.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Unit;
import org.sojourn.numerics.Interval;

/** The figures of some outages, for the whole log or for a group. Without an outage there are no means,
 * and the lower limit of the MTBF is the one-sided 95 % bound of a Poisson process. */
record Figures(
        Outages outages,
        double downtime,
        double uptime,
        Optional<UncertainMean> up,
        Optional<UncertainMean> down,
        Interval mtbf,
        Interval mttr) {
    static final Quantity OUTAGES = Quantity.of("outages", "Outages");
    static final Quantity DOWNTIME = Quantity.of("downtime", "Downtime", Unit.TIME);
    static final Quantity AVAILABILITY = Quantity.of("availability", "Availability");
    static final Quantity UNAVAILABILITY = Quantity.of("unavailability", "Unavailability");
    static final Quantity MTBF = Quantity.of("mtbf", "MTBF", Unit.TIME);
    static final Quantity MTTR = Quantity.of("mttr", "MTTR", Unit.TIME);
    static final Quantity FAILURE_RATE = Quantity.of("failure-rate", "Failure rate", Unit.RATE);
    static final Quantity REPAIR_RATE = Quantity.of("repair-rate", "Repair rate", Unit.RATE);

    private static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN, Double.NaN);

    static Figures of(Outages outages) {
        double downtime = outages.downtime();
        double uptime = outages.uptime();
        Optional<Outages> some = Optional.of(outages).filter(all -> all.count() > 0);
        Optional<UncertainMean> up = some.map(all -> UncertainMean.ofUpTimes(all.upTimes(), uptime));
        Optional<UncertainMean> down = some.map(all -> UncertainMean.ofDurations(all.durations(), downtime));
        Interval unbounded = new Interval(Double.POSITIVE_INFINITY, uptime / -Math.log(0.05), Double.POSITIVE_INFINITY);
        return new Figures(
                outages,
                downtime,
                uptime,
                up,
                down,
                up.map(UncertainMean::interval).orElse(unbounded),
                down.map(UncertainMean::interval).orElse(UNKNOWN));
    }

    Interval unavailability() {
        return share(downtime, odds -> odds / (1 + odds));
    }

    Interval availability() {
        return share(uptime, odds -> 1 / (1 + odds));
    }

    List<Value> estimates() {
        return List.of(
                value(OUTAGES, outages.count()),
                value(DOWNTIME, downtime),
                value(
                        AVAILABILITY.complementOf(UNAVAILABILITY.name()),
                        availability().estimate()),
                value(UNAVAILABILITY, unavailability().estimate()),
                value(MTBF, mtbf().estimate()),
                value(MTTR, mttr().estimate()));
    }

    /** The 95 % limits of the long-run values. */
    List<Value> limits() {
        List<Value> limits = new ArrayList<>();
        addLimits(AVAILABILITY, availability(), limits);
        addLimits(UNAVAILABILITY, unavailability(), limits);
        addLimits(MTBF, mtbf(), limits);
        addLimits(MTTR, mttr(), limits);
        return limits;
    }

    static Value value(Quantity quantity, double number) {
        return new Value(quantity, Double.isNaN(number) ? Datum.MISSING : Datum.of(number));
    }

    /** The limits of log(MTTR/MTBF) add those of its two terms in squares. */
    private Interval share(double time, DoubleUnaryOperator ofOdds) {

        double odds = mttr.estimate() / mtbf.estimate();
        double below = Math.hypot(Math.log(mttr.estimate() / mttr.lower()), Math.log(mtbf.upper() / mtbf.estimate()));
        double above = Math.hypot(Math.log(mttr.upper() / mttr.estimate()), Math.log(mtbf.estimate() / mtbf.lower()));
        double a = ofOdds.applyAsDouble(odds * Math.exp(-below));
        double b = ofOdds.applyAsDouble(odds * Math.exp(Math.min(above, 500)));
        return new Interval(time / outages.window().length(), Math.min(a, b), Math.max(a, b));
    }

    private static void addLimits(Quantity of, Interval interval, List<Value> limits) {
        limits.add(value(
                Quantity.of(of.name() + "-lower", of.label() + ", lower 95 % limit", of.unit()), interval.lower()));
        limits.add(value(
                Quantity.of(of.name() + "-upper", of.label() + ", upper 95 % limit", of.unit()), interval.upper()));
    }
}
