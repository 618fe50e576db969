package org.sojourn.core.format;

import java.util.Optional;
import org.sojourn.core.input.Node;

/**
 * Turns a file that is no study into one, for the model that its declaration in {@code org.sojourn.importers} names.
 * It is asked first about files with one of its declared endings, and about any other that turns out to be no study.
 *
 * @since 1.1
 */
public interface Importer {
    /**
     * Reads a file as the parameters of a study.
     *
     * @param file the file's name, for the locations of the nodes
     * @return empty if the text is not in this format
     * @throws org.sojourn.core.input.InputException if it is, but has faults
     */
    Optional<Node.Mapping> read(String file, String text);
}
