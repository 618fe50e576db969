package org.sojourn.cli.internal;

import java.nio.file.Path;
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

    @Override
    Study study(ParseResult arguments, Problems problems) {
        return runner.open(Path.of(arguments.matchedPositionalValue(0, "")));
    }
}
