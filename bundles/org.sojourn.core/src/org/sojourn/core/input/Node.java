package org.sojourn.core.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A study as it was written. Scalars stay text until a {@link Type} reads them, so a state may be named {@code no}. */
public sealed interface Node {
    Location location();

    /** The entry with this key, or the item with this index from 0. */
    default Optional<Node> child(String key) {
        return Optional.empty();
    }

    /**
     * A number, a word or a text. It is empty where a key was given no value.
     *
     * @param start the place of the text's first character, if the text stands in its file just as it is, with all its
     *     lines indented alike. A model that parses the text can then give the line and column of a fault.
     */
    record Scalar(String text, Location location, Optional<Location> start) implements Node {
        public Scalar(String text, Location location) {
            this(text, location, Optional.empty());
        }
    }

    /** A list. */
    record Sequence(List<Node> items, Location location) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public Optional<Node> child(String key) {
            return Optional.of(key)
                    .filter(k -> k.matches("\\d{1,9}"))
                    .map(Integer::valueOf)
                    .filter(i -> i < items.size())
                    .map(items::get);
        }
    }

    /** Keys with their values, in the order written. */
    record Mapping(Map<String, Node> entries, Location location) implements Node {
        public Mapping {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        @Override
        public Optional<Node> child(String key) {
            return Optional.ofNullable(entries.get(key));
        }

        public Mapping with(String key, Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Mapping(changed, location);
        }

        public Mapping without(String... keys) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            Stream.of(keys).forEach(changed::remove);
            return new Mapping(changed, location);
        }
    }
}
