package org.sojourn.model.faulttree.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.bdd.Importance;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.logic.MinimalCutSets;
import org.sojourn.stochastic.Chance;

/** The cut sets and the importance of the events, at the mission time. */
record CauseTables(TreeSolution solution, Chance top, Result.Builder result) {
    private static final Quantity CUT_SETS = Quantity.of("cut-sets", "Minimal cut sets");
    private static final Quantity EVENT = Quantity.of("event", "Event");
    private static final Quantity FUSSELL_VESELY = Quantity.of("fussell-vesely", "Fussell-Vesely");

    /** Counts them, and lists up to {@code limit}. */
    void addCutSets(int limit) {
        Optional<MinimalCutSets> found = solution.logic().cutSets(solution.progress());
        if (found.isEmpty()) {
            result.warning(
                    "The minimal cut sets do not fit in the memory limit, and are left out. Raise 'memory' for them.");
            return;
        }
        double count = found.get().count();
        if (solution.chains().isEmpty()) {
            result.value(CUT_SETS, count);
        }
        if (limit == 0) {
            return;
        }
        List<List<Datum>> rows = found.get().likeliest(solution.atMission(), limit, solution.progress()).stream()
                .map(set -> List.of(
                        Datum.of(names(set.variables())),
                        Datum.of(set.variables().length),
                        Datum.of(set.probability())))
                .toList();
        result.table(Table.ofRows(
                "cut-sets",
                rows.size() < count ? "The likeliest minimal cut sets" : "Minimal cut sets",
                List.of(
                        Quantity.of("events", "Events"),
                        Quantity.of("order", "Order"),
                        Quantity.of("probability", "Probability")),
                rows));
        if (count == 0) {
            result.conclusion("No set of events makes it occur.");
        } else if (top.complement() == 0 && rows.getFirst().get(1).equals(Datum.of(0))) {
            result.conclusion("It needs no event to occur.");
        } else if (!rows.isEmpty() && !rows.getFirst().get(2).equals(Datum.of(0))) {
            String first = rows.getFirst().getFirst().text(Numbers::exact);
            result.conclusion((count == 1
                            ? "Its only minimal cut set is "
                            : "The likeliest of its " + Numbers.grouped(count, count < 1e9 ? 9 : 3)
                                    + " minimal cut sets is ")
                    + (first.isEmpty() ? "the empty one" : Words.quote(first)) + ".");
        }
        if (!solution.logic().negatedVariables().isEmpty()) {
            result.note(
                    "The tree has negation. Its cut sets are the smallest sets of events that make the top occur while no others do.");
        }
    }

    void addImportance() {
        solution.progress().report("Ranking the events", -1);
        Chance[] variables = solution.atMission();
        Importance[] importance = solution.logic().importance(variables);
        List<List<Datum>> rows = solution.variables()
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(v -> -variables[v].value() * importance[v].birnbaum() + 0.0)
                        .thenComparingDouble(v -> -importance[v].birnbaum()))
                .map(v -> List.of(
                        Datum.of(TreeDrawing.nameOf(solution.tree(), v)),
                        Datum.of(variables[v].value()),
                        Datum.of(importance[v].birnbaum()),
                        // P − P0 = p·(P1 − P0), without the subtraction.
                        ratio(variables[v].value() * importance[v].birnbaum() + 0.0, top.value()),
                        ratio(importance[v].ifTrue().value(), top.value()),
                        ratio(top.value(), importance[v].ifFalse().value())))
                .toList();
        result.table(Table.ofRows(
                "importance",
                "Importance of the events",
                List.of(
                        EVENT,
                        Quantity.of("probability", "Probability"),
                        Quantity.of("birnbaum", "Birnbaum"),
                        FUSSELL_VESELY,
                        Quantity.of("raw", "Risk achievement worth"),
                        Quantity.of("rrw", "Risk reduction worth")),
                rows));
        if (top.value() == 0 && !rows.isEmpty()) {
            result.note(
                    "The top event has the probability 0, so ratios of 0 to 0 are left blank in the importance table.");
        } else if (rows.size() > 1 && rows.getFirst().get(3).number().orElse(0) > 0) {
            result.plot(Plot.of(
                    "importance",
                    "Share of the probability that each event accounts for",
                    Plot.Axis.of(EVENT.label()),
                    Plot.Axis.of(FUSSELL_VESELY.label()),
                    Plot.Series.of("importance", EVENT.name(), FUSSELL_VESELY.name(), Plot.Style.RANKING)));
        }
    }

    private String names(int[] variables) {
        return Arrays.stream(variables)
                .mapToObj(v -> TreeDrawing.nameOf(solution.tree(), v))
                .collect(Collectors.joining(", "));
    }

    private static Datum ratio(double above, double below) {
        return above == 0 && below == 0 ? Datum.MISSING : Datum.of(above / below);
    }
}
