package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Merges the states that differ only in which of several equal parts holds which failures. This is exact: equal parts
 * of a gate can change places without any effect on the structure, the rates or the ranking for repair.
 *
 * <p>One state stands for each class. If the order of failures is kept, it is the one whose copies are numbered by
 * their oldest failure; else the one whose copies are sorted by their content.
 */
final class Symmetry {
    /**
     * {@code count} equal parts in a row, each with {@code width} slots, from the slot {@code start} on.
     *
     * @param inTurn whether they are members of a standby, so that some are in use while others wait
     */
    record Copies(int start, int width, int count, boolean inTurn) {
        int end() {
            return start + width * count;
        }

        boolean holds(int slot) {
            return slot >= start && slot < end();
        }
    }

    private final boolean ordered;
    private final List<Copies> groups;
    /** For each slot, the groups that hold it, from the inside out. */
    private final List<List<Copies>> around = new ArrayList<>();

    private final int[] weights;

    Symmetry(UnitSlots slots, boolean ordered) {
        this.ordered = ordered;
        groups = slots.copies();
        weights = new int[slots.count()];
        Arrays.fill(weights, 1);
        for (int slot = 0; slot < weights.length; slot++) {
            around.add(new ArrayList<>());
        }
        groups.forEach(group -> around.subList(group.start(), group.end()).forEach(list -> list.add(group)));
    }

    boolean isTrivial() {
        return groups.isEmpty();
    }

    /** The state after more units fail: {@code length} cells, slots and counts in turn. */
    State fail(State state, int[] cells, int length) {
        State failed = state;
        for (int i = 0; i < length; i += 2) {
            failed = failed.insert(ordered ? failed.runs() : failed.firstRunFrom(cells[i]), cells[i], cells[i + 1]);
        }
        return canonical(failed, length == 2 ? around.get(cells[0]) : groups);
    }

    /** The state after one unit of a run is repaired. */
    State repair(State state, int run) {
        return canonical(state.remove(run, 1), around.get(state.slot(run)));
    }

    /**
     * For each slot, how many slots it stands for in this state. Among copies that are in the same condition, the
     * first stands for all, and the others for none. The array is valid until the next call.
     */
    int[] weights(State state) {
        if (!isTrivial()) {
            Arrays.fill(weights, 1);
        }
        for (Copies group : groups.reversed()) {
            if (weights[group.start()] > 0 && !group.inTurn()) {
                weigh(state, group);
            }
        }
        return weights;
    }

    private void weigh(State state, Copies group) {
        int touched = 0;
        if (ordered) {
            for (int run = 0; run < state.runs(); run++) {
                if (group.holds(state.slot(run))) {
                    touched = Math.max(touched, (state.slot(run) - group.start()) / group.width() + 1);
                }
            }
        } else {
            List<int[]> contents = contents(state, group);
            int first = 0;
            for (touched = 0; touched < contents.size(); touched++) {
                if (touched + 1 == contents.size() || !Arrays.equals(contents.get(first), contents.get(touched + 1))) {
                    merge(group, first, touched + 1);
                    first = touched + 1;
                }
            }
        }
        if (touched < group.count()) {
            merge(group, touched, group.count());
        }
    }

    /** Lets the copy {@code from} stand for all those before {@code to}. */
    private void merge(Copies group, int from, int to) {
        int start = group.start() + from * group.width();
        for (int slot = start; slot < start + group.width(); slot++) {
            weights[slot] *= to - from;
        }
        Arrays.fill(weights, start + group.width(), group.start() + to * group.width(), 0);
    }

    /** Only the groups around the slots that changed can be out of order. */
    private State canonical(State changed, List<Copies> touched) {
        State state = changed;
        for (Copies group : touched) {
            state = ordered ? renumber(state, group) : sort(state, group);
        }
        return state;
    }

    private static State renumber(State state, Copies group) {
        int[] cells = state.cells();
        int[] numbers = new int[group.inTurn() ? group.count() : Math.min(group.count(), state.runs() + 1)];
        int seen = 0;
        for (int i = 0; i < cells.length; i += 2) {
            if (group.holds(cells[i])) {
                int copy = (cells[i] - group.start()) / group.width();
                if (numbers[copy] == 0) {
                    numbers[copy] = ++seen;
                }
                cells[i] += (numbers[copy] - 1 - copy) * group.width();
            }
        }
        return State.of(cells);
    }

    private static State sort(State state, Copies group) {
        List<int[]> contents = contents(state, group);
        contents.sort(Arrays::compare);
        int[] cells = state.cells();
        int at = 2 * state.firstRunFrom(group.start());
        int offset = group.start();
        for (int[] content : contents) {
            for (int i = 0; i < content.length; i += 2) {
                cells[at++] = content[i] + offset;
                cells[at++] = content[i + 1];
            }
            offset += group.width();
        }
        return State.of(cells);
    }

    /** The runs of each copy that has any, with slots counted from the copy's first. */
    private static List<int[]> contents(State state, Copies group) {
        List<int[]> contents = new ArrayList<>();
        int run = state.firstRunFrom(group.start());
        while (run < state.runs() && state.slot(run) < group.end()) {
            int offset = state.slot(run) - (state.slot(run) - group.start()) % group.width();
            int[] content = new int[2 * (state.firstRunFrom(offset + group.width()) - run)];
            for (int i = 0; i < content.length; i += 2, run++) {
                content[i] = state.slot(run) - offset;
                content[i + 1] = state.count(run);
            }
            contents.add(content);
        }
        return contents;
    }
}
