package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;
import org.sojourn.dependability.ChainMeasures;
import org.sojourn.markov.io.ChainFormat;
import org.sojourn.markov.io.RateLimits;
import org.sojourn.model.resort.internal.structure.Policy;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Rules;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.StructureParser;
import org.sojourn.model.resort.internal.structure.UnitType;

/** The parameters of the model {@code system}. */
final class SystemParameters {
    static final Parameter<Double> FAILURE_RATE = Parameter.of(
                    "failure-rate",
                    "Failure rate",
                    RateLimits.TYPE,
                    "λ, which is 1 over the unit's mean time to failure.")
            .withUnit(Unit.RATE);
    static final Parameter<Double> REPAIR_RATE = Parameter.of(
                    "repair-rate",
                    "Repair rate",
                    RateLimits.TYPE,
                    "μ, which is 1 over the mean time that a crew needs for it; 0 if it is never repaired.")
            .withUnit(Unit.RATE);
    static final Parameter<Boolean> SHARED = Parameter.of(
                    "shared", "Shared", Types.FLAG, "Whether all occurrences of the name are one and the same unit.")
            .withDefault("false");
    static final Parameter<Double> CAPACITY = Parameter.of(
                    "capacity",
                    "Capacity",
                    Types.real(Range.closed(0, 1e100)),
                    "What a working unit delivers. If any unit has one, the others count as 1.")
            .asOptional();

    static final Parameter<Map<String, Values>> UNITS = Parameter.of(
            "units",
            "Units",
            Types.mapOf("unit", Types.group(FAILURE_RATE, REPAIR_RATE, SHARED, CAPACITY)),
            "The types of unit, by name.");
    static final Parameter<String> STRUCTURE = Parameter.of(
            "structure",
            "Structure",
            Types.LONG_TEXT,
            "What must work: * is series, + is parallel, and atleast(k, ...) needs k of its members, where disk[12] stands for twelve. Each occurrence of a name is a unit of its own.");
    static final Parameter<Policy> REPAIR = Parameter.of(
                    "repair",
                    "Repair policy",
                    Types.choice(Policy.class),
                    "Which failed units the crews take. All policies but fifo take first those whose repair ends an outage.")
            .withDefault("first-failed");
    static final Parameter<Integer> CREWS = Parameter.of(
                    "crews",
                    "Repair crews",
                    Types.<Integer>either(
                            Types.whole(1, Integer.MAX_VALUE),
                            Types.choice("unlimited").map(word -> Rules.UNLIMITED)),
                    "How many units can be in repair at once.")
            .withDefault("1");
    static final Parameter<String> SPARES = Parameter.of(
                    "spares",
                    "Spares",
                    Types.choice("fixed", "pooled"),
                    "Whether a unit fails in its own place, or the survivors of a type can be rearranged.")
            .withDefault("fixed");
    static final Parameter<Boolean> FAIL_WHILE_DOWN = Parameter.of(
                    "fail-while-down",
                    "Fail while down",
                    Types.FLAG,
                    "Whether units go on failing while the system is down.")
            .withDefault("false");
    static final Parameter<Boolean> IMPORTANCE = Parameter.of(
                    "importance",
                    "Rank the units",
                    Types.FLAG,
                    "Whether to work out how much of the downtime each unit causes.")
            .withDefault("true")
            .asSetting();
    static final Parameter<Boolean> SIMPLIFY = Parameter.of(
                    "simplify",
                    "Simplify",
                    Types.FLAG,
                    "Whether to merge states that differ only in the order of failures, where that is exact.")
            .withDefault("true")
            .asSetting();
    static final int DEFAULT_STATES = 300_000;
    static final Parameter<Integer> MAX_STATES = Parameter.of(
                    "max-states",
                    "Most states",
                    Types.whole(10, 50_000_000),
                    "Beyond this many states, the unlikely ones are left out and the measures get bounds. Left out, "
                            + Numbers.grouped(DEFAULT_STATES, 6)
                            + ", and fewer for the reliability of independent units.")
            .asOptional()
            .asSetting();
    static final Parameter<ChainFormat> EXPORT = Parameter.of(
                    "export",
                    "Export the chain",
                    Types.choice(ChainFormat.class),
                    "Adds the generated chain to the files of the result, as PRISM's .tra, Matrix Market or a dense Q, with a study that reads it back.")
            .asOptional()
            .asSetting();

    static final List<Parameter<?>> ALL = List.of(
            UNITS,
            STRUCTURE,
            REPAIR,
            CREWS,
            SPARES,
            FAIL_WHILE_DOWN,
            Times.PARAMETER,
            IMPORTANCE,
            ChainMeasures.STATE_TABLE,
            EXPORT,
            SIMPLIFY,
            MAX_STATES,
            ChainMeasures.POISSON_ERROR,
            ChainMeasures.CONVERGENCE_ERROR);

    private SystemParameters() {}

    /** The structure, or nothing after adding its faults. It needs only the names of the units, be their rates valid or not. */
    static Optional<Structure.Gate> structure(Request request, Problems problems) {
        String text = request.get(STRUCTURE);
        Node node = request.source(STRUCTURE).orElseThrow();
        if (request.source(UNITS).orElse(node) instanceof Node.Mapping units) {
            return StructureParser.parse(
                    text,
                    List.copyOf(units.entries().keySet()),
                    fault -> problems.add(fault.at(node, STRUCTURE.name())));
        }
        return Optional.empty();
    }

    /** The system of a request that has passed its check. */
    static RepairableSystem system(Request request) {
        Problems problems = new Problems();
        Structure.Gate structure = structure(request, problems).orElseThrow(() -> new InputException(problems.list()));
        List<UnitType> types = new ArrayList<>();
        request.get(UNITS)
                .forEach((name, unit) -> types.add(new UnitType(
                        name,
                        unit.get(FAILURE_RATE),
                        unit.get(REPAIR_RATE),
                        unit.get(SHARED),
                        unit.find(CAPACITY).orElse(1.0))));
        Rules rules = new Rules(
                request.get(REPAIR),
                request.get(CREWS),
                request.get(FAIL_WHILE_DOWN),
                request.get(SPARES).equals("pooled"),
                request.get(SIMPLIFY));
        return new RepairableSystem(types, structure, rules);
    }
}
