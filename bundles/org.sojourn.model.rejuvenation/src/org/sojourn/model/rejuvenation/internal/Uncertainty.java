package org.sojourn.model.rejuvenation.internal;

import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.survival.Lifetimes;

/** Adds to a result how far an estimate from records can be trusted. */
record Uncertainty(Lifetimes lifetimes, TotalTimeOnTest sample, Loss loss, Request request, Result.Builder result) {
    static final Parameter<Double> CONFIDENCE = Parameter.of(
                    "confidence",
                    "Confidence",
                    Types.real(Range.open(0, 1)),
                    "The level of the intervals for an estimate from data.")
            .withDefault("0.95")
            .asSetting();
    static final Parameter<Integer> RESAMPLES = Parameter.of(
                    "resamples",
                    "Resamples",
                    Types.whole(0, 1_000_000),
                    "The number of bootstrap resamples; 0 gives no intervals.")
            .withDefault("2000")
            .asSetting();
    static final Parameter<Integer> SEED = Parameter.of(
                    "seed",
                    "Seed",
                    Types.whole(0, Integer.MAX_VALUE),
                    "Seeds the bootstrap, so that a study always gives the same intervals.")
            .withDefault("1")
            .asSetting();

    /** Below this many failures, an estimate is little more than a guess. */
    private static final int FEW = 20;
    /** Ties that move the loss rate by less than this share decide nothing. */
    private static final double SLIGHT = 0.01;

    void add(Progress progress) {
        long failures = (long) lifetimes.failures();
        long suspensions = (long) lifetimes.suspensions();
        result.value(Quantity.of("observations", "Observations"), failures + suspensions)
                .value(Quantity.of("failures", "Failures"), failures)
                .value(Quantity.of("suspensions", "Suspensions"), suspensions);
        String counts = suspensions == 0
                ? Words.count(failures, "observation")
                : Words.count(failures, "failure") + " and " + Words.count(suspensions, "suspension");
        if (failures < FEW) {
            result.warning("The estimate rests on " + counts
                    + ". With so few it is little more than a guess, and its intervals are rough.");
        } else if (sample.schedule(1).time() == lifetimes.longest()) {
            result.warning("All failure times are equal, so the bootstrap cannot tell how uncertain the estimate is.");
        }
        warnOfTies();
        warnOfGaps();
        if (request.get(RESAMPLES) > 0 && sample.hasCounts()) {
            addIntervals(counts, progress);
        }
    }

    private void warnOfTies() {
        Schedule best = sample.best(loss);
        Schedule other = sample.bestWithTiesReversed(loss);
        double change = loss.rate(other) / loss.rate(best) - 1;
        if (other.time() != best.time() || Math.abs(change) > SLIGHT) {
            result.warning("Equal times in the records decide this result, as happens when they are rounded. If "
                    + (change > 0 ? "all" : "only the first")
                    + " of the failures at one time came before a restart then, the best time would be "
                    + time(other.time()) + ", and the loss "
                    + Words.percent(Math.abs(change)) + (change > 0 ? " higher" : " lower")
                    + ". Give finer times, or take 'failure-time' from a 'life-data' fit.");
        }
    }

    private void warnOfGaps() {
        String remedy = " A 'failure-time' from a 'life-data' fit has no such gap.";
        double entry = lifetimes.firstEntry();
        if (entry > 0) {
            result.warning("Nothing was watched before an age of " + time(entry)
                    + ", so no failure is counted before then." + remedy);
        }
        if (lifetimes.lives().stream().anyMatch(Lifetimes.Life::isInterval)) {
            result.warning(
                    "Failures that are known only within intervals count at their ends, which makes lives look too long."
                            + remedy);
        }
        if (IntStream.range(1, sample.size()).anyMatch(j -> sample.schedule(j).restarting() == 0)) {
            result.warning(
                    "At an early age all of the few units under observation failed, so the estimate takes no unit to outlive it."
                            + remedy);
        }
        if (sample.latest().restarting() > 0) {
            result.note("By the records " + Words.percent(sample.latest().restarting()) + " outlive "
                    + time(sample.latest().time()) + ", the longest time observed. Nothing is claimed beyond it.");
        }
    }

    private void addIntervals(String counts, Progress progress) {
        Bootstrap bootstrap = Bootstrap.of(
                sample, loss, request.get(RESAMPLES), request.get(CONFIDENCE), request.get(SEED), progress);
        String open = sample.latest().restarting() > 0 ? "beyond the records" : "never";
        result.value(Quantity.of("optimal-time-lower", "Optimal time, lower end", Unit.TIME), bootstrap.earliest())
                .value(Quantity.of("optimal-time-upper", "Optimal time, upper end", Unit.TIME), bootstrap.latest())
                .value(Quantity.of("gain-lower", "Gain, lower end"), bootstrap.leastGain())
                .value(Quantity.of("gain-upper", "Gain, upper end"), bootstrap.greatestGain())
                .conclusion("From " + counts + ", the " + Words.percent(request.get(CONFIDENCE))
                        + " bootstrap interval for the best time runs from "
                        + time(bootstrap.earliest()) + " to "
                        + (Double.isFinite(bootstrap.latest()) ? time(bootstrap.latest()) : open)
                        + ", and that of the gain from " + Words.percent(bootstrap.leastGain()) + " to "
                        + Words.percent(bootstrap.greatestGain()) + ".");
    }

    private String time(double t) {
        return Words.time(t, request.timeScale());
    }
}
