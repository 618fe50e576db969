package org.sojourn.runtime;

import java.util.List;
import org.sojourn.runtime.internal.Extension;

/**
 * The declared file formats, built-in ones first. Listing them loads none.
 *
 * @since 1.1
 */
public final class Formats {
    private final List<Extension> declared;

    Formats(List<Extension> declared) {
        this.declared = declared;
    }

    /** What {@link Runner#open} reads besides studies. */
    public List<Format> importers() {
        return of(Extension.IMPORTERS);
    }

    /** What a result can be written as. */
    public List<Format> exporters() {
        return of(Extension.EXPORTERS);
    }

    /** The importers that declare the ending of this file, or those that do not. */
    List<Format> importers(String fileName, boolean declaring) {
        return importers().stream()
                .filter(format -> format.isEndingOf(fileName) == declaring)
                .toList();
    }

    private List<Format> of(String point) {
        return declared.stream()
                .filter(extension -> extension.point().equals(point))
                .map(Format::new)
                .toList();
    }
}
