package org.sojourn.debugging;

import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Unit;
import org.sojourn.stochastic.Arrivals;
import org.sojourn.stochastic.Distribution;
import org.sojourn.stochastic.RateSequence;

/** The parameters that the models of imperfect debugging have in common. */
public final class DebuggingParameters {
    /** The probability a, in (0, 1]. */
    public static final Parameter<Double> PERFECT_DEBUGGING = perfectDebugging(new Range(0, false, 1, true));
    /** The probability a, in [0, 1]. */
    public static final Parameter<Double> PERFECT_DEBUGGING_FROM_ZERO = perfectDebugging(Range.PROBABILITY);

    public static final Parameter<RateSequence> FAILURE_RATE = Parameter.of(
                    "failure-rate",
                    "Failure rate",
                    RateSequence.TYPE,
                    "The rate at which the software fails once n = 0, 1, ... faults are corrected.")
            .withUnit(Unit.RATE);
    public static final Parameter<RateSequence> REPAIR_RATE = Parameter.of(
                    "repair-rate",
                    "Repair rate",
                    RateSequence.TYPE,
                    "1 over the mean time to restore the software once n = 0, 1, ... faults are corrected.")
            .withUnit(Unit.RATE);
    public static final Parameter<Arrivals> ARRIVALS =
            Parameter.of("arrivals", "Task arrivals", Arrivals.TYPE, "The Poisson process by which tasks arrive.");
    public static final Parameter<Distribution> PROCESSING = Parameter.of(
                    "processing",
                    "Processing time",
                    Distribution.TYPE,
                    "The distribution of the time that a task needs.")
            .withUnit(Unit.TIME);

    private DebuggingParameters() {}

    /** The times that a request asks for, or else ones that suit the chain. */
    public static Times times(Request request, DebuggingChain chain) {
        return request.find(Times.PARAMETER).orElseGet(() -> Times.upTo(chain.typicalHorizon()));
    }

    private static Parameter<Double> perfectDebugging(Range range) {
        return Parameter.of(
                "perfect-debugging",
                "Perfect debugging",
                Types.real(range),
                "The probability that the debugging after a failure corrects a fault.");
    }
}
