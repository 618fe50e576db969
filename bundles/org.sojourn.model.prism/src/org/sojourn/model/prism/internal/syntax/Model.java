package org.sojourn.model.prism.internal.syntax;

import java.util.List;
import java.util.Optional;

/**
 * A model as it was written.
 *
 * @param initial the condition of {@code init … endinit}, or none
 */
public record Model(
        Source source,
        Definitions definitions,
        List<Declaration> globals,
        List<Module> modules,
        List<Rewards> rewards,
        List<Expression> initial,
        List<Composition.Named> systems) {

    /** A variable. A whole number without bounds may take any 32-bit value. */
    public record Declaration(Name name, ValueType type, Optional<Bounds> bounds, Optional<Expression> initial) {}

    /** {@code [low..high]}. */
    public record Bounds(Expression low, Expression high) {}

    /** A module, written out or as a copy of another. */
    public sealed interface Module {
        Name name();
    }

    /** {@code module name variables commands endmodule}. */
    public record Body(Name name, List<Declaration> variables, List<Command> commands) implements Module {}

    /** {@code module name = original [old=new, …] endmodule}. */
    public record Copy(Name name, Name original, List<Replacement> replacements) implements Module {}

    /** {@code old=new}. */
    public record Replacement(Name from, Name to) {}

    /** {@code [action] guard -> update + …;} The action's text is empty where there is none. */
    public record Command(Name action, Expression guard, List<Update> updates) {}

    /** {@code rate : assignment & …}. */
    public record Update(Expression rate, List<Assignment> assignments) {}

    /** {@code (variable'=value)}. */
    public record Assignment(Name variable, Expression value) {}

    /** {@code rewards "name" items endrewards}. The name's text is empty where there is none. */
    public record Rewards(Name name, List<RewardItem> items) {}

    /** {@code guard : value;} for states, or with an action (whose text may be empty) for transitions. */
    public record RewardItem(Optional<Name> action, Expression guard, Expression value) {}
}
