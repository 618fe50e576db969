package org.sojourn.data;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.data.internal.Cell;
import org.sojourn.data.internal.Cells;

/** What the first cells of a column show it to hold. */
final class ColumnContent {
    private static final String KEY =
            "(?:(?!number of|no of|total).* )?(?:id|key|uid|uuid|guid|ref|reference|serial|sn|s n|index|idx|row|line|seq"
                    + "|clave|schlussel|cle|iid|番号)|(?:id|clave|cle) .*";
    /** "Number" may head ticket numbers or counts, and so may "Incident". */
    private static final String NUMBERED = "(?:(?!total).* )?(?:no|nr|num|number|nummer|numero|#)"
            + "|incident|ticket|issue|bug|defect|failure|fault|error|crash|case|unit|item|record|order|pr|fn";

    /** What most cells may be. */
    enum Kind {
        NUMBERS(Cell::isNumber),
        DATES(Cell::isDate),
        AMOUNTS(Cell::isAmount),
        TIMES_OF_DAY(Cell::isTimeOfDay),
        WHOLE_NUMBERS(cell -> cell.text().matches("\\d+(?:[.,]0+)?|\\d{1,3}(?:[,.' ]\\d{3})+"));

        private final Predicate<Cell> test;

        Kind(Predicate<Cell> test) {
            this.test = test;
        }
    }

    private final Cells cells;
    private final Map<Kind, Boolean> known = new EnumMap<>(Kind.class);

    ColumnContent(Cells cells) {
        this.cells = cells;
    }

    boolean holds(Kind kind) {
        return known.computeIfAbsent(
                kind,
                key -> cells.mostly(kind.test)
                        && (kind != Kind.WHOLE_NUMBERS
                                || cells.sample().stream()
                                        .filter(Cell::isNumber)
                                        .allMatch(kind.test)));
    }

    boolean identifiesRows() {
        List<String> texts = cells.sample().stream().map(Cell::text).toList();
        if (cells.heading().is(KEY) && !holds(Kind.DATES)) {
            return 2 * texts.stream().distinct().count() > texts.size();
        }
        if (texts.size() < 2 || !texts.stream().allMatch(text -> text.matches("\\d{1,18}"))) {
            return !texts.isEmpty()
                    && texts.stream().allMatch(text -> text.matches("#\\d+|[A-Z][A-Z\\d]*-\\d+|[A-Z]{2,}\\d{4,}"))
                    && 2 * texts.stream().distinct().count() > texts.size();
        }
        long[] numbers = texts.stream().mapToLong(Long::parseLong).toArray();
        long[] distinct = Arrays.stream(numbers).sorted().distinct().toArray();
        long span = distinct[distinct.length - 1] - distinct[0];
        boolean sorted = isSorted(numbers, 1) || isSorted(numbers, -1);
        if (distinct.length == numbers.length && span == numbers.length - 1 && (sorted || numbers.length > 8)) {
            return distinct[0] <= 1 && numbers[0] <= numbers[1]
                    || numbers.length > 5
                    || cells.heading().is(NUMBERED);
        }
        // Counts repeat and scatter; ticket numbers are distinct, and rise or lie close together.
        return cells.heading().is(NUMBERED)
                && distinct.length >= 0.9 * numbers.length
                && (distinct[0] > 2 * span && distinct[0] >= 100
                        || distinct[0] >= 1000
                        || sorted && numbers.length > 4
                        || !cells.heading().is("no|num|number|failure|fault|error|crash|defect|bug"));
    }

    private static boolean isSorted(long[] numbers, int direction) {
        return IntStream.range(1, numbers.length).allMatch(i -> direction * (numbers[i] - numbers[i - 1]) > 0);
    }
}
