package org.sojourn.model.prism.internal.syntax;

import org.sojourn.core.input.Problem;

/** A property is sound, but of a kind that Sojourn leaves out. Unlike a fault, this does not stop the others. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    Refusal(Place place, String what, String remedy) {
        super(what, null, false, false);
        problem = place.problem("Sojourn does not support " + what + ".", remedy);
    }

    public Problem problem() {
        return problem;
    }
}
