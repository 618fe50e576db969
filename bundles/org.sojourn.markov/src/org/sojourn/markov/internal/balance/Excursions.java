package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;

/**
 * The long run of a large chain that keeps returning to one state, the centre, as a system does to "all up".
 *
 * <p>Each state's share is its mean time in one excursion from the centre and back. A unit of probability is sent out
 * and handed on, in sweeps from the far states to the near ones, wherever enough of it has gathered. Nothing is
 * subtracted, and unlikely states are never touched. What is still under way will spend no more than its
 * {@link ReturnTimes}, which bounds the error by proof: no trap can hide in the rest of the chain.
 */
final class Excursions {
    /** The chain keeps returning if a walk of so many jumps visits no more than so many states. */
    private static final int JUMPS = 3000;

    private static final int VISITED = 300;

    /** It gives way to other methods after the work of so many sweeps over the whole chain. */
    private static final int PATIENCE = 40;

    private static final int MAX_SWEEPS = 2000;
    /** The share of the probability under way that a sweep may leave where it is. */
    private static final double WAITING = 0.1;

    private static final double TOLERANCE = Precision.AIM / 4;
    /** Each jump and each sweep can add a few roundings. */
    private static final double ROUNDING = 1e-11;

    private final Rates rates;
    private final ReturnTimes returns;
    /** The place of each state in the order by distance, which is its index in the two vectors. */
    private final int[] place;

    private final double[] waiting;
    private final double[] times;
    /** No probability has come beyond this place. */
    private int reach;

    private long work;

    private Excursions(Rates rates, ReturnTimes returns) {
        this.rates = rates;
        this.returns = returns;
        place = Dense.inverse(returns.order);
        waiting = new double[place.length];
        times = new double[place.length];
    }

    /** A distribution that has the right sums with those weights from any start, or nothing if this does not suit. */
    static Optional<Balance> solve(Rates rates, List<double[]> sums, Progress progress) {
        int centre = centre(rates);
        return centre < 0
                ? Optional.empty()
                : ReturnTimes.of(rates, centre, progress)
                        .flatMap(returns -> new Excursions(rates, returns).follow(sums, progress));
    }

    /** The state that a walk visits most often, or −1 if it roams or ends. */
    private static int centre(Rates rates) {
        Map<Integer, Integer> visits = new HashMap<>();
        SplittableRandom random = new SplittableRandom(1);
        int centre = 0;
        for (int i = 0, state = 0; rates.length(state) > 0 && visits.size() <= VISITED; i++) {
            if (i == JUMPS) {
                return centre;
            }
            visits.put(state, visits.getOrDefault(state, 0) + 1);
            centre = visits.get(state) > visits.get(centre) ? state : centre;
            state = rates.jump(state, random.nextDouble());
        }
        return -1;
    }

    private Optional<Balance> follow(List<double[]> sums, Progress progress) {
        double[] largest = new double[sums.size()];
        Arrays.setAll(largest, m -> Dense.largest(sums.get(m)));
        handOn(0, 1);
        double allowed = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MAX_SWEEPS && work < (long) PATIENCE * rates.entries(); sweep++) {
            progress.check();
            double rest = rest();
            // The sums only grow, so they need a look only when the rest seems small enough, and at times besides.
            if (rest <= allowed || sweep % 16 == 0) {
                allowed = TOLERANCE * sensitivity(sums, largest);
                if (rest <= allowed) {
                    return Optional.of(result());
                }
            }
            sweep(WAITING * rest / reach);
        }
        return Optional.empty();
    }

    /** A bound on the time that the probability under way will yet spend. */
    private double rest() {
        double rest = 0;
        for (int i = 1; i <= reach; i++) {
            rest += waiting[i] * returns.from(returns.order[i]);
        }
        work += reach;
        return rest;
    }

    private void sweep(double least) {
        for (int i = reach; i > 0; i--) {
            double probability = waiting[i];
            if (probability * returns.from(returns.order[i]) > least) {
                waiting[i] = 0;
                handOn(i, probability);
            }
        }
    }

    private void handOn(int index, double probability) {
        int state = returns.order[index];
        double time = probability / rates.exit(state);
        times[index] += time;
        for (int k = rates.begin(state), end = rates.end(state); k < end; k++) {
            int next = place[rates.target(k)];
            waiting[next] += time * rates.rate(k);
            reach = Math.max(reach, next);
        }
        work += rates.length(state);
    }

    /** The further time that could change one of the sums by as much as the sum itself. */
    private double sensitivity(List<double[]> sums, double[] largest) {
        double total = total();
        double least = total;
        for (int m = 0; m < largest.length; m++) {
            double[] weights = sums.get(m);
            double sum = 0;
            for (int i = 0; i <= reach; i++) {
                sum += times[i] * weights[returns.order[i]];
            }
            least = Math.min(least, Math.max(sum, Precision.FLOOR * total) / largest[m]);
        }
        return least;
    }

    private double total() {
        return Dense.sum(Arrays.copyOf(times, reach + 1));
    }

    private Balance result() {
        double total = total();
        Arrays.fill(waiting, 0);
        for (int i = 0; i <= reach; i++) {
            waiting[returns.order[i]] = times[i] / total;
        }
        return new Balance(waiting, Balance.Method.EXCURSIONS, TOLERANCE + ROUNDING);
    }
}
