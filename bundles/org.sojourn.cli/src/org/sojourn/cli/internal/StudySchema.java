package org.sojourn.cli.internal;

import static org.sojourn.report.Json.object;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Shape;
import org.sojourn.runtime.Declarations;

/** The JSON Schema (draft 7) of studies, from the models' declarations. */
final class StudySchema {
    private static final List<String> SCALAR = List.of("string", "number", "boolean");

    /** A number, then a unit or the rest of a fraction. */
    private static final String QUANTITY = "^[-+]?[0-9.]+([eE][-+]?[0-9]+)? *[^0-9., ]";

    private StudySchema() {}

    static Map<String, Object> of(List<Descriptor> models) {
        Map<String, Object> reference = object(
                "description",
                "A value from another study's result.",
                "type",
                "object",
                "required",
                List.of("from", "value"),
                "additionalProperties",
                false,
                "properties",
                object("from", object("type", "string"), "value", object("type", "string")));
        return object(
                "$schema", "http://json-schema.org/draft-07/schema#",
                "title", "Sojourn study",
                "type", "object",
                "required", List.of("model"),
                "properties",
                        object(
                                "model",
                                object(
                                        "anyOf",
                                        models.stream()
                                                .map(m -> object("const", m.id(), "description", m.question()))
                                                .toList())),
                "allOf",
                        models.stream()
                                .map(m -> when("model", m.id(), study(m)))
                                .toList(),
                "definitions", object("reference", reference));
    }

    private static Map<String, Object> study(Descriptor model) {
        Map<String, Object> properties =
                properties(Declarations.study(model.parameters()).fields());
        // A list may hold values of any shape, and a sweep, an alternative or a goal may supply a required parameter.
        properties.put(
                "sweep",
                object(
                        "description",
                        Declarations.SWEEP.help(),
                        "type",
                        "object",
                        "additionalProperties",
                        object(
                                "anyOf",
                                List.of(
                                        object("type", List.of("array", "string", "number", "boolean")),
                                        value(Declarations.SWEEP_GRID.shape())))));
        if (Declarations.common(model).contains(Declarations.ALTERNATIVES)) {
            properties.put(
                    Declarations.ALTERNATIVES.name(),
                    object(
                            "description",
                            Declarations.ALTERNATIVES.help(),
                            "type",
                            "object",
                            "additionalProperties",
                            object("type", List.of("object", "null"))));
        }
        return object(
                "properties",
                properties,
                "additionalProperties",
                false,
                "if",
                object(
                        "anyOf",
                        Stream.of("sweep", "alternatives", "goal")
                                .map(key -> object("required", List.of(key)))
                                .toList()),
                "else",
                object("required", required(model.parameters())));
    }

    private static Map<String, Object> when(String key, String name, Map<String, Object> then) {
        return object(
                "if", object("required", List.of(key), "properties", object(key, object("const", name))), "then", then);
    }

    private static Map<String, Object> value(Shape shape) {
        return object("anyOf", List.of(schema(shape), object("$ref", "#/definitions/reference")));
    }

    private static Map<String, Object> schema(Shape shape) {
        return switch (shape) {
            case Shape.Real real -> real(real.range());
            case Shape.Whole whole -> object("type", "integer", "minimum", whole.min(), "maximum", whole.max());
            case Shape.Flag flag -> object("type", "boolean");
            case Shape.Text text -> object("type", SCALAR);
            case Shape.Formula formula -> object("type", SCALAR);
            case Shape.File file -> object("type", "string");
            case Shape.Choice choice -> object("enum", choice.options());
            case Shape.ListOf list ->
                object(
                        "anyOf",
                        List.of(
                                object("type", "array", "minItems", 1, "items", value(list.item())),
                                object("type", SCALAR, "allOf", List.of(schema(list.item())))));
            case Shape.MapOf map -> object("type", "object", "additionalProperties", value(map.value()));
            case Shape.Row row ->
                object(
                        "anyOf",
                        List.of(
                                object(
                                        "type",
                                        "array",
                                        "items",
                                        List.copyOf(properties(row.cells()).values()),
                                        "minItems",
                                        required(row.cells()).size(),
                                        "maxItems",
                                        row.cells().size()),
                                group(row.cells(), Map.of())));
            case Shape.Group group -> group(group.fields(), Map.of());
            case Shape.Kinds kinds ->
                object(
                        "type",
                        "object",
                        "required",
                        List.of("kind"),
                        "properties",
                        object("kind", object("enum", List.copyOf(kinds.kinds().keySet()))),
                        "allOf",
                        kinds.kinds().entrySet().stream()
                                .map(kind -> when(
                                        "kind",
                                        kind.getKey(),
                                        group(kind.getValue().fields(), object("kind", true))))
                                .toList());
            case Shape.Either either ->
                object(
                        "anyOf",
                        either.alternatives().stream().map(StudySchema::schema).toList());
        };
    }

    private static Map<String, Object> real(Range range) {
        Map<String, Object> schema = object("type", List.of("number", "string"), "pattern", QUANTITY);
        if (Double.isFinite(range.min())) {
            schema.put(range.includesMin() ? "minimum" : "exclusiveMinimum", range.min());
        }
        if (Double.isFinite(range.max())) {
            schema.put(range.includesMax() ? "maximum" : "exclusiveMaximum", range.max());
        }
        return schema;
    }

    private static Map<String, Object> group(List<Parameter<?>> fields, Map<String, Object> others) {
        Map<String, Object> properties = properties(fields);
        properties.putAll(others);
        return object(
                "type",
                "object",
                "properties",
                properties,
                "required",
                required(fields),
                "additionalProperties",
                false);
    }

    private static Map<String, Object> properties(List<Parameter<?>> fields) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Parameter<?> field : fields) {
            Map<String, Object> schema = object("title", field.label(), "description", ParameterHelp.text(field));
            Map<String, Object> value = value(field.type().shape());
            schema.putAll(field.isRequired() ? value : object("anyOf", List.of(value, object("type", "null"))));
            properties.put(field.name(), schema);
        }
        return properties;
    }

    private static List<String> required(List<Parameter<?>> fields) {
        return fields.stream()
                .filter(Parameter::isRequired)
                .map(Parameter::name)
                .toList();
    }
}
