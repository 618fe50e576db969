package org.sojourn.markov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.Signed;
import org.sojourn.markov.internal.backward.Reversal;
import org.sojourn.markov.internal.backward.StateValues;
import org.sojourn.markov.internal.balance.Balance;
import org.sojourn.markov.internal.balance.Components;
import org.sojourn.markov.internal.balance.Passage;
import org.sojourn.markov.internal.timed.BackwardSeries;

/**
 * Answers the questions of {@link Analysis} for every start state at once, at about the cost of two starts. Each answer
 * has one value for each state, and its error covers them all. A value that the graph of the chain decides, such as a
 * probability of 0 or 1, is exact.
 *
 * @since 1.1
 */
public final class EveryStart {
    private final Rates rates;
    private final Progress progress;

    private EveryStart(Rates rates, Progress progress) {
        this.rates = rates;
        this.progress = progress;
    }

    public static EveryStart of(Chain chain) {
        return new EveryStart(chain.rates(), Progress.NONE);
    }

    /** Reports to, and can be cancelled by, that progress. */
    public EveryStart with(Progress newProgress) {
        return new EveryStart(rates, Objects.requireNonNull(newProgress));
    }

    /** The measure at a time that is finite and not negative. */
    public Estimates at(double time, Measure measure) {
        if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("a time is " + time);
        }
        boolean accumulated = measure.isAccumulated();
        BackwardSeries series = new BackwardSeries(rates, time);
        Reversal reversal = series.isCheap() ? null : new Reversal(rates, except(new BitSet()), 1 / time, progress);
        StateValues values = net(
                measure.weights(),
                part -> reversal == null
                        ? series.of(part, accumulated, progress)
                        : reversal.at(time, part, accumulated));
        return estimates(values.fix(except(leadingTo(support(measure.weights()), new BitSet())), 0));
    }

    /** The states from which a path leads to a target without entering a state to avoid, the targets included. */
    public BitSet leadingTo(BitSet targets, BitSet avoid) {
        return rates.absorbing(avoid).transposed().reachable(targets);
    }

    /** As {@link Analysis#reach}. */
    public Estimates reach(BitSet targets, BitSet avoid) {
        BitSet never = except(leadingTo(targets, avoid));
        return between(except(leadingTo(never, targets)), never);
    }

    /** As {@link Analysis#miss}. */
    public Estimates miss(BitSet targets, BitSet avoid) {
        BitSet never = except(leadingTo(targets, avoid));
        return between(never, except(leadingTo(never, targets)));
    }

    /** The probability of reaching the first set before the second, one of which is sure to be reached. */
    private Estimates between(BitSet won, BitSet lost) {
        BitSet open = except(won);
        open.andNot(lost);
        StateValues values = earner(open).apply(ratesInto(Measure.indicator(won, rates.size())));
        Arrays.setAll(values.values(), s -> Math.min(1, values.values()[s]));
        return estimates(values.fix(won, 1));
    }

    /** As {@link Analysis#rewardUntil}. */
    public Estimates rewardUntil(BitSet targets, double[] rewardRates) {
        return rewardsUntil(targets, List.of(rewardRates)).getFirst();
    }

    /** {@link #rewardUntil} for several vectors of rates, which share half of the work. */
    public List<Estimates> rewardsUntil(BitSet targets, List<double[]> rewardRates) {
        BitSet mayMiss = leadingTo(except(leadingTo(targets, new BitSet())), targets);
        BitSet open = except(mayMiss);
        open.andNot(targets);
        Function<double[], StateValues> earner = earner(open);
        return rewardRates.stream()
                .map(reward -> estimates(net(reward, earner).fix(mayMiss, Double.POSITIVE_INFINITY)))
                .toList();
    }

    /** As {@link Analysis#totalReward}. */
    public Estimates totalReward(double[] rewardRates) {
        BitSet closed = recurrent();
        BitSet gains = leadingTo(where(s -> closed.get(s) && rewardRates[s] > 0), new BitSet());
        BitSet losses = leadingTo(where(s -> closed.get(s) && rewardRates[s] < 0), new BitSet());
        return estimates(net(rewardRates, earner(where(s -> !closed.get(s) && !gains.get(s) && !losses.get(s))))
                .fix(gains, Signed.endless(true, gains.intersects(losses)))
                .fix(losses, Double.NEGATIVE_INFINITY));
    }

    /** As {@link Analysis#longRun}. */
    public Estimates longRun(double[] weights) {
        List<int[]> classes = closedClasses();
        BitSet closed = union(classes);
        return estimates(net(weights, part -> {
            StateValues within = withinClasses(classes, part);
            BitSet open = except(closed);
            if (classes.size() == 1) {
                Arrays.fill(within.values(), within.values()[classes.getFirst()[0]]);
                Arrays.fill(within.errors(), within.errors()[classes.getFirst()[0]]);
            } else if (!open.isEmpty()) {
                double carried = within.relativeError();
                StateValues before = earner(open).apply(ratesInto(within.values()));
                Dense.add(within.values(), 1, before.values());
                Dense.add(within.errors(), 1, before.errors());
                Dense.add(within.errors(), carried, before.values());
            }
            return within;
        }));
    }

    /** The long-run value of each closed class, on its states. */
    private StateValues withinClasses(List<int[]> classes, double[] weights) {
        StateValues result = StateValues.zeros(rates.size());
        Balance.Method method = Balance.Method.GRAPH;
        int[] place = new int[rates.size()];
        for (int[] members : classes) {
            double[] own = Dense.gather(weights, members, members.length);
            double value = own[0];
            double error = 0;
            if (Arrays.stream(own).anyMatch(weight -> weight != own[0])) {
                IntStream.range(0, members.length).forEach(i -> place[members[i]] = i);
                Rates closed = rates.select(members, place, members.length);
                Balance limit =
                        new Passage(closed, Start.in(0, own.length).distribution(), progress).limit(List.of(own));
                value = Dense.dot(limit.values(), own);
                error = limit.error() * Math.max(value, Precision.FLOOR);
                method = limit.method().compareTo(method) > 0 ? limit.method() : method;
            }
            for (int state : members) {
                result.values()[state] = value;
                result.errors()[state] = error;
            }
        }
        return new StateValues(result.values(), result.errors(), method.label());
    }

    /** The states of the closed classes, to which the chain returns for ever. */
    public BitSet recurrent() {
        return union(closedClasses());
    }

    private List<int[]> closedClasses() {
        Components components = new Components(rates, Measure.indicator(except(new BitSet()), rates.size()), progress);
        return IntStream.range(0, components.count())
                .filter(components::isClosed)
                .mapToObj(components::members)
                .toList();
    }

    /** From reward rates that are not negative, to what is earned until the open states are left. */
    private Function<double[], StateValues> earner(BitSet open) {
        return open.isEmpty()
                ? part -> StateValues.zeros(rates.size())
                : new Reversal(rates, open, 0, progress)::earned;
    }

    /** For each state, the sum of its rates times the values of their targets. */
    private double[] ratesInto(double[] values) {
        double[] sums = new double[rates.size()];
        Arrays.setAll(sums, s -> rates.dot(s, values));
        return sums;
    }

    private StateValues net(double[] weights, Function<double[], StateValues> solver) {
        Signed signed = Signed.of(weights, rates.size());
        StateValues gains = solver.apply(signed.gains());
        return signed.losses() == null ? gains : gains.minus(solver.apply(signed.losses()));
    }

    private static Estimates estimates(StateValues values) {
        return new Estimates(values.values(), values.method(), values.relativeError());
    }

    private BitSet support(double[] weights) {
        return where(s -> weights[s] != 0);
    }

    private BitSet except(BitSet states) {
        return where(s -> !states.get(s));
    }

    private BitSet where(IntPredicate condition) {
        BitSet states = new BitSet(rates.size());
        IntStream.range(0, rates.size()).filter(condition).forEach(states::set);
        return states;
    }

    private static BitSet union(List<int[]> classes) {
        BitSet states = new BitSet();
        classes.forEach(members -> Arrays.stream(members).forEach(states::set));
        return states;
    }
}
