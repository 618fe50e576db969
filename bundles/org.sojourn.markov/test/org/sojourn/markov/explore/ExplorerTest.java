package org.sojourn.markov.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;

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

    /** The pause lets other threads join in. */
    @Test
    void helpDoesNotChangeTheChain() {
        int bits = 16;
        Explorer cube = Explorer.of(bits, () -> (state, out) -> {
            LockSupport.parkNanos(state[0] == 0 ? 600_000_000 : 0);
            for (int bit = 0; bit < bits; bit++) {
                out.add(state[0] ^ 1L << bit, 1 + bit);
            }
        });
        Exploration found = cube.explore(List.of(new long[1]), Progress.NONE);
        Chain chain = found.chain();
        assertEquals(1 << bits, chain.states());
        long[] source = new long[1];
        long[] target = new long[1];
        for (int s = 0, highest = 0; s < chain.states(); s++) {
            found.load(s, source);
            for (int k = chain.begin(s); k < chain.end(s); k++) {
                found.load(chain.target(k), target);
                assertEquals(1L << (int) chain.rate(k) - 1, source[0] ^ target[0]);
                assertTrue(chain.target(k) <= highest + 1, "numbered as found");
                highest = Math.max(highest, chain.target(k));
            }
        }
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
