package org.sojourn.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.StudyUnits;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.Checksums;
import org.sojourn.runtime.internal.Slot;

/** Follows {@code {from: other.yaml, value: NAME}} through one check or run. Each study is read and solved once. */
final class References {
    private static final int MAX_DEPTH = 50;

    /** A study that gives values, solved at its stated inputs. */
    record Origin(Outcome outcome, Optional<DrawSource> draws) {
        TimeScale scale() {
            return outcome.timeScale();
        }

        /** If not, a value without a unit may well be a time or a rate. */
        boolean declaresUnits() {
            return outcome.result().values().stream()
                    .anyMatch(value -> value.quantity().unit().timePower() != 0);
        }

        List<String> warnings() {
            return outcome.result().notes().stream()
                    .filter(Note::warning)
                    .map(Note::text)
                    .toList();
        }
    }

    private record Reference(Node.Scalar from, Node.Scalar value, Slot slot) {
        static Optional<Reference> at(Slot slot) {
            return slot.node() instanceof Node.Mapping mapping
                            && mapping.entries().size() == 2
                            && mapping.entries().get("from") instanceof Node.Scalar from
                            && mapping.entries().get("value") instanceof Node.Scalar value
                    ? Optional.of(new Reference(from, value, slot))
                    : Optional.empty();
        }

        Location location() {
            return slot.node().location();
        }

        InputFile file() {
            return InputFile.named(from.text(), from.location());
        }
    }

    private final Runner runner;
    private final List<Path> trail = new ArrayList<>();
    private final Set<Path> checked = new HashSet<>();
    private final Map<Path, Origin> solved = new HashMap<>();

    References(Runner runner) {
        this.runner = runner;
    }

    /** {@code strict} also asks for the problems that would only fail one alternative. */
    List<Problem> check(Study study, boolean strict) {
        Problems problems = new Problems();
        Set<Location> unknown = new HashSet<>();
        Map<Node, Optional<Handover>> blanks = new IdentityHashMap<>();
        trail.add(identity(study.root().location().file()));
        Study blanked = new StudyWalk(study, slot -> Reference.at(slot).map(reference -> {
                    unknown.add(reference.location());
                    problems.collect(() -> checkSource(reference).forEach(problems::add));
                    Node blank = new Node.Scalar(" ", reference.location()); // an empty one would mean "left out"
                    blanks.put(blank, Optional.empty());
                    return blank;
                }))
                .changed();
        trail.removeLast();
        new Analysis(blanked, runner.solver(study), new Inherited(List.of(), Map.of(), blanks))
                .check(p -> !unknown.contains(p.location()), strict)
                .forEach(problems::add);
        return problems.list();
    }

    /** The study with every value in place. */
    Analysis resolve(Study study, Progress progress) {
        List<Reference> references = StudyWalk.find(study, Reference::at);
        if (checked.isEmpty() && !references.isEmpty()) {
            List<Problem> problems = check(study, false);
            if (!problems.isEmpty()) {
                throw new InputException(problems);
            }
        }
        Set<Note> notes = new LinkedHashSet<>();
        Map<String, String> checksums = new LinkedHashMap<>();
        List<Handover> taken =
                references.stream().map(r -> take(r, progress, checksums)).toList();
        Study timed = withTimeUnit(study, taken, notes);
        TimeScale timeUnit = StudyUnits.of(timed.root()).scale();
        Map<Node, Optional<Handover>> handovers = new IdentityHashMap<>();
        Study resolved = new StudyWalk(timed, slot -> Reference.at(slot).map(reference -> {
                    Handover handover = taken.get(handovers.size());
                    notes.addAll(handover.notes(timeUnit));
                    handover.origin()
                            .warnings()
                            .forEach(w -> notes.add(new Note(true, "In " + handover.file() + ": " + w)));
                    Node node = handover.node(handover.value().datum(), timeUnit);
                    handovers.put(node, Optional.of(handover));
                    return node;
                }))
                .changed();
        return new Analysis(resolved, runner.solver(study), new Inherited(List.copyOf(notes), checksums, handovers));
    }

    /** A study that writes no unit at all counts in that of the values that it takes, as it did before they were converted. */
    private static Study withTimeUnit(Study study, List<Handover> taken, Set<Note> notes) {
        List<Handover> timed = taken.stream()
                .filter(handover ->
                        handover.isTimed() && !handover.origin().scale().name().isEmpty())
                .toList();
        if (timed.isEmpty() || study.root().child(Request.TIME_UNIT.name()).isPresent()) {
            return study;
        }
        TimeScale scale = timed.getFirst().origin().scale();
        List<Slot> leaves = StudyWalk.find(study, slot -> Optional.of(slot)
                .filter(s -> s.node() instanceof Node.Scalar || Reference.at(s).isPresent()));
        if (timed.stream().anyMatch(handover -> !handover.origin().scale().isSameAs(scale))
                || leaves.stream()
                        .anyMatch(leaf ->
                                study.amount(leaf).filter(Amount::hasUnit).isPresent())) {
            return study;
        }
        if (leaves.stream()
                .anyMatch(leaf -> leaf.node() instanceof Node.Scalar
                        && (leaf.unit().timePower() != 0
                                || leaf.selected() instanceof Shape.Formula
                                || leaf.selected() instanceof Shape.File))) {
            notes.add(new Note(
                    true,
                    "The study has no time-unit, so its times and rates are taken to count in " + scale.plural()
                            + ", as those of " + timed.getFirst().file() + " do. Add 'time-unit' to settle it."));
        }
        return study.with(study.root()
                .with(
                        Request.TIME_UNIT.name(),
                        new Node.Scalar(scale.plural(), study.root().location())));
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
        return checked.add(identity) ? check(runner.open(file), false) : List.of();
    }

    private Handover take(Reference reference, Progress progress, Map<String, String> checksums) {
        InputFile file = reference.file();
        Path identity = identity(file.name());
        if (!solved.containsKey(identity)) {
            Study source = runner.open(file);
            if (source.common(Declarations.SWEEP).isPresent()) {
                throw noValue(reference, List.of(), List.of());
            }
            solved.put(identity, resolve(source, progress).asOrigin(progress));
        }
        Origin origin = solved.get(identity);
        checksums.computeIfAbsent(file.name(), name -> Checksums.of(file.bytes()));
        checksums.putAll(origin.outcome().provenance().checksums());
        List<Value> values = origin.outcome().result().values().stream()
                .filter(v -> !v.datum().equals(Datum.MISSING))
                .toList();
        Value value = values.stream()
                .filter(v -> v.quantity().name().equals(reference.value().text()))
                .findFirst()
                .orElseThrow(() -> noValue(reference, values, origin.warnings()));
        return new Handover(reference.from().text(), origin, value, reference.slot());
    }

    private static InputException noValue(Reference reference, List<Value> values, List<String> warnings) {
        String name = reference.value().text();
        return new InputException(
                reference.location(),
                reference.from().text() + " gives no value " + Words.quote(name) + "."
                        + warnings.stream().map(w -> " It warns: " + w).collect(Collectors.joining()),
                values.isEmpty()
                        ? "Take it from a study that has values, and no sweep."
                        : Spelling.suggest(
                                name,
                                values.stream().map(v -> v.quantity().name()).toList()));
    }

    static Path identity(String file) {
        try {
            return Path.of(file).toRealPath();
        } catch (IOException notSaved) {
            return Path.of(file).toAbsolutePath();
        }
    }
}
