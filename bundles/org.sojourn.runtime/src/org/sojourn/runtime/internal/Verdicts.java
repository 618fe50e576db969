package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.runtime.internal.sampling.Estimate;

/** Says whether a study's requirements are met: in sentences, in the table {@code requirements} and in its plot. */
public final class Verdicts {
    static final String TABLE = "requirements";
    static final Quantity VALUE = Quantity.of("value", "Value");
    static final Quantity PROBABILITY = Quantity.of("probability", "Probability that it is met");

    private static final Quantity MET = Quantity.of("met", "Met");
    private static final Quantity USE = Quantity.of("use", "Share of the allowance used");

    /**
     * One requirement with what was found.
     *
     * @param probability that it is met, if the study has samples
     */
    public record Verdict(Requirement requirement, Figure figure, Optional<Estimate> probability) {
        boolean isMet() {
            return requirement.probability() > 0
                    ? probability.orElseThrow().value() >= requirement.probability()
                    : requirement.isMetBy(figure);
        }
    }

    private Verdicts() {}

    /** Whether no row of a table of requirements among these says that it is not met. */
    public static boolean allMet(List<Table> tables) {
        return tables.stream()
                .filter(table -> table.name().equals(TABLE))
                .flatMap(table -> table.column(MET.name()).stream())
                .noneMatch(column -> column.cells().contains(new Datum.Truth(false)));
    }

    /** The table of a point that has no result, and so meets nothing. */
    public static Table unmet(Collection<String> values) {
        return Table.of(
                TABLE,
                "Requirements",
                Column.ofTexts(VALUE, List.copyOf(values)),
                new Column(MET, Collections.nCopies(values.size(), new Datum.Truth(false))));
    }

    public static void conclude(List<Verdict> verdicts, TimeScale scale, Result.Builder result) {
        for (Verdict verdict : verdicts) {
            Requirement requirement = verdict.requirement();
            String subject = Phrases.capital(requirement.describe("requirement", scale));
            String stated = (requirement.isMetBy(verdict.figure()) ? "is met" : "is not met") + ": "
                    + Phrases.the(requirement.quantity().label()) + " is "
                    + verdict.figure().text(scale) + ".";
            if (verdict.probability().isEmpty()) {
                result.conclusion(subject + " " + stated);
                continue;
            }
            Estimate probability = verdict.probability().get();
            String asked = requirement.probability() == 0
                    ? ""
                    : (verdict.isMet() ? ", which reaches the " : ", short of the ")
                            + percent(requirement.probability()) + " required";
            result.conclusion(
                    subject + " is met " + chance(probability) + asked + ". At the stated inputs it " + stated);
            if (requirement.probability() > 0
                    && Math.abs(probability.value() - requirement.probability()) < probability.error()) {
                result.warning("The verdict on " + requirement.quantity().name()
                        + " lies within the sampling error. Take more samples.");
            }
        }
    }

    /** "with a probability of 82 %", or "in every sample". */
    public static String chance(Estimate probability) {
        return probability.value() == 0 || probability.value() == 1
                ? probability.value() == 0 ? "in no sample" : "in every sample"
                : "with a probability of " + percent(probability.value());
    }

    /** "82 % of the samples meet it". */
    static String share(double probability) {
        return (probability == 0 ? "none" : probability == 1 ? "all" : percent(probability))
                + " of the samples meet it";
    }

    /** To the two digits that samples can tell. */
    private static String percent(double probability) {
        return Numbers.format(100 * probability, probability > 0.999 ? 5 : probability > 0.99 ? 3 : 2) + " %";
    }

    public static void tabulate(List<Verdict> verdicts, Result.Builder result) {
        if (verdicts.isEmpty()) {
            return;
        }
        List<Column> columns = new ArrayList<>();
        columns.add(
                column(VALUE, verdicts, v -> Datum.of(v.requirement().quantity().name())));
        columns.add(column(MET, verdicts, v -> new Datum.Truth(v.isMet())));
        boolean sampled = verdicts.getFirst().probability().isPresent();
        if (sampled) {
            columns.add(finite(
                    PROBABILITY, verdicts, v -> v.probability().orElseThrow().value()));
            columns.add(finite(Quantity.of("probability-error", "Sampling error"), verdicts, v -> v.probability()
                    .orElseThrow()
                    .error()));
        }
        columns.add(column(Quantity.of("result", "At the stated inputs"), verdicts, v -> v.figure()
                .datum()));
        columns.add(finite(Quantity.of("at-least", "At least"), verdicts, v -> v.requirement()
                .atLeast()));
        columns.add(finite(Quantity.of("at-most", "At most"), verdicts, v -> v.requirement()
                .atMost()));
        columns.add(finite(USE, verdicts, v -> v.requirement().use(v.figure())));
        result.table(new Table(TABLE, "Requirements", columns));
        result.plot(Plot.of(
                        TABLE,
                        "Requirements",
                        Plot.Axis.of(VALUE.label()),
                        Plot.Axis.of(USE.label() + (sampled ? " at the stated inputs" : " (met up to 1)")),
                        Plot.Series.of(TABLE, VALUE.name(), USE.name(), Plot.Style.RANKING))
                .with(new Plot.Marker.Horizontal("limit", 1)));
    }

    private static Column finite(Quantity quantity, List<Verdict> verdicts, ToDoubleFunction<Verdict> number) {
        return column(
                quantity,
                verdicts,
                v -> Double.isFinite(number.applyAsDouble(v)) ? Datum.of(number.applyAsDouble(v)) : Datum.MISSING);
    }

    private static Column column(Quantity quantity, List<Verdict> verdicts, Function<Verdict, Datum> cell) {
        return new Column(quantity, verdicts.stream().map(cell).toList());
    }
}
