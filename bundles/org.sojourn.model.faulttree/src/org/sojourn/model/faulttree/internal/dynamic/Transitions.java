package org.sojourn.model.faulttree.internal.dynamic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.markov.explore.SuccessorFunction;
import org.sojourn.markov.explore.Successors;

/**
 * The transitions of a dynamic tree. After a failure, those that it triggers follow one at a time and take no time.
 * Where every order of them has the same outcome they are folded into the transition; else the choice is a state.
 */
final class Transitions implements SuccessorFunction {
    private static final int MOST_REMEMBERED = 200_000;
    private static final int MOST_OUTCOMES = 10_000_000;

    /** A triggered failure: the state if it comes about, and a supplier of the state if it does not. */
    private record Move(int event, double probability, int[] success, Supplier<int[]> miss) {}

    private final Part[] parts;
    private final StateCode code;
    private final Symmetries symmetries;
    private final Propagation propagation;
    private final Progress progress;
    private final Map<StateCode.Key, Map<StateCode.Key, Double>> settled = new HashMap<>();
    private long remembered;

    Transitions(Part[] parts, int root, StateCode code, Symmetries symmetries, Progress progress) {
        this.parts = parts;
        this.code = code;
        this.symmetries = symmetries;
        this.progress = progress;
        propagation = new Propagation(parts, root);
    }

    /** The states at time 0, with their probabilities. */
    Map<StateCode.Key, Double> initial() {
        return settle(propagation.initial());
    }

    @Override
    public void expand(long[] words, Successors out) {
        if (remembered > MOST_REMEMBERED) {
            settled.clear();
            remembered = 0;
        }
        int[] state = code.unpack(words);
        int tag = StateCode.tag(words);
        if (tag == StateCode.CHOICE) {
            IntStream.rangeClosed(1, moves(state).size())
                    .forEach(option -> out.add(code.pack(state, tag + option).words(), 1));
        } else if (tag > StateCode.CHOICE) {
            outcome(moves(state).get(tag - StateCode.CHOICE - 1)).forEach((target, p) -> out.add(target.words(), p));
        } else {
            for (int i = 0; i < parts.length; i++) {
                double rate = parts[i].rate() * ((state[i] & Propagation.DORMANT) == 0 ? 1 : parts[i].dormancy());
                if (rate > 0 && Propagation.isUp(state[i])) {
                    boolean last = state[i] / Propagation.COUNT == parts[i].phases() - 1;
                    int[] next = propagation.with(state, i, last ? Propagation.FAILED : state[i] + Propagation.COUNT);
                    if (next != null) {
                        settle(next)
                                .forEach((target, p) -> out.add(target.words(), Math.max(rate * p, Double.MIN_NORMAL)));
                    }
                }
            }
        }
    }

    /** Where the triggered failures of a state lead. */
    private Map<StateCode.Key, Double> settle(int[] state) {
        symmetries.sort(state);
        StateCode.Key key = code.pack(state, StateCode.TIMED);
        Map<StateCode.Key, Double> result = settled.get(key);
        if (result != null) {
            return result;
        }
        List<Move> moves = moves(state);
        if (moves.isEmpty()) {
            return Map.of(key, 1.0);
        }
        progress.check();
        result = outcome(moves.getFirst());
        for (Move move : moves.subList(1, moves.size())) {
            if (!agree(result, outcome(move))) {
                result = Map.of(code.pack(state, StateCode.CHOICE), 1.0);
                break;
            }
        }
        remembered += result.size();
        if (remembered > MOST_OUTCOMES) {
            throw new LimitException(
                    "One failure, or the events that have a probability, can lead to too many states of a dynamic subtree.",
                    "Keep such events apart from dynamic gates, or merge them.");
        }
        settled.put(key, result);
        return result;
    }

    private Map<StateCode.Key, Double> outcome(Move move) {
        Map<StateCode.Key, Double> success = settle(move.success());
        if (move.probability() == 1) {
            return success;
        }
        Map<StateCode.Key, Double> both = new LinkedHashMap<>();
        success.forEach((state, p) -> both.put(state, p * move.probability()));
        settle(move.miss().get()).forEach((state, p) -> both.merge(state, p * (1 - move.probability()), Double::sum));
        both.values().removeIf(p -> p == 0);
        return both;
    }

    private static boolean agree(Map<StateCode.Key, Double> a, Map<StateCode.Key, Double> b) {
        return a.size() == b.size()
                && a.entrySet().stream()
                        .allMatch(
                                e -> Math.abs(e.getValue() - b.getOrDefault(e.getKey(), 0.0)) <= 1e-13 * e.getValue());
    }

    /** What can happen next without time passing. A failure has its whole effect before it triggers another. */
    private List<Move> moves(int[] state) {
        for (int i = 0; i < parts.length; i++) {
            if (state[i] == Propagation.FAILING) {
                int event = i;
                return propagation.claimOrders(state, event).stream()
                        .map(next -> new Move(event, 1, next, () -> next))
                        .toList();
            }
        }
        return triggered(state);
    }

    /** The triggered failures that no restriction holds back. One whose turn cannot matter goes first, and alone. */
    private List<Move> triggered(int[] state) {
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            if (!parts[i].isEvent() || !Propagation.isUp(state[i])) {
                continue;
            }
            int event = i;
            if (parts[i].parameter() > 0 && state[i] < Propagation.COUNT) {
                add(
                        moves,
                        state,
                        i,
                        parts[i].parameter(),
                        () -> propagation.with(state, event, state[event] + Propagation.COUNT));
            }
            for (int d : parts[i].dependencies()) {
                Supplier<int[]> miss = () -> propagation.with(state, d, Propagation.OFF);
                if (state[d] == Propagation.FAILED) {
                    add(moves, state, i, 1, miss);
                } else if (Propagation.isUp(state[d]) && state[parts[d].inputs()[0]] == Propagation.FAILED) {
                    if (parts[d].targets().length > 1) {
                        // One trial decides for all its events.
                        return List.of(new Move(
                                i, parts[d].parameter(), propagation.with(state, d, Propagation.FAILED), miss));
                    }
                    add(moves, state, i, parts[d].parameter(), miss);
                }
            }
            if (!parts[i].ordered() && !moves.isEmpty() && moves.getLast().event() == i) {
                return List.of(moves.getLast());
            }
        }
        return moves;
    }

    private void add(List<Move> moves, int[] state, int event, double probability, Supplier<int[]> miss) {
        int[] success = propagation.with(state, event, Propagation.FAILED);
        if (success != null) {
            moves.add(new Move(event, probability, success, miss));
        }
    }
}
