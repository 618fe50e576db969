package org.sojourn.ui.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.result.Outcome;
import org.sojourn.runtime.Study;

/**
 * A study in the editor, as its pages see it. Use it on the UI thread. Plug-ins do not implement it: it may gain methods.
 *
 * <p>Changes in a row that have an equal {@code gesture}, such as the key strokes in one field, are undone together.
 *
 * @since 1.1
 */
public interface OpenStudy {
    /** The file that the study's paths are relative to. */
    Path file();

    /** The text, with {@code \n} between lines. */
    String text();

    /** The study, if the text can be read and names a model. */
    Optional<Study> study();

    /** What was found wrong by the last check or run. */
    List<Problem> problems();

    /** The outcome of the text as it now reads; empty until that is solved. */
    Optional<Outcome> outcome();

    /** Replaces the whole text. */
    void type(String text, Object gesture);

    /**
     * Sets one value, or removes it if it is empty. Comments and layout stay. It starts from the text that the gesture
     * first found.
     *
     * @param keys lead from the top of the study to the value; the key of a list's item is its index from 0
     * @throws IllegalArgumentException with a sentence for the user, if the text as written does not allow it
     */
    void set(List<String> keys, Optional<Node> value, Object gesture);
}
