package org.sojourn.cli.internal;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.runtime.Catalog;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The rehearsal of {@code sojourn prepare}. The start script has Java record it, and keeps the cache that comes of it. */
record PrepareCommand(Catalog catalog) implements Command {
    @Override
    public String summary() {
        return "Makes later starts quicker, with Java 25 or later.";
    }

    @Override
    public void declare(CommandSpec spec) {
        // It takes no arguments.
    }

    @Override
    public void run(ParseResult arguments) {
        String scratch = System.getProperty("sojourn.rehearsal");
        if (scratch == null) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    "Only the start script for Linux and macOS can prepare Java.",
                    "Sojourn runs as well without, if a little later.");
        }
        Cli silent = new Cli(catalog, new Console(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false));
        for (Solver solver : catalog.solvers()) {
            Descriptor model = solver.descriptor();
            // The first example has no other files, and one that has takes other ways through the code.
            Stream.concat(
                            model.examples().stream().limit(1),
                            model.examples().stream()
                                    .filter(example -> example.files().size() > 1)
                                    .limit(1))
                    .forEach(example -> rehearse(silent, model.id(), example, Path.of(scratch, model.id())));
        }
    }

    private static void rehearse(Cli cli, String model, Example example, Path scratch) {
        Path folder = scratch.resolve(NewCommand.name(example));
        String study = folder.resolve(example.fileName()).toString();
        cli.execute("new", model, "--example", NewCommand.name(example), "--out", folder.toString());
        cli.execute("run", study, "--report", folder.resolve("result.json").toString());
    }
}
