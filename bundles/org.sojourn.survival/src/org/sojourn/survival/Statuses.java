package org.sojourn.survival;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;

/** Reads a column that says of each unit whether it failed. What is not plain from its words and heading is asked. */
final class Statuses {
    /** What a row says of its units. */
    enum Status {
        FAILED,
        SUSPENDED,
        /** Found failed at the row's age, having failed at some time before. */
        FAILED_BEFORE,
        /** Failed between the row's two ages. */
        FAILED_BETWEEN
    }

    private static final int MOST_VALUES = 40;
    private static final int SAMPLE = 2000;

    private static final String FAILURE =
            "f|fail(?:ed|ures?|s)?|fault|faulty|broken?|breakdown|dead|death|died|defect|defective|crash|crashed|hang|hung"
                    + "|event|exact|observed|(?:un|not )censored|(?:unplanned|unscheduled|corrective)(?: \\w+)?|cm"
                    + "|ausgefallen|ausfall|defekt|fall[oa]|fallado|averia|panne|en panne|defaillance|defaillant|guasto|falha|故障";
    private static final String SUSPENSION =
            "s|c|rc|susp|suspend(?:ed)?|suspensions?|cens|censor(?:ed)?|right(?: censored)?|surviv(?:ed|or|ing|al)|alive|ok|good|pass(?:ed)?"
                    + "|(?:still )?(?:running|working|operating|operational|active|installed|in (?:service|use|operation))|run ?out|unfailed|(?:no|not|non) fail(?:ed|ure)|none|not yet failed|no fault(?: found)?|nff|end of (?:test|study|observation)|test (?:end|ended|stopped)"
                    + "|(?:planned|scheduled|preventive|preventative)(?: \\w+)?|pm|upgraded?|(?:removed for )?overhaul|(?:time|life) expired|restart(?:ed)?|rejuvenat(?:ed|ion)"
                    + "|in betrieb|intakt|lauft|zensiert|en servicio|suspendido|censurado|en service|censure|in servizio|稼働中";
    private static final Map<Status, Pattern> WORDS = Map.of(
            Status.FAILED, Pattern.compile(FAILURE),
            Status.SUSPENDED, Pattern.compile(SUSPENSION),
            Status.FAILED_BEFORE, Pattern.compile("lc|left(?: censored)?"),
            Status.FAILED_BETWEEN, Pattern.compile("ic|interval(?: censored)?"));
    private static final String NO_MODE = "|0|n ?a|nan|null|nil";
    private static final Pattern YES = Pattern.compile("1|y|yes|t|true|x|ja|j|wahr|oui|vrai|si|sim");
    private static final Pattern NO = Pattern.compile("0|n|no|f|false|nein|falsch|non|faux|nao");
    private static final Pattern LEGEND =
            Pattern.compile("(?<!\\d)([01]) ?(?:[=:]|if) ?(\\p{L}[\\p{L} -]*)|(\\p{L}+) ?= ?([01])");

    private static final String YES_IS_FAILED =
            "(?:(?:is|has|unit) )?(?:fail|failed|failures?|dead|death|died|broken|crashed|event|(?:event )?observed|(?:un|not )censored|ausgefallen|ausfall|defekt)(?: flag| indicator| y n| yes no)?";
    private static final String YES_IS_SUSPENDED =
            "(?:is )?(?:(?:right )?censored|suspended|suspension|survived|alive|(?:still )?(?:running|working|in service)|zensiert)(?: flag| y n| yes no)?";
    private static final String HEADING =
            "\\w*status|state|censor\\w*|cens|f (?:or )?s|s (?:or )?f|outcome|result|condition|zustand|estado|etat|statut|stato|状態";

    private Statuses() {}

    static boolean isHeading(DataColumn column) {
        return column.isHeaded(YES_IS_FAILED + "|" + YES_IS_SUSPENDED
                        + "|event type|type of event|(?:removal |replacement )?reason(?: for .*)?")
                || column.mentions(HEADING)
                        && !(column.mentions("time|age|number|hours") && column.holdsAmounts() && !areFlags(column));
    }

    /** Whether the cells are words such as "failed" and "in service". A lone letter says nothing without its heading. */
    static boolean areWords(DataColumn column) {
        Set<String> values = sample(column);
        values.remove("");
        return !values.isEmpty()
                && values.stream().allMatch(value -> meaning(value).isPresent())
                && (isHeading(column)
                        || values.stream().map(Statuses::meaning).distinct().count() > 1
                                && (values.contains("f") || values.stream().anyMatch(value -> value.length() > 2)));
    }

    /** Whether the cells are such as 1 and 0, or yes and no. */
    static boolean areFlags(DataColumn column) {
        return column.size() > 0 && sample(column).stream().allMatch(Statuses::isFlag);
    }

    static boolean areFew(DataColumn column) {
        return column.size() > 0
                && !(column.countsRows() && column.size() > 2)
                && sample(column).size() <= MOST_VALUES
                && !(column.isHeaded("failures?|result")
                        && column.holdsAmounts()
                        && sample(column).stream().anyMatch(value -> value.length() > 1));
    }

    static boolean isUniform(DataColumn column) {
        return column.texts().stream().distinct().limit(2).count() == 1;
    }

    /** Whether a column that is not used might tell failures from suspensions, by its gaps or its words. */
    static boolean mayTell(DataColumn column) {
        Set<String> values = sample(column);
        return values.size() > 1
                && values.stream()
                        .anyMatch(
                                value -> value.isEmpty()
                                        || value.matches(
                                                ".*\\b(?:still|running|in service|suspended|survived|planned|preventive)\\b.*"));
    }

    /** Whether a column of failure modes has rows without one. */
    static boolean marksSuspensions(DataColumn modes) {
        return modes.size() > 0
                && modes.texts().stream()
                        .distinct()
                        .map(Statuses::key)
                        .anyMatch(value -> value.matches(NO_MODE) || isSuspension(value));
    }

    /** The status in each row. With {@code modes}, every word but those for a suspension names a mode of failure. A row whose life is {@code open} needs none. */
    static Status[] read(DataColumn column, boolean modes, IntPredicate open, Values request, List<Note> notes) {
        List<String> texts = column.texts();
        IntPredicate unsaid = row -> texts.get(row).isEmpty() && open.test(row);
        Map<String, String> keys = new LinkedHashMap<>();
        IntStream.range(0, texts.size())
                .filter(unsaid.negate())
                .forEach(row -> keys.computeIfAbsent(texts.get(row), Statuses::key));
        Function<String, Optional<Status>> reading = request.find(LifeParameters.FAILED)
                .map(failed -> named(failed, column, keys.values(), request, notes))
                .orElseGet(() -> guessed(column, keys.values(), modes));
        Map<String, Status> meanings = new LinkedHashMap<>();
        keys.forEach((text, key) ->
                meanings.put(text, reading.apply(key).orElseThrow(() -> ask(column, text, keys.keySet()))));
        notes.add(new Note(
                false,
                "In the column " + Words.quote(column.label()) + ", a failure is " + list(meanings, false)
                        + ", and a suspension " + list(meanings, true) + "."));
        return IntStream.range(0, texts.size())
                .mapToObj(row -> unsaid.test(row) ? Status.SUSPENDED : meanings.get(texts.get(row)))
                .toArray(Status[]::new);
    }

    /** A text without its letter case, accents and punctuation. */
    static String key(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "");
        return plain.replaceAll("^-(?=\\d)", "minus ")
                .replaceAll("[^\\p{L}\\d\\p{So}+]+", " ")
                .strip()
                .replaceFirst("^(\\d+) 0+$", "$1");
    }

    private static Function<String, Optional<Status>> named(
            List<String> failed, DataColumn column, Collection<String> present, Values request, List<Note> notes) {
        Set<String> keys = failed.stream().map(Statuses::key).collect(Collectors.toSet());
        List<String> absent =
                failed.stream().filter(word -> !present.contains(key(word))).toList();
        String cause = "The column " + Words.quote(column.label()) + " never holds " + quoted(absent) + ".";
        if (absent.size() == failed.size() && present.stream().distinct().count() > 1) {
            throw new InputException(request.problem(
                    LifeParameters.FAILED,
                    cause,
                    "Give some of " + quoted(column.tally().keySet()) + "."));
        }
        if (!absent.isEmpty()) {
            notes.add(new Note(true, cause));
        }
        return value -> Optional.of(keys.contains(value) ? Status.FAILED : Status.SUSPENDED);
    }

    private static Function<String, Optional<Status>> guessed(
            DataColumn column, Collection<String> values, boolean modes) {
        boolean onlyF = values.stream().allMatch("f"::equals);
        if (onlyF && column.isHeaded(YES_IS_FAILED)) {
            return value -> Optional.empty(); // "failed", or "false"
        }
        if (values.stream().allMatch(Statuses::isFlag) && !onlyF) {
            Optional<Boolean> yesFails = yesFails(column, values);
            // A tick stands against empty cells; beside a 0, an empty cell is a gap.
            boolean ticks = values.stream().noneMatch(value -> NO.matcher(value).matches());
            return value -> yesFails.filter(known -> ticks || !value.isEmpty())
                    .map(fails -> fails == YES.matcher(value).matches() ? Status.FAILED : Status.SUSPENDED);
        }
        // Among modes named A, B and C, the last is no abbreviation.
        return value -> meaning(value)
                .filter(word -> !modes || value.length() > 1 || values.stream().noneMatch("b"::equals))
                .or(() -> Optional.of(Status.FAILED).filter(mode -> modes && !value.matches(NO_MODE)));
    }

    private static Optional<Boolean> yesFails(DataColumn column, Collection<String> values) {
        Matcher legend = LEGEND.matcher(column.heading());
        if (legend.find()) {
            boolean one = "1".equals(legend.group(1)) || "1".equals(legend.group(4));
            return meaning(key(legend.group(legend.group(1) == null ? 3 : 2)))
                    .map(status -> one == (status != Status.SUSPENDED))
                    .or(() -> YES.matcher(key(String.valueOf(legend.group(2)))).matches() == one
                            ? byHeading(column, values)
                            : Optional.empty());
        }
        return byHeading(column, values);
    }

    private static Optional<Boolean> byHeading(DataColumn column, Collection<String> values) {
        if (column.isHeaded(YES_IS_SUSPENDED)) {
            return Optional.of(false);
        }
        boolean digits =
                values.stream().allMatch(value -> value.matches("[01]") || value.isEmpty() && values.contains("0"));
        return Optional.of(true)
                .filter(yes ->
                        column.isHeaded(YES_IS_FAILED) || digits && column.isHeaded("(?:event |failure )?status"));
    }

    private static InputException ask(DataColumn column, String text, Collection<String> all) {
        String where = " in the column " + Words.quote(column.label());
        return new InputException(column.problem(
                Math.min(column.texts().indexOf(text), Math.max(0, column.size() - 1)),
                (text.isEmpty() ? "An empty cell" : Words.quote(text)) + where
                        + " could mean a failure or a suspension (a unit that still worked).",
                "Set 'failed' to those of "
                        + quoted(all.stream().filter(value -> !value.isEmpty()).toList())
                        + " that mean a failure. If the column says nothing of that, set 'columns.status' to another, or to none."
                        + (column.holdsCounts() && all.size() > 3
                                ? " If it counts failures, name it in 'columns.failures'."
                                : "")));
    }

    private static Optional<Status> meaning(String key) {
        return Stream.of(Status.values())
                .filter(status -> WORDS.get(status).matcher(key).matches())
                .findFirst();
    }

    private static boolean isSuspension(String key) {
        return key.length() > 1 && meaning(key).equals(Optional.of(Status.SUSPENDED));
    }

    private static boolean isFlag(String key) {
        return key.isEmpty() || YES.matcher(key).matches() || NO.matcher(key).matches();
    }

    private static Set<String> sample(DataColumn column) {
        return column.texts().stream()
                .limit(SAMPLE)
                .distinct()
                .limit(3 * MOST_VALUES)
                .map(Statuses::key)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String list(Map<String, Status> meanings, boolean suspended) {
        List<String> texts = meanings.keySet().stream()
                .filter(text -> suspended == (meanings.get(text) == Status.SUSPENDED))
                .toList();
        return texts.isEmpty() ? "not found" : quoted(texts);
    }

    private static String quoted(Collection<String> texts) {
        return texts.stream()
                        .limit(8)
                        .map(text -> text.isEmpty() ? "an empty cell" : Words.quote(text))
                        .collect(Collectors.joining(", "))
                + (texts.size() > 8 ? " and others" : "");
    }
}
