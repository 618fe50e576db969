package org.sojourn.model.growth.internal.log;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.data.DataColumn;

/** What the heading of a column says about it. */
final class Headings {
    private static final String FAILURES = "(?:failure|fault|defect|bug|error|incident|crash|issue)(?:e?s)?";
    private static final String TIME =
            "(?:time|(?:milli)?second|sec|minute|min|hour|hr|day|week|month|year|period|sprint)s?";
    private static final String RUNNING = "(?:cum|cumul|cumulative|cumulated|accumulated|running)";

    private static final Pattern INTERVALS = Pattern.compile(
            "^(?:if|tbf|ttf|gaps?)$|\\bbetween\\b|\\binter ?(?:failure|arrival)|^(?:(?:failure|time) )?intervals?(?: "
                    + TIME + ")?$|since (?:the )?(?:last|previous)|間隔");
    private static final Pattern TIMES = Pattern.compile("^ft$|^failure times?\\b|\\btimes? (?:of|at) failure|"
            + RUNNING + " (?:\\w+ )?" + TIME + "\\b|since (?:the )?start|\\belapsed\\b|時刻");
    private static final Pattern CUMULATIVE =
            Pattern.compile("^cfc$|^(?:" + RUNNING + "|total)(?: (?:number|no|of|total|counts?|detected|" + FAILURES
                    + "))*$|^" + FAILURES + " (?:so far|to date|cumulative)$|累積");
    private static final Pattern COUNTS =
            Pattern.compile("^(?:fc|counts?)$|^(?:(?:number|num|no|n|count|of|new|detected|daily|weekly|monthly) )*"
                    + FAILURES + "(?: (?:counts?|found|detected|reported|(?:per|in) \\w+))*$|件数|故障数");
    private static final Pattern CLOCK = Pattern.compile("^t$|\\b(?:" + TIME + "|ends?|until)\\b|時間");
    private static final Pattern PERIOD_END = Pattern.compile("^t$|\\b(?:ends?|until|elapsed|" + RUNNING + ")\\b");
    private static final Pattern PERIOD_LENGTH = Pattern.compile("\\b(?:length|duration|tested)\\b");
    private static final Pattern OCCURRED = Pattern.compile(
            "^(?:date )?(?:created|opened|reported|submitted|detected|found|occurred|failed)\\b|作成日|発生日");

    private Headings() {}

    /** The layout that the heading names. */
    static Optional<Layout> layout(DataColumn column) {
        if (column.holdsDates()) {
            return Optional.of(Layout.DATES);
        }
        if (!column.holdsNumbers()) {
            return Optional.empty();
        }
        return Stream.of(
                        Map.entry(INTERVALS, Layout.INTERVALS),
                        Map.entry(TIMES, Layout.TIMES),
                        Map.entry(CUMULATIVE, Layout.CUMULATIVE_COUNTS),
                        Map.entry(COUNTS, Layout.COUNTS))
                .filter(entry -> says(entry.getKey(), column))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Whether it names a time or a unit of time. */
    static boolean isClock(DataColumn column) {
        return says(CLOCK, column);
    }

    static boolean isPeriodEnd(DataColumn column) {
        return says(PERIOD_END, column);
    }

    static boolean isPeriodLength(DataColumn column) {
        return says(PERIOD_LENGTH, column);
    }

    /** Whether it is a tracker's column for when an issue arose. */
    static boolean isOccurrence(DataColumn column) {
        return says(OCCURRED, column);
    }

    /** Tries the heading's words with and without a remark in brackets. */
    private static boolean says(Pattern pattern, DataColumn column) {
        return Stream.of(column.heading(), column.heading().replaceFirst("\\s*[(\\[].*", ""))
                .map(text -> text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d]+", " ")
                        .strip())
                .anyMatch(words -> pattern.matcher(words).find());
    }
}
