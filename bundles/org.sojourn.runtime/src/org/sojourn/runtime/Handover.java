package org.sojourn.runtime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Shape;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.runtime.internal.Slot;

/**
 * A value of another study on its way into a slot of this one, and so into this one's unit of time.
 *
 * @param file the other study, as this one names it
 */
record Handover(String file, References.Origin origin, Value value, Slot slot) {
    Handover {
        Unit given = value.quantity().unit();
        if (given.timePower() != 0
                && slot.unit().timePower() != 0
                && given.timePower() != slot.unit().timePower()) {
            throw new InputException(new Problem(
                    slot.node().location(),
                    slot.declared().name(),
                    value.quantity().name() + " of " + file + " is " + given.describe() + ", but "
                            + slot.unit().describe() + " belongs here.",
                    "Take another value, or give it to the parameter that it suits."));
        }
    }

    /** Whether it holds a time or a rate. */
    boolean isTimed() {
        return filled(value.datum()).leaves().anyMatch(leaf -> leaf.unit().timePower() != 0);
    }

    /**
     * The value, or a draw of it, as a part of this study.
     *
     * @param timeUnit this study's. If it is unnamed, times and rates keep the other's unit beside them.
     */
    Node node(Datum datum, TimeScale timeUnit) {
        TimeScale from = origin.scale();
        Slot filled = filled(datum);
        boolean unnamed = timeUnit.name().isEmpty();
        if (from.isSameAs(timeUnit) || !from.convertsTo(unnamed ? TimeScale.HOURS : timeUnit)) {
            return filled.node();
        }
        return filled.replace(leaf -> leaf.node() instanceof Node.Scalar scalar
                        && leaf.unit().timePower() != 0
                ? Numbers.parse(scalar.text()).stream()
                        .<Node>mapToObj(x -> new Node.Scalar(converted(x, leaf.unit(), timeUnit), scalar.location()))
                        .findFirst()
                : Optional.empty());
    }

    private String converted(double x, Unit unit, TimeScale timeUnit) {
        boolean unnamed = timeUnit.name().isEmpty();
        Amount amount = new Amount(x, unit.timePower(), origin.scale());
        // A rate with an exponent is converted as it is read, since a sweep may change the exponent.
        if (unit.exponent().isPresent() || unnamed && Math.abs(unit.timePower()) == 1) {
            return unit.isLogarithm() ? amount.text().replaceFirst(" ", " ln ") : amount.text();
        }
        TimeScale to = unnamed ? TimeScale.HOURS : timeUnit;
        return Numbers.exact(
                unit.isLogarithm()
                        ? x + Math.log(new Amount(1, unit.timePower(), origin.scale()).in(to))
                        : amount.in(to));
    }

    /** What was taken, and any doubt about its unit. */
    List<Note> notes(TimeScale timeUnit) {
        TimeScale from = origin.scale();
        TimeScale to = timeUnit.name().isEmpty() ? TimeScale.HOURS : timeUnit;
        String name = value.quantity().name();
        boolean converted = isTimed() && !from.isSameAs(to) && from.convertsTo(to);
        String label = value.datum() instanceof Datum.Real
                ? filled(value.datum()).unit().label(from)
                : "";
        Note taken = new Note(
                false,
                "From " + file + ": " + name + " = "
                        + (value.datum().text(x -> Numbers.format(x, 6)) + " " + label).strip()
                        + (converted ? ", converted from " + from.plural() + " to " + to.plural() + "." : "."));
        return doubt(from, timeUnit)
                .map(text -> List.of(taken, new Note(true, text)))
                .orElse(List.of(taken));
    }

    private Optional<String> doubt(TimeScale from, TimeScale to) {
        String name = value.quantity().name();
        if (from.isSameAs(to) || to.name().isEmpty()) {
            return Optional.empty();
        }
        if (from.name().isEmpty()) {
            return Optional.of(
                            file + " names no time-unit, so its " + name + " is taken to count in " + to.plural() + ".")
                    .filter(text -> isTimed());
        }
        String units = file + " counts time in " + from.plural() + " and this study in " + to.plural() + ". ";
        boolean declared = value.quantity().unit().timePower() != 0;
        if (isTimed() ? !from.convertsTo(to) : declared || !origin.declaresUnits()) {
            return Optional.of(units + "Its " + name + " is taken as it is, not converted.");
        }
        return Optional.of(units + "Its " + name + " has no unit there, and is converted as "
                        + slot.unit().describe() + ".")
                .filter(text -> !declared && slot.unit().timePower() != 0);
    }

    /** The slot's own unit says what the value is, and else the value's does. */
    private Slot filled(Datum datum) {
        Slot filled = slot.holding(plain(datum));
        boolean formula = slot.isUndeclared() || filled.selected() instanceof Shape.Formula;
        return slot.unit().timePower() == 0
                        && (formula || value.quantity().unit().timePower() != 0)
                ? new Slot(
                        filled.shape(),
                        filled.node(),
                        filled.declared(),
                        value.quantity().unit())
                : filled;
    }

    private Node plain(Datum datum) {
        if (datum instanceof Datum.Group group) {
            Map<String, Node> entries = new LinkedHashMap<>();
            group.entries().forEach((key, part) -> entries.put(key, plain(part)));
            return new Node.Mapping(entries, slot.node().location());
        }
        return datum instanceof Datum.Sequence list
                ? new Node.Sequence(
                        list.items().stream().map(this::plain).toList(),
                        slot.node().location())
                : new Node.Scalar(datum.text(Numbers::exact), slot.node().location());
    }
}
