package org.sojourn.cli.internal;

import java.io.IOException;
import java.util.List;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Solver;
import org.sojourn.report.Json;
import org.sojourn.report.TextLayout;
import org.sojourn.runtime.Catalog;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code sojourn models}. */
record ModelsCommand(Catalog catalog, Console console) implements Command {
    @Override
    public String summary() {
        return "Lists the models, each with the question that it answers.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addOption(Command.format("table", "json"));
    }

    @Override
    public void run(ParseResult arguments) throws IOException {
        List<Descriptor> models =
                catalog.solvers().stream().map(Solver::descriptor).toList();
        if (Command.format(arguments).equals("json")) {
            Json.write(
                    models.stream()
                            .map(m -> Json.object("model", m.id(), "title", m.title(), "question", m.question()))
                            .toList(),
                    console.out());
        } else {
            console.out()
                    .write(TextLayout.pairs(models.stream()
                            .map(m -> List.of(m.id(), m.question()))
                            .toList()));
        }
        catalog.faults().forEach(console::tell);
    }
}
