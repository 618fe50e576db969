package org.sojourn.model.resort.internal.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sojourn.model.resort.internal.structure.Outage;

/** The mean scores of a path, from independent streams. Any smooth function of them gets its interval by the jackknife. */
final class Tally {
    static final int STREAMS = 64;

    /** Student's 97.5 % point with 63 degrees of freedom. */
    private static final double STUDENT = 1.9983;

    final Course course;
    final long paths;
    final Map<Outage, Double> causes = new LinkedHashMap<>();

    private final double[] means;
    private final double[][] withoutOne;

    Tally(Course course, List<Scorecard> cards, long pathsEach) {
        this.course = course;
        paths = pathsEach * STREAMS;
        means = new double[cards.getFirst().sums.length];
        withoutOne = new double[STREAMS][means.length];
        for (Scorecard card : cards) {
            card.causes.forEach((cause, time) -> causes.merge(cause, time, Double::sum));
        }
        for (int i = 0; i < means.length; i++) {
            double sum = 0;
            for (Scorecard card : cards) {
                sum += card.sums[i];
            }
            means[i] = sum / paths;
            for (int stream = 0; stream < STREAMS; stream++) {
                withoutOne[stream][i] = (sum - cards.get(stream).sums[i]) / (paths - pathsEach);
            }
        }
    }

    Statistic estimate(ToDoubleFunction<double[]> function) {
        double value = function.applyAsDouble(means);
        double unit = value == 0 ? 1 : Math.abs(value);
        double squares = 0;
        for (double[] others : withoutOne) {
            double shift = (function.applyAsDouble(others) - value) / unit;
            squares += shift * shift;
        }
        double margin = STUDENT * unit * Math.sqrt(squares * (STREAMS - 1) / STREAMS);
        return Double.isFinite(value) && Double.isFinite(margin) ? new Statistic(value, margin) : Statistic.UNKNOWN;
    }

    /** The mean of a score for each unit of time between two marks. */
    Statistic mean(Course.Score score, double from, double to) {
        return estimate(sums -> course.mean(sums, score, from, to));
    }

    /** The chance of an outage up to a mark. The main path alone knows best how near it is to 1. */
    Statistic unreliability(double time) {
        Statistic weighted = estimate(sums -> course.sum(sums, Course.Score.FIRST_OUTAGES, 0, time));
        if (weighted.value() < 0.5) {
            return weighted.ifSeen();
        }
        Statistic main = estimate(sums -> course.sum(sums, Course.Score.MAIN_FIRST_OUTAGES, 0, time));
        return nearOne(main);
    }

    /** A probability that the paths have all or nearly all met may still be missed by a few in as many. */
    Statistic nearOne(Statistic probability) {
        return new Statistic(
                Math.min(probability.value(), 1), probability.margin() + (probability.value() > 0.5 ? 3.0 / paths : 0));
    }
}
