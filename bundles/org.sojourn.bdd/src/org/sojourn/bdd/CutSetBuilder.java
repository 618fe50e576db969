package org.sojourn.bdd;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntPredicate;
import org.sojourn.core.Progress;

/**
 * Finds the minimal solutions of a function as a zero-suppressed diagram. Those without the first variable are the
 * minimal solutions of the low branch; those with it are the high branch's that hold none of the former.
 */
final class CutSetBuilder {
    private static final int NONE = CutSets.NONE;
    private static final int EMPTY_SET = CutSets.EMPTY_SET;
    private static final int SHALLOW = 400;
    private static final long STACK_BYTES_PER_VARIABLE = 1024;

    private final int[] function;
    private final IntPredicate monotone;
    private final Progress progress;
    private final NodeTable sets;

    /** Holds both operations: the second family of a difference is stored with its bits inverted. */
    private final PairCache cache = new PairCache();

    private final int[] solved;
    private long steps;

    CutSetBuilder(int[] function, int size, IntPredicate monotone, int maxNodes, Progress progress) {
        this.function = function;
        this.monotone = monotone;
        this.progress = progress;
        sets = new NodeTable(maxNodes);
        solved = new int[size];
        Arrays.fill(solved, PairCache.MISSING);
    }

    /** The recursion is as deep as there are variables, so with many it gets a thread with a stack to suit. */
    CutSets build(int root) {
        int last = 0;
        for (int n = 1; n < solved.length; n++) {
            last = Math.max(last, function[3 * n]);
        }
        long stack = STACK_BYTES_PER_VARIABLE * (Math.min(last, solved.length) + 1024);
        try {
            int[] roots = {
                last < SHALLOW
                        ? minimal(root)
                        : CompletableFuture.supplyAsync(
                                        () -> minimal(root), task -> new Thread(null, task, "cut sets", stack).start())
                                .join()
            };
            return new CutSets(sets.extract(roots), roots[0]);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private int minimal(int f) {
        // An odd edge is true where all variables are false.
        if (f == BddBuilder.FALSE || (f & 1) == 1) {
            return f == BddBuilder.FALSE ? NONE : EMPTY_SET;
        }
        int n = f >> 1;
        if (solved[n] == PairCache.MISSING) {
            step();
            int variable = function[3 * n];
            int low = minimal(function[3 * n + 1]);
            int high = minimal(function[3 * n + 2]);
            // If low implies high, a minimal solution of high can hold one of low only by being it.
            solved[n] = node(variable, low, monotone.test(variable) ? except(high, low) : without(high, low));
        }
        return solved[n];
    }

    /** The sets of f that hold no set of g. No set of g holds another. */
    private int without(int f, int family) {
        int g = from(family, f);
        if (f == NONE || g == EMPTY_SET || f == g) {
            return NONE;
        }
        int result = g == NONE ? f : cache.get(f, g);
        if (result == PairCache.MISSING) {
            step();
            int variable = sets.variable(f);
            boolean both = variable == sets.variable(g);
            int lacking = both ? sets.low(g) : g;
            int high = both ? without(sets.high(f), sets.high(g)) : sets.high(f);
            result = like(f, without(sets.low(f), lacking), without(high, lacking));
            cache.put(f, g, result);
        }
        return result;
    }

    /** The sets of f that are not in g. */
    private int except(int f, int family) {
        int g = from(family, f);
        if (f == NONE || f == g) {
            return NONE;
        }
        int result = g == NONE ? f : cache.get(f, ~g);
        if (result == PairCache.MISSING) {
            step();
            result = sets.variable(f) == sets.variable(g)
                    ? like(f, except(sets.low(f), sets.low(g)), except(sets.high(f), sets.high(g)))
                    : like(f, except(sets.low(f), g), sets.high(f));
            cache.put(f, ~g, result);
        }
        return result;
    }

    /** The sets of a family that have no variable before the first of f. */
    private int from(int family, int f) {
        if (f == NONE || f == EMPTY_SET) {
            // A family of minimal sets that has the empty one has no other.
            return family == EMPTY_SET ? EMPTY_SET : NONE;
        }
        int g = family;
        while (sets.variable(g) < sets.variable(f)) {
            g = sets.low(g);
        }
        return g;
    }

    private int like(int f, int low, int high) {
        return low == sets.low(f) && high == sets.high(f) ? f : node(sets.variable(f), low, high);
    }

    private int node(int variable, int low, int high) {
        return high == NONE ? low : sets.edge(variable, low, high);
    }

    private void step() {
        if ((++steps & 0x3FF) == 0) {
            progress.check();
            cache.reserve(steps / 2);
        }
    }
}
