package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sojourn among Eclipse's own tools: projects for the IDE, p2, and the Eclipse launcher. */
class EclipseDeveloperTest {
    private static final String PLUGIN = "org.example.checkpoint";

    @TempDir
    Path folder;

    @Test
    void eachBundleIsAProjectWithAQualifier() throws IOException {
        try (Stream<Path> folders = Files.list(Product.ROOT.resolve("bundles"))) {
            for (Path bundle : folders.filter(path -> Files.exists(path.resolve("META-INF")))
                    .toList()) {
                String name = bundle.getFileName().toString();
                assertTrue(Files.readString(bundle.resolve(".project")).contains("<name>" + name + "</name>"), name);
                assertEquals(
                        Files.exists(bundle.resolve("test")),
                        Files.readString(bundle.resolve(".classpath")).contains("path=\"test\""),
                        name);
                assertTrue(
                        Files.readString(bundle.resolve("META-INF/MANIFEST.MF")).contains(".qualifier\n"), name);
            }
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theDirectorInstallsTheExampleAndUpdatesIt() throws IOException {
        Product.tool("cp")
                .run("-R", Product.INSTALLATION.resolve("examples/plugin") + "/.", folder.toString())
                .succeeded();

        buildAndDirect("-DinstallIUs=org.sojourn.product," + PLUGIN);
        launch("checkpoint", "--mtbf", "24", "--checkpoint-time", "0.1", "--format", "properties")
                .printed("interval=2.12");

        Path source = folder.resolve("src/main/java/org/example/checkpoint/Checkpoint.java");
        Files.writeString(source, Files.readString(source).replace("Save the job's state", "Take a checkpoint"));
        buildAndDirect("-DuninstallIUs=" + PLUGIN, "-DinstallIUs=" + PLUGIN);
        launch("checkpoint", "--mtbf", "24", "--checkpoint-time", "0.1").printed("Take a checkpoint");
    }

    private void buildAndDirect(String... request) {
        Path sojourn = Product.ROOT.resolve("product/target/repository");
        List<String> arguments = List.of(
                "-Pp2",
                "-Dmaven.test.skip",
                "package",
                "org.eclipse.tycho:tycho-p2-director-plugin:" + System.getProperty("tycho.version") + ":director",
                "-Ddestination=" + folder.resolve("eclipse"),
                "-Drepositories=" + sojourn.toUri() + ","
                        + folder.resolve("target/repository").toUri(),
                "-Dp2.os=linux",
                "-Dp2.ws=gtk",
                "-Dp2.arch=" + System.getProperty("os.arch").replace("amd64", "x86_64"));
        Product.maven(Product.INSTALLATION)
                .in(folder)
                .run(Stream.concat(arguments.stream(), Stream.of(request)).toArray(String[]::new))
                .succeeded();
    }

    private Run launch(String... arguments) throws IOException {
        try (Stream<Path> jars = Files.list(folder.resolve("eclipse/plugins"))) {
            Path launcher = jars.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            return Product.tool(java, "-jar", launcher.toString(), "-application", "org.sojourn.cli.application")
                    .in(folder)
                    .run(arguments)
                    .succeeded();
        }
    }
}
