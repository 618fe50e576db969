package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.markov.io.RateLimits;
import org.sojourn.model.resort.internal.structure.Redundancy;
import org.sojourn.model.resort.internal.structure.TimeLaw;
import org.sojourn.model.resort.internal.structure.UnitType;
import org.sojourn.stochastic.Distribution;

/** The fields of a type of unit. */
final class UnitParameters {
    private static final Type<Double> MEAN = Types.POSITIVE.map(UnitParameters::requireMean);
    private static final Type<Distribution> TIME = Distribution.TYPE.map(time -> {
        requireMean(time.mean());
        return time;
    });

    static final Parameter<Double> MTBF = field(
                    "mtbf",
                    "MTBF",
                    MEAN,
                    "The unit's mean up time. Give one of mtbf, mttf, failure-rate and failure-time.")
            .withUnit(Unit.TIME);
    static final Parameter<Double> MTTF =
            field("mttf", "MTTF", MEAN, "The same as mtbf.").withUnit(Unit.TIME);
    static final Parameter<Double> FAILURE_RATE = field(
                    "failure-rate",
                    "Failure rate",
                    RateLimits.TYPE,
                    "λ, which is 1 over the mtbf; 0 if it never fails.")
            .withUnit(Unit.RATE);
    static final Parameter<Distribution> FAILURE_TIME = field(
                    "failure-time",
                    "Time to failure",
                    TIME,
                    "The distribution of the up time of a new or repaired unit.")
            .withUnit(Unit.TIME);
    static final Parameter<Double> MTTR = field(
                    "mttr",
                    "MTTR",
                    MEAN,
                    "The mean time that a crew needs for it. Give one of mttr, repair-rate and repair-time.")
            .withUnit(Unit.TIME);
    static final Parameter<Double> REPAIR_RATE = field(
                    "repair-rate",
                    "Repair rate",
                    RateLimits.TYPE,
                    "μ, which is 1 over the mttr; 0 if it is never repaired.")
            .withUnit(Unit.RATE);
    static final Parameter<Distribution> REPAIR_TIME = field(
                    "repair-time", "Time to repair", TIME, "The distribution of the time that a crew needs for it.")
            .withUnit(Unit.TIME);
    static final Parameter<Boolean> SHARED = Parameter.of(
                    "shared", "Shared", Types.FLAG, "Whether all occurrences of the name are one and the same unit.")
            .withDefault("false");
    static final Parameter<Double> CAPACITY = field(
            "capacity",
            "Capacity",
            Types.real(Range.closed(0, 1e100)),
            "What a working unit delivers. If any unit has one, the others count as 1.");
    static final Parameter<Double> DORMANCY = field(
            "dormancy",
            "Dormancy",
            Types.PROBABILITY,
            "The pace at which it ages while it waits in a standby: 1 is a hot spare. Left out, 0, a cold one.");
    static final Parameter<Double> START_FAILURE = field(
            "start-failure",
            "Failure to start",
            Types.PROBABILITY,
            "The chance that it fails at once when a failure calls it into use. Left out, 0.");
    static final Parameter<Double> COMMON_CAUSE = field(
            "common-cause",
            "Common cause",
            Types.PROBABILITY,
            "β, the share of its failure rate that is a shock to all working units of the type. Left out, 0.");
    static final Parameter<Double> COVERAGE = field(
            "coverage",
            "Coverage",
            Types.PROBABILITY,
            "The chance that the system gets over its failure without a recovery. Left out, 1.");
    static final Parameter<Double> RECOVERY_TIME = field(
                    "recovery-time", "Recovery time", MEAN, "The mean outage after a failure that is not covered.")
            .withUnit(Unit.TIME);
    static final Parameter<Double> FAILOVER_TIME = field(
                    "failover-time",
                    "Failover time",
                    Types.NON_NEGATIVE.map(time -> time == 0 ? 0 : requireMean(time)),
                    "The mean outage after a failure that is covered. Left out, none.")
            .withUnit(Unit.TIME);

    /** The ways to say how a unit fails, of which it takes one. */
    static final List<Parameter<?>> FAILURES = List.of(MTBF, MTTF, FAILURE_RATE, FAILURE_TIME);

    static final List<Parameter<?>> REPAIRS = List.of(MTTR, REPAIR_RATE, REPAIR_TIME);
    static final Type<Values> TYPE = Types.group(
            MTBF,
            MTTF,
            FAILURE_RATE,
            FAILURE_TIME,
            MTTR,
            REPAIR_RATE,
            REPAIR_TIME,
            SHARED,
            CAPACITY,
            DORMANCY,
            START_FAILURE,
            COMMON_CAUSE,
            COVERAGE,
            RECOVERY_TIME,
            FAILOVER_TIME);

    private UnitParameters() {}

    private static <T> Parameter<T> field(String name, String label, Type<T> type, String help) {
        return Parameter.of(name, label, type, help).asOptional();
    }

    private static double requireMean(double mean) {
        if (!(mean >= 1e-100 && mean <= 1e100)) {
            throw new InvalidValue("The mean time is out of range.", "Give one between 1e-100 and 1e100.");
        }
        return mean;
    }

    /** The type, or nothing after adding the faults that lie between its fields. */
    static Optional<UnitType> type(String name, Values unit, Problems problems) {
        List<Problem> faults = new ArrayList<>();
        requireOne(
                unit,
                FAILURES,
                "Give its 'mtbf', such as 50000 h, or its 'failure-rate', or a distribution as 'failure-time'.",
                faults);
        requireOne(
                unit,
                REPAIRS,
                "Give its 'mttr', such as 4 h, or its 'repair-rate' (0 if it is never repaired), or a distribution as 'repair-time'.",
                faults);
        Redundancy redundancy = new Redundancy(
                unit.find(DORMANCY).orElse(0.0),
                unit.find(START_FAILURE).orElse(0.0),
                unit.find(COMMON_CAUSE).orElse(0.0),
                unit.find(COVERAGE).orElse(1.0),
                unit.find(RECOVERY_TIME).orElse(0.0),
                unit.find(FAILOVER_TIME).orElse(0.0));
        TimeLaw failure =
                law(unit.find(MTBF).or(() -> unit.find(MTTF)), unit.find(FAILURE_RATE), unit.find(FAILURE_TIME));
        if (redundancy.coverage() < 1 && !unit.isGiven(RECOVERY_TIME)) {
            faults.add(unit.problem(
                    COVERAGE,
                    "A coverage below 1 needs a 'recovery-time'.",
                    "Give the mean outage after a failure that is not covered, such as 20 min."));
        }
        if (redundancy.commonCause() > 0 && !failure.isExponential()) {
            faults.add(unit.problem(
                    COMMON_CAUSE,
                    "'common-cause' is a share of a constant failure rate, and cannot go with a 'failure-time' that is not exponential.",
                    "Give an 'mtbf', or put the common cause in series with these units, as a unit of its own."));
        }
        faults.forEach(problems::add);
        TimeLaw repair = law(unit.find(MTTR), unit.find(REPAIR_RATE), unit.find(REPAIR_TIME));
        return Optional.of(new UnitType(
                        name,
                        failure,
                        repair,
                        unit.get(SHARED),
                        unit.find(CAPACITY).orElse(1.0),
                        redundancy))
                .filter(type -> faults.isEmpty());
    }

    private static void requireOne(Values unit, List<Parameter<?>> ways, String remedy, List<Problem> faults) {
        List<Parameter<?>> given = ways.stream().filter(unit::isGiven).toList();
        if (given.isEmpty()) {
            faults.add(unit.problem(ways.getFirst(), "It is missing.", remedy));
        } else if (given.size() > 1) {
            faults.add(unit.problem(
                    given.get(1),
                    "The unit has " + Words.quote(given.getFirst().name()) + " as well, which says the same.",
                    "Leave one of the two out."));
        }
    }

    private static TimeLaw law(Optional<Double> mean, Optional<Double> rate, Optional<Distribution> time) {
        return time.map(TimeLaw::of)
                .orElseGet(() ->
                        TimeLaw.exponential(mean.map(x -> 1 / x).or(() -> rate).orElse(0.0)));
    }
}
