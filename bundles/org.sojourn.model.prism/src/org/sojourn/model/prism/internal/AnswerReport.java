package org.sojourn.model.prism.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.check.Task;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.check.Variable;
import org.sojourn.model.prism.internal.evaluate.Answer;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.Property;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** Puts answers into a result. */
final class AnswerReport {
    /** More sentences than this would only repeat the list of values. */
    private static final int MAX_SENTENCES = 4;

    private static final int DIGITS = 6;

    private AnswerReport() {}

    static Result of(Task task, StateSpace space, List<Answer> answers, TimeScale scale) {
        Result.Builder result = Result.builder();
        task.warnings().forEach(result::warning);
        for (Answer answer : answers.subList(0, Math.min(answers.size(), MAX_SENTENCES))) {
            result.conclusion(sentence(answer, scale));
        }
        result.conclusion("The chain has " + Words.count(space.size(), "state") + " and "
                + Words.count(space.transitions(), "transition") + ".");
        for (Answer answer : answers) {
            String name = answer.query().name();
            result.value(Quantity.of(name, name), answer.estimate().value());
            result.accuracy(answer.estimate().accuracy(name));
            answer.remarks().forEach(result::note);
        }
        result.value(Quantity.of(Task.STATES, "States"), space.size());
        result.value(Quantity.of(Task.TRANSITIONS, "Transitions"), space.transitions());
        if (answers.isEmpty()) {
            result.note("There are no properties, so the states were only counted. Ask for some under 'properties'.");
        }
        BitSet deadlocks = space.deadlocks();
        if (!deadlocks.isEmpty()) {
            result.note("No command is enabled in " + Words.count(deadlocks.cardinality(), "state")
                    + ", where the chain stays for ever: (" + space.describe(deadlocks.nextSetBit(0)) + ")"
                    + (deadlocks.cardinality() > 1 ? " is the first." : "."));
        }
        CurveTables.add(answers, result);
        StateDiagram.of(space, task.down()).ifPresent(result::diagram);
        return result.build();
    }

    /** What was read, before any state is explored. */
    static Result preview(Task task) {
        List<Variable> variables = task.program().variables();
        List<List<Datum>> rows = variables.stream()
                .map(v -> Stream.of(
                                v.name(),
                                v.module().isEmpty() ? "global" : v.module(),
                                v.type() == ValueType.BOOL ? "bool" : v.range(),
                                v.text(v.initial()))
                        .map(Datum::of)
                        .toList())
                .toList();
        List<Quantity> columns = List.of(
                Quantity.of("variable", "Variable"),
                Quantity.of("module", "Module"),
                Quantity.of("range", "Range"),
                Quantity.of("initial", "Initial value"));
        return Result.builder()
                .conclusion("The model has " + Words.count(variables.size(), "variable") + " and "
                        + Words.count(task.program().actions().size() - 1, "action") + ".")
                .table(Table.ofRows("variables", "Variables", columns, rows))
                .build();
    }

    private static String sentence(Answer answer, TimeScale scale) {
        Query query = answer.query();
        Property property = query.property();
        String states = property.operand();
        String rewards = query.rewards()
                .map(r -> r.name().isEmpty() ? "reward" : "reward \"" + r.name() + "\"")
                .orElse("");
        String subject =
                switch (query.kind()) {
                    case UNTIL ->
                        "The probability that " + states + " holds" + when(query, " at some time", scale)
                                + (query.conditions().getFirst() instanceof Term.Constant c && c.value() != 0
                                        ? ""
                                        : ", and the left side of U until then,");
                    case ALWAYS -> "The probability that " + states + " holds" + when(query, " all the time", scale);
                    case NEXT -> "The probability that " + states + " holds after the first transition";
                    case STEADY -> "The long-run probability of " + states;
                    case INSTANT_REWARD -> "The expected " + rewards + " at " + Words.time(query.to(), scale);
                    case CUMULATIVE_REWARD -> "The expected " + rewards + " over " + Words.time(query.to(), scale);
                    case REACHABILITY_REWARD -> "The expected " + rewards + " until " + states;
                    case STEADY_REWARD -> "The long-run average of the " + rewards;
                };
        double value = answer.estimate().value();
        return subject + " is " + (Double.isInfinite(value) ? "infinite" : Numbers.grouped(value, DIGITS)) + ".";
    }

    private static String when(Query query, String extent, TimeScale scale) {
        String from = Words.time(query.from(), scale);
        if (query.isInstant()) {
            return " at " + from;
        }
        if (Double.isInfinite(query.to())) {
            return extent + (query.waits() ? " after " + from : "");
        }
        return extent + (query.waits() ? " between " + from + " and " : " within ") + Words.time(query.to(), scale);
    }
}
