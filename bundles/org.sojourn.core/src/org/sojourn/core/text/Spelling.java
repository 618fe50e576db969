package org.sojourn.core.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 24;

    private Spelling() {}

    /** A sentence for a remedy: "Did you mean 'x'?", or else the names that are known. */
    public static String suggest(String word, Collection<String> known) {
        return nearest(word, known)
                .map(near -> "Did you mean " + Words.quote(near) + "?")
                .orElseGet(() -> known.isEmpty()
                        ? "There is nothing to choose from."
                        : "Choose from " + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                                + (known.size() > MOST_LISTED ? ", and more." : "."));
    }

    /** The known name that is fewest slips away, if that is at most a third of the word's length. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String best = null;
        int fewest = Math.min(word.length() / 3, 4) + 1;
        for (String name : known) {
            int slips = Math.abs(name.length() - word.length()) < fewest && word.length() < 200
                    ? distance(plain(word), plain(name))
                    : fewest;
            if (slips < fewest) {
                best = name;
                fewest = slips;
            }
        }
        return Optional.ofNullable(best);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                d[i][j] = Math.min(
                        Math.min(d[i - 1][j], d[i][j - 1]) + 1,
                        d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
