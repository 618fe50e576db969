package org.sojourn.model.faulttree.internal.dynamic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Measure;
import org.sojourn.stochastic.Chance;

/** The extremes over all ways of choosing in a {@link StateGraph}. The best choice may depend on the time that is left. */
final class ChoiceChain {
    static final double ERROR = 1e-8;

    private static final double REGRET = 1e-11;
    private static final double MOST_JUMPS_A_STEP = 40;
    private static final double MOST_WORK = 4e9;

    private final Chain chain;
    private final int[] tags;
    private final double[] initial;
    private final BitSet failed;
    private final Progress progress;

    /** Each state after all that it leads to. */
    private final int[] order;

    private final int[] instant;
    private final double fastest;
    private double work;

    ChoiceChain(StateGraph graph, Progress progress) {
        chain = graph.chain();
        tags = graph.tags();
        initial = graph.initial();
        failed = graph.failed();
        this.progress = progress;
        order = graph.backwards();
        instant = Arrays.stream(order).filter(s -> tags[s] != StateCode.TIMED).toArray();
        fastest = Arrays.stream(order)
                .filter(s -> tags[s] == StateCode.TIMED)
                .mapToDouble(chain::exitRate)
                .max()
                .orElse(0);
    }

    /** The shortest mean time to failure if {@code worse}, else the longest. */
    double meanTime(boolean worse) {
        return eventually(0, Double.POSITIVE_INFINITY, 1, !worse);
    }

    /** The greatest probability of failure by each time if {@code worse}, else the least. */
    Chance[] at(double[] times, boolean worse) {
        Sweep sweep = new Sweep(worse);
        Chance[] result = new Chance[times.length];
        IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> times[i]))
                .forEach(i -> {
                    result[i] = times[i] == Double.POSITIVE_INFINITY || fastest == 0
                            ? Chance.of(eventually(1, 0, 0, worse), eventually(0, 1, 0, !worse))
                            : sweep.until(times[i]);
                });
        return result;
    }

    /** The extreme of a reward for ending as failed or as safe, plus one for each unit of time until then. */
    private double eventually(double ifFailed, double ifSafe, double perTime, boolean greatest) {
        double[] values = new double[chain.states()];
        for (int s : order) {
            DoubleStream next = IntStream.range(chain.begin(s), chain.end(s)).mapToDouble(t -> values[chain.target(t)]);
            if (tags[s] == StateCode.CHOICE) {
                values[s] = (greatest ? next.max() : next.min()).orElseThrow();
            } else if (chain.begin(s) == chain.end(s)) {
                values[s] = failed.get(s) ? ifFailed : ifSafe;
            } else {
                values[s] = (flow(s, values) + (tags[s] == StateCode.TIMED ? perTime : 0)) / chain.exitRate(s);
            }
        }
        return atStart(values);
    }

    private double flow(int state, double[] values) {
        double sum = 0;
        for (int t = chain.begin(state); t < chain.end(state); t++) {
            sum += chain.rate(t) * values[chain.target(t)];
        }
        return sum;
    }

    private double atStart(double[] values) {
        return IntStream.range(0, initial.length)
                .filter(s -> initial[s] > 0)
                .mapToDouble(s -> initial[s] * values[s])
                .sum();
    }

    /**
     * Steps back from the deadline by uniformization, with the choices fixed within a step. A step stands if they are
     * the best at both its ends, so steps close in on each time at which the best choice changes.
     */
    private final class Sweep {
        private final boolean worse;
        private int[] choices = new int[chain.states()];
        private double[] yes = Measure.indicator(failed, chain.states());
        private double[] no = Arrays.stream(yes).map(p -> 1 - p).toArray();
        private double now;
        private double step = 1e-6 / fastest;

        Sweep(boolean worse) {
            this.worse = worse;
            Arrays.stream(instant).forEach(s -> choices[s] = chain.target(chain.begin(s)));
            regret(yes, no, choices);
        }

        Chance until(double time) {
            for (int refusals = 0; now < time; ) {
                double length = Math.min(step, time - now);
                double[] nextYes = advanced(yes, length);
                double[] nextNo = advanced(no, length);
                int[] better = choices.clone();
                double regret = Math.max(regret(nextYes, nextNo, better), regret(yes, no, choices.clone()));
                if (regret * length * (fastest + 1 / (now + length)) <= REGRET || step < 1e-20 / fastest) {
                    yes = nextYes;
                    no = nextNo;
                    now = length < step ? time : now + length;
                    step = length < step ? step : Math.min(2 * step, MOST_JUMPS_A_STEP / fastest);
                } else if (++refusals % 2 == 0) {
                    step = length / 2;
                }
                choices = better;
            }
            regret(yes, no, choices.clone());
            return Chance.of(atStart(yes), atStart(no));
        }

        /** Fills in the best values of the instant states and improves the choices; gives the largest relative gain. */
        private double regret(double[] p, double[] q, int[] improved) {
            double largest = 0;
            for (int s : instant) {
                for (int t = chain.begin(s); tags[s] == StateCode.CHOICE && t < chain.end(s); t++) {
                    int a = chain.target(t);
                    int b = improved[s];
                    double gain = (worse ? 1 : -1)
                            * (p[a] + p[b] < 1 ? (p[a] - p[b]) / (p[a] + p[b]) : (q[b] - q[a]) / (q[a] + q[b]));
                    if (gain > 1e-14) {
                        improved[s] = a;
                        largest = Math.max(largest, gain);
                    }
                }
                p[s] = tags[s] == StateCode.CHOICE ? p[improved[s]] : flow(s, p);
                q[s] = tags[s] == StateCode.CHOICE ? q[improved[s]] : flow(s, q);
            }
            return largest;
        }

        private double[] advanced(double[] values, double length) {
            double jumps = fastest * length;
            double none = Math.exp(-jumps);
            double[] term = Arrays.stream(values).map(value -> value * none).toArray();
            double[] sum = term.clone();
            boolean matters = true;
            for (int k = 1; matters || k <= jumps; k++) {
                spend();
                for (int s : instant) {
                    term[s] = tags[s] == StateCode.CHOICE ? term[choices[s]] : flow(s, term);
                }
                matters = false;
                // Against the order, so that each state still reads the old terms of those that it leads to.
                for (int i = order.length - 1; i >= 0; i--) {
                    int s = order[i];
                    if (tags[s] == StateCode.TIMED) {
                        term[s] = (term[s] * (fastest - chain.exitRate(s)) + flow(s, term)) * length / k;
                        sum[s] += term[s];
                        matters |= term[s] > 1e-17 * sum[s];
                    }
                }
            }
            return sum;
        }

        private void spend() {
            progress.check();
            work += chain.transitions() + chain.states();
            if (work > MOST_WORK) {
                throw new LimitException(
                        "The order of simultaneous failures matters, and the times are too long beside the fastest rate to find its extremes.",
                        "Give a shorter mission time, or fix the order by letting one event trigger the next.");
            }
        }
    }
}
