package org.sojourn.model.prism.internal.check;

import java.util.HashMap;
import java.util.Map;

/** The replacement of names that turns a module into its copy. All replacements happen at once. */
final class Renaming {
    private final Map<String, String> replacements;

    /** The formulas that were expanded under this renaming. */
    private final Map<String, Term> formulas = new HashMap<>();

    Renaming(Map<String, String> replacements) {
        this.replacements = replacements;
    }

    String apply(String name) {
        return replacements.getOrDefault(name, name);
    }

    /** This renaming, followed by those replacements. */
    Renaming then(Map<String, String> later) {
        Map<String, String> both = new HashMap<>(later);
        replacements.forEach((from, to) -> both.put(from, later.getOrDefault(to, to)));
        return new Renaming(both);
    }

    Map<String, Term> formulas() {
        return formulas;
    }
}
