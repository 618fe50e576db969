package org.sojourn.model.prism.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.Model;
import org.sojourn.model.prism.internal.syntax.Name;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.Property;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** Checks properties, and the reward structures that they may ask about. */
final class Queries {
    private final Scope scope;
    private final List<RewardStructure> structures = new ArrayList<>();

    Queries(Model model, Program program, Scope scope) {
        this.scope = scope;
        Map<String, Integer> actions = new LinkedHashMap<>();
        for (Program.Action action : program.actions()) {
            actions.put(action.name(), actions.size());
        }
        for (Model.Rewards rewards : model.rewards()) {
            Name name = rewards.name();
            if (!name.text().isEmpty() && named(name.text()).isPresent()) {
                scope.report(name.place(), "There are already rewards " + name.quoted() + ".", "Choose another name.");
            }
            structures.add(structure(rewards, actions));
        }
    }

    private RewardStructure structure(Model.Rewards rewards, Map<String, Integer> actions) {
        RewardStructure structure = new RewardStructure(rewards.name().text(), new ArrayList<>(), new ArrayList<>());
        for (Model.RewardItem item : rewards.items()) {
            Term guard = scope.term(item.guard(), scope.plain(), ValueType.BOOL, "A guard");
            Term value = scope.term(item.value(), scope.plain(), ValueType.DOUBLE, "A reward");
            Place place = item.value().place();
            Name action = item.action().orElse(null);
            if (action == null) {
                structure.inStates().add(new RewardStructure.Item(0, guard, value, place));
            } else if (actions.containsKey(action.text())) {
                structure
                        .onTransitions()
                        .add(new RewardStructure.Item(actions.get(action.text()), guard, value, place));
            } else {
                scope.report(
                        action.place(),
                        "No command has the action " + action.quoted() + ".",
                        Spelling.suggest(
                                action.text(), actions.keySet().stream().skip(1).toList()));
            }
        }
        return structure;
    }

    /** The queries, each under a name of its own. A property that is asked twice stands once. */
    List<Query> check(List<Property> properties) {
        Map<String, Query> queries = new LinkedHashMap<>();
        for (Property property : properties) {
            Name name = property.name();
            Query earlier = queries.putIfAbsent(name.text(), query(property));
            if (earlier != null && !earlier.property().text().equals(property.text())) {
                scope.report(
                        name.place(), "There is already a property " + name.quoted() + ".", "Choose another name.");
            } else if (Task.STATES.equals(name.text()) || Task.TRANSITIONS.equals(name.text())) {
                scope.report(
                        name.place(),
                        "The result gives the size of the chain under the name " + name.quoted() + ".",
                        "Choose another name for the property.");
            }
        }
        return List.copyOf(queries.values());
    }

    private Query query(Property property) {
        List<Term> conditions = new ArrayList<>();
        for (Expression condition : property.conditions()) {
            conditions.add(scope.term(condition, scope.plain(), ValueType.BOOL, "A condition on states"));
        }
        Property.Interval interval = property.interval();
        double from = time(interval.from(), 0);
        double to = time(interval.to(), Double.POSITIVE_INFINITY);
        if (from > to || interval.strict() && to == 0) {
            scope.report(
                    interval.to().orElseThrow().place(),
                    "No time lies within this bound.",
                    "Let it end at or after its start, " + Numbers.exact(from) + ".");
        }
        boolean waits = from > 0 || interval.strict() && interval.from().isPresent();
        Optional<RewardStructure> rewards = property.kind().isProbability() ? Optional.empty() : rewards(property);
        return new Query(property, conditions, rewards, from, to, waits);
    }

    private double time(Optional<Expression> bound, double otherwise) {
        if (bound.isEmpty()) {
            return otherwise;
        }
        OptionalDouble time = scope.value(bound.get(), scope.plain(), ValueType.DOUBLE, "A time bound");
        if (time.isPresent() && !(time.getAsDouble() >= 0 && Double.isFinite(time.getAsDouble()))) {
            scope.report(
                    bound.get().place(),
                    "The time bound is " + Numbers.exact(time.getAsDouble()) + ".",
                    "Give a finite time of 0 or more.");
            return otherwise;
        }
        return time.orElse(otherwise);
    }

    private Optional<RewardStructure> rewards(Property property) {
        Expression choice = property.rewards()
                .orElse(new Expression.Literal(1, ValueType.INT, property.name().place()));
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
