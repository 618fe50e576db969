package org.sojourn.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.result.Outcome;
import org.sojourn.runtime.Formats;
import org.sojourn.runtime.Shard;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code sojourn merge DIR...}. */
record MergeCommand(Formats formats, Console console) implements Command {
    @Override
    public String summary() {
        return "Joins the slices of a sweep or of samples into the result of a single run.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Command.arguments("DIR", "The folders that the slices were written to.")
                .build());
        Output.declare(spec, formats);
    }

    @Override
    public void run(ParseResult arguments) throws IOException {
        Outcome outcome = Shard.merge(Stream.of(arguments.matchedPositionalValue(0, new String[0]))
                .map(Path::of)
                .toList());
        Output.of(arguments, formats).write(outcome, List.of(), console);
        UnmetRequirement.throwIfAny(outcome);
    }
}
