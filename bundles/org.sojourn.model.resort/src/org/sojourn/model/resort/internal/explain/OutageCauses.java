package org.sojourn.model.resort.internal.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Measures;
import org.sojourn.model.resort.internal.structure.Cause;
import org.sojourn.model.resort.internal.structure.Pause;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/**
 * The table {@code outage-causes}, with its plot and its sentence.
 *
 * @param downtime the downtime that each cause accounts for
 * @param total that of all causes, on the same scale
 * @param unavailability the steady unavailability
 */
public record OutageCauses(RepairableSystem system, Map<Cause, Double> downtime, double total, double unavailability) {
    private static final String NAME = "outage-causes";
    private static final int MOST_ROWS = 20;
    private static final int MOST_TOLD = 3;
    /** A cause with a smaller share is not worth a place in the sentence. */
    private static final double WORTH_TELLING = 0.05;

    /** Where the causes account for all the downtime. */
    public static OutageCauses ofAll(RepairableSystem system, Map<Cause, Double> downtime, double unavailability) {
        return new OutageCauses(
                system,
                downtime,
                downtime.values().stream().mapToDouble(time -> time).sum(),
                unavailability);
    }

    public void addTo(Result.Builder result) {
        List<Cause> ranked = downtime.keySet().stream()
                .sorted(Comparator.comparingDouble((Cause cause) -> (float) -share(cause))
                        .thenComparing(this::label))
                .limit(MOST_ROWS)
                .toList();
        if (ranked.isEmpty()) {
            return;
        }
        Quantity share = Quantity.of("share", "Share of the downtime");
        result.table(Table.of(
                NAME,
                "What the outages come from",
                Column.ofTexts(
                        Quantity.of("cause", "Cause"),
                        ranked.stream().map(this::label).toList()),
                Column.of(share, ranked.stream().mapToDouble(this::share).toArray()),
                Column.of(
                        Measures.UNAVAILABILITY,
                        ranked.stream()
                                .mapToDouble(cause -> share(cause) * unavailability)
                                .toArray())));
        if (system.size() > 1) {
            result.conclusion(sentence(ranked));
        }
        if (ranked.size() > 1) {
            result.plot(Plot.of(
                    NAME,
                    "What the outages come from",
                    Plot.Axis.of("Cause"),
                    Plot.Axis.of(share.label()),
                    Plot.Series.of(NAME, "cause", share.name(), Plot.Style.RANKING)));
        }
    }

    private double share(Cause cause) {
        return Math.min(downtime.get(cause) / total, 1);
    }

    private String sentence(List<Cause> ranked) {
        List<String> told = IntStream.range(0, Math.min(MOST_TOLD, ranked.size()))
                .filter(i -> i == 0 || share(ranked.get(i)) >= WORTH_TELLING)
                .mapToObj(i -> Words.percent(share(ranked.get(i)))
                        + (i == 0 ? " comes from " : " from ")
                        + words(ranked.get(i)))
                .toList();
        return "Of the downtime, " + String.join("; ", told) + ".";
    }

    /** Such as "grid, 2 × diesel" or "failover of db". */
    private String label(Cause cause) {
        return cause.pause().map(pause -> Words.name(pause) + " of ").orElse("")
                + String.join(", ", units(cause, name -> name));
    }

    private String words(Cause cause) {
        List<String> units = units(cause, Words::quote);
        if (cause.pause().isPresent()) {
            return (cause.pause().get() == Pause.RECOVERY ? "recovering from uncovered failures of " : "failovers of ")
                    + units.getFirst();
        }
        if (units.size() > 1) {
            return String.join(", ", units.subList(0, units.size() - 1)) + " and " + units.getLast() + " down together";
        }
        return units.getFirst() + (cause.failed().firstEntry().getValue() > 1 ? " down together" : " alone");
    }

    private List<String> units(Cause cause, UnaryOperator<String> written) {
        return cause.failed().entrySet().stream()
                .map(failed -> (failed.getValue() > 1 ? failed.getValue() + " × " : "")
                        + written.apply(system.type(failed.getKey()).name()))
                .toList();
    }
}
