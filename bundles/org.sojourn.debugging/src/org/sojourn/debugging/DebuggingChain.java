package org.sojourn.debugging;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.debugging.internal.StartingFaults;
import org.sojourn.stochastic.RateSequence;

/**
 * Software under imperfect debugging. With n faults corrected it fails at the rate λ_n, and the debugging that follows
 * corrects a fault with the probability a. Repairs either take no time, or end at the rate μ_n. It is immutable.
 */
public final class DebuggingChain {
    /** Faster rates count as this one: on any scale that the input may have, such a step takes no time. */
    private static final double MAX_RATE = 1e120;

    private static final double MAX_STARTING_RATE = 1e100;
    /** Once all rates have grown this much, the time left for all further faults is lost in rounding. */
    private static final double RUNAWAY_GROWTH = 1e18;

    private final double perfectDebugging;
    private final RateSequence failureRates;
    private final Optional<RateSequence> repairRates;
    private final StartingFaults start;
    private final double factor;

    /**
     * A state of the chain.
     *
     * @param failureRate λ_n; infinite once the process {@linkplain #runsAway has run away}
     * @param repairRate μ_n; infinite where repairs take no time
     */
    public record State(int faults, boolean working, double failureRate, double repairRate) {
        public boolean ranAway() {
            return failureRate == Double.POSITIVE_INFINITY;
        }
    }

    private DebuggingChain(
            double perfectDebugging,
            RateSequence failureRates,
            Optional<RateSequence> repairRates,
            StartingFaults start,
            double factor) {
        this.perfectDebugging = perfectDebugging;
        this.failureRates = failureRates;
        this.repairRates = repairRates;
        this.start = start;
        this.factor = factor;
    }

    /** With repairs that take no time, and no fault corrected at the start. */
    public static DebuggingChain of(double perfectDebugging, RateSequence failureRates) {
        return new DebuggingChain(
                perfectDebugging, failureRates, Optional.empty(), StartingFaults.after(0, perfectDebugging), 1);
    }

    /** With repairs that end at the rates μ_n. */
    public DebuggingChain withRepair(RateSequence rates) {
        return new DebuggingChain(perfectDebugging, failureRates, Optional.of(rates), start, factor);
    }

    /** Starts after l debugging actions, and so with a Binomial(l, a) number of faults corrected. */
    public DebuggingChain debugged(int actions) {
        return new DebuggingChain(
                perfectDebugging, failureRates, repairRates, StartingFaults.after(actions, perfectDebugging), factor);
    }

    /** With every failure rate multiplied by κ ≥ 0. */
    public DebuggingChain inEnvironment(double kappa) {
        return new DebuggingChain(perfectDebugging, failureRates, repairRates, start, kappa);
    }

    /** The probability a. */
    public double perfectDebugging() {
        return perfectDebugging;
    }

    /** κλ_n. */
    public double failureRate(int faults) {
        return Math.min(factor * Math.min(failureRates.at(faults), MAX_RATE), MAX_RATE);
    }

    /** μ_n; infinite where repairs take no time. */
    public double repairRate(int faults) {
        return repairRates.isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.min(repairRates.get().at(faults), MAX_RATE);
    }

    /** The time from n to n + 1 corrected faults, where repairs take time. */
    public Correction correction(int faults) {
        return Correction.of(perfectDebugging, failureRate(faults), repairRate(faults));
    }

    /** Whether all rates grow so fast that infinitely many failures can come in a finite time. */
    public boolean runsAway() {
        return perfectDebugging > 0 && sequences().allMatch(RateSequence::isUnbounded);
    }

    /** The n beyond which no list or finite stock of faults changes the course of the rates. */
    public int regularFrom() {
        return sequences()
                .mapToInt(rates -> rates.constantFrom().orElse(0))
                .max()
                .orElseThrow();
    }

    /** The first n at which the software can fail but is never repaired, if there is one within a million faults. */
    public OptionalInt neverRepairedAt() {
        int last = Math.min(
                repairRates.map(rates -> rates.constantFrom().orElse(-1)).orElse(-1), 1_000_000);
        return IntStream.rangeClosed(Math.min(start.least(), last), last)
                .takeWhile(n -> n >= 0 && (n < start.most() || failureRate(n) > 0))
                .filter(n -> repairRate(n) == 0 && failureRate(n) > 0)
                .findFirst();
    }

    /** A horizon that shows the course of things: about the time in which the failure rate changes tenfold. */
    public double typicalHorizon() {
        int from = (start.least() + start.most()) / 2;
        double first = failureRate(from);
        int to = from
                + (perfectDebugging == 0 || failureRates.constantFrom().orElse(from + 21) <= from + 20 ? 20 : 1000);
        double horizon = 0;
        for (int n = from; n < to && failureRate(n) > first / 10 && failureRate(n) < first * 10; n++) {
            double cycle = 1 / failureRate(n) + (repairRate(n) > 0 ? 1 / repairRate(n) : 0);
            horizon += perfectDebugging == 0 ? 1 / first : cycle / perfectDebugging;
        }
        return horizon == 0 ? 1 : runsAway() ? horizon / 20 : horizon;
    }

    /**
     * The expectation over time of some rewards. They must not depend on {@link State#faults}, since the states from
     * which the rates stay the same are merged.
     */
    public Trajectory solve(Function<State, double[]> rewards, Progress progress) {
        IntStream settled = sequences().mapToInt(rates -> {
            if (!rates.isUnbounded()) {
                return rates.constantFrom().orElse(Integer.MAX_VALUE);
            }
            return firstAbove(rates, runsAway() ? RUNAWAY_GROWTH * rates.at(start.most()) : MAX_RATE);
        });
        return solve(rewards, settled.max().orElseThrow(), runsAway(), progress);
    }

    /** As {@link #solve}, for the chain that corrects no more than that many faults. Rewards may depend on their number. */
    public Trajectory solveUpTo(int faults, Function<State, double[]> rewards, Progress progress) {
        return solve(rewards, faults, false, progress);
    }

    private Trajectory solve(Function<State, double[]> rewards, int last, boolean runaway, Progress progress) {
        if (sequences().anyMatch(rates -> rates.at(start.most()) > MAX_STARTING_RATE)) {
            throw new LimitException(
                    "A rate at the start is above the limit of 1e100.",
                    "Check the rates, or use a shorter unit of time.");
        }
        int first = Math.min(start.least(), last);
        int perFault = repairRates.isPresent() ? 2 : 1;
        double[] probabilities = new double[perFault * (Math.min(start.most(), last) - first) + 1];
        for (int n = start.least(); n <= start.most(); n++) {
            probabilities[perFault * (Math.min(n, last) - first)] += start.probabilities()[n - start.least()];
        }
        return new Trajectory(new ChainPhases(this, rewards, perFault, first, last, runaway), probabilities, progress);
    }

    private Stream<RateSequence> sequences() {
        return Stream.concat(Stream.of(failureRates), repairRates.stream());
    }

    private static int firstAbove(RateSequence growing, double bound) {
        int low = 0;
        for (int high = Integer.MAX_VALUE; low < high; ) {
            int middle = (low + high) >>> 1;
            if (growing.at(middle) > bound) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
