package org.sojourn.core.input;

import java.nio.file.Path;

/**
 * A place in the user's input.
 *
 * @param file a path as the user knows it, or the name of {@link #COMMAND_LINE}
 * @param line counted from 1; 0 for the file as a whole
 * @param column counted from 1; 0 if unknown
 */
public record Location(String file, int line, int column) {
    /** Where flags come from. Paths given there are relative to the working directory. */
    public static final Location COMMAND_LINE = of("command line");

    public static Location of(String file) {
        return new Location(file, 0, 0);
    }

    /** The path that {@code name} means when it is written here. */
    public Path resolve(String name) {
        return Path.of(file).resolveSibling(name);
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line + (column > 0 ? ":" + column : "") : "");
    }
}
