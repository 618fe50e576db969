package org.sojourn.model.prism.internal.explore;

import java.util.HashMap;
import java.util.Map;
import org.sojourn.model.prism.internal.check.Term;

/** Makes one {@link TabledTerm} for each distinct term. */
final class TabledTerms {
    private final StatePacking packing;
    private final Map<Term, TabledTerm> made = new HashMap<>();

    TabledTerms(StatePacking packing) {
        this.packing = packing;
    }

    StatePacking packing() {
        return packing;
    }

    TabledTerm of(Term term) {
        return made.computeIfAbsent(term, key -> new TabledTerm(key, packing));
    }
}
