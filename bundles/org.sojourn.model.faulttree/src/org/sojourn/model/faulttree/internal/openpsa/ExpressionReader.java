package org.sojourn.model.faulttree.internal.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.UncertainInput;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.tree.TreeBuilder;

/** Reads expressions and the parameters that they name. A random deviate counts at its mean, or at its drawn value. */
final class ExpressionReader {
    private static final int DEEPEST = 500;
    private static final long MOST_OPERATIONS = 100_000;
    private static final Set<String> BUILT_INS = Set.of("exponential", "GLM", "Weibull", "periodic-test");

    private final Definitions parameters;
    private final Map<String, Double> drawn;
    private final TreeBuilder builder;
    private final Map<String, Expression> solved = new HashMap<>();
    private final List<String> open = new ArrayList<>();
    private final Map<String, UncertainInput> deviates = new LinkedHashMap<>();
    private final Set<String> otherUnits = new LinkedHashSet<>();

    ExpressionReader(Definitions parameters, Map<String, Double> drawn, TreeBuilder builder) {
        this.parameters = parameters;
        this.drawn = drawn;
        this.builder = builder;
    }

    /** An expression within a definition. */
    Expression read(XmlElement xml, Definitions.Definition owner) {
        open.clear();
        return read(xml, owner, 0);
    }

    /** Reads a parameter, which may be used nowhere. */
    void check(Definitions.Definition parameter) {
        open.clear();
        parameter(parameter, parameter.xml(), 0);
    }

    /** Refuses a value outside [0, 1], unless it was drawn. */
    DoubleUnaryOperator probabilityOf(XmlElement xml, String what) {
        return p -> new Arguments(xml, new double[] {p}, !drawn.isEmpty()).probability(0, what);
    }

    List<UncertainInput> deviates() {
        return List.copyOf(deviates.values());
    }

    /** The parameters that are declared in a unit other than hours. */
    Set<String> otherUnits() {
        return otherUnits;
    }

    private Expression read(XmlElement xml, Definitions.Definition owner, int depth) {
        if (depth > DEEPEST) {
            throw new InputException(
                    xml.where(),
                    "Expressions and parameters nest deeper than the limit of " + DEEPEST + ".",
                    "Simplify them.");
        }
        if (xml.find("unit").filter(ExpressionReader::isOtherUnit).isPresent()) {
            otherUnits.add(xml.find("name").orElse(xml.tag()));
        }
        return switch (xml.tag()) {
            case "float", "int" ->
                Expression.of(Numbers.parse(xml.attribute("value"))
                        .orElseThrow(() -> new InputException(
                                xml.where(),
                                Words.quote(xml.attribute("value")) + " is not a number.",
                                "Write it as in 1.5e-4.")));
            case "bool", "constant" -> Expression.of(xml.truth() ? 1 : 0);
            case "system-mission-time", "mission-time" -> Expression.TIME;
            case "parameter" -> parameter(lookUp(xml, owner), xml, depth);
            default -> applied(xml, owner, depth);
        };
    }

    private Definitions.Definition lookUp(XmlElement use, Definitions.Definition owner) {
        String name = use.attribute("name");
        return parameters
                .find(name, owner.scope())
                .orElseThrow(() -> new InputException(
                        use.where(),
                        "The parameter " + Words.quote(name) + " is not defined.",
                        Spelling.suggest(
                                name,
                                parameters.all().stream()
                                        .map(Definitions.Definition::id)
                                        .toList())));
    }

    private Expression parameter(Definitions.Definition parameter, XmlElement use, int depth) {
        String id = parameter.id();
        if (open.contains(id)) {
            throw new InputException(
                    use.where(),
                    "The parameters form a cycle: " + TreeBuilder.cycle(open.subList(open.indexOf(id), open.size()))
                            + ".",
                    "Give one of them a number.");
        }
        if (!solved.containsKey(id)) {
            if (parameter
                    .xml()
                    .find("unit")
                    .filter(ExpressionReader::isOtherUnit)
                    .isPresent()) {
                otherUnits.add(id);
            }
            open.add(id);
            solved.put(id, read(parameter.xml().only("an expression"), parameter, depth + 1));
            open.removeLast();
        }
        return solved.get(id);
    }

    private Expression applied(XmlElement xml, Definitions.Definition owner, int depth) {
        String tag = xml.tag();
        boolean random = tag.endsWith("-deviate") || tag.equals("histogram");
        Optional<Operation> operation = Operation.named(tag);
        if (!random && operation.isEmpty() && !BUILT_INS.contains(tag)) {
            throw new InputException(
                    xml.where(), "<" + tag + "> is no expression that is read.", "Give a number in its place.");
        }
        int deviatesBefore = deviates.size();
        List<Expression> arguments = new ArrayList<>();
        for (XmlElement part : xml.parts()) {
            for (XmlElement argument :
                    part.tag().equals("case") || part.tag().equals("bin") ? part.parts() : List.of(part)) {
                arguments.add(read(argument, owner, depth + 1));
            }
        }
        if (arguments.stream().mapToLong(Expression::cost).sum() > MOST_OPERATIONS) {
            throw new InputException(
                    xml.where(),
                    "This function of time takes more than the limit of 100,000 operations.",
                    "Simplify it.");
        }
        if (random) {
            if (deviates.size() > deviatesBefore) {
                builder.note("The arguments of the deviate in " + Words.quote(owner.id()) + " count at their means.");
            }
            return deviate(xml, arguments, owner);
        }
        if (operation.isEmpty()) {
            return builtIn(xml, arguments);
        }
        if (arguments.size() < operation.get().least()
                || arguments.size() > operation.get().most()) {
            throw values(xml, arguments)
                    .miscounted("it takes " + operation.get().least()
                            + (operation.get().most() > operation.get().least() ? " or more" : ""));
        }
        return Expression.of(arguments, operation.get().function());
    }

    private Expression builtIn(XmlElement xml, List<Expression> arguments) {
        if (!arguments.isEmpty()
                && arguments.getLast() == Expression.TIME
                && arguments.stream().filter(Expression::isConstant).count() == arguments.size() - 1) {
            return Expression.of(values(xml, arguments).law());
        }
        return Expression.of(arguments, x -> {
            Arguments given = new Arguments(xml, x, !drawn.isEmpty());
            return given.law().at(given.rate(x.length - 1, "time")).value();
        });
    }

    private Expression deviate(XmlElement xml, List<Expression> arguments, Definitions.Definition owner) {
        if (!arguments.stream().allMatch(Expression::isConstant)) {
            throw new InputException(
                    xml.where(), "A deviate that changes with time is not read.", "Give it constant arguments.");
        }
        Deviate deviate = Deviate.of(values(xml, arguments));
        String name = owner.id();
        for (int n = 2; deviates.containsKey(name); n++) {
            name = owner.id() + " (" + n + ")";
        }
        deviates.put(name, new UncertainInput(name, deviate.quantile()));
        return Expression.of(drawn.getOrDefault(name, deviate.mean()));
    }

    private Arguments values(XmlElement xml, List<Expression> arguments) {
        return new Arguments(xml, Expression.values(arguments, 0), !drawn.isEmpty());
    }

    private static boolean isOtherUnit(String unit) {
        return unit.startsWith("year") || unit.equalsIgnoreCase("fit");
    }
}
