package org.sojourn.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.report.Json;
import org.sojourn.report.TextLayout;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.plugins.Plugin;
import org.sojourn.runtime.plugins.PluginFolder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code sojourn plugins list | add JAR | remove ID}. */
record PluginsCommand(Catalog catalog, Console console) implements Command {
    private static final List<String> ACTIONS = List.of("list", "add", "remove");

    @Override
    public String summary() {
        return "Lists, adds and removes your plug-ins, which bring further models and formats.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .customSynopsis("sojourn plugins list | add JAR | remove ID")
                .footer("", "Plug-ins are kept in the folder 'plugins' of SOJOURN_HOME, or else of ~/.sojourn.");
        spec.addPositional(Command.argument("ACTION", "list (the default), add or remove.")
                .arity("0..1")
                .required(false)
                .completionCandidates(ACTIONS)
                .build());
        spec.addPositional(Command.argument(
                        "JAR|ID",
                        "The jar to add, which replaces an earlier version of it; or the id to remove, as 'list' shows it.")
                .index("1")
                .arity("0..1")
                .required(false)
                .build());
        spec.addOption(Command.format("table", "json"));
    }

    @Override
    public void run(ParseResult arguments) throws IOException {
        String action = arguments.matchedPositionalValue(0, "list");
        Optional<String> subject = Optional.ofNullable(arguments.matchedPositionalValue(1, null));
        boolean json = Command.format(arguments).equals("json");
        PluginFolder folder = PluginFolder.current();
        switch (action) {
            case "list" -> {
                if (subject.isPresent()) {
                    throw usage("'list' takes no argument.", "Write 'sojourn plugins list'.");
                }
                list(folder, json);
            }
            case "add" -> {
                String jar = subject.orElseThrow(() -> usage("No jar is named.", "Write 'sojourn plugins add JAR'."));
                report("Added", List.of(folder.add(Path.of(jar), console::tell)), json);
            }
            case "remove" -> {
                String id = subject.orElseThrow(() -> usage(
                        "No plug-in is named.",
                        "Write 'sojourn plugins remove ID', with an id from 'sojourn plugins list'."));
                report("Removed", folder.remove(id), json);
            }
            default ->
                throw usage(Words.quote(action) + " is not an action on plug-ins.", Spelling.suggest(action, ACTIONS));
        }
    }

    private void list(PluginFolder folder, boolean json) throws IOException {
        List<Plugin> plugins = folder.list();
        if (json) {
            writeJson(plugins);
        } else if (plugins.isEmpty()) {
            console.tell("There are no plug-ins in " + folder.path() + ". 'sojourn plugins add JAR' adds one.");
        } else {
            console.out()
                    .write(TextLayout.pairs(plugins.stream()
                            .map(plugin -> List.of(name(plugin), content(plugin)))
                            .toList()));
        }
        console.out().flush();
        catalog.solvers(); // loading each is what finds the classes that throw
        catalog.faults().forEach(console::tell);
    }

    private void report(String done, List<Plugin> plugins, boolean json) throws IOException {
        if (json) {
            writeJson(plugins);
            return;
        }
        for (Plugin plugin : plugins) {
            console.out().write(done + " " + name(plugin) + " (" + content(plugin) + ").\n");
        }
    }

    private void writeJson(List<Plugin> plugins) throws IOException {
        Json.write(
                plugins.stream()
                        .map(plugin -> Json.object(
                                "id",
                                plugin.id(),
                                "version",
                                plugin.version(),
                                "file",
                                plugin.file().toString(),
                                "models",
                                plugin.models(),
                                "formats",
                                plugin.formats(),
                                "left-out",
                                !plugin.works()))
                        .toList(),
                console.out());
    }

    private static String name(Plugin plugin) {
        return (plugin.id() + " " + plugin.version()).strip();
    }

    private static String content(Plugin plugin) {
        if (!plugin.works()) {
            return "left out";
        }
        List<String> parts = Stream.concat(listed("model", plugin.models()), listed("format", plugin.formats()))
                .toList();
        return parts.isEmpty() ? "a library" : String.join("; ", parts);
    }

    private static Stream<String> listed(String kind, List<String> ids) {
        return ids.isEmpty()
                ? Stream.empty()
                : Stream.of(kind + (ids.size() == 1 ? ": " : "s: ") + String.join(", ", ids));
    }

    private static InputException usage(String cause, String remedy) {
        return new InputException(Location.COMMAND_LINE, cause, remedy);
    }
}
