package org.sojourn.model.prism.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The constants, formulas and labels of a model or of properties, in the order written. */
public record Definitions(List<Constant> constants, List<Definition> formulas, List<Definition> labels) {
    /** {@code const type name = value;} Without a value, the study gives one. */
    public record Constant(Name name, ValueType type, Optional<Expression> value) {}

    /** A name for an expression. */
    public record Definition(Name name, Expression value) {}

    /** The names of the constants and formulas. */
    public List<String> names() {
        return Stream.concat(
                        constants.stream().map(Constant::name),
                        formulas.stream().map(Definition::name))
                .map(Name::text)
                .toList();
    }

    static Definitions collecting() {
        return new Definitions(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
