package org.sojourn.markov;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.occupation.OccupationTail;

/**
 * The time that a chain spends in a set of states within one period, such as a year's downtime. Stiff rates, long
 * periods and tiny probabilities cost neither digits nor much time. An instance serves one thread.
 *
 * @since 1.1
 */
public final class OccupationTime {
    /** In nominal seconds. */
    private static final double MOST_WORK = 20;

    private static final int CURVE_POINTS = 33;

    private final Chain chain;
    private final double[] initial;
    private final BitSet states;
    private final double period;
    private final Progress progress;
    private double dearest;

    /** For a chain that starts with the given probabilities, and a period that is finite and above 0. */
    public OccupationTime(Chain chain, double[] initial, BitSet states, double period, Progress progress) {
        if (!(period > 0 && period < Double.POSITIVE_INFINITY) || initial.length != chain.states()) {
            throw new IllegalArgumentException("a period of " + period + ", and " + initial.length + " probabilities");
        }
        this.chain = chain;
        this.initial = initial.clone();
        this.states = (BitSet) states.clone();
        this.period = period;
        this.progress = progress;
    }

    /**
     * The probability of more than that time in the set.
     *
     * @throws LimitException if the chain is too large for its rates
     */
    public Estimate exceeds(double time) {
        Budget budget = new Budget(MOST_WORK, progress);
        Optional<Estimate> found = tail(time, 2e-9, budget);
        dearest = Math.max(dearest, budget.spent());
        return found.orElseThrow(() -> new LimitException(
                "The chain is too large, or changes state too often, for the distribution of a period's downtime.",
                "Give a shorter period, or fewer states."));
    }

    /**
     * {@link #exceeds} for a plot, to about 4 digits: at a time above 0, and at others that show where the probability
     * falls. A chain that was dear to {@link #exceeds} gets fewer points.
     */
    public NavigableMap<Double, Estimate> curveAround(double time) {
        Budget budget = new Budget(1.5 + 2 * dearest, progress);
        NavigableMap<Double, Estimate> curve = new TreeMap<>();
        double ever = exceeds(0).value();
        double ceiling = 0.99 * period;
        Optional<Double> next = Optional.of(time);
        while (next.isPresent() && curve.size() < CURVE_POINTS && budget.left() > 0) {
            double x = next.get();
            Budget share = new Budget(0.1 + 3 * dearest, progress);
            tail(x, 1e-4, share).ifPresent(found -> curve.put(x, found));
            budget.spend(share.spent());
            if (curve.isEmpty() || !curve.containsKey(x) && x < curve.lastKey()) {
                break;
            }
            ceiling = curve.containsKey(x) ? ceiling : Math.sqrt(x * curve.lastKey());
            next = nextTime(curve, time, ever, ceiling).filter(other -> !curve.containsKey(other));
        }
        return curve;
    }

    /** Widens the range until the probability has fallen and has levelled off, and then halves the longest piece. */
    private Optional<Double> nextTime(
            NavigableMap<Double, Estimate> curve, double centre, double ever, double ceiling) {
        Map.Entry<Double, Estimate> first = curve.firstEntry();
        Map.Entry<Double, Estimate> last = curve.lastEntry();
        boolean open = last.getValue().value() > 1e-3 * ever || last.getKey() == centre;
        if (open && last.getKey() < 0.9 * ceiling && last.getValue().value() > 1e-30) {
            return Optional.of(rounded(Math.min(last.getKey() * Math.max(2, curve.size()), ceiling)));
        }
        if (first.getValue().value() < 0.95 * ever && curve.size() < CURVE_POINTS / 2 || first.getKey() == centre) {
            return Optional.of(rounded(first.getKey() / 5));
        }
        List<Double> times = List.copyOf(curve.keySet());
        double range = Math.log(last.getKey() / first.getKey());
        double longest = 0;
        Optional<Double> middle = Optional.empty();
        for (int i = 1; i < times.size(); i++) {
            double from = times.get(i - 1);
            double to = times.get(i);
            double fall = (curve.get(from).value() - curve.get(to).value()) / Math.max(ever, 1e-300);
            double length = Math.hypot(Math.log(to / from) / range, fall);
            if (length > longest && to > 1.02 * from) {
                longest = length;
                middle = Optional.of(rounded(Math.sqrt(from) * Math.sqrt(to)));
            }
        }
        return middle;
    }

    private static double rounded(double time) {
        return BigDecimal.valueOf(time).round(new MathContext(3)).doubleValue();
    }

    private Optional<Estimate> tail(double time, double tolerance, Budget budget) {
        if (!(time >= 0)) {
            throw new IllegalArgumentException("a time is " + time);
        }
        if (time == 0 || time >= period) {
            Measure inside = Measure.instant(Measure.indicator(states, chain.states()));
            Estimate ever = Analysis.of(chain.absorbing(states), initial)
                    .with(progress)
                    .curve(new double[] {period}, inside)
                    .get(0);
            return Optional.of(time == 0 ? ever : new Estimate(0, ever.method(), 0));
        }
        boolean[] inside = new boolean[chain.states()];
        states.stream().forEach(s -> inside[s] = true);
        return new OccupationTail(chain.rates(), initial, inside, time, period - time).solve(tolerance, budget);
    }
}
