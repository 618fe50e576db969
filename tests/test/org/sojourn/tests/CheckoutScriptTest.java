package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./sojourn} builds, in a small checkout whose Maven only counts its calls. */
class CheckoutScriptTest {
    private static final String MAVEN = """
            #!/bin/sh
            case $* in *--version*) echo 'Apache Maven 3.9.16'; exit ;; esac
            echo built >>builds
            echo '[INFO] chatter'
            sleep 0.3
            if [ -e bundles/broken ]; then echo '[ERROR] Source.java: no such type'; exit 1; fi
            mkdir -p product/target/sojourn
            printf '#!/bin/sh\\npwd; echo "$@"; exit 3\\n' >product/target/sojourn/sojourn
            chmod +x product/target/sojourn/sojourn
            """;

    @TempDir
    Path folder;

    private Path checkout;
    private Product script;

    @BeforeEach
    void makeACheckout() throws IOException {
        checkout = folder.resolve("my chéckout");
        for (String file : List.of(
                "sojourn",
                "pom.xml",
                ".mvn/extensions.xml",
                "releng/build.sh",
                "releng/sojourn.target",
                "releng/compiler.prefs",
                "product/root/lib/java.sh",
                "features/pom.xml")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(Product.ROOT.resolve(file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        write("bundles/a/src/Source.java", "one");
        Path bin = Files.createDirectory(folder.resolve("bin"));
        assertTrue(Files.writeString(bin.resolve("mvn"), MAVEN).toFile().setExecutable(true));
        script = Product.at(Files.createSymbolicLink(bin.resolve("sojourn"), checkout.resolve("sojourn")))
                .in(folder)
                .with("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    }

    @Test
    void parallelFirstRunsShareOneBuildThatPrintsNothing() throws IOException {
        List<Running> runs =
                Stream.generate(() -> script.start("a  b")).limit(4).toList();
        for (Run run : runs.stream().map(Running::finish).toList()) {
            assertEquals(folder.toRealPath() + "\na  b\n", run.exitedWith(3).out());
        }
        assertEquals(1, builds());
    }

    @Test
    void buildsAgainOnlyWhenTheSourcesChange() throws IOException {
        script.run();
        write("examples/study.yaml", "edited");
        write("bundles/a/test/SourceTest.java", "edited");
        write("bundles/a/target/Source.class", "compiled");
        assertEquals("", script.run().err());
        assertEquals(1, builds());

        write("bundles/a/src/Source.java", "two");
        script.run().complained("building");
        Files.delete(checkout.resolve("bundles/a/src/Source.java"));
        script.run();
        assertEquals(3, builds());
    }

    @Test
    void aFailedBuildShowsItsErrorsAndRunsNothingStale() throws IOException {
        script.run();
        write("bundles/broken", "");
        assertEquals(
                "",
                script.run()
                        .exitedWith(1)
                        .complained("no such type", "build.log")
                        .out());
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(checkout.resolve(file).getParent());
        Files.writeString(checkout.resolve(file), text);
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }
}
