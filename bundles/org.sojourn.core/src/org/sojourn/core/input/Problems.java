package org.sojourn.core.input;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects problems, so that users get all of them at once. */
public final class Problems {
    /** More than this many would bury the first, which often causes the rest. */
    public static final int LIMIT = 100;

    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Problem problem) {
        if (found.size() < LIMIT) {
            found.add(problem);
        }
    }

    /** Runs a step, and collects the problems of an {@link InputException} that it throws. */
    public void collect(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            e.problems().forEach(this::add);
        }
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** The problems by file and line. */
    public List<Problem> list() {
        return found.stream()
                .sorted(Comparator.comparing((Problem p) -> p.location().file())
                        .thenComparingInt(p -> p.location().line()))
                .toList();
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new InputException(list());
        }
    }
}
