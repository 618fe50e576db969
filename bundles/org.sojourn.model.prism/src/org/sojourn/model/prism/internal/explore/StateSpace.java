package org.sojourn.model.prism.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.model.prism.internal.check.Program;
import org.sojourn.model.prism.internal.check.RewardStructure;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.check.Undefined;
import org.sojourn.model.prism.internal.check.Variable;
import org.sojourn.model.prism.internal.syntax.Place;

/** A generated chain, with the values of the variables in each of its states. It serves one thread at a time. */
public final class StateSpace {
    /** The number of the initial state. */
    public static final int INITIAL = 0;

    /** Cancellation is checked at every multiple of this many states. */
    private static final int STRIDE = 1024;

    /** A transition out of the initial state, which may lead back to it. */
    public record Step(int target, double rate) {}

    private final Program program;
    private final Layout layout;
    private final PackedStates states;
    private final Chain chain;
    private final BitSet deadlocks;
    private final int selfLoops;
    private final State state;

    StateSpace(Program program, Layout layout, PackedStates states, Chain chain, BitSet deadlocks, int selfLoops) {
        this.program = program;
        this.layout = layout;
        this.states = states;
        this.chain = chain;
        this.deadlocks = deadlocks;
        this.selfLoops = selfLoops;
        this.state = new State(layout);
    }

    public Chain chain() {
        return chain;
    }

    public int size() {
        return states.size();
    }

    /** The number of ordered pairs of states with a rate between them, self-loops included. */
    public long transitions() {
        return (long) chain.transitions() + selfLoops;
    }

    /** The states in which no command is enabled. */
    public BitSet deadlocks() {
        return (BitSet) deadlocks.clone();
    }

    public List<Variable> variables() {
        return program.variables();
    }

    public int value(int number, Variable variable) {
        return load(number).value(variable.index());
    }

    /** Such as {@code x=1, up=true}. */
    public String describe(int number) {
        return load(number).toString();
    }

    private State load(int number) {
        states.load(number, state.words, 0);
        state.setDeadlock(deadlocks.get(number));
        return state;
    }

    private State visit(int number, Progress progress) {
        if (number % STRIDE == 0) {
            progress.check();
        }
        return load(number);
    }

    /** The states in which a condition holds. */
    public BitSet satisfying(Term condition, Progress progress) {
        BitSet members = new BitSet(size());
        if (condition instanceof Term.Constant constant) {
            members.set(0, size(), constant.value() != 0);
            return members;
        }
        Lookup lookup = new Lookup(condition, layout);
        try {
            for (int s = 0; s < size(); s++) {
                if (lookup.holds(visit(s, progress))) {
                    members.set(s);
                }
            }
        } catch (Undefined e) {
            throw e.in(state.toString());
        }
        return members;
    }

    /** The reward of each state. */
    public double[] stateRewards(RewardStructure rewards, Progress progress) {
        double[] sums = new double[size()];
        try {
            for (RewardStructure.Item item : rewards.inStates()) {
                Earning earning = new Earning(item, layout);
                for (int s = 0; s < sums.length; s++) {
                    sums[s] = earning.addTo(sums[s], 1, visit(s, progress));
                }
            }
        } catch (Undefined e) {
            throw e.in(state.toString());
        }
        return sums;
    }

    /** The rate at which each state earns: its own reward, plus each transition's reward times the transition's rate. */
    public double[] rewardRates(RewardStructure rewards, Progress progress) {
        double[] sums = stateRewards(rewards, progress);
        if (rewards.onTransitions().isEmpty()) {
            return sums;
        }

        Earning[][] byAction = new Earning[program.actions().size()][0];
        for (RewardStructure.Item item : rewards.onTransitions()) {
            int count = byAction[item.action()].length;

            byAction[item.action()] = Arrays.copyOf(byAction[item.action()], count + 1);
            byAction[item.action()][count] = new Earning(item, layout);
        }
        Generator generator = new Generator(program, action -> byAction[action].length > 0, layout);
        Successors successors = new Successors(layout);
        try {
            for (int s = 0; s < sums.length; s++) {
                successors.size = 0;
                generator.expand(visit(s, progress), successors);
                for (int k = 0; k < successors.size; k++) {
                    for (Earning earning : byAction[successors.actions[k]]) {
                        sums[s] = earning.addTo(sums[s], successors.rates[k], state);
                    }
                }
            }
        } catch (Undefined e) {
            throw e.in(state.toString());
        }
        return sums;
    }

    /** The transitions out of the initial state, with the self-loop that the chain leaves out. */
    public List<Step> firstSteps() {
        List<Step> steps = new ArrayList<>();
        for (int k = chain.begin(INITIAL); k < chain.end(INITIAL); k++) {
            steps.add(new Step(chain.target(k), chain.rate(k)));
        }
        Successors successors = new Successors(layout);
        new Generator(program, layout).expand(load(INITIAL), successors);
        for (int k = 0; k < successors.size; k++) {
            if (states.matches(INITIAL, successors.targets, k * layout.words())) {
                steps.add(new Step(INITIAL, successors.rates[k]));
            }
        }
        return steps;
    }

    /** A compiled item of a reward structure. */
    private record Earning(Lookup guard, Lookup value, Place place) {
        Earning(RewardStructure.Item item, Layout layout) {
            this(new Lookup(item.guard(), layout), new Lookup(item.value(), layout), item.place());
        }

        double addTo(double sum, double rate, State state) {
            double total = guard.holds(state) ? sum + rate * value.value(state) : sum;
            if (!Double.isFinite(total)) {
                throw new Undefined(
                        place,
                        Double.isNaN(total) ? "The reward has no value" : "The reward is infinite",
                        "Look for a division by 0, and rule it out in the guard.");
            }
            return total;
        }
    }
}
