package org.sojourn.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Words;

/** Reads YAML, and so JSON, into nodes that know their lines. Tags are ignored, and no object is ever constructed. */
public final class Yaml {
    /** How deep lists and maps may nest. */
    public static final int MAX_DEPTH = 100;

    /** How many values aliases may add. */
    public static final int MAX_ALIASED = 1_000_000;

    /** How many characters a study may have. */
    public static final int MAX_LENGTH = 64 << 20;

    private static final Set<String> NULL = Set.of("null", "Null", "NULL", "~");

    private record Anchored(Node node, long size, int depth) {}

    private final String text;
    private final String file;
    private final Problems problems;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private List<String> lines;
    private long values;
    private long aliased;
    private int deepest;

    private Yaml(String text, String file, Problems problems) {
        this.text = text;
        this.file = file;
        this.problems = problems;
        this.events = YamlTabs.events(text).iterator();
    }

    /**
     * Reads one document.
     *
     * @throws InputException if the text is not YAML, repeats a key or exceeds a limit
     */
    public static Node parse(String text, String fileName) {
        Problems problems = new Problems();
        Node node = parse(text, fileName, problems);
        problems.throwIfAny();
        return node;
    }

    /** Adds repeated keys to {@code problems}, since reading can go on after them, and throws for the rest. */
    static Node parse(String text, String file, Problems problems) {
        if (text.length() > MAX_LENGTH) {
            throw new InputException(
                    Location.of(file),
                    "The study is longer than the limit of 64 MiB.",
                    "Keep large chains and data in files of their own.");
        }
        try {
            return new Yaml(YamlTabs.asSpaces(text), file, problems).document();
        } catch (MarkedYamlEngineException e) {
            throw new InputException(malformed(e, text, file));
        } catch (ReaderException e) {
            int offset = Math.max(0, text.indexOf(e.getCodePoint()));
            Location location = new Location(
                    file,
                    1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count(),
                    0);
            throw new InputException(new Problem(
                            location,
                            "",
                            String.format("The control character U+%04X cannot stand in YAML.", e.getCodePoint()),
                            "Remove it.")
                    .pointingAt(text, offset));
        } catch (YamlEngineException | NumberFormatException e) {
            throw new InputException(
                    Location.of(file),
                    "This is not valid YAML: " + e.getMessage() + ".",
                    "Compare it with an example of the model.");
        }
    }

    private static Problem malformed(MarkedYamlEngineException e, String text, String file) {
        String context = Objects.toString(e.getContext(), "");
        boolean unclosed = context.contains("flow") || context.contains("quoted") || context.contains("simple key");
        Optional<Mark> mark = unclosed ? e.getContextMark().or(e::getProblemMark) : e.getProblemMark();
        String remedy = e.getProblem().contains("TAB")
                ? "Indent with spaces, not with tabs."
                : context.contains("simple key")
                        ? "Write each entry as 'key: value', with a space after the colon."
                        : unclosed
                                ? "Close what opens here, separate items with commas, and quote text that holds brackets or colons."
                                : "Check the indentation, put a space after each key's colon, and quote text that holds ': ' or starts with a symbol.";
        Problem problem = new Problem(
                locate(mark, file),
                "",
                "This is not valid YAML: " + e.getProblem().replaceFirst("\\. \\(Do not.*", "") + ".",
                remedy);
        return mark.map(m -> problem.pointingAt(
                        text,
                        text.offsetByCodePoints(0, Math.min(m.getIndex(), text.codePointCount(0, text.length())))))
                .orElse(problem);
    }

    private static Location locate(Optional<Mark> mark, String file) {
        return mark.filter(m -> !file.equals(Location.COMMAND_LINE.file()))
                .map(m -> new Location(file, m.getLine() + 1, m.getColumn() + 1))
                .orElse(Location.of(file));
    }

    private Node document() {
        Node root = new Node.Scalar("", Location.of(file));
        while (events.hasNext()) {
            if (events.next() instanceof DocumentStartEvent) {
                Node next = node(events.next(), null, 0);
                if (!isEmpty(root) && !isEmpty(next)) {
                    throw new InputException(
                            next.location(), "A second YAML document starts here.", "Keep one study in a file.");
                }
                root = isEmpty(next) ? root : next;
            }
        }
        return root;
    }

    private static boolean isEmpty(Node node) {
        return node instanceof Node.Scalar scalar && scalar.text().isEmpty();
    }

    /** A list or map takes the place of its {@code key}, if it has one: that is the line that users look for. */
    private Node node(Event event, Location key, int depth) {
        Location here = locate(event.getStartMark(), file);
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), here, depth);
        }
        int outerDeepest = deepest;
        deepest = reach(depth, here);
        long before = values++;
        Location place = key == null ? here : key;
        Node node =
                switch (event) {
                    case ScalarEvent scalar -> new Node.Scalar(scalar.getValue(), here, start(scalar, here));
                    case MappingStartEvent start -> mapping(place, depth);
                    default -> sequence(place, depth);
                };
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name -> anchors.put(name.getValue(), new Anchored(node, values - before, deepest - depth)));
        deepest = Math.max(deepest, outerDeepest);
        return node;
    }

    /** Where a scalar's text starts, unless escapes or folded lines make it differ from what is written. */
    private Optional<Location> start(ScalarEvent scalar, Location here) {
        if (here.line() == 0) {
            return Optional.empty();
        }
        String value = scalar.getValue();
        if (scalar.isLiteral()) {
            lines = lines == null ? text.lines().toList() : lines;
            List<String> own = value.lines().toList();
            return IntStream.range(0, Math.min(own.size(), lines.size() - here.line()))
                    .filter(i -> !own.get(i).isEmpty())
                    .mapToObj(i ->
                            lines.get(here.line() + i).length() - own.get(i).length())
                    .findFirst()
                    .map(indent -> new Location(file, here.line() + 1, indent + 1));
        }
        int quote = scalar.isPlain() ? 0 : 1;
        Location end = locate(scalar.getEndMark(), file);
        return end.line() == here.line() && end.column() - here.column() == value.length() + 2 * quote
                ? Optional.of(new Location(file, here.line(), here.column() + quote))
                : Optional.empty();
    }

    private static int reach(int depth, Location here) {
        if (depth > MAX_DEPTH) {
            throw new InputException(
                    here, "Lists and maps nest deeper than the limit of " + MAX_DEPTH + ".", "Check the brackets.");
        }
        return depth;
    }

    private Node alias(String name, Location here, int depth) {
        Anchored target = anchors.get(name);
        if (target == null) {
            throw new InputException(
                    here,
                    Words.quote("*" + name) + " refers to no finished anchor above it.",
                    "Define it first with &, or quote text that starts with *.");
        }
        values += target.size();
        aliased += target.size();
        if (aliased > MAX_ALIASED) {
            throw new InputException(
                    here,
                    "The aliases expand to more than the limit of " + Words.count(MAX_ALIASED, "value") + ".",
                    "Nest fewer aliases.");
        }
        deepest = Math.max(deepest, reach(depth + target.depth(), here));
        return target.node();
    }

    private Node sequence(Location location, int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            items.add(node(event, null, depth + 1));
        }
        return new Node.Sequence(items, location);
    }

    private Node mapping(Location location, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Map<String, Location> keys = new HashMap<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            Node keyNode = node(event, null, depth + 1);
            if (!(keyNode instanceof Node.Scalar key)) {
                throw new InputException(
                        keyNode.location(), "A list or map stands where a key belongs.", "Write 'key: value'.");
            }
            Event next = events.next();
            Node value = node(next, key.location(), depth + 1);
            // In a list, or as a key, the word stays text: a state may be called "null".
            if (next instanceof ScalarEvent word
                    && word.isPlain()
                    && word.getTag().isEmpty()
                    && NULL.contains(word.getValue())) {
                value = new Node.Scalar("", value.location());
            }
            if (event instanceof ScalarEvent written
                    && written.isPlain()
                    && key.text().equals("<<")
                    && !(value instanceof Node.Scalar)) {
                merge(value, entries);
            } else if (keys.putIfAbsent(key.text(), key.location()) == null) {
                entries.put(key.text(), value);
            } else {
                int first = keys.get(key.text()).line();
                problems.add(new Problem(
                        key.location(),
                        key.text(),
                        "This key is given twice" + (first > 0 ? ", first on line " + first : "") + ".",
                        "Keep one of them."));
            }
        }
        return new Node.Mapping(entries, location);
    }

    /** YAML's merge key: the entries of a map, or of a list of maps, unless they are given directly. */
    private static void merge(Node source, Map<String, Node> entries) {
        switch (source) {
            case Node.Mapping mapping -> mapping.entries().forEach(entries::putIfAbsent);
            case Node.Sequence list -> list.items().forEach(item -> merge(item, entries));
            case Node.Scalar scalar ->
                throw new InputException(scalar.location(), "'<<' merges only maps.", "Give an alias of a map.");
        }
    }
}
