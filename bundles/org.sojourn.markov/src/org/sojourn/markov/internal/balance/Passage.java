package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.RatesBuilder;

/**
 * Follows the probability from where it starts, component by component, until it is in a closed class or its fate is
 * otherwise clear. Whatever the graph alone decides is not computed, and acyclic parts take one pass.
 *
 * <p>The mean times in a component are the stationary distribution of that component with one more state, which takes
 * all that leaves and puts it back where it came in. An iteration then converges as fast as the component mixes, not as
 * slowly as it is left, and a mean time to failure of 1e20 is no harder than one of 1.
 */
public final class Passage {
    private static final int HIT = 0;
    private static final int MISS = 1;
    private static final int MAX_EXIT_SUMS = 4;
    private static final double RARELY_LEFT = 1e-240;

    private final Rates rates;
    private final Progress progress;
    private final Components components;
    private final double[] initial;
    /** The probability of entering each state from outside its component, or of starting there. */
    private double[] entering;
    /** For each component, the relative error of what enters it. */
    private final double[] errors;

    private Fates fates;
    /** Made when a part of the chain is first solved. */
    private int[] place;

    private Balance.Method method = Balance.Method.GRAPH;
    private double error;
    /** The mean time in each state, if that is the question; else null. */
    private double[] stays;

    /** Takes a distribution that sums to 1. */
    public Passage(Rates rates, double[] initial, Progress progress) {
        this.rates = rates;
        this.progress = progress;
        components = new Components(rates, initial, progress);
        this.initial = initial;
        errors = new double[components.count()];
    }

    /** The probabilities of ending in a target and of not doing so. Targets must be absorbing. */
    public Balance hitOrMiss(BitSet targets) {
        fates = new Fates(rates, components, c -> targets.get(components.firstMember(c)) ? HIT : MISS, c -> false);
        double[] shares = follow(2, List.of(), new double[0]);
        return new Balance(shares, method, error);
    }

    /** Whether there is a closed class other than a target. Targets must be absorbing. */
    public boolean mayMiss(BitSet targets) {
        for (int c = 0; c < components.count(); c++) {
            if (components.isClosed(c) && !targets.get(components.firstMember(c))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a closed class with a positive reward can be reached. */
    public boolean earnsForEver(double[] reward) {
        return IntStream.range(0, components.count())
                .anyMatch(c -> components.isClosed(c) && isRewarded(c, List.of(reward)));
    }

    /** For each vector of reward rates, none negative, what is earned before a closed class is entered. */
    public Balance earned(List<double[]> rewards) {
        // A component's times are needed if a reward lies in it or beyond it.
        fates = new Fates(rates, components, c -> HIT, c -> isRewarded(c, rewards));
        double[] totals = new double[rewards.size()];
        follow(1, rewards, totals);
        return new Balance(totals, method, error);
    }

    /** The mean time in each state before a closed class is entered, each to its own digits. */
    public Balance meanTimes() {
        stays = new double[rates.size()];
        fates = new Fates(rates, components, c -> HIT, c -> true);
        follow(1, List.of(), new double[0]);
        return new Balance(stays, method, error);
    }

    /** As {@link #limit}, by {@link Excursions} where they suit. */
    public static Balance limitOfSums(Rates rates, double[] initial, List<double[]> sums, Progress progress) {
        Optional<Balance> quick =
                rates.size() > Stationary.QUICK_STATES ? Excursions.solve(rates, sums, progress) : Optional.empty();
        return quick.orElseGet(() -> new Passage(rates, initial, progress).limit(sums));
    }

    /**
     * The limit of the state probabilities.
     *
     * @param sums the weights, none negative, whose sums with it must be accurate; null if each probability must be
     */
    public Balance limit(List<double[]> sums) {
        if (rates.size() > 1 && components.size(0) == rates.size()) {
            return solve(rates, new Goal(sums, -1));
        }
        fates = new Fates(rates, components, c -> c, c -> false);
        double[] shares = follow(components.count(), List.of(), new double[0]);
        double[] limit = new double[rates.size()];
        double worst = 0;
        for (int c = 0; c < shares.length; c++) {
            if (shares[c] > 0) {
                int[] members = components.members(c);
                Balance within = members.length == 1 ? null : closedClass(members, sums);
                for (int i = 0; i < members.length; i++) {
                    limit[members[i]] = shares[c] * (within == null ? 1 : within.values()[i]);
                }
                worst = within == null ? worst : Math.max(worst, within.error());
            }
        }
        return new Balance(limit, method, error + worst);
    }

    private Balance closedClass(int[] members, List<double[]> sums) {
        number(members);
        Goal goal = new Goal(sums == null ? null : Goal.gather(sums, members, members.length), -1);
        return solve(rates.select(members, place, members.length), goal);
    }

    private Balance solve(Rates irreducible, Goal goal) {
        Balance balance = Stationary.solve(irreducible, goal, progress);
        use(balance.method());
        return balance;
    }

    private void use(Balance.Method used) {
        method = used.compareTo(method) > 0 ? used : method;
    }

    private void number(int[] members) {
        place = place == null ? new int[rates.size()] : place;
        for (int i = 0; i < members.length; i++) {
            place[members[i]] = i;
        }
    }

    private boolean isRewarded(int c, List<double[]> rewards) {
        for (int state : components.members(c)) {
            for (double[] reward : rewards) {
                if (reward[state] > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Gives the probability of each fate, and adds the rewards on the way to their totals. */
    private double[] follow(int fateCount, List<double[]> rewards, double[] totals) {
        entering = initial.clone();
        double[] shares = new double[fateCount];
        for (int c = components.count() - 1; c >= 0; c--) {
            int[] members = components.members(c);
            double mass = 0;
            for (int state : members) {
                mass += entering[state];
            }
            if (fates.of(c) != Fates.UNDECIDED) {
                shares[fates.of(c)] += mass;
            } else if (mass > 0) {
                progress.check();
                double[] times = meanTimes(c, members, mass, rewards);
                for (int i = 0; i < members.length; i++) {
                    leave(c, members[i], times[i]);
                    if (stays != null) {
                        stays[members[i]] = times[i];
                    }
                    for (int m = 0; m < totals.length; m++) {
                        totals[m] += times[i] * rewards.get(m)[members[i]];
                    }
                }
            }
            error = Math.max(error, errors[c]);
        }
        // A certain fate then has exactly the probability 1.
        double total = Dense.sum(shares);
        for (int fate = 0; fate < fateCount; fate++) {
            shares[fate] /= total;
        }
        error = (fateCount > 1 ? 2 : 1) * error + 4 * Precision.ROUNDING * Math.sqrt(rates.size());
        return shares;
    }

    private void leave(int c, int state, double time) {
        for (int k = rates.begin(state); k < rates.end(state); k++) {
            int next = components.of(rates.target(k));
            if (next != c) {
                entering[rates.target(k)] += time * rates.rate(k);
                errors[next] = Math.max(errors[next], errors[c]);
            }
        }
    }

    /** The mean time in each state of a component that the given probability enters. */
    private double[] meanTimes(int c, int[] members, double mass, List<double[]> rewards) {
        int restart = members.length;
        if (restart == 1) {
            use(Balance.Method.ELIMINATION);
            errors[c] += 4 * Precision.ROUNDING;
            return new double[] {requireRange(mass / rates.exit(members[0]))};
        }
        number(members);
        RatesBuilder renewed = new RatesBuilder(
                restart + 1, Arrays.stream(members).map(rates::length).sum() + 1);
        for (int state : members) {
            for (int k = rates.begin(state); k < rates.end(state); k++) {
                renewed.add(components.of(rates.target(k)) == c ? place[rates.target(k)] : restart, rates.rate(k));
            }
            renewed.endRow();
        }
        for (int i = 0; i < restart; i++) {
            renewed.add(i, entering[members[i]] / mass);
        }
        renewed.endRow();
        Balance balance =
                solve(renewed.build(), new Goal(stays == null ? sumsThatMatter(c, members, rewards) : null, restart));
        errors[c] += 2 * balance.error();
        double[] times = balance.values();
        if (times[restart] < RARELY_LEFT) {
            // Iterations keep probabilities above a floor near this, so only elimination can be trusted here.
            double lost =
                    balance.method() == Balance.Method.ELIMINATION ? underflowError(c, members, times, rewards) : 1;
            if (!(lost <= Precision.STIFF_AIM)) {
                throw tooLong();
            }
            errors[c] += lost;
        }
        Dense.scale(times, mass * requireRange(1 / times[restart]));
        return times;
    }

    /** What underflow in the stationary distribution x can cost each flow out of the component, and each reward. */
    private double underflowError(int c, int[] members, double[] x, List<double[]> rewards) {
        double grain = Double.MIN_VALUE * x.length;
        double floor = Precision.FLOOR * x[members.length];
        double worst = 0;
        for (int i = 0; i < members.length; i++) {
            for (int k = rates.begin(members[i]); k < rates.end(members[i]); k++) {
                if (components.of(rates.target(k)) != c) {
                    worst = Math.max(worst, grain * Math.max(1, rates.rate(k)) / Math.max(x[i] * rates.rate(k), floor));
                }
            }
        }
        for (double[] reward : Goal.gather(rewards, members, x.length)) {
            double total = Dense.sum(reward);
            worst = Math.max(worst, total == 0 ? 0 : grain * total / Math.max(Dense.dot(x, reward), floor));
        }
        return worst;
    }

    private static double requireRange(double time) {
        if (!Double.isFinite(time)) {
            throw tooLong();
        }
        return time;
    }

    private static LimitException tooLong() {
        return new LimitException(
                "The chain stays in some of its states for more than 1e240 units of time on average, which is too"
                        + " long to compute with.",
                "Take the event that ends this stay as one that never happens.");
    }

    /** The rewards and the rates to each fate; null if some exit's fate is still open, so that every state matters. */
    private List<double[]> sumsThatMatter(int c, int[] members, List<double[]> rewards) {
        Map<Integer, double[]> exits = new TreeMap<>();
        for (int i = 0; i < members.length; i++) {
            for (int k = rates.begin(members[i]); k < rates.end(members[i]); k++) {
                int next = components.of(rates.target(k));
                if (next != c) {
                    exits.computeIfAbsent(fates.of(next), fate -> new double[members.length + 1])[i] += rates.rate(k);
                    if (fates.of(next) == Fates.UNDECIDED || exits.size() > MAX_EXIT_SUMS) {
                        return null;
                    }
                }
            }
        }
        List<double[]> sums = Goal.gather(rewards, members, members.length + 1);
        sums.addAll(exits.values());
        return sums;
    }
}
