package org.sojourn.model.growth.internal.log;

import java.util.Optional;
import org.sojourn.data.DataColumn;

/** What the heading of a column says about it. */
final class Headings {
    private static final String FAILURE = "(?:failure|fault|defect|bug|error|incident|crash|issue|ticket|problem)";
    private static final String FAILURES = FAILURE + "(?:e?s)?";
    private static final String TIME =
            "(?:time|(?:milli)?second|sec|minute|min|hour|hr|day|week|month|year|period|sprint)s?";
    private static final String RUNNING =
            "(?:cum|cumul|cumulative|cumulated|accumulated|running|kumuliert\\w*|acumulad\\w+|cumule\\w*)";

    private static final String EFFORT = "test|testing|cpu|execution|operating|run|usage|effort|exposure";
    private static final String INTERVALS =
            "if|tbf|ttf|gaps?|(?:(?:failure|time) )?intervals?|.*(?:\\bbetween\\b|\\bzwischen\\b|\\bentre\\b"
                    + "|\\binter ?(?:failure|arrival)|since (?:the )?(?:last|prev)|間隔).*";
    private static final String TIMES = "ft|failure times?\\b.*|.*(?:\\btimes? (?:of|at) failure|" + RUNNING
            + " (?:\\w+ )?" + TIME + "\\b|since (?:the )?start|\\belapsed\\b|時刻).*";
    private static final String CUMULATIVE =
            "cfc|(?:" + RUNNING + "|total)(?: (?:number|no|of|total|counts?|detected|found|" + FAILURES + "))*|"
                    + FAILURES + "(?: \\w+)? (?:so far|to date|total|" + RUNNING + ")|.*累[積計].*";
    private static final String COUNTS =
            "fc|counts?|quantity|qty|occurrences|frequency|(?:(?:number|num|no|n|#|count|sum|of|new|detected"
                    + "|reported|daily|weekly|monthly) )*" + FAILURES
                    + "(?: (?:counts?|qty|found|detected|reported|opened|created|(?:per|in) \\w+))*"
                    + "|(?:anzahl ?)?(?:fehler|ausfalle)|anzahl|cantidad|quantite|aantal|fall[ao]s|pannes|defaillances|guasti|.*(?:件数|故障数).*";
    private static final String AROSE =
            "created?|creation|open(?:ed)?|reported|submitted|detected|found|occurred|occurrence|failed|failure"
                    + "|raised|logged|filed|first seen|erstellt|angelegt|gemeldet|cread[ao]|creacion|cree|creat[ao]|criad[ao]|aangemaakt|skapad"
                    + "|utworzon[aoy]|созда\\p{L}+";
    private static final String LATER =
            "updated?|modified|modification|changed?|changeddate|delta|last|resolved|resolution|closed?|closing|fixed"
                    + "|completed|done|due|deadline|viewed|verified|aktualisiert|geandert|erledigt|gelost|actualizad[ao]|resuelt[ao]|mise a jour|resolue?|更新日?";

    private Headings() {}

    /** The layout that the heading names, where the values can have it. */
    static Optional<Layout> layout(DataColumn column) {
        if (column.holdsDates()) {
            return Optional.of(Layout.DATES);
        }
        if (!column.holdsAmounts()) {
            return Optional.empty();
        }
        if (column.isHeaded(INTERVALS) || column.isHeaded(TIMES)) {
            return Optional.of(column.isHeaded(INTERVALS) ? Layout.INTERVALS : Layout.TIMES);
        }
        if (!column.holdsNumbers()
                || column.mentions("seconds|secs|minutes|mins?|hours|hrs?|h|s|days") && !column.mentions("per")) {
            return Optional.empty();
        }
        return column.isHeaded(CUMULATIVE)
                ? Optional.of(Layout.CUMULATIVE_COUNTS)
                : Optional.of(Layout.COUNTS).filter(counts -> column.isHeaded(COUNTS));
    }

    static boolean isCounted(DataColumn column) {
        return layout(column).filter(Layout::isCounted).isPresent();
    }

    /** "Incident" or "Error" may head a ticket number or a code as well as a count. */
    static boolean isSingular(DataColumn column) {
        return column.isHeaded(FAILURE);
    }

    /** A "Total" may be that of a row or of all rows so far. */
    static boolean isTotal(DataColumn column) {
        return column.mentions("total") && !column.mentions(RUNNING);
    }

    /** Whether it names a time or a unit of time, other than one that failures cost. */
    static boolean isClock(DataColumn column) {
        return (column.isHeaded("t")
                        || column.mentions(TIME + "|ends?|until|length|duration|effort|時間")
                        || column.timeUnit().isPresent())
                && !isConsequence(column)
                && !column.mentions("mtbf|age|avg|average|mean|per");
    }

    /** Whether it says what failures cost, not when they occurred. */
    static boolean isConsequence(DataColumn column) {
        return !column.isHeaded(INTERVALS)
                && column.mentions(
                        "outages?|down|downtime|repair|fix|fixing|resol\\w+|respon\\w+|restor\\w+|recover\\w*|lost|mttr|ttr|spent|cost|"
                                + FAILURE + " duration");
    }

    /** Whether it names the time of the test and nothing else, as "Build time" does not. */
    static boolean isTestClock(DataColumn column) {
        String word = "(?:" + TIME + "|" + RUNNING + "|" + EFFORT + "|" + FAILURES
                + "|t|ft|tested|ends?|ending|until|length|duration|total|elapsed"
                + "|calendar|interval|since|start|spent|under|of|in|on|at|the|to|date|work\\w*|\\P{IsLatin}+)";
        return column.isHeaded(word + "(?: " + word + ")*")
                && (isClock(column) || isEffort(column) && column.mentions("spent|exposure"));
    }

    static boolean isPeriodEnd(DataColumn column) {
        return column.isHeaded("t")
                || column.isHeaded(TIMES)
                || column.mentions("ends?|ending|until|to date|total|" + RUNNING);
    }

    static boolean isPeriodStart(DataColumn column) {
        return column.mentions("start|starts|starting|begin|beginning|commencing|from|week of|w c")
                || isOccurrence(column);
    }

    static boolean isPeriodLength(DataColumn column) {
        return column.mentions("length|tested|(?:test|period) duration") && !isPeriodEnd(column);
    }

    /** Time under test, which may be that of a period or that so far. */
    static boolean isEffort(DataColumn column) {
        return column.mentions(EFFORT);
    }

    /** Whether it is a tracker's column for when an issue arose. */
    static boolean isOccurrence(DataColumn column) {
        return column.isHeaded("(?:(?:date|time|fecha|data|sys|issue|bug|fields|of|de|di) )*(?:" + AROSE
                        + ")(?:date|time|\\b.*)|.*(?:作成日|発生日).*")
                && !isLater(column);
    }

    /** Whether it is a tracker's column for what became of an issue. */
    static boolean isLater(DataColumn column) {
        return column.mentions(LATER);
    }

    /** Whether its numbers fall as time goes on, as under "Weeks ago". */
    static boolean isCountdown(DataColumn column) {
        return column.holdsNumbers()
                && column.isHeaded(
                        TIME + " (?:ago|back|left|remaining|to go|(?:to|until|before) (?:release|launch|go live))");
    }

    /** Whether it names the life of a unit that is not repaired. */
    static boolean isLifetime(DataColumn column) {
        return column.mentions("life|lifetimes?|lifespan|age|lebensdauer");
    }

    static boolean isTimeToFailure(DataColumn column) {
        return column.mentions("ttf|(?:to|until) failure");
    }

    /** Whether it tells separate units apart. */
    static boolean isUnit(DataColumn column) {
        return column.mentions("units?|serial|sn|s n|specimen|sample|device|drive|asset");
    }
}
