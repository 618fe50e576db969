package org.sojourn.data.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;

/** Reads a column of times, rates or shares in one unit. A cell's own unit comes before that of the heading. */
public final class Conversion {
    private final Cells cells;
    private final int power;
    private Optional<Amount> headed;
    private final Optional<Cells> units;
    private final DecimalMark mark;
    private final Amounts amounts;
    private final Map<TimeScale, Double> lengths = new HashMap<>();
    private int firstBare = -1;
    private boolean marked;

    /** The values go with time to this {@code power}: 1 for times, -1 for rates and 0 for shares. {@code units} may hold the unit of each row. */
    public Conversion(Cells cells, int power, Optional<Cells> units) {
        this.units = units;
        this.cells = cells;
        this.power = power;
        Heading heading = cells.heading();
        headed = power == 0
                ? Optional.of(Amount.bare(0.01)).filter(percent -> heading.isPercentage())
                : heading.unit(power < 0);
        List<Cell> sample = cells.sample();
        mark = sample.stream().allMatch(Cell::isNumber)
                ? cells.mark()
                : DecimalMark.of(
                        cells.stream().limit(10_000).map(Amounts::numberIn).toList(),
                        cells.body(),
                        cells.settings(),
                        cells::location);
        double length = headed.map(unit -> unit.scale().seconds().orElse(0)).orElse(0.0);
        boolean shortClock = heading.text().matches("(?i).*(?<![h:m])m+(?:in)?:s.*");
        // A workbook's elapsed times arrive in hours, whatever their format shows.
        boolean days = heading.text().matches("(?i).*\\bd+:h+(?::m+)?(?![hm:]).*")
                && !cells.body().isWorksheet();
        amounts = new Amounts(
                mark,
                length == 60 || sample.stream().anyMatch(cell -> cell.text().matches(".*\\d ?[hs]\\b.*")),
                days
                        ? Amounts.Clocks.DAYS
                        : shortClock || length == 1 || length == 60 ? Amounts.Clocks.MINUTES : Amounts.Clocks.HOURS);
        if (!shortClock
                && !days
                && length != 3600
                && !heading.text().matches("(?i).*h:m.*")
                && sample.stream().anyMatch(cell -> cell.text().matches("\\d+:\\d\\d"))) {
            cells.remark(
                    true,
                    "has times such as 1:30, which were read as "
                            + (length == 1 || length == 60 ? "minutes and seconds" : "hours and minutes")
                            + ". Add (h:mm) or (mm:ss) to its heading to settle that.");
        }
    }

    /** The unit of time that the heading or the cells state. */
    public static Optional<TimeScale> unitOf(Cells cells, Optional<Cells> units) {
        Amounts any = new Amounts(DecimalMark.POINT, true, Amounts.Clocks.HOURS);
        List<Cell> marked = cells.sample().stream()
                .filter(cell -> !cell.isNumber() && cell.isAmount())
                .toList();
        List<TimeScale> written = marked.stream()
                .flatMap(cell -> any.read(cell.text().replace(',', '.')).stream())
                .filter(Amount::hasUnit)
                .map(Amount::scale)
                .distinct()
                .toList();
        boolean uniform = written.size() == 1
                && marked.stream().noneMatch(cell -> cell.text().matches(".*\\d.*[:\\p{L}].*\\d.*|P.*"));
        return cells.heading()
                .unit(false)
                .or(() -> cells.heading().unit(true))
                .or(() -> units.flatMap(column -> column.sample().stream()
                        .flatMap(cell -> Heading.unitOf(cell.text()).stream())
                        .findFirst()))
                .filter(Amount::hasUnit)
                .map(Amount::scale)
                .or(() -> written.stream().findFirst().map(first -> uniform ? first : TimeScale.HOURS));
    }

    /** The values in the unit {@code wanted}, or in the column's own if that has no known length. */
    public double[] read(Range range, TimeScale wanted) {
        refuseHeading();
        Optional<TimeScale> own = power == 0 ? Optional.empty() : unitOf(cells, units);
        TimeScale target = wanted.seconds().isPresent() ? wanted : own.orElse(wanted);
        if (power != 0 && own.isEmpty() && headed.isEmpty()) {
            headed = CaptionedUnit.of(cells, power, wanted);
        }
        double[] values = cells.read(row -> read(row, target), this::fault, range);
        if (power == 0) {
            return values;
        }
        String unit = power > 0 ? " in " + target.plural() : " per " + target.singular();
        if (firstBare >= 0 && marked) {
            if (wanted.name().isEmpty()
                    || cells.settings().request() instanceof Request study && !study.isGiven(Request.TIME_UNIT)) {
                throw new InputException(cells.problem(
                        firstBare,
                        Words.quote(cells.get(firstBare).text()) + cells.where()
                                + " has no unit, while other cells have one.",
                        "Give it its unit, or put the unit into the heading."));
            }
            cells.remark(true, "has a unit in only some cells. The others were taken" + unit + ".");
        } else if (firstBare >= 0 && cells.settings().request() instanceof Request study) {
            study.units().noteBare(cells.location(firstBare));
        }
        if (own.isPresent() && !own.get().isSameAs(target)
                || headed.filter(one -> one.number() != 1).isPresent()) {
            cells.remark(false, "was converted to " + (power > 0 ? target.plural() : "rates" + unit) + ".");
        }
        if (own.isPresent() && !wanted.name().isEmpty() && wanted.seconds().isEmpty()) {
            cells.remark(
                    !wanted.name().contains(target.singular()),
                    "is" + unit + ", which were taken as " + wanted.plural() + ".");
        }
        cells.heading()
                .unknownUnit()
                .filter(remark -> own.isEmpty() && !wanted.name().isEmpty() && !wanted.isSameAs(new TimeScale(remark)))
                .ifPresent(remark -> cells.remark(
                        true,
                        "may be in " + Words.quote(remark) + ", which is no known unit. Its numbers were taken" + unit
                                + "."));
        return values;
    }

    private double read(int row, TimeScale target) {
        Cell cell = cells.get(row);
        double number = mark.read(cell);
        if (!Double.isNaN(number) && headed.isEmpty() && units.isPresent()) {
            return in(number, unitIn(units.get(), row), target);
        }
        if (!Double.isNaN(number)) {
            if (headed.isEmpty() && number != 0 && firstBare < 0) {
                firstBare = row;
            }
            return headed.isEmpty() ? number : in(number, headed.get(), target);
        }
        Optional<Amount> amount = amounts.read(cell.text());
        if (amount.isEmpty() || amount.get().hasUnit() && amount.get().timePower() != power) {
            return Double.NaN;
        }
        if (amount.get().hasUnit() || power == 0) {
            marked = true;
            return in(1, amount.get(), target);
        }
        // A fraction counts in the heading's unit, and so does a share in a column of rates.
        boolean share = cell.text().endsWith("%");
        return share && (power > 0 || headed.isEmpty())
                ? Double.NaN
                : headed.map(unit -> in(amount.get().number(), share ? new Amount(1, -1, unit.scale()) : unit, target))
                        .orElse(amount.get().number());
    }

    /** A rate may be given per the unit of its row. */
    private Amount unitIn(Cells column, int row) {
        Cell cell = column.get(row);
        return amounts.unit(cell.text(), false)
                .filter(unit -> unit.timePower() > 0 || unit.timePower() == power)
                .map(unit -> unit.timePower() == power ? unit : new Amount(1 / unit.number(), power, unit.scale()))
                .orElseThrow(() -> new InputException(column.problem(
                        row,
                        cell.fault(column.where(), "a unit of " + what()),
                        cell.remedy("a unit such as min or h"))));
    }

    private double in(double number, Amount unit, TimeScale target) {
        double x = number * unit.number();
        if (!unit.hasUnit() || unit.scale().equals(target)) {
            return x;
        }
        double from =
                lengths.computeIfAbsent(unit.scale(), scale -> scale.seconds().orElseThrow());
        double to = lengths.computeIfAbsent(target, scale -> scale.seconds().orElseThrow());
        return from == to ? x : power > 0 ? x * from / to : x * to / from;
    }

    private void refuseHeading() {
        String heading = "The heading " + Words.quote(cells.heading().text());
        if (power != 0 && cells.heading().text().matches(".*[(\\[](?:1?/)?m[)\\]]")) {
            throw new InputException(
                    cells.body().location(), heading + " could mean minutes or months.", "Write 'min' or 'months'.");
        }
        if (headed.filter(unit -> unit.timePower() != power).isPresent()) {
            throw new InputException(
                    cells.body().location(),
                    heading + " does not have the unit of " + what() + ".",
                    "Mend the heading, or name another column.");
        }
    }

    private Problem fault(int row) {
        Cell cell = cells.get(row);
        if (cell.text().matches(".*\\d ?m")) {
            return cells.problem(
                    row,
                    Words.quote(cell.text()) + cells.where() + " could be minutes or months.",
                    "Write 'min' or 'months', or put that unit into the heading.");
        }
        return cells.problem(
                row,
                cell.isAmount() && !cell.isNumber()
                        ? cell.fault(cells.where(), what())
                        : mark.fault(cell, cells.where()),
                cell.remedy(what()));
    }

    private String what() {
        return power > 0 ? "a time" : power < 0 ? "a rate" : "a probability";
    }
}
