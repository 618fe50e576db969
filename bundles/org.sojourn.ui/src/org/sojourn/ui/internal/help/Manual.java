package org.sojourn.ui.internal.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;

/** The pages of the manual, in Markdown, by their paths within {@code docs}. A model without a page gets one from its declaration. */
final class Manual {
    static final String HOME = "workbench.md";

    private final Map<String, String> pages = new TreeMap<>(Comparator.comparing((String path) -> !path.equals(HOME))
            .thenComparing(path -> path.contains("/"))
            .thenComparing(path -> path));

    /** @param installed a file of the installation or the repository, above which {@code docs} lies */
    Manual(Optional<Path> installed, List<Descriptor> models) {
        Stream.iterate(installed.orElse(null), Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve("docs"))
                .filter(docs -> Files.isRegularFile(docs.resolve(HOME)))
                .findFirst()
                .ifPresent(this::read);
        pages.putIfAbsent(
                HOME,
                "# The manual\n\nThe folder `docs` of the installation was not found. The models' pages list their parameters.");
        models.forEach(model -> pages.putIfAbsent(pageOf(model), describe(model)));
    }

    static String pageOf(Descriptor model) {
        return "models/" + model.id() + ".md";
    }

    Optional<String> page(String path) {
        return Optional.ofNullable(pages.get(path));
    }

    String title(String path) {
        return pages.get(path).lines().findFirst().orElse(path).replaceAll("^#+ |`", "");
    }

    /** The paths of the pages that have these words, in any letter case. */
    List<String> search(String words) {
        return pages.keySet().stream()
                .filter(path -> pages.get(path).toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private void read(Path docs) {
        try (Stream<Path> files = Files.walk(docs)) {
            for (Path file :
                    files.filter(page -> page.toString().endsWith(".md")).toList()) {
                pages.put(docs.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        } catch (IOException e) {
            pages.put(HOME, "# The manual\n\nIt cannot be read: " + e.getMessage());
        }
    }

    private static String describe(Descriptor model) {
        return "# " + model.id() + ": " + model.title() + "\n\n" + model.question() + "\n\n## Parameters\n\n"
                + model.parameters().stream()
                        .map(parameter -> "- `" + parameter.name() + "` " + parameter.help() + " Give "
                                + parameter.type().shape().describe() + "."
                                + parameter
                                        .defaultText()
                                        .map(text -> " The default is " + text + ".")
                                        .orElse(""))
                        .collect(Collectors.joining("\n"));
    }
}
