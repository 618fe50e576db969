package org.sojourn.data.internal;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.input.Amount;
import org.sojourn.core.text.TimeScale;

/** What the heading of a column says: its words, and the unit or the time zone of the values below. */
public final class Heading {
    private static final Pattern BRACKETS = Pattern.compile("\\s*[(\\[]([^(\\[)\\]]*)[)\\]]?");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\d#]+");
    private static final Pattern HUMPS =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{3})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Pattern POWER = Pattern.compile("(?:[x\u00D7*] ?)?10\\^\\(?(-?\\d+)\\)?");
    private static final Pattern FACTOR = Pattern.compile(
            "(?:in |[x\u00D7*] ?)?(1e-?\\d+|10+)s?(?: of)? ?(\\D.*)|(\\D.*?) ?[x\u00D7*] ?(1e-?\\d+|10+)");
    private static final Pattern PER = Pattern.compile("(?:\\b(?:per|pro|par|por) |% ?/|/)\\s*[^/]+$");
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
    private static final Map<String, String> UNITS = new HashMap<>();

    static {
        Stream.of(
                        "ms millis msec",
                        "seconds sek sekunden secondes segundos secondi seconden 秒",
                        "minutes minuten minutos minuti mn 分",
                        "hours poh fh std stunde stunden betriebsstunden heure heures horas ore uren timmar godz 時間",
                        "days tag tage tagen jour jours dia dias giorni dagen dagar dni 日",
                        "weeks w wks woche wochen semaine semaines semana semanas settimane weken 週",
                        "months mos mth mths monat monate monaten mois mes meses mesi maanden",
                        "years jahr jahre jahren ans annee annees ano anos anno anni jaar 年")
                .map(line -> line.split(" "))
                .forEach(words -> Stream.of(words).forEach(word -> UNITS.put(word, words[0])));
    }

    private final String text;
    private final List<String> remarks;
    private final String name;
    /** The words with those in brackets, without them, and also without a unit at the end. */
    private final List<String> readings;

    Heading(String text) {
        this.text = text;
        remarks = BRACKETS.matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .toList();
        name = BRACKETS.matcher(text).replaceAll(" ").strip();
        String words = wordsOf(name);
        String last = words.substring(words.lastIndexOf(' ') + 1);
        boolean endsInUnit = words.contains(" ")
                && (unitOf(last).isPresent() && !isSingular(last)
                        || last.length() == 3 && Zones.named(last).isPresent());
        readings =
                List.of(wordsOf(text), words, endsInUnit ? words.replaceFirst("(?: (?:in|en|per))? \\S+$", "") : words);
    }

    /** One of the unit that stands alone in a text, such as "h", "Std.", "1000 h", "1/h" or "per 10^6 hours". */
    static Optional<Amount> unitOf(String text) {
        if (text.isEmpty() || text.length() > 40) {
            return Optional.empty();
        }
        String plain = POWER.matcher(Cell.fold(text))
                .replaceAll("1e$1")
                .replaceAll("^[(\\[]|[)\\]]$|^in |\\b(?:cpu|operating|test|calendar|flight|run) ", "")
                .replaceAll("\\b(?:pro|par|por) ", "per ")
                .replaceAll("^thousands?(?: of)? |^k(?=h(?:rs?)?$)", "1000 ");
        String english = Pattern.compile("\\p{L}+")
                .matcher(plain)
                .replaceAll(word -> UNITS.getOrDefault(word.group(), word.group()));
        Matcher factor = FACTOR.matcher(english);
        return Amount.ofUnit(english)
                .or(() -> !factor.matches()
                        ? Optional.empty()
                        : Amount.ofUnit(factor.group(factor.group(1) == null ? 3 : 2))
                                .map(unit ->
                                        unit.times(Double.parseDouble(factor.group(factor.group(1) == null ? 4 : 1)))))
                .filter(unit -> unit.number() > 0 && Double.isFinite(unit.number()));
    }

    public String text() {
        return text;
    }

    public String words() {
        return readings.getLast();
    }

    public boolean is(String regex) {
        Pattern pattern = PATTERNS.computeIfAbsent(regex, Pattern::compile);
        return readings.stream().anyMatch(words -> pattern.matcher(words).matches());
    }

    public boolean mentions(String regex) {
        return is("(?:.*(?:\\b|(?<=\\P{IsLatin})))?(?:" + regex + ")(?:(?:\\b|(?=\\P{IsLatin})).*)?");
    }

    /** The unit in brackets, or else one that the words name. A rate needs {@code rate}: "Failures per day" are counts. */
    Optional<Amount> unit(boolean rate) {
        Optional<Amount> stated =
                remarks.stream().flatMap(remark -> unitOf(remark).stream()).findFirst();
        Optional<Amount> named = rate ? rateInWords() : timeInWords();
        if (stated.isPresent() && !stated.get().hasUnit() && named.isPresent() && rate) {
            return named.map(unit -> unit.times(stated.get().number())); // AFR (%)
        }
        return stated.or(() -> named.map(unit -> unit.times(factor())));
    }

    /** A short remark that is no known unit, such as "km" in brackets or "per demand". */
    Optional<String> unknownUnit() {
        Matcher per = PER.matcher(Cell.fold(name));
        return Stream.concat(
                        remarks.stream(),
                        per.results().map(MatchResult::group).filter(found -> found.startsWith("per ")))
                .filter(remark -> remark.length() <= 20 && !remark.matches("-?|[hmsd:]+:[hmsd:]+|[A-Z]{2,4}"))
                .filter(remark -> unitOf(remark).isEmpty() && factor() == 1)
                .findFirst();
    }

    boolean isPercentage() {
        return text.contains("%") || mentions("percent|pct");
    }

    Optional<ZoneId> zone() {
        String words = readings.get(1);
        return Stream.concat(
                        remarks.stream(),
                        Stream.of(words.substring(words.lastIndexOf(' ') + 1))
                                .filter(word -> word.matches("utc|gmt|..t|cest")))
                .flatMap(remark -> Zones.named(remark).stream())
                .findFirst();
    }

    /** Such as 1000 for "Hours (thousands)" or "Hours x1000". */
    private double factor() {
        return mentions("thousands?|x ?1 ?000|1 ?000s?|000s")
                        && !PER.matcher(name).find()
                ? 1000
                : 1;
    }

    private Optional<Amount> timeInWords() {
        List<String> words = List.of(readings.get(1).split(" "));
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            boolean last = i == words.size() - 1;
            // "Min" may be a minimum, "second" an ordinal, and a letter a name, as in "Time to F or S".
            boolean telling = word.length() == 1 && word.charAt(0) < 128
                    ? last
                            && i > 0
                            && "hsd".contains(word)
                            && !words.get(i - 1).matches("or|f")
                            && (word.equals("h") || name.matches(".*(?:[_/,] ?| in )[sd]|.*_[SD]"))
                    : last || !isSingular(word) && !word.equals("min");
            Optional<Amount> unit = unitOf(word).filter(found -> found.timePower() > 0);
            if (telling
                    && unit.isPresent()
                    && !word.equals("時間")
                    && (i == 0 || !words.get(i - 1).matches("per|pro|of|a"))) {
                return unit;
            }
        }
        return mentions("thousands? of hours") ? unitOf("h") : Optional.empty();
    }

    private Optional<Amount> rateInWords() {
        Matcher per = PER.matcher(Cell.fold(name).replace('_', ' '));
        Optional<Amount> unit = per.find() ? unitOf(per.group()) : Optional.empty();
        return unit.or(() -> Stream.of(readings.get(1).split(" "))
                        .filter(word -> word.matches("fits?|fpmh"))
                        .flatMap(word -> unitOf(word).stream())
                        .findFirst())
                .or(() -> Optional.of(new Amount(1, -1, new TimeScale("years")))
                        .filter(annual -> mentions("afr|annual|annuali[sz]ed|yearly")));
    }

    private static boolean isSingular(String word) {
        return word.matches("second|minute|hour|day|week|month|year|[awy]");
    }

    private static String wordsOf(String text) {
        return GAPS.matcher(Cell.fold(HUMPS.matcher(text).replaceAll(" ")).replace("#", " # "))
                .replaceAll(" ")
                .strip();
    }
}
