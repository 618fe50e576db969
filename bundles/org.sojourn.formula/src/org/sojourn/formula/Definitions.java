package org.sojourn.formula;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/** The study's named parameters, which may be defined by each other in any order. */
public final class Definitions {
    /** How many definitions may wait for each other. Those that stand in order never wait. */
    private static final int MAX_WAITING = 12;

    private final Request request;
    private final Parameter<Map<String, String>> parameter;
    private final Map<String, String> definitions;
    private final Map<String, Optional<Term>> values = new HashMap<>();
    private final Set<String> waiting = new LinkedHashSet<>();
    private final Set<String> unused;
    private final Problems problems;

    /** Evaluates all the entries of a map of {@code Types.FORMULA}, and adds their faults to the problems. */
    public Definitions(Request request, Parameter<Map<String, String>> parameter, Problems problems) {
        this.request = request;
        this.parameter = parameter;
        this.problems = problems;
        definitions = request.find(parameter).orElse(Map.of());
        unused = new LinkedHashSet<>(definitions.keySet());
        definitions.keySet().forEach(this::define);
    }

    /** The value of an expression of any dimension, or nothing after adding its fault to the problems. */
    public Optional<BigDecimal> evaluate(String text, Node node, String path) {
        return evaluate(text, Unit.NONE, node, path);
    }

    /** As that, for an expression that must be a time or a rate. It is given in the study's unit. */
    public Optional<BigDecimal> evaluate(String text, Unit wanted, Node node, String path) {
        return term(text, wanted, node, path).map(Term::value);
    }

    private Optional<Term> term(String text, Unit wanted, Node node, String path) {
        try {
            return Optional.of(
                    new Formula(text, definitions.keySet(), this::use, request.units(), node.location()).term(wanted));
        } catch (InvalidValue fault) {
            problems.add(fault.at(node, path));
        } catch (InputException ofParameter) {
            ofParameter.problems().forEach(problems::add);
        }
        return Optional.empty();
    }

    /** The parameters that no expression so far has named. */
    public Set<String> unused() {
        return Collections.unmodifiableSet(unused);
    }

    private Term use(String name) {
        unused.remove(name);
        if (waiting.contains(name)) {
            throw new InvalidValue(
                    Words.quote(name) + " is defined by itself: " + String.join(", ", waiting) + ", " + name + ".",
                    "Give one of these a number.");
        }
        if (waiting.size() >= MAX_WAITING && !values.containsKey(name)) {
            throw new InvalidValue(
                    "More than " + MAX_WAITING + " definitions in a row rest on later ones.",
                    "Define each parameter before those that use it.");
        }
        // A parameter without a value has its problem on record already.
        return define(name).orElseThrow(() -> new InputException(List.of()));
    }

    private Optional<Term> define(String name) {
        if (!values.containsKey(name)) {
            waiting.add(name);
            Node node =
                    request.source(parameter).flatMap(all -> all.child(name)).orElseThrow();
            values.put(name, term(definitions.get(name), Unit.NONE, node, parameter.name() + "." + name));
            waiting.remove(name);
        }
        return values.get(name);
    }
}
