package org.sojourn.model.prism.internal.explore;

import java.util.HashMap;
import java.util.Map;
import org.sojourn.model.prism.internal.check.Term;

/** Makes one {@link Lookup} for each distinct term. */
final class Lookups {
    private final Layout layout;
    private final Map<Term, Lookup> made = new HashMap<>();

    Lookups(Layout layout) {
        this.layout = layout;
    }

    Layout layout() {
        return layout;
    }

    Lookup of(Term term) {
        return made.computeIfAbsent(term, key -> new Lookup(key, layout));
    }
}
