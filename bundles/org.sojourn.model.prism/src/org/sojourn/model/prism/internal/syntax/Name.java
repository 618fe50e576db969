package org.sojourn.model.prism.internal.syntax;

import org.sojourn.core.text.Words;

/** An identifier, or what stands between double quotes. */
public record Name(String text, Place place) {
    /** For a message. */
    public String quoted() {
        return Words.quote(text);
    }
}
