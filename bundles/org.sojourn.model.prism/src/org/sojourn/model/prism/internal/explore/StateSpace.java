package org.sojourn.model.prism.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.markov.explore.Exploration;
import org.sojourn.markov.explore.Explorer;
import org.sojourn.markov.explore.Successors;
import org.sojourn.model.prism.internal.check.Program;
import org.sojourn.model.prism.internal.check.RewardStructure;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.check.Undefined;
import org.sojourn.model.prism.internal.check.Variable;

/** A generated chain, with the values of the variables in each of its states. It serves one thread at a time. */
public final class StateSpace {
    /** The number of the first initial state. */
    public static final int INITIAL = 0;

    /** Cancellation is checked at every multiple of this many states. */
    private static final int STRIDE = 1024;

    private final Program program;
    private final StatePacking packing;
    private final Exploration exploration;
    private final Chain chain;
    private final BitSet deadlocks = new BitSet();
    private final BitSet selfLoops;
    private final State state;
    private final int initialStates;
    private double[] loopRates;

    /**
     * Explores the states that the program can reach.
     *
     * @throws org.sojourn.core.InputException if a command has no valid rate or target in one of them
     * @throws org.sojourn.core.LimitException if they do not fit into memory
     */
    public StateSpace(Program program, Progress progress) {
        this.program = program;
        packing = new StatePacking(program.variables());
        state = new State(packing);
        List<long[]> initial = InitialStates.of(program, packing, progress);
        initialStates = initial.size();
        exploration = Explorer.of(packing.bits(), () -> new Generator(program, packing))
                .withRemedy("Choose smaller constants, or bound each variable tightly.")
                .explore(initial, progress);
        chain = exploration.chain();
        selfLoops = exploration.selfLoops();
        for (int s = 0; s < chain.states(); s++) {
            if (chain.begin(s) == chain.end(s) && !selfLoops.get(s)) {
                deadlocks.set(s);
            }
        }
    }

    public Chain chain() {
        return chain;
    }

    /** How many initial states there are. They have the lowest numbers. */
    public int initialStates() {
        return initialStates;
    }

    public int size() {
        return chain.states();
    }

    /** The number of ordered pairs of states with a rate between them, self-loops included. */
    public long transitions() {
        return (long) chain.transitions() + selfLoops.cardinality();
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

    /**
     * The value of a term that is not derived.
     *
     * @throws Undefined if it has none
     */
    public double value(int number, Term term) {
        return term.value(load(number));
    }

    /** Orders states by the values of their variables, as PRISM numbers them. */
    public int compare(int a, int b) {
        return variables().stream()
                .mapToInt(variable -> Integer.compare(value(a, variable), value(b, variable)))
                .filter(order -> order != 0)
                .findFirst()
                .orElse(0);
    }

    /** Such as {@code x=1, up=true}. */
    public String describe(int number) {
        return load(number).toString();
    }

    private State load(int number) {
        exploration.load(number, state.words);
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
        TabledTerm lookup = new TabledTerm(condition, packing);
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
        return sums(Earnings.inStates(rewards, packing), progress);
    }

    /** The rate at which each state earns: its own reward, plus each transition's reward times the transition's rate. */
    public double[] rewardRates(RewardStructure rewards, Progress progress) {
        List<Earnings> all = new ArrayList<>(Earnings.inStates(rewards, packing));
        all.addAll(Earnings.onTransitions(rewards, program, packing));
        return sums(all, progress);
    }

    private double[] sums(List<Earnings> parts, Progress progress) {
        Earnings[] earnings = parts.toArray(new Earnings[0]);
        double[] sums = new double[size()];
        try {
            for (int s = 0; s < sums.length; s++) {
                sums[s] = Earnings.sum(earnings, visit(s, progress));
            }
        } catch (Undefined e) {
            throw e.in(state.toString());
        }
        return sums;
    }

    /** The rate of a state's self-loop, which the chain leaves out. */
    public double loopRate(int number) {
        if (!selfLoops.get(number)) {
            return 0;
        }
        if (loopRates == null) {
            loopRates = new double[size()];
            int words = packing.words();
            Generator generator = new Generator(program, packing);
            Successors successors = new Successors(words);
            selfLoops.stream().forEach(s -> {
                successors.clear();
                generator.expand(load(s).words, successors);
                for (int k = 0; k < successors.size(); k++) {
                    boolean loops =
                            Arrays.equals(state.words, 0, words, successors.targets(), k * words, (k + 1) * words);
                    loopRates[s] += loops ? successors.rate(k) : 0;
                }
            });
        }
        return loopRates[number];
    }
}
