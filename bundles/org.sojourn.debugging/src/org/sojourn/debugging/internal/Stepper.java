package org.sojourn.debugging.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.text.Numbers;

/**
 * Carries the probabilities of a line of phases through time, panel by panel.
 *
 * <p>Within a panel each probability is a polynomial of degree 24 that satisfies u′ = inflow − rate·u at the Radau
 * points. In the Legendre basis that is one tridiagonal system per phase, solved in the order of the line. The method
 * is L-stable, so fast phases do not limit the step. A step stands if <em>every</em> probability has a small relative
 * error; measures are sums of them with positive weights, and inherit that. Only the window of phases that hold
 * any probability is touched, so the line may be endless.
 */
public final class Stepper {
    private static final int TERMS = Panel.TERMS;
    private static final double TOLERANCE = 1e-10;
    /** The error in probability that a phase may pass on in one step, however little it holds. */
    private static final double FLOOR = 1e-43;
    /** Less probability than this does not keep a phase in the window. */
    private static final double NEGLIGIBLE = 1e-4 * FLOOR;
    /** Rate × time within which 25 terms of the Taylor series are exact down to the floor. */
    private static final double TAYLOR_REACH = 0.15;

    private static final long MAX_WORK = 500_000_000;

    /** 1/(2k + 1), the factors in ∫P_k = (P_{k+1} − P_{k−1})/(2k + 1). */
    private static final double[] ODD =
            IntStream.rangeClosed(0, TERMS).mapToDouble(k -> 1.0 / (2 * k + 1)).toArray();

    private final Phases phases;
    private final int measures;
    /** The phases from the first of the window on, as far as they have been needed. */
    private final List<Phase> window = new ArrayList<>();

    private final double[] polynomial = new double[TERMS];
    private final double[] flow = new double[TERMS];
    private final double[] pivots = new double[TERMS];
    private int first;
    private int occupied;
    private double time;
    private double step;
    private long work;

    private static final class Phase {
        final double rate;
        final double[] rewards;
        double probability;
        double next;

        Phase(double rate, double[] rewards) {
            this.rate = rate;
            this.rewards = rewards;
        }
    }

    /** Starts at time 0 with the given probabilities of the phases 0, 1, …. */
    public Stepper(Phases phases, double[] start) {
        this.phases = phases;
        for (int i = 0; i < start.length; i++) {
            phase(i).probability = start[i];
        }
        occupied = start.length;
        measures = phase(0).rewards.length;
    }

    /** The end of the last panel; infinite after a {@link Panel.Final}. */
    public double time() {
        return time;
    }

    /** The next panel. */
    public Panel advance() {
        if (isAtRest()) {
            return rest();
        }
        if (time == 0) {
            return begin();
        }
        while (true) {
            double[][] sums = new double[measures][TERMS];
            double end = time + step;
            double length = end - time;
            int reached = occupied;
            double error = 0;
            Arrays.fill(flow, 0);
            for (int i = 0; error <= 1 && (i < occupied || isFlowing()); i++) {
                error = Math.max(error, collocate(phase(i), length));
                add(phase(i).rewards, sums);
                reached = Math.max(reached, i + 1);
            }
            charge(reached);
            if (error <= 1) {
                Panel panel = new Panel.Legendre(time, length, sums);
                accept(reached, end);
                step = Math.min(time, step * Math.min(2, 0.92 * Math.pow(error, -1.0 / TERMS)));
                return panel;
            }
            step *= 0.7;
        }
    }

    private boolean isAtRest() {
        for (Phase phase : window.subList(0, occupied)) {
            if (phase.rate > 0 && Math.abs(phase.probability) >= NEGLIGIBLE) {
                return false;
            }
        }
        return true;
    }

    private Panel rest() {
        double[][] sums = new double[measures][1];
        for (Phase phase : window.subList(0, occupied)) {
            polynomial[0] = phase.probability;
            add(phase.rewards, sums);
        }
        Panel panel = new Panel.Final(time, sums);
        time = Double.POSITIVE_INFINITY;
        return panel;
    }

    /** The first panel, by the Taylor series, in which probability moves at most one phase per term. */
    private Panel begin() {
        int reached = 0;
        double fastest = 0;
        while (reached < occupied || reached < occupied + TERMS && phase(reached - 1).rate > 0) {
            fastest = Math.max(fastest, phase(reached++).rate);
        }
        double length = Math.min(TAYLOR_REACH / fastest, 1e300);
        double[][] sums = new double[measures][TERMS];
        for (Phase phase : window.subList(0, reached)) {
            polynomial[0] = phase.probability;
            phase.next = phase.probability;
            for (int k = 0; k < TERMS - 1; k++) {
                double outflow = phase.rate * length * polynomial[k];
                polynomial[k + 1] = (flow[k] - outflow) / (k + 1);
                phase.next += polynomial[k + 1];
                flow[k] = outflow;
            }
            add(phase.rewards, sums);
        }
        accept(reached, length);
        step = length;
        return new Panel.Initial(length, sums);
    }

    /**
     * Finds a phase's polynomial from the flow into it, and replaces that by the flow out of it. With J for
     * integration from −1 (its term of degree 25 folded onto degree 24) and z = rate·length/2, the derivative g solves
     * (I + zJ)g = inflow − z·u(−1), and u = u(−1) + Jg.
     *
     * @return the estimated error as a share of the error allowed
     */
    private double collocate(Phase phase, double length) {
        double z = phase.rate * length / 2;
        double[] g = flow;
        int top = TERMS - 1;
        g[0] -= z * phase.probability;
        pivots[0] = 1 / (1 + z);
        for (int k = 1; k <= top; k++) {
            double factor = z * pivots[k - 1] * ODD[k - 1];
            pivots[k] = 1 / (1 + z * ODD[k] * (k == top ? factor + 1 : factor));
            g[k] -= factor * g[k - 1];
        }
        g[top] *= pivots[top];
        for (int k = top - 1; k >= 0; k--) {
            g[k] = (g[k] + z * ODD[k + 1] * g[k + 1]) * pivots[k];
        }
        double[] u = polynomial;
        u[0] = phase.probability + g[0] - g[1] * ODD[1];
        for (int k = 1; k < top; k++) {
            u[k] = g[k - 1] * ODD[k - 1] - g[k + 1] * ODD[k + 1];
        }
        u[top] = g[top - 1] * ODD[top - 1] + g[top] * ODD[top];
        phase.next = phase.probability + 2 * g[0];
        for (int k = 0; k <= top; k++) {
            flow[k] = z * u[k];
        }
        double least = Math.min(Math.abs(phase.probability), Math.abs(phase.next));
        double allowed = TOLERANCE * least + FLOOR / Math.max(1, z);
        // Rounding hurts where u spans many decades. It hardly grows with a short step, and its square says so.
        double rounding = 1e-15 * Math.abs(u[0]) / allowed;
        return (Math.abs(u[top]) + Math.abs(u[top - 1])) / allowed + rounding * rounding;
    }

    private boolean isFlowing() {
        return Math.abs(flow[0]) + Math.abs(flow[1]) > NEGLIGIBLE;
    }

    private void add(double[] rewards, double[][] sums) {
        for (int m = 0; m < measures; m++) {
            double reward = rewards[m];
            double[] sum = sums[m];
            for (int k = 0; reward != 0 && k < sum.length; k++) {
                sum[k] += reward * polynomial[k];
            }
        }
    }

    private void accept(int reached, double end) {
        for (int i = 0; i < window.size(); i++) {
            window.get(i).probability = i < reached ? window.get(i).next : 0;
        }
        int passed = 0;
        while (Math.abs(window.get(passed).probability) < NEGLIGIBLE) {
            passed++;
        }
        window.subList(0, passed).clear();
        first += passed;
        occupied = reached - passed;
        while (Math.abs(window.get(occupied - 1).probability) < NEGLIGIBLE) {
            occupied--;
        }
        time = end;
    }

    private Phase phase(int index) {
        if (index == window.size()) {
            window.add(new Phase(phases.rate(first + index), phases.rewards(first + index)));
        }
        return window.get(index);
    }

    private void charge(int phaseSteps) {
        work += phaseSteps;
        if (work > MAX_WORK || time + step / 2 == time) {
            throw new LimitException(
                    "The number of corrected faults spreads too widely to follow beyond time " + Numbers.format(time, 3)
                            + ".",
                    "Ask for earlier times, or give a constant rate in place of one that hardly changes.");
        }
    }
}
