package org.sojourn.model.faulttree.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.model.faulttree.internal.law.FailureLaw;

/** Gates and events by number. The gates have no cycle, and no constraint is an input. It is immutable. */
public final class FaultTree {
    private final List<Element> elements;
    private final int top;
    private final int[] order;
    private final int[][] users;

    public FaultTree(List<Element> elements, int top) {
        this.elements = List.copyOf(elements);
        this.top = top;
        order = Walks.postOrder(this::inputs, IntStream.range(0, size()).toArray());
        users = Walks.predecessors(size(), this::inputs, order);
    }

    public List<Element> elements() {
        return elements;
    }

    public Element get(int element) {
        return elements.get(element);
    }

    public int size() {
        return elements.size();
    }

    public int top() {
        return top;
    }

    public int[] inputs(int element) {
        return elements.get(element).inputs();
    }

    /** The gates and constraints that have this input. */
    public int[] users(int element) {
        return users[element];
    }

    /** All elements, each after its inputs. */
    public IntStream upwards() {
        return Arrays.stream(order);
    }

    /** These elements, and all that lies below them. */
    public BitSet below(int... roots) {
        return Walks.reach(this::inputs, roots);
    }

    public boolean isStatic() {
        return elements.stream()
                .allMatch(e -> !(e instanceof Gate gate) || gate.type().isStatic());
    }

    /** Equal for trees that differ in nothing but names and numbers that {@link FailureLaw}s hold. */
    public List<Integer> structure() {
        List<Integer> code = new ArrayList<>(List.of(top));
        for (Element element : elements) {
            if (element instanceof Gate gate) {
                code.addAll(List.of(gate.type().ordinal(), (int) gate.parameter(), gate.inputs().length));
                Arrays.stream(gate.inputs()).forEach(code::add);
            } else if (element instanceof Event event) {
                code.add(event.law() instanceof FailureLaw.House house ? house.occurred() ? -1 : -2 : -3);
            }
        }
        return code;
    }
}
