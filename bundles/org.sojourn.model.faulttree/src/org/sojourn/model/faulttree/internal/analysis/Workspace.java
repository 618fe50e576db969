package org.sojourn.model.faulttree.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sojourn.bdd.BddBuilder;
import org.sojourn.core.Progress;
import org.sojourn.model.faulttree.internal.logic.LogicModel;

/**
 * What a solution may use.
 *
 * @param megabytes the memory for a decision diagram or a chain
 * @param diagrams those of earlier points of a sweep, by the structure of their trees
 */
public record Workspace(int megabytes, Map<List<Object>, LogicModel> diagrams, Progress progress) {
    private static final int BYTES_PER_STATE = 400;
    private static final int MOST_KEPT = 16;

    int maxNodes() {
        return (int) Math.min(bytes() / BddBuilder.BYTES_PER_NODE, 1 << 26);
    }

    int maxStates() {
        return (int) Math.min(bytes() / BYTES_PER_STATE, 1 << 30);
    }

    LogicModel shared(List<Object> key, Supplier<LogicModel> make) {
        if (diagrams.size() > MOST_KEPT) {
            diagrams.clear();
        }
        return diagrams.computeIfAbsent(key, k -> make.get());
    }

    private long bytes() {
        return Math.min(megabytes * 1_000_000L, Runtime.getRuntime().maxMemory() / 5 * 4);
    }
}
