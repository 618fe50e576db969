package org.sojourn.model.lifedata.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataTable;
import org.sojourn.survival.LifeRecords;
import org.sojourn.survival.Lifetimes;
import org.sojourn.survival.Lifetimes.Life;

/**
 * The units of a study: their records, and how they divide into groups and failure modes.
 *
 * @param lifetimes with the failures of modes that the study leaves aside as suspensions
 */
record Fleet(LifeRecords records, Lifetimes lifetimes, Optional<DataColumn> by, Optional<List<String>> chosen) {
    private static final int MOST_GROUPS = 500;
    private static final int MOST_MODES = 20;
    private static final String UNNAMED = "(empty)";

    /** Parts of the fleet, or of its failures, by name. Each is made when it is asked for. */
    record Division(String column, List<String> names, Function<String, Lifetimes> part) {}

    static Fleet read(DataTable table, Request request, Parameter<String> by, Parameter<List<String>> mode) {
        LifeRecords records = LifeRecords.read(table, request);
        // The units of one mode are no group: all units were at risk of it.
        Optional<DataColumn> groups =
                table.namedBy(by).filter(column -> !records.modes().equals(Optional.of(column)));
        if (groups.filter(column -> column.tally().size() > MOST_GROUPS).isPresent()) {
            throw new InputException(request.problem(
                    by,
                    "The column has more than " + MOST_GROUPS + " groups.",
                    "Name one with fewer, or select rows with 'where'."));
        }
        Lifetimes lifetimes = records.lifetimes();
        Optional<List<String>> chosen = request.find(mode);
        if (chosen.isPresent()) {
            DataColumn column = records.modes()
                    .orElseThrow(() -> new InputException(request.problem(
                            mode, "No column of the table is known to hold failure modes.", "Set 'columns.mode'.")));
            Set<String> known = column.tally().keySet();
            for (String name : chosen.get()) {
                if (known.stream().noneMatch(name::equalsIgnoreCase)) {
                    throw new InputException(request.problem(
                            mode, "No unit has the mode " + Words.quote(name) + ".", Spelling.suggest(name, known)));
                }
            }
            lifetimes = only(lifetimes, records.labels(column), label -> chosen.get().stream()
                    .anyMatch(label::equalsIgnoreCase));
        }
        return new Fleet(records, lifetimes, groups, chosen);
    }

    List<Note> notes() {
        List<Note> notes = new ArrayList<>(records.notes(
                Stream.concat(by.stream(), records.modes().stream()).toList()));
        chosen.ifPresent(modes -> notes.add(new Note(
                false,
                "Only " + modes.stream().map(Words::quote).collect(Collectors.joining(", "))
                        + " counts as a failure. The "
                        + Words.count((long) (records.lifetimes().failures() - lifetimes.failures()), "other failure")
                        + " count as suspensions.")));
        return notes;
    }

    Optional<Division> groups() {
        return by.map(column -> {
            List<String> labels = records.labels(column);
            Map<String, List<Life>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (int i = 0; i < labels.size(); i++) {
                groups.computeIfAbsent(name(labels.get(i)), key -> new ArrayList<>())
                        .add(lifetimes.lives().get(i));
            }
            return new Division(column.label(), List.copyOf(groups.keySet()), name -> new Lifetimes(groups.get(name)));
        });
    }

    /** The most frequent modes, if there are several. For each, a failure of another mode is a suspension. */
    Optional<Division> modes() {
        return records.modes()
                .map(column -> {
                    List<String> labels = records.labels(column);
                    Map<String, Double> failures = new TreeMap<>();
                    IntStream.range(0, labels.size())
                            .filter(i -> !lifetimes.lives().get(i).isSuspended())
                            .forEach(i -> failures.merge(
                                    name(labels.get(i)),
                                    lifetimes.lives().get(i).count(),
                                    Double::sum));
                    List<String> names = failures.keySet().stream()
                            .sorted(Comparator.comparingDouble(name -> -failures.get(name)))
                            .limit(MOST_MODES)
                            .toList();
                    return new Division(
                            column.label(),
                            names,
                            name -> only(lifetimes, labels, label -> name(label).equals(name)));
                })
                .filter(division -> division.names.size() > 1);
    }

    private static Lifetimes only(Lifetimes all, List<String> labels, Predicate<String> counts) {
        return new Lifetimes(IntStream.range(0, labels.size())
                .mapToObj(i -> {
                    Life life = all.lives().get(i);
                    return life.isSuspended() || counts.test(labels.get(i))
                            ? life
                            : new Life(
                                    (life.lower() + life.upper()) / 2,
                                    Double.POSITIVE_INFINITY,
                                    life.count(),
                                    life.entry());
                })
                .toList());
    }

    private static String name(String label) {
        return label.isEmpty() ? UNNAMED : label;
    }
}
