package org.sojourn.launcher.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Starts the workbench, or says what it lacks. */
final class Desktop {
    private static final String NO_DISPLAY_REMEDY = " Start it from a graphical session, or connect with 'ssh -X'."
            + " Without a display, 'sojourn run STUDY --report FILE.html' gives the results and plots.";

    private Desktop() {}

    /** Options such as {@code --help} are the command line's to answer, which needs no display. */
    static boolean isAskedFor(List<String> arguments) {
        return !arguments.isEmpty()
                && arguments.getFirst().equals("desktop")
                && arguments.stream().noneMatch(argument -> argument.startsWith("-"));
    }

    static int run(Path installation, Path home, Cache cache, List<String> studies) throws Exception {
        Bundles bundles = Bundles.desktop(installation, home);
        if (System.getProperty("os.name").equals("Linux") && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
            throw new CannotStart("the workbench needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set."
                    + NO_DISPLAY_REMEDY);
        }
        Map<String, String> properties = new HashMap<>();
        properties.put("eclipse.product", "org.sojourn.ui.product");
        properties.put("eclipse.application", "org.sojourn.ui.application");
        Path workspace = home.resolve("workspace");
        if (Container.canWorkIn(workspace) && Folders.makeWritable(workspace)) {
            properties.put(Container.WORKSPACE, Container.location(workspace));
        }
        try {
            return Container.run(bundles, cache, properties, studies);
        } catch (RuntimeException | Error e) {
            Optional<String> missing = whatIsMissing(e);
            if (missing.isPresent()) {
                throw new CannotStart(missing.get());
            }
            throw e;
        }
    }

    /** Reads SWT's failures to start, which it tells apart by their text alone. */
    private static Optional<String> whatIsMissing(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (message.contains("gtk_init_check")) {
                return Optional.of("the workbench cannot open the display '"
                        + System.getenv(isUnset("DISPLAY") ? "WAYLAND_DISPLAY" : "DISPLAY") + "'." + NO_DISPLAY_REMEDY);
            }
            if (cause instanceof UnsatisfiedLinkError && message.contains("swt-pi")) {
                return Optional.of("the workbench needs GTK 3, which could not be loaded. Install the package"
                        + " libgtk-3-0 (Debian, Ubuntu) or gtk3 (Fedora, Arch).");
            }
            if (cause instanceof NoClassDefFoundError && message.contains("org/eclipse/swt/")) {
                return Optional.of("this archive has no workbench for " + System.getProperty("os.name") + " on "
                        + System.getProperty("os.arch") + ". Take the archive for this system, if there is one;"
                        + " all other commands work on any system.");
            }
        }
        return Optional.empty();
    }

    private static boolean isUnset(String variable) {
        return System.getenv().getOrDefault(variable, "").isEmpty();
    }
}
