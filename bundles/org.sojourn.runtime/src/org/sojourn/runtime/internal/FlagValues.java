package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Shape;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.Yaml;

/** Reads a value as people type it after a flag: YAML in brackets or braces, {@code 1,10,100}, {@code N=16,T=2}, or plain text. */
public final class FlagValues {
    private static final Location HERE = Location.COMMAND_LINE;
    private static final Pattern REFERENCE = Pattern.compile("\\{\\s*(from|value):.*", Pattern.DOTALL);

    private FlagValues() {}

    /** The value of a flag that was given once or more. Lists and maps gather what each occurrence gives. */
    public static Node read(Shape shape, List<String> texts) {
        List<Node> nodes = texts.stream().map(text -> read(shape, text)).toList();
        if (nodes.size() == 1) {
            return nodes.getFirst();
        }
        if (find(shape, Shape.MapOf.class).isPresent() && nodes.stream().allMatch(Node.Mapping.class::isInstance)) {
            Map<String, Node> entries = new LinkedHashMap<>();
            nodes.forEach(
                    node -> ((Node.Mapping) node).entries().forEach((key, value) -> putOnce(entries, key, value)));
            return new Node.Mapping(entries, HERE);
        }
        if (find(shape, Shape.ListOf.class).isEmpty()) {
            throw new InvalidValue("It is given more than once.", "Keep one value.");
        }
        return new Node.Sequence(
                nodes.stream()
                        .flatMap(node -> node instanceof Node.Sequence list ? list.items().stream() : Stream.of(node))
                        .toList(),
                HERE);
    }

    private static Node read(Shape shape, String text) {
        String plain = text.strip();
        boolean free = shape instanceof Shape.Text || shape instanceof Shape.File;
        if (free ? REFERENCE.matcher(plain).matches() : plain.startsWith("[") || plain.startsWith("{")) {
            return Yaml.parse(plain, HERE.file());
        }
        if (!free && plain.matches("null|~")) {
            return new Node.Scalar("", HERE);
        }
        Optional<Shape.MapOf> map = find(shape, Shape.MapOf.class);
        if (map.isPresent() && plain.contains("=")) {
            Map<String, Node> entries = new LinkedHashMap<>();
            for (String entry : plain.split(",(?=[^,=]*=)")) {
                String[] pair = entry.split("=", 2);
                putOnce(entries, pair[0].strip(), read(map.get().value(), pair.length > 1 ? pair[1].strip() : ""));
            }
            return new Node.Mapping(entries, HERE);
        }
        boolean words = find(shape, Shape.ListOf.class)
                .filter(list -> !(list.item() instanceof Shape.File))
                .isPresent();
        if (!words
                || !plain.contains(",")
                || find(shape, Shape.File.class).isPresent() && plain.matches(".*\\.\\p{L}+")) {
            return new Node.Scalar(text, HERE);
        }
        boolean texts = find(shape, Shape.ListOf.class).orElseThrow().item() instanceof Shape.Text;
        if (!texts && plain.matches(".*\\d,0\\d.*|0,\\d+")) {
            throw new InvalidValue(
                    Words.quote(plain) + " could be one number or a list.",
                    "Write numbers with a decimal point and no commas, or a list as [0, 5].");
        }
        List<Node> items = items(plain).stream()
                .<Node>map(item -> new Node.Scalar(item.strip(), HERE))
                .toList();
        return items.size() == 1 ? new Node.Scalar(text, HERE) : new Node.Sequence(items, HERE);
    }

    /** Commas within brackets or quotes belong to an item, as in the state {@code (1,0)} or the property {@code F[1,2]}. */
    private static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            depth += quoted ? 0 : "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == ',' && depth == 0 && !quoted) {
                items.add(text.substring(start, i));
                start = i + 1;
            }
        }
        items.add(text.substring(start));
        return items;
    }

    private static void putOnce(Map<String, Node> entries, String key, Node value) {
        if (entries.put(key, value) != null) {
            throw new InvalidValue(Words.quote(key) + " is given twice.", "Keep one of them.");
        }
    }

    private static <S extends Shape> Optional<S> find(Shape shape, Class<S> kind) {
        List<Shape> shapes = shape instanceof Shape.Either either ? either.alternatives() : List.of(shape);
        return shapes.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }
}
