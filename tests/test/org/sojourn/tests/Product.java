package org.sojourn.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The built product, run as a user runs it: through its start script, in a process of its own. Immutable.
 *
 * @param command the start script, after any wrapper
 * @param directory the working directory
 * @param environment changes to this process's environment; an empty value unsets the variable
 */
record Product(List<String> command, Path directory, Map<String, String> environment, Duration timeout) {
    /** The checkout. */
    static final Path ROOT = Path.of(System.getProperty("sojourn.root"));

    /** The version in the names of jars and archives. */
    static final String VERSION = System.getProperty("sojourn.version").replace("-SNAPSHOT", "");

    /** The installation that the build has laid out, with the workbench. Tests must not change it. */
    static final Path INSTALLATION = ROOT.resolve("product/target/sojourn");

    /** Runs in the checkout, with a {@code SOJOURN_HOME} that all tests share, so that starts are warm. */
    static Product built() {
        return at(INSTALLATION.resolve("sojourn"));
    }

    /** The product behind another start script. */
    static Product at(Path script) {
        return new Product(List.of(script.toString()), ROOT, Map.of(), Duration.ofMinutes(3))
                .with("JAVA_HOME", System.getProperty("java.home"))
                .home(ROOT.resolve("tests/target/home"));
    }

    /** The archive of an edition: headless, linux, macos, windows or p2-repository. */
    static Path archive(String edition) {
        String type = edition.equals("windows") || edition.equals("p2-repository") ? ".zip" : ".tar.gz";
        return ROOT.resolve("product/target/products/" + name() + "-" + edition + type);
    }

    /** Unpacks the archive of an edition into a folder, and returns the installation. */
    static Path unpack(String edition, Path folder) throws IOException {
        Files.createDirectories(folder);
        tool("tar").in(folder).run("-xzf", archive(edition).toString()).succeeded();
        return folder.resolve(name());
    }

    /** Any other program, with the same conveniences. */
    static Product tool(String... command) {
        Product built = built();
        return new Product(List.of(command), built.directory, built.environment, built.timeout);
    }

    /** The Maven of this build, for a plug-in that is built against an installation. */
    static Product maven(Path installation) {
        return tool(
                        Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                        "-B",
                        "-Dsojourn.installation=" + installation,
                        "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"))
                .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
                .within(Duration.ofMinutes(10));
    }

    /**
     * The workbench with a test bundle or fragment that is not shipped, and that bundle's application in place of its
     * own. It runs on a display of its own where there is Xvfb. Start it with {@code run("desktop", studies...)}.
     *
     * @param scratch an empty folder, which gets the installation and, in {@code home}, its {@code SOJOURN_HOME}
     */
    static Product workbench(Path scratch, String testBundle, String application) throws IOException {
        Path installation = scratch.resolve("installation");
        tool("cp").run("-R", INSTALLATION.toString(), installation.toString()).succeeded();
        String jar = testBundle + "-" + System.getProperty("sojourn.version") + ".jar";
        Files.copy(
                ROOT.resolve("bundles/" + testBundle + "/target/" + jar),
                installation.resolve("plugins/desktop/" + jar));
        return at(installation.resolve("sojourn"))
                .home(scratch.resolve("home"))
                .option("-Declipse.application=" + application)
                .onDisplay();
    }

    /** Whether a program is on the {@code PATH}. */
    static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** Under Xvfb, or else on the user's display. With neither the test is skipped, except where {@code CI} is set. */
    Product onDisplay() {
        if (isInstalled("xvfb-run")) {
            return with("WAYLAND_DISPLAY", "").under("xvfb-run", "-a", "-s", "-screen 0 1280x800x24");
        }
        assumeTrue(System.getenv("CI") != null || System.getenv("DISPLAY") != null, "needs a display or xvfb-run");
        return this;
    }

    Product in(Path workingDirectory) {
        return new Product(command, workingDirectory, environment, timeout);
    }

    /** With a {@code SOJOURN_HOME} of its own, as a test needs that adds plug-ins. */
    Product home(Path home) {
        return with("SOJOURN_HOME", home.toString());
    }

    Product with(String variable, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value);
        return new Product(command, directory, Map.copyOf(changed), timeout);
    }

    /** With one more option for the JVM, which has no space in it. */
    Product option(String option) {
        return with("SOJOURN_JAVA_OPTS", environment.getOrDefault("SOJOURN_JAVA_OPTS", "") + " " + option);
    }

    Product within(Duration limit) {
        return new Product(command, directory, environment, limit);
    }

    /** As the argument of another program. */
    Product under(String... wrapper) {
        return new Product(
                Stream.concat(Stream.of(wrapper), command.stream()).toList(), directory, environment, timeout);
    }

    /** Runs to the end. */
    Run run(String... arguments) {
        return start(arguments).finish();
    }

    /** Starts, and returns at once. */
    Running start(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(command.stream(), Stream.of(arguments)).toList())
                .directory(directory.toFile());
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        environment.forEach(
                (name, value) -> builder.environment().compute(name, (key, old) -> value.isEmpty() ? null : value));
        return Running.start(builder, timeout);
    }

    private static String name() {
        return "sojourn-" + VERSION;
    }
}
