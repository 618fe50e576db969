package org.sojourn.model.faulttree.internal.dynamic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sojourn.model.faulttree.internal.tree.Element;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.Walks;

/**
 * Finds the smallest independent subtrees that need a chain. The rest of the tree is static, with each of them as an event.
 *
 * @param couplings of the tree as given, with perhaps some gates added at the end
 * @param roots the elements that stand for those subtrees
 */
public record DynamicParts(Couplings couplings, BitSet roots) {
    public static DynamicParts of(FaultTree tree) {
        Couplings couplings = new Couplings(tree);
        BitSet roots = tree.isStatic() ? new BitSet() : smallestModules(couplings);
        List<Element> elements = new ArrayList<>(tree.elements());
        roots.stream().forEach(root -> regroup(root, couplings, elements));
        return elements.size() == tree.size()
                ? new DynamicParts(couplings, roots)
                : of(new FaultTree(elements, tree.top()));
    }

    /**
     * Numbers the elements as a depth-first walk meets them. One is a module if no influence crosses the range of its
     * descendants, other than its own on the outside.
     */
    private static BitSet smallestModules(Couplings couplings) {
        FaultTree tree = couplings.tree();
        int[] reached = Walks.reach(couplings::influences, tree.top()).stream().toArray();
        int[][] influenced = Walks.predecessors(tree.size(), couplings::influences, reached);
        int[] number = new int[tree.size()];
        int[] parent = new int[tree.size()];
        int[] end = new int[tree.size()];
        int[] count = {0};
        Deque<Integer> path = new ArrayDeque<>(List.of(tree.top()));
        List<Integer> finished = new ArrayList<>();
        IntConsumer met = e -> {
            if (number[e] == 0) {
                number[e] = ++count[0];
                parent[e] = path.peek();
                path.push(e);
            }
        };
        Walks.walk(couplings::influences, new int[] {tree.top()}, met, e -> {
            end[e] = count[0];
            finished.add(path.pop());
        });
        int[] least = number.clone();
        int[] most = number.clone();
        BitSet waiting = new BitSet();
        BitSet roots = new BitSet();
        for (int e : finished) {
            Arrays.stream(couplings.influences(e)).forEach(other -> least[e] = Math.min(least[e], number[other]));
            boolean needed = waiting.get(e)
                    || tree.get(e) instanceof Gate gate && gate.type().needsChain();
            roots.set(
                    e,
                    needed
                            && least[e] >= number[e]
                            && most[e] <= end[e]
                            && !tree.get(e).isConstraint());
            int up = parent[e];
            waiting.set(up, waiting.get(up) || needed && !roots.get(e));
            least[up] = Arrays.stream(influenced[e])
                    .map(other -> number[other])
                    .reduce(Math.min(least[up], least[e]), Math::min);
            most[up] = Arrays.stream(influenced[e])
                    .map(other -> number[other])
                    .reduce(Math.max(most[up], most[e]), Math::max);
        }
        BitSet inner = new BitSet();
        finished.reversed().stream().skip(1).forEach(e -> inner.set(e, inner.get(parent[e]) || roots.get(parent[e])));
        roots.andNot(inner);
        return roots;
    }

    /** Gives each group of an "and" or "or" gate's inputs that has nothing to do with the others a gate of its own. */
    private static void regroup(int root, Couplings couplings, List<Element> elements) {
        if (!(elements.get(root) instanceof Gate gate) || gate.type() != GateType.AND && gate.type() != GateType.OR) {
            return;
        }
        List<BitSet> groups = new ArrayList<>();
        for (int input : gate.inputs()) {
            BitSet reach = Walks.reach(couplings::influences, input);
            List<BitSet> touched = groups.stream().filter(reach::intersects).toList();
            touched.forEach(reach::or);
            groups.removeAll(touched);
            groups.add(reach);
        }
        if (groups.size() > 1) {
            IntStream.Builder inputs = IntStream.builder();
            for (BitSet group : groups) {
                int[] own = Arrays.stream(gate.inputs()).filter(group::get).toArray();
                if (own.length > 1) {
                    elements.add(Gate.of(gate.location(), gate.type(), 0, own));
                }
                inputs.add(own.length > 1 ? elements.size() - 1 : own[0]);
            }
            elements.set(root, gate.withInputs(inputs.build().toArray()));
        }
    }
}
