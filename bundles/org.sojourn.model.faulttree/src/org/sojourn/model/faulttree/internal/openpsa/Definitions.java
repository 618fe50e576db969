package org.sojourn.model.faulttree.internal.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.input.InputException;
import org.sojourn.core.text.Words;

/**
 * The definitions of one kind, with the format's scopes. A public one goes by its name, and any by its path through
 * fault trees and components. Within its container, the name finds a private one too.
 */
final class Definitions {
    /**
     * @param id the name of a public definition, and the path of a private one
     * @param scope the path of its container with a dot after it, or empty
     */
    record Definition(String id, String scope, XmlElement xml) {}

    private final List<Definition> all = new ArrayList<>();
    private final Map<String, Definition> byPath = new HashMap<>();
    private final Map<String, Definition> byId = new HashMap<>();

    Definition add(XmlElement xml, String scope, boolean isPrivate) {
        String name = xml.attribute("name");
        Definition definition = new Definition(isPrivate ? scope + name : name, scope, xml);
        Definition other = byId.getOrDefault(definition.id(), scope.isEmpty() ? null : byPath.get(scope + name));
        if (other != null) {
            throw new InputException(
                    xml.where(),
                    Words.quote(name) + " is defined twice; the other definition is at "
                            + other.xml().where() + ".",
                    "Remove one of them, or give it another name.");
        }
        byId.put(definition.id(), definition);
        byPath.put(scope + name, definition);
        all.add(definition);
        return definition;
    }

    List<Definition> all() {
        return all;
    }

    /** From the innermost container outwards, and then among the public ones. */
    Optional<Definition> find(String reference, String scope) {
        for (int end = scope.length(); end > 0; end = scope.lastIndexOf('.', end - 2) + 1) {
            Definition local = byPath.get(scope.substring(0, end) + reference);
            if (local != null) {
                return Optional.of(local);
            }
        }
        return Optional.ofNullable(byId.getOrDefault(reference, byPath.get(reference)));
    }
}
