package org.sojourn.data.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.text.TimeScale;
import org.sojourn.data.PeriodNumbers;

/** Reads labels of periods, such as 2024-07, 202407, Jul 24, 2024-W05, KW 5, Q1/2024 or Sprint 12, and numbers them in order. */
public final class PeriodLabels {
    private static final String WEEKS =
            "(?:calendar |iso |work )?(?:w|wk|ww|cw|kw|weeks?|woche|semaine|semana|settimana|vecka)";
    private static final String MONTHS = "(?:calendar )?(?:m|months?|monat|mois|mes|mese|maand|yyyymm|月)";
    private static final String QUARTERS = "q|qtr|quarter|quartal|trimestre";
    private static final String YEAR = "(?:fy ?)?(?<year>(?:19|20)\\d\\d)";
    private static final String NAME = "(?<name>\\p{L}+)\\.?";
    private static final Pattern SHORT_MONTH = Pattern.compile("^(\\d\\d?)(?:/|\\.20)(\\d\\d)$");
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile(
                    YEAR + "(?:[-/_ 年]+|\\.(?=\\d\\d)|(?=\\d\\d$|\\p{L}))(?<name>\\p{L}*)[-. ]*(?<n>\\d\\d?)?月?"),
            Pattern.compile("(?:" + NAME + "[- ]?)?(?:(?<n>\\d\\d?)(?:[-/, ]+|(?<=\\d\\d)\\.))?(?:de )?" + YEAR),
            Pattern.compile(NAME + "(?:(?<=^[qw])(?<n>\\d\\d?))?[-/ ']+(?<year>\\d\\d)"),
            Pattern.compile("(?<year>)(?<name>[\\p{L} ]*?)[-#. ]*(?<n>\\d{1,4})?月?"));

    /** The kinds of period, with how many make a year. */
    private enum Kind {
        WEEK(52, 1, "weeks"),
        MONTH(12, 1, "months"),
        QUARTER(4, 3, "months"),
        DAY(0, 1, "days"),
        YEAR(0, 1, "years"),
        OTHER(0, 1, "");

        private final int perYear;
        private final int length;
        private final TimeScale unit;

        Kind(int perYear, int length, String unit) {
            this.perYear = perYear;
            this.length = length;
            this.unit = new TimeScale(unit);
        }
    }

    /** {@code year} is 0 where none is written; {@code word} is what stands before the number. */
    private record Label(Optional<Kind> kind, int year, int number, String word) {}

    private PeriodLabels() {}

    /** Whether the text names a month, week or quarter of some year. */
    static boolean namesYear(String text) {
        return text.length() >= 6
                && text.length() < 25
                && text.chars().anyMatch(Character::isDigit)
                && parse(text)
                        .filter(label -> label.year > 0 && label.number <= 53)
                        .isPresent();
    }

    static boolean isLabel(String text) {
        return parse(text)
                .filter(label -> label.year > 0 || label.kind.isPresent())
                .isPresent();
    }

    /** The periods that all cells name, where {@code yearColumn} may hold the years that they lack. */
    public static Optional<PeriodNumbers> of(Cells cells, Supplier<Optional<double[]>> yearColumn) {
        // Only the heading tells that 07/24 is no day, and 7.2024 no number.
        boolean months = cells.heading().is(MONTHS);
        Function<Cell, Optional<Label>> reading =
                cell -> parse(months ? SHORT_MONTH.matcher(cell.text()).replaceFirst("$1/20$2") : cell.text());
        if (cells.sample().isEmpty()
                || !cells.mostly(cell -> reading.apply(cell).isPresent())) {
            return Optional.empty();
        }
        List<Label> labels =
                cells.stream().flatMap(cell -> reading.apply(cell).stream()).toList();
        if (labels.size() < cells.size()
                || labels.stream()
                                .map(label -> label.kind + label.word + (label.year > 0))
                                .distinct()
                                .count()
                        > 1) {
            return Optional.empty();
        }
        Label first = labels.getFirst();
        int[] numbers = labels.stream().mapToInt(Label::number).toArray();
        int highest = Arrays.stream(numbers).max().orElseThrow();
        Optional<Kind> kind = first.kind.or(() -> kindOf(cells.heading(), first, highest));
        if (kind.isEmpty()
                || kind.get() == Kind.OTHER
                        && first.word.isEmpty()
                        && !cells.heading().mentions("period|sprint|iteration|cycle|phase")) {
            return Optional.empty();
        }
        int perYear = kind.get().perYear;
        boolean inYear = perYear > 0 && highest <= (perYear == 52 ? 53 : perYear);
        if (first.year > 0 && !inYear) {
            return Optional.empty();
        }
        Optional<double[]> years = inYear && first.year == 0 ? yearColumn.get() : Optional.empty();
        if (first.year > 0 || years.filter(all -> all.length >= numbers.length).isPresent()) {
            int[] inYears = IntStream.range(0, numbers.length)
                    .map(i -> first.year > 0 ? labels.get(i).year : (int) years.orElseThrow()[i])
                    .toArray();
            return dated(kind.get(), inYears, numbers, cells);
        }
        return Optional.of(new PeriodNumbers(
                kind.get().unit,
                kind.get().length,
                inYear ? unwrapped(numbers, Math.max(perYear, highest), cells) : numbers));
    }

    private static Optional<PeriodNumbers> dated(Kind kind, int[] years, int[] numbers, Cells cells) {
        int earliest = Arrays.stream(years).min().orElseThrow();
        int span = Arrays.stream(years).max().orElseThrow() - earliest;
        if (span > 2 && span >= numbers.length / 2 && cells.getFirst().text().matches("\\D+\\d\\d")) {
            return Optional.empty(); // "Mar 10" and "Mar 17" are days
        }
        // A year has a 53rd week if the table says so.
        int[] starts = new int[span + 2];
        for (int i = 0; i < numbers.length; i++) {
            starts[years[i] - earliest + 1] = Math.max(starts[years[i] - earliest + 1], numbers[i]);
        }
        for (int year = 1; year < starts.length; year++) {
            starts[year] = starts[year - 1] + Math.max(starts[year], kind.perYear);
        }
        return Optional.of(new PeriodNumbers(
                kind.unit,
                kind.length,
                IntStream.range(0, numbers.length)
                        .map(i -> starts[years[i] - earliest] + numbers[i])
                        .toArray()));
    }

    /** Weeks 51, 52, 1, 2 run on into the next year, in either direction. Rows in another order are all of one year. */
    private static int[] unwrapped(int[] numbers, int cycle, Cells cells) {
        int[] best = numbers;
        int shortest = Integer.MAX_VALUE;
        for (int direction : new int[] {1, -1}) {
            int[] run = numbers.clone();
            for (int i = 1; i < run.length; i++) {
                run[i] = run[i - 1] + direction * Math.floorMod(direction * (numbers[i] - numbers[i - 1]), cycle);
            }
            int span = Math.abs(run[run.length - 1] - run[0]);
            boolean plausible = Arrays.equals(run, numbers)
                    || span < 1.5 * Arrays.stream(run).distinct().count() + 1;
            if (plausible && span < shortest) {
                shortest = span;
                best = run;
            }
        }
        if (shortest == Integer.MAX_VALUE) {
            cells.remark(true, "is in no order and names no year. Its periods were taken to be of one year.");
        }
        return best;
    }

    private static Optional<Kind> kindOf(Heading heading, Label first, int highest) {
        if (heading.mentions(WEEKS + "|kalenderwoche|週") && !heading.is("w")) {
            return Optional.of(Kind.WEEK);
        }
        if (heading.mentions(MONTHS) && !heading.is("m")) {
            return Optional.of(Kind.MONTH);
        }
        if (heading.mentions(QUARTERS) && !heading.is("q")) {
            return Optional.of(Kind.QUARTER);
        }
        if (first.year > 0) {
            return heading.mentions(
                            "id|key|no|number|#|ticket|incident|issue|bug|build|version|release|hours|time|seconds")
                    ? Optional.empty()
                    : Optional.of(highest > 12 ? Kind.WEEK : Kind.MONTH);
        }
        return Optional.of(
                heading.mentions("days?|tag|jour|dia")
                        ? Kind.DAY
                        : heading.mentions("years?|jahr|annee|ano|anno") ? Kind.YEAR : Kind.OTHER);
    }

    private static Optional<Label> parse(String text) {
        String plain = Cell.fold(text);
        for (Pattern form : FORMS) {
            Matcher found = form.matcher(plain);
            Optional<Label> label = found.matches() ? label(found) : Optional.empty();
            if (label.isPresent()) {
                return label;
            }
        }
        return Optional.empty();
    }

    private static Optional<Label> label(Matcher found) {
        String name = found.group("name") == null ? "" : found.group("name");
        int year = found.group("year").isEmpty() ? 0 : Dates.year(Integer.parseInt(found.group("year")));
        if (found.group("n") == null) {
            return Optional.of(new Label(Optional.of(Kind.MONTH), year, MonthNames.number(name), ""))
                    .filter(label -> label.number > 0);
        }
        int number = Integer.parseInt(found.group("n"));
        Optional<Kind> kind = Optional.ofNullable(
                name.matches(WEEKS)
                        ? Kind.WEEK
                        : name.matches(MONTHS) || found.group().endsWith("月")
                                ? Kind.MONTH
                                : name.matches(QUARTERS) ? Kind.QUARTER : name.matches("day|tag") ? Kind.DAY : null);
        boolean known = kind.isPresent()
                || name.isEmpty()
                || year == 0 && name.matches("(?:.* )?(?:sprint|period|iteration|cycle|phase|p|s)");
        return known && (year == 0 || number > 0 || kind.isPresent())
                ? Optional.of(new Label(kind, year, number, name))
                : Optional.empty();
    }
}
