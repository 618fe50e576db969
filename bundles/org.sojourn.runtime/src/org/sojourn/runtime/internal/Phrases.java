package org.sojourn.runtime.internal;

import java.util.Map;
import java.util.Optional;
import org.sojourn.core.input.Shape;
import org.sojourn.core.text.Words;

/** Names inputs and values within a sentence. */
public final class Phrases {
    private Phrases() {}

    /** "the failure rate" for "Failure rate", and "the MTBF" for "MTBF". A name of the user's own gets quotes. */
    public static String the(String label) {
        if (label.matches("\\p{Ll}\\S*")) {
            return Words.quote(label);
        }
        return "the "
                + (label.matches("\\p{Lu}\\p{Ll}.*")
                        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
                        : label);
    }

    /** For the start of a sentence. A dotted path keeps its spelling. */
    public static String capital(String phrase) {
        return phrase.matches("\\p{Ll}+ .*") ? Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) : phrase;
    }

    /** "the MTBF of 'node'" for {@code units.node.mtbf}; the path itself where it leads through a list or nowhere. */
    public static String input(Slot study, String path) {
        return below(study, path).orElse(path);
    }

    private static Optional<String> below(Slot slot, String rest) {
        boolean named = slot.selected() instanceof Shape.MapOf;
        if (!named && slot.fields().isEmpty()) {
            return Optional.empty();
        }
        for (Map.Entry<String, Slot> entry : slot.childrenWithDefaults().entrySet()) {
            Slot child = entry.getValue();
            String own =
                    named ? Words.quote(entry.getKey()) : the(child.declared().label());
            if (rest.equals(entry.getKey())) {
                return Optional.of(own);
            }
            if (rest.startsWith(entry.getKey() + ".")) {
                return below(child, rest.substring(entry.getKey().length() + 1))
                        .map(inner -> !named && child.selected() instanceof Shape.MapOf ? inner : inner + " of " + own);
            }
        }
        return Optional.empty();
    }
}
