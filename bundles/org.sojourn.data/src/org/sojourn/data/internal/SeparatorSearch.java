package org.sojourn.data.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataParameters;

/** Finds the separator of a text file: the one that turns most of its first lines into numbers and dates. */
final class SeparatorSearch {
    private static final int SAMPLE_LINES = 120;
    private static final int SAMPLE_CHARACTERS = 400_000;
    private static final double MOST = 0.8;

    private final InputFile file;
    private final String sample;
    private final Settings settings;

    /** The sample as one separator splits it; {@code data} are the rows with a value. */
    private record Trial(Separator separator, List<Row> rows, List<Row> data) {
        /** The letters and digits that are part of no value. */
        long leftover() {
            return rows.stream()
                    .flatMap(row -> row.cells().stream())
                    .filter(cell -> !cell.isValue())
                    .mapToLong(cell -> cell.text()
                            .chars()
                            .filter(Character::isLetterOrDigit)
                            .count())
                    .sum();
        }

        /** The share of the rows of data that have the most common width. */
        double evenness() {
            return data.stream().collect(Collectors.groupingBy(Row::width, Collectors.counting())).values().stream()
                    .mapToDouble(count -> count / (double) data.size())
                    .max()
                    .orElse(0);
        }

        /** The wrong separator takes the lines of a long quoted cell for rows, and few of them hold values. */
        boolean dwarfs(Trial other) {
            return data.size() >= MOST * rows.size() && 2 * other.data.size() < other.rows.size();
        }

        boolean fitsItsHeader() {
            return evenness() == 1
                    && header().filter(row -> row.width() == data.getFirst().width())
                            .isPresent();
        }

        Optional<Row> header() {
            int first = rows.indexOf(data.getFirst());
            return first == 0 ? Optional.empty() : Optional.of(rows.get(first - 1));
        }
    }

    SeparatorSearch(InputFile file, String text, Settings settings) {
        this.file = file;
        this.settings = settings;
        int end = 0;
        boolean quoted = false;
        for (int lines = 0; end < text.length() && lines < SAMPLE_LINES && end < SAMPLE_CHARACTERS; ) {
            int next = text.indexOf('\n', end) < 0 ? text.length() : text.indexOf('\n', end) + 1;
            String line = text.substring(end, next);
            quoted ^= line.chars().filter(c -> c == '"').count() % 2 == 1;
            lines += !quoted && line.chars().anyMatch(Character::isDigit) ? 1 : 0;
            end = next;
        }
        sample = text.substring(0, Math.min(end, 2 * SAMPLE_CHARACTERS));
    }

    Separator find(boolean wide) {
        Optional<String> given = settings.find(DataParameters.SEPARATOR);
        if (given.isPresent()) {
            return Separator.valueOf(given.get().toUpperCase(Locale.ROOT));
        }
        List<String> lines = sample.lines().toList();
        Trial whole = trial(Separator.NONE);
        Trial best = whole;
        for (Separator separator : Separator.values()) {
            if (sample.startsWith("sep=" + separator.character())) {
                return separator;
            }
            if (separator == Separator.NONE
                    || sample.indexOf(separator.character()) < 0 && separator != Separator.SPACE) {
                continue;
            }
            Trial trial = trial(separator);
            if (splitsMostRows(trial, lines) && (best == whole || isBetter(trial, best))) {
                best = trial;
            }
        }
        if (!wide
                && best.separator == Separator.SPACE
                && 2 * whole.data.stream().filter(row -> !row.lead().isNumber()).count() > best.data.size()) {
            return Separator.NONE; // dates or quantities, among which a faulty one should be reported
        }
        boolean alsoInsideValues = best.separator == Separator.COMMA || best.separator == Separator.SPACE;
        if (wide || !alsoInsideValues || whole.data.size() < MOST * best.data.size()) {
            return best.separator;
        }
        return isOneColumn(best, whole) ? Separator.NONE : best.separator;
    }

    private static boolean splitsMostRows(Trial trial, List<String> lines) {
        boolean spaces = trial.separator == Separator.SPACE;
        long split = trial.data.stream()
                .filter(row -> row.width() > 1
                        || !spaces && lines.get(row.line() - 1).strip().endsWith("" + trial.separator.character()))
                .count();
        return 2 * split > trial.data.size() && (!spaces || trial.evenness() > 0.5);
    }

    /** Columns that are aligned with runs of tabs are uneven by tabs, and even by white space. */
    private static boolean isBetter(Trial trial, Trial best) {
        if (trial.separator == Separator.SPACE && (trial.evenness() < best.evenness() || best.fitsItsHeader())) {
            return false;
        }
        if (best.dwarfs(trial) || trial.dwarfs(best) && trial.separator != Separator.SPACE) {
            return trial.dwarfs(best);
        }
        long gain = best.leftover() - trial.leftover();
        return gain > 0 || gain == 0 && trial.separator == Separator.SPACE && trial.evenness() > best.evenness();
    }

    /** Settles lines such as {@code 12,5} or {@code 1 250}, which may be one value or two. */
    private boolean isOneColumn(Trial split, Trial whole) {
        boolean comma = split.separator == Separator.COMMA;
        int width = split.data.getLast().width();
        boolean commaInAll = whole.data.stream().allMatch(row -> row.text().contains(","));
        if (comma
                && split.header()
                        .filter(header -> header.width() >= Math.max(2, width))
                        .isPresent()
                && (commaInAll || split.evenness() > MOST)) {
            return false;
        }

        if (split.evenness() < 1 && split.header().map(Row::width).orElse(1) == 1
                || whole.data.getLast().lead().isDate()) {
            return true;
        }
        if (split.data.size() > 3
                && Cell.countUp(split.data.stream().map(Row::lead).toList())) {
            return false;
        }
        boolean zeroLeads =
                split.data.stream().anyMatch(row -> row.cell(1).text().matches("0\\d.*"));
        if (zeroLeads
                || split.evenness() < 1
                || split.header().filter(header -> header.width() != width).isPresent()) {
            return true;
        }
        Optional<String> mark = settings.find(DataParameters.DECIMAL_MARK);
        if (comma && mark.isPresent()) {
            return whole.data.stream()
                    .allMatch(row -> !Double.isNaN(DecimalMark.named(mark.get()).read(row.lead())));
        }
        Row row = whole.data.getFirst();
        throw new InputException(
                file.line(row.line()),
                Words.quote(row.text()) + " could be one number or several columns.",
                comma
                        ? "Set 'decimal-mark' to comma if it is a decimal fraction, or 'separator' to comma for columns."
                        : "Set 'separator' to none for one number, or to space for columns.");
    }

    private Trial trial(Separator separator) {
        List<Row> rows = new ArrayList<>();
        // The sample may end inside a quoted cell. The rows before it serve as well.
        new Problems().collect(() -> separator.split(file, sample, rows::add));
        rows.removeIf(row -> row.width() == 0);
        return new Trial(separator, rows, rows.stream().filter(Row::hasValue).toList());
    }
}
