package org.sojourn.stochastic;

import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Type;
import org.sojourn.stochastic.internal.Arguments;
import org.sojourn.stochastic.internal.StochasticTypes;

/**
 * The rates λ_n, n = 0, 1, …, at which something happens once n faults have been corrected. It is immutable.
 *
 * <pre>{@code
 * Parameter<RateSequence> RATE = Parameter.of("failure-rate", "Failure rate", RateSequence.TYPE, "…");
 * double third = request.get(RATE).at(2);
 * }</pre>
 */
public final class RateSequence {
    /** A number, a list, {@code {kind: geometric, initial, ratio}} or {@code {kind: linear, faults, per-fault}}. */
    public static final Type<RateSequence> TYPE = StochasticTypes.rateSequence();

    private final IntToDoubleFunction rates;
    private final int constantFrom;
    private final boolean unbounded;

    private RateSequence(IntToDoubleFunction rates, int constantFrom, boolean unbounded) {
        this.rates = rates;
        this.constantFrom = constantFrom;
        this.unbounded = unbounded;
    }

    /** D·kⁿ, with D = {@code initial} and k = {@code ratio} both positive. */
    public static RateSequence geometric(double initial, double ratio) {
        Arguments.require("initial", initial, Range.POSITIVE);
        Arguments.require("ratio", ratio, Range.POSITIVE);
        return new RateSequence(n -> initial * Math.pow(ratio, n), ratio == 1 ? 0 : Integer.MAX_VALUE, ratio > 1);
    }

    /** φ·max(N − n, 0), with φ = {@code perFault}. N = {@code faults} need not be whole, since fits estimate it. */
    public static RateSequence linear(double faults, double perFault) {
        Arguments.require("faults", faults, Range.NON_NEGATIVE);
        Arguments.require("perFault", perFault, Range.POSITIVE);
        return new RateSequence(n -> perFault * Math.max(faults - n, 0), (int) Math.ceil(faults), false);
    }

    /** The given rates, of which the last repeats for ever. One rate makes a constant sequence. */
    public static RateSequence of(double... rates) {
        if (rates.length == 0) {
            throw new IllegalArgumentException("a rate sequence needs a rate");
        }
        double[] copy = rates.clone();
        for (double rate : copy) {
            Arguments.require("a rate", rate, Range.NON_NEGATIVE);
        }
        return new RateSequence(n -> copy[Math.min(n, copy.length - 1)], copy.length - 1, false);
    }

    /** λ_n for n ≥ 0. Far out in a geometric sequence it underflows to 0 or overflows to infinity. */
    public double at(int n) {
        if (n < 0) {
            throw new IllegalArgumentException("a rate sequence has no entry " + n);
        }
        return rates.applyAsDouble(n);
    }

    /** An n from which all rates are equal; empty if they keep changing. */
    public OptionalInt constantFrom() {
        return constantFrom == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(constantFrom);
    }

    /** Whether the rates grow without bound. They then grow geometrically, so Σ 1/λ_n is finite. */
    public boolean isUnbounded() {
        return unbounded;
    }
}
