package org.sojourn.model.growth.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.Goodness;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.model.growth.internal.log.LogReader;
import org.sojourn.model.growth.internal.markov.GeometricWeibull;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.fit.Estimates;

/** Adds what the best model foretells to a result, in values and in words. */
final class Forecasts {
    /** A model whose AIC is this close to the best is supported about as well. At exactly 2 it is the best one with an idle parameter. */
    private static final double AS_GOOD = 1.999;

    private static final double PLAUSIBLE = 6;
    private static final double NOTICEABLE = 0.15;
    private static final int FEW_FAILURES = 20;
    /** Times to a target are sought from 2^-30 to 2^40 times the length of the log. */
    private static final int SHORTEST = -30;

    private static final int LONGEST = 40;

    private final Ranking ranking;
    private final Ranking.Entry best;
    private final FailureLog log;
    private final TimeScale scale;
    private final Result.Builder result;
    private final List<Ranking.Entry> rivals;
    private final List<List<Datum>> rows = new ArrayList<>();
    private final List<String> allowances = new ArrayList<>();
    private final Map<String, ToDoubleFunction<FailureProcess>> quantities = new HashMap<>();

    Forecasts(Ranking ranking, LogReader.Reading reading, Result.Builder result) {
        this.ranking = ranking;
        this.best = ranking.best();
        this.log = reading.log();
        this.scale = reading.scale();
        this.result = result;
        rivals = ranking.rivals(AS_GOOD)
                .filter(rival -> !rival.fit().isDegenerate())
                .toList();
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
        for (int i = 0; i < 36; i++) {
            double middle = (above + below) / 2;
            if (process.intensityAhead(middle) > target) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return below;
    }

    /** Forecasts are {@code conditional} where the log may show bursts and no growth. */
    void add(Request request, boolean conditional) {
        Interval intensity = forecast(
                Quantity.of("intensity", "Failure intensity now", Unit.RATE),
                process -> process.intensityAhead(0),
                Estimates::figure);
        String per = Estimates.per(scale);
        result.conclusion((conditional ? "What follows holds only if failures do not come in bursts. " : "")
                + "The best model by AIC is " + best.id() + ". It puts the failure intensity now"
                + (isRenewal() ? ", as 1 over the mean time between failures, at " : " at ")
                + Estimates.describe(intensity, Estimates::figure, per) + ".");
        faults();
        request.find(GrowthParameters.MISSION_TIME).ifPresent(this::reliability);
        double target = request.find(GrowthParameters.TARGET_INTENSITY).orElse(intensity.estimate() / 2);
        if (target > 0) {
            testTime(
                    target,
                    request.isGiven(GrowthParameters.TARGET_INTENSITY)
                            ? "the target of " + Estimates.figure(target) + per
                            : "half that intensity");
        }
        if (!rivals.isEmpty()) {
            result.warning("The intervals take " + best.id() + " as true, but "
                    + Words.count(rivals.size(), "other model") + (rivals.size() == 1 ? " fits" : " fit")
                    + " about as well. Allowing for that: " + String.join("; ", allowances) + ".");
        }
        if (log.failures() < FEW_FAILURES) {
            result.warning("With only " + Words.count((long) log.failures(), "failure")
                    + ", the choice of model and the intervals are rough.");
        }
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

    boolean areGiven() {
        return !quantities.isEmpty();
    }

    /** What another process would give for each value that was added. */
    Map<String, Datum> of(FailureProcess process) {
        Map<String, Datum> values = new HashMap<>();
        quantities.forEach((name, quantity) -> values.put(name, Estimates.datum(quantity.applyAsDouble(process))));
        return values;
    }

    /** The table {@code forecasts}, once they are added. */
    Table table() {
        return Table.ofRows(
                "forecasts",
                "Forecasts with 95 % intervals: of the best model, and of all that fit about as well",
                List.of(
                        Quantity.of("forecast", "Forecast"),
                        Quantity.of("estimate", "Estimate"),
                        Quantity.of("lower", "Lower"),
                        Quantity.of("upper", "Upper"),
                        Quantity.of("wide-lower", "Lower, any model"),
                        Quantity.of("wide-upper", "Upper, any model")),
                rows);
    }

    private void faults() {
        if (Double.isInfinite(best.fit().process().faultsRemaining())) {
            result.conclusion("That model knows no last fault, so it gives no number of faults remaining."
                    + ranking.rivals(PLAUSIBLE)
                            .filter(rival -> Double.isFinite(rival.region()
                                    .interval(FailureProcess::faultsRemaining)
                                    .upper()))
                            .findFirst()
                            .map(rival -> " The best one that does, " + rival.id() + ", leaves about "
                                    + Estimates.describe(
                                            rival.region().interval(FailureProcess::faultsRemaining),
                                            Forecasts::count,
                                            "")
                                    + ".")
                            .orElse(""));
            return;
        }
        Interval faults = forecast(
                Quantity.of("faults-remaining", "Faults remaining"), FailureProcess::faultsRemaining, Forecasts::count);
        if (Double.isFinite(faults.upper())) {
            result.conclusion("The number of faults that remain is about "
                    + Estimates.describe(faults, Forecasts::count, "") + ".");
        } else {
            result.conclusion("The number of faults that remain is at least " + count(faults.lower())
                    + "; the log sets no upper limit.");
            result.warning(
                    "A curve without a last fault fits about as well. Do not rely on the estimate of the faults remaining.");
        }
    }

    private void reliability(double mission) {
        Interval reliability = forecast(
                Quantity.of("reliability", "Mission reliability").complementOf("unreliability"),
                process -> Math.exp(-process.hazardAhead(mission)),
                Words::percent);
        ToDoubleFunction<FailureProcess> unreliability = process -> -Math.expm1(-process.hazardAhead(mission));
        quantities.put("unreliability", unreliability);
        result.value(
                Quantity.of("unreliability", "Mission unreliability"),
                unreliability.applyAsDouble(best.fit().process()));
        result.conclusion("The probability of no failure in the next " + Words.time(mission, scale) + " is "
                + Estimates.describe(reliability, Words::percent, "") + "." + gap(mission));
    }

    /** Says why the reliability is not exp(-intensity * mission), where a reader would notice that. */
    private String gap(double mission) {
        double rate = best.fit().process().hazardAhead(mission) / mission;
        double now = best.fit().process().intensityAhead(0);
        if (!(Math.abs(rate - now) > NOTICEABLE * now)) {
            return "";
        }
        String why = isRenewal()
                ? "in this model the risk depends on the time since the last failure, which is "
                        + Words.time(log.tail(), scale)
                : best.fit().model().needsTimes()
                        ? "the number of faults corrected is uncertain"
                        : "the intensity " + (rate < now ? "falls" : "rises") + " within that time";
        return " That amounts to " + Estimates.figure(rate) + Estimates.per(scale) + ", not the intensity above, since "
                + why + ".";
    }

    private boolean isRenewal() {
        return best.fit().model() instanceof GeometricWeibull;
    }

    private void testTime(double target, String goal) {
        Interval time = forecast(
                Quantity.of("further-test-time", "Further test time", Unit.TIME),
                process -> timeToTarget(process, target, log.end()),
                Estimates::figure);
        result.value(Quantity.of("target-intensity", "Target intensity", Unit.RATE), target);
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
            result.conclusion("Reaching " + goal + " takes a further " + Estimates.time(time, scale) + " of testing.");
        }
    }

    /** Adds a value with the best model's interval, and notes the wider one that spans those of its rivals. */
    private Interval forecast(
            Quantity quantity, ToDoubleFunction<FailureProcess> function, DoubleFunction<String> format) {
        Interval interval = best.region().interval(function);
        Estimates.add(result, quantity, interval);
        quantities.put(quantity.name(), function);
        Interval wide =
                rivals.stream().map(rival -> rival.region().interval(function)).reduce(interval, Interval::widen);
        rows.add(List.of(
                Datum.of(quantity.name()),
                Datum.of(interval.estimate()),
                Datum.of(interval.lower()),
                Datum.of(interval.upper()),
                Datum.of(wide.lower()),
                Datum.of(wide.upper())));
        allowances.add(quantity.label().toLowerCase(Locale.ROOT) + " " + Estimates.range(wide, format));
        return interval;
    }

    private static String count(double faults) {
        return Numbers.grouped(faults < 10 ? Math.round(10 * faults) / 10.0 : Math.rint(faults), 4);
    }
}
