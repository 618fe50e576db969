package org.sojourn.bdd;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.stochastic.Chance;

/**
 * Builds reduced ordered binary decision diagrams. A function is an {@code int} that has a meaning only in its builder,
 * and equal functions are equal numbers. Variables with lower numbers are asked first.
 *
 * <p>No operation recurses, so there may be any number of variables. An operation that throws, for want of nodes or
 * because it was cancelled, leaves the builder sound, and may be tried again. A builder is for one thread at a time.
 *
 * @since 1.1
 */
public final class BddBuilder {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    /** The most memory that a node takes, in building and in the analyses of {@link Bdd}. */
    public static final int BYTES_PER_NODE = 64;

    private static final int FRAME = 6;
    private static final int CHECK_MASK = 0x3FF;

    private final NodeTable table;
    private final PairCache cache = new PairCache();
    private final Coarsening coarsening;
    private final Progress progress;
    private int[] stack = new int[16 * FRAME];
    private long steps;
    private long stepsAtStart;

    /**
     * @param maxNodes an operation that needs more throws {@link org.sojourn.core.LimitException}
     * @param progress is asked whether it is cancelled after every thousand steps or so
     */
    public BddBuilder(int maxNodes, Progress progress) {
        this.table = new NodeTable(maxNodes);
        this.coarsening = new Coarsening(this, table);
        this.progress = progress;
    }

    /** The function that is true where the variable is. Variables are numbered from 0. */
    public int variable(int number) {
        if (number < 0 || number == NodeTable.TERMINAL_VARIABLE) {
            throw new IllegalArgumentException("there is no variable " + number);
        }
        return table.edge(number, FALSE, TRUE);
    }

    /** Negation is a bit of the edge, and costs nothing. */
    public static int not(int f) {
        return f ^ 1;
    }

    public int or(int f, int g) {
        return not(and(not(f), not(g)));
    }

    public int xor(int f, int g) {
        return ifThenElse(f, not(g), g);
    }

    public int ifThenElse(int test, int then, int otherwise) {
        return then == otherwise ? then : or(and(test, then), and(not(test), otherwise));
    }

    /** True where at least k of the functions are: 1 gives their disjunction, and their number their conjunction. */
    public int atLeast(int k, int... functions) {
        int n = functions.length;
        if (k <= 0 || k > n) {
            return k <= 0 ? TRUE : FALSE;
        }
        // From the last variables upwards, since a function is cheap to put on top of one that asks only later ones.
        long[] sorted = IntStream.range(0, n)
                .mapToLong(i -> (long) table.variable(functions[i]) << 32 | i)
                .sorted()
                .toArray();
        int[] reached = new int[k + 1];
        reached[0] = TRUE;
        for (int taken = 1; taken <= n; taken++) {
            int f = functions[(int) sorted[n - taken]];
            for (int j = Math.min(k, taken); j >= Math.max(1, k - (n - taken)); j--) {
                reached[j] = or(and(f, reached[j - 1]), reached[j]);
            }
        }
        return reached[k];
    }

    /** Shannon's expansion. A frame of the stack holds a pair, its first variable, its high pair and its low result. */
    public int and(int left, int right) {
        stepsAtStart = steps;
        int f = left;
        int g = right;
        int top = 0;
        while (true) {
            int smaller = Math.min(f, g);
            g = Math.max(f, g);
            f = smaller;
            int result = f == FALSE || f == not(g) ? FALSE : f == TRUE || f == g ? g : cache.get(f, g);
            if (result == PairCache.MISSING) {
                step(top);
                int[] nodes = table.nodes();
                int a = 3 * (f >> 1);
                int b = 3 * (g >> 1);
                int variable = Math.min(nodes[a], nodes[b]);
                stack[top] = f;
                stack[top + 1] = g;
                stack[top + 2] = variable;
                stack[top + 3] = nodes[a] == variable ? nodes[a + 2] ^ f & 1 : f;
                stack[top + 4] = nodes[b] == variable ? nodes[b + 2] ^ g & 1 : g;
                stack[top + 5] = PairCache.MISSING;
                top += FRAME;
                f = nodes[a] == variable ? nodes[a + 1] ^ f & 1 : f;
                g = nodes[b] == variable ? nodes[b + 1] ^ g & 1 : g;
                continue;
            }
            for (; top > 0 && stack[top - 1] != PairCache.MISSING; top -= FRAME) {
                result = combine(stack[top - 6], stack[top - 5], stack[top - 4], stack[top - 1], result);
            }
            if (top == 0) {
                return result;
            }
            stack[top - 1] = result;
            f = stack[top - 3];
            g = stack[top - 2];
        }
    }

    /**
     * A smaller diagram that is true wherever some function is that implies f; f itself will do. It bounds that
     * function's probability from above, whatever the probabilities are. For a bound from below, negate on both sides.
     *
     * @param variables the probabilities at which the bound should be close
     * @param trend for each variable, 1 if that function never falls with it, −1 if it never rises, and else 0
     * @param tolerance the most probability that taking out one node may add
     */
    public int coarsened(int f, Chance[] variables, IntUnaryOperator trend, double tolerance) {
        progress.check();
        int result = coarsening.above(f, variables, trend, tolerance);
        steps += coarsening.count();
        return result;
    }

    /** The nodes in store, those that are no longer used included. */
    public int size() {
        return table.size();
    }

    /** How many pairs of nodes have been expanded: a measure of work that does not depend on the machine. */
    public long steps() {
        return steps;
    }

    /** Frees all that these functions do not need. They get new numbers, in place, and all others become invalid. */
    public void keepOnly(int[] functions) {
        table.keepOnly(functions);
        cache.clear();
    }

    /** The diagram of a function, which needs the builder no more. */
    public Bdd build(int function) {
        return buildAll(function).root(0);
    }

    /** The diagrams of one or more functions, with their common parts stored once. */
    public BddForest buildAll(int... functions) {
        int[] roots = functions.clone();
        return new BddForest(table.extract(roots), roots);
    }

    private void step(int top) {
        if ((++steps & CHECK_MASK) == 0) {
            progress.check();
            cache.reserve(Math.max(table.size() / 2, steps - stepsAtStart));
        }
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, 2 * top);
        }
    }

    /** Low edges are even, which makes the form unique: a node is false where all variables are. */
    int node(int variable, int low, int high) {
        return low == high ? low : table.edge(variable, low & ~1, high ^ low & 1) | low & 1;
    }

    private int combine(int f, int g, int variable, int low, int high) {
        int result = is(f, variable, low, high) ? f : is(g, variable, low, high) ? g : node(variable, low, high);
        cache.put(f, g, result);
        return result;
    }

    private boolean is(int f, int variable, int low, int high) {
        return (table.low(f) ^ f & 1) == low && (table.high(f) ^ f & 1) == high && table.variable(f) == variable;
    }
}
