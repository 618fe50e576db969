package org.sojourn.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.report.OutputFiles;
import org.sojourn.report.TextLayout;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code sojourn new MODEL}. */
record NewCommand(Catalog catalog, Console console) implements Command {
    @Override
    public String summary() {
        return "Prints a commented study that runs, to start from.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Command.argument("MODEL", "One of those that 'sojourn models' lists.")
                .completionCandidates(catalog.ids())
                .build());
        spec.addOption(
                Command.option("--example", "NAME", "Another of the examples that 'sojourn describe MODEL' lists.")
                        .build());
        spec.addOption(Command.option("--out", "DIR", "Writes the study there, with the files that it needs.")
                .build());
    }

    @Override
    public void run(ParseResult arguments) throws IOException {
        Runner runner = new Runner(catalog);
        Descriptor model = runner.blank(arguments.matchedPositionalValue(0, "")).descriptor();
        List<String> names = model.examples().stream().map(NewCommand::name).toList();
        if (names.isEmpty()) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    "The model '" + model.id() + "' has no example.",
                    "'sojourn describe " + model.id() + "' lists its parameters.");
        }
        String name = Command.value(arguments, "--example").orElse(names.getFirst());
        if (!names.contains(name)) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    Words.quote(name) + " is not an example of '" + model.id() + "'.",
                    Spelling.suggest(name, names));
        }
        Example example = model.examples().get(names.indexOf(name));
        Optional<Path> folder = Command.value(arguments, "--out").map(Path::of);
        if (folder.isPresent()) {
            write(example, folder.get());
        } else if (example.files().size() > 1) {
            throw new InputException(
                    Location.COMMAND_LINE, "This example needs other files.", "Add --out DIR to write all of them.");
        } else {
            console.out().write(example.text() + unused(model, runner.parse(example.text(), example.fileName())));
        }
    }

    static String name(Example example) {
        return example.fileName().replaceFirst("\\.\\w+$", "");
    }

    /** A comment that names the parameters that the example leaves out. */
    private static String unused(Descriptor model, Study study) {
        String names = model.parameters().stream()
                .map(Parameter::name)
                .filter(name -> study.root().child(name).isEmpty())
                .collect(Collectors.joining(", "));
        String more = names.isEmpty() ? "" : "Further parameters: " + names + ". ";
        return "\n"
                + TextLayout.paragraph("", more + "'sojourn describe " + model.id() + "' explains them all.")
                        .replaceAll("(?m)^", "# ");
    }

    private void write(Example example, Path folder) {
        example.files().keySet().stream()
                .map(folder::resolve)
                .filter(Files::exists)
                .findAny()
                .ifPresent(file -> {
                    throw new InputException(
                            Location.of(file.toString()),
                            "This file exists, and is left as it is.",
                            "Choose another folder.");
                });
        example.files().forEach((name, content) -> OutputFiles.write(folder.resolve(name), content.get()));
        console.tell("Wrote " + folder.resolve(example.fileName()));
    }
}
