package org.sojourn.ui.internal.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** A text with undo and redo. Changes that follow each other within one gesture, such as typing in a field, are one step. */
final class TextHistory {
    private final Deque<TextChange> done = new ArrayDeque<>();
    private final Deque<TextChange> undone = new ArrayDeque<>();
    private String text;

    /** The gesture that made the last step, while that step is still open. */
    private Optional<Object> open = Optional.empty();

    TextHistory(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    /** The text as it was when a gesture began. */
    String before(Object gesture) {
        return continues(gesture) ? done.getLast().inverse().applyTo(text) : text;
    }

    void change(String changed, Object gesture) {
        if (changed.equals(text)) {
            return;
        }
        String base = before(gesture);
        if (continues(gesture)) {
            done.removeLast();
        }
        open = Optional.of(gesture).filter(g -> !changed.equals(base));
        open.ifPresent(g -> done.addLast(TextChange.between(base, changed)));
        undone.clear();
        text = changed;
    }

    /** Ends the step that is open. */
    void seal() {
        open = Optional.empty();
    }

    boolean canUndo() {
        return !done.isEmpty();
    }

    boolean canRedo() {
        return !undone.isEmpty();
    }

    void undo() {
        move(done, undone);
    }

    void redo() {
        move(undone, done);
    }

    private void move(Deque<TextChange> from, Deque<TextChange> to) {
        seal();
        if (!from.isEmpty()) {
            to.addLast(from.removeLast().inverse());
            text = to.getLast().applyTo(text);
        }
    }

    private boolean continues(Object gesture) {
        return open.equals(Optional.of(gesture));
    }
}
