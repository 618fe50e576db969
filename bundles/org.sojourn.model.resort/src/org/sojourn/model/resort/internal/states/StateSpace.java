package org.sojourn.model.resort.internal.states;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/**
 * The generated states of a system and the transitions between them. In state 0 all units work. Where states were left
 * out, the transitions to them are lost, and only their rates are known. It serves one thread.
 */
public final class StateSpace {
    private final RepairableSystem system;
    private final UnitSlots slots;
    private final Chain chain;
    private final BitSet down;
    private final List<Generator.Entry> entries;
    private final boolean outOfRoom;

    StateSpace(
            RepairableSystem system,
            UnitSlots slots,
            Chain chain,
            BitSet down,
            List<Generator.Entry> entries,
            boolean outOfRoom) {
        this.system = system;
        this.slots = slots;
        this.chain = chain;
        this.down = down;
        this.entries = entries;
        this.outOfRoom = outOfRoom;
    }

    public Chain chain() {
        return chain;
    }

    public int size() {
        return entries.size();
    }

    public boolean isDown(int state) {
        return down.get(state);
    }

    /** A copy of the set of down states. */
    public BitSet down() {
        return (BitSet) down.clone();
    }

    /** Whether states were left out for lack of room, and not only by the cut. */
    public boolean isOutOfRoom() {
        return outOfRoom;
    }

    /** The number of failed units. */
    public int level(int state) {
        return entries.get(state).state.level();
    }

    /** A rough estimate of the state's steady probability, over that of state 0. */
    public double weight(int state) {
        return entries.get(state).weight;
    }

    /** The rate into working states that were left out. */
    public double lostUp(int state) {
        return entries.get(state).lostUp;
    }

    /** The rate into down states that were left out. */
    public double lostDown(int state) {
        return entries.get(state).lostDown;
    }

    public double lost(int state) {
        return lostUp(state) + lostDown(state);
    }

    /** The rate at which a working state leads to an outage, lost or not; 0 for a down state. */
    public double outageRate(int state) {
        if (isDown(state)) {
            return 0;
        }
        double rate = lostDown(state);
        for (int k = chain.begin(state); k < chain.end(state); k++) {
            rate += isDown(chain.target(k)) ? chain.rate(k) : 0;
        }
        return rate;
    }

    /** The rows of the chain, with the lost transitions led to {@code target}. */
    public Chain.RowBuilder redirected(int target) {
        Chain.RowBuilder rows = Chain.byRows();
        for (int s = 0; s < size(); s++) {
            for (int k = chain.begin(s); k < chain.end(s); k++) {
                rows.add(chain.target(k), chain.rate(k));
            }
            rows.add(target, lost(s)).endRow();
        }
        return rows;
    }

    /** A number for each state. */
    public double[] each(IntToDoubleFunction number) {
        double[] numbers = new double[size()];
        Arrays.setAll(numbers, number);
        return numbers;
    }

    /** The types that have a failed unit. */
    public int[] failedTypes(int state) {
        State failed = entries.get(state).state;
        return IntStream.range(0, failed.runs())
                .map(run -> slots.type(failed.slot(run)))
                .distinct()
                .toArray();
    }

    /** The computation availability of each state. */
    public double[] capacities(Progress progress) {
        return each(s -> {
            progress.check();
            if (isDown(s)) {
                return 0;
            }
            slots.apply(entries.get(s).state, 1);
            double capacity = slots.capacity();
            slots.apply(entries.get(s).state, -1);
            return capacity;
        });
    }

    /** Names each state by its failed units, such as "web#2, disk x3". A number tells the places of one type apart. */
    public IntFunction<String> names() {
        int[] places = new int[system.types().size()];
        int[] numbers = new int[slots.count()];
        Arrays.setAll(numbers, slot -> ++places[slots.type(slot)]);
        return s -> {
            State state = entries.get(s).state;
            StringJoiner name = new StringJoiner(", ").setEmptyValue("all working");
            for (int run = 0; run < state.runs(); run++) {
                int type = slots.type(state.slot(run));
                name.add(system.type(type).name()
                        + (places[type] > 1 ? "#" + numbers[state.slot(run)] : "")
                        + (state.count(run) > 1 ? " x" + state.count(run) : ""));
            }
            return name.toString();
        };
    }
}
