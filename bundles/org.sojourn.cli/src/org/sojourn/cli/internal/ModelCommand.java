package org.sojourn.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Shape;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Declarations;
import org.sojourn.runtime.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code sojourn MODEL --parameter value}: a flag for each parameter that the model declares. */
final class ModelCommand extends SolvingCommand {
    private final Descriptor model;
    private final List<Parameter<?>> parameters;

    ModelCommand(Descriptor model, Catalog catalog, Console console) {
        super(catalog, console);
        this.model = model;
        this.parameters = Stream.concat(model.parameters().stream(), Declarations.common(model).stream())
                .toList();
    }

    @Override
    public String summary() {
        return model.title() + ". " + model.question();
    }

    @Override
    public void declare(CommandSpec spec) {
        for (Parameter<?> parameter : parameters) {
            Shape shape = parameter.type().shape();
            OptionSpec.Builder option =
                    Command.repeatable("--" + parameter.name(), label(shape), ParameterHelp.text(parameter));
            if (shape instanceof Shape.Flag) {
                option.arity("0..1").fallbackValue("true");
            } else if (shape instanceof Shape.Choice choice) {
                option.completionCandidates(choice.options());
            }
            spec.addOption(option.build());
        }
        super.declare(spec);
        spec.usageMessage()
                .footer(
                        "",
                        "A time or rate may carry its unit: 4h, 2/year, 120FIT. Write a list as 1,10,100 and a map as a=1,b=2, or either as YAML: '{kind: gamma, shape: 2, rate: 3}'.");
    }

    @Override
    Study study(ParseResult arguments, Problems problems) {
        Study study = runner.blank(model.id());
        for (Parameter<?> parameter : parameters) {
            String[] texts = Command.values(arguments, "--" + parameter.name());
            study = texts.length == 0 ? study : set(study, parameter.name(), problems, texts);
        }
        return study;
    }

    private static String label(Shape shape) {
        return switch (shape) {
            case Shape.Real real -> "NUMBER";
            case Shape.Whole whole -> "N";
            case Shape.Flag flag -> "true|false";
            case Shape.File file -> "FILE";
            case Shape.Text text -> "TEXT";
            case Shape.ListOf list -> "LIST";
            case Shape.MapOf map -> "MAP";
            default -> "VALUE";
        };
    }
}
