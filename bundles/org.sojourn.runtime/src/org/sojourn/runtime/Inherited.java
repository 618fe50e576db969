package org.sojourn.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.input.Node;
import org.sojourn.core.result.Note;

/**
 * What a study has from the studies that it takes values from.
 *
 * @param handovers by the identity of the node that stands for each, which sweeps and alternatives move but do not copy.
 *     In a check, where no other study is solved, they are empty.
 */
record Inherited(List<Note> notes, Map<String, String> checksums, Map<Node, Optional<Handover>> handovers) {}
