package org.sojourn.launcher.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What the start scripts run: starts Equinox with the bundles that the command needs, and then its application.
 *
 * <p>It stands in for the Eclipse launcher, which takes arguments such as {@code -data} for itself, always starts the
 * same bundles, and shares one writable configuration among all runs.
 */
public final class Launcher {
    private static final int OWN_FAULT = 1;
    private static final int SOMETHING_MISSING = 2;

    private Launcher() {}

    public static void main(String[] arguments) {
        int code;
        try {
            code = launch(List.of(arguments));
        } catch (CannotStart e) {
            System.err.println("sojourn: " + e.getMessage());
            code = SOMETHING_MISSING;
        } catch (Exception | Error e) {
            System.err.println("sojourn: failed, perhaps because the installation is damaged: " + e + log(e));
            code = OWN_FAULT;
        }
        System.exit(code);
    }

    private static int launch(List<String> arguments) throws Exception {
        Path installation = Path.of(Launcher.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toRealPath()
                .getParent()
                .getParent();
        Path home = home();
        System.setProperty("sojourn.home", home.toString());
        Cache cache = new Cache(home.resolve("cache"));
        if (Desktop.isAskedFor(arguments)) {
            return Desktop.run(installation, home, cache, arguments.subList(1, arguments.size()));
        }
        int code = Container.run(
                Bundles.headless(installation, home),
                cache,
                Map.of("eclipse.application", "org.sojourn.cli.application", "osgi.instance.area", "@none"),
                arguments);
        // Only a study that ran to its end has loaded the classes that are worth archiving.
        if (code == 0 && !arguments.isEmpty() && arguments.getFirst().equals("run")) {
            ClassArchive.writeIfAsked(cache);
        }
        return code;
    }

    /** Writes the stack trace to a file, and returns a line that says where. */
    private static String log(Throwable fault) {
        try {
            Path file = Files.createTempFile("sojourn-fault-", ".log");
            try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
                fault.printStackTrace(out);
            }
            return "\nThe details are in " + file;
        } catch (IOException e) {
            return "";
        }
    }

    /** The user's own folder: plug-ins, the workbench's state and the cache. */
    private static Path home() {
        String chosen = System.getenv("SOJOURN_HOME");
        return (chosen == null || chosen.isEmpty()
                        ? Path.of(System.getProperty("user.home"), ".sojourn")
                        : Path.of(chosen))
                .toAbsolutePath();
    }
}
