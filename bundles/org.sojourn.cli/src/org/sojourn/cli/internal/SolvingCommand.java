package org.sojourn.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Formats;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.Shard;
import org.sojourn.runtime.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** What {@code run} and the models' own subcommands share: settings, slices and output. */
abstract class SolvingCommand implements Command {
    final Runner runner;
    final Formats formats;
    private final Console console;

    SolvingCommand(Catalog catalog, Console console) {
        this.runner = new Runner(catalog);
        this.formats = catalog.formats();
        this.console = console;
    }

    /** The study before {@code --set}. What is wrong but does not stop it goes to {@code problems}. */
    abstract Study study(ParseResult arguments, Problems problems);

    @Override
    public void declare(CommandSpec spec) {
        declareSet(spec);
        Output.declare(spec, formats);
        spec.addOption(Command.option(
                        "--shard",
                        "K/N",
                        "Runs slice K of N of a sweep, of alternatives or of samples into the --out folder; 'sojourn merge' joins the slices.")
                .build());
    }

    @Override
    public final void run(ParseResult arguments) throws IOException {
        Problems problems = new Problems();
        Study study = withSettings(study(arguments, problems), arguments, problems);
        problems.throwIfAny();
        solve(study, Command.value(arguments, "--shard").map(SolvingCommand::shard), Output.of(arguments, formats));
    }

    final void solve(Study study, Optional<Shard> shard, Output output) throws IOException {
        Outcome outcome;
        try (ProgressBar progress = new ProgressBar(console)) {
            outcome = runner.run(study, progress, shard, output.folder());
        }
        (shard.isPresent() ? output.withoutFolder() : output)
                .write(outcome, List.of(study.root().location().file()), console);
        if (shard.isPresent() && output.folder().isEmpty()) {
            console.tell("Without --out DIR, this slice is not kept for 'sojourn merge'.");
        }
        if (shard.isEmpty()) {
            UnmetRequirement.throwIfAny(outcome);
        }
    }

    static void declareSet(CommandSpec spec) {
        spec.addOption(Command.repeatable(
                        "--set",
                        "KEY=VALUE",
                        "Changes a value of the study, such as units.A.failure-rate=1e-5 or sweep.crews=1,2,3.")
                .build());
    }

    static Study withSettings(Study study, ParseResult arguments, Problems problems) {
        Study changed = study;
        for (String setting : Command.values(arguments, "--set")) {
            String[] pair = setting.split("=", 2);
            if (pair.length < 2 || pair[0].isBlank()) {
                problems.add(new Problem(
                        Location.COMMAND_LINE,
                        "--set",
                        Words.quote(setting) + " is not of the form KEY=VALUE.",
                        "Write it as in --set units.A.failure-rate=1e-5."));
            } else {
                changed = set(changed, pair[0].strip(), problems, pair[1]);
            }
        }
        return changed;
    }

    static Study set(Study study, String path, Problems problems, String... texts) {
        try {
            return study.set(path, texts);
        } catch (InputException e) {
            e.problems()
                    .forEach(p -> problems.add(new Problem(p.location(), path, p.cause(), p.remedy(), p.excerpt())));
            return study;
        }
    }

    private static Shard shard(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    Location.COMMAND_LINE, Words.quote(text) + " is not a slice.", "Write --shard K/N, such as 3/10.");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
}
