package org.sojourn.model.prism.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.check.CheckedProperty;
import org.sojourn.model.prism.internal.check.Program;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.check.Task;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.check.Variable;
import org.sojourn.model.prism.internal.evaluate.Answer;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.Question;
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
        requireOne(answers);
        answers.stream()
                .filter(answer -> answer.fault().isEmpty())
                .limit(MAX_SENTENCES)
                .forEach(answer -> result.conclusion(sentence(answer, scale)));
        result.conclusion("The chain has " + Words.count(space.size(), "state") + " and "
                + Words.count(space.transitions(), "transition") + ".");
        addValues(answers, result);
        result.value(Quantity.of(free("states", answers), "States"), space.size());
        result.value(Quantity.of(free("transitions", answers), "Transitions"), space.transitions());
        if (space.initialStates() > 1) {
            result.note("There are " + Words.count(space.initialStates(), "initial state") + ". A number that differs"
                    + " between them is given as its range, and a condition must hold in all. A filter over \"init\""
                    + " chooses otherwise.");
        }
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

    /** If no property has a value, the study has failed. */
    private static void requireOne(List<Answer> answers) {
        if (answers.isEmpty()
                || answers.stream().anyMatch(answer -> answer.fault().isEmpty())) {
            return;
        }
        Problems problems = new Problems();
        Map<String, List<String>> limits = new LinkedHashMap<>();
        for (Answer answer : answers) {
            RuntimeException fault = answer.fault().orElseThrow();
            if (fault instanceof InputException input) {
                input.problems().forEach(problems::add);
            } else {
                limits.computeIfAbsent(fault.getMessage(), key -> new ArrayList<>())
                        .add(Words.quote(answer.property().name()));
            }
        }
        if (!limits.isEmpty()) {
            throw new LimitException(
                    limits.entrySet().stream()
                            .map(limit -> "There is no answer to " + String.join(", ", limit.getValue()) + ". "
                                    + limit.getKey())
                            .collect(Collectors.joining("\n")),
                    problems.list().stream().map(problem -> "\n" + problem).collect(Collectors.joining()));
        }
        problems.throwIfAny();
    }

    private static void addValues(List<Answer> answers, Result.Builder result) {
        int tables = 0;
        for (Answer answer : answers) {
            String name = answer.property().name();
            result.value(Quantity.of(name, name, unit(answer.property())), answer.value());
            answer.accuracy().ifPresent(result::accuracy);
            answer.remarks().forEach(result::note);
            answer.fault()
                    .ifPresent(fault -> result.warning("There is no answer to " + Words.quote(name) + ". "
                            + fault.getMessage().lines().findFirst().orElse("")));
            if (!answer.printed().isEmpty()) {
                List<Quantity> columns = List.of(Quantity.of("state", "State"), Quantity.of("value", "Value"));
                result.table(Table.ofRows(CurveTables.numbered("printed", ++tables), name, columns, answer.printed()));
            }
        }
    }

    /** Rewards have no dimension in the language, but a reward of 1 measures time in states, and counts transitions. */
    static Unit unit(CheckedProperty property) {
        Query query = property.query().filter(one -> one.rewards().isPresent()).orElse(null);
        int power =
                query == null ? -1 : query.rewards().orElseThrow().timePower().orElse(-1);
        if (power < 0 || query.kind() == Question.Kind.INSTANT_REWARD) {
            return Unit.NONE;
        }
        boolean average = query.kind() == Question.Kind.STEADY_REWARD;
        return power == 1 && !average ? Unit.TIME : power == 0 && average ? Unit.RATE : Unit.NONE;
    }

    /** The size of the chain gives way to a property of the same name. */
    private static String free(String name, List<Answer> answers) {
        boolean taken =
                answers.stream().anyMatch(answer -> answer.property().name().equals(name));
        return taken ? free("chain-" + name, answers) : name;
    }

    /** What was read, before any state is explored. */
    static Result preview(Task task) {
        List<Variable> variables = task.program().variables();
        List<List<Datum>> rows = variables.stream()
                .map(v -> Stream.of(
                                v.name(),
                                v.module().isEmpty() ? "global" : v.module(),
                                v.type() == ValueType.BOOL ? "bool" : v.range(),
                                task.program().initial().isPresent() ? "by init" : v.text(v.initial()))
                        .map(Datum::of)
                        .toList())
                .toList();
        long actions = task.program().actions().stream()
                .map(Program.Action::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        List<Quantity> columns = List.of(
                Quantity.of("variable", "Variable"),
                Quantity.of("module", "Module"),
                Quantity.of("range", "Range"),
                Quantity.of("initial", "Initial value"));
        return Result.builder()
                .conclusion("The model has " + Words.count(variables.size(), "variable") + " and "
                        + Words.count(actions, "action") + ".")
                .table(Table.ofRows("variables", "Variables", columns, rows))
                .build();
    }

    private static String sentence(Answer answer, TimeScale scale) {
        CheckedProperty property = answer.property();
        String subject = property.query()
                .flatMap(query -> subject(query, scale))
                .orElse("The property " + Words.quote(property.name()));
        DoubleFunction<String> digits = x -> x == Double.POSITIVE_INFINITY ? "infinite" : Numbers.grouped(x, DIGITS);
        return answer.value() instanceof Datum.Sequence range
                ? subject + " ranges from " + range.items().getFirst().text(digits) + " to "
                        + range.items().getLast().text(digits) + "."
                : subject + " is " + answer.value().text(digits) + ".";
    }

    /** The query in words, where they are plainer than its text. */
    private static Optional<String> subject(Query query, TimeScale scale) {
        Question.Kind kind = query.written().kind();
        if (query.negated() != (kind == Question.Kind.ALWAYS)) {
            return Optional.empty();
        }
        String states = query.written().operand();
        String rewards = query.rewards()
                .map(r -> r.name().isEmpty() ? "reward" : "reward \"" + r.name() + "\"")
                .orElse("");
        return Optional.ofNullable(
                switch (kind) {
                    case UNTIL ->
                        "The probability that " + states + " holds" + when(query, " at some time", scale)
                                + (query.conditions().getFirst() instanceof Term.Constant c && c.value() != 0
                                        ? ""
                                        : ", and the left side of U until then,");
                    case ALWAYS -> "The probability that " + states + " holds" + when(query, " all the time", scale);
                    case NEXT -> "The probability that " + states + " holds after the first transition";
                    case STEADY -> "The long-run probability of " + states;
                    case INSTANT_REWARD -> "The expected " + rewards + " at " + Words.time(query.to(), scale);
                    case CUMULATIVE_REWARD ->
                        "The expected " + rewards + " over "
                                + (Double.isInfinite(query.to()) ? "all time" : Words.time(query.to(), scale));
                    case REACHABILITY_REWARD -> "The expected " + rewards + " until " + states;
                    case STEADY_REWARD -> "The long-run average of the " + rewards;
                    case WEAK_UNTIL, RELEASE, NOW -> null;
                });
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
