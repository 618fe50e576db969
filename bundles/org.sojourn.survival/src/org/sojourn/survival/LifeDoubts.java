package org.sojourn.survival;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataTable;
import org.sojourn.survival.LifeColumns.Role;

/** Finds the signs that a table of life records, though it could be read, does not mean what it was taken for. */
record LifeDoubts(DataTable table, LifeColumns columns, Lifetimes lifetimes) {
    private static final Pattern NINES = Pattern.compile("9[9,. ']{2,}9([.,]0+)?|1(\\.0+)?[eE]\\+?\\d\\d");
    private static final int SAMPLE = 5000;
    private static final int MOST_NAMED = 5;
    private static final int FEWEST_REPEATS = 6;

    List<Note> find(Values request) {
        return Stream.of(
                        allFailed(),
                        noStatus(request),
                        noneFailed(),
                        outages(),
                        meterReadings(),
                        selection(request),
                        deadOnArrival(),
                        placeholder())
                .flatMap(Optional::stream)
                .map(text -> new Note(true, text))
                .toList();
    }

    private Optional<String> allFailed() {
        if (columns.hasMarks()
                || columns.has(Role.STATUS)
                || columns.has(Role.LOWER)
                || columns.has(Role.SUSPENSIONS)) {
            return Optional.empty();
        }
        String remedy = " Add a column 'status' with 'failed' or 'suspended', or name one in 'columns.status'.";
        if (columns.get(Role.REMOVED)
                .filter(column -> !column.mentions(LifeColumns.FAILURE))
                .isPresent()) {
            return Optional.of("Every removal was taken as a failure, which is wrong for planned ones." + remedy);
        }
        double longest = lifetimes.longest();
        double last = lifetimes.count(life -> life.upper() == longest);
        return Optional.of(Words.count((long) last, "unit")
                        + " share the longest time, as if observation ended there, but all were taken as failed."
                        + remedy)
                .filter(text -> last >= 3 && last >= 0.1 * lifetimes.failures());
    }

    /** Other columns may say which units still worked, in words that nobody can list. */
    private Optional<String> noStatus(Values request) {
        if (!columns.has(Role.TIME)
                || columns.hasMarks()
                || Stream.of(Role.STATUS, Role.LOWER, Role.FAILURES).anyMatch(columns::has)
                || request.find(LifeParameters.COLUMNS)
                        .filter(named -> named.containsKey("status"))
                        .isPresent()) {
            return Optional.empty();
        }
        boolean headedAsFailures = columns.get(Role.TIME).orElseThrow().mentions(LifeColumns.FAILURE);
        List<String> others = table.columns().stream()
                .filter(column -> !column.isIgnored() && !columns.used().contains(column))
                .filter(column ->
                        Statuses.mayTell(column) || !headedAsFailures && column.size() > 0 && !column.identifiesRows())
                .map(column -> Words.quote(column.label()))
                .limit(MOST_NAMED)
                .toList();
        return Optional.of(
                        "No column is known to give the status, so every row counts as a failure. If "
                                + String.join(" or ", others)
                                + " tells which units still worked, add a column 'status' with 'failed' or 'suspended'; if all failed, set 'columns.status' to none.")
                .filter(text -> !others.isEmpty());
    }

    private Optional<String> noneFailed() {
        return columns.get(Role.TIME)
                .filter(column -> lifetimes.failures() == 0 && column.mentions(LifeColumns.FAILURE))
                .map(
                        column -> "The heading " + Words.quote(column.label())
                                + " speaks of failures, but the status shows none. If all failed, set 'columns.status' to none.");
    }

    private Optional<String> outages() {
        return columns.get(Role.INSTALLED)
                .filter(column -> !columns.has(Role.STATUS) && column.mentions("start\\w*"))
                .map(
                        column ->
                                "The time from each start to its end was taken as a life. If these are outages, that is the time down: use the model 'outages'.");
    }

    /** Where the times of each unit only rise from row to row, they are likely readings of one clock. */
    private Optional<String> meterReadings() {
        if (!columns.has(Role.TIME)
                || columns.has(Role.ENTRY)
                || lifetimes.lives().size() != table.rows()) {
            return Optional.empty();
        }
        return table.columns().stream()
                .filter(column -> !column.isIgnored()
                        && column.mentions(
                                "id|unit|serial|asset|equipment|machine|system|tag|vehicle|engine|host|server|pump")
                        && !columns.used().contains(column))
                .filter(this::risesWithin)
                .findFirst()
                .map(
                        column -> "The times rise from row to row for each entry in " + Words.quote(column.label())
                                + ". If they are readings of a meter, give the time since the last renewal: each row was taken as a life of its own.");
    }

    private boolean risesWithin(DataColumn units) {
        List<String> names = units.texts();
        Map<String, Double> latest = new HashMap<>();
        int rises = 0;
        int falls = 0;
        double previous = 0;
        for (int row = 0; row < Math.min(SAMPLE, names.size()); row++) {
            double age = lifetimes.lives().get(row).last();
            Double before = latest.put(names.get(row), age);
            if (before != null && age < before) {
                return false;
            }
            rises += before != null && age > before ? 1 : 0;
            falls += age < previous ? 1 : 0;
            previous = age;
        }
        // A table that is sorted by time rises for every unit, whatever the times mean.
        return rises >= FEWEST_REPEATS && falls > 0;
    }

    private Optional<String> selection(Values request) {
        return request.find(DataParameters.WHERE).orElse(Map.of()).keySet().stream()
                .map(name -> table.named(DataParameters.WHERE, name))
                .filter(column -> Stream.of(Role.STATUS, Role.MODE)
                        .anyMatch(
                                role -> columns.get(role).filter(column::equals).isPresent()))
                .findFirst()
                .map(
                        column -> "'where' selects rows by " + Words.quote(column.label())
                                + ". Leaving out units that did not fail, or failed otherwise, makes lives look too short: keep them, and name the failures that count in 'failed' or 'mode'.");
    }

    private Optional<String> placeholder() {
        double longest = lifetimes.longest();
        return columns.get(Role.UPPER)
                .or(() -> columns.get(Role.TIME))
                .flatMap(
                        column -> column.texts().stream()
                                .filter(NINES.asMatchPredicate())
                                .findFirst()
                                .filter(text ->
                                        lifetimes.count(life -> life.lower() > longest / 2 && life.lower() < longest)
                                                == 0)
                                .map(
                                        text -> Words.quote(text) + " in the column " + Words.quote(column.label())
                                                + " was taken as an age. If it stands for 'not failed', mark those rows as suspensions, or leave an upper end empty."));
    }

    private Optional<String> deadOnArrival() {
        long zeros = (long) lifetimes.count(life -> life.upper() == 0);
        return Optional.of(
                        "The age is 0 for " + Words.count(zeros, "failure")
                                + ". A fit takes that as earlier than the shortest age above 0, which lowers its shape. Leave out units that were dead on arrival.")
                .filter(text -> zeros > 0);
    }
}
