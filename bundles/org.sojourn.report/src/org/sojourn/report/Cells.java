package org.sojourn.report;

import java.util.Optional;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Numbers;

/** Values and cells as text for a person. A probability below 1 never reads 1. */
public final class Cells {
    /** The significant digits that are shown. */
    public static final int DIGITS = 6;

    private Cells() {}

    public static String of(Result result, Value value) {
        return text(value.datum(), result.value(value.quantity().complement()));
    }

    public static String of(Table table, Column column, int row) {
        return text(
                column.cells().get(row),
                table.column(column.quantity().complement())
                        .map(other -> other.cells().get(row)));
    }

    private static String text(Datum datum, Optional<Datum> complement) {
        double gap = complement.orElse(Datum.MISSING).number().orElse(0);
        // Counts such as 2,096,128 states keep all their digits.
        return datum.text(x -> gap == 0 && x == Math.rint(x) && Math.abs(x) < 1e9
                ? Numbers.exact(x)
                : Numbers.probability(x, gap, DIGITS));
    }
}
