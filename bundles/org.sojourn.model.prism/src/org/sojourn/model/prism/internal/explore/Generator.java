package org.sojourn.model.prism.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.sojourn.core.LimitException;
import org.sojourn.model.prism.internal.check.Program;

/**
 * Gives the transitions out of a state.
 *
 * <p>Where the parties of an action have few moves, their combinations are compiled as single rules, so that the
 * guard index finds a blocked action along with everything else. Only larger products are formed state by state.
 */
final class Generator {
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

    private int choices;

    /** A generator of all transitions. */
    Generator(Program program, Layout layout) {
        this(program, action -> true, layout);
    }

    /** A generator of the transitions whose action, given by its index, is wanted. */
    Generator(Program program, IntPredicate wanted, Layout layout) {
        index = new GuardIndex(layout);
        Lookups lookups = new Lookups(layout);
        List<Rule> compiled = new ArrayList<>();
        List<int[]> others = new ArrayList<>();
        BitSet first = new BitSet();
        int mostParties = 1;
        for (int a = 0; a < program.actions().size(); a++) {
            if (!wanted.test(a)) {
                continue;
            }
            List<List<List<Program.Move>>> parties = combine(program.actions().get(a));
            int[] ends = new int[parties.size()];
            first.set(compiled.size(), compiled.size() + parties.getFirst().size());
            for (int p = 0; p < ends.length; p++) {
                for (List<Program.Move> moves : parties.get(p)) {
                    compiled.add(new Rule(compiled.size(), a, moves, lookups, index));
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
        partial = new long[layout.words()];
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

    /**
     * Appends the transitions with a positive rate, self-loops included.
     *
     * @throws Undefined if one has no valid rate or target
     */
    void expand(State state, Successors out) {
        index.select(state, all, candidates);
        choices = 0;
        for (int w = 0; w < candidates.length; w++) {
            for (long bits = candidates[w] & leaders[w]; bits != 0; bits &= bits - 1) {
                int r = w << 6 | Long.numberOfTrailingZeros(bits);
                Rule rule = rules[r];
                if (!rule.holds(state)) {
                    continue;
                }
                if (partners[r] == null) {
                    double rate = rule.rate(state);
                    if (rate > 0) {
                        int offset = out.append(rate, rule.action);
                        rule.apply(state, state.words, out.targets, offset);
                    }
                } else if (!isBlocked(partners[r], state)) {
                    chosen[0] = rule;
                    choose(partners[r], 1, rule.rate(state), state, out);
                }
            }
        }
    }

    private boolean isBlocked(int[] ends, State state) {
        for (int party = 1; party < ends.length; party++) {
            if (nextEnabled(ends[party - 1], ends[party], state) == ends[party]) {
                return true;
            }
        }
        return false;
    }

    /** The first enabled rule in {@code from..end}, or else {@code end}. */
    private int nextEnabled(int from, int end, State state) {
        for (int r = from; r < end; r++) {
            if ((candidates[r >> 6] & 1L << r) != 0 && rules[r].holds(state)) {
                return r;
            }
        }
        return end;
    }

    /** Goes through the choices of this party and of all later ones. */
    private void choose(int[] ends, int party, double rate, State state, Successors out) {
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
            for (int r = nextEnabled(ends[party - 1], end, state); r < end; r = nextEnabled(r + 1, end, state)) {
                chosen[party] = rules[r];
                choose(ends, party + 1, rate * rules[r].rate(state), state, out);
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
        int offset = out.append(rate, chosen[0].action);
        System.arraycopy(partial, 0, out.targets, offset, partial.length);
    }
}
