package org.sojourn.model.prism.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.text.Words;

/** The actions of a module, or of modules that are put together: for each name, the ways in which it can be taken. */
final class ActionTable {
    private static final int MAX_WAYS = 100_000;

    /** Each way is a list of parties, as in {@link Program.Action}. A name without a way is blocked. */
    private final Map<String, List<List<List<Program.Move>>>> ways = new LinkedHashMap<>();

    /** Of one module, from its moves by action. */
    static ActionTable of(Map<String, List<Program.Move>> moves) {
        ActionTable table = new ActionTable();
        moves.forEach((name, party) -> table.add(name, List.of(List.of(party))));
        return table;
    }

    Set<String> names() {
        return ways.keySet();
    }

    private void add(String name, List<List<List<Program.Move>>> more) {
        ways.computeIfAbsent(name, key -> new ArrayList<>()).addAll(more);
    }

    /** Puts another beside this one. They take the chosen actions together, and all others alone. */
    void join(ActionTable other, Predicate<String> together) {
        Set<String> all = new LinkedHashSet<>(names());
        all.addAll(other.names());
        List<String> shared = all.stream()
                .filter(name -> !name.isEmpty() && together.test(name))
                .toList();
        for (String name : shared) {
            ways.put(name, product(name, ways.getOrDefault(name, List.of()), other.ways.getOrDefault(name, List.of())));
        }
        shared.forEach(all::remove);
        all.forEach(name -> add(name, other.ways.getOrDefault(name, List.of())));
    }

    private static List<List<List<Program.Move>>> product(
            String name, List<List<List<Program.Move>>> left, List<List<List<Program.Move>>> right) {
        if ((long) left.size() * right.size() > MAX_WAYS) {
            throw new LimitException(
                    "The action " + Words.quote(name) + " joins modules in more than the limit of 100,000 ways.",
                    "Synchronise fewer groups of interleaved modules on it.");
        }
        List<List<List<Program.Move>>> both = new ArrayList<>();
        left.forEach(a -> right.forEach(
                b -> both.add(Stream.concat(a.stream(), b.stream()).toList())));
        return both;
    }

    ActionTable renamed(Map<String, String> replacements) {
        ActionTable table = new ActionTable();
        ways.forEach((name, list) -> table.add(replacements.getOrDefault(name, name), list));
        return table;
    }

    /** Moves that are made alone under one name form one party. */
    List<Program.Action> actions() {
        List<Program.Action> actions = new ArrayList<>();
        ways.forEach((name, list) -> {
            List<Program.Move> alone = list.stream()
                    .filter(parties -> parties.size() == 1)
                    .flatMap(parties -> parties.getFirst().stream())
                    .toList();
            if (!alone.isEmpty()) {
                actions.add(new Program.Action(name, List.of(alone)));
            }
            list.stream()
                    .filter(parties -> parties.size() > 1)
                    .forEach(parties -> actions.add(new Program.Action(name, parties)));
        });
        return actions;
    }
}
