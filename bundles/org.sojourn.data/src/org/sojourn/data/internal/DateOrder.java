package org.sojourn.data.internal;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataParameters;

/** The order of the fields in a date such as 03/04/25. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST;

    /** The order that the user gave, or the only one in which the most dates exist. */
    public static DateOrder of(List<Optional<Dates.Written>> dates, Settings settings, IntFunction<Location> location) {
        Optional<String> given = settings.find(DataParameters.DATE_ORDER);
        if (given.isPresent()) {
            return valueOf(given.get().toUpperCase(Locale.ROOT).replace('-', '_'));
        }
        List<Dates.Written> open = dates.stream()
                .flatMap(Optional::stream)
                .filter(date -> date.orders().size() > 1)
                .toList();
        if (open.isEmpty()) {
            return DAY_FIRST;
        }
        Map<DateOrder, List<LocalDateTime>> readings = new TreeMap<>();
        for (DateOrder order : values()) {
            readings.put(
                    order,
                    open.stream()
                            .filter(date -> date.orders().contains(order))
                            .flatMap(date -> date.in(order).stream())
                            .toList());
        }
        int most = readings.values().stream().mapToInt(List::size).max().orElseThrow();
        readings.values().removeIf(reading -> reading.size() < most);
        // Days that are read as years scatter a log over decades.
        long fewestYears =
                readings.values().stream().mapToLong(DateOrder::years).min().orElseThrow();
        readings.values().removeIf(reading -> years(reading) > 3 * fewestYears);
        List<DateOrder> orders = List.copyOf(readings.keySet());
        for (int i = 0; i < dates.size() && orders.size() > 1; i++) {
            Optional<Dates.Written> date = dates.get(i);
            List<String> meanings = orders.stream()
                    .flatMap(order -> date.flatMap(d -> d.in(order)).stream())
                    .map(meaning -> meaning.toLocalDate().toString())
                    .distinct()
                    .toList();
            if (meanings.size() > 1) {
                throw new InputException(
                        location.apply(i),
                        Words.quote(date.orElseThrow().text()) + " could be " + String.join(" or ", meanings)
                                + ", and no other date tells which.",
                        "Set 'date-order' to "
                                + orders.stream().map(Words::name).collect(Collectors.joining(" or ")) + ".");
            }
        }
        return orders.getFirst();
    }

    private static long years(List<LocalDateTime> dates) {
        return dates.stream().map(LocalDateTime::getYear).distinct().count();
    }
}
