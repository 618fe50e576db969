package org.sojourn.model.growth.internal.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataTable;

/** What the readers of all layouts share: the columns used so far, the notes, and the end of observation. */
final class LogContext {
    /** Times that were rounded to 7 digits and then added may overshoot the end by this share. */
    static final double ROUNDING = 1e-6;

    private final DataTable table;
    private final Request request;
    private final List<DataColumn> used = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private Optional<Calendar> calendar = Optional.empty();

    LogContext(DataTable table, Request request) {
        this.table = table;
        this.request = request;
    }

    DataTable table() {
        return table;
    }

    Request request() {
        return request;
    }

    void use(DataColumn column) {
        if (isUnused(column)) {
            used.add(column);
        }
    }

    /** The columns that pass a test, among those that are neither used, ignored nor empty. */
    List<DataColumn> others(Predicate<DataColumn> test) {
        return table.columns().stream()
                .filter(column -> isUnused(column) && !column.isIgnored() && column.size() > 0)
                .filter(test)
                .toList();
    }

    void note(boolean warning, String text) {
        notes.add(new Note(warning, text));
    }

    /** A note that begins with the column's name. */
    void note(boolean warning, DataColumn column, String predicate) {
        note(warning, "The column " + Words.quote(column.label()) + " " + predicate);
    }

    /** What was read comes first, with {@code summary} behind it. */
    List<Note> notes(String summary) {
        List<Note> all = new ArrayList<>(table.notes(used));
        all.set(0, new Note(false, all.getFirst().text() + " " + summary));
        all.addAll(notes);
        return all;
    }

    Calendar dated(Calendar dates) {
        calendar = Optional.of(dates);
        return dates;
    }

    boolean isDated() {
        return calendar.isPresent();
    }

    /** The end of observation that the user gave, which may not lie before {@code last}. */
    Optional<Double> end(double last) {
        return request.find(LogParameters.END)
                .map(given -> switch (given) {
                    case LogParameters.End.Elapsed elapsed -> elapsed.time();
                    case LogParameters.End.Date date ->
                        calendar.orElseThrow(() -> new InputException(request.problem(
                                        LogParameters.END, "The log has no dates.", "Give the time since the start.")))
                                .end(date.moment(), request);
                })
                .map(end -> {
                    if (end < last * (1 - ROUNDING)) {
                        throw new InputException(request.problem(
                                LogParameters.END,
                                "Observation ends at " + Numbers.format(end, 10) + ", before the last entry at "
                                        + Numbers.format(last, 10) + ".",
                                "Give the whole time since the start, in the study's unit."));
                    }
                    return Math.max(end, last);
                });
    }

    /** The log of failures by steps. Observation lasts through the last step, unless it ends within it. The
     * calendar has run on through the time {@code untested}. */
    FailureLog counted(Steps steps, double from, double length, double untested) {
        double skipped = isDated() ? untested : 0;
        double last = steps.lastStart(from, length);
        return steps.log(
                from,
                length,
                end(last + skipped)
                        .map(end -> end - skipped)
                        .filter(end -> end > last + ROUNDING * length)
                        .orElse(last + length));
    }

    static void require(DataColumn column, int size, IntPredicate sound, IntFunction<String> cause, String remedy) {
        Problems problems = new Problems();
        IntStream.range(0, size)
                .filter(sound.negate())
                .limit(10)
                .forEach(row -> problems.add(column.problem(row, cause.apply(row), remedy)));
        problems.throwIfAny();
    }

    private boolean isUnused(DataColumn column) {
        return used.stream().noneMatch(other -> other.index() == column.index());
    }
}
