package org.sojourn.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Cell;

/** Says of each column that a model does not use whether it is plainly irrelevant or could change the answer. */
final class Accounting {
    private static final int MOST_VALUES = 6;
    private static final int MOST_COLUMNS = 12;
    private static final String COUNTS =
            "(?:(?:failure|fault|defect|bug|error|incident|unit|event) )?(?:counts?|quantity|qty|frequency|freq|occurrences|weights?)"
                    + "|n|(?:number|no|num|#)(?: of)? \\w+s|failures|anzahl|menge|cantidad|quantite|nombre|aantal|件数";
    private static final String KINDS =
            "status|state|type|kind|tracker|resolution|category|class|classification|mode|result|outcome"
                    + "|censor\\w*|suspen\\w*|event|failed|valid|duplicate|planned|scheduled|\\w*typ|tipo|estado|etat|statut|losung|resolucion";
    private static final String PROSE =
            "(?:.* )?(?:names?|descriptions?|summary|title|subject|comments?|notes?|remarks?|details|message"
                    + "|body|text|url|links?|attachments?|e ?mail|assignees?|assigned to|reporter|author|creator|owner|tester|engineer|technician|by"
                    + "|user(?:name)?|watchers|votes|beschreibung|bemerkung|kommentar|zusammenfassung|titel|resumen|descripcion|resume|titre|desc|(?:watchers|assignee|reporter|creator|lead) id|personne assignee|rapporteur|createur|observateurs|piece jointe"
                    + "|persona asignada|informador|creador|bearbeiter|autor|ersteller)";
    private static final Pattern TELLING = Pattern.compile(
            "story|task|sub-?task|epic|improvement|enhancement|(?:new )?feature(?: request)?|question|duplicate|invalid|won'?t ?fix"
                    + "|not a bug|rejected|suspended|suspension|censored|survived|passed|pass|(?:un)?planned|(?:un)?scheduled|maintenance");

    private final List<Note> notes = new ArrayList<>();
    private final List<String> doubtful = new ArrayList<>();
    private final List<String> irrelevant = new ArrayList<>();
    private final int rows;
    private final boolean dated;

    private Accounting(int rows, boolean dated) {
        this.dated = dated;
        this.rows = rows;
    }

    /** Where a model is {@code dated} already, other dates tell of other events. */
    static List<Note> of(List<DataColumn> unused, int rows, boolean dated) {
        Accounting accounting = new Accounting(rows, dated);
        Set<Integer> partsOfDates = unused.stream()
                .filter(DataColumn::holdsDates)
                .flatMap(dates -> dates.withCompanions().stream().skip(1))
                .map(DataColumn::index)
                .collect(Collectors.toSet());
        unused.stream()
                .filter(column -> column.size() > 0 && !partsOfDates.contains(column.index()))
                .forEach(accounting::add);
        if (!accounting.doubtful.isEmpty()) {
            accounting.notes.add(new Note(
                    true,
                    "Not used, though it could change the answer: " + list(accounting.doubtful)
                            + ". Select rows with 'where', or name what does not matter in 'ignore-columns'."));
        }
        if (!accounting.irrelevant.isEmpty()) {
            accounting.notes.add(new Note(false, "Not used: " + list(accounting.irrelevant) + "."));
        }
        return accounting.notes;
    }

    /** Overlapping exports that were pasted together hold some rows twice. */
    static Optional<Note> repeatedRows(List<DataColumn> all, List<DataColumn> used) {
        return all.stream()
                .filter(column -> column.mentions("id|key|ticket|number") && column.identifiesRows())
                .findFirst()
                .filter(key -> used.stream().anyMatch(DataColumn::holdsDates))
                .flatMap(key -> repeatedRow(key, used)
                        .map(row -> new Note(
                                true,
                                "Row " + key.location(row).line() + " repeats "
                                        + Words.quote(key.texts().get(row)) + " in the column "
                                        + Words.quote(key.label())
                                        + " with the same date. Every row counts; delete those that stand twice.")));
    }

    /** Only the rows whose keys have the same hash are compared. */
    private static Optional<Integer> repeatedRow(DataColumn key, List<DataColumn> used) {
        List<String> keys = key.texts();
        int[] hashes = keys.stream().mapToInt(String::hashCode).sorted().toArray();
        Set<Integer> twice = IntStream.range(1, hashes.length)
                .filter(i -> hashes[i] == hashes[i - 1])
                .mapToObj(i -> hashes[i])
                .collect(Collectors.toSet());
        Set<List<String>> seen = new HashSet<>();
        return IntStream.range(0, twice.isEmpty() ? 0 : keys.size())
                .filter(row ->
                        !keys.get(row).isEmpty() && twice.contains(keys.get(row).hashCode()))
                .filter(row -> !seen.add(Stream.concat(Stream.of(key), used.stream())
                        .map(column -> column.texts().get(row))
                        .toList()))
                .boxed()
                .findFirst();
    }

    private void add(DataColumn column) {
        String label = Words.quote(column.label());
        List<Cell> sample = column.cells().sample();
        if (column.isIgnored() || sample.isEmpty() || column.identifiesRows() && !column.isHeaded(COUNTS)) {
            irrelevant.add(label);
        } else if (sample.stream().allMatch(Cell::isFormula)) {
            warn(
                    label,
                    "holds formulas without a saved value, and is not used. "
                            + sample.getFirst().remedy(""));
        } else if (column.isHeaded(COUNTS) && column.holdsNumbers()) {
            if (column.texts().stream().allMatch("1"::equals)) {
                irrelevant.add(label);
            } else {
                warn(label, "seems to hold counts, but is not used: each row counts once.");
            }
        } else if (column.holdsTimesOfDay()) {
            warn(label, "holds times of day or durations, but is not used.");
        } else if (column.holdsDates()) {
            (dated ? irrelevant : doubtful).add(label);
        } else {
            addValues(column, label);
        }
    }

    private void addValues(DataColumn column, String label) {
        long distinct =
                column.cells().sample().stream().map(Cell::text).distinct().count();
        boolean free = distinct > 20 && 2 * distinct > column.cells().sample().size();
        Map<String, Integer> tally = free ? Map.of() : column.tally();
        boolean uniform = tally.size() == 1 && tally.values().iterator().next() == rows;
        boolean telling = tally.keySet().stream()
                .anyMatch(text -> TELLING.matcher(Cell.fold(text)).matches());
        boolean prose = column.isHeaded(PROSE) && !column.isHeaded(".*(?:type|status|resolution) name");
        if (!prose && !free && (uniform ? telling && isForeign(tally) : telling || column.mentions(KINDS))) {
            warn(
                    label,
                    "is not used, so its rows all count alike: " + describe(tally)
                            + ". Select rows with 'where', or name it in 'ignore-columns'.");
        } else {
            boolean names = !column.holdsAmounts() && (free || tally.size() == rows);
            (prose || uniform || names ? irrelevant : doubtful).add(label);
        }
    }

    /** Whether the only value says that no row is a failure. */
    private static boolean isForeign(Map<String, Integer> tally) {
        return tally.keySet().stream().noneMatch(text -> Cell.fold(text).startsWith("un"));
    }

    private void warn(String label, String predicate) {
        notes.add(new Note(true, "The column " + label + " " + predicate));
    }

    private String describe(Map<String, Integer> tally) {
        int empty = rows - tally.values().stream().mapToInt(Integer::intValue).sum();
        return tally.entrySet().stream()
                        .limit(MOST_VALUES)
                        .map(entry -> entry.getValue() + " " + Words.quote(entry.getKey()))
                        .collect(Collectors.joining(", "))
                + (empty > 0 ? ", " + empty + " empty" : "")
                + (tally.size() > MOST_VALUES ? " and others" : "");
    }

    private static String list(List<String> labels) {
        List<String> distinct = labels.stream().distinct().toList();
        return (distinct.size() == 1 ? "the column " : "the columns ")
                + distinct.stream().limit(MOST_COLUMNS).collect(Collectors.joining(", "))
                + (distinct.size() > MOST_COLUMNS ? " and " + (distinct.size() - MOST_COLUMNS) + " more" : "");
    }
}
