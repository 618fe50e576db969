package org.sojourn.debugging;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.text.Numbers;
import org.sojourn.debugging.internal.Panel;
import org.sojourn.debugging.internal.Phases;
import org.sojourn.debugging.internal.Stepper;
import org.sojourn.stochastic.Chance;

/**
 * The expected rewards of a {@link DebuggingChain} at any time. It is solved as far as it is asked, and each further
 * time costs only a polynomial. It serves one thread.
 */
public final class Trajectory {
    /** Below this, a probability has no digit that can be trusted. */
    private static final double NOISE = 1e-36;
    /** Keeps rate × time within the range of a double. */
    private static final double MAX_TIME = 1e170;

    private static final int MAX_PHASES = 4_000_000;

    private final Phases phases;
    private final Stepper stepper;
    private final Progress progress;
    private final List<Panel> panels = new ArrayList<>();
    private int scouted;
    private double scoutedTime;

    Trajectory(Phases phases, double[] start, Progress progress) {
        this.phases = phases;
        this.progress = progress;
        stepper = new Stepper(phases, start);
        scouted = start.length - 1;
    }

    /** The method, and a cautious estimate of its error in values down to 1e-30. */
    public static Accuracy accuracy(String subject) {
        return new Accuracy(subject, "Radau collocation", 1e-9);
    }

    /** A probability and its complement from two expected rewards, with 0 for one that is below the solver's reach. */
    public static Chance chance(double value, double complement) {
        return Chance.of(value < NOISE ? 0 : value, complement < NOISE ? 0 : complement);
    }

    /** Each expected reward at the time t ≥ 0. */
    public double[] at(double t) {
        Panel panel = panels.get(panelAt(t));
        return combine(panel, panel.basis(t));
    }

    /**
     * For a time t, each expected reward averaged over 0..t under the weight d(u/t)^p, with p = {@code exponent}. With
     * p = 1 that is the time average. At t = 0 it is the limit.
     */
    public DoubleFunction<double[]> average(double exponent) {
        List<double[]> atStarts = new ArrayList<>();
        atStarts.add(new double[0]);
        return t -> {
            int index = panelAt(t);
            for (int i = atStarts.size(); i <= index; i++) {
                atStarts.add(average(
                        panels.get(i - 1), atStarts.getLast(), panels.get(i).start(), exponent));
            }
            return average(panels.get(index), atStarts.get(index), t, exponent);
        };
    }

    private static double[] average(Panel panel, double[] atStart, double t, double exponent) {
        double[] averages = combine(panel, panel.integratedBasis(t, exponent));
        double earlier = Math.pow(panel.start() / t, exponent);
        for (int m = 0; m < atStart.length; m++) {
            averages[m] += earlier * atStart[m];
        }
        return averages;
    }

    private static double[] combine(Panel panel, double[] basis) {
        double[][] coefficients = panel.coefficients();
        double[] values = new double[coefficients.length];
        for (int m = 0; m < values.length; m++) {
            double[] row = coefficients[m];
            double sum = 0;
            for (int k = row.length - 1; k >= 0; k--) {
                sum += row[k] * basis[k];
            }
            values[m] = Math.max(0, sum);
        }
        return values;
    }

    private int panelAt(double t) {
        if (panels.isEmpty() || stepper.time() < t) {
            extendTo(t);
        }
        int low = 0;
        for (int high = panels.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (panels.get(middle).start() < t) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private void extendTo(double t) {
        requireWithinReach(t);
        do {
            progress.report("Solving the debugging chain", t == 0 ? 0 : Math.sqrt(stepper.time() / t));
            panels.add(stepper.advance());
        } while (stepper.time() < t);
    }

    /** Adds up mean sojourn times, which shows in a moment what solving would show after minutes. */
    private void requireWithinReach(double t) {
        if (t > MAX_TIME) {
            throw new LimitException(
                    "The time " + Numbers.format(t, 3) + " is beyond the limit of 1e170.",
                    "Use a longer unit of time.");
        }
        for (; scoutedTime < t; scouted++) {
            if (scouted > MAX_PHASES) {
                throw new LimitException(
                        "Millions of faults would be corrected in the time asked for, each at a rate of its own.",
                        "Ask for earlier times, or give a constant rate in place of one that hardly changes.");
            }
            scoutedTime += 1 / phases.rate(scouted);
        }
    }
}
