package org.sojourn.model.faulttree.internal.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Ways to order a module's leaves as a depth-first walk meets them. They differ in which input it takes next. */
enum VariableOrder {
    /** The input that brings the fewest leaves that have no level yet. */
    FEWEST_NEW,
    MOST_NEW,
    MOST_SHARED,
    AS_WRITTEN;

    /** Beyond this many bits for the sets of leaves, the inputs are ranked by their depth. */
    private static final long MOST_BITS = 200_000_000;

    /** With more inputs than this, a gate's are ranked once, not anew after each. */
    private static final int MOST_RANKED = 64;

    /** The level of each leaf. */
    int[] levels(Subformula module) {
        return new Walk(this, module).levels();
    }

    private static final class Walk {
        private final VariableOrder order;
        private final Subformula module;
        private final int[] uses;
        private final int[] depths;
        private final BitSet[] leavesBelow;
        private final BitSet seen = new BitSet();

        Walk(VariableOrder order, Subformula module) {
            this.order = order;
            this.module = module;
            uses = new int[module.size()];
            depths = new int[module.size()];
            leavesBelow = new BitSet[(long) module.size() * module.leaves() > MOST_BITS ? 0 : module.size()];
            for (int gate = module.leaves(); gate < module.size(); gate++) {
                BitSet below = new BitSet();
                for (int child : module.children(gate)) {
                    uses[child]++;
                    depths[gate] = Math.max(depths[gate], depths[child] + 1);
                    if (child < module.leaves()) {
                        below.set(child);
                    } else if (leavesBelow.length > 0) {
                        below.or(leavesBelow[child]);
                    }
                }
                if (leavesBelow.length > 0) {
                    leavesBelow[gate] = below;
                }
            }
        }

        int[] levels() {
            int[] levels = new int[module.leaves()];
            int level = 0;
            Deque<List<Integer>> open = new ArrayDeque<>(List.of(new ArrayList<>(List.of(module.root()))));
            while (!open.isEmpty()) {
                List<Integer> rest = open.peek();
                if (rest.isEmpty()) {
                    open.pop();
                    continue;
                }
                int next = (rest.size() > MOST_RANKED ? rest : ranked(rest)).removeLast();
                if (!seen.get(next) && next < levels.length) {
                    levels[next] = level++;
                } else if (!seen.get(next)) {
                    open.push(ranked(new ArrayList<>(
                            Arrays.stream(module.children(next)).boxed().toList())));
                }
                seen.set(next);
            }
            return levels;
        }

        /** Sorts in place, with the one to take next at the end. */
        private List<Integer> ranked(List<Integer> inputs) {
            Map<Integer, Double> ranks = new HashMap<>();
            inputs.forEach(input -> ranks.put(input, rank(input)));
            inputs.sort(Comparator.<Integer, Double>comparing(ranks::get)
                    .thenComparing(input -> input)
                    .reversed());
            return inputs;
        }

        private double rank(int input) {
            double shared = 1.0 / (1 + uses[input]);
            return switch (order) {
                case FEWEST_NEW -> newLeaves(input) + shared;
                case MOST_NEW -> shared - newLeaves(input);
                case MOST_SHARED -> shared;
                case AS_WRITTEN -> module.nodes()[input];
            };
        }

        private int newLeaves(int input) {
            if (input < module.leaves() || leavesBelow.length == 0) {
                return 1 + depths[input];
            }
            leavesBelow[input].andNot(seen);
            return leavesBelow[input].cardinality();
        }
    }
}
