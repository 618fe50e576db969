package org.sojourn.model.prism.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The constants, formulas and labels of a model or of properties, in the order written. */
public record Definitions(List<Constant> constants, List<Definition> formulas, List<Definition> labels) {
    /** {@code const type name = value;} Without a value, the study gives one. */
    public record Constant(Name name, ValueType type, Optional<Expression> value) {}

    /** A name for an expression. */
    public record Definition(Name name, Expression value) {}

    static Definitions collecting() {
        return new Definitions(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
