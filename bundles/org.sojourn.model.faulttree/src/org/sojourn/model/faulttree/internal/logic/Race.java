package org.sojourn.model.faulttree.internal.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;

/** Builds a module in several variable orders side by side, and drops those that fall behind. */
final class Race {
    private static final long FIRST_LAP = 1 << 14;
    private static final long ALL_RUN_UNTIL = 1 << 18;
    private static final long TWO_RUN_UNTIL = 1 << 20;

    /** Garbage is collected, so memory alone would not end a hopeless run. */
    private static final int STEPS_PER_NODE = 2;

    private Race() {}

    /**
     * Laps are counted in steps, so the winner does not depend on the machine.
     *
     * @return empty if none finishes within the limit
     */
    static Optional<Attempt> run(Function<VariableOrder, Attempt> start, int maxNodes, Progress progress) {
        List<Attempt> field = new ArrayList<>();
        for (VariableOrder order : VariableOrder.values()) {
            Attempt attempt = start.apply(order);
            if (advance(attempt, FIRST_LAP)) {
                if (attempt.isDone()) {
                    return Optional.of(attempt);
                }
                field.add(attempt);
            }
        }
        long last = (long) STEPS_PER_NODE * maxNodes;
        for (long lap = 4 * FIRST_LAP; !field.isEmpty(); lap *= 4) {
            for (Attempt attempt : List.copyOf(field)) {
                boolean fits = advance(attempt, field.size() == 1 ? last : Math.min(lap, last));
                progress.check();
                if (attempt.isDone()) {
                    return Optional.of(attempt);
                } else if (!fits || attempt.steps() > last) {
                    field.remove(attempt);
                }
            }
            field.sort(
                    Comparator.comparingInt(Attempt::gatesDone).reversed().thenComparingLong(Attempt::stepsForThose));
            int kept = lap < ALL_RUN_UNTIL ? field.size() : lap < TWO_RUN_UNTIL ? 2 : 1;
            field.subList(Math.min(kept, field.size()), field.size()).clear();
        }
        return Optional.empty();
    }

    private static boolean advance(Attempt attempt, long steps) {
        try {
            attempt.advance(steps);
            return true;
        } catch (LimitException full) {
            return false;
        }
    }
}
