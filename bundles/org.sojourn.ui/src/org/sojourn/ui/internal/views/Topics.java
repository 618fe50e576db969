package org.sojourn.ui.internal.views;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.input.Parameter;
import org.sojourn.data.DataParameters;
import org.sojourn.ui.internal.diagram.Notation;

/** Groups the models by the user's question, which each declares as the {@code topic} of its solver. */
final class Topics {
    private static final String OTHER = "Other questions";

    private Topics() {}

    /** Topics that have a model which can be drawn come first, as do those models; the rest keep their order. */
    static Map<String, List<Descriptor>> of(List<Descriptor> models) {
        Map<String, String> topics = new HashMap<>();
        for (IConfigurationElement solver :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.sojourn.solvers")) {
            topics.put(solver.getAttribute("id"), Objects.toString(solver.getAttribute("topic"), OTHER));
        }
        return models.stream()
                .sorted(Comparator.comparing((Descriptor model) ->
                                topics.getOrDefault(model.id(), OTHER).equals(OTHER))
                        .thenComparing(model -> Notation.of(model)
                                .map(notation -> notation.kind().ordinal())
                                .orElse(Integer.MAX_VALUE))
                        .thenComparing(model -> !model.parameters().contains(DataParameters.SEPARATOR)
                                || model.parameters().stream()
                                                .filter(Parameter::isRequired)
                                                .count()
                                        > 1))
                .collect(Collectors.groupingBy(
                        model -> topics.getOrDefault(model.id(), OTHER), LinkedHashMap::new, Collectors.toList()));
    }

    /** Whether every word of a filter stands somewhere in what a model says about itself. */
    static boolean matches(String filter, String topic, Descriptor model) {
        String all = Stream.of(
                        Stream.of(topic, model.id(), model.title(), model.question()),
                        model.examples().stream().map(Example::title),
                        model.parameters().stream().map(parameter -> parameter.name() + " " + parameter.help()))
                .flatMap(words -> words)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        return Stream.of(filter.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(all::contains);
    }
}
