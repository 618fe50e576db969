package org.sojourn.core.result;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * How uncertain a fit's values are, as a way to draw them together. A study that takes one of them with
 * {@code {from: …}} uses it for {@code uncertain: {PATH: fit}}.
 *
 * @param method what the values are drawn from, to end the sentence "… is drawn from", such as "the likelihood"
 * @param dimensions how many uniform numbers one draw takes
 * @param values from that many numbers in (0, 1) to values of the result by their names, in the fit's own unit of time.
 *     It is pure and thread-safe, and should put off costly work until its first call. It throws
 *     {@link org.sojourn.core.LimitException} for a draw that fails, which is then counted.
 * @since 1.1
 */
public record Draws(String method, int dimensions, Function<double[], Map<String, Datum>> values) {
    public Draws {
        if (dimensions < 1) {
            throw new IllegalArgumentException("draws need at least one dimension, not " + dimensions);
        }
    }

    /** Draws that take any number of random numbers, from a generator that is seeded for each. */
    public static Draws bootstrap(String method, Function<RandomGenerator, Map<String, Datum>> values) {
        return new Draws(method, 1, u -> values.apply(new SplittableRandom(Double.doubleToLongBits(u[0])).split()));
    }
}
