package org.sojourn.data.internal;

import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Values;

/** The values of those parameters of the reader that a model has declared and a user has given. */
public record Settings(Values request, Progress progress) {
    /** A model that was written before a parameter existed may have one of its own under that name. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return request.isGiven(parameter) && request.isValid(parameter) ? request.find(parameter) : Optional.empty();
    }
}
