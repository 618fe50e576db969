package org.sojourn.core.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.text.Spelling;

/** The values of a group of parameters. A value that gets here is valid. */
public sealed class Values permits Request {
    private final Node.Mapping source;
    private final String path;
    private final Map<Parameter<?>, Optional<?>> values = new HashMap<>();
    private boolean complete = true;

    /** Reads the fields. {@code otherKeys} are keys that the caller has dealt with. */
    Values(List<Parameter<?>> fields, Node.Mapping source, Reading reading, Set<String> otherKeys) {
        this.source = source;
        this.path = reading.path();
        Set<String> known = new LinkedHashSet<>();
        fields.forEach(field -> known.add(field.name()));
        known.addAll(otherKeys);
        Set<String> misspelt = new HashSet<>();
        source.entries().forEach((key, node) -> {
            if (!known.contains(key)) {
                reading.child(key).fail(node, "This key is not known.", Spelling.suggest(key, known));
                Spelling.nearest(key, known).ifPresent(misspelt::add);
                complete = false;
            }
        });
        for (Parameter<?> field : fields) {
            Reading child = reading.field(field, name -> number(fields, name));
            Optional<Node> node = source.child(field.name());
            if (node.isEmpty() && misspelt.contains(field.name())) {
                continue;
            }
            Reading from = node.isPresent() ? child : child.ofDefault(field);
            node = written(field);
            Optional<?> value = node.flatMap(n -> field.type().read(n, from));
            if (value.isPresent() || node.isEmpty() && !field.isRequired()) {
                values.put(field, value);
            } else {
                complete = false;
                if (node.isEmpty()) {
                    child.fail(
                            source,
                            "It is missing.",
                            "Give " + field.type().shape().describe() + ". " + field.help());
                }
            }
        }
    }

    /** The same values as another's. */
    Values(Values other) {
        source = other.source;
        path = other.path;
        values.putAll(other.values);
        complete = other.complete;
    }

    private Optional<Node> written(Parameter<?> field) {
        return source(field).or(() -> field.defaultText().map(text -> new Node.Scalar(text, source.location())));
    }

    /** The exponent in the field of this name; 1 if it is not valid, which that field reports. */
    private double number(List<Parameter<?>> fields, String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .flatMap(this::written)
                .flatMap(node -> node instanceof Node.Scalar scalar ? Amount.parse(scalar.text()) : Optional.empty())
                .map(Amount::number)
                .orElse(1.0);
    }

    /** The value of a parameter that is required or has a default. */
    public final <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new IllegalStateException(parameter.name() + " is optional: read it with find"));
    }

    /** The value of a parameter, or empty where an optional one was left out. */
    @SuppressWarnings("unchecked") // the constructor stores under each key only what that key's type has read
    public final <T> Optional<T> find(Parameter<T> parameter) {
        if (isValid(parameter)) {
            return (Optional<T>) values.get(parameter);
        }
        if (complete) {
            throw new IllegalArgumentException(parameter.name() + " is not a declared parameter");
        }
        throw new InputException(List.of()); // its problem is on record already
    }

    /** Whether the user wrote this parameter, be it valid or not. */
    public final boolean isGiven(Parameter<?> parameter) {
        return source(parameter).isPresent();
    }

    /** Whether {@link #find} can be called. Only a check or a preview meets parameters that are not valid. */
    public final boolean isValid(Parameter<?> parameter) {
        return values.containsKey(parameter);
    }

    /** The parameter as it was written, be it valid or not. */
    public final Optional<Node> source(Parameter<?> parameter) {
        return source.child(parameter.name());
    }

    /** Where the group stands. */
    public final Location location() {
        return source.location();
    }

    /** A problem with a parameter, or with the part of it that the keys or indices {@code below} lead to. */
    public final Problem problem(Parameter<?> parameter, String cause, String remedy, String... below) {
        Node node = source(parameter).orElse(source);
        StringBuilder name = new StringBuilder(path.isEmpty() ? "" : path + ".").append(parameter.name());
        for (String key : below) {
            node = node.child(key).orElse(node);
            name.append('.').append(key);
        }
        return new Problem(node.location(), name.toString(), cause, remedy);
    }

    final boolean isComplete() {
        return complete;
    }
}
