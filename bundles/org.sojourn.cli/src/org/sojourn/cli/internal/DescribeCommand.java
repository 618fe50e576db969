package org.sojourn.cli.internal;

import java.io.IOException;
import java.util.List;
import org.sojourn.core.Descriptor;
import org.sojourn.report.TextLayout;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Declarations;
import org.sojourn.runtime.Runner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code sojourn describe MODEL}. */
record DescribeCommand(Catalog catalog, Console console) implements Command {
    @Override
    public String summary() {
        return "Explains a model's parameters and lists its examples.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Command.argument("MODEL", "One of those that 'sojourn models' lists.")
                .completionCandidates(catalog.ids())
                .build());
        spec.addOption(Command.format("text", "markdown"));
    }

    @Override
    public void run(ParseResult arguments) throws IOException {
        Descriptor model = new Runner(catalog)
                .blank(arguments.matchedPositionalValue(0, ""))
                .descriptor();
        if (Command.format(arguments).equals("markdown")) {
            console.out().write(ParameterHelp.markdown(model.parameters()));
            return;
        }
        console.out()
                .write(TextLayout.paragraph(model.id() + ": ", model.title())
                        + TextLayout.paragraph("", model.question())
                        + "\nParameters:\n" + ParameterHelp.list(model.parameters())
                        + "\nIn any study:\n" + ParameterHelp.list(Declarations.common(model)));
        if (!model.examples().isEmpty()) {
            console.out()
                    .write("\nExamples (sojourn new " + model.id() + " --example NAME):\n"
                            + TextLayout.pairs(model.examples().stream()
                                    .map(e -> List.of(NewCommand.name(e), e.title()))
                                    .toList()));
        }
    }
}
