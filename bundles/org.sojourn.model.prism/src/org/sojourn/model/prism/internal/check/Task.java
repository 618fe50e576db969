package org.sojourn.model.prism.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Model;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.PropertyList;
import org.sojourn.model.prism.internal.syntax.Refusal;
import org.sojourn.model.prism.internal.syntax.Source;

/**
 * A model and its properties, once they have passed all checks.
 *
 * @param chainKey equal for tasks that have the same chain: the model's text, and the constants that its modules use
 * @param down the label "down" if the model has one, for a diagram
 */
public record Task(
        Program program,
        List<CheckedProperty> properties,
        List<Object> chainKey,
        Optional<Term> down,
        List<String> warnings) {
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
        scope.defineInitial(program);
        scope.define(model.definitions());
        Queries checker = new Queries(new RewardStructures(model, program, scope), properties.properties(), scope);
        scope.admit(checker);
        scope.names().declare(properties.definitions());
        try {
            scope.define(properties.definitions());
        } catch (Refusal refusal) {
            throw new InputException(refusal.problem());
        }
        List<CheckedProperty> checked = checker.check();
        List<Problem> refusals = checked.stream()
                .flatMap(property -> property.refusal().stream())
                .toList();
        refuseUnknown(constants, scope, problems.isEmpty() && refusals.isEmpty());
        if (refusals.size() == checked.size() || !problems.isEmpty()) {
            refusals.forEach(problems::add);
        }
        problems.throwIfAny();
        return new Task(program, checked, chainKey, scope.label("down"), warnings);
    }

    /** A faulty or refused expression may hide the use of a constant, so then only a likely misspelling is reported. */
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
