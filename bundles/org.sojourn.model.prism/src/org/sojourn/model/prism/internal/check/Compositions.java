package org.sojourn.model.prism.internal.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Composition;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.Model;
import org.sojourn.model.prism.internal.syntax.Name;

/** Puts the modules together: as {@code system … endsystem} says, or else all with {@code ||}. */
final class Compositions {
    private final Map<String, ActionTable> modules;
    private final Scope scope;
    private final Map<String, Composition> systems = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    Compositions(Map<String, ActionTable> modules, Scope scope) {
        this.modules = modules;
        this.scope = scope;
    }

    /** The first block is the system; the others may be parts of it. */
    List<Program.Action> actions(List<Composition.Named> blocks) {
        if (blocks.isEmpty()) {
            return parallel(List.copyOf(modules.values()), Optional.empty()).actions();
        }
        for (Composition.Named block : blocks) {
            if (systems.putIfAbsent(block.name().text(), block.composition()) != null) {
                scope.report(block.name().place(), "There is already such a system.", "Give each its own name.");
            }
        }
        Name first = blocks.getFirst().name();
        ActionTable whole = table(new Composition.Reference(first), 0);
        modules.keySet().stream()
                .filter(module -> !used.contains(module))
                .forEach(module -> scope.report(
                        first.place(),
                        "The system leaves out the module " + Words.quote(module) + ".",
                        "Name each module once."));
        return whole.actions();
    }

    private ActionTable table(Composition composition, int depth) {
        return switch (composition) {
            case Composition.Module module ->
                once(module.name(), "module", module.name().text(), modules).orElseGet(ActionTable::new);
            case Composition.Reference reference
            when depth > Expression.MAX_DEPTH ->
                throw Expression.tooDeep(reference.name().place());
            case Composition.Reference reference ->
                once(reference.name(), "system", '"' + reference.name().text(), systems)
                        .map(system -> table(system, depth + 1))
                        .orElseGet(ActionTable::new);
            case Composition.Parallel parallel ->
                parallel(
                        parallel.parts().stream()
                                .map(part -> table(part, depth + 1))
                                .toList(),
                        parallel.actions());
            case Composition.Renamed renamed -> renamed(table(renamed.part(), depth + 1), renamed.replacements());
        };
    }

    private <T> Optional<T> once(Name name, String what, String key, Map<String, T> known) {
        if (!known.containsKey(name.text())) {
            scope.report(
                    name.place(),
                    "There is no " + what + " " + name.quoted() + ".",
                    Spelling.suggest(name.text(), known.keySet()));
        } else if (!used.add(key)) {
            scope.report(name.place(), "The " + what + " " + name.quoted() + " is used twice.", "Name each once.");
            return Optional.empty();
        }
        return Optional.ofNullable(known.get(name.text()));
    }

    private ActionTable parallel(List<ActionTable> parts, Optional<List<Name>> actions) {
        ActionTable whole = ActionTable.of(Map.of("", List.of()));
        Set<String> listed = actions.orElse(List.of()).stream().map(Name::text).collect(Collectors.toSet());
        for (ActionTable part : parts) {
            whole.join(
                    part,
                    name -> actions.isPresent()
                            ? part != parts.getFirst() && listed.contains(name)
                            : whole.names().contains(name) && part.names().contains(name));
        }
        actions.orElse(List.of()).forEach(action -> requireAction(action, whole));
        return whole;
    }

    private ActionTable renamed(ActionTable part, List<Model.Replacement> replacements) {
        Map<String, String> names = new HashMap<>();
        for (Model.Replacement replacement : replacements) {
            Name from = replacement.from();
            requireAction(from, part);
            if (names.put(from.text(), replacement.to().text()) != null) {
                scope.report(from.place(), from.quoted() + " is renamed twice.", "Keep one of the two.");
            }
        }
        return part.renamed(names);
    }

    /** As in PRISM, an action of any module may be named, also where this part does not have it. */
    private void requireAction(Name action, ActionTable part) {
        if (!part.names().contains(action.text())
                && modules.values().stream().noneMatch(module -> module.names().contains(action.text()))) {
            scope.report(
                    action.place(),
                    "No command has the action " + action.quoted() + ".",
                    Spelling.suggest(
                            action.text(),
                            part.names().stream()
                                    .filter(name -> !name.isEmpty())
                                    .toList()));
        }
    }
}
