package org.sojourn.model.faulttree.internal.dynamic;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.EveryStart;
import org.sojourn.markov.Measure;
import org.sojourn.stochastic.Chance;

/**
 * The choices in a {@link StateGraph} that make failure by a deadline most likely, or least. They may depend on the time
 * that is left, so they are found step by step back from the deadline. A step stands if its choices are the best at both
 * its ends; so steps close in on each time at which the best choice changes.
 */
final class ExtremeOrder {
    private static final double REGRET = 1e-11;
    private static final int MOST_REFUSALS = 10_000;

    /** A step with more jumps than this is stiff, and goes to the general solvers. */
    private static final double MOST_JUMPS = 200;

    /** Choices that hold from some time left on, with each state's probability of failing in that time, and of not. */
    private record Period(int[] choices, double[] yes, double[] no) {}

    private final StateGraph graph;
    private final Chain chain;
    private final int[] tags;
    private final boolean worse;
    private final Progress progress;
    private final int[] order;
    private final int[] instant;
    private final double fastest;
    private final TreeMap<Double, Period> periods = new TreeMap<>();
    private Period latest;
    private double now;
    private double step;
    private double noise = 1e-14;
    private double error = 1e-9;

    ExtremeOrder(StateGraph graph, boolean worse, Progress progress) {
        this.graph = graph;
        this.worse = worse;
        this.progress = progress;
        chain = graph.chain();
        tags = graph.tags();
        order = graph.backwards();
        instant = Arrays.stream(order).filter(s -> tags[s] != StateCode.TIMED).toArray();
        fastest = Arrays.stream(order)
                .filter(s -> tags[s] == StateCode.TIMED)
                .mapToDouble(chain::exitRate)
                .max()
                .orElse(0);
        step = 1e-6 / fastest;
        int[] choices = new int[chain.states()];
        Arrays.stream(instant).forEach(s -> choices[s] = chain.target(chain.begin(s)));
        double[] yes = Measure.indicator(graph.failed(), chain.states());
        latest = new Period(choices, yes, Arrays.stream(yes).map(p -> 1 - p).toArray());
        improve(latest.yes, latest.no, choices);
        periods.put(0.0, latest);
    }

    double error() {
        return error;
    }

    /** The extreme probability of failure by each of some finite times. */
    Chance[] at(double[] times) {
        extendTo(Arrays.stream(times).max().orElse(0));
        Chance[] result = new Chance[times.length];
        IntStream.range(0, times.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> periods.floorKey(times[i])))
                .forEach((start, places) -> {
                    Period period = periods.get(start);
                    StateGraph made = graph.choosing(period.choices);
                    List<Estimates> curves = Analysis.of(made.chain(), made.initial())
                            .with(progress)
                            .curves(
                                    places.stream()
                                            .mapToDouble(i -> times[i] - start)
                                            .toArray(),
                                    List.of(Measure.instant(period.yes), Measure.instant(period.no)));
                    curves.forEach(curve -> error = Math.max(error, curve.relativeError()));
                    for (int i = 0; i < places.size(); i++) {
                        result[places.get(i)] =
                                Chance.of(curves.get(0).value(i), curves.get(1).value(i));
                    }
                });
        return result;
    }

    private void extendTo(double time) {
        int[] choices = latest.choices;
        for (int refusals = 0; now < time; ) {
            double[] yes = advanced(latest.yes, choices);
            double[] no = advanced(latest.no, choices);
            int[] better = choices.clone();
            double regret = Math.max(improve(yes, no, better), improve(latest.yes, latest.no, choices.clone()));
            if (regret * Math.min(1, step * (fastest + 1 / (now + step))) <= REGRET || step < 1e-20 / fastest) {
                if (!Arrays.equals(choices, periods.lastEntry().getValue().choices)) {
                    periods.put(now, new Period(choices, latest.yes, latest.no));
                }
                now += step;
                step = Math.min(2 * step, now / 2);
                latest = new Period(better, yes, no);
            } else if (++refusals > MOST_REFUSALS) {
                throw new LimitException(
                        "The order of simultaneous failures matters, and the worst order changes too often to be followed.",
                        "Fix the order, by letting one event trigger the next.");
            } else if (refusals % 2 == 0) {
                step /= 2;
            }
            choices = better;
        }
    }

    /** Fills in the best values of the instant states and makes the best choices; gives the largest relative gain. */
    private double improve(double[] p, double[] q, int[] choices) {
        double largest = 0;
        for (int s : instant) {
            for (int t = chain.begin(s); tags[s] == StateCode.CHOICE && t < chain.end(s); t++) {
                int a = chain.target(t);
                int b = choices[s];
                double gain = p[a] + p[b] < 1
                        ? (p[a] - p[b]) / (p[a] + p[b] + Double.MIN_NORMAL)
                        : (q[b] - q[a]) / (q[a] + q[b] + 1e-30);
                if ((worse ? gain : -gain) > noise) {
                    choices[s] = a;
                    largest = Math.max(largest, Math.abs(gain));
                }
            }
            p[s] = tags[s] == StateCode.CHOICE ? p[choices[s]] : graph.flow(s, p);
            q[s] = tags[s] == StateCode.CHOICE ? q[choices[s]] : graph.flow(s, q);
        }
        return largest;
    }

    /** The values one step further from the deadline, by uniformization. */
    private double[] advanced(double[] values, int[] choices) {
        double jumps = fastest * step;
        if (jumps > MOST_JUMPS) {
            Estimates next = EveryStart.of(graph.choosing(choices).chain())
                    .with(progress)
                    .at(step, Measure.instant(values));
            noise = Math.max(noise, next.relativeError());
            error = Math.max(error, 10 * noise);
            return next.values();
        }
        double none = Math.exp(-jumps);
        double[] term = Arrays.stream(values).map(value -> value * none).toArray();
        double[] sum = term.clone();
        boolean matters = true;
        for (int k = 1; matters || k <= jumps; k++) {
            progress.check();
            for (int s : instant) {
                term[s] = tags[s] == StateCode.CHOICE ? term[choices[s]] : graph.flow(s, term);
            }
            matters = false;
            // Against the order, so that each state still reads the old terms of those that it leads to.
            for (int i = order.length - 1; i >= 0; i--) {
                int s = order[i];
                if (tags[s] == StateCode.TIMED) {
                    term[s] = (term[s] * (fastest - chain.exitRate(s)) + graph.flow(s, term)) * step / k;
                    sum[s] += term[s];
                    matters |= term[s] > 1e-17 * sum[s];
                }
            }
        }
        return sum;
    }
}
