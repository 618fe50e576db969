package org.sojourn.runtime;

import java.util.List;
import java.util.function.Function;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Request;
import org.sojourn.runtime.internal.DottedPath;
import org.sojourn.runtime.internal.FlagValues;
import org.sojourn.runtime.internal.Slot;

/** A model's name and parameters as the user wrote them, not yet validated. {@link Runner} reads and runs studies. */
public final class Study {
    private final Node.Mapping root;
    private final Descriptor descriptor;
    private final List<Problem> syntax;

    Study(Node.Mapping root, Descriptor descriptor, List<Problem> syntax) {
        this.root = root;
        this.descriptor = descriptor;
        this.syntax = syntax;
    }

    public Node.Mapping root() {
        return root;
    }

    /** The model that it names. */
    public Descriptor descriptor() {
        return descriptor;
    }

    /**
     * This study with another value at a dotted path, typed as on the command line. Several texts make up a list or map.
     *
     * @throws InputException if the path leads nowhere, or a text cannot be read
     */
    public Study set(String path, String... texts) {
        if (path.equals("model")) {
            throw new InputException(
                    Location.COMMAND_LINE, "A study's model cannot be set.", "Change it in the study.");
        }
        try {
            return set(path, Location.COMMAND_LINE, slot -> new Slot(
                            slot.shape(), FlagValues.read(slot.shape(), List.of(texts)), slot.declared())
                    .withDeclaredKeys());
        } catch (InvalidValue e) {
            throw new InputException(e.at(new Node.Scalar("", Location.COMMAND_LINE), path));
        }
    }

    Study set(String path, Location where, Function<Slot, Node> value) {
        return with((Node.Mapping) DottedPath.set(slot(), path, where, value));
    }

    Study with(Node.Mapping changed) {
        return new Study(changed, descriptor, syntax);
    }

    Slot slot() {
        return new Slot(Declarations.study(descriptor.parameters()), root, Request.TITLE);
    }

    /** Repeated keys, which are reported together with the problems of the values. */
    List<Problem> syntax() {
        return syntax;
    }
}
