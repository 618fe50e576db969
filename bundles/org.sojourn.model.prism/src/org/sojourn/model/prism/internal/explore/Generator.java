package org.sojourn.model.prism.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.sojourn.core.LimitException;
import org.sojourn.markov.explore.SuccessorFunction;
import org.sojourn.markov.explore.Successors;
import org.sojourn.model.prism.internal.check.Program;
import org.sojourn.model.prism.internal.check.Undefined;

/**
 * Gives the transitions out of a state.
 *
 * <p>Where the parties of an action have few moves, their combinations are compiled as single rules, so that the
 * guard index finds a blocked action along with everything else. Only larger products are formed state by state.
 */
final class Generator implements SuccessorFunction {
    private static final int MAX_COMBINATIONS = 64;

    /** Synchronised modules multiply their choices, so one state alone could fill the memory. */
    private static final int MAX_CHOICES = 10_000_000;

    private final GuardIndex index;
    private final Rule[] rules;

    /** For a rule of an action's first party: where each further party starts, and the last one ends; else null. */
    private final int[][] partners;

    private final long[] all;
    private final long[] leaders;
    private final long[] candidates;
    private final Rule[] chosen;
    private final long[] partial;

    private final State state;

    private int choices;

    /** A generator of all transitions. */
    Generator(Program program, StatePacking packing) {
        this(program, action -> true, packing);
    }

    /** A generator of the transitions whose action is wanted. */
    Generator(Program program, Predicate<String> wanted, StatePacking packing) {
        index = new GuardIndex(packing);
        TabledTerms tables = new TabledTerms(packing);
        List<Rule> compiled = new ArrayList<>();
        List<int[]> others = new ArrayList<>();
        BitSet first = new BitSet();
        int mostParties = 1;
        for (Program.Action action : program.actions()) {
            if (!wanted.test(action.name())) {
                continue;
            }
            List<List<List<Program.Move>>> parties = combine(action);
            int[] ends = new int[parties.size()];
            first.set(compiled.size(), compiled.size() + parties.getFirst().size());
            for (int p = 0; p < ends.length; p++) {
                for (List<Program.Move> moves : parties.get(p)) {
                    compiled.add(new Rule(compiled.size(), moves, tables, index));
                    others.add(p == 0 && ends.length > 1 ? ends : null);
                }
                ends[p] = compiled.size();
            }
            mostParties = Math.max(mostParties, ends.length);
        }
        rules = compiled.toArray(new Rule[0]);
        partners = others.toArray(new int[0][]);
        candidates = new long[(rules.length + 63) / 64];
        leaders = Arrays.copyOf(first.toLongArray(), candidates.length);
        first.set(0, rules.length);
        all = first.toLongArray();
        chosen = new Rule[mostParties];
        partial = new long[packing.words()];
        state = new State(packing);
    }

    /** The action's parties, with neighbours joined into one that has each combination of their moves. */
    private static List<List<List<Program.Move>>> combine(Program.Action action) {
        List<List<List<Program.Move>>> parties = new ArrayList<>();
        for (List<Program.Move> party : action.parties()) {
            boolean joins = !parties.isEmpty()
                    && (party.size() == 1 || (long) parties.getLast().size() * party.size() <= MAX_COMBINATIONS);
            List<List<Program.Move>> combinations = new ArrayList<>();
            for (List<Program.Move> earlier : joins ? parties.removeLast() : List.of(List.<Program.Move>of())) {
                for (Program.Move move : party) {
                    combinations.add(new ArrayList<>(earlier));
                    combinations.getLast().add(move);
                }
            }
            parties.add(combinations);
        }
        return parties;
    }

    /** Appends the transitions with a positive rate, self-loops included. */
    @Override
    public void expand(long[] words, Successors out) {
        state.load(words, 0);
        try {
            expand(out);
        } catch (Undefined e) {
            throw e.in(state.toString());
        }
    }

    private void expand(Successors out) {
        index.select(state, all, candidates);
        choices = 0;
        for (int w = 0; w < candidates.length; w++) {
            for (long bits = candidates[w] & leaders[w]; bits != 0; bits &= bits - 1) {
                int r = w << 6 | Long.numberOfTrailingZeros(bits);
                Rule rule = rules[r];
                if (partners[r] == null) {
                    rule.fire(state, out);
                } else if (rule.holds(state) && !isBlocked(partners[r])) {
                    chosen[0] = rule;
                    choose(partners[r], 1, rule.rate(state), out);
                }
            }
        }
    }

    private boolean isBlocked(int[] ends) {
        for (int party = 1; party < ends.length; party++) {
            if (nextEnabled(ends[party - 1], ends[party]) == ends[party]) {
                return true;
            }
        }
        return false;
    }

    /** The first enabled rule in {@code from..end}, or else {@code end}. */
    private int nextEnabled(int from, int end) {
        for (int r = from; r < end; r++) {
            if ((candidates[r >> 6] & 1L << r) != 0 && rules[r].holds(state)) {
                return r;
            }
        }
        return end;
    }

    /** Goes through the choices of this party and of all later ones. */
    private void choose(int[] ends, int party, double rate, Successors out) {
        if (++choices > MAX_CHOICES) {
            throw new LimitException(
                    "The state (" + state + ") has more than the limit of 10 million choices of synchronised commands.",
                    "Let fewer modules with several choices share one action.");
        }
        if (rate == 0) {
            return;
        }
        if (party < ends.length) {
            int end = ends[party];
            for (int r = nextEnabled(ends[party - 1], end); r < end; r = nextEnabled(r + 1, end)) {
                chosen[party] = rules[r];
                choose(ends, party + 1, rate * rules[r].rate(state), out);
            }
            return;
        }
        if (!Double.isFinite(rate)) {
            throw new LimitException(
                    "The rates of an action multiply to more than 1e308.", "Choose a shorter unit of time.");
        }
        for (int p = 0; p < party; p++) {
            chosen[p].apply(state, p == 0 ? state.words : partial, partial, 0);
        }
        out.add(partial, rate);
    }
}
