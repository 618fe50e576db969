package org.sojourn.markov.internal.occupation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.PoissonWeights;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.RatesBuilder;
import org.sojourn.markov.internal.elimination.Elimination;
import org.sojourn.markov.internal.elimination.Factors;

/**
 * The probability that a chain spends the time x inside a set of states before it has spent the time u outside. That is
 * the probability of more than x inside within a period of u + x.
 *
 * <p>Uniformization gives each side a Poisson clock at its own highest rate. Where that takes too many ticks, x and u
 * are replaced by Erlang times of m stages, whose cost does not depend on the rates. The result is then a smooth function
 * of 1/m, and its logarithm is extrapolated to 0.
 */
public final class OccupationTail {
    private static final double QUICK = 0.002;
    private static final double MOST_CELL_ENTRIES = 3e7;
    /** The last results that the extrapolation passes a polynomial through. */
    private static final int WINDOW = 10;

    private final Rates rates;
    private final double[] initial;
    private final boolean[] inside;
    private final double innerTime;
    private final double outerTime;
    private final double innerTicks;
    private final double outerTicks;

    public OccupationTail(Rates rates, double[] initial, boolean[] inside, double innerTime, double outerTime) {
        this.rates = rates;
        this.initial = initial;
        this.inside = inside;
        this.innerTime = innerTime;
        this.outerTime = outerTime;
        double[] fastest = {Double.MIN_NORMAL, Double.MIN_NORMAL};
        for (int s = 0; s < inside.length; s++) {
            fastest[inside[s] ? 0 : 1] = Math.max(fastest[inside[s] ? 0 : 1], rates.exit(s) * time(s));
        }
        innerTicks = fastest[0];
        outerTicks = fastest[1];
    }

    /** To within a relative tolerance, or as near as the budget allows; nothing if it allows no two digits. */
    public Optional<Estimate> solve(double tolerance, Budget budget) {
        double inner = innerTicks + 8 * Math.sqrt(innerTicks) + 12;
        double cells = inner * (outerTicks + 14 * Math.sqrt(outerTicks) + 30);
        double sure = inner * inside.length > MOST_CELL_ENTRIES
                ? Double.POSITIVE_INFINITY
                : cells * (Budget.SPARSE_ENTRY * 2 * rates.entries() + 2 * ClockRace.overhead(inside.length));
        Optional<Estimate> staged = Optional.empty();
        if (sure > QUICK) {
            Budget trial = new Budget(Math.min(sure / 3, budget.left()), budget.progress());
            staged = byStages(tolerance, trial);
            boolean done = staged.filter(e -> e.relativeError() <= tolerance).isPresent();
            boolean affordable = sure <= budget.left();
            budget.spend(trial.spent());
            if (done || !affordable) {
                return staged.filter(e -> e.relativeError() < 0.01);
            }
        }
        return Optional.of(byUniformization(budget));
    }

    private double time(int state) {
        return inside[state] ? innerTime : outerTime;
    }

    private Estimate byUniformization(Budget budget) {
        // The probability rises with the outer ticks and falls with the inner ones, which tells the tails that matter.
        PoissonWeights outer = PoissonWeights.of(outerTicks, 1e-42);
        PoissonWeights inner = PoissonWeights.of(innerTicks, 1e-42);
        int innerCount = PoissonWeights.of(innerTicks, 1e-14).last() + 1;
        double[] lasts = new double[outer.last() - outer.first() + 2];
        for (int i = lasts.length - 2; i >= 0; i--) {
            lasts[i] = lasts[i + 1] + outer.weight(outer.first() + i);
        }
        double won = new ClockRace(inside, uniformTick(), Budget.SPARSE_ENTRY * 2 * rates.entries())
                .run(
                        initial,
                        innerCount,
                        inner::weight,
                        outer.last() + 1,
                        j -> lasts[Math.max(j - outer.first(), 0)],
                        budget);
        double error = 1e-12 + 8 * Precision.ROUNDING * (innerCount + outer.last());
        return new Estimate(Math.min(won, 1), "uniformization", error);
    }

    private Consumer<double[]> uniformTick() {
        int n = inside.length;
        double[] step = new double[n];
        double[] stay = new double[n];
        Arrays.setAll(step, s -> time(s) / (inside[s] ? innerTicks : outerTicks));
        Arrays.setAll(stay, s -> rates.exit(s) == 0 ? 1 : Math.max(1 - rates.exit(s) * step[s], 0));
        double[] next = new double[n];
        return cell -> {
            Arrays.fill(next, 0);
            for (int s = 0; s < n; s++) {
                if (cell[s] > 0) {
                    next[s] += cell[s] * stay[s];
                    for (int k = rates.begin(s), end = rates.end(s); k < end; k++) {
                        next[rates.target(k)] += cell[s] * (step[s] * rates.rate(k));
                    }
                }
            }
            System.arraycopy(next, 0, cell, 0, n);
        };
    }

    private Optional<Estimate> byStages(double tolerance, Budget budget) {
        Rates scaled = scaled();
        List<Integer> stages = new ArrayList<>();
        List<Double> logs = new ArrayList<>();
        Optional<Estimate> best = Optional.empty();
        double next = 0;
        for (int m = 2; next <= budget.left(); m += Math.ceilDiv(m, 4)) {
            double before = budget.spent();
            Budget factoring = new Budget(budget.left() / (stages.isEmpty() ? 8 : 1), budget.progress());
            Optional<Factors> factors = Elimination.factor(scaled, m, factoring);
            budget.spend(factoring.spent());
            if (factors.isEmpty()) {
                break;
            }
            stages.add(m);
            logs.add(Math.log(Math.max(staged(factors.get(), m, budget), 1e-50)));
            next = factoring.spent() + 1.7 * (budget.spent() - before - factoring.spent());
            if (stages.size() > 3) {
                Estimate estimate = extrapolated(stages, logs);
                best = best.filter(old -> old.relativeError() < estimate.relativeError() / 100)
                        .or(() -> Optional.of(estimate));
                if (estimate.relativeError() <= tolerance) {
                    break;
                }
            }
        }
        return best;
    }

    /** The chain on a time scale on which both x and u are 1. */
    private Rates scaled() {
        RatesBuilder rows = new RatesBuilder();
        for (int s = 0; s < inside.length; s++) {
            for (int k = rates.begin(s); k < rates.end(s); k++) {
                rows.add(rates.target(k), Math.min(rates.rate(k) * time(s), 1e200));
            }
            rows.endRow();
        }
        return rows.build();
    }

    private double staged(Factors factors, int m, Budget budget) {
        Consumer<double[]> tick = cell -> {
            Dense.scale(cell, m);
            factors.solve(cell);
        };
        double[] first = initial.clone();
        tick.accept(first);
        return new ClockRace(inside, tick, 2 * factors.solveCost() + 4e-8)
                .run(first, m, k -> k == m - 1 ? 1 : 0, m, j -> 1, budget);
    }

    /** The error is how far the limit moves without the newest result, or without the oldest. */
    private static Estimate extrapolated(List<Integer> stages, List<Double> logs) {
        int end = stages.size();
        int start = Math.max(end - WINDOW, 0);
        double log = limit(stages, logs, start, end);
        double shift = Math.max(
                Math.abs(log - limit(stages, logs, Math.max(start - 1, 0), end - 1)),
                Math.abs(log - limit(stages, logs, start + 1, end)));
        double value = Math.exp(Math.min(log, 0));
        double error = Precision.relative(value * Math.expm1(Math.min(2 * shift, 700)), value);
        if (logs.getLast() < Math.log(1e-45)) {
            // Erlang times only widen so far a tail.
            return new Estimate(0, "Erlang stages with extrapolation", 1e-15);
        }
        double unsure = shift > 0.5 ? 1 : 1e-12;
        return new Estimate(value, "Erlang stages with extrapolation", Math.min(error + unsure, 1));
    }

    /** Lagrange's polynomial in 1/m, at 0. */
    private static double limit(List<Integer> stages, List<Double> logs, int start, int end) {
        double sum = 0;
        for (int i = start; i < end; i++) {
            double weight = 1;
            for (int j = start; j < end; j++) {
                weight *= j == i ? 1 : stages.get(i) / (double) (stages.get(i) - stages.get(j));
            }
            sum += weight * logs.get(i);
        }
        return sum;
    }
}
