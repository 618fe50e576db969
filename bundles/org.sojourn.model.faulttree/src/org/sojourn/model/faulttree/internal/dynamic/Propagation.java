package org.sojourn.model.faulttree.internal.dynamic;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;

/**
 * What one failure does to a dynamic tree. A state has a number for each part: its status, whether it is dormant, and a
 * counter, which is the input that a spare gate uses or the phase of an event. One instance serves one thread.
 */
final class Propagation {
    /** It can no longer occur, or nothing depends on it any more. Many states become one by this. */
    static final int OFF = 0;

    static final int FAILED = 1;
    static final int UP = 2;

    /** An event whose failure has had no effect yet, since that depends on which spare gate claims first. */
    static final int FAILING = FAILED | UP;

    static final int DORMANT = 4;
    static final int COUNT = 8;

    private static final int MOST_CLAIM_ORDERS = 8000;

    /** Gives the new value of a spare gate that has found a free input. */
    private interface Claim {
        int take(int[] state, int gate, int input);
    }

    private final Part[] parts;
    private final int root;
    private final boolean[] read;
    private final int[] open;
    private int waiting;

    /** Whether two spare gates wanted the same spare in the latest pass. */
    private boolean raced;

    Propagation(Part[] parts, int root) {
        this.parts = parts;
        this.root = root;
        read = new boolean[parts.length];
        open = new int[parts.length];
    }

    static boolean isUp(int value) {
        return (value & UP) != 0;
    }

    int[] initial() {
        int[] state = Stream.of(parts)
                .mapToInt(part -> part.owners().length > 0 ? UP | DORMANT : UP)
                .toArray();
        for (int i = 0; i < parts.length; i++) {
            if (parts[i].type() == GateType.SPARE && parts[i].owners().length == 0) {
                wake(state, parts[i].inputs()[0]);
            }
        }
        return with(state, root, state[root]);
    }

    /** The state after one part has taken a new value, or null if a restriction forbids that. */
    int[] with(int[] before, int part, int value) {
        int[] state = before.clone();
        state[part] = value;
        raced = false;
        boolean allowed = pass(state, before, this::claim);
        if (!raced) {
            return allowed ? state : null;
        }
        int[] failing = before.clone();
        failing[part] = FAILING;
        return claimOrders(failing, part).isEmpty() ? null : failing;
    }

    /** The states that a failing event can lead to, over all orders in which the spare gates may claim. */
    List<int[]> claimOrders(int[] before, int event) {
        List<int[]> outcomes = new ArrayList<>();
        Set<IntBuffer> seen = new HashSet<>();
        Deque<int[]> starts = new ArrayDeque<>(List.of(before.clone()));
        starts.getFirst()[event] = FAILED;
        while (!starts.isEmpty()) {
            int[] start = starts.poll();
            List<int[]> claimed = new ArrayList<>();
            int[] state = start.clone();
            boolean allowed = pass(state, before, (now, gate, input) -> {
                if (parts[parts[gate].inputs()[input]].claimants().length == 1) {
                    return claim(now, gate, input);
                }
                int[] next = start.clone();
                next[gate] = claim(next, gate, input);
                claimed.add(next);
                return now[gate];
            });
            if (allowed && claimed.isEmpty()) {
                outcomes.add(state);
            }
            claimed.stream().filter(next -> seen.add(IntBuffer.wrap(next))).forEach(starts::add);
            if (seen.size() > MOST_CLAIM_ORDERS) {
                throw new LimitException(
                        "After one failure, spare gates can share out their spares in more than 8,000 ways.",
                        "Let fewer spare gates share both a spare and a cause of failure.");
            }
        }
        return outcomes;
    }

    /** Brings each part up to date, from the events upwards. False if a restriction is broken. */
    private boolean pass(int[] state, int[] before, Claim claim) {
        boolean allowed = true;
        for (int i = 0; i < parts.length; i++) {
            if (isUp(state[i])) {
                state[i] = parts[i].isEvent() ? event(state, i) : gate(state, before, i, claim);
                if (state[i] < 0) {
                    allowed = false;
                    state[i] = OFF;
                }
            }
        }
        forgetUnread(state);
        return allowed;
    }

    /** An event with a probability counts 1 once that has been tried. */
    private int event(int[] state, int i) {
        boolean possible = parts[i].rate() > 0 || parts[i].parameter() > 0 && state[i] < COUNT;
        for (int dependency : parts[i].dependencies()) {
            possible |= state[dependency] != OFF;
        }
        return possible ? state[i] : OFF;
    }

    /** The gate's new value, or −1 for a restriction that is broken. */
    private int gate(int[] state, int[] before, int i, Claim claim) {
        int[] inputs = parts[i].inputs();
        int failed = 0;
        int off = 0;
        int fresh = 0;
        boolean inOrder = true;
        for (int j = 0; j < inputs.length; j++) {
            if (state[inputs[j]] == FAILED) {
                inOrder &= failed++ == j;
                fresh += before[inputs[j]] == FAILED ? 0 : 1;
            }
            off += state[inputs[j]] == OFF ? 1 : 0;
        }
        int n = inputs.length;
        int first = state[inputs[0]];
        boolean tie = fresh > 1 && parts[i].parameter() == Gate.STRICT;
        return switch (parts[i].type()) {
            case AND -> vote(n, failed, n - off);
            case OR -> vote(1, failed, n - off);
            case ATLEAST -> vote((int) parts[i].parameter(), failed, n - off);
            case PAND -> inOrder && !tie ? vote(n, failed, n - off) : OFF;
            case POR -> first == FAILED && !tie ? FAILED : failed > 0 || first == OFF ? OFF : UP;
            case SPARE -> spare(state, before, i, claim);
            case SEQ -> !inOrder ? -1 : failed >= n - 1 ? OFF : UP;
            case MUTEX -> failed > 1 ? -1 : UP;
            case DEPENDENCY ->
                first == OFF || parts[i].parameter() == 0
                        ? OFF
                        : first == FAILED && parts[i].parameter() == 1 ? FAILED : UP;
            case NOT, XOR -> throw new IllegalStateException("a chain holds a negation");
        };
    }

    private static int vote(int needed, int failed, int possible) {
        return failed >= needed ? FAILED : possible < needed ? OFF : UP;
    }

    private int spare(int[] state, int[] before, int i, Claim claim) {
        int[] inputs = parts[i].inputs();
        if (state[used(state, i)] != FAILED) {
            return state[i];
        }
        for (int j = state[i] / COUNT + 1; j < inputs.length; j++) {
            boolean free = state[inputs[j]] != FAILED;
            for (int other : parts[inputs[j]].claimants()) {
                if (isUp(state[other]) && used(state, other) == inputs[j]) {
                    raced |= free && used(before, other) != inputs[j];
                    free = false;
                }
            }
            if (free) {
                return claim.take(state, i, j);
            }
        }
        return FAILED;
    }

    private int claim(int[] state, int gate, int input) {
        if ((state[gate] & DORMANT) == 0) {
            wake(state, parts[gate].inputs()[input]);
        }
        return state[gate] % COUNT + input * COUNT;
    }

    private int used(int[] state, int gate) {
        return parts[gate].inputs()[state[gate] / COUNT];
    }

    private void wake(int[] state, int input) {
        for (int member : parts[input].targets()) {
            if ((state[member] & DORMANT) != 0) {
                state[member] &= ~DORMANT;
                if (parts[member].type() == GateType.SPARE) {
                    wake(state, used(state, member));
                }
            }
        }
    }

    /** Switches off all that the root's future does not depend on. What is unread once stays so. */
    private void forgetUnread(int[] state) {
        Arrays.fill(read, false);
        mark(root);
        while (waiting > 0) {
            int i = open[--waiting];
            if (isUp(state[i])) {
                Part part = parts[i];
                int first = part.type() == GateType.SPARE ? state[i] / COUNT : 0;
                for (int j = first; j < part.inputs().length; j++) {
                    int input = part.inputs()[j];
                    mark(input);
                    if (part.type() == GateType.SPARE && j > first && state[input] != FAILED) {
                        markAll(parts[input].claimants());
                    }
                }
                markAll(part.dependencies());
                markAll(part.restrictions());
                if ((state[i] & DORMANT) != 0) {
                    markAll(part.owners());
                }
            }
        }
        for (int i = 0; i < state.length; i++) {
            state[i] = read[i] ? state[i] : OFF;
        }
    }

    private void markAll(int[] some) {
        for (int part : some) {
            mark(part);
        }
    }

    private void mark(int part) {
        if (!read[part]) {
            read[part] = true;
            open[waiting++] = part;
        }
    }
}
