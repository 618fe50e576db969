package org.sojourn.model.prism.internal.syntax;

import java.util.List;
import java.util.Optional;

/** How {@code system … endsystem} puts modules together. */
public sealed interface Composition {
    /** A whole block. The name's text is empty where there is none. */
    record Named(Name name, Composition composition) {}

    /** A module by its name. */
    record Module(Name name) implements Composition {}

    /** Another block by its name. */
    record Reference(Name name) implements Composition {}

    /** Parts that synchronise on the listed actions, or, without a list, on all that they share. */
    record Parallel(List<Composition> parts, Optional<List<Name>> actions) implements Composition {}

    /** A part whose actions are renamed. To hide one is to rename it to the empty text. */
    record Renamed(Composition part, List<Model.Replacement> replacements) implements Composition {}
}
