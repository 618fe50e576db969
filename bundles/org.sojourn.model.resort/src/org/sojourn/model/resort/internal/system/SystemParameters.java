package org.sojourn.model.resort.internal.system;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.text.Numbers;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataSource;
import org.sojourn.dependability.ChainMeasures;
import org.sojourn.markov.io.ChainFormat;
import org.sojourn.model.resort.internal.simulation.Simulation;
import org.sojourn.model.resort.internal.structure.Policy;
import org.sojourn.model.resort.internal.structure.Rules;

/** The parameters of the model {@code system}. */
final class SystemParameters {
    static final Parameter<Map<String, Values>> UNITS = Parameter.of(
                    "units",
                    "Units",
                    Types.mapOf("unit", UnitParameters.TYPE),
                    "The types of unit, by name. They add to 'parts', and override its fields.")
            .asOptional();
    static final Parameter<DataSource> PARTS = Parameter.of(
                    "parts",
                    "Parts list",
                    DataSource.TYPE,
                    "A table with a row for each type of unit, and its fields as columns, such as Part, MTBF (h) and MTTR (h).")
            .asOptional();
    static final Parameter<Map<String, String>> BLOCKS = Parameter.of(
                    "blocks",
                    "Blocks",
                    Types.mapOf("block", Types.LONG_TEXT),
                    "Parts of the structure, by name. Each occurrence of the name is a fresh copy.")
            .asOptional();
    static final Parameter<String> STRUCTURE = Parameter.of(
            "structure",
            "Structure",
            Types.LONG_TEXT,
            "What must work: * is series, + is parallel, atleast(k, ...) needs k of its members, where disk[12] stands for twelve, and standby(k, ...) keeps the others as spares. Each occurrence of a name is a unit of its own.");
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
                    "Whether to work out how much of the downtime each unit causes, and what the outages come from.")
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
                    "Beyond this many states, the unlikely ones are left out and the measures get bounds. Left out, up to "
                            + Numbers.grouped(DEFAULT_STATES, 6)
                            + ", as far as the digits need them.")
            .asOptional()
            .asSetting();
    static final Parameter<ChainFormat> EXPORT = Parameter.of(
                    "export",
                    "Export the chain",
                    Types.choice(ChainFormat.class),
                    "Adds the generated chain to the files of the result, as PRISM's .tra, Matrix Market or a dense Q, with a study that reads it back.")
            .asOptional()
            .asSetting();

    static final List<Parameter<?>> ALL = Stream.<List<Parameter<?>>>of(
                    List.of(UNITS, PARTS, BLOCKS, STRUCTURE, REPAIR, CREWS, SPARES, FAIL_WHILE_DOWN),
                    ChainMeasures.PARAMETERS,
                    List.of(IMPORTANCE, EXPORT, SIMPLIFY, MAX_STATES),
                    Simulation.PARAMETERS,
                    List.of(PartsList.COLUMNS),
                    DataParameters.TABLE)
            .flatMap(List::stream)
            .toList();

    private SystemParameters() {}

    static Rules rules(Request request) {
        return new Rules(
                request.get(REPAIR),
                request.get(CREWS),
                request.get(FAIL_WHILE_DOWN),
                request.get(SPARES).equals("pooled"),
                request.get(SIMPLIFY));
    }
}
