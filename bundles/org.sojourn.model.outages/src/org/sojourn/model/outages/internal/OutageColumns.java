package org.sojourn.model.outages.internal;

import static org.sojourn.model.outages.internal.OutageParameters.COLUMNS;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Request;
import org.sojourn.core.text.Spelling;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataTable;

/**
 * The columns that say when the outages were. The start and the end hold dates, or times of day on the day in
 * {@code day}, or operating times.
 */
record OutageColumns(
        DataColumn start, Optional<DataColumn> end, Optional<DataColumn> duration, Optional<DataColumn> day) {
    private static final String BEGAN =
            "start\\w*|begin\\w*|began|from|actstart|since|onset|down|off|offline|shut ?down|stopped|out|failed|failure|occurr\\w+|tripped"
                    + "|anfang|von|\\w+beginn|debut|inicio|inizio|開始|発生";
    private static final String REPORTED =
            "created|opened|open|reported|report ?date|detected|triggered|raised|declared|erstellt";
    private static final String ENDED =
            "end|ends|ended|ending|end(?:time|date)|(?:act)?finish\\w*|until|to|up|on ?line|time on|back|stop|stop(?:time|date)|restor\\w+|recover\\w*|return\\w*"
                    + "|cleared|\\w*ende|bis|fin|fine|終了|復旧";
    /** Beside one of these, "Stop" is when the machine stopped. */
    private static final String RESUMED = "restart\\w*|start ?up|resum\\w+";
    /** Work on an outage begins some time after the outage does. */
    private static final String WORK = "repair|work|job|labou?r|maintenance|reparatur\\w*";

    private static final String RESOLVED =
            "resolved|resolution|fixed|repaired|repair date|date of repair|mitigated|behoben|erledigt|resuelt[ao]";
    private static final String CLOSED = "closed?|completed?|completion";
    private static final String PLAN = "planned|scheduled|expected|estimated?|target|due|sla|updated|modified";
    private static final String DOWNTIME =
            "(?:.* )?(?:down ?time|outage(?: duration| time| length)?|down|lost time|time lost|ausfall(?:zeit|dauer)|stillstand\\w*)";
    private static final String DURATION =
            "duration|dur|length|elapsed|ttr|time to (?:repair|restore|resolve|recover\\w*|resolution)|to resolve|repair (?:time|hours)|(?:hours|minutes) lost|dauer|duree|duracion|durata";

    static OutageColumns of(DataTable table, Request request) {
        Predicate<DataColumn> dated = c -> isDated(c) && !c.mentions(PLAN);
        boolean resumed = table.columns().stream().anyMatch(c -> c.mentions(RESUMED) && !c.holdsNumbers());
        Predicate<DataColumn> stop = c -> c.mentions("stop|stopped");
        // "Stopped" ends what "Started" began.
        boolean started = !resumed && table.columns().stream().anyMatch(c -> c.mentions("start\\w*|began|begin\\w*"));
        Predicate<DataColumn> ended = c -> stop.test(c)
                ? !resumed && (started || c.mentions(ENDED))
                : c.mentions(ENDED) || c.mentions(RESUMED) && !c.holdsNumbers();
        Predicate<DataColumn> ending = ended.or(c -> c.mentions(RESOLVED + "|" + CLOSED));
        Predicate<DataColumn> beginning = c -> (c.mentions(BEGAN + "|breakdown") || stop.test(c))
                && !ending.test(c)
                && !c.mentions(DURATION)
                && !c.isHeaded(DOWNTIME + " \\w+|(?:.* )?down ?time");
        boolean undated = table.columns().stream().noneMatch(OutageColumns::isDated);
        List<DataColumn> plain =
                table.columns().stream().filter(dated.and(ending.negate())).toList();
        DataColumn start = table.find(
                        COLUMNS,
                        "start",
                        dated.and(beginning).and(c -> c.mentions("actual|impact|outage|downtime")),
                        dated.and(beginning).and(c -> !c.mentions(WORK)),
                        beginning.and(c -> undated ? c.holdsAmounts() && !c.identifiesRows() : c.holdsTimesOfDay()),
                        dated.and(c -> c.mentions(REPORTED)),
                        dated.and(beginning),
                        c -> plain.contains(c) && (!c.heading().isEmpty() || c == plain.getFirst()))
                .orElseThrow(
                        () -> missing(table, request, "No column says when the outages began.", "'columns.start'"));
        boolean clocked = !undated && !isDated(start) && start.holdsTimesOfDay();
        Predicate<DataColumn> other = c -> c.index() != start.index() && !c.mentions(PLAN) && !c.mentions(DURATION);

        Predicate<DataColumn> like = other.and(c -> undated ? c.holdsAmounts() : isDated(c));
        // A ticket is closed long after the downtime that it states.
        boolean timed = table.columns().stream()
                .anyMatch(c -> c.isHeaded(DOWNTIME)
                        && !c.isIgnored()
                        && !c.mentions(PLAN)
                        && c.holdsAmounts()
                        && c.timeUnit().isPresent());
        Optional<DataColumn> end = table.find(
                COLUMNS,
                "end",
                like.and(c -> ended.test(c) && c.mentions("actual|impact|outage|downtime")),
                like.and(ended),
                like.and(c -> c.mentions(RESOLVED)),
                other.and(c -> c.holdsTimesOfDay() && (ended.test(c) || c.mentions(RESOLVED))),
                like.and(c -> c.mentions(CLOSED) && !timed),
                like.and(c -> c.heading().isEmpty() && !undated),
                other.and(c -> c.size() == 0 && c.isHeaded(ENDED + "|" + RESOLVED))); // all outages are open
        Predicate<DataColumn> amount = c -> c.holdsAmounts()
                && c.index() != start.index()
                && end.filter(found -> found.index() == c.index()).isEmpty()
                && !c.mentions(PLAN + "|cost|count|id|no|number|customers?|users?");
        Optional<DataColumn> duration = table.find(
                COLUMNS,
                "duration",
                amount.and(c -> end.isEmpty() || c.timeUnit().isPresent())
                        .and(c -> c.isHeaded(DOWNTIME))
                        .and(firstIf(end.isPresent(), table, amount.and(c -> c.isHeaded(DOWNTIME)))),
                // Monitors export it twice, in words and as a number.
                amount.and(c -> end.isEmpty()
                        && c.isHeaded("duration")
                        && c.holdsNumbers()
                        && c.timeUnit().isPresent()),
                amount.and(c -> c.mentions(DURATION))
                        .and(firstIf(end.isPresent(), table, amount.and(c -> c.mentions(DURATION)))),
                amount.and(c -> end.isEmpty() && c.isHeaded("seconds|minutes|mins|hours|hrs|days")));
        if (end.isEmpty() && duration.isEmpty()) {
            throw missing(
                    table,
                    request,
                    "No column says when the outages ended or how long they lasted.",
                    "'columns.end' or 'columns.duration'");
        }
        Optional<DataColumn> day = !clocked
                ? Optional.empty()
                : table.find("day of the outages", dated.and(ending.negate())).or(() -> {
                    throw missing(table, request, "The outages have times of day, but no date.", "'columns.start'");
                });
        return new OutageColumns(start, end, duration, day);
    }

    /** A maintenance system has the time of the report and that at which work began. Either may be when the outage did. */
    Optional<DataColumn> rivalStart(DataTable table) {
        Predicate<DataColumn> report = c -> c.mentions(REPORTED);
        Predicate<DataColumn> work =
                c -> c.mentions("start\\w*|began|begin\\w*") && c.mentions(WORK + "|actual") || c.isHeaded("actstart");
        return table.columns().stream()
                .filter(c -> c.index() != start.index() && !c.isIgnored() && isDated(c) && !c.mentions(PLAN))
                .filter(c -> report.test(start) && work.test(c) || work.test(start) && report.test(c))
                .findFirst();
    }

    /** Whether a column holds dates, or numbers as large as a spreadsheet's or Unix's dates under a heading that says so. */
    static boolean isDated(DataColumn column) {
        return column.holdsDates()
                || column.holdsDateNumbers()
                        && column.mentions(
                                "date|timestamp|at|epoch|unix|start\\w*|end\\w*|" + REPORTED + "|" + RESOLVED);
    }

    /** Beside an end, a duration only serves as a check, and so is not worth a question. */
    private static Predicate<DataColumn> firstIf(boolean asCheck, DataTable table, Predicate<DataColumn> test) {
        return column ->
                !asCheck || table.columns().stream().filter(test).findFirst().equals(Optional.of(column));
    }

    private static InputException missing(DataTable table, Request request, String cause, String parameter) {
        return new InputException(request.problem(
                OutageParameters.DATA,
                cause,
                "Set " + parameter + ". "
                        + Spelling.suggest(
                                "",
                                table.columns().stream().map(DataColumn::label).toList())));
    }
}
