package org.sojourn.model.resort.internal.states;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Words;
import org.sojourn.markov.Chain;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/**
 * The generated states of a system and the transitions between them. In state 0 all units work. Where states were left
 * out, the transitions to them are lost, and only their rates are known. It serves one thread.
 */
public final class StateSpace {
    static final double HEAVIEST = 1e200;
    private static final int MOST_SWEEPS = 25;

    private final RepairableSystem system;
    private final UnitSlots slots;
    private final Transitions transitions;
    private final BitSet down;
    private final List<Generator.Entry> entries;
    private final boolean outOfRoom;
    private Chain chain;

    StateSpace(
            RepairableSystem system,
            UnitSlots slots,
            Transitions transitions,
            BitSet down,
            List<Generator.Entry> entries,
            boolean outOfRoom) {
        this.system = system;
        this.slots = slots;
        this.transitions = transitions;
        this.down = down;
        this.entries = entries;
        this.outOfRoom = outOfRoom;
    }

    public RepairableSystem system() {
        return system;
    }

    public Transitions transitions() {
        return transitions;
    }

    /**
     * The chain. Failures that were not followed do not happen in it, which changes it less than any other target for
     * them would. Where room ran out, repairs may be missing too, so all lost transitions lead back to the start.
     */
    public Chain chain() {
        if (chain == null) {
            chain = rows(s -> outOfRoom ? 0 : s, transitions::rate).build();
        }
        return chain;
    }

    /** The same, if the units of a type never failed. Their start must not be sure to fail. */
    public Chain chainWithoutFailuresOf(int type) {
        return rows(
                        s -> outOfRoom ? 0 : s,
                        k -> transitions.rate(k) * transitions.law(k).withoutFailuresOf(type))
                .build();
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

    /** The most failed units after a lost transition. */
    public int lostLevel(int state) {
        return entries.get(state).lostLevel;
    }

    /** The mean work in hand after a lost transition into a down state, or into a working one; 0 if there is none. */
    public double lostWork(int state, boolean intoDown) {
        Generator.Entry entry = entries.get(state);
        double rate = intoDown ? entry.lostDown : entry.lostUp;
        return rate == 0 ? 0 : (intoDown ? entry.lostDownWork : entry.lostUpWork) / rate;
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

    /** The rate of all transitions out of a state, lost or not. */
    public double exitRate(int state) {
        double rate = lost(state);
        for (int k = transitions.begin(state); k < transitions.end(state); k++) {
            rate += transitions.rate(k);
        }
        return rate;
    }

    /** The rate at which a working state leads to an outage, lost or not; 0 for a down state. */
    public double outageRate(int state) {
        if (isDown(state)) {
            return 0;
        }
        double rate = lostDown(state);
        for (int k = transitions.begin(state); k < transitions.end(state); k++) {
            rate += isDown(transitions.target(k)) ? transitions.rate(k) : 0;
        }
        return rate;
    }

    /** The rows of the chain, with the lost transitions led to {@code target}. */
    public Chain.RowBuilder redirected(int target) {
        return rows(s -> target, transitions::rate);
    }

    private Chain.RowBuilder rows(IntUnaryOperator lostTo, IntToDoubleFunction rate) {
        Chain.RowBuilder rows = Chain.byRows();
        for (int s = 0; s < size(); s++) {
            for (int k = transitions.begin(s); k < transitions.end(s); k++) {
                rows.add(transitions.target(k), rate.applyAsDouble(k));
            }
            rows.add(lostTo.applyAsInt(s), lost(s)).endRow();
        }
        return rows;
    }

    State state(int state) {
        return entries.get(state).state;
    }

    UnitSlots slots() {
        return slots;
    }

    Map<State, Generator.Entry> entriesByState() {
        Map<State, Generator.Entry> map = HashMap.newHashMap(size());
        entries.forEach(entry -> map.put(entry.state, entry));
        return map;
    }

    /**
     * Improves the weights, which miss the flow from states that were generated later. It follows what leaves the start
     * through the chain, a sweep at a time. Where that does not soon return, it can only raise the first estimates.
     */
    StateSpace reweighed() {
        double[] exits = each(this::exitRate);
        double[] times = new double[size()];
        double[] arriving = new double[size()];
        arriving[0] = exits[0];
        boolean settled = false;
        for (int sweep = 0; sweep < MOST_SWEEPS && !settled; sweep++) {
            double lost = 0;
            double allLost = 0;
            for (int s = sweep == 0 ? 0 : 1; s < times.length; s++) {
                double time = exits[s] > 0 ? arriving[s] / exits[s] : 0;
                arriving[s] = 0;
                times[s] += time;
                lost += time * lost(s);
                allLost += times[s] * lost(s);
                for (int k = transitions.begin(s); k < transitions.end(s); k++) {
                    arriving[transitions.target(k)] += time * transitions.rate(k);
                }
            }
            settled = lost <= 1e-3 * allLost;
        }
        for (Generator.Entry entry : entries.subList(1, size())) {
            entry.weight = Math.clamp(times[entry.index], settled ? 0 : entry.weight, HEAVIEST);
        }
        return this;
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
            return name
                    + state.pause()
                            .map(paused -> " (" + Words.name(paused.pause()) + " of "
                                    + system.type(paused.type()).name() + ")")
                            .orElse("");
        };
    }
}
