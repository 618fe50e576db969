package org.sojourn.model.growth.internal;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.Goodness;
import org.sojourn.model.growth.internal.fit.Region;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.model.growth.internal.log.LogReader;

/** Adds what the best model foretells to a result, in values and in words. */
final class Forecasts {
    /** A model whose AIC is this close to the best is supported about as well. */
    private static final double AS_GOOD = 2;

    private static final double PLAUSIBLE = 6;
    /** Times to a target are sought from 2^-30 to 2^60 times the length of the log. */
    private static final int SHORTEST = -30;

    private static final int LONGEST = 60;

    private final Ranking ranking;
    private final Ranking.Entry best;
    private final FailureLog log;
    private final TimeScale scale;
    private final Result.Builder result;

    Forecasts(Ranking ranking, LogReader.Reading reading, Result.Builder result) {
        this.ranking = ranking;
        this.best = ranking.best();
        this.log = reading.log();
        this.scale = reading.scale();
        this.result = result;
    }

    /** The further time after which the intensity stays at or below a target; infinite if it never does. */
    static double timeToTarget(FailureProcess process, double target, double span) {
        int power = LONGEST;
        while (power >= SHORTEST && !(process.intensityAhead(Math.scalb(span, power)) > target)) {
            power--;
        }
        if (power == LONGEST || power < SHORTEST) {
            return power == LONGEST ? Double.POSITIVE_INFINITY : 0;
        }
        double above = Math.scalb(span, power);
        double below = 2 * above;
        for (int i = 0; i < 45; i++) {
            double middle = (above + below) / 2;
            if (process.intensityAhead(middle) > target) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return below;
    }

    void add(Request request) {
        Region.Interval intensity = best.region().interval(process -> process.intensityAhead(0));
        String per = " per " + (scale.name().isEmpty() ? "time unit" : scale.singular());
        result.conclusion("The best model by AIC is " + best.id() + ". It puts the failure intensity now at "
                + describe(intensity, x -> Numbers.grouped(x, 3), per) + ".");
        faults();
        value("intensity", "Failure intensity now", Unit.RATE, intensity);
        request.find(GrowthParameters.MISSION_TIME).ifPresent(this::reliability);
        double target = request.find(GrowthParameters.TARGET_INTENSITY).orElse(intensity.estimate() / 2);
        if (target > 0) {
            testTime(target, Numbers.grouped(target, 3) + per, request.isGiven(GrowthParameters.TARGET_INTENSITY));
        }
        warnOfRivals("intensity", intensity, process -> process.intensityAhead(0));
        if (intensity.estimate() == 0) {
            result.warning(
                    "The estimate that no failure is left to come lies at the edge of what the model allows. Plan with the upper ends of the intervals.");
        }
        Goodness.excessScatter(best.fit(), log)
                .ifPresent(ratio -> result.warning(
                        "The log scatters more about the best model than chance explains (chi-square per degree of freedom: "
                                + Numbers.format(ratio, 2)
                                + "), as when the effort of testing varies. The intervals are then too narrow, by a factor of about "
                                + Numbers.format(Math.sqrt(ratio), 2) + "."));
    }

    private void faults() {
        Region.Interval faults = best.region().interval(FailureProcess::faultsRemaining);
        if (Double.isFinite(faults.estimate())) {
            value("faults-remaining", "Faults remaining", Unit.NONE, faults);
            warnOfRivals("number of faults remaining", faults, FailureProcess::faultsRemaining);
        }
        if (Double.isFinite(faults.upper())) {
            result.conclusion(
                    "The number of faults that remain is about " + describe(faults, Forecasts::count, "") + ".");
        } else if (Double.isFinite(faults.estimate())) {
            result.conclusion("The number of faults that remain is at least " + count(faults.lower())
                    + "; the log sets no upper limit.");
            result.warning(
                    "A model without a last fault fits about as well. Do not rely on the estimate of the faults remaining.");
        } else {
            result.conclusion("That model knows no last fault, so it gives no number of faults remaining."
                    + ranking.rivals(PLAUSIBLE)
                            .filter(rival -> Double.isFinite(rival.region()
                                    .interval(FailureProcess::faultsRemaining)
                                    .upper()))
                            .findFirst()
                            .map(rival -> " The best one that does, " + rival.id() + ", leaves about "
                                    + describe(
                                            rival.region().interval(FailureProcess::faultsRemaining),
                                            Forecasts::count,
                                            "")
                                    + ".")
                            .orElse(""));
        }
    }

    private void reliability(double mission) {
        Region.Interval hazard = best.region().interval(process -> process.hazardAhead(mission));
        Region.Interval reliability =
                new Region.Interval(Math.exp(-hazard.estimate()), Math.exp(-hazard.upper()), Math.exp(-hazard.lower()));
        result.value(
                Quantity.of("reliability", "Reliability over the mission").complementOf("unreliability"),
                reliability.estimate());
        bounds("reliability", "Reliability", Unit.NONE, reliability);
        result.value(Quantity.of("unreliability", "Unreliability over the mission"), -Math.expm1(-hazard.estimate()));
        result.conclusion("The next " + Words.time(mission, scale) + " pass without failure with a probability of "
                + describe(reliability, Words::percent, "") + ".");
    }

    private void testTime(double target, String rate, boolean given) {
        ToDoubleFunction<FailureProcess> needed = process -> timeToTarget(process, target, log.end());
        Region.Interval time = best.region().interval(needed);
        value("further-test-time", "Further test time", Unit.TIME, time);
        result.value(Quantity.of("target-intensity", "Target intensity", Unit.RATE), target);
        String goal = given ? "the target of " + rate : "half that intensity";
        if (time.upper() == 0) {
            result.conclusion("The intensity is below " + goal + " already.");
        } else if (Double.isInfinite(time.estimate())) {
            result.conclusion("By this model, testing never reaches " + goal + ".");
        } else if (time.estimate() == 0) {
            result.conclusion("The intensity has probably reached " + goal + ", but "
                    + (Double.isFinite(time.upper())
                            ? "up to " + Words.time(time.upper(), scale) + " more may be needed."
                            : "the log cannot confirm it."));
        } else {
            result.conclusion("Reaching " + goal + " takes a further "
                    + describe(
                            time,
                            t -> Numbers.grouped(t, 3),
                            " " + (scale.name().isEmpty() ? "time units" : scale.plural()))
                    + " of testing.");
        }
        warnOfRivals("further test time", time, needed);
    }

    /** An interval takes its model as true. Another model that fits as well may lie outside it. */
    private void warnOfRivals(String what, Region.Interval interval, ToDoubleFunction<FailureProcess> quantity) {
        ranking.rivals(AS_GOOD)
                .filter(rival -> !rival.fit().isDegenerate())
                .filter(rival -> {
                    double value = quantity.applyAsDouble(rival.fit().process());
                    return value < 0.99 * interval.lower() || value > 1.01 * interval.upper();
                })
                .findFirst()
                .ifPresent(rival -> {
                    double value = quantity.applyAsDouble(rival.fit().process());
                    result.warning("The model " + rival.id() + " fits about as well as " + best.id() + ", but its "
                            + what + " is " + (Double.isFinite(value) ? Numbers.grouped(value, 3) : "infinite")
                            + ", outside the interval.");
                });
    }

    private void value(String name, String label, Unit unit, Region.Interval interval) {
        result.value(Quantity.of(name, label, unit), interval.estimate());
        bounds(name, label, unit, interval);
    }

    private void bounds(String name, String label, Unit unit, Region.Interval interval) {
        result.value(Quantity.of(name + "-lower", label + ", lower 95 % limit", unit), interval.lower());
        result.value(Quantity.of(name + "-upper", label + ", upper 95 % limit", unit), interval.upper());
    }

    private static String describe(Region.Interval interval, DoubleFunction<String> format, String unit) {
        return format.apply(interval.estimate()) + unit + " (95 % interval: " + format.apply(interval.lower())
                + (Double.isFinite(interval.upper()) ? " to " + format.apply(interval.upper()) : " or more") + ")";
    }

    private static String count(double faults) {
        return Numbers.grouped(faults < 10 ? Math.round(10 * faults) / 10.0 : Math.rint(faults), 4);
    }
}
