package org.sojourn.model.resort.internal.chain;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.LabelledChain;
import org.sojourn.dependability.Measures;
import org.sojourn.formula.Definitions;
import org.sojourn.markov.io.NamedChain;
import org.sojourn.markov.io.PrismFiles;

/** Where a chain starts, where it works and what it earns: as the study says, or else as its files do. */
final class StateRoles {
    static final String UP = "up";
    static final String DOWN = "down";

    /** Initial probabilities whose sum is this close to 1 were rounded, and are scaled. */
    private static final double ROUNDED = 1e-5;

    private final NamedChain named;
    private final Request request;
    private final Definitions definitions;
    private final Problems problems;
    private final List<Note> notes;
    private final int states;
    private int unknown;

    StateRoles(NamedChain named, Request request, Definitions definitions, Problems problems, List<Note> notes) {
        this.named = named;
        this.request = request;
        this.definitions = definitions;
        this.problems = problems;
        this.notes = notes;
        states = named.chain().states();
    }

    LabelledChain labelled() {
        return new LabelledChain(named.chain(), named.names()::name, initial(), down(), rewards());
    }

    static <T> Optional<T> valid(Request request, Parameter<T> parameter) {
        return request.isValid(parameter) ? request.find(parameter) : Optional.empty();
    }

    private double[] initial() {
        double[] initial = new double[states];
        Optional<Map<String, Double>> given = valid(request, ChainParameters.INITIAL);
        if (given.isEmpty()) {
            initial[request.isGiven(ChainParameters.INITIAL) ? 0 : defaultStart()] = 1;
            return initial;
        }
        double sum = given.get().values().stream().mapToDouble(p -> p).sum();
        if (Math.abs(sum - 1) > ROUNDED) {
            problems.add(request.problem(
                    ChainParameters.INITIAL,
                    "The probabilities sum to " + Numbers.format(sum, 6) + ".",
                    "Make them sum to 1."));
        }
        boolean single = !(request.source(ChainParameters.INITIAL).orElseThrow() instanceof Node.Mapping);
        given.get().forEach((name, p) -> {
            String[] below = single ? new String[0] : new String[] {name};
            BitSet meant = states(name, ChainParameters.INITIAL, below);
            if (meant.cardinality() != 1 && named.labels().containsKey(name.replaceFirst("^!", ""))) {
                problems.add(request.problem(
                        ChainParameters.INITIAL,
                        Words.quote(name) + " holds " + Words.count(meant.cardinality(), "state") + ".",
                        "Give one state.",
                        below));
            }
            meant.stream().forEach(s -> initial[s] += p / sum);
        });
        return initial;
    }

    private int defaultStart() {
        BitSet marked = named.labels().get(PrismFiles.INITIAL);
        int start = marked == null ? 0 : marked.nextSetBit(0);
        if (marked != null && marked.cardinality() > 1) {
            problems.add(request.problem(
                    ChainParameters.INITIAL,
                    "The chain's files name " + Words.count(marked.cardinality(), "initial state") + ".",
                    "Give the one to start in, such as " + start + ", or a probability for each."));
        }
        String name = Words.quote(named.names().name(start));
        notes.add(new Note(
                false,
                marked == null
                        ? "The chain starts in its first state, " + name + "."
                        : "The chain starts in the state " + name + ", as its files say."));
        return start;
    }

    private Optional<BitSet> down() {
        Optional<List<String>> working = valid(request, ChainParameters.UP);
        if (!request.isGiven(ChainParameters.UP)) {
            Optional<String> label = Optional.of(UP)
                    .filter(named.labels()::containsKey)
                    .or(() -> Optional.of(DOWN).filter(named.labels()::containsKey));
            label.ifPresent(name -> notes.add(new Note(false, "The label '" + name + "' tells which states work.")));
            working = label.map(name -> List.of(name.equals(UP) ? UP : "!" + DOWN));
        }
        return working.map(up -> {
            BitSet down = new BitSet();
            down.set(0, states);
            for (int i = 0; i < up.size(); i++) {
                down.andNot(states(up.get(i), ChainParameters.UP, Integer.toString(i)));
            }
            return down;
        });
    }

    private Map<String, double[]> rewards() {
        Map<String, Map<String, String>> given =
                valid(request, ChainParameters.REWARDS).orElse(Map.of());
        Map<String, double[]> rewards = new LinkedHashMap<>();
        named.rewards()
                .forEach((reward, rates) ->
                        rewards.put(Measures.isTaken(reward, given.keySet()) ? reward + "-reward" : reward, rates));
        given.forEach((reward, earners) -> {
            if (reward.isBlank()
                    || Measures.isTaken(reward, given.keySet())
                    || Measures.isTaken(reward, named.rewards().keySet())) {
                problems.add(request.problem(
                        ChainParameters.REWARDS,
                        "A reward cannot be called " + Words.quote(reward) + ".",
                        "Choose a name that no other column has.",
                        reward));
            }
            double[] rates = new double[states];
            earners.forEach((name, text) -> {
                Node node = request.source(ChainParameters.REWARDS)
                        .flatMap(all -> all.child(reward))
                        .flatMap(one -> one.child(name))
                        .orElseThrow();
                double rate = definitions
                        .evaluate(text, node, "rewards." + reward + "." + name)
                        .orElse(BigDecimal.ZERO)
                        .doubleValue();
                states(name, ChainParameters.REWARDS, reward, name).stream().forEach(s -> rates[s] += rate);
            });
            rewards.put(reward, rates);
        });
        return rewards;
    }

    /** The states that a name stands for: one state, a label, or all but a label after {@code !}. */
    private BitSet states(String name, Parameter<?> parameter, String... below) {
        BitSet meant = new BitSet();
        OptionalInt state = named.names().find(name);
        BitSet label = named.labels().get(name.startsWith("!") ? name.substring(1) : name);
        if (state.isPresent()) {
            meant.set(state.getAsInt());
        } else if (label != null) {
            meant.or(label);
            meant.flip(0, name.startsWith("!") ? states : 0);
        } else if (unknown++ < Problems.LIMIT) {
            boolean word = !named.labels().isEmpty() && !name.matches("[-\\d]+");
            problems.add(request.problem(
                    parameter,
                    Words.quote(name) + " is not a " + (word ? "label" : "state") + " of the chain.",
                    word
                            ? Spelling.suggest(name, named.labels().keySet())
                            : named.names().suggest(name),
                    below));
        }
        return meant;
    }
}
