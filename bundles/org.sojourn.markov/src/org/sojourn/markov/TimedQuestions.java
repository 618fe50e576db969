package org.sojourn.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.Signed;
import org.sojourn.markov.internal.timed.Readout;
import org.sojourn.markov.internal.timed.Sample;
import org.sojourn.markov.internal.timed.SeriesRules;
import org.sojourn.markov.internal.timed.Solution;
import org.sojourn.markov.internal.timed.Transient;

/** Turns the questions about given times into sums that are not negative at rising times, and the answers back. */
final class TimedQuestions {
    private final Rates rates;
    private final Start start;
    private final double[] times;
    private final double[] rising;
    private final SeriesRules rules;
    private final Progress progress;

    TimedQuestions(Rates rates, Start start, double[] times, SeriesRules rules, Progress progress) {
        this.rates = rates;
        this.start = start;
        this.rules = rules;
        this.progress = progress;
        this.times = new double[times.length];
        for (int j = 0; j < times.length; j++) {
            if (!(times[j] >= 0 && times[j] < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("a time is " + times[j]);
            }
            this.times[j] = Math.abs(times[j]);
        }
        double[] sorted = this.times.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (double time : sorted) {
            if (count == 0 || time > sorted[count - 1]) {
                sorted[count++] = time;
            }
        }
        rising = Arrays.copyOf(sorted, count);
    }

    List<Estimates> distributions() {
        Solution solution = solve(Readout.distribution(rates.size()));
        List<Estimates> distributions = new ArrayList<>();
        for (double time : times) {
            Sample sample = at(time, solution);
            double[] values = sample.instant().clone();
            double least = 1;
            for (int s = 0; s < values.length; s++) {
                values[s] = Math.min(values[s], 1) * start.mass();
                least = Math.min(least, values[s]);
            }
            double error = sample.relativeError() + Precision.relative(sample.misplaced() * start.mass(), least);
            distributions.add(new Estimates(values, solution.method(), Math.min(error, 1)));
        }
        return distributions;
    }

    List<Estimates> of(List<Measure> measures) {
        // Measures that share an array of weights share its sums: one for gains, and the next one for any losses.
        Map<double[], int[]> columns = new IdentityHashMap<>();
        List<Readout.Sum> sums = new ArrayList<>();
        for (Measure measure : measures) {
            if (!columns.containsKey(measure.weights())) {
                int first = sums.size();
                for (double[] part : Signed.of(measure.weights(), rates.size()).parts()) {
                    sums.add(new Readout.Sum(part, false, false));
                }
                columns.put(
                        measure.weights(), sums.size() - first == 1 ? new int[] {first} : new int[] {first, first + 1});
            }
            for (int column : columns.get(measure.weights())) {
                sums.set(column, sums.get(column).wanting(measure.isAccumulated()));
            }
        }
        Readout readout = Readout.of(sums);
        Solution solution = solve(readout);
        List<Estimates> curves = new ArrayList<>();
        for (Measure measure : measures) {
            curves.add(curve(solution, readout, columns.get(measure.weights()), measure.isAccumulated()));
        }
        return curves;
    }

    private Estimates curve(Solution solution, Readout readout, int[] columns, boolean accumulated) {
        double[] values = new double[times.length];
        double worst = 0;
        for (int j = 0; j < times.length; j++) {
            Sample sample = at(times[j], solution);
            double error = 0;
            for (int part = 0; part < columns.length; part++) {
                double ceiling = readout.largest(columns[part]) * (accumulated ? times[j] : 1);
                double sum = Math.min(ceiling, (accumulated ? sample.accumulated() : sample.instant())[columns[part]]);
                values[j] += (part == 0 ? sum : -sum) * start.mass();
                error += (sample.relativeError() * sum + sample.misplaced() * ceiling) * start.mass();
            }
            worst = Math.max(worst, Precision.relative(error, Signed.requireFinite(values[j])));
        }
        return new Estimates(values, solution.method(), worst);
    }

    private Solution solve(Readout readout) {
        double[] wanted = rising.length == 0 ? new double[1] : rising;
        return new Transient(rates, start.distribution(), wanted, readout, progress).solve(rules);
    }

    private Sample at(double time, Solution solution) {
        return solution.samples().get(Arrays.binarySearch(rising, time));
    }
}
