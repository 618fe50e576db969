package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What plug-ins were promised by each release, as listed in {@code tests/released}, still holds. */
class ReleasedApiTest {
    private static final Set<String> PROMISED = new TreeSet<>();
    private static Set<String> present;

    @BeforeAll
    static void list() throws Exception {
        present = ApiListing.facts(Product.INSTALLATION);
        for (Path release : ReleasedFilesTest.releases()) {
            PROMISED.addAll(Files.readAllLines(release.resolve("api.txt")));
        }
    }

    @Test
    void nothingThatWasReleasedHasChanged() {
        assertEquals(
                List.of(),
                PROMISED.stream().filter(fact -> !present.contains(fact)).toList());
    }

    @Test
    void eachPackageIsDescribedAndEachNewTypeSaysSinceWhen() throws IOException {
        Set<String> old = typesIn(PROMISED);
        List<Path> bundles;
        try (Stream<Path> folders = Files.list(Product.ROOT.resolve("bundles"))) {
            bundles = folders.toList();
        }
        List<String> faults = new ArrayList<>();
        for (String type : typesIn(present)) {
            Path source = bundles.stream()
                    .map(bundle -> bundle.resolve("src/" + type.replace('.', '/') + ".java"))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow();
            Path description = source.resolveSibling("package-info.java");
            String inPackage = type.substring(0, type.lastIndexOf('.') + 1);
            boolean newPackage = old.stream().noneMatch(name -> name.matches(inPackage + "\\w+"));
            if (Files.notExists(description) || !Files.readString(description).contains("@since")) {
                faults.add(inPackage + "package-info is missing, or has no @since");
            } else if (!newPackage
                    && !old.contains(type)
                    && !Files.readString(source).contains("@since")) {
                faults.add(type + " has no @since");
            }
        }
        assertEquals(List.of(), faults.stream().distinct().toList());
    }

    private static Set<String> typesIn(Set<String> facts) {
        return facts.stream().map(fact -> fact.split("[ $]", 2)[0]).collect(Collectors.toCollection(TreeSet::new));
    }
}
