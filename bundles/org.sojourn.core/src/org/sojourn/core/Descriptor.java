package org.sojourn.core;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sojourn.core.input.Parameter;

/**
 * What a model declares about itself.
 *
 * @param id the name after {@code model:} in a study, and the subcommand
 * @param title a few words, such as "Software rejuvenation"
 * @param question the question that the model answers, as a user would ask it
 * @param parameters in the order that forms and help show them
 * @param examples the first needs no other file, since {@code sojourn new} prints it
 */
public record Descriptor(
        String id, String title, String question, List<Parameter<?>> parameters, List<Example> examples) {
    /** Keys that any study may have, and flags that any subcommand has. No parameter may take these names. */
    public static final Set<String> RESERVED = Set.of(
            "model",
            "format-version",
            "title",
            "time-unit",
            "sweep",
            "sensitivity",
            "set",
            "format",
            "out",
            "report",
            "shard",
            "table",
            "version",
            "help");

    public Descriptor {
        Parameter.requireName(id);
        parameters = List.copyOf(parameters);
        examples = List.copyOf(examples);
        Set<String> taken = new HashSet<>(RESERVED);
        for (Parameter<?> parameter : parameters) {
            if (!taken.add(parameter.name())) {
                throw new IllegalArgumentException(
                        "the parameter name '" + parameter.name() + "' is reserved or declared twice");
            }
        }
    }
}
