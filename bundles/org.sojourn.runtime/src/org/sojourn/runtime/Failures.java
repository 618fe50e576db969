package org.sojourn.runtime;

import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;

/** Lets numbered points or samples fail without stopping the others, and keeps the failure of the first. It is thread-safe. */
final class Failures {
    private final ConcurrentSkipListMap<Integer, RuntimeException> first = new ConcurrentSkipListMap<>();

    /** Empty after it has told {@code failed} why. */
    <T> Optional<T> attempt(int index, Supplier<T> work, Consumer<String> failed) {
        try {
            return Optional.of(work.get());
        } catch (InputException | LimitException | SolverFault e) {
            first.put(index, e);
            first.tailMap(first.firstKey(), false).clear();
            failed.accept(reason(e));
            return Optional.empty();
        }
    }

    /** To throw where all have failed. */
    RuntimeException first() {
        return first.firstEntry().getValue();
    }

    /** Without the study's path, which differs between the machines that run slices. */
    static String reason(RuntimeException failure) {
        return failure instanceof InputException input
                ? input.problems().stream()
                        .map(p -> (p.parameter().isEmpty() ? p.location() : p.parameter()) + ": " + p.cause() + " "
                                + p.remedy())
                        .collect(Collectors.joining(" "))
                : failure.getMessage();
    }
}
