package org.sojourn.model.faulttree.internal.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Datum;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.law.ProofTested;
import org.sojourn.model.faulttree.internal.law.Renewal;
import org.sojourn.stochastic.Distribution;

/**
 * An entry of {@code events}.
 *
 * @param dormancy if it is given
 */
public record EventEntry(FailureLaw law, Optional<Double> dormancy, String label) {
    private static final Type<Double> RATE = Types.real(Range.closed(0, 1e100));
    private static final Type<Double> TIME = Types.real(Range.closed(1e-100, 1e100));

    private static final Parameter<Double> PROBABILITY =
            field("probability", "Probability", Types.PROBABILITY, Unit.NONE, "A probability that holds at all times.");
    private static final Parameter<Double> FAILURE_RATE =
            field("failure-rate", "Failure rate", RATE, Unit.RATE, "A constant rate of failure.");
    private static final Parameter<Double> MTBF = field("mtbf", "MTBF", TIME, Unit.TIME, "The mean up time.");
    private static final Parameter<Double> MTTF = field("mttf", "MTTF", TIME, Unit.TIME, "The same as 'mtbf'.");
    private static final Parameter<Distribution> FAILURE_TIME =
            field("failure-time", "Failure time", Distribution.TYPE, Unit.TIME, "The distribution of the up time.");
    private static final Parameter<Double> REPAIR_RATE =
            field("repair-rate", "Repair rate", RATE, Unit.RATE, "A constant rate of repair.");
    private static final Parameter<Double> MTTR = field("mttr", "MTTR", TIME, Unit.TIME, "The mean time of a repair.");
    private static final Parameter<Distribution> REPAIR_TIME =
            field("repair-time", "Repair time", Distribution.TYPE, Unit.TIME, "The distribution of a repair's time.");
    private static final Parameter<Double> TEST_INTERVAL = field(
            "test-interval", "Test interval", TIME, Unit.TIME, "The time between the proof tests that find a failure.");
    private static final Parameter<Double> DORMANCY = field(
            "dormancy",
            "Dormancy",
            Types.PROBABILITY,
            Unit.NONE,
            "The share of its rate at which it fails in a spare that waits. Left out, 0: a cold spare.");
    private static final Parameter<String> LABEL =
            field("label", "Label", Types.TEXT, Unit.NONE, "Words for the drawing, in place of the name.");

    /** True or false for a house event, a probability, or the fields. */
    public static final Type<EventEntry> TYPE = Types.either(
            Types.group(
                            PROBABILITY,
                            FAILURE_RATE,
                            MTBF,
                            MTTF,
                            FAILURE_TIME,
                            REPAIR_RATE,
                            MTTR,
                            REPAIR_TIME,
                            TEST_INTERVAL,
                            DORMANCY,
                            LABEL)
                    .map(v -> new EventEntry(
                            law(v), v.find(DORMANCY), v.find(LABEL).orElse(""))),
            Types.<EventEntry>either(
                    Types.PROBABILITY.map(p -> new EventEntry(new FailureLaw.Fixed(p), Optional.empty(), "")),
                    Types.FLAG.map(flag -> new EventEntry(new FailureLaw.House(flag), Optional.empty(), ""))));

    private static <T> Parameter<T> field(String name, String label, Type<T> type, Unit unit, String help) {
        return Parameter.of(name, label, type, help).withUnit(unit).asOptional();
    }

    private static FailureLaw law(Values v) {
        if (given(v, PROBABILITY, FAILURE_RATE, MTBF, MTTF, FAILURE_TIME).size() != 1) {
            throw new InvalidValue(
                    "An event needs one way to occur.",
                    "Give exactly one of probability, failure-rate, mtbf, mttf and failure-time.");
        }
        List<String> repairs = given(v, REPAIR_RATE, MTTR, REPAIR_TIME);
        if (repairs.size() > 1) {
            throw new InvalidValue("It has both " + String.join(" and ", repairs) + ".", "Keep one of them.");
        }
        if (v.isGiven(PROBABILITY)) {
            if (!repairs.isEmpty() || v.isGiven(TEST_INTERVAL)) {
                throw new InvalidValue(
                        "An event with a fixed probability is neither repaired nor tested.",
                        "Give a failure-rate in place of the probability, or remove the repair or test.");
            }
            return new FailureLaw.Fixed(v.get(PROBABILITY));
        }
        Optional<Double> failureRate =
                rate(v.find(FAILURE_RATE), v.find(MTBF).or(() -> v.find(MTTF)), v.find(FAILURE_TIME));
        Optional<Double> repairRate = rate(v.find(REPAIR_RATE), v.find(MTTR), v.find(REPAIR_TIME));
        boolean repaired = !repairs.isEmpty() && repairRate.orElse(1.0) > 0;
        if (failureRate.isPresent() && (repairRate.isPresent() || !repaired)) {
            return atConstantRates(failureRate.get(), repairRate.filter(rate -> rate > 0), v.find(TEST_INTERVAL));
        }
        if (v.isGiven(TEST_INTERVAL)) {
            throw new InvalidValue(
                    "A proof-tested event fails and is repaired at constant rates.",
                    "Give failure-rate or mtbf, and mttr, in place of the distributions.");
        }
        if (!repaired || failureRate.orElse(1.0) == 0) {
            return v.find(FAILURE_TIME).map(EventEntry::lifetime).orElse(FailureLaw.Erlang.exponential(0));
        }
        return new Renewal(
                v.find(FAILURE_TIME).orElseGet(() -> Distribution.exponential(failureRate.orElseThrow())),
                v.find(REPAIR_TIME).orElseGet(() -> Distribution.exponential(repairRate.orElseThrow())));
    }

    private static FailureLaw atConstantRates(double rate, Optional<Double> repairRate, Optional<Double> interval) {
        if (interval.isPresent()) {
            return new ProofTested(rate, interval.get(), 0, repairRate.map(ProofTested.Procedure::repairAt), true);
        }
        return repairRate.isPresent()
                ? new FailureLaw.Repaired(0, rate, repairRate.get())
                : FailureLaw.Erlang.exponential(rate);
    }

    /** Two kinds have laws of their own: a chain can hold the one, and Open-PSA the other. */
    private static FailureLaw lifetime(Distribution time) {
        Map<String, Datum> fields = ((Datum.Group) time.datum()).entries();
        ToDoubleFunction<String> field = name -> fields.get(name).number().orElseThrow();
        return switch (fields.get("kind").text(Numbers::exact)) {
            case String kind
            when kind.equals("gamma")
                    && field.applyAsDouble("shape") % 1 == 0
                    && field.applyAsDouble("shape") <= 1000 ->
                new FailureLaw.Erlang((int) field.applyAsDouble("shape"), field.applyAsDouble("rate"));
            case "weibull" -> new FailureLaw.Weibull(field.applyAsDouble("scale"), field.applyAsDouble("shape"), 0);
            default -> new FailureLaw.Lifetime(time, 1);
        };
    }

    private static Optional<Double> rate(Optional<Double> rate, Optional<Double> mean, Optional<Distribution> time) {
        return rate.or(() -> mean.map(x -> 1 / x))
                .or(() -> time.flatMap(d -> d.exponentialRate().stream().boxed().findAny()));
    }

    private static List<String> given(Values values, Parameter<?>... fields) {
        return Stream.of(fields).filter(values::isGiven).map(Parameter::name).toList();
    }
}
