package org.sojourn.ui.internal.yaml;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.runtime.Declarations;

/** Keeps the dotted paths in a study's sweep, uncertainties, goal and alternatives in step with the values that they name. */
public final class DottedPaths {
    private static final KeyPath VARIED = KeyPath.of("goal", "vary");

    private DottedPaths() {}

    /** After the value at a path has got another last key. */
    public static YamlText rename(YamlText yaml, KeyPath path, String key) {
        UnaryOperator<String> renamed =
                old -> path.parent().child(key) + old.substring(path.toString().length());
        YamlText changed = yaml;
        for (KeyPath entry : entries(yaml, path)) {
            changed = changed.rename(entry, renamed.apply(entry.last()));
        }
        String varied = Nodes.textOf(VARIED.find(yaml.root()));
        return leadsInto(varied, path) ? changed.set(VARIED, Nodes.text(renamed.apply(varied))) : changed;
    }

    /** After the value at a path has gone. */
    public static YamlText remove(YamlText yaml, KeyPath path) {
        YamlText changed = yaml;
        for (KeyPath entry : entries(yaml, path)) {
            boolean last = entry.keys().size() == 2
                    && Nodes.children(changed.root(), entry.parent()).size() == 1;
            changed = changed.clear(last ? entry.parent() : entry);
        }
        return leadsInto(Nodes.textOf(VARIED.find(yaml.root())), path) ? changed.clear(VARIED.parent()) : changed;
    }

    /** Where the alternatives stand. */
    public static List<KeyPath> alternatives(Node root) {
        KeyPath all = KeyPath.of(Declarations.ALTERNATIVES.name());
        return Nodes.children(root, all).keySet().stream().map(all::child).toList();
    }

    private static List<KeyPath> entries(YamlText yaml, KeyPath path) {
        return Stream.concat(
                        Stream.of(KeyPath.of("sweep"), KeyPath.of("uncertain")), alternatives(yaml.root()).stream())
                .flatMap(map -> Nodes.children(yaml.root(), map).keySet().stream()
                        .filter(key -> leadsInto(key, path))
                        .map(map::child))
                .toList();
    }

    private static boolean leadsInto(String dotted, KeyPath path) {
        return (dotted + ".").startsWith(path + ".");
    }
}
