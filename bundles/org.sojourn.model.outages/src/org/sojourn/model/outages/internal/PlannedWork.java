package org.sojourn.model.outages.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataTable;

/** Finds rows that seem to be planned maintenance, which is no failure. */
final class PlannedWork {
    private static final List<String> STEMS =
            List.of("maint", "plan", "schedul", "prevent", "wartung", "manten", "programad");
    private static final List<String> YES = List.of("y", "yes", "true", "1", "x", "ja");
    private static final Pattern PLANNED = Pattern.compile(
            "\\b(?:maintenance|planned|scheduled|preventa?t?ive|geplant\\w*|wartung\\w*|planifi\\w+|mantenimiento|programad[ao])\\b");
    private static final Pattern FORCED = Pattern.compile(
            "\\b(?:(?:un|non|not)[- ]?(?:planned|scheduled|geplant)|corrective|emergency|breakdown|forced)");

    private PlannedWork() {}

    /** A warning that names the column in which most of the counted rows look planned. */
    static Optional<Note> warning(DataTable table, IntPredicate counted) {
        Optional<Note> warning = Optional.empty();
        int most = 0;
        for (DataColumn column : table.columns()) {
            boolean flag =
                    column.isHeaded("(?:is )?(?:planned|scheduled|maintenance|geplant)(?: outage| maintenance)?");
            if (column.isIgnored() || column.holdsDates() || column.holdsAmounts() && !flag) {
                continue;
            }
            List<String> texts = column.texts();
            boolean coded = column.mentions("type|class|kind");
            Predicate<String> planned =
                    text -> flag && YES.contains(text) || coded && text.equals("pm") || soundsPlanned(text);
            int[] rows = IntStream.range(0, texts.size())
                    .filter(counted)
                    .filter(row -> planned.test(texts.get(row).toLowerCase(Locale.ROOT)))
                    .toArray();
            if (rows.length > most) {
                most = rows.length;
                warning = Optional.of(new Note(
                        true,
                        "Planned maintenance seems to be counted as outages, in " + Words.count(most, "row")
                                + " such as row "
                                + column.location(rows[0]).line() + " with " + Words.quote(texts.get(rows[0]))
                                + " in the column "
                                + Words.quote(column.label())
                                + ". Leave it out with 'where', or name that column in 'ignore-columns'."));
            }
        }
        return warning;
    }

    private static boolean soundsPlanned(String text) {
        for (String stem : STEMS) {
            if (text.contains(stem)) {
                return PLANNED.matcher(text).find() && !FORCED.matcher(text).find();
            }
        }
        return false;
    }
}
