package org.sojourn.markov.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sojourn.core.text.Spelling;

/** What the user calls the states of a chain. */
public sealed interface StateNames {
    String name(int state);

    OptionalInt find(String name);

    /** The remedy for a name that was not found. */
    String suggest(String name);

    static StateNames of(List<String> names) {
        Map<String, Integer> numbers = new HashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        return new Listed(names, numbers);
    }

    /** Names that the user chose. */
    record Listed(List<String> names, Map<String, Integer> numbers) implements StateNames {
        @Override
        public String name(int state) {
            return names.get(state);
        }

        @Override
        public OptionalInt find(String name) {
            return numbers.containsKey(name) ? OptionalInt.of(numbers.get(name)) : OptionalInt.empty();
        }

        @Override
        public String suggest(String name) {
            return Spelling.suggest(name, names);
        }
    }

    /** Numbers from {@code first} on. */
    record Numbered(int first, int count) implements StateNames {
        @Override
        public String name(int state) {
            return Integer.toString(first + state);
        }

        @Override
        public OptionalInt find(String name) {
            int state = name.matches("\\d{1,9}") ? Integer.parseInt(name) - first : -1;
            return state >= 0 && state < count ? OptionalInt.of(state) : OptionalInt.empty();
        }

        @Override
        public String suggest(String name) {
            return "The states of this file are numbered from " + first + " to " + name(count - 1) + ".";
        }
    }
}
