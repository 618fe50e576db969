package org.sojourn.numerics.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Chooses among fitted models by their support, so that draws allow for the choice of model too.
 *
 * @since 1.1
 */
public final class AkaikeWeights {
    private AkaikeWeights() {}

    /** One of some fits, each with a chance proportional to exp(−AIC/2), for a number u in (0, 1). */
    public static <T> T choose(List<T> fits, ToDoubleFunction<T> aic, double u) {
        double least = fits.stream().mapToDouble(aic).min().orElseThrow();
        double[] weights = fits.stream()
                .mapToDouble(fit -> Math.exp((least - aic.applyAsDouble(fit)) / 2))
                .toArray();
        double left = u * Arrays.stream(weights).sum();
        int chosen = 0;
        while (chosen < weights.length - 1 && left > weights[chosen]) {
            left -= weights[chosen++];
        }
        return fits.get(chosen);
    }
}
