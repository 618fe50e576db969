package org.sojourn.cli.internal;

import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The help and completion of {@code sojourn desktop}. The launcher starts the workbench itself, with other bundles. */
record DesktopCommand() implements Command {
    @Override
    public String summary() {
        return "Opens the desktop workbench.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Command.arguments("STUDY", "Studies to open.")
                .arity("0..*")
                .required(false)
                .build());
    }

    @Override
    public void run(ParseResult arguments) {
        throw new InputException(
                Location.COMMAND_LINE,
                "The workbench takes the paths of studies and nothing else.",
                "Start it with 'sojourn desktop [STUDY]...', and write ./-name for a name that begins with a dash.");
    }
}
