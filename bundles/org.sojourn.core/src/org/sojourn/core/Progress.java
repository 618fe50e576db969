package org.sojourn.core;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** How long work tells where it stands and learns that it should stop. Implementations are thread-safe and cheap. */
public interface Progress {
    /** Shows nothing and is never cancelled. */
    Progress NONE = silent(() -> false);

    /** Shows nothing. */
    static Progress silent(BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void show(String task, double fraction) {}

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    /** For hosts to implement; solvers call {@link #report}. A negative fraction means that it is unknown. */
    void show(String task, double fraction);

    boolean isCancelled();

    /** Throws {@link CancellationException} once cancelled. Long loops call this or {@link #report} several times a second. */
    default void check() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Checks for cancellation, and shows the task with the fraction done in [0, 1], or a negative one if unknown. */
    default void report(String task, double fraction) {
        check();
        show(task, fraction);
    }

    /** The progress of a step that makes up the range {@code from..to} of this one. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void show(String task, double fraction) {
                whole.show(task, fraction < 0 ? fraction : from + (to - from) * fraction);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
