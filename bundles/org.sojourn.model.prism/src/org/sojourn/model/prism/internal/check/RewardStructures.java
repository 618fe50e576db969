package org.sojourn.model.prism.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.Model;
import org.sojourn.model.prism.internal.syntax.Name;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.Question;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** Checks the reward structures of a model, and finds the one that a question names. */
final class RewardStructures {
    private final Scope scope;
    private final List<RewardStructure> structures = new ArrayList<>();

    RewardStructures(Model model, Program program, Scope scope) {
        this.scope = scope;
        Set<String> actions = new LinkedHashSet<>(List.of(""));
        program.actions().forEach(action -> actions.add(action.name()));
        // A system may block an action, which then earns nothing.
        actions.addAll(scope.names().actions);
        for (Model.Rewards rewards : model.rewards()) {
            Name name = rewards.name();
            if (!name.text().isEmpty() && named(name.text()).isPresent()) {
                scope.report(name.place(), "There are already rewards " + name.quoted() + ".", "Choose another name.");
            }
            structures.add(structure(rewards, actions));
        }
    }

    private RewardStructure structure(Model.Rewards rewards, Set<String> actions) {
        RewardStructure structure = new RewardStructure(rewards.name().text(), new ArrayList<>(), new ArrayList<>());
        for (Model.RewardItem item : rewards.items()) {
            Term guard = scope.term(item.guard(), scope.plain(), ValueType.BOOL, "A guard");
            Term value = scope.term(item.value(), scope.plain(), ValueType.DOUBLE, "A reward");
            Place place = item.value().place();
            Name action = item.action().orElse(null);
            if (action == null) {
                structure.inStates().add(new RewardStructure.Item("", guard, value, place));
            } else if (actions.contains(action.text())) {
                structure.onTransitions().add(new RewardStructure.Item(action.text(), guard, value, place));
            } else {
                scope.report(
                        action.place(),
                        "No command has the action " + action.quoted() + ".",
                        Spelling.suggest(action.text(), actions.stream().skip(1).toList()));
            }
        }
        return structure;
    }

    Optional<RewardStructure> of(Question question) {
        Expression choice = question.rewards().orElse(new Expression.Literal(1, ValueType.INT, question.place()));
        if (structures.isEmpty()) {
            scope.report(
                    choice.place(),
                    "The model has no rewards.",
                    "Add some. For time, that is: rewards \"time\" true : 1; endrewards");
            return Optional.empty();
        }
        if (choice instanceof Expression.Label label) {
            if (named(label.name()).isEmpty()) {
                List<String> names = structures.stream()
                        .map(RewardStructure::name)
                        .filter(name -> !name.isEmpty())
                        .toList();
                scope.report(
                        choice.place(),
                        "The model has no rewards " + Words.quote(label.name()) + ".",
                        names.isEmpty()
                                ? "Its rewards have no name: write R=?."
                                : Spelling.suggest(label.name(), names));
            }
            return named(label.name());
        }
        if (choice instanceof Expression.Identifier bare
                && named(bare.name()).isPresent()
                && !scope.names().constants.containsKey(bare.name())) {
            scope.report(
                    choice.place(),
                    "The name of rewards needs double quotes.",
                    "Write R{\"" + bare.name() + "\"}. In a shell, put the property in single quotes.");
            return Optional.empty();
        }
        double number = scope.value(choice, scope.plain(), ValueType.INT, "The number of a reward structure")
                .orElse(1);
        if (number < 1 || number > structures.size()) {
            scope.report(
                    choice.place(),
                    "The model has no reward structure number " + Numbers.exact(number) + ".",
                    "Give a number from 1 to " + structures.size() + ".");
            return Optional.empty();
        }
        return Optional.of(structures.get((int) number - 1));
    }

    private Optional<RewardStructure> named(String name) {
        for (RewardStructure structure : structures) {
            if (structure.name().equals(name)) {
                return Optional.of(structure);
            }
        }
        return Optional.empty();
    }
}
