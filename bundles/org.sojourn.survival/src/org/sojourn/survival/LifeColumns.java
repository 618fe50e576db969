package org.sojourn.survival;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sojourn.core.input.InputException;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataTable;

/** Which column of a table of life records holds what. A guess from a heading must agree with the values under it. */
final class LifeColumns {
    /** What a column may hold. The names are those of {@link LifeParameters#COLUMNS}. */
    enum Role {
        TIME,
        LOWER,
        UPPER,
        INSTALLED,
        REMOVED,
        LAST_SEEN,
        FAILURES,
        SUSPENSIONS,
        STATUS,
        COUNT,
        ENTRY,
        MODE
    }

    static final String FAILURE = "fail\\w*|ttf|crash\\w*|ausfall\\w*|fallo";

    private static final String AGE =
            "times?|ages?|life|lives|life ?times?|ttf|tbf|ttfs|durations?|hours|hrs|days|weeks|months|years|minutes"
                    + "|run ?time|up ?time|futime|tstop|exit|cycles|kilocycles|miles|mileage|km|kilometers|kilometres|distance|odometer"
                    + "|\\w*zeit|\\w*dauer|\\w*stunden|alter|temps|duree|heures|tiempo|horas|edad|vida|時間";
    private static final String NO_AGE =
            "repair|down ?time|ttr|mttr|mtbf|outage|labou?r|lead|cost|rated|design|warranty|reparatur\\w*|stillstand\\w*";
    private static final String ENTRY =
            "(?:.* )?(?:entry|entered|truncation|truncated)(?: .*)?|tstart|(?:start|starting|initial) age|age at (?:the )?start(?: .*)?|eintritts?alter";
    private static final String START = "(?:start|begin)(?: time)?";
    private static final String DATE =
            "(?:.* )?(?:date|\\w*datum|fecha)(?: .*)?|(?:install|commission|remov)ed(?: on| at)?";
    private static final String BOUND = "(?: (?:bound|limit|end|endpoint|time|age))?";
    private static final String LOWER = "(?:(?:time|age|t|interval) )?(?:lower|left|low|lo|l|from|lb)" + BOUND
            + "|time ?1|interval (?:start|begin)|last (?:inspected|inspection|good|ok|seen (?:working|good|ok))(?: .*)?";
    private static final String UPPER = "(?:(?:time|age|t|interval) )?(?:upper|right|high|hi|r|u|to|ub)" + BOUND
            + "|time ?2|interval end|(?:first (?:seen |found )?|found )(?:failed|bad)(?: .*)?";
    private static final String COUNT =
            "counts?|quantity|qty|pcs|pieces|frequency|freq|weights?|anzahl|menge|stuckzahl|cantidad|quantite|aantal"
                    + "|(?:number|no|num|#) (?:in state|in group|(?:of )?(?:units|items|parts))|(?:unit|item) counts?|group size";
    private static final String NUMBER_OF = "(?:(?:number|no|num|n|#|units) (?:of )?)?";
    private static final String INSTALLED =
            "install\\w*|commission\\w*|fitted|in service|start\\w*|deployed|sold|shipped|delivered|einbau\\w*|inbetriebnahme|instalacion|mise en service";
    private static final String REMOVED =
            "remov\\w*|fail\\w*|replace\\w*|end\\w*|stop\\w*|retired|decommission\\w*|scrap\\w*|withdrawn|returned|out of service|last seen|crash\\w*|ausbau\\w*|ausfall\\w*|fallo|depose";
    private static final String MODE =
            "(?:(?:failure|fault|root|damage) )?(?:modes?|cause|mechanism)(?: of failure| code)?|(?:failure|fault|damage) (?:type|code|reason)"
                    + "|(?:ausfall|fehler)?ursache|(?:ausfall|fehler)art|modo de fall[oa]|mode de defaillance";

    private final DataTable table;
    private final Map<Role, DataColumn> found = new EnumMap<>(Role.class);
    private final boolean marks;

    /** With {@code column} given, the user has named the times, and other columns of numbers are not guessed at. */
    LifeColumns(DataTable table) {
        this.table = table;
        Optional<DataColumn> named = table.namedBy(DataParameters.COLUMN);
        named.ifPresent(column -> found.put(Role.TIME, column));
        guess(Role.ENTRY, c -> c.isHeaded(ENTRY) && c.holdsAmounts());
        guess(Role.LOWER, c -> c.isHeaded(LOWER) && !c.holdsDates() && (c.holdsAmounts() || c.size() == 0));
        guess(Role.UPPER, c -> has(Role.LOWER) && c.isHeaded(UPPER) && !c.holdsDates());
        guess(
                Role.COUNT,
                c -> c.isHeaded(COUNT) && c.holdsNumbers() && !c.heading().matches("(?i)(weight|freq\\w*) ?[(\\[].*"));
        // One word in every row, such as an asset's "Active", yields to a column that tells the rows apart.
        boolean flagged = table.columns().stream().anyMatch(c -> Statuses.isHeading(c) && Statuses.areFlags(c));
        Predicate<DataColumn> words = c -> Statuses.areWords(c) && !(flagged && Statuses.isUniform(c));
        guess(Role.STATUS, words.and(Statuses::isHeading), words);
        sideBySide();
        guess(
                Role.STATUS,
                c -> !has(Role.FAILURES) && Statuses.isHeading(c) && Statuses.areFlags(c),
                c -> !has(Role.FAILURES) && Statuses.isHeading(c) && !c.holdsDates() && Statuses.areFew(c));
        guess(Role.MODE, c -> c.isHeaded(MODE) && !c.holdsDates());
        refuseMeterReadings();
        guess(
                Role.TIME,
                c -> needsAges() && (c.mentions(AGE) || c.isHeaded("t")) && !c.mentions(NO_AGE) && holdsAges(c));
        guess(Role.INSTALLED, c -> needsAges() && c.mentions(INSTALLED) && holdsDates(c));
        Predicate<DataColumn> later = c -> has(Role.INSTALLED) && (holdsDates(c) || c.size() == 0);
        guess(Role.REMOVED, later.and(c -> c.mentions(FAILURE)), later.and(c -> c.mentions(REMOVED)));
        guess(
                Role.LAST_SEEN,
                c -> later.test(c) && c.size() > 0 && c.mentions(REMOVED + "|last (?:inspect|check)\\w*"));
        guess(
                Role.COUNT,
                c -> named.isEmpty() && !needsAges() && c.isHeaded("n|number|num|units|items") && c.holdsCounts());
        guess(
                Role.STATUS,
                c -> !has(Role.FAILURES) && has(Role.MODE) && c == found.get(Role.MODE) && Statuses.marksSuspensions(c),
                c -> !has(Role.FAILURES)
                        && !has(Role.UPPER)
                        && named.isEmpty()
                        && table.columns().size() > 1
                        && Statuses.areFlags(c)
                        && !Statuses.isUniform(c));
        refuseStartAndEnd();
        guess(Role.TIME, c -> needsAges() && holdsAges(c) && !c.identifiesRows() && !c.mentions(NO_AGE));
        if (needsAges() && !has(Role.LOWER) && table.columns().size() <= 2) {
            // So that the cells that cannot be read are named.
            guess(
                    Role.TIME,
                    c -> !c.holdsDates()
                            && (table.columns().size() == 1
                                    || !c.identifiesRows() && (c.mentions(AGE) || has(Role.STATUS))));
        }
        DataColumn written = found.get(Role.TIME);
        marks = found.computeIfPresent(Role.TIME, (role, ages) -> ages.withoutBounds()) != written;
    }

    /** Whether some ages are written as 508+ or >508, which marks a suspension. */
    boolean hasMarks() {
        return marks;
    }

    boolean has(Role role) {
        return found.containsKey(role);
    }

    Optional<DataColumn> get(Role role) {
        return Optional.ofNullable(found.get(role));
    }

    /** Those with the ages come first. */
    List<DataColumn> used() {
        return List.copyOf(found.values());
    }

    /** Whether no column, or pair of them, says how long the units lived. */
    boolean needsAges() {
        return !(has(Role.TIME) || has(Role.UPPER) || has(Role.INSTALLED));
    }

    /** Failures and suspensions in two columns: their ages, or beside a column of ages their numbers. */
    private void sideBySide() {
        Predicate<DataColumn> failures =
                c -> c.isHeaded(NUMBER_OF + "(?:fail(?:ed|ures?)|deaths|events)(?: times?| data| counts?)?")
                        && c.holdsAmounts();
        Predicate<DataColumn> suspensions = c -> c.isHeaded(NUMBER_OF
                        + "(?:suspen(?:ded|sions?)|(?:right )?censored|surviv(?:ed|ors))(?: times?| data| counts?)?")
                && c.holdsAmounts();
        boolean both = !has(Role.STATUS)
                && table.columns().stream().anyMatch(failures)
                && table.columns().stream().anyMatch(suspensions);
        guess(
                Role.FAILURES,
                c -> failures.test(c)
                        && (both
                                || !has(Role.STATUS)
                                        && c.isHeaded("(?:number|no|num|n|#) .*")
                                        && !c.texts().contains("0")));
        guess(Role.SUSPENSIONS, c -> both && suspensions.test(c));
    }

    private void refuseMeterReadings() {
        Function<String, Optional<DataColumn>> reading = event -> table.columns().stream()
                .filter(c -> isFree(c) && !c.isIgnored() && c.mentions(AGE) && c.mentions(event) && holdsAges(c))
                .findFirst();
        Optional<DataColumn> first = reading.apply("install\\w*|fitted");
        if (first.isPresent() && reading.apply(REMOVED).isPresent()) {
            throw new InputException(
                    first.get()
                            .problem(
                                    0,
                                    "The table seems to hold a meter's readings at installation and at removal, not ages.",
                                    "Add a column with their difference, name it in 'columns.time', and name these two in 'ignore-columns'."));
        }
    }

    private void refuseStartAndEnd() {
        Optional<DataColumn> start = table.columns().stream()
                .filter(c -> isFree(c) && !c.isIgnored() && c.isHeaded(START) && c.holdsAmounts())
                .findFirst();
        if (start.isPresent()
                && (needsAges()
                        || get(Role.TIME)
                                .filter(c -> c.isHeaded("(?:end|stop)(?: time)?"))
                                .isPresent())) {
            throw new InputException(start.get()
                    .problem(
                            0,
                            "A start and an end could be the ages between which a unit failed, or those between which it was watched.",
                            "Set 'columns' to {lower: ..., upper: ...} or to {entry: ..., time: ...}."));
        }
    }

    /** A spreadsheet may have saved its dates as numbers. */
    private static boolean holdsDates(DataColumn column) {
        return column.holdsDates() || column.holdsNumbers() && column.mentions("date|\\w*datum|fecha");
    }

    /** A time of day beside a date is no age, and nor is one end of a pair. */
    private boolean holdsAges(DataColumn column) {
        return (column.holdsAmounts()
                        || column.mentions(AGE) && column.withoutBounds().holdsAmounts())
                && !column.isHeaded(START + "|(?:.* )?year|" + DATE)
                && !(column.holdsTimesOfDay()
                        && column.isHeaded("(?:\\w+ )?time")
                        && table.columns().stream().anyMatch(DataColumn::holdsDates));
    }

    private void guess(Role role, Predicate<DataColumn> guess) {
        guess(role, guess, c -> false);
    }

    private void guess(Role role, Predicate<DataColumn> first, Predicate<DataColumn> second) {
        if (!has(role)) {
            // A column of modes may hold the status too.
            Predicate<DataColumn> free = c -> isFree(c)
                    || role == Role.STATUS && c == found.get(Role.MODE)
                    || role == Role.MODE && c == found.get(Role.STATUS);
            table.find(LifeParameters.COLUMNS, Words.name(role), free.and(first), free.and(second))
                    .ifPresent(column -> found.put(role, column));
        }
    }

    private boolean isFree(DataColumn column) {
        return !found.containsValue(column);
    }
}
