package org.sojourn.ui.internal.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.input.Node;
import org.sojourn.runtime.Declarations;
import org.sojourn.runtime.Study;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.Variation;
import org.sojourn.ui.internal.yaml.YamlText;
import org.sojourn.ui.pages.OpenStudy;

/**
 * A pin is an entry of the study's {@code alternatives}, so that it is saved, undone and reported with the study. It
 * holds every parameter that describes the system, and so no later edit reaches it.
 */
public final class Pins {
    /** The alternative that changes nothing. */
    private static final String CURRENT = "current";

    private static final KeyPath ALTERNATIVES = KeyPath.of(Declarations.ALTERNATIVES.name());
    private static final String PINNED = "pinned ";

    private Pins() {}

    public static boolean any(OpenStudy open) {
        return open.study()
                .filter(study -> names(study.root()).stream().anyMatch(name -> name.startsWith(PINNED)))
                .isPresent();
    }

    /** Whether the study can hold a pin: a model may have taken the key for itself, and other formats have no keys. */
    static boolean fit(OpenStudy open) {
        return open.study()
                        .filter(study -> study.descriptor().parameters().stream()
                                .noneMatch(parameter -> parameter.name().equals(ALTERNATIVES.last())))
                        .isPresent()
                && StudyFile.isYaml(open.text());
    }

    static String with(Study study, String text) {
        Map<String, Node> design = new LinkedHashMap<>();
        study.descriptor().parameters().stream()
                .filter(parameter -> !parameter.isSetting()
                        && Variation.of(study.root(), parameter.name())
                                .filter(varied -> varied.kind() != Variation.Kind.UNCERTAIN)
                                .isEmpty())
                .forEach(parameter -> design.put(
                        parameter.name(), study.root().child(parameter.name()).orElse(Nodes.BLANK)));
        Set<String> taken = names(study.root());
        YamlText yaml = new YamlText(text);
        if (!taken.contains(CURRENT)) {
            yaml = yaml.set(ALTERNATIVES.child(CURRENT), Nodes.map(Map.of()));
        }
        return yaml.set(ALTERNATIVES.child(Nodes.freeName(PINNED, taken::contains)), Nodes.map(design))
                .text();
    }

    /** Before a sweep or a goal takes over a parameter, which it then does for the pins too. */
    public static YamlText release(YamlText yaml, String parameter) {
        YamlText changed = yaml;
        for (String name : names(yaml.root())) {
            changed = name.startsWith(PINNED)
                    ? changed.clear(ALTERNATIVES.child(name).child(parameter))
                    : changed;
        }
        return changed;
    }

    static String without(String text) {
        YamlText yaml = new YamlText(text);
        for (String name : names(yaml.root())) {
            yaml = name.startsWith(PINNED) ? yaml.delete(ALTERNATIVES.child(name)) : yaml;
        }
        boolean idle = Nodes.children(ALTERNATIVES.find(yaml.root()).orElse(Nodes.BLANK)).values().stream()
                .allMatch(Nodes::isEmpty);
        return (idle ? yaml.clear(ALTERNATIVES) : yaml).text();
    }

    private static Set<String> names(Node root) {
        return Nodes.children(ALTERNATIVES.find(root).orElse(Nodes.BLANK)).keySet();
    }
}
