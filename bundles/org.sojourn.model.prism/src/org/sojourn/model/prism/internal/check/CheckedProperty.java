package org.sojourn.model.prism.internal.check;

import java.util.Optional;
import org.sojourn.core.input.Problem;
import org.sojourn.model.prism.internal.syntax.Property;

/**
 * A property that has no fault.
 *
 * @param term empty if it is refused
 * @param refusal why it is
 */
public record CheckedProperty(Property written, Optional<Term> term, Optional<Problem> refusal) {
    public String name() {
        return written.name().text();
    }

    /** Its query, if it is nothing more than one. */
    public Optional<Query> query() {
        return term.orElse(null) instanceof Term.Derived derived && derived.derivation() instanceof Query query
                ? Optional.of(query)
                : Optional.empty();
    }
}
