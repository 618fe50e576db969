package org.sojourn.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.Checksums;

/** Follows {@code {from: other.yaml, value: NAME}} through one check or run. Each study is read and solved once. */
final class References {
    private static final int MAX_DEPTH = 50;

    private record Reference(Node.Scalar from, Node.Scalar value, Location location) {
        InputFile file() {
            return InputFile.named(from.text(), from.location());
        }
    }

    private final Runner runner;
    private final List<Path> trail = new ArrayList<>();
    private final Set<Path> checked = new HashSet<>();
    private final Map<Path, Outcome> solved = new HashMap<>();

    References(Runner runner) {
        this.runner = runner;
    }

    List<Problem> check(Study study) {
        Problems problems = new Problems();
        Set<Location> unknown = new HashSet<>();
        trail.add(identity(study.root().location().file()));
        Node blanked = replace(study.root(), reference -> {
            unknown.add(reference.location());
            problems.collect(() -> checkSource(reference).forEach(problems::add));
            return new Node.Scalar("", reference.location());
        });
        trail.removeLast();
        new Analysis(study.with((Node.Mapping) blanked), runner.solver(study))
                .check(p -> !unknown.contains(p.location()))
                .forEach(problems::add);
        return problems.list();
    }

    Outcome run(Study study, Progress progress, Optional<Path> folder, Optional<Shard> shard) {
        if (checked.isEmpty() && refers(study.root())) {
            List<Problem> problems = check(study);
            if (!problems.isEmpty()) {
                throw new InputException(problems);
            }
        }
        TimeScale scale = study.root().entries().get(Request.TIME_UNIT.name()) instanceof Node.Scalar unit
                ? new TimeScale(unit.text())
                : TimeScale.UNNAMED;
        Set<Note> notes = new LinkedHashSet<>();
        Map<String, String> checksums = new LinkedHashMap<>();
        Node resolved = replace(study.root(), reference -> take(reference, scale, progress, notes, checksums));
        return new Analysis(study.with((Node.Mapping) resolved), runner.solver(study))
                .run(progress, List.copyOf(notes), checksums, folder, shard);
    }

    private List<Problem> checkSource(Reference reference) {
        InputFile file = reference.file();
        Path identity = identity(file.name());
        if (trail.contains(identity)) {
            String cycle = Stream.concat(trail.stream().skip(trail.indexOf(identity)), Stream.of(identity))
                    .map(p -> p.getFileName().toString())
                    .collect(Collectors.joining(" -> "));
            throw new InputException(
                    reference.location(),
                    "The studies take values from each other in a cycle: " + cycle + ".",
                    "Give one of these values directly.");
        }
        if (trail.size() > MAX_DEPTH) {
            throw new InputException(
                    reference.location(),
                    "Values are handed on through more than the limit of " + MAX_DEPTH + " studies.",
                    "Give one of them directly.");
        }
        return checked.add(identity) ? check(runner.open(file)) : List.of();
    }

    private Node take(
            Reference reference, TimeScale scale, Progress progress, Set<Note> notes, Map<String, String> checksums) {
        InputFile file = reference.file();
        Path identity = identity(file.name());
        if (!solved.containsKey(identity)) {
            solved.put(identity, run(runner.open(file), progress, Optional.empty(), Optional.empty()));
        }
        Outcome source = solved.get(identity);
        checksums.computeIfAbsent(file.name(), name -> Checksums.of(file.bytes()));
        checksums.putAll(source.provenance().checksums());
        String name = reference.value().text();
        List<String> names = source.result().values().stream()
                .filter(v -> !v.datum().equals(Datum.MISSING))
                .map(v -> v.quantity().name())
                .toList();
        List<String> warnings = source.result().notes().stream()
                .filter(Note::warning)
                .map(Note::text)
                .toList();
        if (!names.contains(name)) {
            String remedy = names.isEmpty()
                    ? "Take it from a study that has values, and no sweep."
                    : Spelling.suggest(name, names);
            throw new InputException(
                    reference.location(),
                    reference.from().text() + " gives no value " + Words.quote(name) + "."
                            + warnings.stream().map(w -> " It warns: " + w).collect(Collectors.joining()),
                    remedy);
        }
        Datum datum = source.result().value(name).orElseThrow();
        notes.add(new Note(
                false,
                "From " + reference.from().text() + ": " + name + " = " + datum.text(x -> Numbers.format(x, 6)) + "."));
        warnings.forEach(
                warning -> notes.add(new Note(true, "In " + reference.from().text() + ": " + warning)));
        if (!scale.name().isEmpty()
                && !source.timeScale().name().isEmpty()
                && !scale.plural().equalsIgnoreCase(source.timeScale().plural())) {
            notes.add(new Note(
                    true,
                    reference.from().text() + " counts time in "
                            + source.timeScale().plural() + " and this study in " + scale.plural()
                            + ". Its times and rates are taken as they are, not converted."));
        }
        return node(datum, reference.location());
    }

    private static Node node(Datum datum, Location location) {
        if (datum instanceof Datum.Group group) {
            Map<String, Node> entries = new LinkedHashMap<>();
            group.entries().forEach((key, value) -> entries.put(key, node(value, location)));
            return new Node.Mapping(entries, location);
        }
        return datum instanceof Datum.Sequence list
                ? new Node.Sequence(
                        list.items().stream().map(item -> node(item, location)).toList(), location)
                : new Node.Scalar(datum.text(Numbers::exact), location);
    }

    private static boolean refers(Node root) {
        List<Reference> found = new ArrayList<>();
        replace(root, reference -> {
            found.add(reference);
            return reference.value();
        });
        return !found.isEmpty();
    }

    private static Node replace(Node node, Function<Reference, Node> replacement) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream()
                            .map(item -> replace(item, replacement))
                            .toList(),
                    list.location());
        }
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        if (mapping.entries().size() == 2
                && mapping.entries().get("from") instanceof Node.Scalar from
                && mapping.entries().get("value") instanceof Node.Scalar value) {
            return replacement.apply(new Reference(from, value, mapping.location()));
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        mapping.entries().forEach((key, child) -> entries.put(key, replace(child, replacement)));
        return new Node.Mapping(entries, mapping.location());
    }

    private static Path identity(String file) {
        try {
            return Path.of(file).toRealPath();
        } catch (IOException notSaved) {
            return Path.of(file).toAbsolutePath();
        }
    }
}
