package org.sojourn.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.StudyUnits;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.runtime.internal.Figure;
import org.sojourn.runtime.internal.Requirement;
import org.sojourn.runtime.internal.Results;
import org.sojourn.runtime.internal.Verdicts;

/** A study's {@code require}, by the names of the values. Their units are known only once there is a result. */
record Requirements(Map<String, Values> written) {
    static Requirements of(Study study, Problems problems) {
        Map<String, Values> written = study.read(Declarations.REQUIRE, problems).orElse(Map.of());
        written.values().forEach(bounds -> {
            if (!bounds.isGiven(Declarations.AT_LEAST) && !bounds.isGiven(Declarations.AT_MOST)) {
                problems.add(
                        bounds.problem(Declarations.AT_LEAST, "There is no bound.", "Give 'at-least' or 'at-most'."));
            }
            if (bounds.isGiven(Declarations.PROBABILITY) && !Uncertainty.isAskedBy(study)) {
                problems.add(bounds.problem(
                        Declarations.PROBABILITY,
                        "Nothing in the study is uncertain.",
                        "Add 'uncertain', or leave this out."));
            }
            checkBounds(study, bounds, problems);
        });
        return new Requirements(written);
    }

    /** Before the value's unit is known, a bound must at least be a quantity of some dimension. */
    static void checkBounds(Study study, Values bounds, Problems problems) {
        for (Parameter<String> side : List.of(Declarations.AT_LEAST, Declarations.AT_MOST)) {
            bounds.source(side).ifPresent(node -> {
                String path = path(bounds, side);
                if (Stream.of(Unit.NONE, Unit.RATE).allMatch(unit -> StudyUnits.of(study.root())
                        .read(Types.REAL, unit, node, path, new Problems())
                        .isEmpty())) {
                    StudyUnits.of(study.root()).read(Types.REAL, Unit.TIME, node, path, problems);
                }
            });
        }
    }

    List<Requirement> resolve(Solved solved) {
        return written.entrySet().stream()
                .map(entry -> resolve(
                        Figure.named(
                                        solved.result(),
                                        entry.getKey(),
                                        entry.getValue().location(),
                                        "require")
                                .quantity(),
                        entry.getValue(),
                        entry.getValue().find(Declarations.PROBABILITY).orElse(0.0),
                        solved.request().timeScale()))
                .toList();
    }

    /** The result with the verdicts at the stated inputs in front. */
    Result judge(Solved solved) {
        List<Verdicts.Verdict> verdicts = resolve(solved).stream()
                .map(r -> new Verdicts.Verdict(r, Figure.of(solved.result(), r.quantity()), Optional.empty()))
                .toList();
        Result.Builder front = Result.builder();
        solved.goal()
                .ifPresent(
                        goal -> front.conclusion(solved.result().conclusions().getFirst()));
        Verdicts.conclude(verdicts, solved.request().timeScale(), front);
        Verdicts.tabulate(verdicts, front);
        return Results.join(front, solved.result());
    }

    /** Warns of each verdict that would be another at an end of the interval that the model gives for the value. */
    void warnOfDoubts(Solved solved, Result.Builder result) {
        for (Requirement requirement : resolve(solved)) {
            Quantity quantity = requirement.quantity();
            Figure lower = end(solved.result(), quantity, "-lower", "-upper");
            Figure upper = end(solved.result(), quantity, "-upper", "-lower");
            if (!Double.isNaN(lower.value() + upper.value())
                    && requirement.isMetBy(lower) != requirement.isMetBy(upper)) {
                TimeScale scale = solved.request().timeScale();
                result.warning("The bound on " + quantity.name() + " lies within that value's own interval, "
                        + lower.text(scale) + " to " + upper.text(scale) + ", so the verdict is not sure.");
            }
        }
    }

    private static Figure end(Result result, Quantity quantity, String side, String otherSide) {
        return new Figure(
                quantity,
                Figure.number(result, quantity.name() + side),
                Figure.number(result, quantity.complement() + otherSide));
    }

    static Requirement resolve(Quantity quantity, Values bounds, double probability, TimeScale scale) {
        double lower = bound(quantity, bounds, Declarations.AT_LEAST, scale).orElse(Double.NEGATIVE_INFINITY);
        double upper = bound(quantity, bounds, Declarations.AT_MOST, scale).orElse(Double.POSITIVE_INFINITY);
        if (lower > upper) {
            throw new InputException(bounds.problem(Declarations.AT_LEAST, "It is above 'at-most'.", "Swap the two."));
        }
        return new Requirement(quantity, lower, upper, probability);
    }

    private static Optional<Double> bound(Quantity quantity, Values bounds, Parameter<String> side, TimeScale scale) {
        Optional<Node> node = bounds.source(side);
        Problems problems = new Problems();
        StudyUnits units = StudyUnits.of(scale);
        Optional<Double> bound =
                node.flatMap(n -> units.read(Types.REAL, quantity.unit(), n, path(bounds, side), problems));
        problems.throwIfAny();
        if (!units.scale().equals(scale)) {
            throw new InputException(bounds.problem(
                    side,
                    "It has a unit, but the study has no time-unit.",
                    "Add the 'time-unit' that its numbers count in."));
        }
        boolean probability =
                !quantity.complement().isEmpty() || quantity.name().matches(".*(availability|reliability|probability)");
        if (probability && bound.filter(x -> x > 1).isPresent()) {
            throw new InputException(bounds.problem(
                    side,
                    quantity.name() + " is a probability, and so is at most 1.",
                    "Write a percentage with its sign: 99.9 %."));
        }
        return bound;
    }

    private static String path(Values bounds, Parameter<?> side) {
        return bounds.problem(side, "", "").parameter();
    }
}
