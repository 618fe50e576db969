package org.sojourn.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/**
 * What the text page knows of a kind of file. YAML is built in, and {@code org.sojourn.ui.languages} declares others.
 *
 * @param comment what starts a comment that runs to the end of its line
 */
public record Language(String name, String comment, List<String> keywords) {
    static final Language YAML = new Language("YAML", "#", List.of());

    /** The declared language that a file's name stands for. */
    public static Optional<Language> declaredFor(String file) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.sojourn.ui.languages"))
                .filter(element -> words(element, "extensions").stream()
                        .anyMatch(ending -> file.toLowerCase(Locale.ROOT).endsWith("." + ending)))
                .map(element -> new Language(
                        String.join(" ", words(element, "name")),
                        String.join("", words(element, "comment")),
                        words(element, "keywords")))
                .findFirst();
    }

    static Language of(Path file) {
        return declaredFor(file.toString()).orElse(YAML);
    }

    private static List<String> words(IConfigurationElement element, String attribute) {
        return Stream.of(Objects.toString(element.getAttribute(attribute), "").split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
