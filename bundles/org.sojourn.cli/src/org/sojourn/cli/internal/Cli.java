package org.sojourn.cli.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.report.TextLayout;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.SolverFault;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the subcommand, runs it, and turns each kind of failure into a message and an exit code. */
final class Cli {
    private static final int OUR_FAULT = 1;
    private static final int BAD_INPUT = 2;
    private static final int LIMIT = 3;
    private static final int NOT_MET = 4;
    private static final int INTERRUPTED = 130;

    private final Catalog catalog;
    private final Console console;
    private final Map<String, Command> commands = new LinkedHashMap<>();

    Cli(Catalog catalog, Console console) {
        this.catalog = catalog;
        this.console = console;
        commands.put("run", new RunCommand(catalog, console));
        commands.put("models", new ModelsCommand(catalog, console));
        commands.put("describe", new DescribeCommand(catalog, console));
        commands.put("new", new NewCommand(catalog, console));
        commands.put("check", new CheckCommand(catalog, console));
        commands.put("desktop", new DesktopCommand());
        commands.put("merge", new MergeCommand(catalog.formats(), console));
        commands.put("plugins", new PluginsCommand(catalog, console));
        commands.put("prepare", new PrepareCommand(catalog));
        commands.put("schema", new SchemaCommand(catalog, console));
        commands.put("completion", new CompletionCommand(this::everyCommand, console));
    }

    int execute(String... arguments) {
        try {
            dispatch(arguments);
            console.out().flush();
            return 0;
        } catch (InputException e) {
            e.problems().forEach(problem -> console.tell(problem.toString()));
            if (e.problems().size() >= Problems.LIMIT) {
                console.tell("These are the first " + Problems.LIMIT + " problems.");
            }
            if (e.problems().stream().anyMatch(problem -> problem.parameter().equals("model"))) {
                catalog.faults().forEach(console::tell); // a broken plug-in may be why the model is not known
            }
            return BAD_INPUT;
        } catch (UnmetRequirement e) {
            return fail(NOT_MET, e.getMessage());
        } catch (ParameterException e) {
            return fail(BAD_INPUT, usageProblem(e));
        } catch (InvalidPathException e) {
            return fail(BAD_INPUT, Words.quote(e.getInput()) + " is not a path: " + e.getReason() + ".");
        } catch (LimitException e) {
            return fail(LIMIT, e.getMessage());
        } catch (OutOfMemoryError e) {
            return fail(LIMIT, Runner.outOfMemory().getMessage());
        } catch (CancellationException e) {
            return fail(INTERRUPTED, "Interrupted.");
        } catch (IOException e) {
            // A reader such as 'head' may leave early; a full disk must not pass for success.
            return String.valueOf(e.getMessage()).contains("Broken pipe")
                    ? 0
                    : fail(LIMIT, "The result could not be written to standard output: " + e.getMessage() + ".");
        } catch (RuntimeException | Error e) {
            String message =
                    e instanceof SolverFault ? e.getMessage() : "Sojourn failed through a fault of its own: " + e;
            return fail(
                    OUR_FAULT,
                    message
                            + FaultLog.write(e, arguments)
                                    .map(log -> "\nThe details are in " + log)
                                    .orElse(""));
        }
    }

    private void dispatch(String[] arguments) throws IOException {
        String name = arguments.length == 0 ? "help" : arguments[0];
        String[] rest = Arrays.copyOfRange(arguments, Math.min(1, arguments.length), arguments.length);
        if (List.of("--version", "-V").contains(name)) {
            console.out().write(Release.name() + "\n");
        } else if (List.of("help", "--help", "-h").contains(name)) {
            console.out()
                    .write(
                            rest.length == 0
                                    ? overview()
                                    : parser(rest[0], find(rest[0])).getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else {
            Command command = find(name);
            if (command instanceof RunCommand run && run.runIfPlain(rest)) {
                return;
            }
            CommandLine parser = parser(name, command);
            ParseResult parsed = parser.parseArgs(rest);
            if (parsed.isUsageHelpRequested()) {
                console.out().write(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
            } else {
                command.run(parsed);
            }
        }
    }

    private Command find(String name) {
        if (commands.containsKey(name)) {
            return commands.get(name);
        }
        return catalog.find(name)
                .map(solver -> new ModelCommand(solver.descriptor(), catalog, console))
                .orElseThrow(() -> {
                    String remedy = name.matches("(?i).*\\.(ya?ml|json)")
                            ? "To solve a study, use 'sojourn run " + name + "'."
                            : Spelling.suggest(
                                    name,
                                    Stream.concat(commands.keySet().stream(), catalog.ids().stream())
                                            .toList());
                    catalog.faults().forEach(console::tell);
                    return new InputException(
                            Location.COMMAND_LINE, Words.quote(name) + " is neither a command nor a model.", remedy);
                });
    }

    private static CommandLine parser(String name, Command command) {
        CommandSpec spec = CommandSpec.create().name("sojourn " + name).interpolateVariables(false);
        spec.usageMessage()
                .description(command.summary().replace("%", "%%"))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(110)
                .longOptionsMaxWidth(30);
        spec.parser().expandAtFiles(false).separator("=");
        command.declare(spec);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Shows this help.")
                .build());
        return new CommandLine(spec);
    }

    private CommandLine everyCommand() {
        Map<String, Command> all = new LinkedHashMap<>(commands);
        catalog.solvers()
                .forEach(solver -> all.putIfAbsent(
                        solver.descriptor().id(), new ModelCommand(solver.descriptor(), catalog, console)));
        CommandLine root = new CommandLine(CommandSpec.create().name("sojourn"));
        all.forEach((name, command) ->
                root.addSubcommand(name, parser(name, command).setCommandName(name)));
        return root;
    }

    private String overview() {
        return "Sojourn, a workbench for dependability analysis.\n\nUsage: sojourn COMMAND [ARGUMENT]...\n       sojourn MODEL [--PARAMETER VALUE]...\n\nCommands:\n"
                + TextLayout.pairs(commands.entrySet().stream()
                        .map(e -> List.of(e.getKey(), e.getValue().summary()))
                        .toList())
                + "\n" + TextLayout.paragraph("Models: ", String.join(", ", catalog.ids()))
                + "\nTo begin: sojourn new system > study.yaml, then sojourn run study.yaml. Each command has --help.\n";
    }

    private static String usageProblem(ParameterException e) {
        CommandSpec spec = e.getCommandLine().getCommandSpec();
        if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String flag = unmatched.getUnmatched().getFirst().split("=", -1)[0];
            return Location.COMMAND_LINE + ": " + Words.quote(flag) + " is not a known option. "
                    + Spelling.suggest(
                            flag,
                            spec.options().stream().map(OptionSpec::longestName).toList());
        }
        return Location.COMMAND_LINE + ": " + e.getMessage() + ". See '" + spec.name() + " --help'.";
    }

    private int fail(int code, String message) {
        console.tell(message);
        return code;
    }
}
