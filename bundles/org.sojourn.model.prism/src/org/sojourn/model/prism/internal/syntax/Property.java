package org.sojourn.model.prism.internal.syntax;

/**
 * A property as it was written.
 *
 * @param name its own name, or else its text
 */
public record Property(Name name, String text, Expression expression) {}
