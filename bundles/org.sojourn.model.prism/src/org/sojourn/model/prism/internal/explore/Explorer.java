package org.sojourn.model.prism.internal.explore;

import java.util.BitSet;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.markov.Chain;
import org.sojourn.model.prism.internal.check.Program;
import org.sojourn.model.prism.internal.check.Undefined;

/** Finds the reachable states, breadth first, and writes the chain row by row. The initial state has the number 0. */
public final class Explorer {
    /** States are expanded until there are this many transitions, whose targets are then numbered together. */
    private static final int BATCH = 512;

    private final Program program;
    private final Layout layout;
    private final Generator generator;
    private final State state;
    private final Successors successors;
    private final PackedStates states;
    private Numbering numbering;
    private Chain.RowBuilder rows = Chain.byRows();
    private final BitSet deadlocks = new BitSet();
    private final int[] rowEnds = new int[BATCH];
    private int[] targets = new int[BATCH];
    private int expanded;
    private int selfLoops;

    private Explorer(Program program) {
        this.program = program;
        layout = new Layout(program.variables());
        BitSet actions = new BitSet();
        actions.set(0, program.actions().size());
        generator = new Generator(program, actions, layout);
        state = new State(layout);
        successors = new Successors(layout);
        states = new PackedStates(layout.words());
        numbering = new Numbering(states, layout);
    }

    /**
     * The states that the program can reach, with their transitions.
     *
     * @throws InputException if a command has no valid rate or target in one of them
     * @throws LimitException if they do not fit into memory
     */
    public static StateSpace explore(Program program, Progress progress) {
        Explorer explorer = new Explorer(program);
        try {
            return explorer.run(progress);
        } catch (Undefined e) {
            throw e.in(explorer.state.toString());
        } catch (OutOfMemoryError e) {
            int found = explorer.states.size();
            boolean complete = explorer.expanded == found;
            explorer = null; // frees the memory that the message needs
            throw outOfMemory(
                    complete
                            ? "while storing the chain of " + Words.count(found, "state")
                            : "after " + Words.count(found, "state") + ", with more to come");
        }
    }

    /** {@code when} goes on from "Memory ran out". */
    public static LimitException outOfMemory(String when) {
        return new LimitException(
                "Memory (" + Numbers.grouped(Runtime.getRuntime().maxMemory() / 1e9, 2) + " GB) ran out " + when + ".",
                "Choose smaller constants, bound each variable tightly, or give Sojourn more memory.");
    }

    private StateSpace run(Progress progress) {
        numbering.number(state.words, 1, targets);
        for (int batches = 1; expanded < states.size(); batches++) {
            if (batches % 1024 == 0) {
                progress.report("Exploring: " + states.size() / 1000 + " thousand states", -1);
            }
            progress.check();
            int count = expandBatch();
            if (targets.length < successors.size) {
                targets = new int[successors.rates.length];
            }
            numbering.number(successors.targets, successors.size, targets);
            for (int i = 0; i < count; i++) {
                writeRow(i == 0 ? 0 : rowEnds[i - 1], rowEnds[i]);
            }
        }
        numbering = null;
        Chain chain = rows.build();
        return new StateSpace(program, layout, states, chain, deadlocks, selfLoops);
    }

    private int expandBatch() {
        successors.size = 0;
        int count = 0;
        while (count < BATCH && successors.size < BATCH && expanded + count < states.size()) {
            states.load(expanded + count, state.words);
            generator.expand(state, successors);
            rowEnds[count++] = successors.size;
        }
        return count;
    }

    private void writeRow(int begin, int end) {
        boolean loops = false;
        for (int k = begin; k < end; k++) {
            loops |= targets[k] == expanded;
            rows.add(targets[k], successors.rates[k]);
        }
        rows.endRow();
        selfLoops += loops ? 1 : 0;
        if (begin == end) {
            deadlocks.set(expanded);
        }
        expanded++;
    }
}
