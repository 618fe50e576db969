package org.sojourn.model.prism.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;
import org.sojourn.model.prism.internal.check.Task;
import org.sojourn.model.prism.internal.syntax.Model;
import org.sojourn.model.prism.internal.syntax.ModelParser;
import org.sojourn.model.prism.internal.syntax.PropertyList;
import org.sojourn.model.prism.internal.syntax.PropertyParser;
import org.sojourn.model.prism.internal.syntax.Source;

/** The parameters of the model, and how a request becomes a checked task. */
final class Inputs {
    static final Parameter<InputFile> FILE = Parameter.of(
                    "file",
                    "Model file",
                    Types.FILE,
                    "A continuous-time Markov chain in the PRISM language, such as cluster.sm. Give this or 'source'.")
            .asOptional();
    static final Parameter<String> SOURCE = Parameter.of(
                    "source", "Model text", Types.LONG_TEXT, "The model itself, in place of a file.")
            .asOptional();
    static final Parameter<Map<String, String>> CONSTANTS = Parameter.of(
                    "constants",
                    "Constants",
                    Types.mapOf("constant", Types.FORMULA),
                    "Values for the constants that the model and the properties leave open, such as N=16. A time or a rate may carry its unit.")
            .asOptional();
    static final Parameter<List<String>> PROPERTIES = Parameter.of(
                    "properties",
                    "Properties",
                    Types.listOf(Types.TEXT),
                    "What to compute: texts such as S=? [ \"up\" ], or paths of property files. Left out, the states"
                            + " are only counted.")
            .asOptional();
    static final Parameter<Integer> CURVE_POINTS = Parameter.of(
                    "curve-points",
                    "Points on curves",
                    Types.whole(0, 10_000),
                    "In how many steps a time-bounded property is traced up to its bound; 0 for no curves. Left out,"
                            + " it is 20, but 0 in a sweep and above 20,000 states.")
            .asOptional()
            .asSetting();

    static final List<Parameter<?>> ALL = List.of(FILE, SOURCE, CONSTANTS, PROPERTIES, CURVE_POINTS);

    private static final int USUAL_POINTS = 20;
    private static final int MAX_STATES_FOR_CURVES = 20_000;

    private Inputs() {}

    static int curvePoints(Request request, int states) {
        return request.find(CURVE_POINTS).orElse(states <= MAX_STATES_FOR_CURVES ? USUAL_POINTS : 0);
    }

    /**
     * Reads and checks the model, the properties and the constants.
     *
     * @throws InputException with all that is wrong in them
     */
    static Task task(Request request) {
        Problems problems = new Problems();
        PropertyList properties = PropertyParser.parse(propertySources(request, problems), problems);
        Model model;
        Map<String, Source> constants = new LinkedHashMap<>();
        try {
            model = ModelParser.parse(modelSource(request));
            Set<String> given = request.find(CONSTANTS).orElse(Map.of()).keySet();
            Set<String> names = new HashSet<>(given);
            Stream.of(model.definitions(), properties.definitions()).forEach(own -> names.addAll(own.names()));
            for (String name : given) {
                constants.put(name, converted(part(request, CONSTANTS, name), names, request));
            }
            // The language has no units, so a quantity elsewhere needs the study to name the model's.
            request.units().noteBare(model.source().origin());
        } catch (InputException e) {
            e.problems().forEach(problems::add);
            throw new InputException(problems.list());
        }
        return Task.of(model, properties, constants, problems);
    }

    /** A quantity such as {@code 4 h} becomes a number. {@code 2/year} is an expression if 'year' is a constant. */
    private static Source converted(Source constant, Set<String> names, Request request) {
        String text = constant.text();
        Amount amount = Amount.parse(text)
                .filter(parsed -> parsed.hasUnit() || text.contains("%"))
                .orElse(null);
        if (amount == null
                || names.contains(text.substring(text.lastIndexOf('/') + 1).strip())) {
            return constant;
        }
        Unit unit = amount.timePower() == 0 ? Unit.NONE : amount.timePower() > 0 ? Unit.TIME : Unit.RATE;
        double value = request.units().convert(amount, unit, constant.origin());
        return new Source(Numbers.exact(value), constant.origin(), false, constant.parameter());
    }

    private static Source modelSource(Request request) {
        if (request.isGiven(FILE) && request.isGiven(SOURCE)) {
            throw new InputException(
                    request.problem(SOURCE, "The model is given twice.", "Keep either 'file' or 'source'."));
        }
        if (request.find(SOURCE).isPresent()) {
            return source(request.source(SOURCE).orElseThrow(), SOURCE.name());
        }
        return Source.of(request.find(FILE)
                .orElseThrow(() -> new InputException(request.problem(
                        FILE, "It is missing.", "Give the path of a PRISM model, or its text as 'source'."))));
    }

    private static List<Source> propertySources(Request request, Problems problems) {
        List<Source> sources = new ArrayList<>();
        int count = request.isValid(PROPERTIES)
                ? request.find(PROPERTIES).orElse(List.of()).size()
                : 0;
        for (int i = 0; i < count; i++) {
            Source item = part(request, PROPERTIES, Integer.toString(i));
            Location location =
                    request.problem(PROPERTIES, "", "", Integer.toString(i)).location();
            problems.collect(() -> sources.add(
                    isPath(item.text(), location)
                            ? Source.of(request.file(item.text().strip(), location))
                            : item));
        }
        return sources;
    }

    /** Properties and definitions have a filter or one of these characters, which few paths have. */
    private static boolean isPath(String text, Location location) {
        if (text.chars().noneMatch(c -> "=[;\"\n<>".indexOf(c) >= 0) && !text.matches(".*\\bfilter\\s*\\(.*")) {
            return true;
        }
        try {
            return Files.isRegularFile(location.resolve(text.strip()));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** An entry of a map or a list. One item alone may stand for a list. */
    private static Source part(Request request, Parameter<?> parameter, String key) {
        Node whole = request.source(parameter).orElseThrow();
        return whole.child(key)
                .map(node -> source(node, parameter.name() + "." + key))
                .orElseGet(() -> source(whole, parameter.name()));
    }

    private static Source source(Node node, String parameter) {
        Node.Scalar scalar = (Node.Scalar) node;
        return new Source(
                scalar.text(),
                scalar.start().orElse(scalar.location()),
                scalar.start().isPresent(),
                parameter);
    }
}
