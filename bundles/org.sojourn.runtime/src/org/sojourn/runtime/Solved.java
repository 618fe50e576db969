package org.sojourn.runtime;

import java.util.Arrays;
import java.util.Optional;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.runtime.internal.Requirement;

/**
 * A study with its result.
 *
 * @param goal the one that was sought, if the study stands at the input that meets it
 */
record Solved(Study study, Request request, Result result, Optional<Requirement> goal) {
    Solved(Study study, Request request, Result result) {
        this(study, request, result, Optional.empty());
    }

    Solved with(Result changed) {
        return new Solved(study, request, changed, goal);
    }

    /**
     * Refuses a study without {@code time-unit} of which one variant counts in another unit than the rest. An unnamed
     * {@code other} may be one that the model has yet to choose.
     */
    void requireScale(TimeScale other) {
        TimeScale own = request.timeScale();
        if (!other.name().isEmpty() && !other.isSameAs(own)) {
            throw new InputException(
                    study.root().location(),
                    "The study has no time-unit, and would count in " + other.plural()
                            + " with some of its inputs and in " + (own.name().isEmpty() ? "no unit" : own.plural())
                            + " with others.",
                    "Add 'time-unit'.");
        }
    }

    /**
     * A variant of this study at the times that the model chose here. Left to itself it would choose others for other
     * rates, and figures "at the latest time" could not be compared.
     */
    Study atSameTimes(Study variant) {
        String key = Times.PARAMETER.name();
        boolean chosen = variant.root().child(key).isEmpty()
                && variant.descriptor().parameters().stream()
                        .anyMatch(p -> p.name().equals(key) && p.type() == Times.TYPE);
        return result.tables().stream()
                .flatMap(table -> table.column(Quantity.TIME.name()).stream())
                .findFirst()
                .map(column -> Arrays.stream(column.numbers())
                        .filter(Double::isFinite)
                        .distinct()
                        .<Node>mapToObj(t -> new Node.Scalar(
                                request.units().write(t, Unit.TIME),
                                study.root().location()))
                        .toList())
                .filter(times -> chosen && !times.isEmpty())
                .map(times -> variant.with(variant.root()
                        .with(key, new Node.Sequence(times, study.root().location()))))
                .orElse(variant);
    }
}
