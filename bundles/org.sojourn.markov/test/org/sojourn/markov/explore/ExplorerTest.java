package org.sojourn.markov.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;

/** Exploration of a queue whose states are known. */
class ExplorerTest {
    private static final Explorer QUEUE = Explorer.of(7, () -> (state, out) -> {
        out.add(new long[] {Math.min(state[0] + 1, 100)}, 2);
        if (state[0] > 0) {
            out.add(new long[] {state[0] - 1}, 3);
        }
    });

    @Test
    void initialStatesComeFirstAndSelfLoopsAreNoted() {
        Exploration found = QUEUE.explore(List.of(new long[] {100}, new long[] {7}, new long[] {7}), Progress.NONE);
        assertEquals(101, found.chain().states());
        assertEquals(200, found.chain().transitions());
        assertEquals(BitSet.valueOf(new long[] {1}), found.selfLoops());
        long[] state = new long[1];
        found.load(1, state);
        assertEquals(7, state[0]);
    }

    @Test
    void tooManyStatesAreRefusedWithTheRemedy() {
        Explorer limited = QUEUE.withMaxStates(100).withRemedy("Shorten the queue.");
        LimitException refusal =
                assertThrows(LimitException.class, () -> limited.explore(List.of(new long[1]), Progress.NONE));
        assertEquals(
                "The model has more than 100 states, which is the limit. Shorten the queue.", refusal.getMessage());
    }
}
