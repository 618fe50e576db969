package org.sojourn.ui.internal.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.Yaml;
import org.sojourn.ui.internal.yaml.Span.Entry;

/**
 * The text of a YAML map, changed value by value. Whatever a change does not concern stays as the user wrote it:
 * comments, order, blank lines, and block or flow style. Immutable.
 */
public final class YamlText {
    /** Each change reads the text again, so a list with more changed items than this is written anew. */
    private static final int MOST_SINGLE_CHANGES = 100;

    private final String text;
    private final Node root;
    private final Splicer splicer;

    /** A change that cannot be made to the text as it is written. */
    public static final class Refusal extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        public Refusal(String message) {
            super(message);
        }
    }

    /** Takes text that is a YAML map, and refuses any other. */
    public YamlText(String text) {
        this.text = text;
        try {
            root = Yaml.parse(text, "study");
        } catch (InputException e) {
            throw new Refusal("The form cannot make this change. "
                    + e.problems().getFirst().cause() + " Make it on the YAML page.");
        }
        if (!(root instanceof Node.Mapping)) {
            throw new Refusal("The study holds no keys with values. Mend it on the YAML page.");
        }
        splicer = new Splicer(text);
    }

    public String text() {
        return text;
    }

    public Node root() {
        return root;
    }

    /** With a value at a path, which is added if it is not there. */
    public YamlText set(KeyPath path, Node value) {
        if (Nodes.same(path.find(root), Optional.of(value))) {
            return this;
        }
        Optional<Entry> entry = entry(path);
        YamlText changed = entry.isPresent() ? change(path, entry.get(), value) : add(path, value);
        if (!Nodes.same(path.find(changed.root), Optional.of(value))) {
            throw new Refusal("The form cannot change '" + path + "' as it is written. Change it on the YAML page.");
        }
        return changed;
    }

    /** As {@link #set}, but the first entry of a new map gets a line of its own, and so then do all later ones. */
    public YamlText setOnOwnLine(KeyPath path, Node value) {
        return (Nodes.children(root, path.parent()).isEmpty() ? set(path, Nodes.map(Map.of())) : this).set(path, value);
    }

    /** Without the value at a path. Its comments stay. */
    public YamlText clear(KeyPath path) {
        return remove(path, true);
    }

    /** Without the value at a path, and without the comments on its lines. */
    public YamlText delete(KeyPath path) {
        return remove(path, false);
    }

    /** With another key for an entry of a map, in the same place. */
    public YamlText rename(KeyPath path, String key) {
        if (path.last().equals(key)) {
            return this;
        }
        if (path.parent().child(key).find(root).isPresent()) {
            throw new Refusal("There is a " + Words.quote(key) + " already. Choose another name.");
        }
        Optional<Entry> entry = entry(path);
        return entry.isPresent()
                ? new YamlText(splicer.rename(entry.get(), key))
                : spellOut(path.parent()).rename(path, key);
    }

    private YamlText remove(KeyPath path, boolean keepComments) {
        if (path.find(root).isEmpty()) {
            return this;
        }
        Optional<Entry> entry = entry(path);
        if (entry.isEmpty()) {
            return spellOut(path.parent()).remove(path, keepComments);
        }
        Span parent = span(path.parent()).orElseThrow();
        if (parent.entries().size() == 1) {
            return replace(path.parent(), parent.isMap() ? Nodes.map(Map.of()) : Nodes.list(List.of()));
        }
        int index = parent.entries().indexOf(entry.get());
        return new YamlText(splicer.remove(parent, index, index + 1, keepComments));
    }

    private YamlText add(KeyPath path, Node value) {
        Optional<Span> parent = span(path.parent())
                .filter(span -> span.isMap() && !span.entries().isEmpty());
        if (parent.isPresent()) {
            return new YamlText(
                    splicer.add(parent.get(), parent.get().entries().getLast(), Map.of(path.last(), value)));
        }
        Node siblings = path.parent().find(root).orElse(Nodes.BLANK);
        return set(path.parent(), Nodes.with(siblings, KeyPath.of(path.last()), value));
    }

    /** Goes into a map or list where it can, so that the parts which stay the same keep their lines. */
    private YamlText change(KeyPath path, Entry entry, Node value) {
        Node old = path.find(root).orElseThrow();
        if (!Nodes.isEmpty(old) && !Nodes.isEmpty(value)) {
            if (entry.value().isList() && old instanceof Node.Sequence before && value instanceof Node.Sequence after) {
                return changeList(path, before.items(), after.items());
            }
            if (entry.value().isMap() && entry.value().entry("<<").isEmpty() && value instanceof Node.Mapping after) {
                return changeMap(path, Nodes.children(old), after);
            }
        }
        return replace(path, value);
    }

    private YamlText changeMap(KeyPath path, Map<String, Node> before, Node.Mapping after) {
        YamlText changed = this;
        Map<String, Node> added = new LinkedHashMap<>();
        for (Map.Entry<String, Node> entry : after.entries().entrySet()) {
            if (before.containsKey(entry.getKey())) {
                changed = changed.set(path.child(entry.getKey()), entry.getValue());
            } else {
                added.put(entry.getKey(), entry.getValue());
            }
        }
        changed = changed.insert(path, before.size(), added);
        for (String key : before.keySet()) {
            changed = after.entries().containsKey(key) ? changed : changed.clear(path.child(key));
        }
        return changed;
    }

    private YamlText changeList(KeyPath path, List<Node> before, List<Node> after) {
        int shorter = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shorter && Nodes.same(before.get(head), after.get(head))) {
            head++;
        }
        // New items need an old one to follow.
        int mostInTail = shorter - Math.max(head, after.size() > before.size() ? 1 : 0);
        int tail = 0;
        while (tail < mostInTail
                && Nodes.same(before.reversed().get(tail), after.reversed().get(tail))) {
            tail++;
        }
        int paired = shorter - tail;
        if (IntStream.range(head, paired)
                        .filter(i -> !Nodes.same(before.get(i), after.get(i)))
                        .count()
                > MOST_SINGLE_CHANGES) {
            return replace(path, Nodes.list(after));
        }
        YamlText changed = this;
        for (int i = head; i < paired; i++) {
            changed = changed.set(path.child(i), after.get(i));
        }
        return before.size() > after.size()
                ? new YamlText(
                        changed.splicer.remove(changed.span(path).orElseThrow(), paired, before.size() - tail, true))
                : changed.insert(path, paired, Nodes.children(Nodes.list(after.subList(paired, after.size() - tail))));
    }

    private YamlText insert(KeyPath path, int index, Map<String, Node> added) {
        Span span = span(path).orElseThrow();
        return added.isEmpty()
                ? this
                : new YamlText(splicer.add(span, span.entries().get(index - 1), added));
    }

    /** Writes out a map or list that an alias or a merge key brings in, so that it can change alone. */
    private YamlText spellOut(KeyPath path) {
        return entry(path).isPresent() || path.isRoot()
                ? replace(path, path.find(root).orElseThrow())
                : spellOut(path.parent());
    }

    private YamlText replace(KeyPath path, Node value) {
        Entry entry = entry(path)
                .orElseThrow(
                        () -> new Refusal("The form cannot change the study as a whole. Change it on the YAML page."));
        return new YamlText(splicer.replace(entry, value));
    }

    private Optional<Span> span(KeyPath path) {
        return path.isRoot() ? Optional.of(splicer.root()) : entry(path).map(Entry::value);
    }

    private Optional<Entry> entry(KeyPath path) {
        return path.isRoot() ? Optional.empty() : span(path.parent()).flatMap(parent -> parent.entry(path.last()));
    }
}
