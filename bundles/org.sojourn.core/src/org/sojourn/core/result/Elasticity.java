package org.sojourn.core.result;

/**
 * How strongly a value depends on one input.
 *
 * @param path the input's dotted path, such as {@code units.A.mttr}
 * @param input the input's value, in the study's unit
 * @param elasticity ∂ log value / ∂ log input. NaN has the runtime vary an input that stands in a file, and that the study
 *     can override at this path.
 * @since 1.1
 */
public record Elasticity(String path, double input, double elasticity) {
    public Elasticity {
        if (!Double.isFinite(input) || Double.isInfinite(elasticity)) {
            throw new IllegalArgumentException("the elasticity in " + path + " = " + input + " is " + elasticity);
        }
    }
}
