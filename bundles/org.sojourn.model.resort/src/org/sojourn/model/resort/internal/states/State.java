package org.sojourn.model.resort.internal.states;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.sojourn.model.resort.internal.structure.Outage;

/**
 * The failed units, as runs of a slot and a count. A slot holds units that need not be told apart (see {@link UnitSlots}).
 * The runs stand in the order of failure where that is kept, and else by slot.
 */
final class State {
    static final State NONE_FAILED = new State(new int[0]);

    /** Slot and count in turn. */
    private final int[] cells;

    /** Null unless the system pauses. */
    private final Outage.Paused pause;

    private State(int[] cells) {
        this(cells, null);
    }

    private State(int[] cells, Outage.Paused pause) {
        this.cells = cells;
        this.pause = pause;
    }

    /** The same failed units in a pause, or in none if that is null. */
    State in(Outage.Paused other) {
        return other == pause ? this : new State(cells, other);
    }

    Optional<Outage.Paused> pause() {
        return Optional.ofNullable(pause);
    }

    /** With the order of the failures forgotten. */
    State sorted() {
        State sorted = NONE_FAILED;
        for (int run = 0; run < runs(); run++) {
            sorted = sorted.insert(sorted.firstRunFrom(slot(run)), slot(run), count(run));
        }
        return sorted;
    }

    /** The state of these slots and counts in turn, with empty runs dropped and neighbours of one slot joined. */
    static State of(int[] cells) {
        int length = 0;
        for (int i = 0; i < cells.length; i += 2) {
            if (length > 0 && cells[length - 2] == cells[i]) {
                cells[length - 1] += cells[i + 1];
            } else if (cells[i + 1] > 0) {
                cells[length++] = cells[i];
                cells[length++] = cells[i + 1];
            }
        }
        return new State(length == cells.length ? cells : Arrays.copyOf(cells, length));
    }

    int runs() {
        return cells.length / 2;
    }

    int slot(int run) {
        return cells[2 * run];
    }

    int count(int run) {
        return cells[2 * run + 1];
    }

    /** The number of failed units. */
    int level() {
        int level = 0;
        for (int run = 0; run < runs(); run++) {
            level += count(run);
        }
        return level;
    }

    /** A copy of the slots and counts in turn. */
    int[] cells() {
        return cells.clone();
    }

    /** In a state that is sorted by slot, the first run whose slot is at least this one. */
    int firstRunFrom(int slot) {
        int low = 0;
        int high = runs();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (slot(middle) < slot) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** In a state that is sorted by slot, the number of failed units in this one. */
    int failedIn(int slot) {
        int run = firstRunFrom(slot);
        return run < runs() && slot(run) == slot ? count(run) : 0;
    }

    /** With a run put in before the one at {@code place}. */
    State insert(int place, int slot, int count) {
        int[] longer = new int[cells.length + 2];
        System.arraycopy(cells, 0, longer, 0, 2 * place);
        longer[2 * place] = slot;
        longer[2 * place + 1] = count;
        System.arraycopy(cells, 2 * place, longer, 2 * place + 2, cells.length - 2 * place);
        return of(longer);
    }

    /** With that many fewer failed units in a run. */
    State remove(int run, int count) {
        int[] fewer = cells();
        fewer[2 * run + 1] -= count;
        return of(fewer);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof State state && Arrays.equals(cells, state.cells) && Objects.equals(pause, state.pause);
    }

    /** {@link Arrays#hashCode} would give sets of small numbers only a few thousand values. */
    @Override
    public int hashCode() {
        long hash = pause == null ? 0 : 1 + 2L * pause.type() + pause.pause().ordinal();
        for (int cell : cells) {
            hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L + cell + 1;
        }
        return Long.hashCode(hash * 0x9E3779B97F4A7C15L);
    }
}
