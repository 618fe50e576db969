package org.sojourn.cli.internal;

import java.io.IOException;
import org.sojourn.core.Solver;
import org.sojourn.report.Json;
import org.sojourn.runtime.Catalog;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code sojourn schema}. */
record SchemaCommand(Catalog catalog, Console console) implements Command {
    @Override
    public String summary() {
        return "Prints the JSON Schema of studies, with which editors complete and check them.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .footer("", "Save it, and start a study with: # yaml-language-server: $schema=sojourn.schema.json");
    }

    @Override
    public void run(ParseResult arguments) throws IOException {
        Json.write(
                StudySchema.of(
                        catalog.solvers().stream().map(Solver::descriptor).toList()),
                console.out());
        catalog.faults().forEach(console::tell);
    }
}
