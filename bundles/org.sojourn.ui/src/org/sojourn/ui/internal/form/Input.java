package org.sojourn.ui.internal.form;

import java.util.List;
import org.sojourn.core.input.Problem;

/** The controls that edit one variant of a value. */
interface Input {
    /** For variants that the drop-down list says all about. */
    Input NONE = () -> {};

    /** Brings the controls in step with the study. */
    void show();

    /** Takes over what has been typed but is not in the study yet. */
    default void finish() {}

    /** The fields within it. */
    default List<Field> fields() {
        return List.of();
    }

    /** Highlights the parts that problems blame, and returns those problems in words that say where they are. */
    default List<Problem> mark(List<Problem> problems) {
        return problems;
    }

    /** Fields within fields: a group, a row or a reference. */
    record Nested(List<Field> fields) implements Input {
        @Override
        public void show() {
            fields.forEach(Field::show);
        }
    }
}
