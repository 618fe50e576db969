package org.sojourn.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.ClassPathExtensions;
import org.sojourn.runtime.internal.Extension;
import org.sojourn.runtime.internal.PluginJar;
import org.sojourn.runtime.internal.RegistryExtensions;

/** The models that can be run. Each is loaded when it is first asked for, and a broken one does not harm the others. */
public final class Catalog {
    private final Map<String, Extension> extensions = new TreeMap<>();
    private final Map<String, GuardedSolver> loaded = new HashMap<>();
    private final Set<String> broken = new HashSet<>();
    private final Set<String> faults = new LinkedHashSet<>();
    private final Formats formats;

    /** Of two extensions of one point with one id, the first counts. */
    private Catalog(List<Extension> declared) {
        Map<List<String>, Extension> accepted = new LinkedHashMap<>();
        for (Extension extension : declared) {
            if (extension.id().isEmpty()) {
                faults.add("The plug-in " + extension.plugin() + " declares a " + extension.kind()
                        + " without an id, which is left out.");
                continue;
            }
            Extension owner = accepted.putIfAbsent(List.of(extension.point(), extension.id()), extension);
            if (owner != null) {
                faults.add("The " + extension.kind() + " '" + extension.id() + "' of the plug-in " + extension.plugin()
                        + " is left out: " + owner.plugin() + " has that id already.");
            } else if (extension.point().equals(Extension.SOLVERS)) {
                extensions.put(extension.id(), extension);
            }
        }
        formats = new Formats(List.copyOf(accepted.values()));
    }

    /** The models in the extension registry of the running Equinox. */
    public static Catalog fromRegistry() {
        Catalog catalog = new Catalog(RegistryExtensions.find());
        PluginJar.installed().forEach(jar -> jar.fault().ifPresent(catalog.faults::add));
        return catalog;
    }

    /** The models whose bundles are on the class path of a plain Java program. */
    public static Catalog fromClassPath() {
        return new Catalog(ClassPathExtensions.find(Catalog.class.getClassLoader()));
    }

    /** These models alone, with the formats on the class path. */
    public static Catalog of(Solver... solvers) {
        return new Catalog(Stream.concat(
                        Stream.of(solvers).map(Extension::of),
                        ClassPathExtensions.find(Catalog.class.getClassLoader()).stream()
                                .filter(extension -> !extension.point().equals(Extension.SOLVERS)))
                .toList());
    }

    /**
     * The formats that can be read as studies, and those that results can be written in.
     *
     * @since 1.1
     */
    public Formats formats() {
        return formats;
    }

    /** The ids of the declared models in alphabetical order, without loading any. */
    public List<String> ids() {
        return List.copyOf(extensions.keySet());
    }

    /**
     * The model with this id.
     *
     * @throws SolverFault if it is declared but cannot be loaded
     */
    public Optional<Solver> find(String id) {
        return Optional.ofNullable(extensions.get(id)).map(this::load);
    }

    /** Every model that can be loaded. The others are added to {@link #faults}. */
    public synchronized List<Solver> solvers() {
        List<Solver> solvers = new ArrayList<>();
        for (Extension extension : extensions.values()) {
            try {
                solvers.add(load(extension));
            } catch (SolverFault fault) {
                // A class that failed to initialise fails with other words the second time.
                if (broken.add(extension.id())) {
                    faults.add(fault.getMessage());
                }
            }
        }
        return solvers;
    }

    /** What is known so far to be wrong with plug-ins: sentences that name the plug-in and the cause. */
    public synchronized List<String> faults() {
        return List.copyOf(faults);
    }

    /** The model that a user named at {@code where}, in any letter case. */
    GuardedSolver require(String id, Location where) {
        Extension extension = extensions.get(id.toLowerCase(Locale.ROOT));
        if (extension == null) {
            throw new InputException(new Problem(
                    where, "model", Words.quote(id) + " is not a known model.", Spelling.suggest(id, ids())));
        }
        return load(extension);
    }

    private synchronized GuardedSolver load(Extension extension) {
        return loaded.computeIfAbsent(extension.id(), id -> {
            try {
                Solver solver = extension.create(Solver.class);
                Descriptor descriptor = solver.descriptor();
                if (!descriptor.id().equals(id)) {
                    throw new IllegalStateException("its descriptor has the id '" + descriptor.id() + "'");
                }
                return new GuardedSolver(solver, descriptor, extension.plugin());
            } catch (Exception | Error e) {
                throw new SolverFault("model '" + id + "'", extension.plugin(), "loading", e);
            }
        });
    }
}
