package org.sojourn.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.sojourn.core.input.Problems;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code sojourn check STUDY...}. */
record CheckCommand(Catalog catalog, Console console) implements Command {
    @Override
    public String summary() {
        return "Lists all that is wrong with studies, without solving them.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Command.arguments("STUDY", "The studies to check.").build());
        SolvingCommand.declareSet(spec);
    }

    @Override
    public void run(ParseResult arguments) throws IOException {
        Runner runner = new Runner(catalog);
        Problems all = new Problems();
        for (String file : arguments.matchedPositionalValue(0, new String[0])) {
            Problems problems = new Problems();
            problems.collect(
                    () -> runner.check(SolvingCommand.withSettings(runner.open(Path.of(file)), arguments, problems))
                            .forEach(problems::add));
            problems.list().forEach(all::add);
            if (problems.isEmpty()) {
                console.out().write(file + ": no problem found.\n");
                console.out().flush();
            }
        }
        all.throwIfAny();
    }
}
