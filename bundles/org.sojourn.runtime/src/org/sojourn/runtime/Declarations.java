package org.sojourn.runtime;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

    /** The parameters that every model has. */
    public static final List<Parameter<?>> COMMON = List.of(Request.TITLE, Request.TIME_UNIT, SWEEP, SENSITIVITY);

    private static final Parameter<String> MODEL =
            Parameter.of("model", "Model", Types.TEXT, "The model to solve.").asSetting();
    private static final Parameter<Integer> VERSION = Parameter.of(
                    "format-version",
                    "Format version",
                    Types.whole(1, Integer.MAX_VALUE),
                    "The version of the study format.")
            .asOptional()
            .asSetting();

    private Declarations() {}

    /** The shape of a whole study of a model with these parameters. */
    public static Shape.Group study(List<Parameter<?>> parameters) {
        return new Shape.Group(Stream.<List<Parameter<?>>>of(List.of(MODEL, VERSION), parameters, COMMON)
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
}
