package org.sojourn.model.prism.internal.check;

import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.model.prism.internal.syntax.Place;

/** An expression has no usable value in some state. Whoever knows the state turns this into a problem. */
public final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Place place;
    private final String remedy;

    /** The cause is a sentence without its full stop, so that the state can follow. */
    public Undefined(Place place, String cause, String remedy) {
        super(cause, null, false, false);
        this.place = place;
        this.remedy = remedy;
    }

    /** The fault in a constant expression. */
    public Problem problem() {
        return place.problem(getMessage() + ".", remedy);
    }

    /** The fault in the state with that description. */
    public InputException in(String state) {
        return place.fault(getMessage() + " in the state (" + state + ").", remedy);
    }
}
