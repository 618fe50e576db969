package org.sojourn.runtime.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.osgi.framework.BundleException;
import org.sojourn.core.format.Exporter;
import org.sojourn.core.format.Importer;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.SolverFault;
import org.sojourn.runtime.internal.Extension;
import org.sojourn.runtime.internal.MissingImports;
import org.sojourn.runtime.internal.PluginJar;
import org.sojourn.runtime.internal.RegistryExtensions;
import org.sojourn.runtime.internal.Throwables;

/** The user's own plug-ins. A change takes effect at the next start, where the launcher finds it. */
public final class PluginFolder {
    private final Path folder;

    private PluginFolder(Path folder) {
        this.folder = folder;
    }

    /** The folder of the running product. */
    public static PluginFolder current() {
        return new PluginFolder(PluginJar.folder()
                .orElseThrow(() -> new InputException(
                        Location.COMMAND_LINE,
                        "Plug-ins need the installed product.",
                        "Start Sojourn with its 'sojourn' script.")));
    }

    public Path path() {
        return folder;
    }

    /** Each plug-in with those of its models and formats that can be used, which loads them. */
    public List<Plugin> list() {
        Catalog catalog = Catalog.fromRegistry();
        return PluginJar.installed().stream()
                .map(jar -> describe(
                        jar,
                        jar.file(),
                        jar.extensions().stream()
                                .filter(extension ->
                                        whyUnusable(extension, catalog).isEmpty())
                                .toList()))
                .toList();
    }

    /**
     * Tries a jar out in the running product and, if all in it loads, keeps a copy in place of any earlier version.
     *
     * @param warnings told of what may fail later
     * @throws InputException if it does not work, and then nothing is changed
     */
    public Plugin add(Path jar, Consumer<String> warnings) {
        if (!Files.isRegularFile(jar)) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    "There is no file " + jar + ".",
                    "Name the plug-in's jar, which its build leaves in target/.");
        }
        List<PluginJar> earlier = named(PluginJar.idOf(jar).orElse(""));
        earlier.forEach(PluginFolder::unload);
        PluginJar candidate = PluginJar.inspect(jar.toAbsolutePath());
        Catalog catalog = Catalog.fromRegistry();
        Optional<String> cause = candidate
                .cause()
                .or(() -> MissingImports.check(candidate, warnings))
                .or(() -> candidate.extensions().stream()
                        .flatMap(extension -> whyUnusable(extension, catalog).stream())
                        .findFirst());
        if (cause.isPresent()) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    "The plug-in " + candidate.name() + " was not added: " + cause.get(),
                    "Mend it, or ask its author for one that fits.");
        }
        Path target = folder.resolve(candidate.id().replaceAll("[^\\w.-]", "_") + ".jar");
        Plugin added = describe(candidate, target, candidate.extensions());
        unload(candidate);
        store(jar, target);
        earlier.stream().filter(old -> !old.file().equals(target)).forEach(this::delete);
        return added;
    }

    /**
     * Deletes the plug-ins with this id or file name, and returns them.
     *
     * @throws InputException if there is none
     */
    public List<Plugin> remove(String id) {
        List<PluginJar> jars = named(id);
        if (jars.isEmpty()) {
            throw new InputException(
                    Location.COMMAND_LINE, Words.quote(id) + " is not among your plug-ins.", otherName(id));
        }
        List<Plugin> removed = jars.stream()
                .map(jar -> describe(jar, jar.file(), jar.extensions()))
                .toList();
        jars.forEach(PluginFolder::unload);
        jars.forEach(this::delete);
        return removed;
    }

    private String otherName(String id) {
        List<PluginJar> plugins = PluginJar.installed();
        return plugins.stream()
                .filter(plugin -> plugin.extensions().stream()
                        .anyMatch(extension -> extension.point().equals(Extension.SOLVERS)
                                && extension.id().equals(id)))
                .findFirst()
                .map(plugin -> "It is a model of the plug-in " + plugin.id() + "; name that.")
                .orElseGet(() -> plugins.isEmpty()
                        ? "There are none in " + folder + "."
                        : Spelling.suggest(
                                id, plugins.stream().map(PluginJar::id).toList()));
    }

    private static List<PluginJar> named(String id) {
        return PluginJar.installed().stream()
                .filter(jar -> jar.id().equals(id)
                        || jar.file().getFileName().toString().equals(id))
                .toList();
    }

    private static Plugin describe(PluginJar jar, Path file, List<Extension> usable) {
        Map<Boolean, List<String>> ids = usable.stream()
                .collect(Collectors.partitioningBy(
                        extension -> extension.point().equals(Extension.SOLVERS),
                        Collectors.mapping(Extension::id, Collectors.toList())));
        return new Plugin(
                jar.id(),
                jar.bundle().map(bundle -> bundle.getVersion().toString()).orElse(""),
                file,
                ids.get(true).stream().distinct().toList(),
                ids.get(false).stream().distinct().toList(),
                jar.cause().isEmpty() && (jar.extensions().isEmpty() || !usable.isEmpty()));
    }

    private static Optional<String> whyUnusable(Extension extension, Catalog catalog) {
        if (extension.id().isEmpty()) {
            return Optional.of("its plugin.xml declares a " + extension.kind() + " without an id.");
        }
        String part = extension.kind() + " '" + extension.id() + "'";
        String owner = RegistryExtensions.find().stream()
                .filter(other ->
                        other.point().equals(extension.point()) && other.id().equals(extension.id()))
                .findFirst()
                .orElseThrow()
                .plugin();
        if (!owner.equals(extension.plugin())) {
            return Optional.of("the id of its " + part + " is taken by " + owner + ".");
        }
        try {
            switch (extension.point()) {
                case Extension.IMPORTERS -> extension.create(Importer.class);
                case Extension.EXPORTERS -> extension.create(Exporter.class);
                default -> catalog.find(extension.id());
            }
            return Optional.empty();
        } catch (Exception | LinkageError e) {
            Throwable cause = e instanceof SolverFault ? e.getCause() : e;
            return Optional.of("its " + part + " failed while loading (" + Throwables.describe(cause) + ").");
        }
    }

    /** Frees the bundle's name for another version, and its file for Windows to replace. */
    private static void unload(PluginJar jar) {
        try {
            if (jar.bundle().isPresent()) {
                jar.bundle().get().uninstall();
            }
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        }
    }

    private void store(Path jar, Path target) {
        Path draft = folder.resolve(
                target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.createDirectories(folder);
            try (InputStream in = Files.newInputStream(jar)) {
                Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            draft.toFile().delete();
            throw cannotChange(e);
        }
    }

    private void delete(PluginJar jar) {
        try {
            Files.deleteIfExists(jar.file());
        } catch (IOException e) {
            throw cannotChange(e);
        }
    }

    private InputException cannotChange(IOException e) {
        String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        return new InputException(
                Location.COMMAND_LINE,
                "The folder " + folder + " cannot be changed (" + reason + ").",
                "Set SOJOURN_HOME to a folder that you may write to.");
    }
}
