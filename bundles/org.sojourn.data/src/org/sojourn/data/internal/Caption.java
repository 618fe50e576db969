package org.sojourn.data.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.Amount;

/**
 * A unit of time that a title, a comment or a footer states, as in "MTBF in years".
 *
 * @param subject the words before the unit that say what it is the unit of
 * @param whole whether its phrase ends with the unit, so that no factor can follow
 */
record Caption(Row row, Set<String> subject, Amount unit, boolean whole) {
    private static final int LONGEST = 400;
    private static final int MOST_WORDS = 5;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern CLAUSES = Pattern.compile("[;,|:\u2013\u2014]|\\.(?: |$)| - ");
    private static final Pattern FILLER = Pattern.compile(
            "all|alle|the|are|is|and|und|given|stated|expressed|measured|note|values?|figures?|numbers?|data|werte|angaben");
    private static final Pattern ANY_COLUMN = Pattern.compile("time|duration|age|rate|zeiten");

    static List<Caption> in(Row row) {
        String text = row.text().length() > LONGEST ? "" : Cell.fold(row.text());
        String spelt = BRACKETS.matcher(text.replaceAll("\\b(?:units?|einheit) ?[:=,;]", " in "))
                .replaceAll(found -> Heading.unitOf(found.group(1)).isPresent() ? " in $1;" : ";$1;");
        List<Caption> captions = new ArrayList<>();
        for (String clause : CLAUSES.split(spelt)) {
            List<String> words = List.of(clause.strip().split("\\s+"));
            int from = 0;
            for (int at = 0; at < words.size(); at++) {
                int start = words.get(at).matches("in|en") ? at + 1 : at;
                boolean leads = start > at || words.get(at).matches("per|pro");
                for (int end = Math.min(words.size(), start + MOST_WORDS); leads && end > start && at >= from; end--) {
                    Optional<Amount> unit = unit(String.join(" ", words.subList(start, end)));
                    if (unit.isPresent()) {
                        boolean whole = end == words.size() || words.get(end).matches("and|und");
                        captions.add(new Caption(row, stems(words.subList(from, at)), unit.get(), whole));
                        from = end;
                    }
                }
            }
        }
        return captions;
    }

    /** Whether it speaks of this column by its heading. */
    boolean names(String heading) {
        Set<String> own = stems(heading);
        return !own.isEmpty() && subject.containsAll(own);
    }

    /** As {@link #names}, unless the heading is only part of another that it names, as "Time" is of "Repair time". */
    boolean means(String heading, List<String> headings) {
        Set<String> own = stems(heading);
        return names(heading)
                && headings.stream()
                        .filter(this::names)
                        .map(Caption::stems)
                        .noneMatch(other -> other.size() > own.size() && other.containsAll(own));
    }

    /** Whether it speaks of all times or rates. */
    boolean isGeneral() {
        return subject.stream().allMatch(word -> ANY_COLUMN.matcher(word).matches());
    }

    /** Whether it says nothing but which of these columns have its unit. */
    boolean isPlain(List<String> headings) {
        Set<String> known =
                headings.stream().flatMap(heading -> stems(heading).stream()).collect(Collectors.toSet());
        return whole
                && subject.stream()
                        .allMatch(word ->
                                known.contains(word) || ANY_COLUMN.matcher(word).matches());
    }

    /** "In a month" and "in 10 years" state no unit. */
    private static Optional<Amount> unit(String text) {
        return Heading.unitOf(text).filter(unit -> unit.hasUnit() && !text.matches("[^h]|an? .*|100? .*"));
    }

    private static Set<String> stems(String heading) {
        return stems(List.of(new Heading(heading).words().split(" ")));
    }

    private static Set<String> stems(List<String> words) {
        return words.stream()
                .flatMap(word -> Stream.of(word.split("[^\\p{L}\\d%]+")))
                .filter(word -> !word.isEmpty() && !FILLER.matcher(word).matches())
                .map(word -> word.replaceFirst("(?<=...)s$", ""))
                .collect(Collectors.toSet());
    }
}
