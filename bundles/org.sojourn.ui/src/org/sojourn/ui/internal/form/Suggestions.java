package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Shape;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Numbers;
import org.sojourn.report.Cells;
import org.sojourn.runtime.Declarations;
import org.sojourn.runtime.Study;
import org.sojourn.ui.internal.study.Pins;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.ValueText;
import org.sojourn.ui.internal.yaml.Variation;
import org.sojourn.ui.internal.yaml.YamlText;

/** What a field's menu offers to fill in: a sweep around its value, or the words that it commonly takes. */
public final class Suggestions {
    private static final List<String> TIME_UNITS =
            List.of("seconds", "minutes", "hours", "days", "weeks", "months", "years");

    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?[\\d.]++(?:[eE][-+]?\\d++)?+)(\\D*|\\s*/\\s*[\\d.]+)");

    private Suggestions() {}

    static List<Offer> forValue(ValuePlace place) {
        Optional<Study> study = place.session().study();
        String top = place.name().replaceFirst("\\..*", "");
        if (study.isEmpty()
                || Declarations.common(study.get().descriptor()).stream()
                        .anyMatch(common -> common.name().equals(top))) {
            return List.of();
        }
        return changes(study.get(), place.name(), place.shape(), place.effective(), firstValue(place.session()))
                .entrySet()
                .stream()
                .map(change -> new Offer(
                        change.getKey(),
                        () -> place.edit(
                                new Object(), (yaml, at) -> change.getValue().apply(yaml))))
                .toList();
    }

    /** The ways to vary a value, or to stop varying it, by their labels. */
    static Map<String, UnaryOperator<YamlText>> changes(
            Study study, String name, Shape shape, Optional<Node> value, String result) {
        Map<String, UnaryOperator<YamlText>> changes = new LinkedHashMap<>();
        Optional<Variation> variation = Variation.of(study.root(), name);
        if (variation.isPresent()) {
            changes.put("Stop varying " + name, yaml -> variation.get().enter(yaml, "", (same, own) -> same));
            return changes;
        }
        List<Parameter<?>> common = Declarations.common(study.descriptor());
        List<Node> values = value.map(node -> around(shape, node)).orElse(List.of());
        boolean number = values.size() > 1 && ValueText.isNumeric(shape.select(value.get()));
        if (values.size() > 1) {
            changes.put("Sweep " + name, yaml -> Pins.release(yaml, name)
                    .set(KeyPath.of(Declarations.SWEEP.name(), name), Nodes.list(values)));
        }
        Optional<Node> spread = value.filter(Nodes::isReference)
                .map(from -> Nodes.text("fit"))
                .or(() -> value.filter(node -> number && !(shape.select(node) instanceof Shape.Whole))
                        .map(node -> spread(shape.select(node), node, values)));
        spread.filter(any -> common.contains(Declarations.UNCERTAIN))
                .ifPresent(node -> changes.put(
                        "Make " + name + " uncertain",
                        yaml -> yaml.set(KeyPath.of(Declarations.UNCERTAIN.name(), name), node)));
        if (number && common.contains(Declarations.GOAL)) {
            Node goal = Nodes.map(Map.of("value", Nodes.text(result)))
                    .with("vary", Nodes.text(name))
                    .with("between", Nodes.list(List.of(values.getFirst(), values.getLast())));
            changes.put("Seek the " + name + " that meets a goal", yaml -> Pins.release(yaml, name)
                    .set(KeyPath.of(Declarations.GOAL.name()), goal));
        }
        return changes;
    }

    /** Known to a factor of two, and within its range if that is bounded. */
    private static Node spread(Shape shape, Node value, List<Node> around) {
        boolean bounded =
                shape instanceof Shape.Real real && Double.isFinite(real.range().max());
        Node.Mapping kind = Nodes.map(Map.of("kind", Nodes.text(bounded ? "triangular" : "lognormal")));
        return bounded
                ? kind.with("min", around.getFirst()).with("mode", value).with("max", around.getLast())
                : kind.with("median", value).with("error-factor", Nodes.text("2"));
    }

    private static String firstValue(StudySession session) {
        return valueNames(session).stream().findFirst().orElse("");
    }

    private static List<String> valueNames(StudySession session) {
        return session.runs().outcome().stream()
                .flatMap(outcome -> outcome.result().values().stream())
                .filter(value -> value.datum().number().isPresent())
                .map(value -> value.quantity().name())
                .toList();
    }

    /** What can be asked of a value of the result: what it depends on, and that it be no worse than now. */
    public static List<Offer> forResult(StudySession session, Value value) {
        List<Offer> offers = new ArrayList<>(List.of(sensitivity(session, value)));
        String name = value.quantity().name();
        if (session.study()
                .filter(study -> Declarations.common(study.descriptor()).contains(Declarations.REQUIRE))
                .isPresent()) {
            for (String bound : List.of("at-least", "at-most")) {
                Node limit =
                        Nodes.map(Map.of(bound, Nodes.text(value.datum().text(x -> Numbers.format(x, Cells.DIGITS)))));
                offers.add(new Offer("Require " + name + " to be " + bound.replace('-', ' ') + "…", () -> ValuePlace.of(
                                session, Declarations.REQUIRE)
                        .edit(new Object(), (yaml, at) -> yaml.set(at.child(name), limit))));
            }
        }
        return offers;
    }

    /** The offer to rank the inputs by their influence on a value of the result. */
    private static Offer sensitivity(StudySession session, Value value) {
        return new Offer(
                "Rank the inputs by their influence on " + value.quantity().name(),
                () -> ValuePlace.of(session, Declarations.SENSITIVITY)
                        .write(Optional.of(Nodes.text(value.quantity().name())), new Object()));
    }

    /** The words to choose from in a text field, if it is of the kind that has any. */
    static Optional<Supplier<List<String>>> words(ValuePlace place) {
        if (place.declared() == Request.TIME_UNIT) {
            return Optional.of(() -> TIME_UNITS);
        }
        boolean namesValue = place.declared() == Declarations.SENSITIVITY
                || place.name().equals(Declarations.GOAL.name() + ".value");
        return namesValue ? Optional.of(() -> valueNames(place.session())) : Optional.empty();
    }

    /** Values to compare with the given one: all words of a choice, or numbers on both sides of it. */
    static List<Node> around(Shape shape, Node node) {
        Matcher quantity = QUANTITY.matcher(Nodes.textOf(Optional.of(node)));
        double x = quantity.matches() && Amount.parse(quantity.group()).isPresent()
                ? Numbers.parse(quantity.group(1)).orElse(Double.NaN)
                : Double.NaN;
        String unit = quantity.matches() ? quantity.group(2) : "";
        // A percentage is varied as the fraction that its range is stated for.
        double factor = unit.strip().equals("%") ? 100 : 1;
        Stream<String> texts =
                switch (shape.select(node)) {
                    case Shape.Choice choice -> choice.options().stream();
                    case Shape.Flag flag -> Stream.of("false", "true");
                    case Shape.Whole whole -> numbers(Range.closed(whole.min(), whole.max()), x - 1, x, x + 1);
                    case Shape.Real real -> {
                        Range range = real.range();
                        yield numbers(
                                        new Range(
                                                factor * range.min(),
                                                range.includesMin(),
                                                factor * range.max(),
                                                range.includesMax()),
                                        x / 2,
                                        x,
                                        range.contains(2 * x / factor) ? 2 * x : (x + factor * range.max()) / 2)
                                .map(text -> text + unit);
                    }
                    case Shape.Formula formula ->
                        numbers(Range.ANY, x / 2, x, 2 * x).map(text -> text + unit);
                    default -> Stream.empty();
                };
        return texts.distinct().map(Nodes::text).toList();
    }

    private static Stream<String> numbers(Range range, double... candidates) {
        return DoubleStream.of(candidates).filter(range::contains).mapToObj(x -> Numbers.format(x, 12));
    }
}
