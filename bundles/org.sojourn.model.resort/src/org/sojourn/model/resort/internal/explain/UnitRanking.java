package org.sojourn.model.resort.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Interval;
import org.sojourn.model.resort.internal.independent.StructureFunction;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** The table {@code importance}: the unit types by how much the steady unavailability falls if their units never fail. */
public final class UnitRanking {
    private static final String NAME = "importance";
    private static final Quantity SHARE = Quantity.of("share", "Share of the downtime saved");

    /** The shares of the unavailability that are saved and that remain. Either may be tiny. */
    private record Row(double saved, double left) {}

    private final RepairableSystem system;
    private final double unavailability;
    private final double missed;
    private final Map<Integer, Row> rows = new LinkedHashMap<>();
    private final Map<Integer, Interval> intervals = new HashMap<>();
    /** The absolute error of a share that is a difference. */
    private double resolution;

    private boolean blurred;
    private boolean estimated;
    private int rough;

    /** {@code missed} is about the share of the downtime that lies in states which were left out. */
    UnitRanking(RepairableSystem system, double unavailability, double missed) {
        this.missed = missed;
        estimated = missed > 0;
        this.system = system;
        this.unavailability = unavailability;
    }

    /** For independent units and parts. */
    public static UnitRanking of(RepairableSystem system, StructureFunction function) {
        double down = function.at(Double.POSITIVE_INFINITY).down();
        UnitRanking ranking = new UnitRanking(system, down, 0);
        IntToDoubleFunction without = function.unavailabilityWithout();
        IntToDoubleFunction fall = function.fallWithout();
        Set<Integer> inChains = function.typesInChains();
        system.failingTypes().forEach(type -> {
            double left = without.applyAsDouble(type) / down;
            if (!inChains.contains(type)) {
                ranking.rows.put(type, new Row(fall.applyAsDouble(type) / down, left));
            } else {
                ranking.byDifference(type, left, function.steadyError());
            }
        });
        return ranking;
    }

    /** From the interval of each fall, as a simulation gives it. */
    public static UnitRanking of(RepairableSystem system, double unavailability, Map<Integer, Interval> falls) {
        UnitRanking ranking = new UnitRanking(system, unavailability, 0);
        falls.forEach((type, fall) -> {
            double saved = Math.min(fall.middle() / unavailability, 1);
            ranking.rows.put(type, new Row(saved, 1 - saved));
            ranking.intervals.put(type, fall.times(1 / unavailability));
        });
        return ranking;
    }

    /** A difference that the errors of its terms could explain is none. */
    void byDifference(int type, double left, double error) {
        double doubt = 2 * error + 1e-15;
        resolution = Math.max(resolution, doubt);
        blurred |= system.hasRepairs() && Math.abs(1 - left) < 1e6 * doubt;
        rows.put(type, new Row(Math.abs(1 - left) > doubt ? 1 - left : 0, left));
    }

    void byEstimate(int type, double saved, boolean isRough) {
        rows.put(type, new Row(saved, 1 - saved));
        estimated = true;
        rough += isRough ? 1 : 0;
    }

    public void addTo(Result.Builder result) {
        List<Integer> ranked = rows.keySet().stream()
                .sorted(Comparator.comparingDouble(this::rounded).reversed().thenComparing(t -> t))
                .toList();
        BiFunction<Quantity, ToDoubleFunction<Integer>, Column> column = (quantity, number) ->
                Column.of(quantity, ranked.stream().mapToDouble(number).toArray());
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofTexts(
                        Quantity.of("unit", "Unit"),
                        ranked.stream().map(t -> system.type(t).name()).toList()),
                column.apply(
                        Quantity.of("reduction", "Fall in unavailability"),
                        t -> rows.get(t).saved() * unavailability),
                column.apply(SHARE, t -> rows.get(t).saved()),
                column.apply(
                        Quantity.of("unavailability", "Unavailability then"),
                        t -> rows.get(t).left() * unavailability)));
        if (!intervals.isEmpty()) {
            columns.add(column.apply(
                    Quantity.of("share-lower", "Share, lower bound"),
                    t -> Math.min(intervals.get(t).lower(), 1)));
            columns.add(column.apply(
                    Quantity.of("share-upper", "Share, upper bound"),
                    t -> Math.min(intervals.get(t).upper(), 1)));
        }
        result.table(new Table(NAME, "What it would save if a unit never failed", columns));
        if (ranked.size() > 1 && rounded(ranked.getFirst()) > 0) {
            result.conclusion(conclusion(ranked));
            result.plot(Plot.of(
                    NAME,
                    "Downtime saved if a unit never failed",
                    Plot.Axis.of("Unit"),
                    Plot.Axis.of(SHARE.label()),
                    Plot.Series.of(NAME, "unit", SHARE.name(), Plot.Style.RANKING)));
        }
        remark(result);
    }

    private String conclusion(List<Integer> ranked) {
        int first = ranked.getFirst();
        long tied =
                ranked.stream().filter(type -> rounded(type) == rounded(first)).count();
        String name = Words.quote(system.type(first).name());
        String who = tied == 1
                ? name
                : tied == 2
                        ? name + " or " + Words.quote(system.type(ranked.get(1)).name())
                        : "any of " + tied + " units such as " + name;
        return "Most is to be gained from " + who + ": if it never failed, the downtime would fall by "
                + Words.percent(rows.get(first).saved()) + ".";
    }

    private void remark(Result.Builder result) {
        if (rough > 0) {
            result.warning(
                    "The table 'importance' is rough for " + Words.count(rough, "unit")
                            + ", since they fail often, and solving the system again for each would take long. For an exact fall, set that unit's failure rate to 0.");
        } else if (estimated) {
            result.note("The table 'importance' is an estimate, to within a few percent of each share"
                    + (missed > 0 ? " above " + Numbers.format(2 * missed, 1) : "") + ".");
        } else if (blurred) {
            result.warning("The falls in the table 'importance' are differences, right to within "
                    + Numbers.format(resolution * unavailability, 1)
                    + ". Small ones have few sure digits, and those below that read 0.");
        }
    }

    /** So that rounding errors do not decide the order of equals. */
    private double rounded(int type) {
        return (float) rows.get(type).saved();
    }
}
