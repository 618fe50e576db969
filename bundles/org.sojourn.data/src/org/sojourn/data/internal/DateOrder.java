package org.sojourn.data.internal;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The order of the fields in a date such as 03/04/25. */
enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST;

    /** The orders in which the most of these days exist. */
    static List<DateOrder> fitting(Collection<Dates.Day> days) {
        Map<DateOrder, List<LocalDate>> readings = new TreeMap<>();
        for (DateOrder order : values()) {
            readings.put(
                    order,
                    days.stream()
                            .filter(day ->
                                    day.orders().size() > 1 && day.orders().contains(order))
                            .flatMap(day -> day.in(order).stream())
                            .toList());
        }
        int most = readings.values().stream().mapToInt(List::size).max().orElseThrow();
        readings.values().removeIf(reading -> reading.size() < most);
        // Days that are read as years scatter a log over decades.
        long fewestYears =
                readings.values().stream().mapToLong(DateOrder::years).min().orElseThrow();
        readings.values().removeIf(reading -> years(reading) > 3 * fewestYears);
        return List.copyOf(readings.keySet());
    }

    private static long years(List<LocalDate> dates) {
        return dates.stream().map(LocalDate::getYear).distinct().count();
    }
}
