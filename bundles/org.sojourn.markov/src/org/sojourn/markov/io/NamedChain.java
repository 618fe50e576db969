package org.sojourn.markov.io;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.sojourn.core.result.Note;
import org.sojourn.markov.Chain;

/**
 * A chain as it was read, with what the user should know about the reading.
 *
 * @param labels named sets of states; {@link PrismFiles#INITIAL} holds those that it starts in
 * @param rewards for each reward, the rate at which each state earns it
 */
public record NamedChain(
        Chain chain, StateNames names, List<Note> notes, Map<String, BitSet> labels, Map<String, double[]> rewards) {
    /** Without labels or rewards. */
    public NamedChain(Chain chain, StateNames names, List<Note> notes) {
        this(chain, names, notes, Map.of(), Map.of());
    }
}
