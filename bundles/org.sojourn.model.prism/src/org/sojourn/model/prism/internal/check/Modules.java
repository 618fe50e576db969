package org.sojourn.model.prism.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.Model;
import org.sojourn.model.prism.internal.syntax.Name;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** Checks the modules of a model, makes their copies, and joins them into a program. */
final class Modules {
    /** A module as the written one that it goes back to, and the renaming that leads from there. */
    private record Instance(Name name, Model.Body body, Renaming renaming) {}

    private record Slot(Name name, Model.Declaration declaration, String module, Renaming renaming) {}

    private final Model model;
    private final Scope scope;
    private final List<String> warnings;
    private final Map<String, Model.Module> written = new LinkedHashMap<>();
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    private Modules(Model model, Scope scope, List<String> warnings) {
        this.model = model;
        this.scope = scope;
        this.warnings = warnings;
    }

    /** The program, which is of use only if the scope met no problem. */
    static Program compose(Model model, Scope scope, List<String> warnings) {
        return new Modules(model, scope, warnings).program();
    }

    private Program program() {
        List<Instance> instances = instances();
        List<Slot> slots = slots(instances);
        for (int i = 0; i < slots.size(); i++) {
            scope.names()
                    .declareVariable(
                            slots.get(i).name(), i, slots.get(i).declaration().type());
        }
        List<Variable> all = new ArrayList<>();
        for (Slot slot : slots) {
            all.add(variable(slot, all.size()));
            variables.putIfAbsent(slot.name().text(), all.getLast());
        }
        Map<String, ActionTable> tables = new LinkedHashMap<>();
        instances.forEach(module -> tables.put(module.name().text(), commands(module)));
        return new Program(all, new Compositions(tables, scope).actions(model.systems()), initial(slots));
    }

    private Optional<Program.Initial> initial(List<Slot> slots) {
        Stream.concat(model.initial().stream().skip(1), slots.stream().flatMap(s -> s.declaration().initial().stream()))
                .filter(extra -> !model.initial().isEmpty())
                .forEach(extra -> scope.report(
                        extra.place(),
                        "The initial states are already given by 'init ... endinit'.",
                        "Put all conditions on them into that one block."));
        return model.initial().stream()
                .findFirst()
                .map(block -> new Program.Initial(
                        scope.term(block, scope.plain(), ValueType.BOOL, "The condition of 'init'"), block.place()));
    }

    private List<Instance> instances() {
        for (Model.Module module : model.modules()) {
            Name name = module.name();
            if (written.putIfAbsent(name.text(), module) != null) {
                scope.report(name.place(), "There is already a module " + name.quoted() + ".", "Choose another name.");
            }
        }
        List<Instance> instances = new ArrayList<>();
        for (Model.Module module : written.values()) {
            instance(module, 0).ifPresent(instances::add);
        }
        return instances;
    }

    private Optional<Instance> instance(Model.Module module, int copies) {
        if (module instanceof Model.Body body) {
            return Optional.of(new Instance(body.name(), body, scope.plain()));
        }
        Model.Copy copy = (Model.Copy) module;
        Name original = copy.original();
        if (!written.containsKey(original.text())) {
            scope.report(
                    original.place(),
                    "There is no module " + original.quoted() + " to copy.",
                    Spelling.suggest(original.text(), written.keySet()));
            return Optional.empty();
        }
        if (copies > Math.min(written.size(), Expression.MAX_DEPTH)) {
            scope.report(
                    original.place(),
                    "The copies of " + original.quoted() + " do not lead back to a module that is written out.",
                    "Copy a module that has variables and commands of its own.");
            return Optional.empty();
        }
        return instance(written.get(original.text()), copies + 1).flatMap(base -> renamed(base, copy));
    }

    private Optional<Instance> renamed(Instance base, Model.Copy copy) {
        Map<String, String> replacements = new HashMap<>();
        for (Model.Replacement replacement : copy.replacements()) {
            Name from = replacement.from();
            if (replacements.put(from.text(), replacement.to().text()) != null) {
                scope.report(from.place(), from.quoted() + " is renamed twice.", "Keep one of the two.");
            }
            if (scope.names().isFormula(from.text())) {
                warnings.add("Renaming the formula " + from.quoted() + " at "
                        + from.place().location()
                        + " does not replace it: formulas are expanded first. Rename what it contains.");
            }
        }
        for (Model.Declaration variable : base.body().variables()) {
            String name = base.renaming().apply(variable.name().text());
            if (!replacements.containsKey(name)) {
                scope.report(
                        copy.name().place(),
                        "The copy " + copy.name().quoted() + " does not rename the variable " + Words.quote(name) + ".",
                        "Give every variable of " + copy.original().quoted() + " a new name.");
                replacements.put(name, name + " of " + copy.name().text());
            }
        }
        return Optional.of(
                new Instance(copy.name(), base.body(), base.renaming().then(replacements)));
    }

    private List<Slot> slots(List<Instance> instances) {
        List<Slot> slots = new ArrayList<>();
        for (Model.Declaration global : model.globals()) {
            slots.add(new Slot(global.name(), global, "", scope.plain()));
        }
        for (Instance module : instances) {
            for (Model.Declaration local : module.body().variables()) {
                Name name = module.renaming() == scope.plain()
                        ? local.name()
                        : new Name(
                                module.renaming().apply(local.name().text()),
                                module.name().place());
                slots.add(new Slot(name, local, module.name().text(), module.renaming()));
            }
        }
        return slots;
    }

    private Variable variable(Slot slot, int index) {
        Model.Declaration declaration = slot.declaration();
        ValueType type = declaration.type();
        int low = type == ValueType.BOOL ? 0 : Integer.MIN_VALUE;
        int high = type == ValueType.BOOL ? 1 : Integer.MAX_VALUE;
        int initial = 0;
        if (declaration.bounds().isPresent()) {
            Model.Bounds bounds = declaration.bounds().get();
            low = whole(bounds.low(), slot, "A bound of a range").orElse(low);
            high = whole(bounds.high(), slot, "A bound of a range").orElse(high);
            initial = low;
        }
        if (declaration.initial().isPresent()) {
            initial =
                    whole(declaration.initial().get(), slot, "An initial value").orElse(low);
        }
        Variable variable = new Variable(slot.name().text(), index, slot.module(), type, low, high, initial);
        if (low > high) {
            scope.report(
                    slot.name().place(),
                    "The range " + variable.range() + " of " + slot.name().quoted() + " is empty.",
                    "Write the lower bound first, and check the constants in it.");
        } else if (!variable.admits(initial)) {
            scope.report(
                    declaration.initial().orElseThrow().place(),
                    "The initial value " + initial + " of " + slot.name().quoted() + " is outside its range "
                            + variable.range() + ".",
                    "Change the value or widen the range.");
        }
        return variable;
    }

    private OptionalInt whole(Expression expression, Slot slot, String role) {
        OptionalDouble value =
                scope.value(expression, slot.renaming(), slot.declaration().type(), role);
        if (value.isPresent() && value.getAsDouble() != (int) value.getAsDouble()) {
            scope.report(
                    expression.place(),
                    role + " is " + Numbers.exact(value.getAsDouble()) + ", which does not fit into 32 bits.",
                    "Keep variables between -2147483648 and 2147483647.");
            return OptionalInt.empty();
        }
        return value.isPresent() ? OptionalInt.of((int) value.getAsDouble()) : OptionalInt.empty();
    }

    private ActionTable commands(Instance module) {
        Renaming renaming = module.renaming();
        Map<String, List<Program.Move>> parties = new LinkedHashMap<>();
        for (Model.Command command : module.body().commands()) {
            String action = renaming.apply(command.action().text());
            Term guard = scope.term(command.guard(), renaming, ValueType.BOOL, "A guard");
            for (Model.Update update : command.updates()) {
                Term rate = scope.term(update.rate(), renaming, ValueType.DOUBLE, "A rate");
                parties.computeIfAbsent(action, key -> new ArrayList<>())
                        .add(new Program.Move(
                                guard, new Program.Rate(rate, update.rate().place()), changes(update, module, action)));
            }
        }
        scope.names().actions.addAll(parties.keySet());
        return ActionTable.of(parties);
    }

    private List<Program.Change> changes(Model.Update update, Instance module, String action) {
        Map<String, Program.Change> changes = new LinkedHashMap<>();
        for (Model.Assignment assignment : update.assignments()) {
            Place place = assignment.variable().place();
            Name name = new Name(module.renaming().apply(assignment.variable().text()), place);
            Variable variable = variables.get(name.text());
            if (variable == null) {
                scope.report(
                        place,
                        name.quoted() + " is not a variable.",
                        Spelling.suggest(name.text(), variables.keySet()));
                continue;
            }
            checkAccess(name, variable, module, action);
            Term value = scope.term(
                    assignment.value(), module.renaming(), variable.type(), "The new value of " + name.quoted());
            if (changes.put(name.text(), new Program.Change(variable, value, place)) != null) {
                scope.report(place, name.quoted() + " is set twice in one update.", "Keep one of the assignments.");
            }
        }
        return List.copyOf(changes.values());
    }

    private void checkAccess(Name name, Variable variable, Instance module, String action) {
        if (variable.module().isEmpty() && !action.isEmpty()) {
            scope.report(
                    name.place(),
                    "A command with an action cannot change the global variable " + name.quoted() + ".",
                    "Remove the action " + Words.quote(action) + ", or move the variable into a module.");
        } else if (!variable.module().isEmpty()
                && !variable.module().equals(module.name().text())) {
            scope.report(
                    name.place(),
                    "The module " + module.name().quoted() + " cannot change " + name.quoted()
                            + ", which belongs to the module " + Words.quote(variable.module()) + ".",
                    "Let both modules share an action, or make the variable global.");
        }
    }
}
