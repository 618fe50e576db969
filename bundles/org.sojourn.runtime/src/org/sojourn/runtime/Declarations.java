package org.sojourn.runtime;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Grid;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.stochastic.Distribution;

/** The keys that any study may have beside its model's parameters. */
public final class Declarations {
    /** The newest format of studies. A study without {@code format-version} is version 1. */
    public static final int FORMAT_VERSION = 1;

    /** Evenly spaced values of a swept parameter. */
    public static final Type<Grid> SWEEP_GRID = Grid.type(Range.ANY, 11);

    /** For forms and help. The items of a list may also be whole maps, such as distributions. */
    public static final Parameter<Map<String, Object>> SWEEP = Parameter.of(
                    "sweep",
                    "Sweep",
                    Types.mapOf("parameter", Types.<Object>either(Types.listOf(Types.FORMULA), SWEEP_GRID)),
                    "Solves the study for each value of a parameter, given by its dotted path. Several parameters make a grid.")
            .asOptional()
            .asSetting();

    public static final Parameter<String> SENSITIVITY = Parameter.of(
                    "sensitivity",
                    "Sensitivity of",
                    Types.TEXT,
                    "The name of a result's value. Ranks the inputs by how strongly that value depends on them.")
            .asOptional()
            .asSetting();

    static final Parameter<Integer> SAMPLES = Parameter.of(
                    "samples",
                    "Samples",
                    Types.whole(16, 1_000_000),
                    "How many times the study is solved. A power of two is best.")
            .withDefault("1024");
    static final Parameter<Integer> SEED = Parameter.of(
                    "seed", "Seed", Types.whole(0, Integer.MAX_VALUE), "Another seed gives other samples.")
            .withDefault("1");
    static final Parameter<String> GOAL_VALUE =
            Parameter.of("value", "Value", Types.TEXT, "The name of a result's value.");
    static final Parameter<String> AT_LEAST = Parameter.of(
                    "at-least",
                    "At least",
                    Types.FORMULA,
                    "The least that the value may be, such as 99.99 % or 5 years.")
            .asOptional();
    static final Parameter<String> AT_MOST = Parameter.of(
                    "at-most", "At most", Types.FORMULA, "The most that the value may be.")
            .asOptional();
    static final Parameter<String> VARY =
            Parameter.of("vary", "Vary", Types.TEXT, "The dotted path of the input to find.");
    static final Parameter<List<String>> BETWEEN =
            Parameter.of("between", "Between", Types.listOf(Types.FORMULA), "The two ends of the range to search.");
    static final Parameter<Double> PROBABILITY = Parameter.of(
                    "probability",
                    "With probability",
                    Types.real(new Range(0, false, 1, true)),
                    "With uncertain inputs, how sure it must be. Left out, the stated inputs decide.")
            .asOptional();

    /**
     * For forms and help. Each distribution is in the unit of the parameter that its key names.
     *
     * @since 1.1
     */
    public static final Parameter<Map<String, Object>> UNCERTAIN = setting(
            "uncertain",
            "Uncertain inputs",
            Types.mapOf("parameter", Types.<Object>either(Distribution.TYPE, Types.choice("fit"))),
            "Gives every value an interval and every curve a band. Each dotted path gets a distribution, or 'fit' where it holds a value from a fit.");

    /**
     * How the uncertain inputs are sampled.
     *
     * @since 1.1
     */
    public static final Parameter<Values> SAMPLING = setting(
            "sampling",
            "Sampling",
            Types.group(SAMPLES, SEED),
            "How the uncertain inputs are sampled, with those whose distributions the model reads from its files.");

    /**
     * The input at which a value just meets a bound.
     *
     * @since 1.1
     */
    public static final Parameter<Values> GOAL = setting(
            "goal",
            "Goal",
            Types.group(GOAL_VALUE, AT_LEAST, AT_MOST, VARY, BETWEEN),
            "Finds the input at which a value just meets a bound, and gives the result there.");

    /**
     * For forms and help. A value may also be a whole list or map, and an empty one leaves its parameter out.
     *
     * @since 1.1
     */
    public static final Parameter<Map<String, Map<String, String>>> ALTERNATIVES = setting(
            "alternatives",
            "Alternatives",
            Types.mapOf("alternative", Types.mapOf("parameter", Types.FORMULA)),
            "Compares designs. Each has a name, and dotted paths with the values that it changes.");

    /**
     * The bounds that values must keep.
     *
     * @since 1.1
     */
    public static final Parameter<Map<String, Values>> REQUIRE = setting(
            "require",
            "Requirements",
            Types.mapOf("value", Types.group(AT_LEAST, AT_MOST, PROBABILITY)),
            "The bounds that values of the result must keep. If one is not met, the command line ends with exit code 4.");

    /** The parameters that any study may have. See {@link #common} for those of one model. */
    public static final List<Parameter<?>> COMMON = List.of(
            Request.TITLE, Request.TIME_UNIT, SWEEP, SENSITIVITY, UNCERTAIN, SAMPLING, GOAL, ALTERNATIVES, REQUIRE);

    private static final Parameter<String> MODEL =
            Parameter.of("model", "Model", Types.TEXT, "The model to solve.").asSetting();
    private static final Parameter<Integer> VERSION = Parameter.of(
                    "format-version",
                    "Format version",
                    Types.whole(1, Integer.MAX_VALUE),
                    "The version of the study format.")
            .asOptional()
            .asSetting();

    /** The keys that are read before the model is known. */
    static final Shape HEAD = new Shape.Group(List.of(MODEL, VERSION));

    private Declarations() {}

    /**
     * Those of {@link #COMMON} whose names a model with these parameters has not taken for itself.
     *
     * @since 1.1
     */
    public static List<Parameter<?>> common(List<Parameter<?>> parameters) {
        return COMMON.stream()
                .filter(common ->
                        parameters.stream().noneMatch(own -> own.name().equals(common.name())))
                .toList();
    }

    /**
     * The same for a model.
     *
     * @since 1.1
     */
    public static List<Parameter<?>> common(Descriptor model) {
        return common(model.parameters());
    }

    /** The shape of a whole study of a model with these parameters. */
    public static Shape.Group study(List<Parameter<?>> parameters) {
        return new Shape.Group(Stream.<List<Parameter<?>>>of(List.of(MODEL, VERSION), parameters, common(parameters))
                .flatMap(List::stream)
                .toList());
    }

    /** Refuses a study from a newer release, whose keys might mean something else. */
    static void requireKnownVersion(Node.Mapping root) {
        Problems problems = new Problems();
        root.child(VERSION.name()).ifPresent(node -> VERSION.type()
                .read(node, VERSION.name(), problems)
                .filter(version -> version > FORMAT_VERSION)
                .ifPresent(version -> problems.add(new Problem(
                        node.location(),
                        VERSION.name(),
                        "This release reads studies up to version " + FORMAT_VERSION + ", not " + version + ".",
                        "Use a newer Sojourn."))));
        problems.throwIfAny();
    }

    private static <T> Parameter<T> setting(String name, String label, Type<T> type, String help) {
        return Parameter.of(name, label, type, help).asOptional().asSetting();
    }
}
