package org.sojourn.model.prism.internal.syntax;

import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;

/** A character of a source, for a message to point at. */
public record Place(Source source, int offset) {
    public Location location() {
        return source.locate(offset);
    }

    /** A problem here, with the source line and a caret. */
    public Problem problem(String cause, String remedy) {
        return new Problem(location(), source.parameter(), cause, remedy).pointingAt(source.text(), offset);
    }

    public InputException fault(String cause, String remedy) {
        return new InputException(problem(cause, remedy));
    }
}
