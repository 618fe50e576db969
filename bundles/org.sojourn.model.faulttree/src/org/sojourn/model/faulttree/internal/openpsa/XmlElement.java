package org.sojourn.model.faulttree.internal.openpsa;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.text.Words;

/** An element of an XML file, without namespaces. */
record XmlElement(
        String tag, Map<String, String> attributes, List<XmlElement> children, StringBuilder text, Location where) {
    /** An attribute that must be there. */
    String attribute(String name) {
        return find(name)
                .orElseThrow(
                        () -> new InputException(where, "<" + tag + "> has no '" + name + "'.", "Add that attribute."));
    }

    Optional<String> find(String name) {
        return Optional.ofNullable(attributes.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    int whole(String name) {
        String value = attribute(name);
        if (!value.matches("\\+?\\d{1,9}")) {
            throw new InputException(
                    where, Words.quote(value) + " does not fit as '" + name + "'.", "Give a whole number.");
        }
        return Integer.parseInt(value);
    }

    /** The attribute {@code value} of a Boolean constant. */
    boolean truth() {
        return switch (attribute("value").toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw new InputException(
                        where, Words.quote(attribute("value")) + " is no truth value.", "Give true or false.");
        };
    }

    /** The children, but for those that only describe this element. */
    List<XmlElement> parts() {
        return children.stream()
                .filter(child -> !child.tag.equals("label") && !child.tag.equals("attributes"))
                .toList();
    }

    /** The one part that it must have, which is such as "a formula". */
    XmlElement only(String what) {
        List<XmlElement> parts = parts();
        if (parts.size() != 1) {
            throw new InputException(
                    where,
                    "<" + tag + "> "
                            + find("name").map(name -> Words.quote(name) + " ").orElse("")
                            + (parts.isEmpty() ? "lacks " : "holds more than ") + what + ".",
                    "Give it exactly one.");
        }
        return parts.getFirst();
    }

    Stream<XmlElement> all(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag));
    }

    String label() {
        return all("label")
                .map(label -> label.text.toString().strip())
                .findFirst()
                .orElse("");
    }
}
