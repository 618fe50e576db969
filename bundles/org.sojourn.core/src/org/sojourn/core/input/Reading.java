package org.sojourn.core.input;

import java.util.Optional;
import java.util.Set;
import org.sojourn.core.text.Words;

/** Where a reader stands: the dotted path so far, and what collects the problems and files that it meets. */
record Reading(String path, Problems problems, Set<InputFile> files) {
    Reading child(String key) {
        return new Reading(path.isEmpty() ? key : path + "." + key, problems, files);
    }

    <T> Optional<T> fail(Node node, String cause, String remedy) {
        problems.add(new Problem(node.location(), path, cause, remedy));
        return Optional.empty();
    }

    <T> Optional<T> mismatch(Node node, Shape wanted) {
        String cause =
                switch (node) {
                    case Node.Scalar scalar ->
                        scalar.text().isEmpty()
                                ? "The value is empty."
                                : Words.quote(scalar.text()) + " does not fit here.";
                    case Node.Sequence sequence -> "This list does not fit here.";
                    case Node.Mapping mapping -> "Keys with values do not fit here.";
                };
        return fail(node, cause, "Give " + wanted.describe() + ".");
    }
}
