package org.sojourn.ui.internal.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Shape;
import org.sojourn.runtime.Declarations;
import org.sojourn.runtime.Study;
import org.sojourn.runtime.Yaml;
import org.sojourn.ui.internal.yaml.DottedPaths;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.YamlText;

/** The names by which a study refers to files. They are relative to the study, so that a folder can move as a whole. */
public final class FileNames {
    private FileNames() {}

    /** How a study names a file: relative to itself if the file lies in or next to its folder, else in full. */
    public static String of(Path file, Path study) {
        Path folder = study.getParent();
        boolean near = file.startsWith(folder) || folder.getNameCount() > 1 && file.startsWith(folder.getParent());
        return near
                ? folder.relativize(file)
                        .toString()
                        .replace(file.getFileSystem().getSeparator(), "/")
                : file.toString();
    }

    /** The text of a session's study, with its data files and other studies named as seen from {@code target}. The files of a draft go where {@code copies} says. */
    public static String movedTo(Path target, StudySession session, Drafts drafts, Map<Path, Path> copies) {
        if (session.study().isEmpty()
                || target.getParent().equals(session.file().getParent())) {
            return session.text();
        }
        Study study = session.study().get();
        Set<Location> places = new HashSet<>();
        Shape shape = Declarations.study(study.descriptor().parameters());
        collect(shape, study.root(), places);
        DottedPaths.alternatives(study.root())
                .forEach(path -> collect(shape, path.find(study.root()).orElseThrow(), places));
        Map<KeyPath, String> names = new LinkedHashMap<>();
        try {
            YamlText yaml = new YamlText(session.text());
            // A model may also take the name of a file in what it declares as text.
            Set<String> copied = copies.keySet().stream()
                    .map(file -> of(file, session.file()))
                    .collect(Collectors.toSet());
            locate(
                    Yaml.parse(session.text(), session.file().toString()),
                    KeyPath.ROOT,
                    name -> places.contains(name.location()) || copied.contains(name.text()),
                    names);
            for (Map.Entry<KeyPath, String> name : names.entrySet()) {
                Path file = session.file().resolveSibling(name.getValue()).normalize();
                // In a draft, a file that the user chose had to be named in full.
                boolean mended = !Path.of(name.getValue()).isAbsolute() || drafts.holds(session.file());
                if (copies.containsKey(file)) {
                    yaml = yaml.set(name.getKey(), Nodes.text(of(copies.get(file), target)));
                } else if (mended && Files.isRegularFile(file) && !drafts.holds(file)) {
                    yaml = yaml.set(name.getKey(), Nodes.text(of(file, target)));
                }
            }
            return yaml.text();
        } catch (YamlText.Refusal | InvalidPathException shownAsAProblemOfTheStudy) {
            return session.text();
        }
    }

    /** A study that was read from {@code file}, with the files that it names given in full, so that it can lie anywhere. */
    public static Node.Mapping inFull(Study study, Path file) {
        Node moved = study.root();
        for (Parameter<?> parameter : study.descriptor().parameters()) {
            Optional<Node> value = study.root().child(parameter.name());
            Set<Location> places = new HashSet<>();
            value.ifPresent(node -> collect(parameter.type().shape(), node, places));
            Map<KeyPath, String> names = new HashMap<>();
            value.ifPresent(node ->
                    locate(node, KeyPath.of(parameter.name()), name -> places.contains(name.location()), names));
            for (Map.Entry<KeyPath, String> name : names.entrySet()) {
                moved = Nodes.with(
                        moved,
                        name.getKey(),
                        Nodes.text(file.resolveSibling(name.getValue()).toString()));
            }
        }
        return (Node.Mapping) moved;
    }

    private static void collect(Shape shape, Node node, Set<Location> places) {
        if (Nodes.isReference(node)) {
            places.add(node.child("from").orElseThrow().location());
            return;
        }
        Map<String, Node> children = Nodes.children(node);
        switch (shape.select(node)) {
            case Shape.File file -> places.add(node.location());
            case Shape.ListOf list ->
                (node instanceof Node.Scalar ? List.of(node) : children.values())
                        .forEach(item -> collect(list.item(), item, places));
            case Shape.MapOf map -> children.values().forEach(value -> collect(map.value(), value, places));
            case Shape.Group group -> collect(group.fields(), node, places);
            case Shape.Row row -> collect(row.cells(), node, places);
            case Shape.Kinds kinds ->
                kinds.kinds().forEach((name, group) -> {
                    if (name.equalsIgnoreCase(Nodes.textOf(node.child("kind")))) {
                        collect(group, node, places);
                    }
                });
            default -> {}
        }
    }

    private static void collect(List<Parameter<?>> fields, Node node, Set<Location> places) {
        for (int i = 0; i < fields.size(); i++) {
            Parameter<?> field = fields.get(i);
            node.child(node instanceof Node.Sequence ? Integer.toString(i) : field.name())
                    .ifPresent(child -> collect(field.type().shape(), child, places));
        }
    }

    private static void locate(Node node, KeyPath path, Predicate<Node.Scalar> isFile, Map<KeyPath, String> names) {
        if (node instanceof Node.Scalar scalar && !scalar.text().isEmpty() && isFile.test(scalar)) {
            names.put(path, scalar.text());
        }
        Nodes.children(node).forEach((key, child) -> locate(child, path.child(key), isFile, names));
    }
}
