package org.sojourn.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Types;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand. Specifications are built by hand, since reading annotations would slow every start. */
interface Command {
    /** One sentence for the list of commands. */
    String summary();

    /** Adds the command's arguments and options. */
    void declare(CommandSpec spec);

    void run(ParseResult arguments) throws IOException;

    static OptionSpec.Builder option(String name, String label, String help) {
        return OptionSpec.builder(name).paramLabel(label).type(String.class).description(help);
    }

    /** An option that may be given many times. */
    static OptionSpec.Builder repeatable(String name, String label, String help) {
        return option(name, label, help).type(String[].class);
    }

    static PositionalParamSpec.Builder argument(String label, String help) {
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .index("0")
                .arity("1")
                .required(true)
                .type(String.class)
                .description(help);
    }

    /** One or more arguments. */
    static PositionalParamSpec.Builder arguments(String label, String help) {
        return argument(label, help).index("0..*").arity("1..*").type(String[].class);
    }

    /** The option {@code --format}, whose first choice is the default. */
    static OptionSpec format(String... choices) {
        return option("--format", String.join("|", choices), "What to print (default: " + choices[0] + ").")
                .completionCandidates(List.of(choices))
                .defaultValue(choices[0])
                .build();
    }

    /** The choice made with {@link #format}. */
    static String format(ParseResult arguments) {
        OptionSpec option = arguments.commandSpec().findOption("--format");
        Problems problems = new Problems();
        Optional<String> format = Types.choice(option.paramLabel().split("\\|"))
                .read(new Node.Scalar(option.getValue(), Location.COMMAND_LINE), "--format", problems);
        problems.throwIfAny();
        return format.orElseThrow();
    }

    static Optional<String> value(ParseResult arguments, String option) {
        return Optional.ofNullable(arguments.matchedOptionValue(option, null));
    }

    static String[] values(ParseResult arguments, String option) {
        return arguments.matchedOptionValue(option, new String[0]);
    }
}
