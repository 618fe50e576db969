package org.sojourn.core.result;

/** Something that the user should know. A warning says that a number may mislead, and every format shows it. */
public record Note(boolean warning, String text) {}
