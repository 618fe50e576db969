package org.sojourn.data.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Range;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataParameters;

/** A column of dates as seconds since 1970 in UTC, with the times of day and the zones that other columns hold. */
public final class Instants {
    private static final int OTHER_CELLS = 50_000;

    private final Cells cells;
    private final Optional<Cells> clock;
    private final Optional<Cells> zones;
    private final Optional<ZoneId> usualZone;
    private final Dates dates = new Dates();
    private final Map<String, Optional<ZoneId>> zoneCells = new HashMap<>();
    private final Set<String> zoneNames = new TreeSet<>();
    private final double[] seconds;
    private final float[] offsets;
    private int zoned;
    private int unzoned;
    private int midnights;

    public Instants(Cells cells, Optional<Cells> clock, Optional<Cells> zones) {
        this.cells = cells;
        this.clock = clock;
        this.zones = zones;
        offsets = new float[cells.size()];
        Arrays.fill(offsets, Float.NaN);
        usualZone = cells.heading()
                .zone()
                .or(() -> clock.flatMap(times -> times.heading().zone()))
                .or(() -> cells.settings().find(DataParameters.TIME_ZONE));
        seconds = cells.mostly(Cell::isNumber) ? ofNumbers() : ofTexts();
        if (zoned > 0 && unzoned > 0) {
            cells.remark(
                    true,
                    "names a time zone for only some dates. The others were taken as UTC; set 'time-zone' if not.");
        }
        zoneNames.stream()
                .filter(Zones.AMBIGUOUS::contains)
                .forEach(name -> cells.remark(
                        zoneNames.size() > 1 && !zoneNames.contains("cdt") && !zoneNames.contains("gmt"),
                        "has the zone " + name.toUpperCase(Locale.ROOT)
                                + ", of which there are several. It was taken as UTC"
                                + Zones.named(name).orElseThrow() + "."));
    }

    /** A date as a study gives it, in the forms whose order is not in doubt. Without a zone it is taken in {@code zone}. */
    public static Optional<Double> of(String text, ZoneId zone) {
        return new Dates().parse(Cell.normalize(text)).flatMap(written -> written.frame()
                .day()
                .filter(day -> day.orders().size() == 1)
                .flatMap(day -> day.in(DateOrder.YEAR_FIRST))
                .map(day -> inUtc(
                        local(day, written.seconds()), written.frame().zone().orElse(zone))));
    }

    /** NaN where a cell may be and is missing. */
    public double[] seconds() {
        return seconds;
    }

    /** The seconds by which the row's zone is ahead of UTC, or NaN if it has none. */
    public double offset(int row) {
        return offsets[row];
    }

    /** Whether most dates have no time of day, or midnight in its place. */
    public boolean areWholeDays() {
        return 2 * midnights > zoned + unzoned;
    }

    private double[] ofNumbers() {
        double[] numbers = cells.numbers(Range.ANY);
        return read(row -> {
            double local = Dates.ofNumber(numbers[row]);
            return Double.isNaN(local)
                    ? local
                    : place(row, local, numbers[row] >= 1e8 ? Optional.of(ZoneOffset.UTC) : Optional.empty());
        });
    }

    private double[] ofTexts() {
        Dates.Frame[] frames = new Dates.Frame[cells.size()];
        double[] clocks = new double[cells.size()];
        for (int row = 0; row < frames.length; row++) {
            cells.settings().progress().check();
            Optional<Dates.Written> written = dates.parse(cells.get(row).text());
            if (written.isPresent() && written.get().frame().day().isPresent()) {
                frames[row] = written.get().frame();
                clocks[row] = written.get().seconds();
            }
        }
        Set<Dates.Frame> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        Arrays.stream(frames).filter(Objects::nonNull).forEach(distinct::add);
        distinct.forEach(frame -> zoneNames.add(frame.zoneName()));
        DateOrder order = order(frames, distinct);
        return read(row -> frames[row] == null
                ? Double.NaN
                : frames[row]
                        .day()
                        .flatMap(day -> day.in(order))
                        .map(day -> place(row, local(day, clocks[row]), frames[row].zone()))
                        .orElse(Double.NaN));
    }

    private double[] read(IntToDoubleFunction reader) {
        return cells.read(
                reader,
                row -> cells.problem(
                        row,
                        cells.get(row).fault(cells.where(), "a date"),
                        cells.get(row).remedy("a date such as 2025-03-14 09:30")),
                Range.ANY,
                row -> cells.isBlank(row) || clock.isPresent() && clock.get().isUnknown(row));
    }

    /** Adds the row's time of day to a local date, and turns it to UTC. */
    private double place(int row, double date, Optional<ZoneId> written) {
        double local = date;
        Optional<ZoneId> zone = written;
        if (clock.isPresent() && clock.get().isUnknown(row)) {
            return Double.NaN;
        } else if (clock.isPresent() && clock.get().get(row).isMissing()) {
            clock.get().remark(true, "is empty beside some dates, which were taken at midnight.");
        } else if (clock.isPresent()) {
            Dates.Written time = timeOfDay(clock.get(), row);
            local = Math.floor(date / Dates.DAY) * Dates.DAY + time.seconds();
            zone = time.frame().zone().or(() -> written);
        }
        zone = zone.or(() -> zones.flatMap(column -> zone(column, row))).or(() -> usualZone);
        zoned += zone.isPresent() ? 1 : 0;
        unzoned += zone.isPresent() ? 0 : 1;
        midnights += local % Dates.DAY == 0 ? 1 : 0;
        if (zone.isEmpty()) {
            return local;
        }
        double utc = inUtc(local, zone.get());
        offsets[row] = Math.round(local - utc);
        return utc;
    }

    private Dates.Written timeOfDay(Cells column, int row) {
        Cell cell = column.get(row);
        return dates.parse(cell.text())
                .filter(time -> !Double.isNaN(time.seconds()))
                .orElseThrow(() -> new InputException(column.problem(
                        row, cell.fault(column.where(), "a time of day"), cell.remedy("a time such as 15:30"))));
    }

    private Optional<ZoneId> zone(Cells column, int row) {
        Cell cell = column.get(row);
        Optional<ZoneId> zone = zoneCells.computeIfAbsent(cell.text(), Zones::named);
        if (zone.isEmpty() && !cell.isMissing()) {
            throw new InputException(column.problem(
                    row,
                    cell.fault(column.where(), "a known time zone"),
                    cell.remedy("one such as +01:00 or Europe/Berlin")));
        }
        return zone;
    }

    /** The order that the user gave, or the only one that fits the column, or else all dates of the table. */
    private DateOrder order(Dates.Frame[] frames, Set<Dates.Frame> distinct) {
        Optional<String> given = cells.settings().find(DataParameters.DATE_ORDER);
        if (given.isPresent()) {
            return DateOrder.valueOf(given.get().toUpperCase(Locale.ROOT).replace('-', '_'));
        }
        Set<Dates.Day> days = distinct.stream()
                .flatMap(frame -> frame.day().filter(day -> day.orders().size() > 1).stream())
                .collect(Collectors.toCollection(HashSet::new));
        if (!days.isEmpty() && DateOrder.fitting(days).size() > 1) {
            cells.body().unselected().stream()
                    .flatMap(row -> row.cells().stream())
                    .filter(cell ->
                            !cell.isEmpty() && Character.isDigit(cell.text().charAt(0)))
                    .limit(OTHER_CELLS)
                    .forEach(cell -> dates.parse(cell.text())
                            .flatMap(date -> date.frame().day())
                            .ifPresent(days::add));
        }
        List<DateOrder> orders = DateOrder.fitting(days);
        for (int row = 0; row < frames.length && orders.size() > 1 && !days.isEmpty(); row++) {
            Optional<Dates.Day> day = Optional.ofNullable(frames[row]).flatMap(Dates.Frame::day);
            List<String> meanings = orders.stream()
                    .flatMap(order -> day.flatMap(d -> d.in(order)).stream())
                    .map(LocalDate::toString)
                    .distinct()
                    .toList();
            if (meanings.size() > 1) {
                throw new InputException(cells.problem(
                        row,
                        Words.quote(cells.get(row).text()) + " could be " + String.join(" or ", meanings)
                                + ", and no other date tells which.",
                        "Set 'date-order' to "
                                + orders.stream().map(Words::name).collect(Collectors.joining(" or ")) + "."));
            }
        }
        return orders.getFirst();
    }

    private static double local(LocalDate day, double clock) {
        return (double) day.toEpochDay() * Dates.DAY + (Double.isNaN(clock) ? 0 : clock);
    }

    private static double inUtc(double local, ZoneId zone) {
        return local
                - (zone instanceof ZoneOffset fixed ? fixed : zone.getRules().getOffset(Dates.at(local)))
                        .getTotalSeconds();
    }
}
