package org.sojourn.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.text.Words;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code sojourn completion}. */
record CompletionCommand(Supplier<CommandLine> commands, Console console) implements Command {
    @Override
    public String summary() {
        return "Prints a script for bash or zsh that completes commands, models and flags.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Command.argument("SHELL", "bash or zsh; one script serves both.")
                .arity("0..1")
                .required(false)
                .build());
        spec.usageMessage().footer("", "Load it with: source <(sojourn completion)");
    }

    @Override
    public void run(ParseResult arguments) throws IOException {
        String shell = arguments.matchedPositionalValue(0, "bash");
        if (!List.of("bash", "zsh").contains(shell)) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    "There is no completion for " + Words.quote(shell) + ".",
                    "Choose bash or zsh.");
        }
        console.out().write(AutoComplete.bash("sojourn", commands.get()));
    }
}
