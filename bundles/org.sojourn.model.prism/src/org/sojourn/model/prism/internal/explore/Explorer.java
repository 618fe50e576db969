package org.sojourn.model.prism.internal.explore;

import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.markov.Chain;
import org.sojourn.model.prism.internal.check.Program;

/**
 * Finds the reachable states, breadth first, and writes the chain row by row. The initial state has the number 0.
 *
 * <p>Only the calling thread numbers states, always in the same order, so the chain does not depend on the number of
 * processors. Idle ones help with the steps before and after: the {@link Frontier} and the {@link RowWriter}.
 */
public final class Explorer {
    private static final int STATES_PER_REPORT = 100_000;

    private final Program program;
    private final Layout layout;
    private final PackedStates states;
    private boolean complete;

    private Explorer(Program program) {
        this.program = program;
        layout = new Layout(program.variables());
        states = new PackedStates(layout.words());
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
        } catch (OutOfMemoryError e) {
            int found = explorer.states.size();
            explorer.states.clear();
            throw outOfMemory(
                    explorer.complete
                            ? "while storing the chain of " + Words.count(found, "state")
                            : "after " + Words.count(found, "state") + ", with more to come");
        }
    }

    /** {@code when} goes on from "Memory ran out". */
    public static LimitException outOfMemory(String when) {
        return new LimitException(
                "Memory (" + Numbers.grouped(Runtime.getRuntime().maxMemory() / 1e9, 2) + " GB) ran out " + when + ".",
                "Choose smaller constants, bound each variable tightly, or allow more memory with SOJOURN_MEMORY.");
    }

    private StateSpace run(Progress progress) {
        RowWriter rows = new RowWriter();
        search(rows, progress);
        complete = true;
        Chain chain = rows.finish();
        return new StateSpace(program, layout, states, chain, rows.deadlocks(), rows.selfLoops());
    }

    private void search(RowWriter rows, Progress progress) {
        Numbering numbering = new Numbering(states, layout);
        numbering.number(new State(layout).words, 1, new int[1]);
        Frontier frontier = new Frontier(program, layout, states);
        int reported = 0;
        while (frontier.hasNext()) {
            progress.check();
            Batch batch = frontier.next();
            batch.number(numbering);
            rows.add(batch);
            if (states.size() - reported >= STATES_PER_REPORT) {
                reported = states.size();
                progress.report("Exploring: " + Numbers.grouped(reported / 1e6, 3) + " million states", -1);
            }
        }
    }
}
