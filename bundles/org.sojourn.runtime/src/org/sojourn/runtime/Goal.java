package org.sojourn.runtime;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.text.Words;

/** A study's {@code goal}: the input to vary, and its range in the study's unit. */
record Goal(Values written, StudyInput input, double from, double to) {
    static Optional<Goal> of(Study study, Problems problems) {
        Optional<Values> written = study.read(Declarations.GOAL, problems);
        try {
            written.ifPresent(values -> Requirements.checkBounds(study, values, problems));
            return written.map(values -> of(study, values));
        } catch (InputException e) {
            e.problems().forEach(problems::add);
            return Optional.empty();
        }
    }

    private static Goal of(Study study, Values written) {
        if (written.isGiven(Declarations.AT_LEAST) == written.isGiven(Declarations.AT_MOST)) {
            throw new InputException(written.problem(
                    Declarations.AT_LEAST, "A goal has exactly one bound.", "Give either 'at-least' or 'at-most'."));
        }
        String path = written.get(Declarations.VARY);
        StudyInput input = new StudyInput(
                study,
                path,
                "goal.vary",
                written.source(Declarations.VARY).orElseThrow().location());
        boolean whole = !input.takesReals();
        if (whole && !input.takes(Shape.Whole.class::isInstance) || study.isCommon(path)) {
            throw input.refusal(
                    Words.quote(path) + " is not a number of the model.",
                    "Name one, such as a field of a distribution, or compare choices with 'alternatives'.");
        }
        Node between = written.source(Declarations.BETWEEN).orElseThrow();
        List<Double> ends = input.read(Types.listOf(Types.REAL), between, "goal.between");
        if (ends.size() != 2
                || ends.getFirst().equals(ends.getLast())
                || whole && ends.stream().anyMatch(x -> x != Math.rint(x))) {
            throw new InputException(written.problem(
                    Declarations.BETWEEN,
                    "This is not a range" + (whole ? " of whole numbers." : "."),
                    "Give its two ends, as in [1, 8]."));
        }
        return new Goal(
                written, input, Math.min(ends.getFirst(), ends.getLast()), Math.max(ends.getFirst(), ends.getLast()));
    }

    Study at(Study study, double x) {
        return input.set(study, input.node(x));
    }

    /** Whether the input takes only whole numbers. Of a formula, only the model can tell. */
    boolean isWhole(Study study, GuardedSolver solver) {
        if (!input.takesReals()) {
            return true;
        }
        return input.takes(Shape.Formula.class::isInstance)
                && DoubleStream.of(from, to).allMatch(x -> x == Math.rint(x))
                && !solver.accepts(at(study, to - 0.5));
    }
}
