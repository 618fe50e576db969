package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the archives hold. */
class ArchivesTest {
    @ParameterizedTest
    @CsvSource({"linux, sojourn, gtk", "macos, sojourn, cocoa", "windows, sojourn.bat, win32", "headless, sojourn, ''"})
    void eachHasItsScriptExamplesLicencesAndOnlyItsOwnWidgets(String edition, String script, String widgets)
            throws IOException {
        List<String> files = entries(edition).stream()
                .map(name -> name.substring(name.indexOf('/') + 1))
                .toList();

        assertTrue(files.containsAll(List.of(script, "LICENSE", "licenses/EPL-2.0.txt", "examples/plugin/pom.xml")));
        assertTrue(files.stream().anyMatch(name -> name.matches("examples/.*\\.yaml")));
        assertTrue(files.stream().noneMatch(name -> name.contains("/target/") || name.contains(".tests")));
        for (String system : List.of("gtk", "cocoa", "win32")) {
            assertEquals(
                    system.equals(widgets),
                    files.stream().anyMatch(name -> name.contains("org.eclipse.swt." + system)),
                    system);
        }
        assertEquals(!widgets.isEmpty(), files.stream().anyMatch(name -> name.contains("org.sojourn.ui_")));
    }

    @Test
    void theRepositoryHasBothFeatures() throws IOException {
        String files = String.join("\n", entries("p2-repository"));
        for (String part : List.of(
                "content.jar", "artifacts.jar", "features/org.sojourn.headless_", "features/org.sojourn.desktop_")) {
            assertTrue(files.contains(part), part);
        }
    }

    @Test
    void theTableOfLicencesCoversEveryBundle() throws IOException {
        String table = Files.readString(Product.INSTALLATION.resolve("licenses/README.md"));
        Pattern covered = Pattern.compile(Pattern.compile("`([a-z][\\w.*-]+)`")
                .matcher(table)
                .results()
                .map(match -> match.group(1).replace(".", "\\.").replace("*", ".*"))
                .collect(Collectors.joining("|", "(", ")_.*")));
        try (Stream<Path> files = Files.walk(Product.INSTALLATION.resolve("plugins"))) {
            assertEquals(
                    List.of(),
                    files.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString())
                            .filter(covered.asMatchPredicate().negate())
                            .toList());
        }
    }

    private static List<String> entries(String edition) throws IOException {
        Path archive = Product.archive(edition);
        if (archive.toString().endsWith(".zip")) {
            try (ZipFile zip = new ZipFile(archive.toFile())) {
                return zip.stream().map(ZipEntry::getName).toList();
            }
        }
        return Product.tool("tar")
                .run("-tzf", archive.toString())
                .succeeded()
                .out()
                .lines()
                .toList();
    }
}
