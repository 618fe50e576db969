package org.sojourn.dependability;

import java.util.Collection;
import java.util.stream.Collectors;
import org.sojourn.core.text.Words;

/** Words for entries that have no effect, as happens when a name is misspelt in {@code --set} or a sweep. */
public final class UnusedNames {
    private static final int MOST_NAMED = 8;

    private UnusedNames() {}

    /** The warning about some entries of the parameter {@code key}. */
    public static String among(String key, Collection<String> names) {
        return "Nothing uses "
                + names.stream().limit(MOST_NAMED).map(Words::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "")
                + " of '" + key + "'. Check the spelling.";
    }
}
