package org.sojourn.markov.io;

import java.util.List;
import org.sojourn.core.result.Note;
import org.sojourn.markov.Chain;

/** A chain as it was read, with what the user should know about the reading. */
public record NamedChain(Chain chain, StateNames names, List<Note> notes) {}
