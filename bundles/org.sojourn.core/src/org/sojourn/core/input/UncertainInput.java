package org.sojourn.core.input;

import java.util.function.DoubleUnaryOperator;

/**
 * An input whose distribution the model knows itself, such as a parameter in a file that it reads.
 *
 * @param name what results call it, and its key in {@link Request#drawn}
 * @param quantile from a probability in (0, 1) to the input's value
 * @since 1.1
 */
public record UncertainInput(String name, DoubleUnaryOperator quantile) {}
