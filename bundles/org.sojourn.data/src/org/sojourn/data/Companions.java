package org.sojourn.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.data.internal.Cell;

/** Finds the columns that complete another: the time of day and the zone of a date, the year of a month. */
final class Companions {
    private static final String DATE = "date|day|datum|fecha|data|jour|tag|dag|日付|日";
    private static final String TIME = "time of day|time|clock|uhrzeit|zeit|heure|hora|ora|orario|tijd|tid|時刻|時間";

    private Companions() {}

    /** "Time" goes with "Date" and "Start time" with "Start date"; a plain "Time" also with the dates to its left. */
    static Optional<DataColumn> clock(DataColumn dates, List<DataColumn> all) {
        if (!dates.holdsDates() && !dates.holdsDateNumbers()
                || dates.cells()
                        .mostly(
                                cell -> cell.text()
                                        .matches(
                                                "\\d+[.,]\\d*[1-9]\\d*|\\d{10,}|.*(?<!\\d:)(?!0?0:00)\\b\\d\\d?:\\d\\d.*|.*T(?!00:00).*:.*"))) {
            return Optional.empty();
        }
        List<DataColumn> clocks = all.stream()
                .filter(c -> c.holdsTimesOfDay()
                        && (c.heading().isEmpty()
                                || c.isHeaded(".*(?:" + TIME + ").*|.* t")
                                || subject(c).equals(subject(dates))))
                .filter(c -> !c.mentions(
                        "duration|down ?time|up ?time|elapsed|spent|lost|repair time|to|between|since|total|dauer"))
                .toList();
        boolean alone = all.stream().noneMatch(c -> c.holdsDates() && c.index() != dates.index()) && clocks.size() == 1;
        return Stream.concat(
                        clocks.stream()
                                .filter(c ->
                                        !c.heading().isEmpty() && subject(c).equals(subject(dates)))
                                .sorted(Comparator.comparingInt(c -> Math.abs(2 * (c.index() - dates.index()) - 1))),
                        clocks.stream()
                                .filter(
                                        c -> subject(c).isEmpty()
                                                ? alone || c.index() == dates.index() + 1
                                                : c.index() == dates.index() + 1
                                                                && c.mentions(TIME + "|t")
                                                                && sharesWord(c, dates)
                                                        || alone
                                                                && subject(c)
                                                                        .matches(
                                                                                "fail\\w*|occur\\w*|event|report\\w*|start\\w*|incident")))
                .findFirst();
    }

    static Optional<DataColumn> zone(List<DataColumn> all) {
        return all.stream()
                .filter(c -> c.isHeaded("time ?zone|tz|zeitzone|utc offset") && c.size() > 0 && !c.isIgnored())
                .findFirst();
    }

    /** A column of units of time, for amounts whose heading names none. Of several, the next to the right. */
    static Optional<DataColumn> units(DataColumn amounts, List<DataColumn> all) {
        List<DataColumn> units = all.stream()
                .filter(c -> c.isHeaded("(?:.* )?(?:units?|uom)|(?:zeit)?einheit")
                        && !c.isIgnored()
                        && c.cells().mostly(Cell::isUnitOfTime))
                .toList();
        return units.stream()
                .filter(c -> amounts.holdsNumbers() && (units.size() == 1 || c.index() == amounts.index() + 1))
                .findFirst();
    }

    static Optional<DataColumn> year(DataColumn periods, List<DataColumn> all) {
        return all.stream()
                .filter(c -> c.index() != periods.index()
                        && c.isHeaded("year|yr|jahr|annee|ano|anno|jaar|年")
                        && c.holdsNumbers())
                .findFirst();
    }

    private static boolean sharesWord(DataColumn one, DataColumn other) {
        return Stream.of(one.words().split(" "))
                .anyMatch(word -> word.matches("start|begin|end") && other.mentions(word));
    }

    /** What the heading says beyond "date" or "time". */
    private static String subject(DataColumn column) {
        return column.words()
                .replaceAll("(?:" + TIME + "|" + DATE + ")\\b|\\b(?:of|at|on|de)\\b", "")
                .replace(" ", "");
    }
}
