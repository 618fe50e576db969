package org.sojourn.data.internal;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.input.Location;
import org.sojourn.core.result.Note;

/**
 * All rows of a file or worksheet that are not empty, before the header is told from the data.
 *
 * @param file the name for messages
 * @param name the name of a worksheet, or empty
 * @param separator empty for a workbook or a list
 * @param form how the file was read, such as "UTF-8, separated by commas", or empty
 */
public record Sheet(
        String file, String name, Optional<Separator> separator, String form, List<Row> rows, List<Note> notes) {
    Location location(int line) {
        return new Location(name.isEmpty() ? file : file + "[" + name + "]", line, 0);
    }

    Sheet with(List<Row> otherRows) {
        return new Sheet(file, name, separator, form, otherRows, notes);
    }
}
