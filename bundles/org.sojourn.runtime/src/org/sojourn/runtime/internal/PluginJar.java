package org.sojourn.runtime.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.sojourn.core.text.Spelling;

/**
 * A jar that a user brought, and what the running Equinox made of it.
 *
 * @param id its symbolic name, or else the file's name
 * @param bundle empty if it is not installed
 * @param cause why it does not work, as the rest of a sentence that names it
 */
public record PluginJar(Path file, String id, Optional<Bundle> bundle, Optional<String> cause) {
    /** Where the launcher looks for the user's plug-ins. Empty in a program that it did not start. */
    public static Optional<Path> folder() {
        return Optional.ofNullable(System.getProperty("sojourn.home")).map(home -> Path.of(home, "plugins"));
    }

    /** The jars in the user's folder, in the order of their names. */
    public static List<PluginJar> installed() {
        String[] names = folder().map(folder -> folder.toFile().list()).orElse(new String[0]);
        Arrays.sort(names);
        List<PluginJar> jars = new ArrayList<>();
        for (String name : names) {
            Path file = folder().orElseThrow().resolve(name);
            if (name.endsWith(".jar") && Files.isRegularFile(file)) {
                jars.add(inspect(file));
            }
        }
        return jars;
    }

    /** Examines a jar, after installing it if the launcher has not. */
    public static PluginJar inspect(Path file) {
        BundleContext context = RegistryExtensions.context();
        String location = "reference:" + file.toFile().toURI();
        Bundle bundle = context.getBundle(location);
        String id = file.getFileName().toString();
        try {
            if (bundle == null) {
                id = symbolicName(file);
                requireFreeName(id, context);
                bundle = context.installBundle(location);
                context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(List.of(bundle));
            }
            Optional<String> cause = bundle.getState() == Bundle.INSTALLED
                    ? Optional.of(Unresolved.explain(bundle))
                    : withoutExtensions(bundle);
            return new PluginJar(file, bundle.getSymbolicName(), Optional.of(bundle), cause);
        } catch (Unfit e) {
            return new PluginJar(file, id, Optional.empty(), Optional.of(e.getMessage()));
        } catch (BundleException | RuntimeException e) {
            return new PluginJar(
                    file, id, Optional.empty(), Optional.of("its manifest is not valid (" + e.getMessage() + ")."));
        }
    }

    /** The name by which a jar replaces an earlier version of itself, if it has one. */
    public static Optional<String> idOf(Path file) {
        try {
            return Optional.of(symbolicName(file));
        } catch (Unfit e) {
            return Optional.empty();
        }
    }

    /** The id with the version, or with the file where it is not installed. */
    public String name() {
        return bundle.map(RegistryExtensions::name)
                .orElse(id.equals(file.getFileName().toString()) ? id : id + " (" + file.getFileName() + ")");
    }

    /** The models and formats that it declares. */
    public List<Extension> extensions() {
        return RegistryExtensions.find().stream()
                .filter(extension -> extension.plugin().equals(name()))
                .toList();
    }

    /** The cause as a message about a plug-in that is in the user's folder. */
    public Optional<String> fault() {
        return cause.map(why -> "The plug-in " + name() + " is left out: " + why + " 'sojourn plugins remove "
                + file.getFileName() + "' removes it.");
    }

    private static String symbolicName(Path file) throws Unfit {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                    .split(";", -1)[0]
                    .strip();
            if (name.isEmpty()) {
                throw new Unfit("it is no OSGi bundle, since its META-INF/MANIFEST.MF has no Bundle-SymbolicName.");
            }
            return name;
        } catch (ZipException e) {
            throw new Unfit("it is not a jar file, or a damaged one.");
        } catch (IOException e) {
            throw new Unfit("it cannot be read (" + e.getMessage() + ").");
        }
    }

    private static void requireFreeName(String id, BundleContext context) throws Unfit {
        for (Bundle other : context.getBundles()) {
            if (id.equals(other.getSymbolicName())) {
                throw new Unfit("its Bundle-SymbolicName is taken by " + RegistryExtensions.name(other) + ".");
            }
        }
    }

    /** A bundle may be without extensions only as a library. The registry passes over the rest in silence. */
    private static Optional<String> withoutExtensions(Bundle bundle) {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        IExtension[] declared = registry.getExtensions(ContributorFactoryOSGi.createContributor(bundle));
        // Only the core's points can be checked: the workbench's are not there on the command line.
        Optional<String> misspelt = Stream.of(declared)
                .map(IExtension::getExtensionPointUniqueIdentifier)
                .filter(point -> point.matches("org\\.sojourn\\.\\w+") && registry.getExtensionPoint(point) == null)
                .findFirst();
        if (misspelt.isPresent()) {
            return Optional.of("its plugin.xml extends " + misspelt.get() + ", which is no extension point. "
                    + Spelling.suggest(misspelt.get(), Extension.POINTS));
        }
        if (declared.length > 0) {
            return Optional.empty();
        }
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        URL declarations = bundle.getEntry("plugin.xml");
        if (declarations == null) {
            return revision.getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
                            .isEmpty()
                    ? Optional.of("it adds nothing, since it has no plugin.xml at its top.")
                    : Optional.empty();
        }
        try {
            ClassPathExtensions.elements(declarations);
        } catch (IllegalStateException e) {
            return Optional.of(
                    "its plugin.xml is not well-formed (" + e.getCause().getMessage() + ")");
        }
        for (BundleCapability identity : revision.getDeclaredCapabilities("osgi.identity")) {
            if (!"true".equals(identity.getDirectives().get(Constants.SINGLETON_DIRECTIVE))) {
                return Optional.of(
                        "its plugin.xml is ignored, since its Bundle-SymbolicName does not end in ';singleton:=true'.");
            }
        }
        return Optional.of("its plugin.xml declares no <extension>.");
    }

    /** A jar that cannot be installed. */
    private static final class Unfit extends Exception {
        private static final long serialVersionUID = 1L;

        Unfit(String cause) {
            super(cause);
        }
    }
}
