package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.runtime.Catalog;

/** The manual stays true to the product. */
class ManualTest {
    private static final Pattern PARAMETERS =
            Pattern.compile("(?s)(?<=<!-- parameters -->\n).*(?=<!-- /parameters -->)");

    static List<String> models() {
        return Catalog.fromClassPath().ids();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Product.ROOT.resolve("README.md")), files.filter(file -> file.toString()
                            .endsWith(".md")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachModelsPageHasItsDeclaredParameters(String model) throws IOException {
        Matcher table = PARAMETERS.matcher(Files.readString(Product.ROOT.resolve("docs/models/" + model + ".md")));
        assertTrue(table.find(), "the page has no parameter table");
        assertEquals(
                Product.built()
                        .run("describe", model, "--format", "markdown")
                        .succeeded()
                        .out(),
                table.group(),
                "run releng/update-docs");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksAndExamplesExist(Path page) throws IOException {
        String text = Files.readString(page);
        Stream<Path> links = Pattern.compile("]\\(([\\w./-]+)[#)]")
                .matcher(text)
                .results()
                .map(link -> page.resolveSibling(link.group(1)));
        Stream<Path> examples = Pattern.compile("examples/[\\w./-]+\\.yaml")
                .matcher(text)
                .results()
                .map(path -> Product.ROOT.resolve(path.group()));
        assertEquals(
                List.of(),
                Stream.concat(links, examples).filter(Files::notExists).toList());
    }

    @Test
    void theReadmeShowsWhatItsFirstCommandPrints() throws IOException {
        String readme = Files.readString(Product.ROOT.resolve("README.md"));
        Matcher shown = Pattern.compile("(?s)\\./sojourn run (\\S+).*?```text\n(.*?)```")
                .matcher(readme);
        assertTrue(shown.find());
        Product.built()
                .run("run", shown.group(1))
                .succeeded()
                .printed(shown.group(2).split("…\n"));
    }
}
