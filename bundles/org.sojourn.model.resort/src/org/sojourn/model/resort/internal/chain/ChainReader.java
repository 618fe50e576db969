package org.sojourn.model.resort.internal.chain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.LabelledChain;
import org.sojourn.dependability.ServiceLevel;
import org.sojourn.dependability.UnusedNames;
import org.sojourn.formula.Definitions;
import org.sojourn.markov.Chain;
import org.sojourn.markov.io.NamedChain;
import org.sojourn.markov.io.RateLimits;
import org.sojourn.markov.io.StateNames;

/** Reads the chain of a study with its start, working states and rewards, and finds all their faults in one go. */
final class ChainReader {
    private final Request request;
    private final Problems problems;
    private final Definitions definitions;
    private final List<Note> notes = new ArrayList<>();
    private Set<String> labels = Set.of();

    ChainReader(Request request, Problems problems) {
        this.request = request;
        this.problems = problems;
        definitions = new Definitions(request, ChainParameters.PARAMETERS, problems);
    }

    /** The chain. It is fit to be solved only if no problem was added. */
    LabelledChain read(Progress progress) {
        NamedChain named = source(progress);
        notes.addAll(named.notes());
        labels = named.labels().keySet();
        LabelledChain chain = new StateRoles(named, request, definitions, problems, notes).labelled();
        if (request.isGiven(ServiceLevel.PARAMETER) && chain.down().isEmpty() && !request.isGiven(ChainParameters.UP)) {
            problems.add(request.problem(
                    ServiceLevel.PARAMETER, "A service level needs to know which states work.", "Name them in 'up'."));
        }
        if (!definitions.unused().isEmpty()) {
            notes.add(new Note(true, UnusedNames.among("parameters", definitions.unused())));
        }
        return chain;
    }

    Set<String> labels() {
        return labels;
    }

    List<Note> notes() {
        return notes;
    }

    private NamedChain source(Progress progress) {
        if (request.isGiven(ChainParameters.TRANSITIONS) == request.isGiven(ChainParameters.MATRIX)) {
            // A key that is misspelt has its own problem, and makes reading the parameter end the check.
            boolean both = request.find(ChainParameters.TRANSITIONS).isPresent()
                    | request.find(ChainParameters.MATRIX).isPresent();
            throw new InputException(
                    both
                            ? request.problem(
                                    ChainParameters.MATRIX,
                                    "The chain is given twice.",
                                    "Give 'transitions' or 'matrix', not both.")
                            : request.problem(
                                    ChainParameters.TRANSITIONS,
                                    "It is missing.",
                                    "Give rows [from, to, rate], or a file as 'matrix'."));
        }
        if (request.isGiven(ChainParameters.TRANSITIONS)) {
            return transitions();
        }
        boolean mentionsZero = StateRoles.valid(request, ChainParameters.INITIAL)
                        .orElse(Map.of())
                        .containsKey("0")
                || StateRoles.valid(request, ChainParameters.UP)
                        .orElse(List.of())
                        .contains("0")
                || StateRoles.valid(request, ChainParameters.REWARDS).orElse(Map.of()).values().stream()
                        .anyMatch(rates -> rates.containsKey("0"));
        return request.get(ChainParameters.MATRIX).read(request, mentionsZero, problems, progress);
    }

    /** Reads the rows one by one, so that a row of the wrong form does not hide the faults of the others. */
    private NamedChain transitions() {
        record Row(String from, String to, double rate) {}
        List<Row> rows = new ArrayList<>();
        Set<String> mentioned = new LinkedHashSet<>();
        Set<String> loops = new LinkedHashSet<>();
        List<Node> nodes = request.source(ChainParameters.TRANSITIONS).orElseThrow() instanceof Node.Sequence list
                ? list.items()
                : List.of();
        for (int i = 0; i < nodes.size(); i++) {
            String path = "transitions." + i;
            ChainParameters.ROW.read(nodes.get(i), path, new Problems()).ifPresent(values -> {
                Node node = values.source(ChainParameters.RATE).orElseThrow();
                double rate = definitions
                        .evaluate(values.get(ChainParameters.RATE), Unit.RATE, node, path + ".rate")
                        .orElse(BigDecimal.ZERO)
                        .doubleValue();
                Optional<InvalidValue> fault = RateLimits.fault(rate);
                fault.ifPresent(f -> problems.add(f.at(node, path + ".rate")));
                rows.add(new Row(
                        values.get(ChainParameters.FROM), values.get(ChainParameters.TO), fault.isEmpty() ? rate : 0));
            });
        }
        request.find(ChainParameters.TRANSITIONS); // ends a check here if some states may be missing
        rows.forEach(row -> Collections.addAll(mentioned, row.from(), row.to()));
        StateNames listed = StateNames.of(List.copyOf(mentioned));
        Chain.Builder chain = Chain.withStates(mentioned.size());
        for (Row row : rows) {
            chain.add(
                    listed.find(row.from()).orElseThrow(), listed.find(row.to()).orElseThrow(), row.rate());
            if (row.from().equals(row.to())) {
                loops.add(row.from());
            }
        }
        List<Note> doubts = new ArrayList<>(
                lookAlikes(mentioned, rows.stream().map(Row::from).collect(Collectors.toSet())));
        loops.stream()
                .limit(1)
                .forEach(state -> doubts.add(new Note(
                        true,
                        "A transition from " + Words.quote(state) + " to itself changes nothing, and was left out.")));
        return new NamedChain(chain.build(), listed, doubts);
    }

    /** A misspelt target becomes a state that is never left, and would change every result in silence. */
    private static List<Note> lookAlikes(Set<String> mentioned, Set<String> sources) {
        return mentioned.stream()
                .filter(state -> !sources.contains(state))
                .limit(20)
                .flatMap(state -> Spelling.nearest(state, sources).stream()
                        .filter(near -> !near.replaceAll("\\d", "").equals(state.replaceAll("\\d", "")))
                        .map(near -> new Note(
                                true,
                                "The state " + Words.quote(state) + " is never left. Did you mean " + Words.quote(near)
                                        + "?")))
                .toList();
    }
}
