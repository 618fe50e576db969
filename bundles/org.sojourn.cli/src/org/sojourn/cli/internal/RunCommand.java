package org.sojourn.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.sojourn.core.input.Problems;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code sojourn run STUDY}. */
final class RunCommand extends SolvingCommand {
    RunCommand(Catalog catalog, Console console) {
        super(catalog, console);
    }

    @Override
    public String summary() {
        return "Solves a study.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(
                Command.argument("STUDY", "A YAML or JSON study, or a model's own input file; - is standard input.")
                        .build());
        super.declare(spec);
    }

    /**
     * Runs {@code STUDY} or {@code STUDY --format NAME}, and tells whether the arguments were no more than that. This
     * spares the most common command a sixth of its time: Java cannot keep the parser's old class files in its cache.
     */
    boolean runIfPlain(String... arguments) throws IOException {
        boolean plain = (arguments.length == 1 || arguments.length == 3 && arguments[1].equals("--format"))
                && !arguments[0].startsWith("-");
        Optional<Output> output =
                plain ? Output.printing(arguments.length == 1 ? Output.TEXT : arguments[2], formats) : Optional.empty();
        if (output.isPresent()) {
            solve(runner.open(Path.of(arguments[0])), Optional.empty(), output.get());
        }
        return output.isPresent();
    }

    @Override
    Study study(ParseResult arguments, Problems problems) {
        return runner.open(Path.of(arguments.matchedPositionalValue(0, "")));
    }
}
