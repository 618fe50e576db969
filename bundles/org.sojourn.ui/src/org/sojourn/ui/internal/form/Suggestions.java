package org.sojourn.ui.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Shape;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Numbers;
import org.sojourn.runtime.Declarations;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.yaml.Nodes;

/** What a field's menu offers to fill in: a sweep around its value, or the words that it commonly takes. */
public final class Suggestions {
    private static final List<String> TIME_UNITS =
            List.of("seconds", "minutes", "hours", "days", "weeks", "months", "years");

    private Suggestions() {}

    static List<Offer> forValue(ValuePlace place) {
        List<Node> values =
                place.effective().map(node -> around(place.shape(), node)).orElse(List.of());
        if (values.size() < 2 || place.name().startsWith(Declarations.SWEEP.name() + ".")) {
            return List.of();
        }
        ValuePlace sweep = ValuePlace.of(place.session(), Declarations.SWEEP);
        return List.of(new Offer(
                "Sweep " + place.name(),
                () -> sweep.edit(new Object(), (yaml, at) -> yaml.set(at.child(place.name()), Nodes.list(values)))));
    }

    /** The offer to rank the inputs by their influence on a value of the result. */
    public static Offer sensitivity(StudySession session, Value value) {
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
        return place.declared() != Declarations.SENSITIVITY
                ? Optional.empty()
                : Optional.of(() -> place.session().runs().outcome().stream()
                        .flatMap(outcome -> outcome.result().values().stream())
                        .filter(value -> value.datum().number().isPresent())
                        .map(value -> value.quantity().name())
                        .toList());
    }

    /** Values to compare with the given one: all words of a choice, or numbers on both sides of it. */
    static List<Node> around(Shape shape, Node node) {
        OptionalDouble number = Numbers.parse(Nodes.textOf(Optional.of(node)));
        double x = number.orElse(Double.NaN);
        Stream<String> texts =
                switch (shape.select(node)) {
                    case Shape.Choice choice -> choice.options().stream();
                    case Shape.Flag flag -> Stream.of("false", "true");
                    case Shape.Whole whole -> numbers(Range.closed(whole.min(), whole.max()), x - 1, x, x + 1);
                    case Shape.Real real ->
                        numbers(
                                real.range(),
                                x / 2,
                                x,
                                real.range().contains(2 * x)
                                        ? 2 * x
                                        : (x + real.range().max()) / 2);
                    case Shape.Formula formula -> numbers(Range.ANY, x / 2, x, 2 * x);
                    default -> Stream.empty();
                };
        return texts.distinct().map(Nodes::text).toList();
    }

    private static Stream<String> numbers(Range range, double... candidates) {
        return DoubleStream.of(candidates).filter(range::contains).mapToObj(x -> Numbers.format(x, 12));
    }
}
