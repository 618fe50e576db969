package org.sojourn.ui.internal.diagram;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Shape;
import org.sojourn.core.text.Words;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.YamlText;

/** How a model's studies are drawn, as its plug-in declares under {@code org.sojourn.ui.diagrams}. */
public record Notation(Kind kind, Descriptor model, Map<String, String> attributes) {
    /** The kinds of diagram. */
    public enum Kind {
        BLOCKS,
        TREE,
        CHAIN
    }

    public static Optional<Notation> of(Descriptor model) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.sojourn.ui.diagrams"))
                .filter(element -> model.id().equals(element.getAttribute("model")))
                .flatMap(element -> Stream.of(Kind.values())
                        .filter(kind -> Words.name(kind).equals(element.getName()))
                        .map(kind -> new Notation(
                                kind,
                                model,
                                Stream.of(element.getAttributeNames())
                                        .collect(Collectors.toMap(name -> name, element::getAttribute)))))
                .findFirst();
    }

    /** What an attribute says, or an empty text. */
    public String key(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Where a study has the parameter that an attribute names. */
    KeyPath path(String attribute, Node study) {
        return KeyPath.of(Nodes.spelt(study, key(attribute)));
    }

    Shape shape(String attribute) {
        return model.parameters().stream()
                .filter(parameter -> parameter.name().equals(key(attribute)))
                .map(parameter -> parameter.type().shape())
                .findFirst()
                .orElse(new Shape.Text(false));
    }

    /** What the names of a map stand for, such as "unit". */
    String noun(String attribute) {
        return shape(attribute).select(Nodes.map(Map.of())) instanceof Shape.MapOf map ? map.key() : "part";
    }

    /** Whether a study takes its picture from a file, and so has nothing to draw. */
    boolean readsFile(Node study) {
        boolean drawn = Stream.of("root", "groups", "transitions")
                .anyMatch(attribute -> study.child(key(attribute)).isPresent());
        // The file of a block diagram lists its parts, which are still to be connected.
        return !drawn && kind != Kind.BLOCKS && file(study).isPresent();
    }

    /** The first file that a study names. */
    Optional<String> file(Node study) {
        return model.parameters().stream()
                .filter(parameter -> isFile(parameter.type().shape()))
                .flatMap(parameter -> Nodes.texts(study.child(parameter.name()).orElse(Nodes.BLANK)).stream())
                .findFirst();
    }

    private static boolean isFile(Shape shape) {
        return shape instanceof Shape.ListOf list
                ? isFile(list.item())
                : shape.select(Nodes.text("file")) instanceof Shape.File;
    }

    /** With a name changed wherever the study mentions it beside the picture; an empty new name takes it out. */
    YamlText rename(YamlText yaml, String name, String changed) {
        YamlText result = yaml;
        for (String pattern :
                String.join(" ", key("up"), key("initial"), key("mentions")).split(" +")) {
            List<KeyPath> places = List.of(KeyPath.ROOT);
            for (String key : pattern.split("/")) {
                places = places.stream()
                        .flatMap(place -> key.equals("*")
                                ? Nodes.children(yaml.root(), place).keySet().stream()
                                        .map(place::child)
                                : place.find(yaml.root()).map(node -> place.child(Nodes.spelt(node, key))).stream())
                        .toList();
            }
            for (KeyPath place : places) {
                result = rename(result, place, name, changed);
            }
        }
        return result;
    }

    private static YamlText rename(YamlText yaml, KeyPath place, String name, String changed) {
        Node mention = place.find(yaml.root()).orElse(Nodes.BLANK);
        if (mention instanceof Node.Mapping) {
            return mention.child(name).isEmpty()
                    ? yaml
                    : changed.isEmpty() ? yaml.clear(place.child(name)) : yaml.rename(place.child(name), changed);
        }
        List<String> names = Nodes.texts(mention);
        if (!names.contains(name)) {
            return yaml;
        }
        List<Node> rest = names.stream()
                .map(other -> other.equals(name) ? changed : other)
                .filter(other -> !other.isEmpty())
                .map(Nodes::text)
                .toList();
        return rest.isEmpty()
                ? yaml.clear(place)
                : yaml.set(place, mention instanceof Node.Scalar ? rest.getFirst() : Nodes.list(rest));
    }

    /** The figures to ask for first: of each set of choices the one that is given, or else the first. */
    public List<Parameter<?>> firstFigures(Predicate<String> isGiven) {
        return Stream.of(key("figures").split(" +"))
                .map(choices -> Stream.of(choices.split("\\|"))
                        .filter(isGiven)
                        .findFirst()
                        .orElse(choices.split("\\|")[0]))
                .<Parameter<?>>flatMap(
                        name -> figures().stream().filter(field -> field.name().equals(name)))
                .toList();
    }

    /** The fields of a leaf. */
    List<Parameter<?>> figures() {
        Node empty = Nodes.map(Map.of());
        return shape("leaves").select(empty) instanceof Shape.MapOf map
                        && map.value().select(empty) instanceof Shape.Group group
                ? group.fields()
                : List.of();
    }

    /** With a leaf or a group renamed wherever the study uses it; empty if the path leads to neither, or it cannot be drawn. */
    public Optional<YamlText> renameEverywhere(YamlText yaml, KeyPath entry, String name) {
        try {
            return Optional.of(entry.parent())
                    .filter(map -> map.equals(path("leaves", yaml.root())) || map.equals(path("groups", yaml.root())))
                    .filter(map -> Drawing.Line.isName(name)
                            && entry.parent().child(name).find(yaml.root()).isEmpty())
                    .map(map -> new StructureEdit(new Structure(this, yaml))
                            .rename(entry.last(), name)
                            .done("")
                            .yaml())
                    .filter(changed ->
                            entry.parent().child(name).find(changed.root()).isPresent());
        } catch (YamlText.Refusal notDrawn) {
            return Optional.empty();
        }
    }
}
