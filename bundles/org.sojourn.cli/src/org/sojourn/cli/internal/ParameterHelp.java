package org.sojourn.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Shape;
import org.sojourn.core.text.TimeScale;
import org.sojourn.report.TextLayout;

/** Declared parameters in words, for help and for the manual. */
final class ParameterHelp {
    private static final TimeScale ANY_SCALE = new TimeScale("time units");

    private ParameterHelp() {}

    static String text(Parameter<?> parameter) {
        String status = parameter
                .defaultText()
                .map(text -> " Default: " + text + ".")
                .orElse(parameter.isRequired() ? " Required." : "");
        return parameter.help() + " Takes " + takes(parameter) + "." + status;
    }

    static String list(List<Parameter<?>> parameters) {
        return TextLayout.pairs(flatten(parameters).entrySet().stream()
                .map(e -> List.of(e.getKey(), text(e.getValue())))
                .toList());
    }

    static String markdown(List<Parameter<?>> parameters) {
        StringBuilder table = new StringBuilder("| parameter | meaning | takes | default |\n|---|---|---|---|\n");
        flatten(parameters)
                .forEach((path, p) -> table.append(Stream.of(
                                "`" + path + "`",
                                escape(p.help()),
                                escape(takes(p)),
                                p.defaultText()
                                        .map(text -> "`" + text + "`")
                                        .orElse(p.isRequired() ? "required" : "optional"))
                        .collect(Collectors.joining(" | ", "| ", " |\n"))));
        return table.toString();
    }

    private static String takes(Parameter<?> parameter) {
        String unit = parameter.unit().label(ANY_SCALE);
        return parameter.type().shape().describe() + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private static String escape(String text) {
        return text.replaceAll("[|*<\\\\]", "\\\\$0");
    }

    /** The parameters, each followed by the fields of the groups that it holds. */
    private static Map<String, Parameter<?>> flatten(List<Parameter<?>> parameters) {
        Map<String, Parameter<?>> all = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            all.put(parameter.name(), parameter);
            addFields(parameter.name(), parameter.type().shape(), all);
        }
        return all;
    }

    private static void addFields(String path, Shape shape, Map<String, Parameter<?>> all) {
        if (shape instanceof Shape.Group group) {
            flatten(group.fields()).forEach((name, field) -> all.put(path + "." + name, field));
        } else if (shape instanceof Shape.MapOf map) {
            addFields(path + ".NAME", map.value(), all);
        }
    }
}
