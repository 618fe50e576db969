package org.sojourn.launcher.internal;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.osgi.launch.Equinox;
import org.eclipse.osgi.service.runnable.ApplicationLauncher;
import org.eclipse.osgi.service.runnable.ParameterizedRunnable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/** Equinox, from its start to its stop, around one application on the main thread. */
final class Container implements ApplicationLauncher {
    /** The property for the folder in which an application keeps its state. */
    static final String WORKSPACE = "osgi.instance.area";

    /** The bundles that are started at once, by start level. The others start when first used. */
    private static final Map<String, Integer> EAGER = Map.of(
            "org.eclipse.equinox.common", 2,
            "org.apache.felix.scr", 2,
            "org.eclipse.equinox.event", 2,
            "org.eclipse.equinox.registry", 3,
            "org.eclipse.core.runtime", 4,
            "org.eclipse.equinox.app", 5);

    private static final long PATIENCE_MILLIS = 10_000;

    private final CompletableFuture<ParameterizedRunnable> application = new CompletableFuture<>();

    private Container() {}

    /**
     * Runs the application that the properties name and returns its exit code. System properties take precedence.
     */
    static int run(Bundles bundles, Cache cache, Map<String, String> properties, List<String> arguments)
            throws Exception {
        String fingerprint = bundles.fingerprint();
        Container container = new Container();
        Path area;
        Framework framework;
        boolean cold;
        List<Bundle> installed;
        cache.beginWriting();
        try {
            area = cache.checkOut(fingerprint);
            framework = new Equinox(configuration(area, properties), new ClassPathBundles());
            framework.init();
            saveOnlyAtStop(framework);
            cold = framework.getBundleContext().getBundles().length == 1;
            if (cold) {
                install(framework, bundles);
            }
            installed = List.of(framework.getBundleContext().getBundles());
            framework.getBundleContext().registerService(ApplicationLauncher.class, container, null);
            framework.start();
            requireResolved(installed);
        } finally {
            cache.endWriting();
        }
        Object result = container
                .application
                .get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .run(arguments.toArray(new String[0]));
        // Trying out a plug-in installs it, and the fingerprint no longer describes the container.
        boolean worthKeeping =
                cold && installed.equals(List.of(framework.getBundleContext().getBundles()));
        cache.beginWriting();
        try {
            framework.stop();
            framework.waitForStop(PATIENCE_MILLIS);
            if (worthKeeping && framework.getState() == Bundle.RESOLVED) {
                cache.checkIn(area, fingerprint);
            }
        } finally {
            cache.endWriting();
        }
        return result instanceof Integer code ? code : 0;
    }

    /**
     * Equinox also saves its state from a timer and from a shutdown hook, which would write while an interrupted run's
     * folder is deleted. No setting turns the hook off, so its owner is closed.
     */
    private static void saveOnlyAtStop(Framework framework) throws ReflectiveOperationException {
        Object system = framework.getBundleContext().getBundle();
        Object container = call(system.getClass().getSuperclass(), "getEquinoxContainer", system);
        Object saver = call(container.getClass(), "getStorageSaver", container);
        call(saver.getClass(), "close", saver);
    }

    private static Object call(Class<?> type, String name, Object target) throws ReflectiveOperationException {
        Method method = type.getDeclaredMethod(name);
        method.setAccessible(true);
        return method.invoke(target);
    }

    /** The location of a bundle that is used where it lies. */
    static String reference(Path jar) {
        return "reference:" + location(jar);
    }

    static String location(Path path) {
        return path.toFile().toURI().toString();
    }

    /** Equinox keeps the folders that it writes to as URLs without escapes, which end at a '#' or a '?'. */
    static boolean canWorkIn(Path folder) {
        return !folder.toString().contains("#") && !folder.toString().contains("?");
    }

    private static Map<String, String> configuration(Path area, Map<String, String> properties) {
        Map<String, String> all = new HashMap<>();
        all.put(Constants.FRAMEWORK_BEGINNING_STARTLEVEL, "6");
        all.put("osgi.configuration.area", location(area.resolve("configuration")));
        all.put(WORKSPACE, location(area.resolve("workspace")));
        all.put("osgi.user.area", "@none");
        // The area is this process's alone, and file locks fail on some network drives.
        all.put("osgi.locking", "none");
        // As under the Eclipse launcher: the JDK's packages need no import.
        all.put("osgi.compatibility.bootdelegation", "true");
        all.put("osgi.framework.useSystemProperties", "true");
        all.putAll(properties);
        all.keySet().removeAll(System.getProperties().keySet());
        return all;
    }

    /** The built-in bundles are wired first, so that no plug-in can put its own packages in place of theirs. */
    private static void install(Framework framework, Bundles bundles) throws BundleException {
        BundleContext context = framework.getBundleContext();
        FrameworkWiring wiring = framework.adapt(FrameworkWiring.class);
        Set<String> names = new HashSet<>();
        for (Path jar : bundles.builtIn()) {
            names.add(install(context, jar).getSymbolicName());
        }
        wiring.resolveBundles(null);
        for (Path jar : bundles.added()) {
            try {
                Bundle plugin = install(context, jar);
                if (plugin.getSymbolicName() == null || !names.add(plugin.getSymbolicName())) {
                    plugin.uninstall();
                }
            } catch (BundleException | RuntimeException e) {
                // The runtime finds the jars that are not installed, and tells the user why.
                continue;
            }
        }
        wiring.resolveBundles(null);
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getState() == Bundle.RESOLVED) {
                markForStart(bundle);
            }
        }
    }

    private static Bundle install(BundleContext context, Path jar) throws BundleException {
        return context.installBundle(reference(jar));
    }

    private static void markForStart(Bundle bundle) throws BundleException {
        Integer level = EAGER.get(bundle.getSymbolicName());
        if (level != null) {
            bundle.adapt(BundleStartLevel.class).setStartLevel(level);
            bundle.start();
        } else if (bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
                && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
            bundle.start(Bundle.START_ACTIVATION_POLICY);
        }
    }

    private static void requireResolved(List<Bundle> bundles) throws BundleException {
        for (Bundle bundle : bundles) {
            if (bundle.getState() == Bundle.INSTALLED
                    && Set.of("org.sojourn.cli", "org.sojourn.ui").contains(bundle.getSymbolicName())) {
                bundle.start(); // throws, naming what is missing
            }
        }
    }

    @Override
    public void launch(ParameterizedRunnable runnable, Object context) {
        application.complete(runnable);
    }

    @Override
    public void shutdown() {
        // The application has returned by the time the container stops.
    }
}
