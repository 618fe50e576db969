package org.sojourn.model.prism.internal.check;

import java.util.List;
import org.sojourn.model.prism.internal.syntax.FilterKind;
import org.sojourn.model.prism.internal.syntax.Place;

/** How a {@link Term.Derived} follows from the chain. */
public sealed interface Derivation permits Query, Derivation.Possible, Derivation.Filter {
    /** The terms that it rests on. */
    List<Term> parts();

    /**
     * Whether a path formula can hold, which the graph of the chain decides.
     *
     * @param likely whether its probability must be above 0; else any path will do, as for the operator E
     */
    record Possible(Query query, boolean likely) implements Derivation {
        @Override
        public List<Term> parts() {
            return query.conditions();
        }
    }

    /** What the values in some states come to. */
    record Filter(FilterKind kind, Term value, Term states, Place place) implements Derivation {
        @Override
        public List<Term> parts() {
            return List.of(value, states);
        }
    }
}
