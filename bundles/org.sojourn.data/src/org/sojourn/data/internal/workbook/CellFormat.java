package org.sojourn.data.internal.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sojourn.core.text.Numbers;
import org.sojourn.data.internal.Cell;
import org.sojourn.data.internal.Dates;

/** What the format of a cell makes of its number. Dates, durations and times of day are all stored in days. */
enum CellFormat {
    NUMBER,
    PERCENT,
    DATE,
    MONTH,
    DURATION;

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|general|standard|e[-+]");
    /** Workbooks from old Macs count from 1904. */
    private static final int DAYS_TO_1904 = 1462;

    /** {@code code} is empty for a built-in format, which a file does not spell out. */
    static CellFormat of(int id, String code) {
        if (code.isEmpty()) {
            return switch (id) {
                case 9, 10 -> PERCENT;
                case 17 -> MONTH;
                case 18, 19, 20, 21, 32, 33, 45, 46, 47 -> DURATION;
                default -> id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58 ? DATE : NUMBER;
            };
        }
        String fields = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (fields.contains("d") || fields.contains("y") || fields.contains("mmm")) {
            return fields.contains("d") ? fields.matches("[^my]*h.*") ? DURATION : DATE : MONTH;
        }
        return fields.matches(".*(?:[hs]|\\[m).*") ? DURATION : fields.contains("%") ? PERCENT : NUMBER;
    }

    Cell cell(double x, boolean from1904) {
        if (!Double.isFinite(x)) {
            return Cell.of("#NUM!");
        }
        if (this == PERCENT) {
            return Cell.of(percent(x));
        }
        // A time of day may hide its date, and a date format may hold a time of day alone.
        boolean dated = this == DURATION ? x > 30_000 && x < 75_000 : x >= 1;
        if (this == NUMBER || x >= 3e6 || x < 0 && this != DURATION) {
            return new Cell(Numbers.exact(x), true);
        }
        if (!dated) {
            return duration(x * Dates.DAY);
        }
        String date = Dates.format(
                Math.round((x + (from1904 ? DAYS_TO_1904 : 0) - Dates.SERIAL_1970) * Dates.DAY * 1000) / 1000.0);
        return Cell.of(this == MONTH && date.endsWith("-01") ? date.substring(0, 7) : date);
    }

    /** Such as 55:00:00 or 0:00:01.250. */
    static Cell duration(double seconds) {
        long millis = Math.round(Math.abs(seconds) * 1000);
        return Cell.of((seconds < 0 ? "-" : "") + millis / 3_600_000 + ":" + digits(millis / 60_000 % 60, 100) + ":"
                + digits(millis / 1000 % 60, 100) + (millis % 1000 == 0 ? "" : "." + digits(millis % 1000, 1000)));
    }

    private static String digits(long value, int limit) {
        return Long.toString(limit + value).substring(1);
    }

    /** Never with three decimals, which would leave the decimal mark in doubt. */
    private static String percent(double x) {
        String digits = BigDecimal.valueOf(x)
                .movePointRight(2)
                .round(MathContext.DECIMAL64)
                .stripTrailingZeros()
                .toPlainString();
        return digits + (digits.matches(".*\\.\\d{3}") ? "0" : "") + " %";
    }
}
