package org.sojourn.model.resort.internal.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.StudyUnits;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;

/** Turns the cells of a parts list into what a study would write, in the study's unit of time. */
final class PartCells {
    private static final Set<String> YES = Set.of("yes", "y", "x", "1", "true", "ja", "oui");
    private static final Set<String> NO = Set.of("no", "n", "0", "false", "nein", "non", "-");
    /** Figures that say the same may differ by this much, as rounded ones do. */
    private static final double ROUNDING = 0.05;

    private PartCells() {}

    /** For each row, the field, unless its cell is empty. */
    static List<Optional<Node>> of(Parameter<?> field, DataColumn given, Request request) {
        DataColumn column = given.withBlanks();
        boolean time = field == UnitParameters.FAILURE_TIME || field == UnitParameters.REPAIR_TIME;
        if (field == UnitParameters.SHARED
                || time && column.texts().stream().anyMatch(text -> text.matches("(?s).*[({=].*|kind.*"))) {
            List<String> texts = column.texts();
            return each(column, row -> Optional.of(texts.get(row).strip())
                    .filter(text -> !text.isEmpty())
                    .map(text -> time
                            ? distribution(text, column, row)
                            : new Node.Scalar(flag(text), column.location(row))));
        }
        List<Optional<Node>> numbers = amounts(column, field == UnitParameters.CAPACITY ? null : field.unit(), request);
        return time
                ? numbers.stream().map(mean -> mean.map(PartCells::exponential)).toList()
                : numbers;
    }

    static List<Optional<Node>> weibull(DataColumn shape, DataColumn scale, Request request) {
        List<Optional<Node>> shapes = amounts(shape.withBlanks(), null, request);
        List<Optional<Node>> scales = amounts(scale.withBlanks(), Unit.TIME, request);
        return each(
                shape.withBlanks(),
                row -> shapes.get(row).or(() -> scales.get(row)).map(any -> {
                    Map<String, Node> fields =
                            new LinkedHashMap<>(Map.of("kind", new Node.Scalar("weibull", any.location())));
                    shapes.get(row).ifPresent(cell -> fields.put("shape", cell));
                    scales.get(row).ifPresent(cell -> fields.put("scale", cell));
                    return new Node.Mapping(fields, any.location());
                }));
    }

    /** A sheet often has a rate beside the mean that it was worked out from. Where they agree, the mean serves. */
    static Node.Mapping row(Map<String, Node> cells, Location location) {
        Map<String, Node> fields = new LinkedHashMap<>(cells);
        dropIfSame(fields, UnitParameters.MTBF, UnitParameters.MTTF, 1);
        dropIfSame(fields, UnitParameters.MTBF, UnitParameters.FAILURE_RATE, -1);
        dropIfSame(fields, UnitParameters.MTTF, UnitParameters.FAILURE_RATE, -1);
        dropIfSame(fields, UnitParameters.MTTR, UnitParameters.REPAIR_RATE, -1);
        return new Node.Mapping(fields, location);
    }

    private static void dropIfSame(Map<String, Node> fields, Parameter<?> kept, Parameter<?> other, int power) {
        ToDoubleFunction<Parameter<?>> number = field -> fields.get(field.name()) instanceof Node.Scalar cell
                ? Amount.parse(cell.text()).map(Amount::number).orElse(Double.NaN)
                : Double.NaN;
        if (Math.abs(Math.pow(number.applyAsDouble(other), power) / number.applyAsDouble(kept) - 1) < ROUNDING) {
            fields.remove(other.name());
        }
    }

    /** Times, rates, probabilities for no unit, or plain numbers if the unit is null. */
    private static List<Optional<Node>> amounts(DataColumn column, Unit unit, Request request) {
        int power = unit == null ? 0 : unit.timePower();
        Optional<TimeScale> stated = column.timeUnit().filter(scale -> power != 0);
        TimeScale scale =
                request.timeScale().seconds().isPresent() ? request.timeScale() : stated.orElse(TimeScale.UNNAMED);
        double[] numbers = unit == null
                ? column.numbers(Range.NON_NEGATIVE)
                : power == 0
                        ? column.probabilities()
                        : power > 0 ? column.times(Range.NON_NEGATIVE, scale) : column.rates(Range.NON_NEGATIVE, scale);
        StudyUnits units = request.units();
        return each(column, row -> Optional.of(numbers[row])
                .filter(x -> !x.isNaN())
                .map(x -> new Node.Scalar(
                        stated.isEmpty()
                                ? Numbers.exact(x)
                                : units.write(
                                        units.convert(new Amount(x, power, scale), unit, column.location(row)), unit),
                        column.location(row))));
    }

    private static List<Optional<Node>> each(DataColumn column, IntFunction<Optional<Node>> cell) {
        return IntStream.range(0, column.size()).mapToObj(cell).toList();
    }

    private static String flag(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) ? "true" : NO.contains(word) ? "false" : text;
    }

    private static Node exponential(Node mean) {
        return new Node.Mapping(
                Map.of("kind", new Node.Scalar("exponential", mean.location()), "mean", mean), mean.location());
    }

    /** As in a study, or as in {@code weibull(shape = 2, scale = 900 h)}. */
    private static Node distribution(String text, DataColumn column, int row) {
        Location at = column.location(row);
        if (Amount.heading(column.heading()).isPresent()) {
            throw new InputException(List.of(column.problem(
                    row,
                    "A column of distributions cannot take the unit of its heading.",
                    "Take the unit out of the heading, and write it after each time, as in scale = 900 h.")));
        }
        Function<String, Node> value = field -> new Node.Scalar(field, at);
        if (Amount.parse(text).isPresent()) {
            return exponential(value.apply(text));
        }
        Map<String, Node> fields = new LinkedHashMap<>();
        for (String item : text.split("[{}(),;]")) {
            String[] pair = item.toLowerCase(Locale.ROOT).split("[:=]", 2);
            if (!item.isBlank()
                    && fields.put(
                                    pair.length == 1 ? "kind" : pair[0].strip(),
                                    value.apply(pair[pair.length - 1].strip()))
                            != null) {
                throw new InputException(List.of(column.problem(
                        row,
                        Words.quote(text) + " is no distribution.",
                        "Write it as in weibull(shape = 2, scale = 900 h).")));
            }
        }
        return new Node.Mapping(fields, at);
    }
}
