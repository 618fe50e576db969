package org.sojourn.model.prism.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Model;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.PropertyList;
import org.sojourn.model.prism.internal.syntax.Source;

/**
 * A model and its properties, once they have passed all checks.
 *
 * @param chainKey equal for tasks that have the same chain: the model's text, and the constants that its modules use
 * @param down the label "down" if the model has one, for a diagram
 */
public record Task(
        Program program, List<Query> queries, List<Object> chainKey, Optional<Term> down, List<String> warnings) {
    /** The names of the values that every result has. */
    public static final String STATES = "states";

    public static final String TRANSITIONS = "transitions";

    /**
     * Resolves names, checks types and evaluates constants.
     *
     * @param constants the values that the study gives
     * @param problems those of reading the properties
     * @throws InputException with these and all further problems
     */
    public static Task of(Model model, PropertyList properties, Map<String, Source> constants, Problems problems) {
        Scope scope = new Scope(model.source(), constants, problems);
        List<String> warnings = new ArrayList<>();
        scope.names().declare(model.definitions());
        Program program = Modules.compose(model, scope, warnings);
        List<Object> chainKey = List.of(model.source().text(), scope.constants().givenUsed());
        scope.defineInitial(program.variables());
        scope.define(model.definitions());
        Queries checker = new Queries(model, program, scope);
        scope.names().declare(properties.definitions());
        scope.define(properties.definitions());
        List<Query> queries = checker.check(properties.properties());
        refuseUnknown(constants, scope, problems.isEmpty());
        problems.throwIfAny();
        return new Task(program, queries, chainKey, scope.label("down"), warnings);
    }

    /** A faulty expression may hide the use of a constant, so then only a likely misspelling is reported. */
    private static void refuseUnknown(Map<String, Source> constants, Scope scope, boolean sure) {
        Set<String> used = scope.constants().givenUsed().keySet();
        Set<String> known = scope.names().constants.keySet();
        constants.forEach((name, value) -> {
            if (!used.contains(name)
                    && !known.contains(name)
                    && (sure || Spelling.nearest(name, known).isPresent())) {
                scope.report(
                        new Place(value, 0),
                        "Neither the model nor a property has a constant " + Words.quote(name) + ".",
                        known.isEmpty() ? "Remove it." : Spelling.suggest(name, known));
            }
        });
    }
}
