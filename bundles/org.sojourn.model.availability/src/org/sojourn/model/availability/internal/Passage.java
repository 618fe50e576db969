package org.sojourn.model.availability.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.debugging.CurveTable;
import org.sojourn.debugging.DebuggingChain;
import org.sojourn.debugging.Trajectory;
import org.sojourn.stochastic.Chance;

/** The times S_n to correct some numbers of faults: their moments and distributions, exact and approximated. */
final class Passage {
    private static final String DISTRIBUTION = "passage-distribution";
    private static final Quantity FAULTS = Quantity.of("faults", "Faults");
    private static final long MAX_ROWS = 5_000_000;

    private final DebuggingChain chain;
    private final int[] faults;
    private final int most;
    private final Map<Integer, PassageTime> moments = new HashMap<>();

    Passage(DebuggingChain chain, List<Integer> faults) {
        this.chain = chain;
        this.faults = faults.stream().mapToInt(Integer::intValue).toArray();
        most = Collections.max(faults);
        faults.forEach(n -> moments.put(n, PassageTime.NONE));
        PassageTime time = PassageTime.NONE;
        for (int n = 1; n <= most; n++) {
            time = time.then(chain.correction(n - 1));
            moments.replace(n, time);
        }
    }

    /** Adds the tables {@code passage} and {@code passage-distribution}, with a conclusion and a plot. */
    void describe(Result.Builder result, Times times, TimeScale scale, Progress progress) {
        double mean = moments.get(most).mean();
        String count = Words.count(most, "fault");
        result.conclusion(
                Double.isFinite(mean)
                        ? "Correcting " + count + " takes " + Words.time(mean, scale) + " on average."
                        : "The software never has " + count
                                + " corrected, since a rate falls to 0 (or below 1e-308) before that.");
        List<String> byFaults = List.of(FAULTS.name());
        result.table(momentTable())
                .table(distributionTable(times.values(), progress))
                .plot(Plot.of(
                        DISTRIBUTION,
                        "Time to correct n faults",
                        Plot.Axis.time(times),
                        Plot.Axis.of("Probability"),
                        Plot.Series.line(DISTRIBUTION, "t", "probability").splitBy(byFaults),
                        Plot.Series.of(DISTRIBUTION, "t", "probability-gamma", Plot.Style.DASHED)
                                .splitBy(byFaults)));
    }

    private Table momentTable() {
        return Table.of(
                "passage",
                "Time to correct n faults",
                Column.of(FAULTS, IntStream.of(faults).asDoubleStream().toArray()),
                Column.of(
                        Quantity.of("mean", "Mean", Unit.TIME),
                        listed().mapToDouble(PassageTime::mean).toArray()),
                Column.of(
                        Quantity.of("variance", "Variance", Unit.TIME_SQUARED),
                        listed().mapToDouble(PassageTime::variance).toArray()),
                ofGamma(Quantity.of("gamma-shape", "Gamma shape"), PassageTime::gammaShape),
                ofGamma(Quantity.of("gamma-rate", "Gamma rate", Unit.RATE), PassageTime::gammaRate),
                ofGamma(Quantity.of("third-moment-error", "Third moment error"), PassageTime::thirdMomentError),
                ofGamma(Quantity.of("fourth-moment-error", "Fourth moment error"), PassageTime::fourthMomentError));
    }

    private Stream<PassageTime> listed() {
        return IntStream.of(faults).mapToObj(moments::get);
    }

    private Column ofGamma(Quantity quantity, ToDoubleFunction<PassageTime> figure) {
        return new Column(
                quantity,
                listed().map(time -> time.isProper() ? Datum.of(figure.applyAsDouble(time)) : Datum.MISSING)
                        .toList());
    }

    private Table distributionTable(double[] times, Progress progress) {
        if ((long) faults.length * times.length > MAX_ROWS) {
            throw new LimitException(
                    "The table " + DISTRIBUTION + " would have over 5 million rows.",
                    "Give fewer faults or fewer times.");
        }
        Trajectory trajectory = chain.solveUpTo(most, state -> reachedOrNot(state.faults()), progress);
        int rows = faults.length * times.length;
        Chance[] exact = new Chance[rows];
        double[] approximate = new double[rows];
        for (int i = 0; i < times.length; i++) {
            progress.check();
            double[] sums = trajectory.at(times[i]);
            for (int f = 0; f < faults.length; f++) {
                PassageTime time = moments.get(faults[f]);
                int row = f * times.length + i;
                exact[row] = Trajectory.chance(sums[2 * f], sums[2 * f + 1]);
                approximate[row] = time.isProper() ? time.gamma().cumulative(times[i]) : exact[row].value();
            }
        }
        return Table.of(
                DISTRIBUTION,
                "Probability that n faults are corrected",
                Column.of(
                        FAULTS,
                        IntStream.range(0, rows)
                                .mapToDouble(row -> faults[row / times.length])
                                .toArray()),
                Column.of(
                        Quantity.TIME,
                        IntStream.range(0, rows)
                                .mapToDouble(row -> times[row % times.length])
                                .toArray()),
                CurveTable.values(Quantity.of("probability", "Exact").complementOf("not-yet"), List.of(exact)),
                CurveTable.complements(Quantity.of("not-yet", "Not yet corrected"), List.of(exact)),
                Column.of(Quantity.of("probability-gamma", "Gamma approximation"), approximate));
    }

    /** For each number of faults, a reward for having corrected that many, and one for not having done so. */
    private double[] reachedOrNot(int corrected) {
        double[] rewards = new double[2 * faults.length];
        for (int f = 0; f < faults.length; f++) {
            rewards[2 * f + (corrected >= faults[f] ? 0 : 1)] = 1;
        }
        return rewards;
    }
}
