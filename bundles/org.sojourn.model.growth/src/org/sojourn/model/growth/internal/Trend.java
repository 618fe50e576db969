package org.sojourn.model.growth.internal;

import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.TrendTest;

/**
 * What a log says of its trend.
 *
 * @param gain by how much the best model beats a constant intensity in AIC, if it puts the intensity now clearly below the
 *     log's average; else 0. The tests miss an intensity that rose and then fell, or fell only at first.
 */
record Trend(TrendTest test, double gain) {
    /** Uneven growth counts if the gain is this much, after allowing for the spread of the intervals. */
    private static final double CLEARLY_BETTER = 8;

    static TrendTest test(FailureLog log) {
        return log.grouped()
                ? TrendTest.ofCounts(log.times(), log.counts())
                : TrendTest.ofTimes(log.times(), log.end());
    }

    static Trend of(FailureLog log, Ranking.Entry best) {
        boolean lower =
                best.region().interval(process -> process.intensityAhead(0)).upper() < log.failures() / log.end();
        return new Trend(
                test(log),
                lower ? 2 - 2 * log.constantLogLikelihood() - best.fit().aic() : 0);
    }

    boolean showsGrowth() {
        return test.falls() || gain > CLEARLY_BETTER * Math.pow(Math.max(1, test.spread()), 2);
    }

    boolean showsDecay() {
        return test.rises() && !showsGrowth();
    }

    /** Whether the log shows growth only to one who rules out that failures come in bursts. */
    boolean suggestsGrowth() {
        return !showsGrowth() && !test.rises() && (test.laplace() < -TrendTest.CRITICAL || gain > CLEARLY_BETTER);
    }

    void add(Result.Builder result) {
        result.conclusion(verdict())
                .value(
                        Quantity.of("trend", "Trend"),
                        Datum.of(
                                test.falls()
                                        ? "growth"
                                        : showsGrowth() ? "uneven growth" : showsDecay() ? "decay" : "no trend"))
                .value(Quantity.of("lewis-robinson", "Lewis-Robinson statistic"), test.statistic())
                .value(Quantity.of("laplace", "Laplace statistic"), test.laplace());
        if (suggestsGrowth()) {
            result.warning(
                    "The log looks like growth (the Laplace statistic is " + figure(test.laplace())
                            + "), but bursts of failures without any trend would look so too: the failures scatter "
                            + Numbers.format(test.spread(), 2)
                            + " times as much as independent ones. The forecasts hold only if you know that there are no bursts.");
        }
    }

    private String verdict() {
        String statistic = "the Lewis-Robinson statistic is " + figure(test.statistic());
        boolean plain = Math.abs(test.statistic()) > TrendTest.CRITICAL;
        if (test.falls()) {
            return "Reliability is growing: "
                    + (plain
                            ? statistic + ", below -1.96."
                            : "the intervals lengthen more steadily than chance explains.");
        }
        if (showsGrowth()) {
            return "Reliability has grown unevenly: the intensity is now clearly below its average, though over the whole log "
                    + statistic + ".";
        }
        return showsDecay()
                ? "There is no growth; reliability is getting worse: "
                        + (plain
                                ? statistic + ", above 1.96."
                                : "the intervals shorten more steadily than chance explains.")
                : "The log shows no growth in reliability: " + statistic
                        + ", within the range of chance (-1.96 to 1.96).";
    }

    private static String figure(double statistic) {
        return Numbers.format(Math.round(100 * statistic) / 100.0, 4);
    }
}
